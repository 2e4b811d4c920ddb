/* Some drivers find a glyph's position by searching a string of all the table's characters. */
#pragma once

#include "edit/update.h"

void gg_index_string_extend(struct gg_update *update);
