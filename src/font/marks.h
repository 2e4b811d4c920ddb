/* Accents, Thai vowels and other marks that stand over or under a letter, and take no room.
 *
 * Firmware does no shaping, so a mark has one place whatever its letter. Outline fonts mostly give
 * it that place and no advance; fonts of cells give it a cell, as if the letter were in it too. */
#pragma once

#include "raster/glyph.h"

/* From the pen to the left edge of the mark's letter, whose advance is `letter_px`. */
int gg_mark_letter_x(uint32_t code, int letter_px);

/* Sets a mark over its letter in proportional text, or else within a cell of its own. Any other
 * glyph is left as it is. */
void gg_mark_place(uint32_t code, bool proportional, struct gg_glyph *glyph);
