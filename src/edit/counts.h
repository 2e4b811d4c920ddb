/* The numbers that must grow with a table: its declared length, a macro or struct that counts its
 * entries, and the bound of a loop that searches it. */
#pragma once

#include "edit/update.h"

/* Raises those in the table's own file, and warns of any that it is not sure of. Fails if
 * one has to be raised, and cannot be. */
bool gg_counts_raise(struct gg_update *update);
/* Warns of those in another file, which is never changed. */
void gg_counts_check(struct gg_update *update, const struct gg_text *other);
