/* Lines for cmd.exe. In the other lines of these tests, `windows CODE-PAGE COMMAND` runs a command
 * through cmd.exe, and $NATIVE is the glyphgen that was built for Linux. */
#pragma once

#include "support/command.h"

/* Saves the lines as a .bat file in that encoding, and returns the command that runs it. */
const char *batch_in(const char *encoding, int code_page, const char *lines);
/* As a Chinese user would: saved as ANSI, and run under code page 936. */
const char *batch(const char *lines);
