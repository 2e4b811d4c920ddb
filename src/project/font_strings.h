/* Font tables that stand in source code. Their keys are strings, but no text that is shown. */
#pragma once

#include "decode/table_file.h"

struct gg_font_strings {
    bool *is_key;               /* for each of the source's literals; the caller frees it */
    bool has_text;              /* some literal is no key */
    bool has_table_by_position; /* of hanzi, with labels and no keys */
    bool is_generated;          /* glyphgen wrote the file, or a part of it */
};

/* A table is a font if --decode finds that its dots are its keys' characters. In doubt a string
 * stays text, which costs a glyph and loses none. */
struct gg_font_strings gg_font_strings_find(const struct gg_table_file *tables);
