/* The second half of a reduction, and what it shares with the first. Private to reduce.c. */
#pragma once

#include "base/base.h"

enum {
    MAX_SIDE = 32, /* a line of dots fits a uint32_t */
    UNIT = 16,     /* fixed point: the steps in a dot */
};

/* Bit x of lines[y] is a dot. Columns are handled as the lines of the transposed glyph. */
struct glyph {
    int width, height;
    uint32_t lines[MAX_SIDE];
};

/* The `count` lines from `first` hold all the ink. They are cut into `bands`, and each band merges
 * into one line of the result, from line `to_first` on. Band b begins at first + cuts[b]. */
struct plan {
    int first, count, to_first, bands;
    bool symmetric;
    int cuts[MAX_SIDE + 1];
};

static inline uint32_t line_at(const struct glyph *glyph, int y)
{
    return y >= 0 && y < glyph->height ? glyph->lines[y] : 0;
}

/* Clears dots from `glyph`, best first, while that brings it closer to `original`, from which the
 * two plans merged it. */
void gg_thin(struct glyph *glyph, const struct glyph *original, const struct plan *columns,
             const struct plan *rows);
