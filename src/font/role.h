/* What a character has to look like where it stands, which decides the built-in font for it. */
#pragma once

#include "font/font.h"

/* Bits, so that a font can list those that it serves. */
enum gg_role {
    GG_ROLE_TEXT = 1,        /* matches ASCII: Latin, Greek, Cyrillic, and their punctuation */
    GG_ROLE_SYMBOL = 2,      /* as wide as there is room for; other scripts count as this too */
    GG_ROLE_HALF_SYMBOL = 4, /* a symbol in half a cell */
    GG_ROLE_HANZI = 8,
};

enum gg_role gg_role_of(uint32_t code, const struct gg_font_request *request);

/* Whether it is nearer to half a square than to a whole one. */
bool gg_is_half_cell(const struct gg_font_request *request);
