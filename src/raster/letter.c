#include "raster/letter.h"

#include <string.h>

#include "raster/scale.h"

static void copy_rows(struct gg_bitmap *to, int to_y, const struct gg_bitmap *from, int from_y,
                      int count)
{
    memcpy(gg_bitmap_row(to, to_y), gg_bitmap_row(from, from_y), (size_t)count * (size_t)to->width);
}

/* Makes `new_count` rows of the `count` from y = `top` down, which are all on one side of the
 * baseline. The rows that are further from the baseline move along. */
static void resize_rows(struct gg_glyph *glyph, int top, int count, int new_count)
{
    if (count <= 0 || count == new_count)
        return;
    const struct gg_bitmap *old = &glyph->bitmap;
    int before = top - glyph->y, after = old->height - before - count;
    struct gg_bitmap resized = gg_bitmap_new(old->width, before + new_count + after);
    copy_rows(&resized, 0, old, 0, before);
    copy_rows(&resized, before + new_count, old, before + count, after);
    if (new_count) {
        struct gg_bitmap rows = gg_bitmap_cut(old, (struct gg_box){0, before, old->width, count});
        gg_scale_strokes(&rows, rows.width, new_count);
        copy_rows(&resized, before, &rows, 0, new_count);
        gg_bitmap_free(&rows);
    }
    gg_bitmap_replace(&glyph->bitmap, resized);
    if (top < 0)
        glyph->y += count - new_count;
}

/* Crops the bitmap to its ink, but lets it reach the baseline. False if it has no ink. */
static bool frame_from_baseline(struct gg_glyph *glyph)
{
    gg_glyph_trim(glyph);
    if (!glyph->bitmap.width)
        return false;
    int top = gg_min(glyph->y, 0), bottom = gg_max(glyph->y + glyph->bitmap.height, 0);
    gg_glyph_reframe(glyph, (struct gg_box){0, top - glyph->y, glyph->bitmap.width, bottom - top});
    return true;
}

/* Of the row that has `height` rows between it and the baseline. */
static bool is_row_blank(const struct gg_glyph *glyph, int height)
{
    const uint8_t *row = gg_bitmap_row(&glyph->bitmap, -glyph->y - 1 - height);
    return !memchr(row, GG_LIT, (size_t)glyph->bitmap.width);
}

/* What stands above the baseline, in rows. A letter without an accent is all body.
 *
 *     ..#..   accent
 *     .....   gap
 *     .###.   body
 *     #...#   */
struct parts {
    int body, gap, accent;
};

static struct parts find_parts(const struct gg_glyph *glyph)
{
    int height = -glyph->y;
    struct parts parts = {.body = height / 2};
    while (parts.body < height && is_row_blank(glyph, parts.body)) /* it floats, as a quote does */
        parts.body++;
    while (parts.body < height && !is_row_blank(glyph, parts.body))
        parts.body++;
    while (parts.body + parts.gap < height && is_row_blank(glyph, parts.body + parts.gap))
        parts.gap++;
    parts.accent = height - parts.body - parts.gap;
    return parts;
}

static int scaled(int rows, int from, int to)
{
    return gg_max((2 * rows * to + from) / (2 * from), 1);
}

void gg_letter_match(struct gg_glyph *glyph, const struct gg_letter_heights *from,
                     const struct gg_letter_heights *to)
{
    if (!frame_from_baseline(glyph))
        return;
    int depth = glyph->y + glyph->bitmap.height;
    resize_rows(glyph, 0, depth,
                gg_min(scaled(depth, from->descender, to->descender), to->descender));
    int body = find_parts(glyph).body;
    if (body < from->small - 1) /* a stack of bars, such as Ξ, and not a letter with an accent */
        body = -glyph->y;
    bool is_small = 2 * body <= from->small + from->capital;
    resize_rows(glyph, -body, body,
                is_small ? scaled(body, from->small, to->small)
                         : scaled(body, from->capital, to->capital));
}

/* Takes up to `*excess` rows from a part, leaving it at least `fewest`. */
static void give_up_rows(int *rows, int fewest, int *excess)
{
    int taken = gg_clamp(*rows - fewest, 0, *excess);
    *rows -= taken;
    *excess -= taken;
}

void gg_letter_keep_in_line(struct gg_glyph *glyph)
{
    enum { SMALL_BODY = 5, MARK = 2 }; /* the fewest rows that show an e, and an acute accent */
    if (!frame_from_baseline(glyph) || -glyph->y <= glyph->ascent)
        return;
    int excess = -glyph->y - glyph->ascent;
    struct parts old = find_parts(glyph), parts = old;
    /* What is missed least goes first. A mark may touch its letter, but dots may not. */
    give_up_rows(&parts.gap, 1, &excess);
    give_up_rows(&parts.body, SMALL_BODY + 1, &excess);
    give_up_rows(&parts.accent, MARK, &excess);
    give_up_rows(&parts.gap, parts.accent < MARK ? 1 : 0, &excess);
    give_up_rows(&parts.body, SMALL_BODY, &excess);
    give_up_rows(&parts.gap, 0, &excess);
    give_up_rows(&parts.body, 1, &excess);
    resize_rows(glyph, glyph->y, old.accent, parts.accent);
    resize_rows(glyph, -old.body - old.gap, old.gap, parts.gap);
    resize_rows(glyph, -old.body, old.body, parts.body);
}

void gg_letter_add_degree(struct gg_glyph *glyph)
{
    int width = glyph->advance, ring = gg_max(3 * width / 8, 1);
    gg_glyph_trim(glyph);
    gg_glyph_resize(glyph, gg_max(width - ring - 1, 1), glyph->bitmap.height, false);
    int lift = gg_min(ring - 1, glyph->ascent + glyph->y);
    gg_glyph_reframe(glyph, (struct gg_box){glyph->bitmap.width - width, -lift, width,
                                            glyph->bitmap.height + lift});
    glyph->x = 0;
    if (ring < 3) { /* too small for a hole */
        gg_bitmap_fill(&glyph->bitmap, (struct gg_box){0, 0, ring, ring}, GG_LIT);
        return;
    }
    gg_bitmap_fill(&glyph->bitmap, (struct gg_box){1, 0, ring - 2, ring}, GG_LIT);
    gg_bitmap_fill(&glyph->bitmap, (struct gg_box){0, 1, ring, ring - 2}, GG_LIT);
    gg_bitmap_fill(&glyph->bitmap, (struct gg_box){1, 1, ring - 2, ring - 2}, 0);
}
