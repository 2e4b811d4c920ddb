/* What making any one table takes: shared by tables.c and vendor.c. */
#pragma once

#include "cli/draw.h"
#include "cli/remarks.h"
#include "cli/tables.h"

struct maker {
    struct tables *tables;
    const struct args *args;
    struct inputs *inputs;
    struct gg_raster_settings raster;
    struct gg_layout layout;
    struct remarks remarks;
    struct gg_error *error;
};

/* Opens the fonts for `wanted`, and draws into `table`, which has its layout. */
bool maker_make(struct maker *maker, struct drawing drawing,
                const struct gg_raster_settings *wanted, struct gg_table *table);
