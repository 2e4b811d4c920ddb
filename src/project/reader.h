/* A function that reads a table: its loops, and the numbers that bound them. */
#pragma once

#include "project/uses.h"

/* Adds what it shows to `uses`. The function is in the scope's source. */
void gg_reader_study(struct gg_uses *uses, const struct gg_scope *scope,
                     const struct gg_symbol *function);
/* As gg_reader_study(), for a function that gets `array` as its parameter `table`. Returns the
 * parameter up to which it searches that, or NULL. */
const struct gg_symbol *gg_reader_study_callee(struct gg_uses *uses,
                                               const struct gg_used_array *array,
                                               const struct gg_symbol *function,
                                               const struct gg_symbol *table);
