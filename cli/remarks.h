/* What there is to say about the glyphs of all the tables, said once. */
#pragma once

#include "text/chars.h"

/* Start from {0}. */
struct remarks {
    struct gg_chars missing, missing_from_sets, lost, moved;
    struct gg_buffer coarse_sizes, first_coarse;
};

/* `flags` has each character's, of enum gg_remark. */
void remarks_add(struct remarks *remarks, const struct gg_chars *chars, const uint8_t *flags,
                 int height);
/* Warns, or fails on missing characters. `policy` is the value of --missing, or NULL. */
bool remarks_report(struct remarks *remarks, const char *policy, struct gg_error *error);
void remarks_free(struct remarks *remarks);
