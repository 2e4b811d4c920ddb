#include "cli/tables.h"

#include "base/alloc.h"
#include "cli/settings.h"
#include "cli/vendor.h"
#include "decode/spec.h"
#include "modulo/slots.h"

/* Dropping repeats must not drop a picture that differs from its namesake. */
static bool check_namesakes(const struct inputs *inputs, struct gg_error *error)
{
    uint32_t *first = gg_alloc(GG_MAX_CODE + 1, sizeof *first);
    struct gg_chars clashes = {0};
    for (size_t i = 0; i < inputs->chars.count; i++) {
        struct gg_char item = inputs->chars.items[i];
        if (!item.picture || item.code == GG_NO_CODE)
            continue;
        first[item.code] = first[item.code] ? first[item.code] : item.picture;
        if (!gg_bitmap_equal(&inputs->pictures.items[first[item.code] - 1].bitmap,
                             &inputs->pictures.items[item.picture - 1].bitmap))
            gg_chars_add(&clashes, item);
    }
    bool ok = !clashes.count ||
              gg_fail(error,
                      "there are different pictures for %s, and this table holds one for each "
                      "character; remove the others, or keep the first with --unique",
                      gg_chars_name(&clashes).text);
    gg_chars_free(&clashes);
    free(first);
    return ok;
}

static bool arrange(const struct maker *maker, const struct gg_format *format,
                    const struct gg_document *document)
{
    const struct args *args = maker->args;
    struct gg_chars *chars = &maker->inputs->chars;
    bool keyed = format->keyed || document->lookup;
    bool given = args->values[SET_IMAGE] || args->values[SET_DECODE]; /* so repeats stay */
    if (given && (keyed || args->values[SET_ADDRESS]) && !args->values[SET_UNIQUE] &&
        !check_namesakes(maker->inputs, maker->error))
        return false;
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
    return maker_make(maker, drawing, &maker->raster, table);
}

static bool has_glyphs(const struct tables *tables)
{
    for (size_t i = 0; i < tables->count; i++)
        if (tables->items[i].count)
            return true;
    return false;
}

static bool fail_empty(const struct args *args, const struct inputs *inputs, struct gg_error *error)
{
    if (inputs->chars.count)
        return gg_fail(error, "there are no characters left to draw: all were skipped");
    for (enum setting setting = SET_TEXT_FILE; setting <= SET_FROM_SOURCE; setting++)
        if (args->values[setting])
            return gg_fail(error, "there are no characters to draw: --%s %s gives none",
                           args->rows[setting]->name, args->values[setting]);
    return gg_fail(error, "there are no characters to draw; give TEXT, --text-file, --charset, "
                          "--from-source, --image or --decode");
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
               (driver ? vendor_make_tables(&maker, driver) : make_single(&maker)) &&
               remarks_report(&maker.remarks, args->values[SET_MISSING], error));
    remarks_free(&maker.remarks);
    if (args->values[SET_DECODE])
        gg_names_add(&tables->sources, gg_path_base(args->values[SET_DECODE]));
    return ok && (has_glyphs(tables) || fail_empty(args, inputs, error));
}

void tables_free(struct tables *tables)
{
    for (size_t i = 0; i < tables->count; i++)
        gg_table_free(&tables->items[i]);
    free(tables->items);
    gg_names_free(&tables->sources);
}
