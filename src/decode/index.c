#include "decode/index.h"

#include <strings.h>

#include "base/alloc.h"
#include "source/name.h"
#include "text/unicode.h"

bool gg_is_named_index(const struct gg_token *name)
{
    return gg_name_contains(name, "index") || gg_name_contains(name, "idx") ||
           gg_name_has_part(name, "key keys");
}

/* ---- Arrays of keys ---- */

/* `each` is how many numbers a key has, or 0 for strings. A terminator may follow them. */
static bool has_keys_for(const struct gg_body *body, size_t each, size_t count)
{
    if (!each)
        return !body->count && body->label_count >= count;
    if (body->count < each * count || body->count > each * (count + 1))
        return false;
    for (size_t i = each * count; i < body->count; i++)
        if (body->numbers[i] != 0 && body->numbers[i] != UINT8_MAX &&
            body->numbers[i] != UINT16_MAX)
            return false;
    return true;
}

/* Fills in the entries. False unless there is a character for each, and no more. */
static bool read_keys(struct gg_listing *index, size_t each, struct gg_codec *gbk)
{
    const struct gg_body *body = &index->array->written;
    struct gg_body keys = {0};
    for (size_t i = 0; i < (each ? index->count : body->label_count); i++) {
        size_t at = i * each;
        struct gg_placed_label key =
            !each ? body->labels[i]
                  : (struct gg_placed_label){
                        gg_label_from_numbers(body->numbers + at, each, gbk),
                        .span = {body->spans[at].start, body->spans[at + each - 1].end}};
        if (key.label.kind == GG_LABEL_KEY)
            gg_body_add_label(&keys, key);
    }
    gg_body_settle_keys(&keys);
    bool ok = keys.label_count == index->count;
    for (size_t i = 0; ok && i < index->count; i++) {
        const struct gg_placed_label *key = &keys.labels[i];
        index->entries[i] =
            (struct gg_table_entry){key->label.code, .key = key->span, .code_end = key->span.end};
        ok = key->label.code != GG_NO_CODE;
    }
    gg_body_free(&keys);
    return ok;
}

/* Whether the first glyphs look like the keys. */
static bool looks_like_keys(const struct gg_font_table *table, const struct gg_listing *index)
{
    enum { MOST_COMPARED = 16, LEAST_LIKENESS = 600 };
    struct gg_likeness *likeness = gg_likeness_new(table->file->arrays.gbk);
    int sum = 0, count = 0;
    for (; (size_t)count < index->count && count < MOST_COMPARED; count++) {
        struct gg_shape shape = gg_shape_of(&table->decoded.pictures.items[count].bitmap);
        sum += gg_max(0, gg_likeness_to(likeness, &shape, index->entries[count].code));
    }
    gg_likeness_free(likeness);
    return sum >= count * LEAST_LIKENESS;
}

/* By the table's labels, or else by its name or the glyphs' looks. */
static bool is_index_of(const struct gg_font_table *table, const struct gg_listing *index)
{
    size_t agreeing = 0, differing = 0, hanzi = 0;
    for (size_t i = 0; i < index->count; i++) {
        uint32_t code = index->entries[i].code, label = table->glyphs.entries[i].code;
        agreeing += code == label && code >= 0x80;
        differing += code != label && label != GG_NO_CODE;
        hanzi += gg_code_is_wide(code);
    }
    if (agreeing == index->count)
        return true;
    if (2 * hanzi <= index->count || differing > agreeing)
        return false;
    const struct gg_token name = {GG_TOKEN_WORD, index->array->name,
                                  .size = strlen(index->array->name)};
    return gg_is_named_index(&name) || looks_like_keys(table, index);
}

static void end_at_braces(struct gg_listing *index)
{
    const struct gg_body *body = &index->array->written;
    for (size_t i = 0, n = 0; i < index->count; i++) {
        struct gg_table_entry *entry = &index->entries[i];
        while (n < body->record_count && body->records[n].span.end < entry->code_end)
            n++;
        if (n < body->record_count && body->records[n].span.start < entry->code_end)
            entry->code_end = body->records[n].span.end;
    }
}

static bool try_array(const struct gg_font_table *table, struct gg_listing *index)
{
    enum { MAX_KEY_NUMBERS = 4 };
    if (index->array == table->glyphs.array || index->array->fault_line)
        return false;
    for (size_t each = 0; each <= MAX_KEY_NUMBERS; each++)
        if (has_keys_for(&index->array->written, each, index->count) &&
            read_keys(index, each, table->file->arrays.gbk) && is_index_of(table, index))
            return true;
    return false;
}

void gg_index_find(struct gg_font_table *table)
{
    const struct gg_array_list *arrays = &table->file->arrays;
    struct gg_listing index = {.count = table->glyphs.count};
    index.entries = gg_alloc(index.count, sizeof *index.entries);
    for (size_t i = 0; i < arrays->count; i++) {
        index.array = &arrays->items[i];
        if (!try_array(table, &index))
            continue;
        end_at_braces(&index);
        for (size_t n = 0; n < index.count; n++)
            table->glyphs.entries[n].code = index.entries[n].code;
        table->has_keys = true;
        table->index = index;
        return;
    }
    free(index.entries);
}

const struct gg_array *gg_index_find_sharer(const struct gg_font_table *table)
{
    const struct gg_array_list *arrays = &table->file->arrays;
    size_t count = table->glyphs.count;
    for (size_t i = 0; i < arrays->count; i++) {
        const struct gg_body *body = &arrays->items[i].written;
        if (&arrays->items[i] != table->glyphs.array &&
            body->count >= count * GG_SMALLEST_GLYPH_BYTES && !gg_body_has_keys(body) &&
            (body->record_count == count || body->label_count == count))
            return &arrays->items[i];
    }
    return NULL;
}

/* ---- Strings ---- */

static bool spells_table(const struct gg_literal *literal, const struct gg_listing *glyphs)
{
    size_t count = 0;
    for (const struct gg_token *part = literal->first; part <= literal->last; part++) {
        for (const char *at = part->text;
             part->kind == GG_TOKEN_STRING && at < part->text + part->size; count++) {
            if (count == glyphs->count || part->unclosed)
                return false;
            uint32_t code = gg_utf8_next(&at), label = glyphs->entries[count].code;
            if (label == GG_NO_CODE ? !gg_code_is_wide(code) : code != label)
                return false;
            if (strncasecmp(at, "\\xFD", strlen("\\xFD")) == 0) /* for Keil C51 */
                at += strlen("\\xFD");
        }
    }
    return count == glyphs->count;
}

struct gg_index_string gg_index_string_find(const struct gg_font_table *table)
{
    const struct gg_source *source = table->glyphs.array->source;
    struct gg_index_string found = {0};
    for (size_t i = 0; i < source->literal_count && !table->has_keys; i++) {
        const struct gg_literal *literal = &source->literals[i];
        if (literal->first->role == GG_SWITCHED_OFF || !spells_table(literal, &table->glyphs))
            continue;
        for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
            if (symbol->kind != GG_FUNCTION && gg_range_holds(symbol->value, literal->first) &&
                (!found.literal || gg_is_named_index(symbol->name)))
                found = (struct gg_index_string){literal, symbol};
    }
    return found;
}
