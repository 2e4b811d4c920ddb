/* From a file of any kind to the bytes of one table. */
#pragma once

#include "decode/decode.h"
#include "decode/raw_table.h"

/* `stated` gets what a comment of glyphgen's own says of the table. `table` may borrow the file's
 * bytes. Free it also if this fails. */
bool gg_raw_table_load(struct gg_raw_table *table, struct gg_spec *stated,
                       const struct gg_file *file, const struct gg_decode_settings *settings,
                       struct gg_codec *gbk, struct gg_error *error);

/* Adds the names of the arrays in a C or A51 file, as far as it can be read. */
void gg_array_names(const struct gg_file *file, struct gg_names *names);
