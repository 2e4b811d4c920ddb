#include <signal.h>
#include <unistd.h>

#include "os/system.h"

static const int interrupts[] = {SIGINT, SIGTERM, SIGHUP};

/* A handler can reach only globals. These change only while its signals are blocked. */
static const struct gg_draft *volatile open_drafts;
static volatile size_t open_count;
static sigset_t usual_mask;

static void remove_drafts_and_end(int number)
{
    for (size_t i = 0; i < open_count; i++)
        if (open_drafts[i].temporary.size)
            unlink(open_drafts[i].temporary.data);
    signal(number, SIG_DFL);
    raise(number);
}

void gg_system_defer_interrupts(void)
{
    struct sigaction action = {.sa_handler = remove_drafts_and_end}, before;
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < GG_COUNT(interrupts); i++) {
        sigaddset(&action.sa_mask, interrupts[i]);
        /* One that is ignored, as under nohup, stays so. */
        if (sigaction(interrupts[i], NULL, &before) == 0 && before.sa_handler == SIG_DFL)
            sigaction(interrupts[i], &action, NULL);
    }
    sigprocmask(SIG_BLOCK, &action.sa_mask, &usual_mask);
}

void gg_system_allow_interrupts(const struct gg_draft *drafts, size_t count)
{
    open_drafts = drafts;
    open_count = count;
    sigprocmask(SIG_SETMASK, &usual_mask, NULL);
}
