/* The words that a name is made of, as hz and num are of hz16_num and HzNum. Case is ignored. */
#pragma once

#include "source/token.h"

bool gg_name_has_part(const struct gg_token *name, const char *words);
/* Whether the name has no parts but digits and those `words`. */
bool gg_name_has_only(const struct gg_token *name, const char *words);
/* Whether these letters stand anywhere in it, in either case. */
bool gg_name_contains(const struct gg_token *name, const char *letters);
