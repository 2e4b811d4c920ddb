/* Which encoding the firmware's strings are in, and so the table's keys and comments. */
#pragma once

#include "cli/args.h"
#include "text/sources.h"

/* Sets the document's `keys`, `comments` and `gbk`; the caller frees the last. */
bool keys_settle(const struct args *args, const struct gg_sources *sources,
                 const struct gg_format *format, struct gg_document *document,
                 struct gg_error *error);
