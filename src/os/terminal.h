/* The terminal, and the user's locale. */
#pragma once

#include "base/base.h"

/* Whether `path` (NULL is standard output) leads to a terminal. */
bool gg_os_is_terminal(const char *path);
/* The width of the terminal on standard error, or 0 if that is none. */
int gg_os_terminal_columns(void);
/* The encoding of the user's locale, as iconv names it. The program itself stays in "C". */
void gg_os_locale_encoding(char *name, size_t size);
