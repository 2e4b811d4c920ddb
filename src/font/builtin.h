/* The fonts that are baked into the program. */
#pragma once

#include "font/strike.h"

/* One of the bitmap fonts. */
struct gg_builtin {
    const struct gg_strike *strike; /* without glyphs if the build lacked the font */
    int width;
    unsigned roles; /* of enum gg_role: what it may draw */
    const char *name, *coverage, *licence, *package;
};

extern const struct gg_builtin gg_builtins[];
extern const size_t gg_builtin_count;

/* Whether one of them has hanzi of this height. */
bool gg_builtin_has_height(int height);

enum gg_builtin_font {
    GG_BUILTIN_NONE,
    /* `builtin`: builtin-sans above 24 px and for greys. Otherwise, and for what that lacks, the
     * bitmap font of the nearest size that has the character. */
    GG_BUILTIN_ANY,
    GG_BUILTIN_SANS, /* `builtin-sans` */
};

#define GG_BUILTIN_NAMES "builtin builtin-sans"

/* By the argument of --font. */
enum gg_builtin_font gg_builtin_named(const char *name);
void gg_builtin_open(struct gg_font *font, enum gg_builtin_font which);
