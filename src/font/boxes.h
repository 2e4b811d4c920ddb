/* Box-drawing characters and blocks, made to reach the edges of any cell so that they join. */
#pragma once

#include "font/strike.h"

bool gg_boxes_has(uint32_t code);

/* `patterns` is Unifont, whose 8x16 glyphs say which lines a character has. */
void gg_boxes_draw(const struct gg_strike *patterns, uint32_t code,
                   const struct gg_font_request *request, struct gg_glyph *glyph);
