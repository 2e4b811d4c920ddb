/* The table in index.h was once called `index`, and is now `glyphs`, since <string.h> may declare
 * index(). Programs use either name, so such a file has both. */
#pragma once

#include "formats/shared/c_file.h"

/* Both write nothing unless the document has a former name. */

/* A macro for each declared name that has a suffix: INDEX_COUNT, index_find. */
void gg_former_name_macros(const struct gg_document *document,
                           const struct gg_c_declarations *declarations, struct gg_buffer *out);
/* The table's own. It goes after the table's declaration. */
void gg_former_name_alias(const struct gg_document *document, struct gg_buffer *out);
