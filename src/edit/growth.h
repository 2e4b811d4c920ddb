/* By how much the new entries lengthen each array that belongs to the table. */
#pragma once

#include "edit/update.h"

struct gg_used_table gg_growth_of_table(const struct gg_update *update,
                                        const struct gg_scope *scope);
