/* For a colour display: the same two steps as in threshold.h, but the dots keep their colours. */
#pragma once

#include "image/image.h"
#include "image/pixels.h"

/* The picture as it looks in front of the background. */
struct gg_bitmap gg_colours_from_image(const struct gg_image *image, struct gg_rgb background);
/* In place. Lit dots become white or black, whichever stands out from the background. */
void gg_colours_from_art(struct gg_bitmap *art, struct gg_rgb background);

/* In place, to the colours that the mode has. */
void gg_colours_dither(struct gg_bitmap *bitmap, enum gg_colour_mode mode);
