#include "tables/vendor.h"

#include "job/presets.h"
#include "text/charset.h"

/* Whether --size picks the table. Without --size, all the usual ones are picked. */
static bool is_picked(const struct gg_job *job, const struct gg_driver_table *spec)
{
    if (!gg_job_user_set(job, GG_SET_SIZE))
        return !spec->on_request;
    for (size_t i = 0; i < job->heights.count; i++)
        if (job->heights.items[i] == spec->height)
            return true;
    return false;
}

static bool holds(const struct gg_job *job, const struct gg_driver_table *spec, uint32_t code)
{
    if (!is_picked(job, spec))
        return false;
    return spec->content == GG_HOLDS_BOTH || (code < 0x80) == (spec->content == GG_HOLDS_ASCII);
}

/* A decoded glyph goes into the tables of its own height. In the others a font draws its character,
 * if it has one. */
static bool uses_picture(const struct gg_inputs *inputs, const struct gg_char *item,
                         const struct gg_driver_table *spec)
{
    int height = inputs->pictures.items[item->picture - 1].bitmap.height;
    return item->code == GG_NO_CODE || height == spec->height || height == spec->line_px;
}

static bool check_all_held(const struct gg_table_builder *builder)
{
    const struct gg_job *job = builder->job;
    const struct gg_chars *chars = &builder->inputs->chars;
    struct gg_chars homeless = {0};
    for (size_t i = 0; i < chars->count; i++) {
        bool held = false;
        for (const struct gg_driver_table *spec = gg_job_driver(job)->tables; spec->name; spec++)
            held |= holds(job, spec, chars->items[i].code);
        if (!held)
            gg_chars_add(&homeless, chars->items[i]);
    }
    bool ok = !homeless.count ||
              gg_fail(gg_blame(builder->error, "preset"),
                      "these tables of the preset %s hold only ASCII, not %s. Add a height that "
                      "has Chinese to --size (see --list-presets); if there is none, the driver "
                      "reads it from a font file, such as -p hzk or -p alientek-gbk",
                      job->preset->name, gg_chars_name(&homeless, builder->error).text);
    gg_chars_free(&homeless);
    return ok;
}

static void warn_of_unused_pictures(const struct gg_table_builder *builder)
{
    const struct gg_job *job = builder->job;
    const struct gg_chars *chars = &builder->inputs->chars;
    struct gg_chars redrawn = {0};
    for (size_t i = 0; i < chars->count; i++) {
        const struct gg_char *item = &chars->items[i];
        if (!item->picture)
            continue;
        bool used = false;
        for (const struct gg_driver_table *spec = gg_job_driver(job)->tables; spec->name; spec++)
            used |= holds(job, spec, item->code) && uses_picture(builder->inputs, item, spec);
        if (!used)
            gg_chars_add(&redrawn, *item);
    }
    if (redrawn.count)
        gg_warn(GG_ABOUT(builder->error, "preset"),
                "no table of this preset has the height of the decoded glyphs, so a font draws "
                "these anew: %s",
                gg_chars_name(&redrawn, builder->error).text);
    gg_chars_free(&redrawn);
}

static struct gg_chars characters_for(const struct gg_table_builder *builder,
                                      const struct gg_driver_table *spec)
{
    const struct gg_inputs *inputs = builder->inputs;
    struct gg_chars chars = {0};
    if (!is_picked(builder->job, spec))
        return chars;
    for (size_t i = 0; i < inputs->chars.count; i++) {
        struct gg_char item = inputs->chars.items[i];
        if (item.picture && !uses_picture(inputs, &item, spec))
            item.picture = 0;
        if (holds(builder->job, spec, item.code) && item.code >= ' ' && item.code != 0x7F)
            gg_chars_add(&chars, item);
    }
    if (spec->content == GG_HOLDS_ASCII) {
        gg_charset_add(&chars, "ascii", builder->error);
        gg_chars_sort(&chars, GG_ORDER_UNICODE);
    }
    if (spec->content == GG_HOLDS_ASCII || gg_driver_is_keyed(spec))
        gg_chars_unique(&chars);
    return chars;
}

/* A table of key strings ends with the box that the driver draws for an unknown character. Any
 * other table that has no glyphs gets a blank one, so that the driver links. */
static void add_filler(const struct gg_driver *driver, const struct gg_driver_table *spec,
                       struct gg_table *table)
{
    struct gg_bitmap cell;
    if (spec->shape == GG_SHAPE_KEY_STRINGS)
        cell = gg_bitmap_box(table->width, table->height);
    else if (!table->count && !driver->separate)
        cell = gg_bitmap_new(table->width, table->height);
    else
        return;
    gg_table_set_filler(table, &cell);
    gg_bitmap_free(&cell);
}

static bool make_table(struct gg_table_builder *builder, const struct gg_driver_table *spec,
                       struct gg_table *table)
{
    const struct gg_job *job = builder->job;
    table->layout = gg_job_layout(job);
    if (!gg_job_user_set(job, GG_SET_SCAN))
        table->layout.scan = spec->scan;
    if (!gg_job_user_set(job, GG_SET_BIT_ORDER))
        table->layout.lsb = spec->lsb;

    struct gg_raster_settings settings = gg_table_builder_settings(builder);
    settings.width = settings.glyph_width = spec->width;
    settings.glyph_height = spec->height;
    settings.height = spec->line_px ? spec->line_px : spec->height;
    settings.ascii = spec->content == GG_HOLDS_BOTH ? GG_ASCII_LEFT : GG_ASCII_FULL;
    struct gg_chars chars = characters_for(builder, spec);
    struct gg_drawing drawing = {
        &chars,
        .picture_fit = GG_PICTURE_REFIT,
        .skip_missing = job->missing == GG_MISSING_SKIP && spec->content != GG_HOLDS_ASCII,
    };
    bool ok = gg_table_builder_draw(builder, drawing, &settings, table);
    if (ok)
        add_filler(gg_job_driver(job), spec, table);
    gg_chars_free(&chars);
    return ok;
}

bool gg_vendor_make_tables(struct gg_table_builder *builder)
{
    const struct gg_driver *driver = gg_job_driver(builder->job);
    if (!check_all_held(builder))
        return false;
    warn_of_unused_pictures(builder);
    for (size_t i = 0; driver->tables[i].name; i++)
        if (!make_table(builder, &driver->tables[i], &builder->tables->items[i]))
            return false;
    return true;
}
