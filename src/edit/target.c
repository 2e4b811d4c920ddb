#include "edit/target.h"

#include "source/types.h"
#include "text/unicode.h"

/* Keys in Big5 read as other hanzi, which only the comments beside them can show. */
static bool keys_contradict_comments(const struct gg_listing *glyphs)
{
    size_t agreeing = 0, differing = 0;
    for (size_t i = 0, n = 0; i < glyphs->dots.label_count; i++) {
        const struct gg_placed_label *placed = &glyphs->dots.labels[i];
        uint32_t code = placed->label.code;
        while (n + 1 < glyphs->count && glyphs->entries[n].end < placed->at + !placed->trails)
            n++;
        bool is_comment =
            placed->label.kind == GG_LABEL_COMMENT || placed->label.kind == GG_LABEL_OURS;
        if (!is_comment || code == GG_NO_CODE || code < 0x80)
            continue;
        agreeing += code == glyphs->entries[n].code;
        differing += code != glyphs->entries[n].code;
    }
    return differing > 0 && agreeing == 0;
}

/* ---- Choosing the table ---- */

static bool has_hanzi_labels(const struct gg_body *dots)
{
    enum { MOST_BYTES_OF_A_KEY = 4 };
    if (dots->count <= MOST_BYTES_OF_A_KEY * dots->label_count)
        return false; /* it is an index, or text */
    for (size_t i = 0; i < dots->label_count; i++) {
        const struct gg_label *label = &dots->labels[i].label;
        if (label->garbled || (label->code != GG_NO_CODE && gg_code_is_wide(label->code)))
            return true;
    }
    return false;
}

static bool looks_like_hanzi(const struct gg_decoded *decoded)
{
    const struct gg_reading *reading = &decoded->reading;
    bool any_code = false;
    for (size_t i = 0; i < decoded->pictures.count; i++) {
        uint32_t code = decoded->pictures.items[i].code;
        if (code != GG_NO_CODE && gg_code_is_wide(code))
            return true;
        any_code |= code != GG_NO_CODE && code != ' ';
    }
    for (size_t i = 0; i < decoded->dots.label_count; i++) {
        const struct gg_label *label = &decoded->dots.labels[i].label;
        if (label->kind == GG_LABEL_COMMENT && label->code == GG_NO_CODE && !label->garbled)
            return false; /* it has the name of a picture */
    }
    /* An icon or two can pass for text, the more easily the smaller they are. */
    size_t least = reading->height < 12 ? 4 : 2;
    return !any_code && decoded->evidence == GG_SOME_TEXT && reading->width == reading->height &&
           decoded->pictures.count >= least;
}

/* What a look at one array of the file has shown. */
struct survey {
    const struct gg_array *array;
    int width, height; /* upright; 0 if they are not known */
    bool is_one_glyph; /* with neither a key nor braces of its own */
};

/* Whether it is a table of hanzi. One that cannot be decoded is still one if its labels say so. */
static bool survey_array(const struct gg_table_file *tables, const struct gg_array *array,
                         struct survey *survey)
{

    if (array->written.count < GG_SMALLEST_GLYPH_BYTES || array->language == GG_LANGUAGE_NONE)
        return false;
    struct gg_decoded decoded;
    bool ok = gg_decode_array(
        tables, array,
        &(struct gg_decode_settings){.spec = GG_SPEC_OPEN, .skips_odd_entries = true}, &decoded,
        &(struct gg_error){0});
    const struct gg_reading *reading = ok ? &decoded.reading : decoded.candidates;
    bool sideways = reading->turn.quarters % 2;
    *survey = (struct survey){array, sideways ? reading->height : reading->width,
                              sideways ? reading->width : reading->height,
                              ok && decoded.pictures.count == 1 && !decoded.dots.record_count};
    bool is_hanzi = ok ? looks_like_hanzi(&decoded) : has_hanzi_labels(&decoded.dots);
    gg_decoded_free(&decoded);
    return is_hanzi;
}

/* A lone number may be either side, since cells such as 16x21 and 12x16 have blank rows. */
static bool has_size(int width, int height, const struct gg_target_settings *settings)
{
    if (settings->width == settings->height)
        return settings->height == gg_min(width, height) || settings->height == height;
    return width == settings->width && height == settings->height;
}

static void describe(const struct survey *survey, const struct gg_catalog *catalog,
                     struct gg_buffer *list)
{
    enum { MAX_LIST_BYTES = 1400 };
    const struct gg_array *array = survey->array;
    if (list->size > MAX_LIST_BYTES)
        return;
    gg_list_next(list, catalog);
    if (survey->height)
        gg_buffer_printf(list, gg_translate(catalog, "%s (line %d, %dx%d)"), array->name,
                         array->line, survey->width, survey->height);
    else
        gg_buffer_printf(list, gg_translate(catalog, "%s (line %d)"), array->name, array->line);
}

struct choice {
    size_t hanzi_tables, lone_glyphs, picked; /* how many */
    const struct gg_array *array;             /* the last that was picked */
    struct gg_buffer list;
};

static struct choice survey_file(const struct gg_table_file *tables,
                                 const struct gg_target_settings *settings,
                                 const struct gg_catalog *catalog)
{
    struct choice choice = {0};
    bool has_table_of_pointers = tables->arrays.borrowed_numbers > 0;
    for (size_t i = 0; i < tables->arrays.count; i++) {
        struct survey survey;
        if (!gg_array_list_is_table(&tables->arrays, i) ||
            !survey_array(tables, &tables->arrays.items[i], &survey))
            continue;
        if (survey.is_one_glyph && has_table_of_pointers)
            continue; /* a glyph that was left out of that table is no second one */
        describe(&survey, catalog, &choice.list);
        choice.hanzi_tables++;
        choice.lone_glyphs += survey.is_one_glyph;
        if (!settings->height || has_size(survey.width, survey.height, settings)) {
            choice.picked++;
            choice.array = survey.array;
        }
    }
    return choice;
}

static size_t count_tables(const struct gg_array_list *arrays)
{
    size_t count = 0;
    for (size_t i = 0; i < arrays->count; i++)
        count += gg_array_list_is_table(arrays, i);
    return count;
}

/* NULL if it fails. */
static const struct gg_array *choose_array(struct gg_target *target,
                                           const struct gg_target_settings *settings,
                                           struct gg_error *error)
{
    enum { LEAST_LONE_GLYPHS = 3 };
    const struct gg_array_list *arrays = &target->file.arrays;
    const struct gg_array *array = NULL;
    const char *file = target->file.name, *wanted = settings->decode.array;
    size_t tables = count_tables(arrays);
    struct choice choice = {0};
    if (tables > 1)
        choice = survey_file(&target->file, settings, error->catalog);
    target->is_only_hanzi_table = choice.hanzi_tables <= 1;
    if (wanted || !choice.hanzi_tables) {
        array = gg_array_list_choose(arrays, file, wanted, "update", error);
        error->usage = !array && tables > 1 && !wanted;
    } else if (choice.picked == 1) {
        array = choice.array;
    } else if (settings->height && !choice.picked) {
        gg_error_set(error, true, "%s has no table of hanzi in that --size, only %s", file,
                     choice.list.data);
    } else {
        gg_error_set(error, true,
                     "%s has %zu tables of hanzi; pick one with --update %s:NAME or --size: %s",
                     file, choice.hanzi_tables, file, choice.list.data);
    }
    struct survey chosen = {.is_one_glyph =
                                !wanted && 2 * choice.lone_glyphs > choice.hanzi_tables};
    if (choice.lone_glyphs >= LEAST_LONE_GLYPHS && array)
        survey_array(&target->file, array, &chosen);
    if (choice.lone_glyphs >= LEAST_LONE_GLYPHS && chosen.is_one_glyph) {
        gg_error_set(error, false,
                     "each glyph in %s has an array or a label of its own, so there is no table to "
                     "add to; make another such array with --name, and paste it in",
                     file);
        array = NULL;
    }
    gg_buffer_free(&choice.list);
    return array;
}

/* ---- Opening it ---- */

static bool read_file(struct gg_target *target, const struct gg_file *file, const char *encoding,
                      const struct gg_spec *spec, struct gg_error *error)
{
    *target = (struct gg_target){0};
    if (!gg_table_file_read(&target->file, file, encoding, spec, error))
        return false;
    bool is_dump = count_tables(&target->file.arrays) && !target->file.source;
    if (!target->file.is_binary && !is_dump)
        return true;
    return gg_fail(error,
                   "%s is not C, A51 or Python, so --update cannot edit it; make a new file with "
                   "--decode and -o",
                   file->name);
}

static bool read_table(struct gg_target *target, const struct gg_array *array,
                       const struct gg_decode_settings *settings, struct gg_error *error)
{
    return gg_array_check(array, target->file.name, error) &&
           gg_font_table_read(&target->table, &target->file, array, settings, error);
}

static bool check_size(const struct gg_font_table *table, const struct gg_target_settings *settings,
                       struct gg_error *error)
{
    const struct gg_reading *reading = &table->decoded.reading;
    if (!settings->height || has_size(reading->width, reading->height, settings) ||
        has_size(reading->height, reading->width, settings))
        return true;
    gg_error_set_at(error, gg_array_place(table->glyphs.array),
                    "the glyphs of this table are %dx%d, and --size cannot change "
                    "that; leave it out, or give --glyph-size to draw smaller ones",
                    reading->width, reading->height);
    error->usage = true;
    return false;
}

bool gg_target_open(struct gg_target *target, const struct gg_file *file,
                    const struct gg_target_settings *settings, struct gg_error *error)
{
    if (!read_file(target, file, settings->decode.encoding, &settings->decode.spec, error))
        return false;
    const struct gg_array *array = choose_array(target, settings, error);
    const struct gg_font_table *table = &target->table;
    if (!array || !read_table(target, array, &settings->decode, error) ||
        !check_size(table, settings, error))
        return false;
    if (!table->has_clear_ends)
        return gg_fail_at(error, gg_array_place(array),
                          "the braces of this table do not end where its glyphs do, so there is no "
                          "sure place for another; add it by hand");
    bool holds_keys = table->glyphs.entries->key.end;
    if (holds_keys && keys_contradict_comments(&table->glyphs))
        return gg_fail_at(
            error, gg_array_place(array),
            "the keys of this table are not the characters in its comments, in "
            "UTF-8 or in GBK; make the file again with the new characters, or add them by hand");
    int condition_line = table->index.array && !array->condition_line
                             ? table->index.array->condition_line
                             : array->condition_line;
    if (condition_line && !holds_keys)
        return gg_fail_at(error, gg_at(file->name, condition_line),
                          "the positions in this table depend on this condition; change it to "
                          "#if 1 or #if 0 while you update");
    return true;
}

bool gg_target_reopen(struct gg_target *target, const struct gg_font_table *old,
                      const struct gg_file *file, const char *encoding, struct gg_error *error)
{
    struct gg_decode_settings settings = {.spec = {old->decoded.reading, GG_SPEC_ALL}};
    if (!read_file(target, file, encoding, &settings.spec, error))
        return false;
    /* Arrays may have been added before it, but none after it. */
    const struct gg_array_list *before = &old->file->arrays, *after = &target->file.arrays;
    size_t from_end = (size_t)(before->items + before->count - old->glyphs.array);
    return after->count >= before->count &&
           read_table(target, &after->items[after->count - from_end], &settings, error) &&
           target->table.has_clear_ends;
}

void gg_target_free(struct gg_target *target)
{
    gg_font_table_free(&target->table);
    gg_table_file_free(&target->file);
}

/* ---- Its struct ---- */

/* Whether a short member comes before the dots, or one that holds text comes after them. */
static bool has_key_member(const struct gg_scope *scope, const struct gg_symbol *record,
                           size_t numbers)
{
    enum { LONGEST_KEY = 8 };
    size_t slots = 0;
    bool has_key = false;
    for (const struct gg_symbol *member = record->children; member; member = member->sibling) {
        size_t size = gg_dimensions_size(scope, member, member->dimensions);
        bool may_be_text = member->dimensions || member->is_pointer;
        has_key |= size && size <= LONGEST_KEY && size < numbers &&
                   (member == record->children || may_be_text);
        slots += size;
    }
    return has_key && slots > numbers;
}

bool gg_target_check_struct(const struct gg_font_table *table, const struct gg_scope *scope,
                            struct gg_error *error)
{
    const struct gg_listing *glyphs = &table->glyphs;
    const struct gg_array *array = glyphs->array;
    if (array->language != GG_LANGUAGE_C || glyphs->entries->pointee)
        return true;
    struct gg_type type = gg_type_of(scope, array->symbol);
    if (!glyphs->entries->key.end && type.members_of &&
        has_key_member(scope, type.members_of, array->written.count / glyphs->count))
        return gg_fail_at(error, gg_array_place(array),
                          "the struct of this table has a key, but its entries have none, so the "
                          "driver finds nothing in it; put each character before its dots, and "
                          "run the command again");
    /* Without braces, an entry that is too long or short shifts all that come after it. */
    bool is_unbraced_struct = !array->written.record_count && !type.bits && !type.least_bits;
    for (const struct gg_table_entry *entry = glyphs->entries;
         is_unbraced_struct && entry < glyphs->entries + glyphs->count; entry++)
        if (entry->is_odd && entry->code != GG_NO_CODE)
            return gg_fail_at(
                error, gg_at(table->file->name, gg_array_line_at(array, entry->key.start)),
                "%zu numbers follow this key, which is not one glyph's, so the driver "
                "cannot find what comes after them; mend that, and run the command again",
                entry->end - entry->start);
    return true;
}
