/* The globs of --exclude. They mean the same on every platform: / and \ both part names, * and ?
 * stay within a name, ** is any number of folders, and ASCII letters match in either case. */
#pragma once

#include "base/base.h"

/* `path` is from the scanned folder. A glob of one name matches that name at any depth. */
bool gg_exclude_matches(const char *glob, const char *path);
/* Whether it is for hidden files or folders, such as .git, which are never scanned anyway. */
bool gg_exclude_is_hidden(const char *glob);
