/* Some drivers find a glyph's position by searching a string of all the table's characters. */
#pragma once

#include "edit/update.h"

/* Adds the new characters to it, if it is named as an index; else warns of it. */
void gg_index_string_extend(struct gg_update *update);
