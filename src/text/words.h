/* Whether text looks like a living language, which bytes in the wrong encoding seldom do. */
#pragma once

#include "base/base.h"

/* Whether valid UTF-8 has a word beyond ASCII, and nothing that cannot be one: each run of letters
 * is in one of today's alphabets, with capitals only where words have them. */
bool gg_spells_words(const char *utf8, size_t size);

/* Whether it is one of the hundred or so syllables that make up most of any Korean text. */
bool gg_is_common_hangul(uint32_t code);
