/* A table of glyphs in source code: its layout, and where each of its entries stands. */
#pragma once

#include "decode/decode.h"

/* One glyph of the table, with all that goes with it. */
struct gg_table_entry {
    uint32_t code;                  /* that firmware finds it by, or GG_NO_CODE */
    size_t start, end;              /* its numbers, and so their spans, among the listing's dots */
    struct gg_span key;             /* all 0 if it has none */
    const struct gg_array *pointee; /* that holds its dots, in a table of pointers; or NULL */
    bool is_odd;                    /* it has another size than the table's, and was not decoded */

    /* In the text: after its last number or bracket, and after a label on a line below that. */
    uint32_t code_end, label_end;
};

/* The entries of one array, without the one that only ends it. */
struct gg_listing {
    const struct gg_array *array;
    struct gg_body dots; /* borrowed; empty if the entries are only keys */
    struct gg_table_entry *entries;
    size_t count;
};

struct gg_font_table {
    const struct gg_table_file *file;
    struct gg_decoded decoded;
    struct gg_listing glyphs;
    struct gg_listing index; /* of its keys, if they stand apart; see index.h. Else all 0 */
    bool has_keys;           /* in the entries, in an index, or in a column of glyphgen's own */
    bool has_clear_ends;     /* no entry ends inside a pair of braces */
};

/* Decodes the array, and lists its entries. Free `table` also if this fails. */
bool gg_font_table_read(struct gg_font_table *table, const struct gg_table_file *file,
                        const struct gg_array *array, const struct gg_decode_settings *settings,
                        struct gg_error *error);
void gg_font_table_free(struct gg_font_table *table);

/* One of the columns beside glyphgen's own table, such as "_keys"; or NULL. */
static inline const struct gg_array *gg_font_table_column(const struct gg_font_table *table,
                                                          const char *suffix)
{
    return gg_array_list_column(&table->file->arrays, table->glyphs.array, suffix);
}

static inline struct gg_place gg_array_place(const struct gg_array *array)
{
    return gg_at(array->source->text.name, array->line);
}
