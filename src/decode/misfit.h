/* Says why no cell, or not the given one, fits the size of a table. */
#pragma once

#include "decode/raw_table.h"

/* Always false. `array` is NULL for a binary file. */
bool gg_refuse_size(const struct gg_raw_table *table, const struct gg_spec *spec,
                    const struct gg_array *array, const struct gg_body *dots, const char *name,
                    struct gg_error *error);
