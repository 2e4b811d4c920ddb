/* Some tables are by position, with their keys apart, in the same order:
 *
 *     char hzIndex[] = {0xB5, 0xE7, 0xD7, 0xD3};      or {"电", "子"}, or {0x7535, 0x5B50}
 *     char hzIndex[] = "电子";                                                              */
#pragma once

#include "decode/font_table.h"

/* If an array is its index, lists that, and gives the table's entries its characters. */
void gg_index_find(struct gg_font_table *table);

/* A string that spells all of a table's characters. */
struct gg_index_string {
    const struct gg_literal *literal; /* NULL if there is none */
    const struct gg_symbol *symbol;   /* whose value it is */
};

/* One that is named as an index is taken first. */
struct gg_index_string gg_index_string_find(const struct gg_font_table *table);
/* A sign that shows just a table's characters spells them too, so the name has to tell. */
bool gg_is_named_index(const struct gg_token *name);

/* Another table of as many glyphs without keys, which this one's index may serve too; or NULL. */
const struct gg_array *gg_index_find_sharer(const struct gg_font_table *table);
