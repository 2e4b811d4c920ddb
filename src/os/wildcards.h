/* Expands * and ? in a path, where the shell has not. */
#pragma once

#include "base/error.h"
#include "base/names.h"

/* Whether one name matches. */
bool gg_wildcards_match(const char *pattern, const char *name);

/* Adds the paths that match, as a POSIX shell would list them: sorted by bytes, and without the
 * names that start with a dot. ASCII letters match in either case. No match is an error. */
bool gg_expand_wildcards(const char *pattern, struct gg_names *paths, struct gg_error *error);

/* Whether the names first differ in a number, and that of `a` is the greater: f10 and f2. */
bool gg_is_later_by_number(const char *a, const char *b);
