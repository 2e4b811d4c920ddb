/* Changing the height of a letter of lit and unlit dots, part by part, so that it keeps its foot on
 * the baseline and its accent apart. */
#pragma once

#include "raster/glyph.h"

/* In rows, from the baseline. */
struct gg_letter_heights {
    int capital, small, descender; /* of an H, an x, and a p */
};

/* Gives a letter of one font the heights of another's. */
void gg_letter_match(struct gg_glyph *glyph, const struct gg_letter_heights *from,
                     const struct gg_letter_heights *to);

/* Squeezes a letter that rises above its line. */
void gg_letter_keep_in_line(struct gg_glyph *glyph);

/* Makes ℃ of a C, within the same advance. */
void gg_letter_add_degree(struct gg_glyph *glyph);
