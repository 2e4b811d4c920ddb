#include "tables/table_builder.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "tables/line.h"

static enum gg_ascii_width ascii_width(const struct gg_job *job)
{
    if (gg_job_has(job, GG_SET_ASCII_WIDTH))
        return job->half_width ? GG_ASCII_HALF : GG_ASCII_FULL;
    if (job->format->half_width)
        return GG_ASCII_HALF;
    return job->lookup || job->format->has_lookup ? GG_ASCII_HALF_IF_ROOMY : GG_ASCII_FULL;
}

struct gg_raster_settings gg_table_builder_settings(const struct gg_table_builder *builder)
{
    const struct gg_job *job = builder->job;
    int grey_steps = (1 << job->layout.bpp) - 1;
    return (struct gg_raster_settings){
        .fonts = builder->inputs->fonts.items,
        .font_count = builder->inputs->fonts.count,
        .width = job->size.width,
        .height = job->size.height,
        .glyph_width = job->glyph_size.width,
        .glyph_height = job->glyph_size.height,
        .ascii = ascii_width(job),
        .style = job->style,
        .turn = job->turn,
        .grey = job->layout.bpp > 1,
        .faintest = GG_LIT / 2 / grey_steps + 1,
        .proportional = job->format->proportional,
        .box_if_missing = job->missing == GG_MISSING_BOX,
        .tabular = job->tabular,
        .line_px = job->line_height_px,
    };
}

static void set_cell(struct gg_table *table, const struct gg_raster_settings *settings)
{
    bool sideways = settings->turn.quarters % 2;
    table->width = sideways ? settings->height : settings->width;
    table->height = sideways ? settings->width : settings->height;
    table->ascent = settings->ascent;
    table->descent = settings->descent;
}

/* Otherwise the fonts' baseline is not that of the table's glyphs. */
static bool has_upright_font(const struct gg_inputs *inputs,
                             const struct gg_raster_settings *settings)
{
    return !inputs->pictures.count && !settings->turn.quarters && !settings->turn.flip_v;
}

/* Whether a picture lacks the size that a drawn glyph would have in its place. */
static bool has_misfit(const struct gg_drawing *drawing, const struct gg_raster_settings *settings)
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

static bool needs_font(const struct gg_chars *chars)
{
    for (size_t i = 0; i < chars->count; i++)
        if (!chars->items[i].picture && chars->items[i].code != GG_NO_CODE)
            return true;
    return false;
}

static bool check_bytes(const struct gg_table *table, size_t count, struct gg_error *error)
{
    size_t bytes = count * gg_layout_size(&table->layout, table->width, table->height);
    if (bytes <= GG_MAX_TABLE_BYTES)
        return true;
    return gg_fail(gg_blame(error, "size"),
                   "%zu glyphs of %dx%d need %zu MB, past the limit of %zu MB for a table; ask "
                   "for fewer or smaller ones",
                   count, table->width, table->height, bytes / GG_MB, GG_MAX_TABLE_BYTES / GG_MB);
}

/* The fonts' own size is known only once they are open. */
static struct gg_raster *open_raster(const struct gg_table_builder *builder,
                                     struct gg_raster_settings wanted)
{
    struct gg_raster *raster = gg_raster_new(&wanted, builder->error);
    int most_px = builder->job->format->most_px;
    if (!raster || wanted.height || !most_px || gg_raster_settings(raster)->height <= most_px)
        return raster;
    gg_raster_free(raster);
    wanted.width = wanted.height = most_px;
    return gg_raster_new(&wanted, builder->error);
}

bool gg_table_builder_draw(struct gg_table_builder *builder, struct gg_drawing drawing,
                           const struct gg_raster_settings *wanted, struct gg_table *table)
{
    const char *blamed = builder->error->setting;
    gg_blame(builder->error, "font");
    struct gg_raster *raster = open_raster(builder, *wanted);
    if (!raster)
        return false;
    const struct gg_raster_settings *settings = gg_raster_settings(raster);
    struct gg_names *sources = &builder->tables->sources;
    while (sources->count < settings->font_count)
        gg_names_add(sources, gg_raster_font(raster, sources->count)->name);
    builder->tables->half_width = settings->ascii == GG_ASCII_HALF;
    set_cell(table, settings);
    if (builder->job->format->cells_on_baseline && has_upright_font(builder->inputs, settings))
        table->ascent = gg_raster_cell_ascent(raster);
    drawing.pictures = &builder->inputs->pictures;
    if (drawing.picture_fit == GG_PICTURE_REFIT && !has_misfit(&drawing, settings))
        drawing.picture_fit = GG_PICTURE_AS_IS;
    builder->refitted |= drawing.picture_fit == GG_PICTURE_REFIT;
    builder->used_font |= needs_font(drawing.chars);

    uint8_t *flaws = gg_alloc(drawing.chars->count, 1);
    bool ok = check_bytes(table, drawing.chars->count, builder->error) &&
              gg_draw_table(&drawing, builder->host, raster, table, flaws, builder->error);
    gg_blame(builder->error, blamed);
    if (ok)
        gg_line_apply(table, builder->job, builder->error);
    gg_glyph_warnings_add(&builder->warnings, drawing.chars, flaws, settings->glyph_height);
    free(flaws);
    gg_raster_free(raster);
    return ok;
}
