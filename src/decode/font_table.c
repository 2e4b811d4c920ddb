#include "decode/font_table.h"

#include "base/alloc.h"
#include "decode/index.h"

static uint32_t later(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static void add_entry(struct gg_listing *listing, struct gg_table_entry entry)
{
    listing->entries = gg_grow(listing->entries, listing->count, sizeof entry);
    listing->entries[listing->count++] = entry;
}

/* Each key starts an entry, whether or not its glyph was decoded. */
static void list_by_keys(struct gg_listing *listing, const struct gg_decoded *decoded)
{
    const struct gg_extent *glyph = decoded->extents, *end = glyph + decoded->pictures.count;
    for (size_t i = 0; i < listing->dots.label_count; i++) {
        const struct gg_placed_label *key = &listing->dots.labels[i];
        if (key->label.kind < GG_LABEL_KEY)
            continue;
        if (listing->count)
            listing->entries[listing->count - 1].end = key->at;
        while (glyph < end && glyph->start < key->at)
            glyph++;
        add_entry(listing,
                  (struct gg_table_entry){key->label.code, key->at, listing->dots.count, key->span,
                                          .is_odd = glyph == end || glyph->start != key->at});
    }
}

static void list_by_glyphs(struct gg_listing *listing, const struct gg_decoded *decoded)
{
    for (size_t i = 0; i < decoded->pictures.count; i++)
        add_entry(listing, (struct gg_table_entry){decoded->pictures.items[i].code,
                                                   decoded->extents[i].start,
                                                   .end = decoded->extents[i].end});
}

/* False if one ends inside a pair of braces. */
static bool find_code_ends(struct gg_listing *listing, const struct gg_array_list *arrays)
{
    const struct gg_body *dots = &listing->dots;
    for (size_t i = 0, n = 0; i < listing->count; i++) {
        struct gg_table_entry *entry = &listing->entries[i];
        for (; n < dots->record_count && dots->records[n].start < entry->end; n++) {
            const struct gg_record *record = &dots->records[n];
            if (record->end > entry->end)
                return false;
            entry->code_end = record->span.end;
            if (record->target)
                entry->pointee = &arrays->items[record->target - 1];
        }
        if (!entry->pointee && entry->start < entry->end)
            entry->code_end = later(entry->code_end, dots->spans[entry->end - 1].end);
        entry->code_end = later(entry->code_end, entry->key.end);
    }
    return true;
}

static void find_label_ends(struct gg_listing *listing)
{
    const struct gg_body *dots = &listing->dots;
    for (size_t i = 0, n = 0; i < listing->count; i++) {
        struct gg_table_entry *entry = &listing->entries[i];
        for (; n < dots->label_count && dots->labels[n].at <= entry->end; n++)
            if (dots->labels[n].trails)
                entry->label_end = dots->labels[n].span.end;
    }
}

bool gg_font_table_read(struct gg_font_table *table, const struct gg_table_file *file,
                        const struct gg_array *array, const struct gg_decode_settings *settings,
                        struct gg_error *error)
{
    struct gg_decode_settings whole = *settings;
    whole.skips_odd_entries = true;
    *table = (struct gg_font_table){file, .glyphs.array = array};
    if (!gg_decode_array(file, array, &whole, &table->decoded, error))
        return false;
    struct gg_listing *glyphs = &table->glyphs;
    glyphs->dots = table->decoded.dots;
    /* Our table with a column of widths has half cells for ASCII, even if it holds none yet. */
    table->decoded.half_width |= gg_font_table_column(table, "_widths") != NULL;
    bool has_column = gg_font_table_column(table, "_keys") != NULL;
    table->has_keys = has_column || gg_body_has_keys(&glyphs->dots);
    if (table->has_keys && !has_column)
        list_by_keys(glyphs, &table->decoded);
    else
        list_by_glyphs(glyphs, &table->decoded);
    find_label_ends(glyphs);
    table->has_clear_ends = glyphs->count && find_code_ends(glyphs, &file->arrays);
    if (table->has_clear_ends && !table->has_keys)
        gg_index_find(table);
    return true;
}

void gg_font_table_free(struct gg_font_table *table)
{
    free(table->glyphs.entries);
    free(table->index.entries);
    gg_decoded_free(&table->decoded);
}
