/* One glyph of a FreeType face, as dots. */
#pragma once

#include "base/bounds.h"
#include "font/font.h"
#include "font/hinting.h"

enum { GG_MAX_GLYPH_PX = 4 * GG_MAX_CELL_PX }; /* only a damaged font has a larger glyph */

/* At the size that is active. Leaves the glyph's line for the caller to fill in. */
enum gg_drawn gg_render(const struct gg_face *face, const struct gg_hinting *hinting, bool grey,
                        uint32_t code, struct gg_glyph *glyph);
