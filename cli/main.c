/* The command: turns its arguments into a job, has the library run it, and saves the result. */
#include <stdlib.h>

#include "base/alloc.h"
#include "cli/cmd_traps.h"
#include "cli/garbled.h"
#include "cli/help.h"
#include "cli/language.h"
#include "cli/preview.h"
#include "cli/progress.h"
#include "cli/request.h"
#include "cli/save.h"
#include "cli/terminal.h"
#include "job/convert.h"
#include "os/command.h"

static void print_diagnostic(void *context, const struct gg_diagnostic *diagnostic)
{
    (void)context;
    terminal_diagnostic(diagnostic);
}

static int threads_asked_for(void)
{
    const char *asked = getenv("GLYPHGEN_THREADS");
    long count;
    return asked && gg_parse_number(asked, 1, GG_MAX_THREADS, &count) ? (int)count : 0;
}

static void show_candidates(const struct gg_result *result)
{
    struct gg_buffer lines = {0};
    for (size_t i = 0; i < result->candidate_options.count; i++)
        gg_buffer_printf(&lines, "#%zu  %s\n", i, result->candidate_options.items[i]);
    preview_table(&result->candidates);
    terminal_write(stderr, &lines);
    gg_buffer_free(&lines);
}

static enum gg_saved try_job(const struct gg_job *job, const struct args *args,
                             struct gg_error *error)
{
    struct progress progress = {.ticker = NULL};
    struct gg_host host = {
        .stage = progress_stage,
        .step = progress_step,
        .note = args->quiet ? NULL : print_diagnostic,

        .context = &progress,
        .threads = threads_asked_for(),
    };
    struct gg_result result;
    if (!args->quiet)
        progress_start(&progress);
    bool ok = gg_convert(job, &host, &result, error);
    progress_stop(&progress);

    if (result.candidates.count)
        show_candidates(&result);
    enum gg_saved saved = ok ? save_outputs(&result.outputs, error) : GG_NOT_SAVED;
    ok = saved == GG_SAVED;

    for (size_t i = 0; ok && !args->quiet && i < result.notes.count; i++)
        terminal_diagnostic(&result.notes.items[i]);
    for (size_t i = 0; ok && args->preview && i < result.tables.count; i++)
        if (result.tables.items[i].count || !job->update)
            preview_table(&result.tables.items[i]);
    gg_result_free(&result);
    return saved;
}

/* A job whose file has changed starts again, as if it had come after the change. Each time another
 * run has won, so as many runs as there are tries can share one file. */
static bool run_job(const struct gg_job *job, const struct args *args, struct gg_error *error)
{
    enum { MAX_TRIES = 256 };
    struct gg_streams streams = {0};
    error->streams = &streams;
    enum gg_saved saved = try_job(job, args, error);
    for (int tries = 1; saved == GG_OUTDATED && tries < MAX_TRIES; tries++) {
        if (!args->quiet)
            terminal_printf(gg_translate(
                error->catalog, "glyphgen: an output has changed meanwhile; starting again\n"));
        streams.next = 0;
        saved = try_job(job, args, error);
    }
    error->streams = NULL;
    gg_streams_free(&streams);
    return saved == GG_SAVED;
}

static bool run_command(struct args *args, struct gg_error *error)
{
    if (args->action)
        return help_print(args->action, error);
    if (!cmd_traps_check(args, error))
        return false;
    error->warn = args->quiet ? NULL : print_diagnostic;
    if (!args_expand_wildcards(args, error))
        return false;
    struct request request;
    bool ok = request_from_args(&request, args, error) && run_job(&request.job, args, error);
    request_free(&request);
    return ok;
}

static bool run_words(const struct gg_names *words, struct gg_error *error)
{
    if (!words->count)
        return gg_fail_usage(error,
                             "there are no characters to draw; try: glyphgen 电子 --preview");
    /* This comes first, since garbling can swallow a quote or a space, and with it -q. */
    error->warn = print_diagnostic;
    for (size_t i = 0; i < words->count; i++)
        if (!garbled_check(words->items[i], error))
            return false;

    char **list = gg_alloc(words->count + 1, sizeof *list);
    memcpy(list, words->items, words->count * sizeof *list);
    struct args args;
    bool ok = args_parse(&args, list, error) && run_command(&args, error);
    args_free(&args);
    free(list);
    return ok;
}

/* The window would close before anything in it could be read. */
static void introduce(void)
{
    terminal_printf(
        gg_translate(language_for(stderr),
                     "glyphgen turns text and pictures into dot-matrix bytes (取模) for firmware.\n"
                     "It is a command, and has no window of its own. Open its folder in Explorer,\n"
                     "type cmd in the address bar, and then try:\n"
                     "\n"
                     "  glyphgen 电子 --preview\n"
                     "  glyphgen --help\n"
                     "\n"
                     "To click rather than type, open glyphgen.html, which is in the zip too.\n"
                     "\n"
                     "Press any key to close this window.\n"));
    gg_os_wait_for_key();
}

int main(int argc, char **argv)
{
    struct gg_names words = {0};
    gg_os_arguments(argc, argv, &words);
    if (!words.count && gg_os_started_by_double_click()) {
        introduce();
        return 0;
    }
    struct gg_error error = {.catalog = language_for(stderr)};
    bool ok = run_words(&words, &error);
    gg_names_free(&words);
    if (ok)
        return 0;
    terminal_diagnostic(&error.failure);
    if (error.usage)
        terminal_printf(gg_translate(error.catalog, "Try 'glyphgen --help'.\n"));
    return error.usage ? 2 : 1;
}
