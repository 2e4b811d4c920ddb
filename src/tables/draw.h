/* Draws and packs a list of characters into one table, on threads if that pays. The result is the
 * same for any number of them. */
#pragma once

#include "font/rasterizer.h"
#include "job/host.h"
#include "modulo/table.h"
#include "text/chars.h"

struct gg_drawing {
    const struct gg_chars *chars;
    const struct gg_pictures *pictures;
    enum gg_picture_fit picture_fit;
    bool skip_missing;           /* instead of leaving a blank or a box */
    bool skip_missing_from_sets; /* the same, for what only a character set asked for */
};

/* Adds to `table`, which has its cell and layout. `flaws` gets each character's, of enum gg_flaw.
 */
bool gg_draw_table(const struct gg_drawing *drawing, const struct gg_host *host,
                   struct gg_raster *raster, struct gg_table *table, uint8_t *flaws,
                   struct gg_error *error);
