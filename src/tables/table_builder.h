/* What making any one table takes, whether it is a job's only one or one of a vendor's driver. */
#pragma once

#include "inputs/inputs.h"
#include "tables/draw.h"
#include "tables/glyph_warnings.h"

/* A job's packed tables. Start from {0}. */
struct gg_tables {
    struct gg_table *items;
    size_t count;
    struct gg_names sources; /* the names of the fonts, images or table that they came from */
    struct gg_turn turn;     /* what was done to the upright glyphs */
    bool half_width;         /* ASCII has half cells */
};

struct gg_table_builder {
    const struct gg_job *job;
    const struct gg_host *host;
    struct gg_inputs *inputs;
    struct gg_tables *tables;
    struct gg_error *error;
    struct gg_glyph_warnings warnings;
    bool used_font, refitted; /* for any glyph so far */
};

/* The job's fonts, cell, style and turn, as a rasterizer takes them. */
struct gg_raster_settings gg_table_builder_settings(const struct gg_table_builder *builder);

/* Opens the fonts for `wanted`, and draws into `table`, which has its layout. */
bool gg_table_builder_draw(struct gg_table_builder *builder, struct gg_drawing drawing,
                           const struct gg_raster_settings *wanted, struct gg_table *table);
