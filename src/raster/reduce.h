/* Making a glyph of lit and unlit dots smaller, and keeping it legible. */
#pragma once

#include "raster/bitmap.h"
#include "raster/reduce_weights.h"

/* Shrinks `from` into `to`, which is no larger either way, writing every dot of `to`.
 *
 * A glyph of up to 32x32 that shrinks to a third or more keeps its thin strokes and any left-right
 * symmetry; anything else is scaled in proportion. Margins shrink with the rest, so glyphs cut
 * from the same box share a baseline. Ink never vanishes altogether, and equal sizes copy. */
void gg_reduce(const struct gg_bitmap *from, struct gg_bitmap *to);
/* The same with other weights than the fitted ones, for the program that fits them. */
void gg_reduce_weighted(const struct gg_bitmap *from, struct gg_bitmap *to,
                        const struct gg_reduce_weights *weights);
