/* From an array as it is written to its glyphs' dots alone, with their labels in order. */
#pragma once

#include "decode/array_list.h"

/* Keys, sizes and the entry that ends the table are left out, and short rows are filled. Of an
 * array with a fault, it is what could be read. */
struct gg_body gg_dots_of(const struct gg_array_list *arrays, const struct gg_array *array);
