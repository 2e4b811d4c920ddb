#include "os/system.h"
#include "os/windows/wide.h"

/* A handler can reach only globals. It runs on a thread of its own, and `deferring` holds it up. */
static SRWLOCK deferring = SRWLOCK_INIT;
static const struct gg_draft *open_drafts;
static size_t open_count;
static _Atomic bool interrupted;

/* It ends as Windows' own handler does. Wine's would report success. */
static BOOL WINAPI remove_drafts(DWORD event)
{
    (void)event;
    interrupted = true;
    AcquireSRWLockExclusive(&deferring);
    for (size_t i = 0; i < open_count; i++)
        if (open_drafts[i].temporary.size)
            gg_system_remove(open_drafts[i].temporary.data);
    ExitProcess(CONTROL_C_EXIT);
}

void gg_system_defer_interrupts(void)
{
    static bool installed;
    installed = installed || SetConsoleCtrlHandler(remove_drafts, TRUE);
    AcquireSRWLockExclusive(&deferring);
}

void gg_system_allow_interrupts(const struct gg_draft *drafts, size_t count)
{
    open_drafts = drafts;
    open_count = count;
    ReleaseSRWLockExclusive(&deferring);
    if (interrupted)
        Sleep(INFINITE);
}
