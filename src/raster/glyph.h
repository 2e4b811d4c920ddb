/* A character's dots, and where they stand on the line of text.
 *
 *         pen          advance
 *          |             |
 *        - +-------------+ -
 *   ascent |    ###      | |       Here the bitmap's corner is at x = 4, y = -2:
 *          |   #   #     | line    y counts down from the baseline.
 *        - +----####-----+ |
 *          |       #     | |
 *          +-------------+ -
 */
#pragma once

#include "raster/bitmap.h"

struct gg_glyph {
    struct gg_bitmap bitmap;
    int x, y;    /* the bitmap's top left corner, from the pen on the baseline */
    int advance; /* how far the pen moves on */
    int ascent;  /* the rows of the line that are above the baseline */
    int line_px; /* the height of the line that it was drawn for */
    bool wide;   /* made to fill a square, as hanzi are; it has no baseline that one could see */
    bool exact;  /* its dots were placed by the font's designer */
    bool tight;  /* the blank border around a wide glyph has been left out of its line */
    bool joins;  /* it meets its neighbours, as box drawing does; a style would part them */
};

struct gg_style {
    bool bold, italic, underline;
};

/* Crops or pads the bitmap to `box`, or to its ink. The dots stay where they are on the line. */
void gg_glyph_reframe(struct gg_glyph *glyph, struct gg_box box);
void gg_glyph_trim(struct gg_glyph *glyph);
/* Scales the bitmap alone, by the means that suit lit dots or greys. */
void gg_glyph_resize(struct gg_glyph *glyph, int width, int height, bool grey);
/* Scales all of it for a line of another height. */
void gg_glyph_scale(struct gg_glyph *glyph, int line_px, bool grey);

/* How much wider than now gg_glyph_style() will make a trimmed glyph. */
int gg_glyph_style_growth(const struct gg_glyph *glyph, const struct gg_style *style);
/* Bold and italic. The underline belongs to the cell or the advance, so it is the caller's. */
void gg_glyph_style(struct gg_glyph *glyph, const struct gg_style *style, bool grey);
/* The weight of an underline, and what bold adds to a stroke. */
int gg_glyph_stroke_px(const struct gg_glyph *glyph);
