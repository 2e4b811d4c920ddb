/* What the program uses of the GNU C library that mingw-w64 lacks. The build includes this ahead of
 * every file. */
#pragma once

#include <stddef.h>

#ifndef __clang__
#define GG_PRINTF_STYLE gnu_printf
#endif

char *strchrnul(const char *text, int c);
char *strcasestr(const char *text, const char *part);
void *memmem(const void *bytes, size_t size, const void *part, size_t part_size);
