#include "image/colours.h"

#include "image/dither.h"

static struct gg_rgb blend(struct gg_rgb front, int opacity, struct gg_rgb back)
{
    for (int c = 0; c < GG_CHANNELS; c++)
        front.channels[c] =
            (uint8_t)((front.channels[c] * opacity + back.channels[c] * (255 - opacity) + 127) /
                      255);
    return front;
}

struct gg_bitmap gg_colours_from_image(const struct gg_image *image, struct gg_rgb background)
{
    struct gg_bitmap bitmap = gg_bitmap_new_colour(image->width, image->height, background);
    for (size_t i = 0; i < gg_bitmap_area(&bitmap); i++) {
        struct gg_colour pixel = image->pixels[i];
        struct gg_rgb colour = {{pixel.red, pixel.green, pixel.blue}};
        gg_bitmap_set_colour(&bitmap, i,
                             pixel.alpha == 255 ? colour : blend(colour, pixel.alpha, background));
    }
    return bitmap;
}

void gg_colours_from_art(struct gg_bitmap *art, struct gg_rgb background)
{
    struct gg_rgb ink = gg_rgb_luma(background) < 128 ? GG_WHITE : GG_BLACK;
    struct gg_bitmap painted = gg_bitmap_new_colour(art->width, art->height, background);
    for (size_t i = 0; i < gg_bitmap_area(art); i++)
        gg_bitmap_set_colour(&painted, i, blend(ink, art->dots[i], background));
    gg_bitmap_replace(art, painted);
}

void gg_colours_dither(struct gg_bitmap *bitmap, enum gg_colour_mode mode)
{
    struct gg_dither errors[GG_CHANNELS];
    for (int c = 0; c < GG_CHANNELS; c++)
        errors[c] = gg_dither_new(bitmap->width);
    size_t index = 0;
    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++, index++) {
            /* Without the clamp, a colour that e-paper lacks would pile up errors without end. */
            struct gg_rgb wanted = gg_bitmap_colour(bitmap, index);
            for (int c = 0; c < GG_CHANNELS; c++)
                wanted.channels[c] =
                    (uint8_t)gg_clamp(wanted.channels[c] + gg_dither_owed(&errors[c], x), 0, 255);
            struct gg_rgb shown = gg_colour_nearest(mode, wanted);
            gg_bitmap_set_colour(bitmap, index, shown);
            for (int c = 0; c < GG_CHANNELS; c++)
                gg_dither_hand_on(&errors[c], x, wanted.channels[c] - shown.channels[c]);
        }
        for (int c = 0; c < GG_CHANNELS; c++)
            gg_dither_next_row(&errors[c]);
    }
    for (int c = 0; c < GG_CHANNELS; c++)
        gg_dither_free(&errors[c]);
}
