/* What the page calls in place of the command's main(). It reads the same words with the same code,
 * but reports the result instead of saving and printing it. web/protocol.ts describes each task. */
#include "base/alloc.h"
#include "base/bounds.h"
#include "cli/garbled.h"
#include "cli/help.h"
#include "cli/request.h"
#include "decode/table_file.h"
#include "web/json.h"
#include "web/report.h"

/* One call, from start to end. */
struct call {
    struct report report;
    struct gg_notes remarks; /* warnings and notes, as they came */
    struct gg_error error;
};

static void keep_remark(void *context, const struct gg_diagnostic *remark)
{
    gg_notes_add(&((struct call *)context)->remarks, remark);
}

static void add_diagnostic(struct gg_buffer *out, const char *key,
                           const struct gg_diagnostic *diagnostic)
{
    static const char *const severities[] = {"note", "warning", "error"};
    json_open(out, key, '{');
    json_string(out, "severity", severities[diagnostic->severity]);
    if (diagnostic->line) {
        json_open(out, "place", '{');
        json_string(out, "file", diagnostic->file);
        json_number(out, "line", diagnostic->line);
        json_close(out, '}');
    }
    json_string(out, "setting", diagnostic->setting);
    json_string(out, "text", diagnostic->text);
    json_close(out, '}');
}

static void add_names(struct gg_buffer *out, const char *key, const struct gg_names *names)
{
    json_open(out, key, '[');
    for (size_t i = 0; i < names->count; i++)
        json_string(out, NULL, names->items[i]);
    json_close(out, ']');
}

/* ---- The tasks ---- */

/* Leaves out all that would be done again to these glyphs if they came from an art file. */
static void make_plain(struct gg_job *job)
{
    job->style = (struct gg_style){0};
    job->turn = (struct gg_turn){0};
    if (job->glyph_size.height)
        job->size = job->glyph_size;
    job->missing = GG_MISSING_BLANK; /* the user may draw what no font has */
    if (job->join) {
        job->join = false;
        job->origins[GG_SET_JOIN] = job->origins[GG_SET_SPACING] = GG_UNSET;
        job->origins[GG_SET_TILE] = GG_UNSET;
    }
}

static bool convert(struct call *call, struct args *args, bool plain)
{
    struct request request;
    struct gg_result result = {0};
    struct gg_host host = {.note = keep_remark, .context = call};
    bool ok = request_from_args(&request, args, &call->error);
    if (plain)
        make_plain(&request.job);
    ok = ok && gg_convert(&request.job, &host, &result, &call->error);

    report_settings(&call->report, &result.job);
    report_tables(&call->report, &result);
    if (ok && !plain)
        report_outputs(&call->report, &result);
    for (size_t i = 0; ok && i < result.notes.count; i++)
        keep_remark(call, &result.notes.items[i]);
    gg_result_free(&result);
    request_free(&request);
    return ok;
}

static void show_help(struct call *call, const char *action)
{
    struct gg_result result = {.outputs.count = 1};
    result.outputs.items[0].contents = help_text(action, call->error.catalog);
    report_outputs(&call->report, &result);
    gg_result_free(&result);
}

static void list_given(struct gg_buffer *out, const struct args *args)
{
    json_open(out, "given", '[');
    for (size_t i = 0; i < args->count; i++) {
        const struct option_row *row = args->given[i].row;
        json_open(out, NULL, '{');
        if (row)
            json_string(out, "option", row->name);
        if (!row || row->argument)
            json_string(out, "value", args->given[i].value);
        json_close(out, '}');
    }
    json_close(out, ']');
}

static bool list_arrays(struct call *call, const char *path)
{
    struct gg_file file = {0};
    struct gg_names names = {0};
    bool ok = gg_os_load(path, GG_MAX_FILE_BYTES, &file, &call->error);
    if (ok)
        gg_array_names(&file, &names);
    add_names(&call->report.json, "arrays", &names);
    gg_names_free(&names);
    gg_os_unload(&file);
    return ok;
}

static bool run_command(struct call *call, const char *task, char *const *words)
{
    for (size_t i = 0; words[i]; i++)
        if (!garbled_check(words[i], &call->error))
            return false;
    struct args args;
    bool ok = args_parse(&args, words, &call->error);
    if (ok)
        list_given(&call->report.json, &args);
    if (ok && args.action)
        show_help(call, args.action);
    else if (ok && strcmp(task, "parse") != 0)
        ok = convert(call, &args, strcmp(task, "plain") == 0);
    args_free(&args);
    return ok;
}

static bool run_task(struct call *call, const char *task, char *const *words)
{
    if (strcmp(task, "arrays") == 0)
        return words[0] && list_arrays(call, words[0]);
    if (strcmp(task, "choices") != 0)
        return run_command(call, task, words);
    report_choices(&call->report, call->error.catalog);
    return true;
}

/* ---- The way in ---- */

/* Each word ends with a newline. Returns a list that points into `lines`, and ends with NULL. */
static char **split_lines(char *lines)
{
    char **words = gg_alloc(strlen(lines) + 1, sizeof *words);
    for (char **word = words, *end; (end = strchr(lines, '\n')); lines = end + 1) {
        *end = '\0';
        *word++ = lines;
    }
    return words;
}

static bool save(const char *path, const struct gg_buffer *contents)
{
    FILE *file = fopen(path, "wb");
    if (!file)
        return false;
    bool whole = fwrite(gg_buffer_text(contents), 1, contents->size, file) == contents->size;
    return fclose(file) == 0 && whole;
}

/* Leaves its report in two files, outside the folder that jobs run in. */
bool bridge_call(const char *task, char *lines, bool chinese);
bool bridge_call(const char *task, char *lines, bool chinese)
{
    struct call call = {
        .error = {.warn = keep_remark, .context = &call, .catalog = chinese ? &gg_chinese : NULL},
    };
    struct gg_buffer *json = &call.report.json;
    char **words = split_lines(lines);
    json_open(json, NULL, '{');
    if (!run_task(&call, task, words))
        add_diagnostic(json, "error", &call.error.failure);
    json_open(json, "remarks", '[');
    for (size_t i = 0; i < call.remarks.count; i++)
        add_diagnostic(json, NULL, &call.remarks.items[i]);
    json_close(json, ']');
    json_close(json, '}');

    bool saved = save("/tmp/report.json", json) && save("/tmp/report.bin", &call.report.bytes);
    free(words);
    gg_buffer_free(json);
    gg_buffer_free(&call.report.bytes);
    free(call.remarks.items);
    return saved;
}
