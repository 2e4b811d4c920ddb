/* Where in the table the new entries go. That is its end, unless the driver may not look there. */
#pragma once

#include "edit/form.h"
#include "edit/update.h"

/* Sets `before` and `position` in each, and puts them in that order. `form` is that of the entries
 * that hold the keys, if there are any. */
bool gg_place_entries(struct gg_update *update, const struct gg_form *form);
