#include "edit/run.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "edit/report.h"
#include "job/presets.h"
#include "project/neighbours.h"
#include "save/depfile.h"
#include "tables/tables.h"

/* ---- The options ---- */

bool gg_update_table_takes(enum gg_setting setting)
{
    static const enum gg_setting settings[] = {
        GG_SET_TEXT,     GG_SET_TEXT_FILE,  GG_SET_CHARSET,   GG_SET_FROM_SOURCE, GG_SET_ENCODING,
        GG_SET_UNIQUE,   GG_SET_SORT,       GG_SET_SIZE,      GG_SET_FONT,        GG_SET_MISSING,
        GG_SET_OFFSET,   GG_SET_GLYPH_SIZE, GG_SET_BOLD,      GG_SET_ITALIC,      GG_SET_UNDERLINE,
        GG_SET_UPDATE,   GG_SET_OUTPUT,     GG_SET_DECODE_AS, GG_SET_DEPFILE,     GG_SET_EXCLUDE,
        GG_SET_FONT_FOR,
    };
    for (size_t i = 0; i < GG_COUNT(settings); i++)
        if (settings[i] == setting)
            return true;
    return false;
}

bool gg_update_table_check(const struct gg_job *job, struct gg_error *error)
{
    if (job->decode)
        return gg_fail_usage(error, "--%s does not go with --%s; keep one", "decode", "update");
    for (enum gg_setting setting = 0; setting < GG_SETTINGS; setting++)
        if (gg_job_has(job, setting) && !gg_update_table_takes(setting))
            return gg_fail_usage(gg_blame(error, gg_job_option(job, setting)),
                                 "--%s does not go with --update, which keeps the table's own "
                                 "form; leave it out. To say how the table is laid out, give "
                                 "--decode-as",
                                 gg_job_option(job, setting));
    if (!gg_job_has(job, GG_SET_TEXT) && !gg_job_has(job, GG_SET_TEXT_FILE) &&
        !gg_job_has(job, GG_SET_CHARSET) && !gg_job_has(job, GG_SET_FROM_SOURCE))
        return gg_fail_usage(error, "--update needs the characters to add; give TEXT, --text-file, "
                                    "--charset or --from-source");
    return true;
}

bool gg_update_table_open(struct gg_target *target, struct gg_file *file, const struct gg_job *job,
                          struct gg_inputs *inputs, struct gg_error *error)
{
    struct gg_target_settings settings = {
        {.encoding = job->encoding, .spec = job->decode_as}, job->size.width, job->size.height};
    const char *path = gg_job_files_split(&inputs->files, job->update, &settings.decode.array);
    inputs->old_table.path = path;
    return gg_job_files_load(&inputs->files, path, GG_MAX_FILE_BYTES, file, error) &&
           gg_target_open(target, file, &settings, error);
}

/* ---- The characters to add ---- */

static bool has_ascii(const struct gg_font_table *table)
{
    for (size_t i = 0; i < table->glyphs.count; i++)
        if (table->glyphs.entries[i].code > ' ' && table->glyphs.entries[i].code < 0x80)
            return true;
    return false;
}

/* Most drivers draw ASCII from a table of its own, and strings are full of it. So it is added only
 * to a table that has some, or if the user has asked for nothing else. */
static bool takes_ascii(const struct gg_font_table *table, const struct gg_job *job,
                        const struct gg_chars *chars)
{
    bool is_our_lookup = gg_font_table_column(table, "_keys") != NULL;
    if (gg_job_has(job, GG_SET_FROM_SOURCE))
        return is_our_lookup || (table->has_keys && has_ascii(table));
    bool only_ascii = true;
    for (size_t i = 0; i < chars->count; i++)
        only_ascii &= chars->items[i].code < 0x80;
    return is_our_lookup || has_ascii(table) || only_ascii;
}

/* Moves those that the table has to the report, and drops those that it does not take. */
static void keep_lacking(struct gg_chars *chars, const struct gg_job *job,
                         struct gg_update_report *report)
{
    const struct gg_font_table *table = report->table;
    size_t *places = gg_alloc(GG_MAX_CODE + 1, sizeof *places); /* counted from 1 */
    for (size_t i = table->glyphs.count; i-- > 0;) {
        uint32_t code = table->glyphs.entries[i].code;
        if (code != GG_NO_CODE)
            places[code] = places[gg_code_twin(code)] = i + 1;
    }
    bool with_ascii = takes_ascii(table, job, chars);
    gg_chars_unique(chars);
    size_t kept = 0;
    for (size_t i = 0; i < chars->count; i++) {
        struct gg_char item = chars->items[i];
        if (places[item.code])
            gg_placed_chars_add(&report->present, item.code, places[item.code] - 1);
        else if (item.code >= 0x80 || with_ascii)
            chars->items[kept++] = item;
        else if (!item.file && item.code != ' ')
            gg_chars_add(&report->left_out, item);
    }
    chars->count = kept;
    free(places);
}

/* A glyph without a label is known again by its dots, so that a second run adds nothing. */
static void drop_known_dots(struct gg_table *glyphs, struct gg_update_report *report)
{
    const struct gg_font_table *table = report->table;
    size_t kept = 0;
    for (size_t i = 0; i < glyphs->count; i++) {
        const struct gg_entry *glyph = &glyphs->entries[i];
        size_t place = table->has_keys ? SIZE_MAX : gg_update_find_dots(table, glyphs, glyph);
        if (place == SIZE_MAX)
            glyphs->entries[kept++] = *glyph;
        else
            gg_placed_chars_add(&report->present, glyph->code, place);
    }
    glyphs->count = kept;
}

/* ---- What the table can take ---- */

/* By its labels, at least the common hanzi of GB2312, from the first to the last. */
static bool has_gb2312_in_order(const struct gg_listing *glyphs)
{
    enum { COMMON_HANZI = 3755 };
    for (size_t i = 0; i + COMMON_HANZI <= glyphs->count; i++)
        if (glyphs->entries[i].code == U'啊' && glyphs->entries[i + COMMON_HANZI - 1].code == U'座')
            return true;
    return false;
}

static bool check_kind_of_table(const struct gg_font_table *table, const struct gg_chars *chars,
                                struct gg_error *error)
{
    const struct gg_decoded *decoded = &table->decoded;
    struct gg_place place = gg_array_place(table->glyphs.array);
    bool is_by_code = decoded->addressed || has_gb2312_in_order(&table->glyphs) ||
                      (decoded->implied && decoded->implied < GG_IMPLIED_HINTS);
    if (is_by_code && !table->has_keys)
        return gg_fail_at(error, place,
                          "firmware finds the glyphs of this table by their codes, so %s cannot "
                          "go at its end. Name the table of hanzi with --update FILE:NAME, or "
                          "make a new table with --decode",
                          gg_chars_name(chars, error).text);
    bool any_wide_wanted = false, any_wide_held = false;
    for (size_t i = 0; i < chars->count; i++)
        any_wide_wanted |= gg_code_is_wide(chars->items[i].code);
    for (size_t i = 0; i < table->glyphs.count; i++)
        any_wide_held |= gg_code_is_hanzi(table->glyphs.entries[i].code);
    int shorter = gg_min(decoded->reading.width, decoded->reading.height);
    int longer = gg_max(decoded->reading.width, decoded->reading.height);
    if (any_wide_wanted && !any_wide_held && (2 * shorter <= longer || shorter < 8))
        return gg_fail_at(error, place,
                          "the cells of this table are %dx%d, which is no shape for hanzi; name "
                          "the table of hanzi with --update FILE:NAME",
                          decoded->reading.width, decoded->reading.height);
    return true;
}

/* By its name, size and shape, a table may be that of a driver whose counter we know. One that is
 * past the limit already has evidently got a wider one. */
static bool check_driver_limit(const struct gg_font_table *table, size_t added,
                               struct gg_error *error)
{
    const struct gg_array *array = table->glyphs.array;
    bool has_pages = !table->has_keys && array->written.record_count >= 2 * table->glyphs.count;
    for (const struct gg_preset *preset = gg_presets; preset->name; preset++) {
        for (size_t i = 0; preset->driver && preset->driver->tables[i].name; i++) {
            const struct gg_driver_table *known = &preset->driver->tables[i];
            bool is_it = strcmp(known->name, array->name) == 0 &&
                         known->height == table->decoded.reading.height &&
                         (known->shape == GG_SHAPE_PAGES) == has_pages;
            if (is_it && table->glyphs.count <= known->max_glyphs &&
                table->glyphs.count + added > known->max_glyphs)
                return gg_fail_at(error, gg_at(table->file->name, array->line),
                                  "%s would have %zu glyphs, but its driver counts only to "
                                  "%zu; remove some that are not used, or add fewer",
                                  array->name, table->glyphs.count + added, known->max_glyphs);
        }
    }
    return true;
}

/* ---- The new file ---- */

struct run {
    const struct gg_target *target;
    const struct gg_job *job;
    const struct gg_host *host;
    struct gg_inputs *inputs;
    struct gg_error *error;
    struct gg_update_report report;
    struct gg_tables tables;   /* the new glyphs */
    struct gg_buffer contents; /* of the new file */
};

static bool add_glyphs(struct run *run, const struct gg_table *glyphs)
{
    const struct gg_target *target = run->target;
    const struct gg_inputs *inputs = run->inputs;
    if (!check_driver_limit(&target->table, glyphs->count, run->error))
        return false;
    const char *path = inputs->old_table.path;
    struct gg_neighbourhood around = {target->file.source,
                                      strcmp(path, "-") != 0 ? path : NULL,
                                      target->table.glyphs.array->name,
                                      run->job->encoding,
                                      &inputs->files.read,
                                      &inputs->files.written};
    struct gg_neighbours neighbours = {0};
    struct gg_scope scope = gg_neighbours_load(&neighbours, &around);
    struct gg_update update;
    bool ok = gg_update_add(&update, target, &scope, glyphs, run->job->encoding, &run->contents,
                            &run->report.changes, run->error);
    if (ok)
        gg_update_report_add(&run->report, &update, &inputs->sources, run->error);
    gg_update_free(&update);
    gg_neighbours_free(&neighbours);
    return ok;
}

/* With those of the inputs' characters that the table lacks. */
static bool make_contents(struct run *run)
{
    const struct gg_font_table *table = &run->target->table;
    struct gg_inputs *inputs = run->inputs;
    keep_lacking(&inputs->chars, run->job, &run->report);
    if (inputs->chars.count) {
        inputs->old_table.turn = table->decoded.reading.turn;
        if (!check_kind_of_table(table, &inputs->chars, run->error) ||
            !gg_tables_make(&run->tables, run->job, run->host, inputs, GG_UTF8, run->error))
            return false;
        drop_known_dots(run->tables.items, &run->report);
        if (run->tables.items->count)
            return add_glyphs(run, run->tables.items);
    }
    gg_buffer_append(&run->contents, table->file->file->data, table->file->file->size);
    return true;
}

/* ---- The outputs ---- */

/* What -o replaces holds no work of the user's if this job, given its characters, makes it again.
 */
static bool is_earlier_output(const struct run *run, const struct gg_file *old)
{
    static const struct gg_host silent;
    struct gg_chars *chars = &run->inputs->chars;
    struct gg_error ignored = {0};
    struct run again = {run->target, run->job, &silent,
                        run->inputs, &ignored, .report.table = run->report.table};
    struct gg_target earlier;
    chars->count = 0; /* they have been drawn */
    bool ok = gg_target_reopen(&earlier, &run->target->table, old, run->job->encoding, again.error);
    for (size_t i = 0; ok && i < earlier.table.glyphs.count; i++)
        if (earlier.table.glyphs.entries[i].code != GG_NO_CODE)
            gg_chars_add(chars, (struct gg_char){.code = earlier.table.glyphs.entries[i].code});
    ok = ok && make_contents(&again) && again.contents.size == old->size &&
         memcmp(again.contents.data, old->data, old->size) == 0;
    gg_target_free(&earlier);

    gg_tables_free(&again.tables);
    gg_buffer_free(&again.contents);
    gg_update_report_free(&again.report);
    return ok;
}

static bool make_outputs(struct run *run, struct gg_outputs *outputs)
{
    const struct gg_job *job = run->job;
    const struct gg_table_file *file = &run->target->file;
    const struct gg_names *written = &run->inputs->files.written;
    const char *path =
        job->output ? job->output : gg_names_add(&outputs->paths, run->inputs->old_table.path);
    if (!job->output && !run->report.added.count && strcmp(path, "-") != 0)
        return true;
    struct gg_replacement replacement = {true, job->format, &gg_pctolcd_c51};
    struct gg_output *output = outputs->items;
    if (!gg_outputs_add(outputs, path, job->output ? &replacement : NULL, run->error))
        return false;
    output->contents = run->contents;
    run->contents = (struct gg_buffer){0};
    if (!job->output) {
        output->old = gg_snapshot_of(file->file);
        return true;
    }
    const struct gg_format *named = gg_format_for_extension(gg_path_extension(path));
    if (named && !named->source_code)
        gg_warn(run->error, "%s is written as a copy of %s with the new entries, not as %s", path,
                file->name, named->name);
    if (output->backup.contents.size && !is_earlier_output(run, &output->old.file))
        gg_backup_plan(&output->backup, output->path, &output->contents, written);
    if (!job->depfile)
        return true;
    replacement.guards_any_text = false;
    output++;
    if (!gg_outputs_add(outputs, job->depfile, &replacement, run->error) ||
        !gg_depfile_write(job->output, run->inputs, &output->contents, run->error))
        return false;
    gg_backup_plan(&output->backup, output->path, &output->contents, written);
    return true;
}

bool gg_update_table_run(const struct gg_target *target, const struct gg_job *job,
                         const struct gg_host *host, struct gg_inputs *inputs,
                         struct gg_result *result, struct gg_error *error)
{
    struct run run = {target, job, host, inputs, .error = error, .report.table = &target->table};
    bool ok = make_contents(&run) && make_outputs(&run, &result->outputs);
    if (ok)
        gg_update_report_write(&run.report, job, &result->notes, error);
    result->tables = run.tables;
    gg_buffer_free(&run.contents);
    gg_update_report_free(&run.report);
    return ok;
}
