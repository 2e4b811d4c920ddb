/* Fonts that are plain cells of bits: the built-in ones, .hex, HZK and art. Such a font is a set of
 * strikes, each of one height. */
#pragma once

#include "font/font.h"

struct gg_strike_glyph {
    uint32_t code;
    uint32_t offset; /* into `bits`: rows of whole bytes, the first dot in the high bit */
    int width;
};

struct gg_strike {
    int height, ascent;
    int headroom;  /* blank rows above all of ASCII, which a lower cell can leave out */
    bool bordered; /* wide glyphs leave the top row and the last column blank */
    const struct gg_strike_glyph *glyphs; /* by code */
    size_t count;
    const uint8_t *bits;
};

/* The glyph for the code or its twin, or NULL. */
const struct gg_strike_glyph *gg_strike_find(const struct gg_strike *strike, uint32_t code);

/* How far a glyph is from what was asked for; the least wins. First the height counts, the larger
 * of two equally near; then the widest that fits, or else the narrowest. */
int64_t gg_strike_distance(int width, int height, const struct gg_font_request *request);

void gg_strike_draw(const struct gg_strike *strike, const struct gg_strike_glyph *found,
                    const struct gg_font_request *request, struct gg_glyph *glyph);

/* ---- For the loaders ---- */

/* Adds a glyph to `font`, whose own cell grows to hold those of the first one's height. */
void gg_strikes_add(struct gg_font *font, uint32_t code, const struct gg_bitmap *cell);
/* Sorts the glyphs. Fails if there are none, or if two of one height share a code but not dots. */
bool gg_strikes_finish(struct gg_font *font, struct gg_error *error);
/* The strike of the first glyph. */
const struct gg_strike *gg_strikes_first(const struct gg_font *font);

enum gg_drawn gg_strikes_draw(struct gg_font *font, uint32_t code,
                              const struct gg_font_request *request, struct gg_glyph *glyph,
                              struct gg_error *error);
void gg_strikes_close(struct gg_font *font);
