/* builtin-sans, the outline font that is baked into the program. It is parts of three Noto fonts,
 * since the Chinese one lacks many letters, and its letters are too wide for half a cell. */
#pragma once

#include "font/font.h"

/* The Debian packages that a build needs for it. */
#define GG_SANS_PACKAGES "fonts-noto-cjk fonts-noto-core fonts-noto-mono libharfbuzz-bin"

struct gg_sans;

bool gg_sans_is_in_build(void);

/* Set up for the request's height and greys. NULL on failure. */
struct gg_sans *gg_sans_new(const struct gg_font_request *request, struct gg_error *error);
void gg_sans_free(struct gg_sans *sans);

enum gg_drawn gg_sans_draw(struct gg_sans *sans, uint32_t code,
                           const struct gg_font_request *request, struct gg_glyph *glyph,
                           struct gg_error *error);
