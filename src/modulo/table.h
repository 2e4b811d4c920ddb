/* Packed glyphs, back to back: what every format is written from. */
#pragma once

#include "modulo/layout.h"
#include "raster/glyph.h"

struct gg_entry {
    const char *title; /* the image that it came from, or NULL; borrowed */
    uint32_t code;     /* or GG_NO_CODE */
    int width, height;
    int x, y, advance; /* as in struct gg_glyph: y counts down from the baseline to the top row */
    uint32_t offset, size; /* in the table's bytes, which GG_MAX_TABLE_BYTES limits */
};

/* Start from {layout}. */
struct gg_table {
    struct gg_layout layout;
    int width, height; /* the full cell, as turned; of a proportional table, `height` is the em */
    /* Its fonts' line, whatever glyphs it holds. Cells have at most an ascent; 0 is unknown. */
    int ascent, descent;
    bool has_fixed_line; /* the user set it, so it does not grow for a glyph that sticks out */
    struct gg_entry *entries;
    size_t count, capacity;
    struct gg_buffer bytes;
    struct gg_buffer filler; /* a packed cell that is no glyph, for a driver that needs one more */
    size_t tiles_across;     /* in each row, if its entries are the modules of a sign; else 0 */
    uint32_t *delays_ms;     /* for each entry, if it holds an animation; else NULL */
};

/* Makes room for so many full cells, which spares copying the table as it grows. */
void gg_table_reserve(struct gg_table *table, size_t count);
/* Packs a glyph. Whatever reads a table of cells relies on each glyph fitting the cell, so this is
 * false, and adds nothing, for one that does not. */
bool gg_table_add(struct gg_table *table, uint32_t code, const char *title,
                  const struct gg_glyph *glyph);
void gg_table_set_filler(struct gg_table *table, const struct gg_bitmap *cell);
/* Moves the glyphs of `part`, which has the same layout, to the end of `table`. */
void gg_table_join(struct gg_table *table, struct gg_table *part);
void gg_table_free(struct gg_table *table);

static inline const uint8_t *gg_table_bytes(const struct gg_table *table,
                                            const struct gg_entry *entry)
{
    return (const uint8_t *)table->bytes.data + entry->offset;
}

struct gg_bitmap gg_table_unpack(const struct gg_table *table, const struct gg_entry *entry);
/* Whether all glyphs have one size. */
bool gg_table_is_uniform(const struct gg_table *table);
/* Whether it has a glyph for any code from `first` to `last`. */
bool gg_table_has_codes(const struct gg_table *table, uint32_t first, uint32_t last);
