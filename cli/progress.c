#include "cli/progress.h"

#include "os/terminal.h"
#include "os/threads.h"

enum { LINE_COLUMNS = 40 };

/* The cursor goes back to the start, so that a warning simply writes over the line. */
static void show(void *context)
{
    struct progress *progress = context;
    size_t done = progress->done, total = progress->total;
    char line[LINE_COLUMNS + 1];
    int seconds = 1 + progress->ticks++ / 10;
    if (total)
        snprintf(line, sizeof line, "glyphgen: %s, %zu%%", progress->stage, done * 100 / total);
    else
        snprintf(line, sizeof line, "glyphgen: %s, %d s", progress->stage, seconds);
    fprintf(stderr, "%-*s\r", LINE_COLUMNS, line);
}

void progress_start(struct progress *progress)
{
    progress_stage(progress, "reading", 0);
    if (gg_os_terminal_columns())
        progress->ticker = gg_os_ticker_start(show, progress);
}

void progress_stage(struct progress *progress, const char *stage, size_t total)
{
    progress->done = 0;
    progress->total = total;
    progress->stage = stage;
}

void progress_stop(struct progress *progress)
{
    gg_os_ticker_stop(progress->ticker);
    if (progress->ticks)
        fprintf(stderr, "%*s\r", LINE_COLUMNS, "");
    progress->ticker = NULL;
    progress->ticks = 0;
}
