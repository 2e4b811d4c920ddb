/* Putting a glyph in its final frame. */
#pragma once

#include "raster/glyph.h"

/* Brings a trimmed glyph's ink within its line. False if it had to leave its baseline, or lose dots
 * that were designed. */
bool gg_fit_height(struct gg_glyph *glyph, bool grey);

/* Makes the glyph's bitmap a whole cell, `width` by its line's height, styled, with every stroke
 * inside. False if, for that, it had to leave the baseline or give up dots that were designed. */
bool gg_fit_cell(struct gg_glyph *glyph, int width, const struct gg_style *style, bool grey);

/* For proportional text: styled, in its own tight box, with its own advance. */
void gg_fit_ink(struct gg_glyph *glyph, const struct gg_style *style, bool grey);
