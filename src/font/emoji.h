/* Colour glyphs as lit and unlit dots.
 *
 * Brightness will not do: it loses either the yellow moon or the black heart. So the whole shape is
 * lit, and what stands out from its main colour, such as eyes or lettering, is cut out of it. */
#pragma once

#include "font/face.h"
#include "font/font.h"

/* A size of the face at which its colour glyphs are read, or NULL. It goes with the face. */
FT_Size gg_emoji_new_size(FT_Face ft);

/* Activates the size, and fits the glyph to the request. GG_ABSENT if it has none in colour. */
enum gg_drawn gg_emoji_draw(const struct gg_face *face, FT_Size size, uint32_t code,
                            const struct gg_font_request *request, struct gg_glyph *glyph);
