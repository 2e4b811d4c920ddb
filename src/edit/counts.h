/* Makes the table's counts and declared lengths follow it. project/uses.h has found them. */
#pragma once

#include "edit/update.h"

/* Raises those that are certain and stand in the table's own file, and warns of the rest. Fails if
 * a length there cannot be raised, since the file would then not compile. */
bool gg_counts_raise(struct gg_update *update);
