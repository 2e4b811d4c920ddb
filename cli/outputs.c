#include "cli/outputs.h"

#include <limits.h>

#include "cli/depfile.h"
#include "cli/settings.h"
#include "formats/shared/keys.h"

bool outputs_check(const struct inputs *inputs, struct gg_error *error)
{
    for (size_t i = 0; i < inputs->outputs.count; i++) {
        const char *output = inputs->outputs.items[i];
        for (size_t n = 0; n < inputs->files.count; n++)
            if (gg_os_same_file(output, inputs->files.items[n]))
                return gg_fail_usage(error,
                                     "writing %s would overwrite the input %s; choose another name",
                                     output, inputs->files.items[n]);
        if (gg_os_same_file(output, "/dev/stdin") && !gg_os_same_file(output, "/dev/stdout"))
            return gg_fail_usage(
                error, "writing %s would overwrite standard input; choose another name", output);
        for (size_t n = 0; n < i; n++)
            if (gg_os_same_file(output, inputs->outputs.items[n]))
                return gg_fail_usage(
                    error, "two outputs would both be written to %s; give each its own file",
                    output);
    }
    return true;
}

static void convert_comments(const struct gg_document *document, struct gg_buffer *text)
{
    if (document->comments != GG_GBK)
        return;
    struct gg_buffer converted = {0};
    gg_codec_from_utf8(document->gbk, gg_buffer_text(text), text->size, &converted);
    gg_buffer_free(text);
    *text = converted;
}

/* A GBK index ends as PCtoLCD2002's does. Of a driver's tables, the last with glyphs is listed. */
static bool write_index(const struct gg_document *document, size_t table_count,
                        struct gg_buffer *out, struct gg_error *error)
{
    const struct gg_table *table = &document->table[table_count - 1];
    while (!table->count)
        table--;
    for (size_t i = 0; i < table->count; i++) {
        char bytes[4];
        gg_buffer_append(out, bytes, gg_key_bytes(document, table->entries[i].code, bytes));
    }
    gg_buffer_puts(out, document->keys == GG_GBK ? "\r\n" : "\n");
    return gg_keys_check(document, table, error);
}

static bool check_budget(const struct args *args, size_t flash_bytes, struct gg_error *error)
{
    long budget = LONG_MAX;
    if (!settings_number(args, SET_MAX_BYTES, 1, INT32_MAX, &budget, error))
        return false;
    return flash_bytes <= (size_t)budget ||
           gg_fail(error,
                   "the table needs %zu bytes of flash, %zu more than --max-bytes %ld; use fewer "
                   "characters or a smaller --size",
                   flash_bytes, flash_bytes - (size_t)budget, budget);
}

bool outputs_write(const struct args *args, const struct inputs *inputs,
                   const struct gg_format *format, const struct gg_document *document,
                   const struct tables *tables, struct gg_error *error)
{
    struct gg_written written = {.flash_bytes = document->table->bytes.size};
    struct gg_buffer index = {0}, depfile = {0};
    progress_stage(tables->progress, "writing", 0);
    bool ok = format->write(document, &written, error) &&
              check_budget(args, written.flash_bytes, error) &&
              (!args->values[SET_INDEX] || write_index(document, tables->count, &index, error)) &&
              (!args->values[SET_DEPFILE] ||
               depfile_write(args->values[SET_OUTPUT], inputs, &depfile, error));
    if (ok && (format->takes & GG_TAKES_COMMENTS)) {
        convert_comments(document, &written.file);
        convert_comments(document, &written.header);
    }

    const struct {
        enum setting setting;
        struct gg_buffer *contents;
    } files[] = {{SET_OUTPUT, &written.file},
                 {SET_HEADER, &written.header},
                 {SET_INDEX, &index},
                 {SET_DEPFILE, &depfile}};
    struct gg_save saves[GG_COUNT(files)];
    size_t count = 0;
    for (size_t i = 0; i < GG_COUNT(files); i++) {
        const char *path = args->values[files[i].setting];
        if (path || i == 0)
            saves[count++] = (struct gg_save){args_is(args, files[i].setting, "-") ? NULL : path,
                                              files[i].contents};
    }
    progress_stop(tables->progress);
    ok = ok && gg_os_save(saves, count, error);
    for (size_t i = 0; i < GG_COUNT(files); i++)
        gg_buffer_free(files[i].contents);
    return ok;
}
