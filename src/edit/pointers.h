/* In a table of pointers, each new entry needs an array of its own. */
#pragma once

#include "edit/form.h"
#include "edit/update.h"

/* Defines it after the last old one, and adds its name to `names`. `form` is the entry's. */
bool gg_pointee_add(struct gg_update *update, const struct gg_form *form,
                    const struct gg_new_entry *entry, struct gg_names *names);
