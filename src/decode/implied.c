#include "decode/implied.h"

#include <string.h>

#include "modulo/slots.h"
#include "text/unicode.h"

enum {
    ZONE_SLOTS = 94,
    GBK_LEAD_SLOTS = 190,
    SYMBOL_SLOTS = 15 * ZONE_SLOTS,
    HANZI_SLOTS = 72 * ZONE_SLOTS
};

static bool is_blank(const struct gg_split *split, size_t index)
{
    struct gg_slice slice = gg_split_glyph(split, index);
    const uint8_t *bytes = split->table->bytes + slice.start;
    return memcmp(bytes, bytes + 1, slice.size - 1) == 0;
}

bool gg_implied_fits(enum gg_implied implied, const struct gg_split *split)
{
    size_t count = split->count;
    switch (implied) {
    case GG_IMPLIED_GB2312:
        return count >= gg_slots_count(GG_ADDRESS_GB2312) &&
               count <= (size_t)ZONE_SLOTS * ZONE_SLOTS;
    case GG_IMPLIED_GBK:
        return count >= gg_slots_count(GG_ADDRESS_GBK) &&
               count <= gg_slots_count(GG_ADDRESS_GBK) + GBK_LEAD_SLOTS;
    case GG_IMPLIED_GB2312_HANZI:
        return count >= HANZI_SLOTS && count < HANZI_SLOTS + 2 * ZONE_SLOTS;
    case GG_IMPLIED_FROM_SPACE: /* some stop after Z or z, and some go on with icons */
        return count > 'Z' - ' ' && count <= 256 && is_blank(split, 0);
    case GG_IMPLIED_FROM_ZERO:
        return count > 'z' && count <= 256 && is_blank(split, ' ');
    case GG_IMPLIED_HINTS:
        return split->table->hints.count && 2 * split->table->hints.count >= count;
    case GG_IMPLIED_DIGITS:
        return count == 10;
    default:
        return false;
    }
}

static uint32_t slot_code(enum gg_address address, size_t slot, struct gg_codec *gbk)
{
    if (slot >= gg_slots_count(address))
        return GG_NO_CODE;
    uint32_t code = gg_codec_decode(gbk, gg_slots_code(address, slot));
    return code ? code : GG_NO_CODE;
}

uint32_t gg_implied_code(enum gg_implied implied, const struct gg_split *split, size_t index,
                         struct gg_codec *gbk)
{
    size_t ascii = index + (implied == GG_IMPLIED_FROM_SPACE ? ' ' : 0);
    switch (implied) {
    case GG_IMPLIED_GB2312:
        return slot_code(GG_ADDRESS_GB2312, index, gbk);
    case GG_IMPLIED_GBK:
        return slot_code(GG_ADDRESS_GBK, index, gbk);
    case GG_IMPLIED_GB2312_HANZI:
        return slot_code(GG_ADDRESS_GB2312, index + SYMBOL_SLOTS, gbk);
    case GG_IMPLIED_FROM_SPACE:
    case GG_IMPLIED_FROM_ZERO:
        return ascii >= ' ' && ascii <= '~' ? (uint32_t)ascii : GG_NO_CODE;
    case GG_IMPLIED_HINTS:
        return gg_split_hint(split, index);
    case GG_IMPLIED_DIGITS:
        return (uint32_t)('0' + index);
    default:
        return GG_NO_CODE;
    }
}

const char *gg_implied_name(enum gg_implied implied, const struct gg_catalog *catalog)
{
    static const char *const names[] = {
        "",
        GG_MESSAGE("GB2312 by position"),
        GG_MESSAGE("GBK by position"),
        GG_MESSAGE("GB2312's hanzi by position"),
        GG_MESSAGE("ASCII from the space on"),
        GG_MESSAGE("ASCII from code 0 on"),
        GG_MESSAGE("labelled by their comments"),
        GG_MESSAGE("the digits"),
    };
    return gg_translate(catalog, names[implied]);
}
