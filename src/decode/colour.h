/* A table of colour pictures back to bitmaps. Nothing in the dots tells a colour mode or a size, so
 * those come from the user, our own comment, or Image2Lcd's header. */
#pragma once

#include "decode/decode.h"

struct gg_colour_table {
    const char *name;
    const struct gg_raw_table *table;
    const struct gg_raw_table *red; /* if the planes of GG_BWR are in two arrays; else NULL */
    struct gg_spec spec;            /* which has the colour */
};

bool gg_decode_colour(const struct gg_colour_table *source, struct gg_decoded *decoded,
                      struct gg_error *error);
