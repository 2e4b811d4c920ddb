/* What Windows does to quotes, and to text that a code page lacks, before the program sees them. */
#pragma once

#include "cli/args.h"

/* Fails on an argument that cannot be what was meant, and warns of one that is unlikely to be.
 * On other platforms all pass. */
bool cmd_traps_check(const struct args *args, struct gg_error *error);
