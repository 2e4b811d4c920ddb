/* Every way to read a table that its size allows, and how well the strokes hold together in each.
 */
#pragma once

#include "decode/implied.h"

enum { GG_MAX_SAMPLES = 48 };

/* What the glyphs look like. */
enum gg_evidence {
    GG_NO_TEXT,
    GG_SOME_TEXT,   /* letters or hanzi, whichever they are */
    GG_AS_LABELLED, /* the very characters that their labels or places give */
};

struct gg_candidate {
    struct gg_reading reading;
    struct gg_split split;
    uint32_t samples[GG_MAX_SAMPLES]; /* glyphs that are not blank, from all over the table */
    size_t sample_count;
    int roughness;    /* the length of the outline for a thousand lit dots */
    int plausibility; /* how usual such a table is, in thousandths of likeness */

    /* Filled in by decode/guess.c. */
    enum gg_implied implied;
    int likeness, score;
    enum gg_evidence evidence;
};

struct gg_candidates {
    struct gg_candidate *items;
    size_t count;
};

/* Adds those that agree with `spec`. Of readings that give the same dots, only the usual one. */
void gg_candidates_find(struct gg_candidates *candidates, const struct gg_raw_table *table,
                        const struct gg_spec *spec);
void gg_candidates_add(struct gg_candidates *candidates, const struct gg_candidate *candidate);

/* Whether each glyph's bytes fill its cell. With half cells, that depends on the turn. */
bool gg_candidate_fits(const struct gg_candidate *candidate);
/* The glyph that is the nth of `count` samples, evenly spread. */
static inline size_t gg_candidate_sample(const struct gg_candidate *candidate, int n, int count)
{
    return candidate->samples[(size_t)(2 * n + 1) * candidate->sample_count / (size_t)(2 * count)];
}

/* As it is stored. The candidate must fit. */
struct gg_bitmap gg_candidate_glyph(const struct gg_candidate *candidate, size_t index);
