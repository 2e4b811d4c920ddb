#include "edit/columns.h"

#include <stdlib.h>

#include "edit/comment.h"
#include "source/number.h"
#include "text/chars.h"

static bool refuse(const struct gg_update *update, const struct gg_array *column)
{
    return gg_fail_at(update->error, gg_at(update->table->file->name, column->line),
                      "%s does not match its table, or cannot hold the new values; make the "
                      "file again, with the command in its top comment",
                      column->name);
}

/* ---- Keys ---- */

static uint32_t key_of(struct gg_codec *codec, uint32_t code)
{
    return codec ? gg_codec_key(codec, code) : code;
}

bool gg_columns_read_keys(struct gg_update *update, uint32_t *old_keys)
{
    const struct gg_font_table *table = update->table;
    const struct gg_array *column = gg_font_table_column(table, "_keys");
    const char *encoding = table->glyphs.array->stated.keys;
    struct gg_codec *codec = gg_banner_key_codec(&table->glyphs.array->stated);
    bool matches = column->written.count == table->glyphs.count;
    for (size_t i = 0; matches && i < table->glyphs.count; i++) {
        old_keys[i] = (uint32_t)column->written.numbers[i];
        matches = old_keys[i] == key_of(codec, table->glyphs.entries[i].code) &&
                  (!i || old_keys[i] > old_keys[i - 1]);
    }
    struct gg_chars lacking = {0};
    for (size_t i = 0; i < update->count; i++) {
        struct gg_new_entry *entry = &update->entries[i];
        entry->key = key_of(codec, entry->code);
        if (!entry->key)
            gg_chars_add(&lacking, (struct gg_char){.code = entry->code});
    }
    struct gg_place place = {table->file->name, column->line};
    bool ok = matches || refuse(update, column);
    if (ok && lacking.count)
        ok = gg_fail_at(update->error, place,
                        "the keys of this table are in %s, which lacks %s; leave it out", encoding,
                        gg_chars_name(&lacking, update->error).text);
    gg_chars_free(&lacking);
    gg_codec_free(codec);
    return ok;
}

/* ---- Columns ---- */

enum column { OFFSETS, WIDTHS, HEIGHTS, KEYS, COLUMNS };

/* `added` is how many numbers the new entries before it have. */
static size_t new_value(const struct gg_update *update, enum column column,
                        const struct gg_new_entry *entry, size_t added)
{
    const struct gg_font_table *table = update->table;
    if (column == KEYS)
        return entry->key;
    if (column != OFFSETS)
        return (size_t)(column == WIDTHS ? entry->width : entry->height);
    bool is_last = entry->before == table->glyphs.count;
    return added +
           (is_last ? table->glyphs.dots.count : table->glyphs.entries[entry->before].start);
}

static void spell_value(enum column column, size_t value, struct gg_buffer *out)
{
    gg_buffer_printf(out, column == KEYS ? "0x%04zX" : "%zu", value);
}

static bool update_column(struct gg_update *update, enum column column,
                          const struct gg_array *array)
{
    const struct gg_new_entry *entry = update->entries, *end = entry + update->count;
    size_t added = 0, most = 0;
    if (array->written.count != update->table->glyphs.count || array->fault_line)
        return refuse(update, array);
    for (size_t i = 0; i <= array->written.count; i++) {
        for (size_t run = 1; entry < end && entry->before == i; added += entry++->count, run++) {
            enum { PER_LINE = 12 };
            const char *comma = run % PER_LINE ? ", " : ",\n    ";
            size_t value = new_value(update, column, entry, added);
            uint32_t place = i ? array->written.spans[i - 1].end : array->written.spans[0].start;
            struct gg_buffer *out = gg_edits_insert(&update->edits, place);
            gg_buffer_puts(out, i ? comma : "");
            spell_value(column, value, out);
            gg_buffer_puts(out, i ? "" : comma);
            most |= value;
        }
        if (column == OFFSETS && added && i < array->written.count) {
            size_t value = (size_t)array->written.numbers[i] + added;
            spell_value(column, value, gg_edits_replace(&update->edits, array->written.spans[i]));
            most |= value;
        }
    }
    /* For Keil C51 the wider types are unsigned int and unsigned long. */
    int bits = array->type_bits ? array->type_bits : array->least_bits;
    return gg_number_fits((int64_t)most, bits) || refuse(update, array);
}

/* ---- Numbers in the code and comments ---- */

/* No offset follows the last glyph, so NAME_length() has its length written out. */
static bool update_last_length(struct gg_update *update)
{
    const struct gg_array *array = update->table->glyphs.array,
                          *keys = gg_font_table_column(update->table, "_keys");
    const struct gg_new_entry *last = &update->entries[update->count - 1];
    if (!keys || !gg_font_table_column(update->table, "_offsets") ||
        last->before < keys->written.count)
        return true;
    char name[2 * GG_ARRAY_NAME_SIZE];
    int size = snprintf(name, sizeof name, "%s_length", array->name);
    const struct gg_symbol *function =
        gg_source_find(array->source, GG_FUNCTION, name, (size_t)size);
    if (!function || gg_range_is_empty(function->value))
        return refuse(update, keys);
    const struct gg_token *number =
        gg_next(gg_range_find(gg_inside(function->value.first), "return"));
    int64_t length = gg_token_number(number, false).value;
    if (length < 0)
        return refuse(update, keys);
    if ((size_t)length != last->count)
        gg_buffer_printf(gg_edits_replace(&update->edits, gg_array_span(array, number, number)),
                         "%zu", last->count);
    return true;
}

static void renumber_labels(struct gg_update *update)
{
    const struct gg_array *array = update->table->glyphs.array;
    const struct gg_body *dots = &update->table->glyphs.dots;
    size_t position = 0, added = 0;
    for (size_t i = 0; i < dots->label_count; i++) {
        struct gg_span label = dots->labels[i].span, number;
        if (dots->labels[i].label.kind != GG_LABEL_OURS)
            continue;
        while (added < update->count && update->entries[added].before <= position)
            added++;
        if (added &&
            gg_comment_find_number(array->text + label.start, label.end - label.start, &number)) {
            number = (struct gg_span){label.start + number.start, label.start + number.end};
            gg_buffer_printf(gg_edits_replace(&update->edits, number), "%zu", position + added);
        }
        position++;
    }
}

static void raise_field(struct gg_update *update, struct gg_span span, size_t by)
{
    const char *digits = update->table->glyphs.array->text + span.start;
    if (span.end)
        gg_buffer_printf(gg_edits_replace(&update->edits, span), "%zu",
                         (size_t)strtoul(digits, NULL, 10) + by);
}

static void update_top_comment(struct gg_update *update, size_t column_bytes)
{
    const struct gg_array *array = update->table->glyphs.array;
    struct gg_span count = array->stated.glyph_count;
    if (!count.end || strtoul(array->text + count.start, NULL, 10) != update->table->glyphs.count)
        return;
    size_t word_bytes = gg_layout_word_bytes(&update->table->decoded.reading.layout), added = 0;
    for (size_t i = 0; i < update->count; i++)
        added += update->entries[i].count * word_bytes + column_bytes;
    raise_field(update, count, update->count);
    raise_field(update, array->stated.size, added);
}

bool gg_columns_update(struct gg_update *update)
{
    static const char *const suffixes[] = {"_offsets", "_widths", "_heights", "_keys"};
    size_t column_bytes = 0;
    for (enum column column = 0; column < COLUMNS; column++) {
        const struct gg_array *array = gg_font_table_column(update->table, suffixes[column]);
        if (!array)
            continue;
        if (!update_column(update, column, array))
            return false;
        column_bytes += (size_t)gg_max(array->type_bits, array->least_bits) / 8;
    }
    renumber_labels(update);
    update_top_comment(update, column_bytes);
    return update_last_length(update);
}
