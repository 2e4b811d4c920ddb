/* A sign that was cut into modules is looked at as the whole that it is. */
#pragma once

#include "modulo/table.h"

/* A table of one picture: the tiles of `table`, unpacked and set edge to edge. Free it. */
struct gg_table gg_strip_from_tiles(const struct gg_table *table);
