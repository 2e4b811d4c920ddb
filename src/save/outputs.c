#include "save/outputs.h"

#include "formats/shared/identifiers.h"
#include "formats/shared/keys.h"
#include "save/depfile.h"
#include "text/stamp.h"

bool gg_outputs_check_paths(const struct gg_inputs *inputs, struct gg_error *error)
{
    for (size_t i = 0; i < inputs->files.written.count; i++) {
        const char *output = inputs->files.written.items[i];
        for (size_t n = 0; n < inputs->files.read.count; n++)
            if (gg_os_same_file(output, inputs->files.read.items[n]))
                return gg_fail_usage(error,
                                     "writing %s would overwrite the input %s; choose another name",
                                     output, inputs->files.read.items[n]);
        if (gg_os_is_standard_input(output))
            return gg_fail_usage(
                error, "writing %s would overwrite standard input; choose another name", output);
        for (size_t n = 0; n < i; n++)
            if (gg_os_same_file(output, inputs->files.written.items[n]))
                return gg_fail_usage(
                    error, "two outputs would both be written to %s; give each its own file",
                    output);
    }
    return true;
}

/* ---- What the format writes from ---- */

static enum gg_encoding comment_encoding(const struct gg_job *job, enum gg_encoding keys)
{
    if (gg_job_has(job, GG_SET_OUTPUT_ENCODING))
        return job->output_encoding;
    if (!gg_job_writes_keys(job))
        return GG_UTF8;
    return keys == GG_OTHER_ENCODING ? GG_ASCII : keys;
}

/* The caller frees its `gbk` and `code_page`. */
static struct gg_document make_document(const struct gg_output_sources *from, const char *name)
{
    const struct gg_job *job = from->job;
    static const struct gg_names no_command = {0};
    struct gg_document document = {
        .table = from->tables->items,
        .driver = gg_job_driver(job),
        .pctolcd = from->pctolcd,
        .format = job->format,
        .turn = from->tables->turn,
        .name = name,
        .fonts = &from->tables->sources,
        .command = job->command ? job->command : &no_command,
        .dialect = job->dialect,
        .external = gg_job_is_c_unit(job),
        .lookup = job->lookup,
        .addressed = gg_job_has(job, GG_SET_ADDRESS) || from->inputs->old_table.in_slots,
        .half_width = from->tables->half_width,
        .per_line = job->per_line,
        .decimal = job->decimal,
        .compress = job->compress,
        .fallback = job->fallback,
        .has_keys = gg_job_writes_keys(job),
        .keys = from->keys,
        .keys_name = gg_job_keys_name(job, from->keys),
        .comments = comment_encoding(job, from->keys),
    };
    for (size_t i = 0; job->decode && i < document.table->count; i++)
        document.turn_is_unknown |= document.table->entries[i].code == GG_NO_CODE;
    if (document.keys == GG_GBK || document.comments == GG_GBK)
        document.gbk = gg_codec_known("GBK");
    if (document.keys == GG_OTHER_ENCODING)
        document.code_page = gg_codec_known(document.keys_name);
    return document;
}

/* ---- Each file ---- */

bool gg_outputs_add(struct gg_outputs *outputs, const char *path,
                    const struct gg_replacement *replacement, struct gg_error *error)
{
    struct gg_output *output = &outputs->items[outputs->count++];
    output->path = strcmp(path, "-") != 0 ? path : NULL;
    if (!replacement)
        return true;
    output->old = gg_snapshot_take(output->path);
    return gg_backup_read(&output->backup, output->path, &output->old, replacement, error);
}

static bool list_outputs(struct gg_outputs *outputs, const struct gg_job *job,
                         const struct gg_pctolcd_style *style, struct gg_error *error)
{
    const char *const paths[] = {job->output ? job->output : "-", job->header, job->index,
                                 job->depfile};
    const bool guards_any_text[] = {job->format->source_code || gg_format_is_stamped(job->format),
                                    true, false, false};
    for (size_t i = 0; i < GG_COUNT(paths); i++) {
        struct gg_replacement replacement = {guards_any_text[i], job->format, style};
        if (paths[i] && !gg_outputs_add(outputs, paths[i], &replacement, error))
            return false;
    }
    return true;
}

/* Formats write UTF-8. */
static void convert_to_gbk(struct gg_codec *gbk, struct gg_buffer *text)
{
    struct gg_buffer converted = {0};
    gg_codec_from_utf8(gbk, gg_buffer_text(text), text->size, &converted);
    gg_buffer_free(text);
    *text = converted;
}

static bool check_budget(const struct gg_job *job, size_t flash_bytes, struct gg_error *error)
{
    if (flash_bytes <= job->max_bytes)
        return true;
    return gg_fail(gg_blame(error, "max-bytes"),
                   "the table needs %zu bytes of flash, %zu more than --max-bytes %zu; use fewer "
                   "characters or a smaller --size",
                   flash_bytes, flash_bytes - job->max_bytes, job->max_bytes);
}

static bool write_table(struct gg_outputs *outputs, const struct gg_output_sources *from,
                        const struct gg_document *document, struct gg_error *error)
{
    const struct gg_job *job = from->job;
    struct gg_output *table = &outputs->items[0];
    table->binary = job->format->binary;

    bool in_gbk = document->comments == GG_GBK && (job->format->takes & GG_TAKES_COMMENTS);
    struct gg_written written = {.flash_bytes = document->table->bytes.size};
    bool ok = job->format->write(document, &written, gg_blame(error, "format")) &&
              check_budget(job, written.flash_bytes, error);
    if (ok && gg_format_is_stamped(job->format))
        gg_stamp_seal(&written.file);
    if (ok && written.header.size)
        gg_stamp_seal(&written.header);
    if (ok && in_gbk) {
        convert_to_gbk(document->gbk, &written.file);
        convert_to_gbk(document->gbk, &written.header);
    }
    outputs->flash_bytes = written.flash_bytes;
    table->contents = written.file;
    if (job->header)
        outputs->items[1].contents = written.header;
    else
        gg_buffer_free(&written.header);
    return ok;
}

/* A GBK index ends as PCtoLCD2002's does. Of a driver's tables, the last with glyphs is listed. */
static bool write_index(const struct gg_document *document, size_t table_count,
                        struct gg_buffer *out, struct gg_error *error)
{
    const struct gg_table *table = &document->table[table_count - 1];
    while (!table->count && table > document->table)
        table--;
    for (size_t i = 0; i < table->count; i++) {
        char bytes[4];
        gg_buffer_append(out, bytes, gg_key_bytes(document, table->entries[i].code, bytes));
    }
    gg_buffer_puts(out, document->keys == GG_GBK ? "\r\n" : "\n");
    return gg_keys_check(document, table, error);
}

static void warn_of_shared_stream(const struct gg_outputs *outputs, const struct gg_error *error)
{
    size_t count = 0;
    for (size_t i = 0; i < outputs->count; i++)
        count += gg_os_is_standard_output(outputs->items[i].path);
    if (count > 1)
        gg_warn(error, "%zu outputs run together on standard output; give each its own file",
                count);
}

static void plan_backups(struct gg_outputs *outputs, const struct gg_inputs *inputs)
{
    for (size_t i = 0; i < outputs->count; i++) {
        struct gg_output *output = &outputs->items[i];
        gg_backup_plan(&output->backup, output->path, &output->contents, &inputs->files.written);
    }
}

bool gg_outputs_make(struct gg_outputs *outputs, const struct gg_output_sources *from,
                     struct gg_error *error)
{
    const struct gg_job *job = from->job;
    if (!list_outputs(outputs, job, from->pctolcd, error))
        return false;
    struct gg_buffer default_name = {0};
    const char *avoided =
        gg_identifier_from_path(job->format, gg_job_output_file(job), &default_name);
    if (avoided && !job->name)
        gg_warn(
            error,
            "the table in %s is called 'glyphs', since <string.h> declares the file's own name; "
            "choose another with --name",
            job->output);
    struct gg_document document = make_document(from, job->name ? job->name : default_name.data);
    /* The first release had no colour, and three-colour e-paper has no one table to name. */
    if (!job->name && !document.table->layout.colour)
        document.former_name = avoided;
    if (gg_identifier_is_in_libc(job->format, document.name))
        gg_warn(GG_ABOUT(error, "name"),
                "the C library has a '%s' too, and the two will clash in a source that uses both; "
                "choose another with --name",
                document.name);

    bool ok = write_table(outputs, from, &document, error);
    struct gg_output *next = &outputs->items[job->header ? 2 : 1];
    if (ok && job->index)
        ok = write_index(&document, from->tables->count, &next++->contents,
                         gg_blame(error, "index"));
    if (ok && job->depfile)
        ok = gg_depfile_write(job->output, from->inputs, &next->contents,
                              gg_blame(error, "depfile"));
    if (ok) {
        plan_backups(outputs, from->inputs);
        warn_of_shared_stream(outputs, GG_ABOUT(error, "output"));
    }
    gg_codec_free(document.gbk);
    gg_codec_free(document.code_page);
    gg_buffer_free(&default_name);
    return ok;
}

void gg_outputs_free(struct gg_outputs *outputs)
{
    for (size_t i = 0; i < outputs->count; i++) {
        gg_buffer_free(&outputs->items[i].contents);
        gg_os_unload(&outputs->items[i].old.file);
        gg_backup_free(&outputs->items[i].backup);
    }
    gg_names_free(&outputs->paths);
    outputs->count = 0;
}
