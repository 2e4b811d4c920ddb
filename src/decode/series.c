#include "decode/series.h"

#include "modulo/slots.h"
#include "text/unicode.h"

enum { ZONE_SLOTS = 94, SYMBOL_SLOTS = 15 * ZONE_SLOTS, HANZI_SLOTS = 72 * ZONE_SLOTS };

static bool is_blank(const struct gg_cut *cut, size_t index)
{
    struct gg_slice slice = gg_cut_slice(cut, index);
    const uint8_t *bytes = cut->packed->bytes + slice.start;
    return memcmp(bytes, bytes + 1, slice.size - 1) == 0;
}

bool gg_series_fits(enum gg_series series, const struct gg_cut *cut)
{
    size_t count = cut->count;
    switch (series) {
    case GG_SERIES_GB2312:
        return count >= gg_slots_count(GG_ADDRESS_GB2312) &&
               count <= (size_t)ZONE_SLOTS * ZONE_SLOTS;
    case GG_SERIES_GBK:
        return count >= gg_slots_count(GG_ADDRESS_GBK) &&
               count <= gg_slots_count(GG_ADDRESS_GBK) + 190;
    case GG_SERIES_GB2312_HANZI:
        return count >= HANZI_SLOTS && count < HANZI_SLOTS + 2 * ZONE_SLOTS;
    case GG_SERIES_FROM_SPACE: /* some stop after Z or z, and some go on with icons */
        return count > 'Z' - ' ' && count <= 256 && is_blank(cut, 0);
    case GG_SERIES_FROM_ZERO:
        return count > 'z' && count <= 256 && is_blank(cut, ' ');
    case GG_SERIES_HINTS:
        return cut->packed->hints.count && 2 * cut->packed->hints.count >= count;
    case GG_SERIES_DIGITS:
        return count == 10;
    default:
        return false;
    }
}

static uint32_t slot_code(enum gg_address address, size_t slot, struct gg_codec *gbk)
{
    uint32_t code =
        slot < gg_slots_count(address) ? gg_codec_decode(gbk, gg_slots_code(address, slot)) : 0;
    return code ? code : GG_NO_CODE;
}

uint32_t gg_series_code(enum gg_series series, const struct gg_cut *cut, size_t index,
                        struct gg_codec *gbk)
{
    size_t ascii = index + (series == GG_SERIES_FROM_SPACE ? ' ' : 0);
    switch (series) {
    case GG_SERIES_GB2312:
        return slot_code(GG_ADDRESS_GB2312, index, gbk);
    case GG_SERIES_GBK:
        return slot_code(GG_ADDRESS_GBK, index, gbk);
    case GG_SERIES_GB2312_HANZI:
        return slot_code(GG_ADDRESS_GB2312, index + SYMBOL_SLOTS, gbk);
    case GG_SERIES_FROM_SPACE:
    case GG_SERIES_FROM_ZERO:
        return ascii >= ' ' && ascii <= '~' ? (uint32_t)ascii : GG_NO_CODE;
    case GG_SERIES_HINTS:
        return gg_cut_hint(cut, index);
    case GG_SERIES_DIGITS:
        return (uint32_t)('0' + index);
    default:
        return GG_NO_CODE;
    }
}

const char *gg_series_name(enum gg_series series)
{
    static const char *const names[] = {
        "",
        "GB2312 by position",
        "GBK by position",
        "GB2312's hanzi by position",
        "ASCII from the space on",
        "ASCII from code 0 on",
        "labelled by their comments",
        "the digits",
    };
    return names[series];
}
