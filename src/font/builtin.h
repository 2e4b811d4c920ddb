/* The fonts that are baked into the program. */
#pragma once

#include "font/strike.h"

struct gg_builtin {
    const struct gg_strike *strike; /* without glyphs if the build lacked the font */
    int width;
    bool has_latin, has_more; /* ASCII and Latin-1; anything else */
    const char *name, *coverage, *licence, *package;
};

extern const struct gg_builtin gg_builtins[];
extern const size_t gg_builtin_count;

/* Whether one of them has hanzi of this height. */
bool gg_builtin_has_height(int height);

/* All of them as one font, which draws each character from the nearest size that has it. */
void gg_builtin_open(struct gg_font *font);
