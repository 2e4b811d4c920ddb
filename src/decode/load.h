/* From a file of any kind to the bytes of one table. */
#pragma once

#include "decode/cut.h"
#include "decode/decode.h"

/* `claim` gets what a comment of glyphgen's own says of the table. `packed` may borrow the file's
 * bytes. Free it also if this fails. */
bool gg_packed_load(struct gg_packed *packed, struct gg_spec *claim, const struct gg_file *file,
                    const struct gg_decode_settings *settings, struct gg_codec *gbk,
                    struct gg_error *error);
