/* The console takes and gives UTF-16, whatever its code page; files and pipes take bytes. */
#pragma once

#include <stdio.h>

#include "os/windows/wide.h"

/* Of stdin, stdout or stderr. It is used directly, so no line break is ever translated. */
HANDLE gg_standard_handle(FILE *stream);
bool gg_is_console(HANDLE handle);
/* The screen, if the path is CON or CONOUT$ and there is one; otherwise NULL. */
HANDLE gg_console_open(const char *path);

/* After a failure of any of these, GetLastError() has the cause. */
bool gg_write_bytes(HANDLE handle, const char *bytes, size_t size);
bool gg_console_write(HANDLE console, const char *utf8, size_t size);
/* Appends the next line as UTF-8, or nothing if it starts with Ctrl+Z. */
bool gg_console_read(HANDLE console, struct gg_buffer *utf8);
