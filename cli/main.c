/* Runs the stages in order: options, inputs, tables, outputs. */
#include "base/bounds.h"
#include "cli/help.h"
#include "cli/ini.h"
#include "cli/keys.h"
#include "cli/outputs.h"
#include "cli/presets.h"
#include "cli/preview.h"
#include "cli/settings.h"
#include "cli/tables.h"
#include "cli/terminal.h"
#include "os/threads.h"

static void print_warning(void *context, const char *message)
{
    (void)context;
    terminal_message("warning: ", message);
}

static bool read_ini(struct args *args, struct inputs *inputs, struct gg_pctolcd_style *style,
                     struct gg_error *error)
{
    struct gg_file file;
    bool ok = inputs_load(inputs, args->values[SET_INI], GG_MAX_INI_BYTES, &file, error) &&
              ini_apply(&file, args, style, error);
    gg_os_unload(&file);
    return ok;
}

/* Of an absolute path only the last name is kept, so that a file is the same on every machine. */
static void echo_path(const char *path, struct gg_names *words)
{
    size_t end = strlen(path);
    while (*path == '/' && end > 1 && path[end - 1] == '/')
        end--;
    struct gg_buffer whole = {0};
    gg_buffer_append(&whole, path, end);
    gg_names_add(words, *path == '/' ? gg_path_base(whole.data) : whole.data);
    gg_buffer_free(&whole);
}

/* The words of the command that makes the same file again. */
static void echo_command(const struct args *args, struct gg_names *words)
{
    gg_names_add(words, "glyphgen");
    bool dashes = false;
    for (size_t i = 0; i < args->count; i++) {
        const struct option_row *row = args->given[i].row;
        const char *value = args->given[i].value;
        if (row && (row->traits & UNECHOED))
            continue;
        char name[32] = "--";
        if (row && row->letter && row->setting != SET_SIZE)
            name[1] = row->letter;
        else if (row)
            snprintf(name, sizeof name, "--%s", row->name);
        if (row || (!dashes && (dashes = value[0] == '-' && value[1])))
            gg_names_add(words, name);
        if (row && (row->traits & PATH))
            echo_path(value, words);
        else if (!row || row->argument)
            gg_names_add(words, value);
    }
}

static bool convert(struct args *args, struct gg_error *error)
{
    struct inputs inputs = {0};
    struct progress progress = {.ticker = NULL};
    struct tables tables = {.progress = &progress};
    struct gg_names command = {0};
    struct gg_pctolcd_style style = gg_pctolcd_c51;
    struct gg_document document = {.driver = presets_apply(args),
                                   .pctolcd = &style,
                                   .fonts = &tables.sources,
                                   .command = &command};
    const struct gg_format *format = NULL;
    if (args->values[SET_CHARSET] || args->values[SET_FONT] || args->values[SET_PRESET])
        gg_os_expect_large_job();
    if (!args->values[SET_QUIET])
        progress_start(&progress);

    bool ok = (!args->values[SET_INI] || read_ini(args, &inputs, &style, error)) &&
              settings_format(args, document.driver, &format, error) &&
              settings_document(args, format, &document, error) &&
              inputs_read(&inputs, args, error) && outputs_check(&inputs, error) &&
              keys_settle(args, &inputs.sources, format, &document, error) &&
              tables_make(&tables, args, &inputs, format, &document, error);
    if (ok) {
        document.table = tables.items;
        document.half_width = tables.half_width;
        echo_command(args, &command);
        ok = outputs_write(args, &inputs, format, &document, &tables, error);
    }
    progress_stop(&progress);
    for (size_t i = 0; ok && args->values[SET_PREVIEW] && i < tables.count; i++)
        preview_table(&tables.items[i]);

    gg_codec_free(document.gbk);
    gg_names_free(&command);
    tables_free(&tables);
    inputs_free(&inputs);
    return ok;
}

int main(int argc, char **argv)
{
    struct gg_error error = {0};
    struct args args;
    bool ok =
        args_parse(&args, argc, argv, &error) &&
        (argc > 1 ||
         gg_fail_usage(&error, "there are no characters to draw; try: glyphgen 电子 --preview"));
    error.warn = args.values[SET_QUIET] ? NULL : print_warning;
    if (ok)
        ok = args.values[SET_ACTION] ? help_print(args.values[SET_ACTION], &error)
                                     : convert(&args, &error);
    args_free(&args);
    if (ok)
        return 0;
    terminal_message("", error.message);
    if (error.usage)
        fputs("Try 'glyphgen --help'.\n", stderr);
    return error.usage ? 2 : 1;
}
