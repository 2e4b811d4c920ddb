/* What a job asks of the program that runs it. Warnings and errors go through struct gg_error. */
#pragma once

#include "base/buffer.h"
#include "base/error.h"

enum gg_stage { GG_STAGE_READING, GG_STAGE_DRAWING, GG_STAGE_WRITING };

/* Any of the functions may be NULL, so {0} will do. */
struct gg_host {
    /* A stage begins. It has so many steps, or 0 if that is not known. */
    void (*stage)(void *context, enum gg_stage stage, size_t steps);
    /* A step is done. Any thread may call this. */
    void (*step)(void *context);
    /* A line of news that is no warning, such as the layout of a decoded table. */
    void (*note)(void *context, const struct gg_diagnostic *note);
    void *context;
    int threads; /* to draw on, up to GG_MAX_THREADS; 0 for as many as pay */
};

enum { GG_MAX_THREADS = 16 };

static inline void gg_host_stage(const struct gg_host *host, enum gg_stage stage, size_t steps)
{
    if (host->stage)
        host->stage(host->context, stage, steps);
}
