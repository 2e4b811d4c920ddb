/* Hex dumps: bare digits, a memh file, or the output of xxd, hexdump -C and od. */
#pragma once

#include "decode/array.h"

/* Reads to the end of the text. Without addresses, groups of 4 or of 8 digits are words, as they
 * are to Verilog's $readmemh, unless `bytes_wanted`. */
void gg_dump_read(struct gg_scanner *scanner, struct gg_array *array, bool bytes_wanted,
                  struct gg_codec *gbk);
