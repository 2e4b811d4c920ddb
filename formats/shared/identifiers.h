/* The names that a table can go by. */
#pragma once

#include "formats/shared/format.h"

/* Whether a table may have this name in the format's language. */
bool gg_identifier_is_usable(const struct gg_format *format, const char *name);
/* Appends the name for a table in this file: its stem with _ for punctuation or, if that will not
 * do or `path` is NULL, "glyphs". Returns the stem if it was passed over only because <string.h>
 * has it, which a user would not guess; or else NULL. */
const char *gg_identifier_from_path(const struct gg_format *format, const char *path,
                                    struct gg_buffer *out);
/* Whether the name is a C library's too. That builds, but not beside that library's header. */
bool gg_identifier_is_in_libc(const struct gg_format *format, const char *name);
