#include "support/summary.h"

#include <criterion/criterion.h>
#include <criterion/hooks.h>
#include <criterion/stats.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/buffer.h"

/* Set by windows/run.sh. Each test that runs the .exe makes a file of its own name there. */
static const char *marks_folder(void)
{
    return getenv("GLYPHGEN_MARKS");
}

static struct gg_buffer mark_of(const struct criterion_test *test)
{
    struct gg_buffer path = {0};
    gg_buffer_printf(&path, "%s/%s.%s", marks_folder(), test->category, test->name);
    return path;
}

bool testing_windows(void)
{
    return marks_folder() != NULL;
}

void skip_on_windows(const char *reason)
{
    if (testing_windows())
        cr_skip_test("%s", reason);
}

void mark_runs_of_the_command(void)
{
    if (!testing_windows())
        return;
    struct gg_buffer mark = mark_of(criterion_current_test);
    setenv("GLYPHGEN_MARK", mark.data, 1);
    gg_buffer_free(&mark);
}

static bool ran_the_command(const struct criterion_test *test)
{
    struct gg_buffer mark = mark_of(test);
    bool marked = access(mark.data, F_OK) == 0;
    gg_buffer_free(&mark);
    return marked;
}

static void summarise_windows(const struct criterion_global_stats *stats)
{
    size_t skipped = 0, without_command = 0;
    for (const struct criterion_suite_stats *suite = stats->suites; suite; suite = suite->next) {
        for (const struct criterion_test_stats *at = suite->tests; at; at = at->next) {
            /* A test that the filter left out is "skipped" too, but has no reason. */
            if (at->test_status == CR_STATUS_SKIPPED && at->message) {
                printf("skipped %s/%s: %s\n", at->test->category, at->test->name, at->message);
                skipped++;
            }
            without_command += at->test_status == CR_STATUS_PASSED && !ran_the_command(at->test);
        }
    }
    if (without_command)
        printf("skipped %zu that do not run the command\n", without_command);
    printf("%zu passed, %zu failed, %zu skipped\n", stats->tests_passed - without_command,
           stats->tests_failed, skipped + without_command);
}

ReportHook(POST_ALL)(struct criterion_global_stats *stats)
{
    fflush(stderr);
    if (testing_windows())
        summarise_windows(stats);
    else
        printf("%zu passed, %zu failed\n", stats->tests_passed, stats->tests_failed);
}
