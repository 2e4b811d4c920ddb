#include "cli/progress.h"

#include <stdio.h>

#include "cli/language.h"
#include "cli/terminal.h"
#include "os/terminal.h"
#include "os/threads.h"

enum { LINE_COLUMNS = 40 };

/* The cursor goes back to the start, so that a warning simply writes over the line. */
static void show(void *context)
{
    static const char *const stages[] = {GG_MESSAGE("reading"), GG_MESSAGE("drawing"),
                                         GG_MESSAGE("writing")};
    struct progress *progress = context;
    const struct gg_catalog *catalog = progress->catalog;
    const char *stage = gg_translate(catalog, stages[progress->stage]);
    size_t done = progress->done, total = progress->total;
    struct gg_buffer line = {0};
    int seconds = 1 + progress->ticks++ / 10;
    if (total)
        gg_buffer_printf(&line, gg_translate(catalog, "glyphgen: %s, %zu%%"), stage,
                         done * 100 / total);
    else
        gg_buffer_printf(&line, gg_translate(catalog, "glyphgen: %s, %d s"), stage, seconds);
    terminal_printf("%s%*s\r", line.data, LINE_COLUMNS - terminal_width(line.data, line.size), "");
    gg_buffer_free(&line);
}

void progress_start(struct progress *progress)
{
    progress->catalog = language_for(stderr);
    if (gg_os_terminal_columns())
        progress->ticker = gg_os_ticker_start(show, progress);
}

void progress_stage(void *context, enum gg_stage stage, size_t steps)
{
    struct progress *progress = context;
    progress->done = 0;
    progress->total = steps;
    progress->stage = stage;
}

void progress_step(void *context)
{
    struct progress *progress = context;
    progress->done++;
}

void progress_stop(struct progress *progress)
{
    gg_os_ticker_stop(progress->ticker);
    if (progress->ticks)
        terminal_printf("%*s\r", LINE_COLUMNS, "");
    progress->ticker = NULL;
    progress->ticks = 0;
}
