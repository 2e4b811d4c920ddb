/* One way to read a table's bytes, and its spelling for --decode-as. */
#pragma once

#include "base/error.h"
#include "modulo/layout.h"
#include "raster/turn.h"

struct gg_reading {
    int width, height; /* the full cell, as stored */
    struct gg_layout layout;
    struct gg_turn turn; /* what was done to the upright glyphs before they were packed */
};

enum gg_spec_part {
    GG_SPEC_CELL = 1 << 0,
    GG_SPEC_SCAN = 1 << 1,
    GG_SPEC_BITS = 1 << 2,
    GG_SPEC_POLARITY = 1 << 3,
    GG_SPEC_WORD = 1 << 4,
    GG_SPEC_ENDIAN = 1 << 5,
    GG_SPEC_BPP = 1 << 6,
    GG_SPEC_ROTATE = 1 << 7,
    GG_SPEC_FLIP = 1 << 8,
    GG_SPEC_COLOUR = 1 << 9,
    GG_SPEC_ZIGZAG = 1 << 10,
    GG_SPEC_LOW_BITS = 1 << 11,

    GG_SPEC_TURN = GG_SPEC_ROTATE | GG_SPEC_FLIP, /* to give one is to give both */
    GG_SPEC_LAYOUT = GG_SPEC_CELL | GG_SPEC_SCAN | GG_SPEC_BITS | GG_SPEC_POLARITY,
    /* These are never guessed. Unless something states them, they are as in GG_LAYOUT_DEFAULT. */
    GG_SPEC_UNGUESSED = GG_SPEC_BPP | GG_SPEC_COLOUR | GG_SPEC_ZIGZAG | GG_SPEC_LOW_BITS,
    GG_SPEC_ALL = (GG_SPEC_LOW_BITS << 1) - 1,
};

/* A reading of which some parts are known. */
struct gg_spec {
    struct gg_reading reading;
    unsigned given; /* of enum gg_spec_part */
};

/* Nothing is known. */
#define GG_SPEC_OPEN ((struct gg_spec){.reading.layout = GG_LAYOUT_DEFAULT})

/* Whether all of these parts are known. */
static inline bool gg_spec_has(const struct gg_spec *spec, unsigned parts)
{
    return (spec->given & parts) == parts;
}

/* "16x16,page,lsb,anode": any of the parts, in any order. */
bool gg_spec_parse(const char *text, struct gg_spec *spec, struct gg_error *error);
/* The parts in which two readings differ. */
unsigned gg_reading_differences(const struct gg_reading *a, const struct gg_reading *b);
/* Takes those `parts` from `other` that it has and `spec` lacks. */
void gg_spec_fill(struct gg_spec *spec, const struct gg_spec *other, unsigned parts);
/* Appends what gg_spec_parse() reads. */
void gg_reading_spell(const struct gg_reading *reading, struct gg_buffer *out);

/* The eight ways to lay a glyph down, the likeliest first. The first is upright. */
enum { GG_TURNS = 8 };
extern const struct gg_turn gg_turns[GG_TURNS];

bool gg_turn_is_upright(const struct gg_turn *turn);
void gg_turn_undo(struct gg_bitmap *cell, const struct gg_turn *turn);
/* The one turn that does both. It has the offset of the second. */
struct gg_turn gg_turn_join(const struct gg_turn *first, const struct gg_turn *second);
