#include "cli/tables.h"

#include "alloc.h"
#include "bounds.h"
#include "cli/draw.h"
#include "cli/remarks.h"
#include "cli/settings.h"
#include "decode/spec.h"
#include "formats/driver.h"
#include "modulo/slots.h"
#include "text/charset.h"

struct maker {
    struct tables *tables;
    const struct args *args;
    struct inputs *inputs;
    struct gg_raster_settings raster;
    struct gg_layout layout;
    struct remarks remarks;
    struct gg_error *error;
};

/* ---- Any table ---- */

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

static bool make_table(struct maker *maker, struct drawing drawing,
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
    drawing.progress = !maker->args->values[SET_QUIET];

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

/* ---- A table of its own ---- */

static bool arrange(const struct maker *maker, const struct gg_format *format,
                    const struct gg_document *document)
{
    const struct args *args = maker->args;
    struct gg_chars *chars = &maker->inputs->chars;
    bool keyed = format->keyed || document->lookup;
    bool given = args->values[SET_IMAGE] || args->values[SET_DECODE]; /* so repeats stay */
    if (keyed || args->values[SET_UNIQUE] ||
        (!given && (args->values[SET_CHARSET] || args->values[SET_FROM_SOURCE])))
        gg_chars_unique(chars);

    int order = args_choice(args, SET_SORT, -1);
    int key_order = document->lookup && document->keys == GG_GBK ? GG_ORDER_GBK : GG_ORDER_UNICODE;
    if (keyed && args->typed[SET_SORT] && order != key_order)
        return gg_fail_usage(maker->error, "this table is sorted by its keys; leave out --sort %s",
                             args->values[SET_SORT]);
    if (keyed || order >= 0)
        gg_chars_sort(chars, (enum gg_order)(keyed ? key_order : order));
    int address = args_choice(args, SET_ADDRESS, -1);
    return address < 0 || gg_slots_arrange(chars, (enum gg_address)address, maker->error);
}

/* Images have been fitted already, so the cell is the largest of them. */
static void size_for_images(const struct gg_pictures *pictures, struct gg_raster_settings *settings)
{
    settings->glyph_width = settings->glyph_height = 0;
    for (size_t i = 0; i < pictures->count; i++) {
        settings->width = gg_max(settings->width, pictures->items[i].bitmap.width);
        settings->height = gg_max(settings->height, pictures->items[i].bitmap.height);
    }
}

static bool make_single(struct maker *maker)
{
    const struct args *args = maker->args;
    struct gg_table *table = maker->tables->items;
    struct drawing drawing = {
        &maker->inputs->chars,
        .refit = maker->inputs->resized,
        .skip_missing = args_is(args, SET_MISSING, "skip") && !args->values[SET_ADDRESS],
    };
    if (args->values[SET_IMAGE])
        size_for_images(&maker->inputs->pictures, &maker->raster);
    maker->raster.turn = gg_turn_join(&maker->inputs->turn, &maker->raster.turn);
    table->layout = maker->layout;
    return make_table(maker, drawing, &maker->raster, table);
}

/* ---- A driver's tables ---- */

/* --size picks heights: "12,16". */
static bool pick_tables(const struct maker *maker, const struct gg_driver *driver, bool *picked)
{
    const char *list = maker->args->typed[SET_SIZE] ? maker->args->values[SET_SIZE] : NULL;
    struct gg_buffer heights = {0};
    for (size_t i = 0; driver->tables[i].name; i++) {
        char height[12];
        snprintf(height, sizeof height, "%d", driver->tables[i].height);
        if (gg_word_index(gg_buffer_text(&heights), height) < 0)
            gg_buffer_printf(&heights, "%s%s", i ? " " : "", height);
        picked[i] = !list && !driver->tables[i].on_request;
    }
    bool ok = true;
    for (const char *at = list; ok && at;) {
        char *end;
        long height = strtol(at, &end, 10);
        bool found = false;
        for (size_t i = 0; driver->tables[i].name; i++)
            if (driver->tables[i].height == height)
                found = picked[i] = true;
        ok = (found && (!*end || *end == ',')) ||
             gg_fail_usage(maker->error,
                           "--size cannot be '%s' with this preset; pick heights from %s, "
                           "with commas between them",
                           list, gg_buffer_text(&heights));
        at = *end ? end + 1 : NULL;
    }
    gg_buffer_free(&heights);
    return ok;
}

static bool holds(const struct gg_driver_table *spec, uint32_t code)
{
    return spec->content == GG_HOLDS_BOTH || (code < 0x80) == (spec->content == GG_HOLDS_ASCII);
}

/* A given picture serves the tables of its own height. In the others, a font draws its character.
 */
static bool serves(const struct inputs *inputs, const struct gg_char *item,
                   const struct gg_driver_table *spec)
{
    int height = inputs->pictures.items[item->picture - 1].bitmap.height;
    return item->code == GG_NO_CODE || height == spec->height || height == spec->line_px;
}

static struct gg_chars characters_for(const struct maker *maker, const struct gg_driver_table *spec)
{
    const struct inputs *inputs = maker->inputs;
    struct gg_chars chars = {0};
    for (size_t i = 0; i < inputs->chars.count; i++) {
        struct gg_char item = inputs->chars.items[i];
        if (item.picture && !serves(inputs, &item, spec))
            item.picture = 0;
        if (holds(spec, item.code) && item.code >= ' ' && item.code != 0x7F)
            gg_chars_add(&chars, item);
    }
    if (spec->content == GG_HOLDS_ASCII) {
        gg_charset_add(&chars, "ascii", maker->error);
        gg_chars_sort(&chars, GG_ORDER_UNICODE);
    }
    if (spec->content == GG_HOLDS_ASCII || gg_driver_is_keyed(spec))
        gg_chars_unique(&chars);
    return chars;
}

static bool check_all_held(const struct maker *maker, const struct gg_driver *driver,
                           const bool *picked)
{
    const struct gg_chars *chars = &maker->inputs->chars;
    struct gg_chars homeless = {0};
    for (size_t n = 0; n < chars->count; n++) {
        bool held = false;
        for (size_t i = 0; driver->tables[i].name; i++)
            held |= picked[i] && holds(&driver->tables[i], chars->items[n].code);
        if (!held)
            gg_chars_add(&homeless, chars->items[n]);
    }
    bool ok = !homeless.count ||
              gg_fail(maker->error,
                      "these tables of the preset %s hold only ASCII, not %s. Drivers of that kind "
                      "read Chinese from a font file: see the presets hzk and alientek-gbk",
                      maker->args->values[SET_PRESET], gg_chars_name(&homeless).text);
    gg_chars_free(&homeless);
    return ok;
}

static void warn_of_unused_pictures(const struct maker *maker, const struct gg_driver *driver,
                                    const bool *picked)
{
    const struct gg_chars *chars = &maker->inputs->chars;
    struct gg_chars redrawn = {0};
    for (const struct gg_char *item = chars->items; item != chars->items + chars->count; item++) {
        bool used = !item->picture;
        for (size_t i = 0; !used && driver->tables[i].name; i++)
            used = picked[i] && holds(&driver->tables[i], item->code) &&
                   serves(maker->inputs, item, &driver->tables[i]);
        if (!used)
            gg_chars_add(&redrawn, *item);
    }
    if (redrawn.count)
        gg_warn(maker->error,
                "no table of this preset has the height of the decoded glyphs, so a font draws "
                "these anew: %s",
                gg_chars_name(&redrawn).text);
    gg_chars_free(&redrawn);
}

static bool make_for_driver(struct maker *maker, const struct gg_driver *driver)
{
    const struct args *args = maker->args;
    bool picked[GG_COUNT(driver->tables)] = {0};
    bool ok = pick_tables(maker, driver, picked) && check_all_held(maker, driver, picked);
    if (ok && maker->inputs->pictures.count)
        warn_of_unused_pictures(maker, driver, picked);
    for (size_t i = 0; ok && driver->tables[i].name; i++) {
        const struct gg_driver_table *spec = &driver->tables[i];
        struct gg_table *table = &maker->tables->items[i];
        table->layout = maker->layout;
        table->layout.scan = args->typed[SET_SCAN] ? maker->layout.scan : spec->scan;
        table->layout.lsb = args->typed[SET_BITS] ? maker->layout.lsb : spec->lsb;

        struct gg_raster_settings settings = maker->raster;
        settings.width = settings.glyph_width = spec->width;
        settings.glyph_height = spec->height;
        settings.height = spec->line_px ? spec->line_px : spec->height;
        settings.ascii = spec->content == GG_HOLDS_BOTH ? GG_ASCII_LEFT : GG_ASCII_FULL;
        struct gg_chars chars = picked[i] ? characters_for(maker, spec) : (struct gg_chars){0};
        struct drawing drawing = {
            &chars,
            .refit = true,
            .skip_missing = args_is(args, SET_MISSING, "skip") && spec->content != GG_HOLDS_ASCII,
        };
        ok = make_table(maker, drawing, &settings, table);
        gg_chars_free(&chars);
    }
    return ok;
}

/* ---- All of them ---- */

static bool has_glyphs(const struct tables *tables)
{
    for (size_t i = 0; i < tables->count; i++)
        if (tables->items[i].count)
            return true;
    return false;
}

bool tables_make(struct tables *tables, const struct args *args, struct inputs *inputs,
                 const struct gg_format *format, const struct gg_document *document,
                 struct gg_error *error)
{
    const struct gg_driver *driver = document->driver;
    for (tables->count = 1; driver && driver->tables[tables->count].name;)
        tables->count++;
    tables->items = gg_alloc(tables->count, sizeof *tables->items);
    struct maker maker = {tables, args, inputs, .layout = settings_layout(args, format),
                          .error = error};
    if (!settings_raster(args, format, driver, &maker.raster, error))
        return false;
    maker.raster.fonts = inputs->fonts;
    maker.raster.font_count = inputs->font_count;

    bool ok = !(inputs->chars.count || driver) ||
              (arrange(&maker, format, document) &&
               (driver ? make_for_driver(&maker, driver) : make_single(&maker)) &&
               remarks_report(&maker.remarks, args->values[SET_MISSING], error));
    remarks_free(&maker.remarks);
    if (args->values[SET_DECODE])
        gg_names_add(&tables->sources, gg_path_base(args->values[SET_DECODE]));
    return ok && (has_glyphs(tables) ||
                  gg_fail(error, "there are no characters to draw; give TEXT, --text-file, "
                                 "--charset, --from-source, --image or --decode"));
}

void tables_free(struct tables *tables)
{
    for (size_t i = 0; i < tables->count; i++)
        gg_table_free(&tables->items[i]);
    free(tables->items);
    gg_names_free(&tables->sources);
}
