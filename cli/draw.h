/* Draws and packs a list of characters into one table, on threads if that pays. The result is the
 * same for any number of them. */
#pragma once

#include "cli/progress.h"
#include "font/rasterizer.h"
#include "modulo/table.h"
#include "text/chars.h"

struct drawing {
    const struct gg_chars *chars;
    const struct gg_pictures *pictures;
    bool refit;        /* the pictures, to the cell */
    bool skip_missing; /* instead of leaving a blank or a box */
    struct progress *progress;
};

/* Adds to `table`, which has its layout. `remarks` gets each character's, of enum gg_remark. */
bool draw_table(const struct drawing *drawing, struct gg_raster *raster, struct gg_table *table,
                uint8_t *remarks, struct gg_error *error);
