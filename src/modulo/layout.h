/* 取模: the one place where dots become bytes, and bytes dots. */
#pragma once

#include "base/buffer.h"
#include "raster/bitmap.h"

/* The order of the bytes of a 16x16 glyph:
 *
 *    row         column       page         strip
 *    -0- -1-     | | |        | | |        -0- -16-
 *    -2- -3-     0 2 4 ..     0 1 2 ..     -1- -17-
 *    -4- -5-     | | |        | | |        -2- -18-
 *      ..        1 3 5 ..    16 17 ..         ..      */
enum gg_scan {
    GG_SCAN_ROW,
    GG_SCAN_COLUMN,
    GG_SCAN_PAGE,
    GG_SCAN_STRIP,
    GG_SCAN_STREAM, /* rows with no padding between them, for the graphics libraries */
};

/* In the order of the enum. */
#define GG_SCAN_NAMES "row column page strip"
#define GG_SCAN_NAMES_ZH "逐行式 逐列式 列行式 行列式"

const char *gg_scan_name(enum gg_scan scan);

struct gg_layout {
    enum gg_scan scan;
    bool lsb;           /* the first dot takes the low bits of a word */
    bool anode;         /* lit is 0 */
    int word_bits;      /* 8, 16 or 32 */
    bool little_endian; /* the order in which a word's bytes are stored */
    int bpp;            /* 1, 2, 4 or 8 */
    bool zigzag;   /* every second row runs backwards; under GG_SCAN_COLUMN, every second column */
    bool low_bits; /* a word that is not full has its dots in the low bits, also MSB first */

    /* RGB goes dot after dot, by row or column. Its byte order holds also for a dot of two bytes.
     * GG_BWR is two planes of one bit a dot, each laid out as above: the black, then the red. */
    enum gg_colour_mode colour;
};

#define GG_LAYOUT_DEFAULT ((struct gg_layout){.word_bits = 8, .bpp = 1})

size_t gg_layout_size(const struct gg_layout *layout, int width, int height);
/* Writes gg_layout_size() bytes. Padding is unlit. The bitmap is in colour if the layout is. */
void gg_layout_pack(const struct gg_layout *layout, const struct gg_bitmap *bitmap, uint8_t *bytes);
struct gg_bitmap gg_layout_unpack(const struct gg_layout *layout, const uint8_t *bytes, int width,
                                  int height);

static inline size_t gg_layout_word_bytes(const struct gg_layout *layout)
{
    return (size_t)layout->word_bits / 8;
}

/* The layout of each plane of GG_BWR. */
static inline struct gg_layout gg_layout_of_plane(struct gg_layout layout)
{
    layout.colour = GG_NO_COLOUR;
    return layout;
}

/* The word that is stored at `bytes`. */
uint32_t gg_layout_word(const struct gg_layout *layout, const uint8_t *bytes);

/* Appends what --decode-as takes, such as "16x16,page,lsb,anode" or "40x40,row,rgb565,big". */
void gg_layout_spell(const struct gg_layout *layout, int width, int height, struct gg_buffer *out);
/* Appends PCtoLCD2002's words for it: "阳码 列行式 逆向". */
void gg_layout_spell_zh(const struct gg_layout *layout, struct gg_buffer *out);
