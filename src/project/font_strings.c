#include "project/font_strings.h"

#include "base/alloc.h"
#include "decode/index.h"
#include "source/symbols.h"
#include "text/unicode.h"

static void mark(struct gg_font_strings *found, const struct gg_source *source, struct gg_span span)
{
    const char *start = source->text.utf8.data + span.start,
               *end = source->text.utf8.data + span.end;
    size_t low = 0, high = source->literal_count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (source->literals[middle].first->start < start)
            low = middle + 1;
        else
            high = middle;
    }
    for (; low < source->literal_count && source->literals[low].first->start < end; low++)
        found->is_key[low] = true;
}

static void mark_value(struct gg_font_strings *found, const struct gg_symbol *symbol)
{
    if (symbol && !gg_range_is_empty(symbol->value))
        mark(
            found, symbol->source,
            gg_span_of(symbol->source->text.utf8.data, symbol->value.first, symbol->value.end - 1));
}

/* What is left of a character after a wrong conversion. */
static bool is_broken(const struct gg_array *array, const struct gg_placed_label *key)
{
    return memmem(array->text + key->span.start, key->span.end - key->span.start, "\uFFFD",
                  strlen("\uFFFD"));
}

static bool may_be_keyed_font(const struct gg_array *array)
{
    const struct gg_body *body = &array->written;
    for (size_t i = 0; i < body->label_count && body->count >= GG_SMALLEST_GLYPH_BYTES; i++)
        if (body->labels[i].label.kind == GG_LABEL_KEY &&
            (body->labels[i].label.code != GG_NO_CODE || is_broken(array, &body->labels[i])))
            return true;
    return false;
}

static void mark_keys(struct gg_font_strings *found, const struct gg_array *array,
                      const struct gg_decoded *decoded)
{
    bool shows_its_keys = array->is_ours || decoded->evidence == GG_AS_LABELLED;
    for (size_t i = 0; i < array->written.label_count; i++) {
        const struct gg_placed_label *key = &array->written.labels[i];
        bool is_word = key->label.kind == GG_LABEL_KEY && key->label.code == GG_NO_CODE;
        if (key->label.kind >= GG_LABEL_KEY &&
            (is_broken(array, key) ? decoded->evidence != GG_NO_TEXT : shows_its_keys && !is_word))
            mark(found, array->source, key->span);
    }
}

/* Whether it is worth decoding the tables without keys, in search of one with an index. */
static bool may_have_index(const struct gg_source *source)
{
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next) {
        const struct gg_token *first = symbol->value.first;
        if (symbol->kind == GG_FUNCTION || gg_range_is_empty(symbol->value) ||
            !gg_is_named_index(symbol->name))
            continue;
        while (first < symbol->value.end && (gg_token_is_any(first, "{[(") || !first->size))
            first = gg_next(first);
        if (first->kind == GG_TOKEN_STRING &&
            ((uint8_t)*first->text >= 0x80 || *first->text == '\\'))
            return true;
    }
    return false;
}

/* False if it has none. */
static bool mark_index(struct gg_font_strings *found, const struct gg_font_table *table)
{
    const struct gg_symbol *index =
        table->index.array ? table->index.array->symbol : gg_index_string_find(table).symbol;
    if (!index || !gg_is_named_index(index->name))
        return false;
    mark_value(found, index);
    return true;
}

static bool has_hanzi_labels(const struct gg_body *body)
{
    size_t hanzi = 0;
    for (size_t i = 0; i < body->label_count; i++)
        hanzi += gg_code_is_hanzi(body->labels[i].label.code);
    return hanzi && body->count >= hanzi * GG_SMALLEST_GLYPH_BYTES &&
           (hanzi > 1 || body->labels->label.kind > GG_LABEL_HINT);
}

struct gg_font_strings gg_font_strings_find(const struct gg_table_file *tables)
{
    const struct gg_source *source = tables->source;
    struct gg_font_strings found = {.is_key = gg_alloc(source->literal_count, sizeof(bool))};
    bool seeks_index = may_have_index(source), has_keys = false;
    for (size_t i = 0; i < tables->arrays.count; i++) {
        const struct gg_array *array = &tables->arrays.items[i];
        bool is_keyed = may_be_keyed_font(array);
        found.is_generated |= array->is_ours;
        found.has_table_by_position |=
            !array->is_ours && !array->library && has_hanzi_labels(&array->written);
        if (array->library)
            mark_value(&found, array->symbol);
        if (!gg_array_list_is_table(&tables->arrays, i) || !(is_keyed || seeks_index))
            continue;
        struct gg_font_table table;
        bool ok = gg_font_table_read(&table, tables, array,
                                     &(struct gg_decode_settings){.spec = GG_SPEC_OPEN},
                                     &(struct gg_error){0});
        mark_keys(&found, array, &table.decoded);
        has_keys |= is_keyed || (ok && mark_index(&found, &table));
        gg_font_table_free(&table);
    }
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next) {
        found.is_generated |= memmem(symbol->name->text, symbol->name->size, "GLYPHGEN_",
                                     strlen("GLYPHGEN_")) != NULL;
        if (gg_range_has_word(symbol->type, "GLYPHGEN_UNUSED")) /* a function of ours */
            mark_value(&found, symbol);
    }
    if (found.is_generated) /* our Python has the format of its index in a string */
        mark_value(&found, gg_source_find(source, GG_VARIABLE, "_RECORD", strlen("_RECORD")));
    found.has_table_by_position &= !has_keys;
    for (size_t i = 0; i < source->literal_count; i++)
        found.has_text |= !found.is_key[i];
    return found;
}
