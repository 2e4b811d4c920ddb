/* What counts as passed and as skipped, and the closing line that says so.
 *
 * Under ./dev test-windows the command is glyphgen.exe. A test that passes there without having run
 * it says nothing of Windows, and is counted as skipped. */
#pragma once

#include <stdbool.h>

/* Whether the command under test is glyphgen.exe. */
bool testing_windows(void);
/* If so, ends the test as skipped. It is for a test that is about POSIX itself. */
void skip_on_windows(const char *reason);

/* Has the commands that this test starts leave a mark if they run glyphgen.exe. */
void mark_runs_of_the_command(void);
