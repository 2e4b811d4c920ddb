/* Named sets of characters. */
#pragma once

#include "text/chars.h"

#define GG_CHARSET_NAMES "ascii digits gb2312 gb2312-1 gb2312-2 gb2312-symbols gbk big5"

/* Adds a list such as "ascii,gb2312:16-20,U+2103", each set in its own order. The characters
 * are marked optional, since the user did not ask for each by name. */
bool gg_charset_add(struct gg_chars *chars, const char *sets, struct gg_error *error);
