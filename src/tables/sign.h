/* --join: the text as one picture, for a sign that scrolls. */
#pragma once

#include "tables/table_builder.h"

/* Draws the job's characters and sets them side by side. The strip, or its tiles, then take their
 * place among the inputs, and go on as any other pictures do. If every character is skipped, there
 * are none. */
bool gg_sign_join(struct gg_table_builder *builder);
