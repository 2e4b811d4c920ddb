#include "modulo/slots.h"

#include "text/codec.h"

enum { ZONE_SLOTS = 94, ZONES = 87, GBK_TRAILS = 190, GBK_LEADS = 126 };

const char *gg_address_name(enum gg_address address)
{
    return address == GG_ADDRESS_GBK ? "gbk" : "gb2312";
}

size_t gg_slots_count(enum gg_address address)
{
    return address == GG_ADDRESS_GBK ? GBK_LEADS * GBK_TRAILS : ZONES * ZONE_SLOTS;
}

uint32_t gg_slots_code(enum gg_address address, size_t slot)
{
    if (address == GG_ADDRESS_GB2312)
        return (uint32_t)(0xA1A1 + (slot / ZONE_SLOTS << 8) + slot % ZONE_SLOTS);
    size_t trail = 0x40 + slot % GBK_TRAILS;
    return (uint32_t)((0x81 + slot / GBK_TRAILS) << 8 | (trail + (trail >= 0x7F)));
}

static size_t slot_of(enum gg_address address, uint32_t value)
{
    size_t lead = value >> 8, trail = value & 0xFF;
    if (address == GG_ADDRESS_GB2312)
        return (lead - 0xA1) * ZONE_SLOTS + trail - 0xA1;
    return (lead - 0x81) * GBK_TRAILS + trail - (trail < 0x7F ? 0x40 : 0x41);
}

bool gg_slots_arrange(struct gg_chars *chars, enum gg_address address, struct gg_error *error)
{
    const char *encoding = address == GG_ADDRESS_GBK ? "GBK" : "GB2312";
    struct gg_codec *codec = gg_codec_known(encoding);
    struct gg_chars slots = {0}, homeless = {0};
    while (slots.count < gg_slots_count(address))
        gg_chars_add(&slots, (struct gg_char){.code = GG_NO_CODE});
    for (size_t i = 0; i < chars->count; i++) {
        uint32_t value = gg_codec_gb_code(codec, chars->items[i].code);
        size_t slot = value > 0xFF ? slot_of(address, value) : slots.count;
        if (slot >= slots.count)
            gg_chars_add(&homeless, chars->items[i]);
        else if (slots.items[slot].code == GG_NO_CODE)
            slots.items[slot] = chars->items[i];
    }
    bool ok = !homeless.count ||
              gg_fail_at(error, gg_chars_place(&homeless),
                         "only the two-byte characters of %s have slots, not %s. Make a table of "
                         "their own for these",
                         encoding, gg_chars_name(&homeless, error).text);
    gg_chars_free(chars);
    *chars = slots;
    gg_chars_free(&homeless);
    gg_codec_free(codec);
    return ok;
}
