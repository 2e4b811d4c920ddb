/* The header that Image2Lcd puts before a picture, as bytes or else in a comment:
 *
 *     scan  depth  width  height  is565  order       The last two are there only for colour.
 *      10    10    00 28  00 28    01     1B    */
#pragma once

#include "decode/raw_table.h"

struct gg_image2lcd {
    int bits_a_dot;      /* 0 if there is no header */
    struct gg_spec spec; /* what it tells: never which bit is lit, nor a colour but RGB565 */
};

/* Keeps a comment that has nothing but a header's bytes. */
void gg_image2lcd_note_comment(struct gg_array *array, const struct gg_token *comment);

/* Finds a header that agrees with the table's size, and takes its bytes off the table. One that the
 * user's own reading contradicts is no header. `array` is NULL for a binary file. */
struct gg_image2lcd gg_image2lcd_take(struct gg_raw_table *table, const struct gg_array *array,
                                      const struct gg_spec *given);
