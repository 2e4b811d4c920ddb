/* A line on the terminal that says what is going on, once a job has taken a second. */
#pragma once

#include <stdatomic.h>

#include "os/files.h"

/* Start from all zeros. Any thread may add to `done`. */
struct progress {
    const char *_Atomic stage;
    atomic_size_t done, total;
    int ticks;
    struct gg_ticker *ticker;
};

/* Does nothing unless standard error is a terminal. */
void progress_start(struct progress *progress);
/* `total` is 0 if it is not known. */
void progress_stage(struct progress *progress, const char *stage, size_t total);
/* Clears the line. It may be called again. */
void progress_stop(struct progress *progress);
