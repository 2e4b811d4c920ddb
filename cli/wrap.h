/* Breaking English and Chinese text into lines. */
#pragma once

#include "base/buffer.h"

/* Appends `text` and a line break. It starts at the column `indent`, as each further line does. */
void wrap_append(struct gg_buffer *out, const char *text, int indent, int columns);
