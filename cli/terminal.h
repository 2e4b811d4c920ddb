/* What the user reads. Text is UTF-8 here, and leaves in the encoding of a GBK or other legacy
 * locale if that is the user's. */
#pragma once

#include "os/files.h"

/* Our own text. False if it could not be written. */
bool terminal_write(FILE *stream, const struct gg_buffer *text);
/* Likewise, to standard error. */
void terminal_printf(const char *format, ...) GG_PRINTF(1);
/* Appends text of the user's, with whatever a terminal would act on spelled out. */
void terminal_append_inert(struct gg_buffer *out, const char *text);
/* A line on standard error: "glyphgen: ", the prefix, and the message made inert. */
void terminal_message(const char *prefix, const char *message);
