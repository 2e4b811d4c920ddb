/* A line on the terminal that says what is going on, once a job has taken a second. */
#pragma once

#include <stdatomic.h>

#include "base/catalog.h"
#include "job/host.h"

/* Start from all zeros. */
struct progress {
    _Atomic enum gg_stage stage;
    atomic_size_t done, total;
    int ticks;
    const struct gg_catalog *catalog;
    struct gg_ticker *ticker;
};

/* Does nothing unless standard error is a terminal. */
void progress_start(struct progress *progress);
/* Clears the line. */
void progress_stop(struct progress *progress);

/* For a struct gg_host, whose context is a struct progress. */
void progress_stage(void *context, enum gg_stage stage, size_t steps);
void progress_step(void *context);
