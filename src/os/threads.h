/* Threads: one that keeps time, and several that share work. */
#pragma once

#include "base/base.h"

/* Calls `tick` from a thread of its own after a second, and then ten times a second until it is
 * stopped. NULL if no thread can be started. */
struct gg_ticker *gg_os_ticker_start(void (*tick)(void *context), void *context);
void gg_os_ticker_stop(struct gg_ticker *ticker);

int gg_os_processors(void);
/* Calls work(context, 0) here and work(context, 1) and so on in threads, and waits for all.
 * A thread that cannot be started is left out, so the calls must share the work as they go. */
void gg_os_parallel(int count, void (*work)(void *context, int number), void *context);
