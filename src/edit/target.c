#include "edit/target.h"

#include "base/alloc.h"
#include "edit/index.h"
#include "text/unicode.h"

/* ---- Entries ---- */

static uint32_t later(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static void add_entry(struct gg_target *target, struct gg_old_entry entry)
{
    target->entries = gg_grow(target->entries, target->count, sizeof entry);
    target->entries[target->count++] = entry;
}

/* Each key starts an entry, whether or not its glyph was decoded. */
static void list_by_keys(struct gg_target *target)
{
    const struct gg_array *array = target->array;
    const struct gg_extent *glyph = target->decoded.extents;
    const struct gg_extent *end = glyph + target->decoded.pictures.count;
    for (size_t i = 0; i < array->label_count; i++) {
        const struct gg_placed_label *key = &array->labels[i];
        if (key->label.kind < GG_LABEL_KEY)
            continue;
        if (target->count)
            target->entries[target->count - 1].end = key->at;
        while (glyph < end && glyph->start < key->at)
            glyph++;
        add_entry(target, (struct gg_old_entry){key->label.code, key->at, array->count, &key->span,
                                                .is_odd = glyph == end || glyph->start != key->at});
    }
}

static void list_by_glyphs(struct gg_target *target)
{
    const struct gg_decoded *decoded = &target->decoded;
    for (size_t i = 0; i < decoded->pictures.count; i++)
        add_entry(target,
                  (struct gg_old_entry){decoded->pictures.items[i].code, decoded->extents[i].start,
                                        .end = decoded->extents[i].end});
}

/* False if one ends inside a pair of braces, so that no other can follow it there. */
static bool find_code_ends(struct gg_target *target)
{
    const struct gg_array *array = target->array;
    for (size_t i = 0, n = 0; i < target->count; i++) {
        struct gg_old_entry *entry = &target->entries[i];
        for (; n < array->record_count && array->records[n].start < entry->end; n++) {
            const struct gg_record *record = &array->records[n];
            if (record->end > entry->end)
                return false;
            entry->code_end = record->span.end;
            if (record->target)
                entry->pointee = &target->tables.arrays.items[record->target - 1];
        }
        if (!entry->pointee && entry->start < entry->end)
            entry->code_end = later(entry->code_end, array->spans[entry->end - 1].end);
        if (entry->key)
            entry->code_end = later(entry->code_end, entry->key->end);
    }
    return true;
}

static void find_label_ends(struct gg_target *target)
{
    const struct gg_array *array = target->array;
    for (size_t i = 0, n = 0; i < target->count; i++) {
        struct gg_old_entry *entry = &target->entries[i];
        for (; n < array->label_count && array->labels[n].at <= entry->end; n++)
            if (array->labels[n].trails)
                entry->label_end = array->labels[n].span.end;
    }
}

/* Keys in Big5 read as other hanzi, which only the comments beside them can show. */
static bool keys_contradict_comments(const struct gg_target *target)
{
    const struct gg_array *array = target->array;
    size_t agreeing = 0, differing = 0;
    for (size_t i = 0, n = 0; i < array->label_count; i++) {
        const struct gg_placed_label *placed = &array->labels[i];
        uint32_t code = placed->label.code;
        while (n + 1 < target->count && target->entries[n].end < placed->at + !placed->trails)
            n++;
        bool is_comment =
            placed->label.kind == GG_LABEL_COMMENT || placed->label.kind == GG_LABEL_OURS;
        if (!is_comment || code == GG_NO_CODE || code < 0x80)
            continue;
        agreeing += code == target->entries[n].code;
        differing += code != target->entries[n].code;
    }
    return differing > 0 && agreeing == 0;
}

static bool list_entries(struct gg_target *target, struct gg_error *error)
{
    const struct gg_array *array = target->array;
    bool has_column = gg_target_column(target, "_keys") != NULL;
    target->has_keys = has_column || gg_array_has_keys(array);
    if (target->has_keys && !has_column)
        list_by_keys(target);
    else
        list_by_glyphs(target);
    find_label_ends(target);
    bool has_ends = target->count && find_code_ends(target);
    if (has_ends && !target->has_keys)
        gg_index_find(target);
    return has_ends ||
           gg_fail_at(error, (struct gg_place){gg_target_file(target), array->line},
                      "the braces of this table do not end where its glyphs do, so there is no "
                      "sure place for another; add it by hand");
}

/* ---- Choosing the table ---- */

static bool has_hanzi_labels(const struct gg_array *array)
{
    enum { MOST_BYTES_OF_A_KEY = 4 };
    if (array->count <= MOST_BYTES_OF_A_KEY * array->label_count)
        return false; /* it is an index, or text */
    for (size_t i = 0; i < array->label_count; i++) {
        const struct gg_label *label = &array->labels[i].label;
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
static bool survey_array(const struct gg_table_file *tables, struct gg_array *array,
                         struct survey *survey)
{
    enum { LEAST_BYTES = 8 };
    if (array->count < LEAST_BYTES || array->language == GG_LANGUAGE_NONE)
        return false;
    struct gg_decoded decoded;
    bool ok = gg_decode_array(tables, array, &GG_SPEC_OPEN, &decoded, &(struct gg_error){0});
    const struct gg_reading *reading = ok ? &decoded.reading : decoded.candidates;
    bool sideways = reading->turn.quarters % 2;
    *survey = (struct survey){array, sideways ? reading->height : reading->width,
                              sideways ? reading->width : reading->height,
                              ok && decoded.pictures.count == 1 && !array->record_count};
    bool is_hanzi = ok ? looks_like_hanzi(&decoded) : has_hanzi_labels(array);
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
    size_t hanzi_tables, picked; /* how many */
    size_t index;                /* of the last that was picked */
    struct gg_buffer list;
};

/* Decoding changes an array, so this works on a reading of its own. */
static struct choice survey_file(const struct gg_file *file,
                                 const struct gg_target_settings *settings,
                                 const struct gg_catalog *catalog)
{
    struct choice choice = {0};
    struct gg_table_file tables;
    gg_table_file_read(&tables, file, settings->decode.encoding, &GG_SPEC_OPEN,
                       &(struct gg_error){0});
    tables.skips_odd_entries = true;
    for (size_t i = 0; i < tables.arrays.count; i++) {
        struct survey survey;
        if (!gg_array_list_is_table(&tables.arrays, i) ||
            !survey_array(&tables, &tables.arrays.items[i], &survey))
            continue;
        if (survey.is_one_glyph && tables.arrays.borrowed_numbers)
            continue; /* the table of pointers has no use for it yet */
        describe(&survey, catalog, &choice.list);
        choice.hanzi_tables++;
        if (!settings->height || has_size(survey.width, survey.height, settings)) {
            choice.picked++;
            choice.index = i;
        }
    }
    gg_table_file_free(&tables);
    return choice;
}

static size_t count_tables(const struct gg_array_list *arrays)
{
    size_t count = 0;
    for (size_t i = 0; i < arrays->count; i++)
        count += gg_array_list_is_table(arrays, i);
    return count;
}

static bool choose_array(struct gg_target *target, const struct gg_target_settings *settings,
                         struct gg_error *error)
{
    struct gg_array_list *arrays = &target->tables.arrays;
    const char *file = gg_target_file(target), *wanted = settings->decode.array;
    size_t tables = count_tables(arrays);
    struct choice choice = {0};
    if (tables > 1)
        choice = survey_file(target->tables.file, settings, error->catalog);
    target->is_only_hanzi_table = choice.hanzi_tables <= 1;
    if (wanted || !choice.hanzi_tables) {
        target->array = gg_array_list_choose(arrays, file, wanted, "update", error);
        error->usage = !target->array && tables > 1 && !wanted;
    } else if (choice.picked == 1) {
        target->array = &arrays->items[choice.index];
    } else if (settings->height && !choice.picked) {
        gg_error_set(error, true, "%s has no table of hanzi in that --size, only %s", file,
                     choice.list.data);
    } else {
        gg_error_set(error, true,
                     "%s has %zu tables of hanzi; pick one with --update %s:NAME or --size: %s",
                     file, choice.hanzi_tables, file, choice.list.data);
    }
    gg_buffer_free(&choice.list);
    return target->array != NULL;
}

/* ---- Opening it ---- */

static bool read_file(struct gg_target *target, const struct gg_file *file, const char *encoding,
                      const struct gg_spec *spec, struct gg_error *error)
{
    *target = (struct gg_target){0};
    if (!gg_table_file_read(&target->tables, file, encoding, spec, error))
        return false;
    target->tables.skips_odd_entries = true;
    const struct gg_array_list *arrays = &target->tables.arrays;
    bool is_dump = count_tables(arrays) && arrays->items->language == GG_LANGUAGE_NONE;
    if (!target->tables.is_binary && !is_dump)
        return true;
    return gg_fail(error,
                   "%s is not C, A51 or Python, so --update cannot edit it; make a new file with "
                   "--decode and -o",
                   file->name);
}

static bool check_size(const struct gg_target *target, const struct gg_target_settings *settings,
                       struct gg_error *error)
{
    const struct gg_reading *reading = &target->decoded.reading;
    if (!settings->height || has_size(reading->width, reading->height, settings) ||
        has_size(reading->height, reading->width, settings))
        return true;
    gg_error_set_at(error, (struct gg_place){gg_target_file(target), target->array->line},
                    "the glyphs of this table are %dx%d, and --size cannot change "
                    "that; leave it out, or give --glyph-size to draw smaller ones",
                    reading->width, reading->height);
    error->usage = true;
    return false;
}

bool gg_target_open(struct gg_target *target, const struct gg_file *file,
                    const struct gg_target_settings *settings, struct gg_error *error)
{
    const struct gg_spec *spec = &settings->decode.spec;
    if (!read_file(target, file, settings->decode.encoding, spec, error) ||
        !choose_array(target, settings, error))
        return false;
    if (!gg_decode_array(&target->tables, target->array, spec, &target->decoded, error))
        return false;
    /* Our table with a column of widths has half cells for ASCII, even if it holds none yet. */
    target->decoded.half_width |= gg_target_column(target, "_widths") != NULL;
    if (!check_size(target, settings, error) || !list_entries(target, error))
        return false;
    if (target->entries->key && keys_contradict_comments(target))
        return gg_fail_at(
            error, (struct gg_place){file->name, target->array->line},
            "the keys of this table are not the characters in its comments, in "
            "UTF-8 or in GBK; make the file again with the new characters, or add them by hand");
    if (target->array->condition_line && !target->entries->key)
        return gg_fail_at(error, (struct gg_place){file->name, target->array->condition_line},
                          "the positions in this table depend on this condition; change it to "
                          "#if 1 or #if 0 while you update");
    return true;
}

bool gg_target_reopen(struct gg_target *target, const struct gg_target *old,
                      const struct gg_file *file, const char *encoding, struct gg_error *error)
{
    struct gg_spec spec = {old->decoded.reading, GG_SPEC_ALL};
    if (!read_file(target, file, encoding, &spec, error))
        return false;
    /* Arrays may have been added before it, but none after it. */
    const struct gg_array_list *before = &old->tables.arrays, *after = &target->tables.arrays;
    size_t from_end = (size_t)(before->items + before->count - old->array);
    if (after->count < before->count)
        return false;
    target->array = &after->items[after->count - from_end];
    return gg_decode_array(&target->tables, target->array, &spec, &target->decoded, error) &&
           list_entries(target, error);
}

void gg_target_free(struct gg_target *target)
{
    gg_index_free(target->index);
    free(target->entries);
    gg_decoded_free(&target->decoded);
    gg_table_file_free(&target->tables);
}
