/* Finds the string and character literals in source code that can reach a display. */
#pragma once

#include "project/literal.h"

/* Hands each literal of `found->text` to gg_literal_add_chars(). */
bool gg_literals_read(struct gg_source_chars *found, enum gg_language language);
