/* What the user reads. Text is UTF-8 here, and leaves in the encoding of a GBK or other legacy
 * locale if that is the user's. */
#pragma once

#include "os/files.h"

/* Our own text. False if it could not be written. */
bool terminal_write(FILE *stream, const struct gg_buffer *text);
/* Likewise, to standard error. */
void terminal_printf(const char *format, ...) GG_PRINTF(1);
/* The columns that our own text takes: two for each hanzi. */
int terminal_width(const char *text, size_t size);
/* Appends text of the user's, with whatever a terminal would act on spelled out. */
void terminal_append_inert(struct gg_buffer *out, const char *text);

/* A line on standard error, made inert. It starts with "glyphgen: " or, if it is about a line of a
 * file, as a compiler's does: "main.c:12: warning: ". */
void terminal_diagnostic(const struct gg_diagnostic *diagnostic);
