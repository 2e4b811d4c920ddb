/* Hex dumps: bare digits, a memh file, or the output of xxd, hexdump -C and od. */
#pragma once

#include "decode/array.h"

/* What groups of 4 or 8 digits are, in a dump without addresses. To Verilog's $readmemh they are
 * words, but xxd groups bytes like that too. */
enum gg_dump_groups { GG_GROUPS_UNKNOWN, GG_GROUPS_BYTES, GG_GROUPS_WORDS };

/* Reads to the end of the text. Returns the bits in a group if unknown ones were taken for bytes,
 * and otherwise 0. */
int gg_dump_read(struct gg_scanner *scanner, struct gg_array *array, enum gg_dump_groups groups,
                 struct gg_codec *gbk);
