#include "cli/vendor.h"

#include <stdlib.h>

#include "text/charset.h"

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
                      "these tables of the preset %s hold only ASCII, not %s. Add a height that "
                      "has Chinese to --size (see --list-presets); if there is none, the driver "
                      "reads it from a font file, such as -p hzk or -p alientek-gbk",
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

bool vendor_make_tables(struct maker *maker, const struct gg_driver *driver)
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
        ok = maker_make(maker, drawing, &settings, table);
        gg_chars_free(&chars);
    }
    return ok;
}
