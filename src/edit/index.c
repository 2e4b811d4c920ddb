#include "edit/index.h"

#include "base/alloc.h"
#include "text/unicode.h"

/* All that an index owns, in one piece. The rest it shares with its table. */
struct index {
    struct gg_target target;
    struct gg_array array;
    struct gg_span *keys;
};

/* `each` is how many numbers a key has, or 0 for strings. A terminator may follow them. */
static bool has_keys_for(const struct gg_array *array, size_t each, size_t count)
{
    if (!each)
        return !array->count && array->label_count >= count;
    if (array->count < each * count || array->count > each * (count + 1))
        return false;
    for (size_t i = each * count; i < array->count; i++)
        if (array->numbers[i] != 0 && array->numbers[i] != UINT8_MAX &&
            array->numbers[i] != UINT16_MAX)
            return false;
    return true;
}

static struct gg_placed_label number_key(const struct gg_array *array, size_t start, size_t each,
                                         struct gg_codec *gbk)
{
    return (struct gg_placed_label){
        gg_label_from_numbers(array->numbers + start, each, gbk),
        .span = {array->spans[start].start, array->spans[start + each - 1].end}};
}

/* Fills in the entries. False unless there is a character for each, and no more. */
static bool read_keys(struct index *index, const struct gg_array *array, size_t each)
{
    struct gg_target *target = &index->target;
    size_t count = 0;
    for (size_t i = 0; i < (each ? target->count : array->label_count); i++) {
        struct gg_placed_label key =
            each ? number_key(array, i * each, each, target->tables.arrays.gbk) : array->labels[i];
        if (key.label.kind != GG_LABEL_KEY)
            continue;
        if (key.label.code == GG_NO_CODE || count == target->count)
            return false;
        index->keys[count] = key.span;
        target->entries[count] = (struct gg_old_entry){key.label.code, .key = &index->keys[count],
                                                       .code_end = key.span.end};
        count++;
    }
    return count == target->count;
}

/* By its name, or else by the table's labels. */
static bool is_index_of(const struct gg_target *table, const struct index *index, const char *name)
{
    size_t agreeing = 0, hanzi = 0;
    for (size_t i = 0; i < table->count; i++) {
        uint32_t code = index->target.entries[i].code;
        agreeing += code == table->entries[i].code && code >= 0x80;
        hanzi += gg_code_is_wide(code);
    }
    bool is_named = strcasestr(name, "index") || strcasestr(name, "idx");
    return agreeing == table->count || (is_named && 2 * hanzi > table->count);
}

static void end_at_braces(struct gg_target *index, const struct gg_array *array)
{
    for (size_t i = 0, n = 0; i < index->count; i++) {
        struct gg_old_entry *entry = &index->entries[i];
        while (n < array->record_count && array->records[n].span.end < entry->code_end)
            n++;
        if (n < array->record_count && array->records[n].span.start < entry->code_end)
            entry->code_end = array->records[n].span.end;
    }
}

static void adopt(struct gg_target *table, struct index *index, const struct gg_array *array)
{
    index->array = *array;
    index->array.written_numbers = array->count;
    index->array.braced_records = array->record_count;
    index->array.count = 0;
    index->target.array = &index->array;
    end_at_braces(&index->target, array);
    for (size_t i = 0; i < table->count; i++)
        table->entries[i].code = index->target.entries[i].code;
    table->has_keys = index->target.has_keys = true;
    table->index = &index->target;
}

static bool try_array(struct gg_target *table, struct index *index, const struct gg_array *array)
{
    enum { MAX_KEY_NUMBERS = 4 };
    for (size_t each = 0; each <= MAX_KEY_NUMBERS; each++)
        if (has_keys_for(array, each, table->count) && read_keys(index, array, each) &&
            is_index_of(table, index, array->name))
            return true;
    return false;
}

void gg_index_find(struct gg_target *target)
{
    const struct gg_array_list *arrays = &target->tables.arrays;
    struct index *index = gg_alloc(1, sizeof *index);
    index->target = *target;
    index->target.entries = gg_alloc(target->count, sizeof *target->entries);
    index->keys = gg_alloc(target->count, sizeof *index->keys);
    for (size_t i = 0; i < arrays->count; i++) {
        const struct gg_array *array = &arrays->items[i];
        if (array != target->array && !array->fault_line && try_array(target, index, array)) {
            adopt(target, index, array);
            return;
        }
    }
    gg_index_free(&index->target);
}

void gg_index_free(struct gg_target *target)
{
    struct index *index = (struct index *)target;
    if (!index)
        return;
    free(index->target.entries);
    free(index->keys);
    free(index);
}
