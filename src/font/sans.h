/* builtin-sans, the outline font that is baked into the program. It is parts of three Noto fonts,
 * since the Chinese one lacks many letters, and its letters are too wide for half a cell. */
#pragma once

#include "font/font.h"

/* The Debian packages that a build needs for it. */
#define GG_SANS_PACKAGES "fonts-noto-cjk fonts-noto-core fonts-noto-mono libharfbuzz-bin"

struct gg_sans;

bool gg_sans_is_in_build(void);

enum gg_sans_line {
    GG_SANS_OWN_LINE,    /* in proportional text, as high as the typeface's: a quarter more */
    GG_SANS_BITMAP_LINE, /* as high as the size, like that of the bitmap fonts that it stands among
                          */
};

/* Set up for the request's height and greys. NULL on failure. */
struct gg_sans *gg_sans_new(const struct gg_font_request *request, enum gg_sans_line line,
                            struct gg_error *error);
void gg_sans_free(struct gg_sans *sans);

enum gg_drawn gg_sans_draw(struct gg_sans *sans, uint32_t code,
                           const struct gg_font_request *request, struct gg_glyph *glyph,
                           struct gg_error *error);
