#ifndef GG_RASTER_REDUCE_H
#define GG_RASTER_REDUCE_H

#include "raster/bitmap.h"

/* Shrinks `from` into `to`, which is no larger either way, writing every dot of `to`.
 *
 * A glyph of up to 32x32 that shrinks to a third or more keeps its thin strokes and any left-right
 * symmetry; anything else is scaled in proportion. Margins shrink with the rest, so glyphs cut
 * from the same box share a baseline. Ink never vanishes altogether, and equal sizes copy. */
void gg_reduce(const struct gg_bitmap *from, struct gg_bitmap *to);

#endif
