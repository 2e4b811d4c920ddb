/* What the user reads. Text is UTF-8 here, and leaves in the encoding of a GBK or other legacy
 * locale if that is the user's. */
#pragma once

#include "os.h"

/* Our own text. False if it could not be written. */
bool terminal_write(FILE *stream, const struct gg_buffer *text);
/* Appends text of the user's, with whatever a terminal would act on spelled out. */
void terminal_append_inert(struct gg_buffer *out, const char *text);
/* A line on standard error: "glyphgen: ", the prefix, and the message made inert. */
void terminal_message(const char *prefix, const char *message);

/* Shown on a terminal only, and only once the work has taken a second. */
struct progress {
    bool enabled, shown;
    double next_seconds;
};

struct progress terminal_progress_start(bool enabled);
void terminal_progress(struct progress *progress, size_t done, size_t total);
void terminal_progress_end(const struct progress *progress);
