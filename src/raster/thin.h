/* The second half of a reduction, and what it shares with the first. Private to reduce.c. */
#pragma once

#include "base/base.h"
#include "raster/reduce_weights.h"

enum {
    MAX_SIDE = 32, /* a line of dots fits a uint32_t */
    UNIT = 16,     /* positions are fixed-point numbers, with this many steps to a dot */
};

/* A glyph with a bit for each dot: bit x of lines[y]. To work on columns, transpose it. */
struct bit_glyph {
    int width, height;
    uint32_t lines[MAX_SIDE];
};

/* How the lines that have ink are cut into bands, each of which merges into one line:
 *
 *     line 0  .....                           first = 1, count = 4
 *     line 1  ..#..  band 0  ->  ..#..        bands = 3
 *     line 2  ..###  band 1  ->  ..###        cuts = {0, 1, 3, 4}
 *     line 3  ..#..  band 1
 *     line 4  #####  band 2  ->  #####
 */
struct merge_plan {
    int first, count; /* the lines from the first with ink to the last */
    int bands;
    int to_first;           /* the line of the result that band 0 becomes */
    bool symmetric;         /* the ink is its own mirror image, and must stay so */
    int cuts[MAX_SIDE + 1]; /* band b begins at line first + cuts[b] */
};

/* Blank outside the glyph. */
static inline uint32_t line_at(const struct bit_glyph *glyph, int y)
{
    return y >= 0 && y < glyph->height ? glyph->lines[y] : 0;
}

/* Clears dots from `glyph`, best first, while that brings it closer to `original`, from which the
 * two plans merged it. */
void gg_thin(struct bit_glyph *glyph, const struct bit_glyph *original,
             const struct merge_plan *columns, const struct merge_plan *rows,
             const struct gg_reduce_weights *weights);
