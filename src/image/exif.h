/* Which way up a photo is. A camera stores the rows as its sensor saw them, and notes the turn. */
#pragma once

#include "base/base.h"

/* How to get from the stored picture to the upright one: first the flips, then the swap. */
struct gg_orientation {
    bool flip_x, flip_y, swap_axes;
};

/* Takes the contents of a JPEG's APP1 segment. False if that states no orientation. */
bool gg_exif_orientation(const uint8_t *segment, size_t size, struct gg_orientation *orientation);
