/* Font tables that stand in source code. Their keys are strings, but no text that is shown. */
#pragma once

#include "base/buffer.h"
#include "source/scanner.h"

/* Overwrites the keys of such tables with blanks. Returns whether there is a table of hanzi that
 * has labels but no keys, and so is used by position. */
bool gg_old_fonts_blank_keys(struct gg_buffer *utf8, enum gg_language language);
