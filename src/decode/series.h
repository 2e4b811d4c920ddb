/* Characters that glyphs without labels may stand for. Only their looks can confirm it. */
#pragma once

#include "decode/cut.h"

enum gg_series {
    GG_SERIES_NONE,
    GG_SERIES_GB2312,       /* HZK: 94 slots to a zone */
    GG_SERIES_GBK,          /* 190 slots to a lead byte */
    GG_SERIES_GB2312_HANZI, /* HZK24S: from zone 16 */
    GG_SERIES_FROM_SPACE,   /* ASCII, found by c - 32 */
    GG_SERIES_FROM_ZERO,    /* ASCII, found by c */
    GG_SERIES_HINTS,        /* the lone characters in comments */
    GG_SERIES_DIGITS,
    GG_SERIES_COUNT,
};

/* Whether the number of glyphs allows it. */
bool gg_series_fits(enum gg_series series, const struct gg_cut *cut);
/* Or GG_NO_CODE. */
uint32_t gg_series_code(enum gg_series series, const struct gg_cut *cut, size_t index,
                        struct gg_codec *gbk);
/* "ASCII from the space on", for the user. */
const char *gg_series_name(enum gg_series series);
