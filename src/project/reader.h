/* A function that reads a table: its loops, and the numbers that bound them. */
#pragma once

#include "project/uses.h"

/* Adds what it shows to `uses`. The function is in the scope's source. */
void gg_reader_study(struct gg_uses *uses, const struct gg_scope *scope,
                     const struct gg_symbol *function);
/* Whether it searches the keys of one parameter, up to a count that another gives. */
bool gg_reader_searches(const struct gg_uses *uses, const struct gg_used_array *array,
                        const struct gg_symbol *function, const struct gg_symbol *table,
                        const struct gg_symbol *count);
