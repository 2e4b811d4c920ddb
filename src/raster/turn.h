/* Moving, rotating and mirroring a finished cell, in place. */
#pragma once

#include "raster/bitmap.h"

struct gg_turn {
    int offset_x, offset_y; /* right and down */
    int quarters;           /* clockwise, 0 to 3 */
    bool flip_h, flip_v;
};

/* Offset, then rotation, then flips. False if the offset pushed dots out of the cell. */
bool gg_turn_apply(struct gg_bitmap *cell, const struct gg_turn *turn);
/* Rows become columns. */
void gg_turn_transpose(struct gg_bitmap *bitmap);
