#include "cli/progress.h"

#include <stdio.h>

#include "cli/terminal.h"
#include "os/terminal.h"
#include "os/threads.h"

enum { LINE_COLUMNS = 40 };

/* The cursor goes back to the start, so that a warning simply writes over the line. */
static void show(void *context)
{
    static const char *const stages[] = {"reading", "drawing", "writing"};
    struct progress *progress = context;
    const char *stage = stages[progress->stage];
    size_t done = progress->done, total = progress->total;
    char line[LINE_COLUMNS + 1];
    int seconds = 1 + progress->ticks++ / 10;
    if (total)
        snprintf(line, sizeof line, "glyphgen: %s, %zu%%", stage, done * 100 / total);
    else
        snprintf(line, sizeof line, "glyphgen: %s, %d s", stage, seconds);
    terminal_printf("%-*s\r", LINE_COLUMNS, line);
}

void progress_start(struct progress *progress)
{
    if (gg_os_terminal_columns())
        progress->ticker = gg_os_ticker_start(show, progress);
}

void progress_stage(struct progress *progress, enum gg_stage stage, size_t steps)
{
    progress->done = 0;
    progress->total = steps;
    progress->stage = stage;
}

void progress_step(struct progress *progress)
{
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
