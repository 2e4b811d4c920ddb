/* Finds the string and character literals in source code. */
#pragma once

#include "text/literal.h"

enum gg_language { GG_LANGUAGE_NONE, GG_LANGUAGE_C, GG_LANGUAGE_A51, GG_LANGUAGE_PYTHON };

/* Hands each literal of `harvest->text` to gg_literal_harvest(). */
bool gg_lexer_run(struct gg_harvest *harvest, enum gg_language language);
