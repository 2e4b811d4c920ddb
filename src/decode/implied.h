/* Characters that are implied for glyphs without labels, mostly by their places in the table. Only
 * the looks of the glyphs can confirm them. */
#pragma once

#include "base/catalog.h"
#include "decode/split.h"

/* From the most to the least trusted. */
enum gg_implied {
    GG_IMPLIED_NONE,
    GG_IMPLIED_GB2312,       /* HZK: 94 slots to a zone */
    GG_IMPLIED_GBK,          /* 190 slots to a lead byte */
    GG_IMPLIED_GB2312_HANZI, /* HZK24S: from zone 16 */
    GG_IMPLIED_FROM_SPACE,   /* ASCII, found by c - 32 */
    GG_IMPLIED_FROM_ZERO,    /* ASCII, found by c */
    GG_IMPLIED_HINTS,        /* the lone characters in comments */
    GG_IMPLIED_DIGITS,
    GG_IMPLIED_COUNT,
};

/* Whether the number of glyphs allows it. */
bool gg_implied_fits(enum gg_implied implied, const struct gg_split *split);
/* The character of the glyph at `index`, or GG_NO_CODE. */
uint32_t gg_implied_code(enum gg_implied implied, const struct gg_split *split, size_t index,
                         struct gg_codec *gbk);
/* "ASCII from the space on", for the user. */
const char *gg_implied_name(enum gg_implied implied, const struct gg_catalog *catalog);
