/* An entry of a table may hold more than dots: a key, a width, a height. */
#pragma once

#include "decode/array.h"

/* `body` starts as a copy of the array's, and is left with only the dots for numbers. A key that is
 * written as numbers becomes a label, and each key comes to stand before its dots. */
void gg_fields_take_out(struct gg_body *body, const struct gg_array *array, struct gg_codec *gbk);
