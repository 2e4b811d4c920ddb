#include "os/threads.h"

#include <process.h>

#include "base/alloc.h"
#include "os/windows/wide.h"

/* NULL if it cannot be started. */
static HANDLE start_thread(unsigned(WINAPI *run)(void *argument), void *argument)
{
    /* NOLINTNEXTLINE(performance-no-int-to-ptr): that is how it returns a handle */
    return (HANDLE)_beginthreadex(NULL, 0, run, argument, 0, NULL);
}

static void join_thread(HANDLE thread)
{
    WaitForSingleObject(thread, INFINITE);
    CloseHandle(thread);
}

struct gg_ticker {
    HANDLE thread, stop_event;
    void (*tick)(void *context);
    void *context;
};

static unsigned WINAPI run_ticker(void *argument)
{
    const struct gg_ticker *ticker = argument;
    for (DWORD wait_ms = 1000; WaitForSingleObject(ticker->stop_event, wait_ms) == WAIT_TIMEOUT;
         wait_ms = 100)
        ticker->tick(ticker->context);
    return 0;
}

struct gg_ticker *gg_os_ticker_start(void (*tick)(void *context), void *context)
{
    struct gg_ticker *ticker = gg_alloc(1, sizeof *ticker);
    *ticker = (struct gg_ticker){.tick = tick, .context = context};
    ticker->stop_event = CreateEventW(NULL, TRUE, FALSE, NULL);
    if (ticker->stop_event) {
        ticker->thread = start_thread(run_ticker, ticker);
        if (ticker->thread)
            return ticker;
        CloseHandle(ticker->stop_event);
    }
    free(ticker);
    return NULL;
}

void gg_os_ticker_stop(struct gg_ticker *ticker)
{
    if (!ticker)
        return;
    SetEvent(ticker->stop_event);
    join_thread(ticker->thread);
    CloseHandle(ticker->stop_event);
    free(ticker);
}

int gg_os_processors(void)
{
    DWORD_PTR allowed, all;
    if (!GetProcessAffinityMask(GetCurrentProcess(), &allowed, &all))
        return 1;
    return gg_max(1, __builtin_popcountll(allowed));
}

struct worker {
    HANDLE thread;
    void (*work)(void *context, int number);
    void *context;
    int number;
};

static unsigned WINAPI run_worker(void *argument)
{
    const struct worker *worker = argument;
    worker->work(worker->context, worker->number);
    return 0;
}

void gg_os_parallel(int count, void (*work)(void *context, int number), void *context)
{
    struct worker *workers = gg_alloc((size_t)count, sizeof *workers);
    for (int i = 1; i < count; i++) {
        workers[i] = (struct worker){.work = work, .context = context, .number = i};
        workers[i].thread = start_thread(run_worker, &workers[i]);
    }
    work(context, 0);
    for (int i = 1; i < count; i++)
        if (workers[i].thread)
            join_thread(workers[i].thread);
    free(workers);
}
