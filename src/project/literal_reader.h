/* From the literals of a parsed source to the characters that they can put on a display. */
#pragma once

#include "project/literal.h"
#include "source/source.h"

/* Hands each literal to gg_literal_add_chars(), unless `is_key` is set for it. */
bool gg_literals_read(struct gg_source_chars *found, const struct gg_source *source,
                      const bool *is_key);
