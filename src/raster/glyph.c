#include "raster/glyph.h"

#include <string.h>

#include "raster/scale.h"

enum { LETTER_PX = 5 }; /* the fewest columns that show an M or a W */

void gg_glyph_reframe(struct gg_glyph *glyph, struct gg_box box)
{
    gg_bitmap_replace(&glyph->bitmap, gg_bitmap_cut(&glyph->bitmap, box));
    glyph->x += box.x;
    glyph->y += box.y;
}

void gg_glyph_trim(struct gg_glyph *glyph)
{
    struct gg_box ink = gg_bitmap_ink(&glyph->bitmap);
    if (ink.width != glyph->bitmap.width || ink.height != glyph->bitmap.height)
        gg_glyph_reframe(glyph, ink);
    if (!ink.width)
        glyph->x = glyph->y = 0;
}

void gg_glyph_resize(struct gg_glyph *glyph, int width, int height, bool grey)
{
    if (!gg_bitmap_area(&glyph->bitmap))
        return;
    if (grey)
        gg_scale_greys(&glyph->bitmap, gg_max(width, 1), gg_max(height, 1));
    else
        gg_scale_strokes(&glyph->bitmap, gg_max(width, 1), gg_max(height, 1));
}

/* Rounds down, also below zero. */
static int floor_divide(int value, int divisor)
{
    return (value - (value < 0 ? divisor - 1 : 0)) / divisor;
}

/* Rounded to the nearest dot. */
static int scaled(int length, int from_px, int to_px)
{
    return floor_divide(2 * length * to_px + from_px, 2 * from_px);
}

/* Pads the bitmap until it covers the whole advance and the whole line. */
static void pad_to_square(struct gg_glyph *glyph)
{
    int left = gg_min(0, -glyph->x), top = gg_min(0, -glyph->ascent - glyph->y);
    int right = gg_max(glyph->bitmap.width, glyph->advance - glyph->x);
    int bottom = gg_max(glyph->bitmap.height, glyph->line_px - glyph->ascent - glyph->y);
    gg_glyph_reframe(glyph, (struct gg_box){left, top, right - left, bottom - top});
}

void gg_glyph_scale(struct gg_glyph *glyph, int line_px, bool grey)
{
    /* A wide glyph is scaled with its square, so that blank rows can give way to strokes. Others
     * are scaled by their ink, so that all of them keep one baseline. */
    gg_glyph_trim(glyph);
    if (glyph->wide)
        pad_to_square(glyph);
    int old_px = glyph->line_px, top = glyph->ascent + glyph->y;
    int new_bottom = scaled(top + glyph->bitmap.height, old_px, line_px);
    int new_top = gg_min(scaled(top, old_px, line_px), gg_max(new_bottom - 1, 0));
    if (glyph->advance > 0)
        glyph->advance = gg_max(scaled(glyph->advance, old_px, line_px), 1);
    int least_width = gg_min(gg_min(glyph->bitmap.width, LETTER_PX), glyph->advance);
    int width = gg_max(scaled(glyph->bitmap.width, old_px, line_px), least_width);
    gg_glyph_resize(glyph, width, new_bottom - new_top, grey);
    glyph->x = scaled(glyph->x, old_px, line_px);
    glyph->ascent = scaled(glyph->ascent, old_px, line_px);
    glyph->y = new_top - glyph->ascent;
    glyph->line_px = line_px;
}

int gg_glyph_stroke_px(const struct gg_glyph *glyph)
{
    enum { LINE_PX_PER_DOT = 24 };
    return gg_max(1, (glyph->line_px + LINE_PX_PER_DOT / 2) / LINE_PX_PER_DOT);
}

/* Widens every stroke to the right by a dot, except where that would close a gap:
 *   #..#.#.  ->  ##.#.##   */
static void embolden(struct gg_glyph *glyph, bool grey)
{
    const struct gg_bitmap *thin = &glyph->bitmap;
    struct gg_bitmap bold = gg_bitmap_new(thin->width + 1, thin->height);
    for (int y = 0; y < bold.height; y++) {
        for (int x = 0; x < bold.width; x++) {
            bool is_gap = !grey && gg_bitmap_get(thin, x + 1, y);
            int spread = is_gap ? 0 : gg_bitmap_get(thin, x - 1, y);
            gg_bitmap_row(&bold, y)[x] = (uint8_t)gg_max(gg_bitmap_get(thin, x, y), spread);
        }
    }
    gg_bitmap_replace(&glyph->bitmap, bold);
}

/* How far right a row of the bitmap leans: a dot in four, about the middle of the line. */
static int lean(const struct gg_glyph *glyph, int row)
{
    return floor_divide(glyph->line_px / 2 + 1 - (glyph->ascent + glyph->y + row), 4);
}

static int lean_growth(const struct gg_glyph *glyph)
{
    return lean(glyph, 0) - lean(glyph, gg_max(glyph->bitmap.height - 1, 0));
}

static void slant(struct gg_glyph *glyph)
{
    const struct gg_bitmap *upright = &glyph->bitmap;
    struct gg_bitmap slanted = gg_bitmap_new(upright->width + lean_growth(glyph), upright->height);
    int least = lean(glyph, upright->height - 1);
    for (int y = 0; y < slanted.height; y++)
        memcpy(gg_bitmap_row(&slanted, y) + (lean(glyph, y) - least), gg_bitmap_row(upright, y),
               (size_t)upright->width);
    glyph->x += least;
    gg_bitmap_replace(&glyph->bitmap, slanted);
}

int gg_glyph_style_growth(const struct gg_glyph *glyph, const struct gg_style *style)
{
    return (style->bold ? gg_glyph_stroke_px(glyph) : 0) + (style->italic ? lean_growth(glyph) : 0);
}

void gg_glyph_style(struct gg_glyph *glyph, const struct gg_style *style, bool grey)
{
    for (int i = 0; style->bold && i < gg_glyph_stroke_px(glyph); i++)
        embolden(glyph, grey);
    if (style->italic)
        slant(glyph);
    gg_glyph_trim(glyph);
}
