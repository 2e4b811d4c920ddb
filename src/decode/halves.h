/* PCtoLCD2002's text has ASCII in half cells. Up to 8 dots wide, a half cell by row has as many
 * bytes as a full one, so only the ink tells. */
#pragma once

#include "decode/decode.h"

/* Cuts such glyphs to their halves, and notes that the table has them. */
void gg_find_narrow_halves(const struct gg_raw_table *table, struct gg_decoded *decoded);
