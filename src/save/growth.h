/* Tells a table that has only gained glyphs from one that has lost something. */
#pragma once

#include <stdbool.h>

/* Whether `later` has all that `earlier` has, in the same order, apart from counts. Both are source
 * code in UTF-8. */
bool gg_has_only_grown(const char *earlier, const char *later);
