/* The length that a table is declared with, which must hold the new entries. */
#pragma once

#include "edit/constants.h"

/* `ahead` is past the `name` in a declaration of the table. */
void gg_length_follow(struct gg_search *search, const struct gg_token *name,
                      struct gg_scanner ahead);
