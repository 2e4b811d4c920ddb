/* --decode: puts an existing table's glyphs before the characters that were asked for, and lets its
 * cell and layout fill in the options that are still open. */
#pragma once

#include "cli/inputs.h"

bool decode_read(struct inputs *inputs, struct args *args, struct gg_error *error);
