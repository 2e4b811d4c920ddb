#include "os/threads.h"

#include <poll.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>

#include "base/alloc.h"

struct gg_ticker {
    pthread_t id;
    int wake[2]; /* a pipe, whose closing ends the wait */
    void (*tick)(void *context);
    void *context;
};

static void *run_ticker(void *argument)
{
    const struct gg_ticker *ticker = argument;
    struct pollfd wake = {ticker->wake[0], .events = POLLIN};
    for (int wait_ms = 1000; poll(&wake, 1, wait_ms) == 0; wait_ms = 100)
        ticker->tick(ticker->context);
    return NULL;
}

struct gg_ticker *gg_os_ticker_start(void (*tick)(void *context), void *context)
{
    struct gg_ticker *ticker = gg_alloc(1, sizeof *ticker);
    *ticker = (struct gg_ticker){.tick = tick, .context = context};
    if (pipe(ticker->wake) == 0) {
        if (pthread_create(&ticker->id, NULL, run_ticker, ticker) == 0)
            return ticker;
        close(ticker->wake[0]);
        close(ticker->wake[1]);
    }
    free(ticker);
    return NULL;
}

void gg_os_ticker_stop(struct gg_ticker *ticker)
{
    if (!ticker)
        return;
    close(ticker->wake[1]);
    pthread_join(ticker->id, NULL);
    close(ticker->wake[0]);
    free(ticker);
}

int gg_os_processors(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return gg_max(1, (int)sysconf(_SC_NPROCESSORS_ONLN));
}

struct thread {
    pthread_t id;
    void (*work)(void *context, int number);
    void *context;
    int number;
};

static void *run_thread(void *argument)
{
    const struct thread *thread = argument;
    thread->work(thread->context, thread->number);
    return NULL;
}

void gg_os_parallel(int count, void (*work)(void *context, int number), void *context)
{
    struct thread *threads = gg_alloc((size_t)count, sizeof *threads);
    int started = 1;
    for (; started < count; started++) {
        struct thread *thread = &threads[started];
        *thread = (struct thread){.work = work, .context = context, .number = started};
        if (pthread_create(&thread->id, NULL, run_thread, thread) != 0)
            break;
    }
    work(context, 0);
    for (int i = 1; i < started; i++)
        pthread_join(threads[i].id, NULL);
    free(threads);
}
