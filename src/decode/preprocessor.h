/* As much of C's preprocessor as tables need: #if and its kin, and macros for numbers and types. */
#pragma once

#include "base/bounds.h"
#include "decode/array.h"
#include "decode/definitions.h"

enum gg_branch {
    GG_BRANCH_TAKEN,
    GG_BRANCH_UNKNOWN, /* outside an array both sides are read, since either may hold the table */
    GG_BRANCH_AWAITED, /* skipped, but a later one may be taken */
    GG_BRANCH_DONE,    /* skipped to the #endif */
};

/* Start from {0}. */
struct gg_preprocessor {
    struct gg_definitions definitions;
    enum gg_branch branches[GG_MAX_NESTING + 1]; /* the first stands for the file itself */
    int depth;                                   /* of the open conditions */
};

/* Reads the rest of a line that starts with #. `array` is the one that the line stands in, or NULL.
 * False if conditions nest deeper than GG_MAX_NESTING. */
bool gg_preprocessor_read_directive(struct gg_preprocessor *preprocessor,
                                    struct gg_scanner *scanner, struct gg_array *array);

/* Whether the code here is switched off. */
static inline bool gg_preprocessor_skips(const struct gg_preprocessor *preprocessor)
{
    return preprocessor->branches[preprocessor->depth] >= GG_BRANCH_AWAITED;
}
