#include "tables/tables.h"

#include "base/alloc.h"
#include "job/no_effect.h"
#include "tables/sign.h"
#include "tables/vendor.h"

/* ---- Putting the characters in order ---- */

/* Dropping repeats must not drop a picture that differs from another of the same character. */
static bool check_repeated_pictures(const struct gg_inputs *inputs, struct gg_error *error)
{
    uint32_t *first_picture = gg_alloc(GG_MAX_CODE + 1, sizeof *first_picture);
    struct gg_chars clashes = {0};
    for (size_t i = 0; i < inputs->chars.count; i++) {
        struct gg_char item = inputs->chars.items[i];
        if (!item.picture || item.code == GG_NO_CODE)
            continue;
        if (!first_picture[item.code])
            first_picture[item.code] = item.picture;
        if (!gg_bitmap_equal(&inputs->pictures.items[first_picture[item.code] - 1].bitmap,
                             &inputs->pictures.items[item.picture - 1].bitmap))
            gg_chars_add(&clashes, item);
    }
    bool ok = !clashes.count ||
              gg_fail(error,
                      "there are different pictures for %s, and this table holds one for each "
                      "character; remove the others, or keep the first with --unique",
                      gg_chars_name(&clashes, error).text);
    gg_chars_free(&clashes);
    free(first_picture);
    return ok;
}

static bool drop_repeats(const struct gg_job *job, struct gg_inputs *inputs, struct gg_error *error)
{
    bool has_pictures = inputs->pictures.count > 0, keyed = gg_job_is_sorted_by_key(job);
    if (has_pictures && !job->unique && (keyed || gg_job_has(job, GG_SET_ADDRESS)) &&
        !check_repeated_pictures(inputs, error))
        return false;
    /* Frames and decoded glyphs are found by position, so their repeats are kept. */
    bool is_set = gg_job_has(job, GG_SET_CHARSET) || gg_job_has(job, GG_SET_FROM_SOURCE);
    if (keyed || job->unique || (is_set && !has_pictures))
        gg_chars_unique(&inputs->chars);
    return true;
}

static bool put_in_order(const struct gg_job *job, struct gg_chars *chars, enum gg_encoding keys,
                         struct gg_error *error)
{
    if (gg_job_is_sorted_by_key(job)) {
        enum gg_order order = job->lookup && keys == GG_GBK ? GG_ORDER_GBK : GG_ORDER_UNICODE;
        bool by_code_page = job->lookup && keys == GG_OTHER_ENCODING;
        if (gg_job_user_set(job, GG_SET_SORT) && (by_code_page || job->sort != order))
            return gg_fail_usage(gg_blame(error, "sort"),
                                 "this table is sorted by its keys; leave out --sort");
        gg_chars_sort_by(chars,
                         job->lookup && keys != GG_UTF8 ? gg_job_keys_name(job, keys) : NULL);
    } else if (gg_job_has(job, GG_SET_SORT)) {
        gg_chars_sort(chars, job->sort);
    }
    return !gg_job_has(job, GG_SET_ADDRESS) || gg_slots_arrange(chars, job->address, error);
}

/* ---- A single table ---- */

/* Images have been fitted already, so the cell is the largest of them. */
static void size_for_images(const struct gg_pictures *pictures, struct gg_raster_settings *settings)
{
    settings->glyph_width = settings->glyph_height = 0;
    for (size_t i = 0; i < pictures->count; i++) {
        settings->width = gg_max(settings->width, pictures->items[i].bitmap.width);
        settings->height = gg_max(settings->height, pictures->items[i].bitmap.height);
    }
}

/* A sign has been drawn and moved already, and is as large as it came out. */
static void settle_for_sign(struct gg_raster_settings *settings)
{
    settings->font_count = 0;
    settings->width = settings->height = 0;
    settings->turn.offset_x = settings->turn.offset_y = 0;
}

/* Unless some were skipped, each character has become an entry. */
static void keep_delays(const struct gg_inputs *inputs, struct gg_table *table)
{
    const struct gg_chars *chars = &inputs->chars;
    for (size_t i = 0; chars->count == table->count && i < chars->count; i++) {
        uint32_t number = chars->items[i].picture;
        if (!number || !inputs->pictures.items[number - 1].is_frame)
            continue;
        if (!table->delays_ms)
            table->delays_ms = gg_alloc(table->count, sizeof *table->delays_ms);
        table->delays_ms[i] = inputs->pictures.items[number - 1].delay_ms;
    }
}

/* The cells of a decoded ASCII table become half cells, unless an option says otherwise. */
static void widen_for_hanzi(const struct gg_job *job, struct gg_raster_settings *settings)
{
    if (job->origins[GG_SET_SIZE] == GG_FROM_TABLE)
        settings->width = settings->height;
    if (job->origins[GG_SET_ASCII_WIDTH] == GG_FROM_TABLE)
        settings->ascii = GG_ASCII_HALF;
}

static bool overrides_table(const struct gg_job *job, enum gg_setting setting)
{
    return job->decode && gg_job_has(job, setting) && job->origins[setting] != GG_FROM_TABLE;
}

static enum gg_picture_fit picture_fit(const struct gg_job *job)
{
    bool has_new_cell =
        overrides_table(job, GG_SET_SIZE) || overrides_table(job, GG_SET_ASCII_WIDTH);
    if (has_new_cell && !gg_job_has_images(job))
        return GG_PICTURE_REFIT;
    /* Firmware finds a slot by multiplying, so all must have one size. */
    return gg_job_has(job, GG_SET_ADDRESS) ? GG_PICTURE_CENTRED : GG_PICTURE_AS_IS;
}

static bool make_single(struct gg_table_builder *builder)
{
    const struct gg_job *job = builder->job;
    const struct gg_inputs *inputs = builder->inputs;
    if (job->join && !gg_sign_join(builder))
        return false;
    if (job->join && !inputs->pictures.count)
        return true;
    struct gg_raster_settings settings = gg_table_builder_settings(builder);
    settings.turn = gg_turn_join(&inputs->old_table.turn, &job->turn);
    builder->tables->turn = settings.turn;
    if (job->join)
        settle_for_sign(&settings);
    if (job->join || gg_job_has_images(job))
        size_for_images(&inputs->pictures, &settings);
    if (inputs->old_table.gains_hanzi)
        widen_for_hanzi(job, &settings);
    struct gg_drawing drawing = {
        &inputs->chars,
        .picture_fit = picture_fit(job),
        .skip_missing = job->missing == GG_MISSING_SKIP && !gg_job_has(job, GG_SET_ADDRESS),
        .skip_missing_from_sets = gg_job_skips_missing_from_sets(job),
    };
    struct gg_table *table = builder->tables->items;
    table->layout = gg_job_layout(job);
    if (!gg_table_builder_draw(builder, drawing, &settings, table))
        return false;
    if (inputs->pictures.count)
        keep_delays(inputs, table);
    return true;
}

/* ---- All of them ---- */

static bool refuse_no_characters(const struct gg_job *job, struct gg_error *error)
{
    for (size_t i = 0; i < job->input_count; i++) {
        const struct gg_input *input = &job->inputs[i];
        if (input->setting != GG_SET_TEXT && !gg_input_is_font(input))
            return gg_fail(gg_blame(error, gg_job_option(job, input->setting)),
                           "there are no characters to draw: --%s %s gives none",
                           gg_job_option(job, input->setting), input->value);
    }
    return gg_fail(error, "there are no characters to draw; give TEXT, --text-file, --charset, "
                          "--from-source, --image or --decode");
}

static bool check_any_glyph(const struct gg_table_builder *builder)
{
    for (size_t i = 0; i < builder->tables->count; i++)
        if (builder->tables->items[i].count)
            return true;
    if (builder->job->update) /* which then has nothing to add */
        return true;
    /* An LVGL font without glyphs is still a font: it passes everything to its fallback. */
    if (gg_job_skips_missing_from_sets(builder->job) && builder->warnings.missing_from_sets.count)
        return true;
    if (!builder->inputs->chars.count)
        return refuse_no_characters(builder->job, builder->error);
    return gg_fail(builder->error, "there are no characters left to draw: all were skipped");
}

static void name_picture_sources(const struct gg_job *job, struct gg_names *sources)
{
    for (size_t i = 0; i < job->input_count; i++)
        if (job->inputs[i].setting == GG_SET_IMAGE)
            gg_names_add(sources, gg_path_base(job->inputs[i].value));
    if (job->decode)
        gg_names_add(sources, gg_path_base(job->decode));
}

bool gg_tables_make(struct gg_tables *tables, const struct gg_job *job, const struct gg_host *host,
                    struct gg_inputs *inputs, enum gg_encoding keys, struct gg_error *error)
{
    const struct gg_driver *driver = gg_job_driver(job);
    if (!inputs->chars.count && !driver) {
        gg_warn_of_icons_left_out(&inputs->sources.icons, &(struct gg_table){0}, job, error);
        return refuse_no_characters(job, error);
    }
    if (!drop_repeats(job, inputs, error) || !put_in_order(job, &inputs->chars, keys, error))
        return false;

    tables->count = driver ? gg_driver_table_count(driver) : 1;
    tables->items = gg_alloc(tables->count, sizeof *tables->items);
    struct gg_table_builder builder = {job, host, inputs, tables, .error = error};
    bool ok = driver ? gg_vendor_make_tables(&builder) : make_single(&builder);
    if (ok)
        gg_warn_of_icons_left_out(&inputs->sources.icons, tables->items, job, error);
    ok = ok && gg_glyph_warnings_report(&builder.warnings, job, error) && check_any_glyph(&builder);
    if (ok && job->decode && !job->decodes_colour && !builder.used_font)
        gg_warn_of_nothing_drawn(job, builder.refitted, error);
    gg_glyph_warnings_free(&builder.warnings);
    name_picture_sources(job, &tables->sources);
    return ok;
}

void gg_tables_free(struct gg_tables *tables)
{
    for (size_t i = 0; i < tables->count; i++)
        gg_table_free(&tables->items[i]);
    free(tables->items);
    gg_names_free(&tables->sources);
}
