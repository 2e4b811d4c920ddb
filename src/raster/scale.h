/* Changing a bitmap's size, in place. Neither side may be 0. */
#pragma once

#include "raster/bitmap.h"

/* For strokes of lit and unlit dots: keeps them whole, thin and even. */
void gg_scale_strokes(struct gg_bitmap *bitmap, int width, int height);
/* For greys: each dot is the mean of the area that it covers. */
void gg_scale_greys(struct gg_bitmap *bitmap, int width, int height);
