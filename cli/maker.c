#include "cli/maker.h"

#include "base/alloc.h"
#include "base/bounds.h"

static void name_sources(struct maker *maker, const struct gg_raster *raster)
{
    struct gg_names *names = &maker->tables->sources;
    for (size_t i = names->count; i < maker->inputs->font_count; i++)
        gg_names_add(names, gg_raster_font(raster, i)->name);
    for (size_t i = 0; i < maker->args->count; i++)
        if (given_setting(&maker->args->given[i]) == SET_IMAGE)
            gg_names_add(names, gg_path_base(maker->args->given[i].value));
}

static void set_cell(struct gg_table *table, const struct gg_raster_settings *settings)
{
    bool turned = settings->turn.quarters % 2;
    table->width = turned ? settings->height : settings->width;
    table->height = turned ? settings->width : settings->height;
    table->ascent = settings->ascent;
    table->descent = settings->descent;
}

/* Whether a picture lacks the size that a drawn glyph would have in its place. */
static bool has_misfit(const struct drawing *drawing, const struct gg_raster_settings *settings)
{
    for (size_t i = 0; i < drawing->chars->count; i++) {
        const struct gg_char *item = &drawing->chars->items[i];
        if (!item->picture)
            continue;
        const struct gg_bitmap *dots = &drawing->pictures->items[item->picture - 1].bitmap;
        bool half = item->code < 0x80 && settings->ascii == GG_ASCII_HALF;
        if (dots->height != settings->height || dots->width != settings->width / (half ? 2 : 1))
            return true;
    }
    return false;
}

bool maker_make(struct maker *maker, struct drawing drawing,
                const struct gg_raster_settings *wanted, struct gg_table *table)
{
    struct gg_raster *raster = gg_raster_new(wanted, maker->error);
    if (!raster)
        return false;
    const struct gg_raster_settings *settings = gg_raster_settings(raster);
    name_sources(maker, raster);
    set_cell(table, settings);
    maker->tables->half_width = settings->ascii == GG_ASCII_HALF;
    drawing.pictures = &maker->inputs->pictures;
    drawing.refit = drawing.refit && has_misfit(&drawing, settings);
    drawing.progress = maker->tables->progress;

    size_t count = drawing.chars->count;
    size_t bytes = count * gg_layout_size(&table->layout, table->width, table->height);
    uint8_t *remarks = gg_alloc(count, 1);
    bool ok =
        bytes <= GG_MAX_TABLE_BYTES ||
        gg_fail(maker->error,
                "%zu glyphs of %dx%d need %zu MB, past the limit of %zu MB for a table; ask "
                "for fewer or smaller ones",
                count, table->width, table->height, bytes / GG_MB, GG_MAX_TABLE_BYTES / GG_MB);
    ok = ok && draw_table(&drawing, raster, table, remarks, maker->error);
    remarks_add(&maker->remarks, drawing.chars, remarks, settings->glyph_height);
    free(remarks);
    gg_raster_free(raster);
    return ok;
}
