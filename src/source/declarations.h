/* Finds what a source defines: variables, types, functions, and the loops in them. */
#pragma once

#include "source/preprocessor.h"

/* Each reads the source's code, once it has been preprocessed. */
void gg_declarations_read_c(struct gg_source *source, const struct gg_branches *branches);
void gg_declarations_read_python(struct gg_source *source);
void gg_declarations_read_a51(struct gg_source *source);
