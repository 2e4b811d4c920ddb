/* From the inputs to packed tables: one, or all that a vendor's driver refers to. */
#pragma once

#include "cli/inputs.h"
#include "cli/progress.h"

/* Start from {progress}. */
struct tables {
    struct progress *progress;
    struct gg_table *items;
    size_t count;
    struct gg_names sources; /* the names of the fonts or images */
    bool half_width;
};

bool tables_make(struct tables *tables, const struct args *args, struct inputs *inputs,
                 const struct gg_format *format, const struct gg_document *document,
                 struct gg_error *error);
void tables_free(struct tables *tables);
