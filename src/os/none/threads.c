/* A page that is opened from a file can start no threads. */
#include "os/threads.h"

struct gg_ticker *gg_os_ticker_start(void (*tick)(void *context), void *context)
{
    (void)tick;
    (void)context;
    return NULL;
}

void gg_os_ticker_stop(struct gg_ticker *ticker)
{
    (void)ticker;
}

int gg_os_processors(void)
{
    return 1;
}

void gg_os_parallel(int count, void (*work)(void *context, int number), void *context)
{
    (void)count;
    work(context, 0);
}
