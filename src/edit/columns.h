/* What has to follow new entries in glyphgen's own C: the columns of keys, offsets and sizes beside
 * the table, and the numbers in its comments. formats/c.c writes them. */
#pragma once

#include "edit/update.h"

/* Of a table with a column of keys. Fills in `old_keys`, and the key of each new entry. */
bool gg_columns_read_keys(struct gg_update *update, uint32_t *old_keys);
/* The new entries must have their places. Does nothing to a table that is not ours. */
bool gg_columns_update(struct gg_update *update);
