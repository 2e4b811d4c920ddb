/* A sign that was cut into modules is looked at as the whole that it is. */
#pragma once

#include "modulo/table.h"

/* Any other table is returned as it is. Of a sign, `strip` is made and returned: one picture, of
 * the tiles unpacked and set edge to edge. Free `strip` in both cases. */
const struct gg_table *gg_table_to_show(const struct gg_table *table, struct gg_table *strip);
