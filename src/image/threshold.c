#include "image/threshold.h"

#include <stdlib.h>

#include "image/dither.h"

enum { HALF_OPAQUE = 128 };

/* ---- Colours to levels ---- */

/* Editors round a colour a little at the edges of a shape. */
static bool is_same_colour(const struct gg_colour *a, const struct gg_colour *b)
{
    enum { ROUNDING = 6 };
    return abs(a->red - b->red) + abs(a->green - b->green) + abs(a->blue - b->blue) <= ROUNDING;
}

/* Whether it is an icon in any one colour, on a transparent ground. */
static bool is_stencil(const struct gg_image *image)
{
    const struct gg_colour *first_opaque = NULL;
    bool has_ground = false;
    for (size_t i = 0; i < (size_t)image->width * (size_t)image->height; i++) {
        const struct gg_colour *pixel = &image->pixels[i];
        if (pixel->alpha < HALF_OPAQUE)
            has_ground = true;
        else if (!first_opaque)
            first_opaque = pixel;
        else if (!is_same_colour(pixel, first_opaque))
            return false;
    }
    return has_ground;
}

/* The threshold is a brightness, whereas a level is a darkness unless the picture is negative. */
static int threshold_as_level(const struct gg_image_settings *settings)
{
    return settings->negative ? settings->threshold : 256 - settings->threshold;
}

struct gg_bitmap gg_levels_from_colours(const struct gg_image *image,
                                        const struct gg_image_settings *settings, int *least_lit)
{
    *least_lit = threshold_as_level(settings);
    /* In a stencil, or if every colour is lit, opacity is all that tells the dots apart. */
    bool by_opacity = *least_lit == 0 || is_stencil(image);
    if (by_opacity && settings->negative)
        *least_lit = HALF_OPAQUE;

    struct gg_bitmap levels = gg_bitmap_new(image->width, image->height);
    for (size_t i = 0; i < gg_bitmap_area(&levels); i++) {
        struct gg_colour pixel = image->pixels[i];
        int level = GG_LIT;
        if (!by_opacity) {
            int luma = gg_rgb_luma((struct gg_rgb){{pixel.red, pixel.green, pixel.blue}});
            level = settings->negative ? luma : GG_LIT - luma;
        }
        levels.dots[i] = (uint8_t)((level * pixel.alpha + 127) / 255);
    }
    return levels;
}

void gg_levels_from_art(struct gg_bitmap *art, const struct gg_image_settings *settings,
                        int *least_lit)
{
    *least_lit = threshold_as_level(settings);
    if (!settings->negative)
        return;
    for (size_t i = 0; i < gg_bitmap_area(art); i++)
        art->dots[i] = GG_LIT - art->dots[i];
}

/* ---- Levels to dots ---- */

/* The nearest level that so many bits can hold. For one bit, the threshold decides. */
static int quantize(int level, int least_lit, int bpp)
{
    if (bpp == 1)
        return level >= least_lit ? GG_LIT : 0;
    int steps = (1 << bpp) - 1;
    int step = (gg_clamp(level, 0, GG_LIT) * steps + 127) / GG_LIT;
    return step * GG_LIT / steps;
}

void gg_levels_to_dots(struct gg_bitmap *levels, int least_lit,
                       const struct gg_image_settings *settings)
{
    struct gg_dither errors = gg_dither_new(levels->width);
    for (int y = 0; y < levels->height; y++) {
        uint8_t *row = gg_bitmap_row(levels, y);
        for (int x = 0; x < levels->width; x++) {
            int wanted = row[x] + gg_dither_owed(&errors, x);
            if (row[x]) /* no neighbour's error lights a transparent or wholly unlit dot */
                row[x] = (uint8_t)quantize(wanted, least_lit, settings->bpp);
            if (settings->dither)
                gg_dither_hand_on(&errors, x, gg_clamp(wanted - row[x], -GG_LIT, GG_LIT));
        }
        gg_dither_next_row(&errors);
    }
    gg_dither_free(&errors);
}
