/* Works out how a table is laid out, from its dots. */
#pragma once

#include "decode/candidates.h"
#include "decode/likeness.h"

enum { GG_MAX_GUESSES = 4 };

struct gg_guess {
    struct gg_candidate best[GG_MAX_GUESSES]; /* each shows other dots */
    size_t count;                             /* 0 if nothing fits the table's size */
    bool sure;                                /* of the first */
};

/* What glyphs are compared with. */
struct gg_references {
    struct gg_likeness *likeness;
    struct gg_codec *gbk;
};

void gg_guess_layout(struct gg_guess *guess, const struct gg_raw_table *table,
                     const struct gg_spec *spec, const struct gg_references *references);
