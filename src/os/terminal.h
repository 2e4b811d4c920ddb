/* The terminal, and the user's locale. */
#pragma once

#include <stdio.h>

#include "base/buffer.h"

/* Whether `path` (NULL is standard output) leads to a terminal. */
bool gg_os_is_terminal(const char *path);
/* The width of the terminal on standard error, or 0 if that is none. */
int gg_os_terminal_columns(void);
/* Whether that terminal shows the greys of "\033[48;5;232m" to "255m", and takes "\033[m". */
bool gg_os_terminal_has_colour(void);
/* Writes text for the user to read, to stdout or stderr. It is in gg_os_locale_encoding(). */
bool gg_os_write_text(FILE *stream, const struct gg_buffer *text);
/* False if the stream goes to a file or a pipe in a Windows code page that lacks some of `text`. */
bool gg_os_can_show(FILE *stream, const char *text);
/* Appends what follows a file's name where compilers name a line of it: ":12", or Keil's "(12)". */
void gg_os_append_line_number(struct gg_buffer *out, unsigned long line);

/* The encoding of the user's locale, as iconv names it. The program itself stays in "C".
 * On Windows it is UTF-8, since this layer converts whatever comes and goes. */
void gg_os_locale_encoding(char *name, size_t size);
/* The language of the user's desktop, such as "zh_CN"; "" where only the environment tells. */
void gg_os_language(char *tag, size_t size);
