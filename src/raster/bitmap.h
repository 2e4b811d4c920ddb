/* A rectangle of dots. */
#pragma once

#include "raster/colour.h"

enum { GG_LIT = 255 };

struct gg_bitmap {
    int width;
    int height;
    uint8_t *dots; /* a byte a dot, row by row: 0 is unlit, GG_LIT is lit, greys lie between */

    /* A colour picture has three such planes, one after the other: red, green and blue. It can be
     * cut, scaled by gg_scale_greys(), turned and packed; all else is for glyphs without colour. */
    bool in_colour;
    struct gg_rgb background; /* which counts as unlit, and pads it; all 0 without colour */
};

struct gg_box {
    int x, y, width, height;
};

/* All unlit. Either side may be 0. */
struct gg_bitmap gg_bitmap_new(int width, int height);
/* All of the background's colour. */
struct gg_bitmap gg_bitmap_new_colour(int width, int height, struct gg_rgb background);
/* Blank, and in colour if the model is. */
struct gg_bitmap gg_bitmap_new_like(const struct gg_bitmap *model, int width, int height);
void gg_bitmap_free(struct gg_bitmap *bitmap);
/* Frees `bitmap` and puts `successor` in its place. */
void gg_bitmap_replace(struct gg_bitmap *bitmap, struct gg_bitmap successor);

static inline uint8_t *gg_bitmap_row(const struct gg_bitmap *bitmap, int y)
{
    return bitmap->dots + (size_t)y * (size_t)bitmap->width;
}

static inline size_t gg_bitmap_area(const struct gg_bitmap *bitmap)
{
    return (size_t)bitmap->width * (size_t)bitmap->height;
}

static inline int gg_bitmap_planes(const struct gg_bitmap *bitmap)
{
    return bitmap->in_colour ? GG_CHANNELS : 1;
}

/* One plane, as a bitmap of greys that shares its dots. */
static inline struct gg_bitmap gg_bitmap_plane(const struct gg_bitmap *bitmap, int plane)
{
    return (struct gg_bitmap){bitmap->width, bitmap->height,
                              .dots = bitmap->dots + (size_t)plane * gg_bitmap_area(bitmap)};
}

/* Of a colour picture. `index` counts the dots row by row. */
static inline struct gg_rgb gg_bitmap_colour(const struct gg_bitmap *bitmap, size_t index)
{
    size_t area = gg_bitmap_area(bitmap);
    const uint8_t *red = bitmap->dots + index;
    return (struct gg_rgb){{red[0], red[area], red[2 * area]}};
}

static inline void gg_bitmap_set_colour(struct gg_bitmap *bitmap, size_t index,
                                        struct gg_rgb colour)
{
    size_t area = gg_bitmap_area(bitmap);
    for (size_t c = 0; c < GG_CHANNELS; c++)
        bitmap->dots[c * area + index] = colour.channels[c];
}

/* Unlit outside the bitmap. */
static inline uint8_t gg_bitmap_get(const struct gg_bitmap *bitmap, int x, int y)
{
    bool inside = x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height;
    return inside ? gg_bitmap_row(bitmap, y)[x] : 0;
}

/* From rows of bits, the first dot in the high bit, as nearly all font files have them. */
struct gg_bitmap gg_bitmap_from_bits(const uint8_t *bits, int width, int height,
                                     ptrdiff_t stride_bytes);
/* A copy of the part within `box`, which may reach outside. */
struct gg_bitmap gg_bitmap_cut(const struct gg_bitmap *bitmap, struct gg_box box);
/* Copies `part`, which has no colour and must fit, to where its corner is at (left, top). */
void gg_bitmap_paste(struct gg_bitmap *bitmap, const struct gg_bitmap *part, int left, int top);
/* A hollow box, which stands for a character that has no glyph. */
struct gg_bitmap gg_bitmap_box(int width, int height);
void gg_bitmap_fill(struct gg_bitmap *bitmap, struct gg_box box, uint8_t level);

/* The smallest box around the dots that are not unlit; all 0 if there are none. */
struct gg_box gg_bitmap_ink(const struct gg_bitmap *bitmap);
bool gg_bitmap_is_blank(const struct gg_bitmap *bitmap);
bool gg_bitmap_equal(const struct gg_bitmap *a, const struct gg_bitmap *b);
