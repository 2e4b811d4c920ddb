/* An entry of a table may hold more than dots: a key, a width, a height. */
#pragma once

#include "decode/array.h"

/* Leaves only the dots in the array's numbers. A key that is written as numbers becomes a label,
 * and each key comes to stand before its dots, wherever it was written. */
void gg_array_take_out_fields(struct gg_array *array, struct gg_codec *gbk);
