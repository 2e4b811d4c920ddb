/* Some tables are by position, with their keys in an array of their own, in the same order:
 *
 *     char hzIndex[] = {0xB5, 0xE7, 0xD7, 0xD3};      or {"电", "子"}, or {0x7535, 0x5B50}
 *
 * Such an index is treated as a second table, whose entries have keys and no dots. */
#pragma once

#include "edit/target.h"

/* If the table has one, sets `target->index`, and gives the table's entries its characters. */
void gg_index_find(struct gg_target *target);
void gg_index_free(struct gg_target *target);
