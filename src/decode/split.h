/* One way to divide a table's bytes into glyphs. */
#pragma once

#include "decode/raw_table.h"

/* All glyphs have `glyph_bytes`, unless the table is `mixed`. */
struct gg_split {
    const struct gg_raw_table *table;
    size_t glyph_bytes, count;
};

/* False if glyphs cannot have that size. */
bool gg_split_make(struct gg_split *split, const struct gg_raw_table *table, size_t glyph_bytes);
struct gg_slice gg_split_glyph(const struct gg_split *split, size_t index);
/* The character that a comment beside the glyph hints at, or GG_NO_CODE. */
uint32_t gg_split_hint(const struct gg_split *split, size_t index);

/* The cell of a slice: its own, the full one, or ASCII's half. False if none has its size. */
bool gg_slice_cell(const struct gg_slice *slice, const struct gg_reading *reading, int *width,
                   int *height);
