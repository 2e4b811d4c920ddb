#include "modulo/table.h"

#include <string.h>

#include "base/alloc.h"

static void reserve_entries(struct gg_table *table, size_t count)
{
    if (count <= table->capacity)
        return;
    table->entries = gg_realloc(table->entries, count, sizeof *table->entries);
    table->capacity = count;
}

void gg_table_reserve(struct gg_table *table, size_t count)
{
    reserve_entries(table, count);
    gg_buffer_reserve(&table->bytes,
                      count * gg_layout_size(&table->layout, table->width, table->height));
}

static void add_entry(struct gg_table *table, struct gg_entry entry)
{
    if (table->count == table->capacity)
        reserve_entries(table, 2 * table->count + 1);
    table->entries[table->count++] = entry;
}

bool gg_table_add(struct gg_table *table, uint32_t code, const char *title,
                  const struct gg_glyph *glyph)
{
    const struct gg_bitmap *bitmap = &glyph->bitmap;
    bool has_cell = table->layout.scan != GG_SCAN_STREAM;
    if (has_cell && (bitmap->width > table->width || bitmap->height > table->height))
        return false;
    size_t size = gg_layout_size(&table->layout, bitmap->width, bitmap->height);
    add_entry(table,
              (struct gg_entry){title, code, bitmap->width, bitmap->height, glyph->x, glyph->y,
                                glyph->advance, (uint32_t)table->bytes.size, (uint32_t)size});
    gg_layout_pack(&table->layout, bitmap, (uint8_t *)gg_buffer_extend(&table->bytes, size));
    return true;
}

void gg_table_set_filler(struct gg_table *table, const struct gg_bitmap *cell)
{
    size_t size = gg_layout_size(&table->layout, cell->width, cell->height);
    gg_layout_pack(&table->layout, cell, (uint8_t *)gg_buffer_extend(&table->filler, size));
}

void gg_table_join(struct gg_table *table, struct gg_table *part)
{
    for (size_t i = 0; i < part->count; i++) {
        part->entries[i].offset += (uint32_t)table->bytes.size;
        add_entry(table, part->entries[i]);
    }
    gg_buffer_append(&table->bytes, part->bytes.data, part->bytes.size);
    gg_table_free(part);
}

void gg_table_free(struct gg_table *table)
{
    free(table->entries);
    free(table->delays_ms);
    table->entries = NULL;
    table->delays_ms = NULL;
    table->count = table->capacity = 0;
    gg_buffer_free(&table->bytes);
    gg_buffer_free(&table->filler);
}

struct gg_bitmap gg_table_unpack(const struct gg_table *table, const struct gg_entry *entry)
{
    return gg_layout_unpack(&table->layout, gg_table_bytes(table, entry), entry->width,
                            entry->height);
}

bool gg_table_is_uniform(const struct gg_table *table)
{
    for (size_t i = 1; i < table->count; i++)
        if (table->entries[i].width != table->entries[0].width ||
            table->entries[i].height != table->entries[0].height)
            return false;
    return true;
}

bool gg_table_has_codes(const struct gg_table *table, uint32_t first, uint32_t last)
{
    for (size_t i = 0; i < table->count; i++)
        if (table->entries[i].code >= first && table->entries[i].code <= last)
            return true;
    return false;
}
