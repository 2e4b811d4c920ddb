/* From colours to dots, in two steps, so that a picture can be cut and scaled between them:
 *
 *     colours  ->  levels: how strongly each dot asks to be lit, 0 to GG_LIT  ->  dots
 */
#pragma once

#include "image/image.h"
#include "image/pixels.h"

/* Both set `*least_lit` to the lowest level that is lit. Art is changed in place. */
struct gg_bitmap gg_levels_from_colours(const struct gg_image *image,
                                        const struct gg_image_settings *settings, int *least_lit);
void gg_levels_from_art(struct gg_bitmap *art, const struct gg_image_settings *settings,
                        int *least_lit);

/* In place, to the levels that the settings' bits a dot can hold, dithered if they say so. */
void gg_levels_to_dots(struct gg_bitmap *levels, int least_lit,
                       const struct gg_image_settings *settings);
