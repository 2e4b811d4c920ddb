#include "edit/place.h"

#include "base/alloc.h"
#include "edit/columns.h"
#include "text/unicode.h"

/* ---- Among keys that ascend ---- */

static int by_key(const void *a, const void *b)
{
    return gg_compare(((const struct gg_new_entry *)a)->key, ((const struct gg_new_entry *)b)->key);
}

/* `keys` are the old entries', and ascend. */
static void place_in_order(struct gg_update *update, const uint32_t *keys)
{
    qsort(update->entries, update->count, sizeof *update->entries, by_key);
    for (size_t i = 0, before = 0; i < update->count; i++) {
        while (before < update->table->glyphs.count && keys[before] < update->entries[i].key)
            before++;
        update->entries[i].before = before;
    }
}

/* Fills in the keys of the old and the new entries. False unless the old ones ascend. */
static bool find_ascending_keys(struct gg_update *update, const struct gg_form *form,
                                uint32_t *keys)
{
    const struct gg_listing *glyphs = &update->table->glyphs;
    for (size_t i = 0; i < glyphs->count; i++) {
        if (glyphs->entries[i].code == GG_NO_CODE)
            return false;
        keys[i] = gg_key_value(form->key.encoding, &update->in_file, glyphs->entries[i].code);
        if (i && keys[i] <= keys[i - 1])
            return false;
    }
    for (size_t i = 0; i < update->count; i++)
        update->entries[i].key =
            gg_key_value(form->key.encoding, &update->in_file, update->entries[i].code);
    return true;
}

/* By a field, by code such as table[3], or by another array. */
static bool are_positions_used(const struct gg_update *update, const struct gg_form *form)
{
    for (size_t i = 0; i < form->hole_count; i++)
        if (form->holes[i].kind == GG_HOLE_COUNTER)
            return true;
    return update->uses.last_position || update->uses.parallel;
}

/* So many keys do not ascend by chance. */
static bool seems_sorted_on_purpose(const struct gg_update *update, const struct gg_form *form)
{
    enum { LEAST_NUMBERS = 5, LEAST_STRINGS = 8 };
    const struct gg_listing *glyphs = &update->table->glyphs;
    return glyphs->count >= (form->key.numbers ? LEAST_NUMBERS : LEAST_STRINGS) &&
           !glyphs->array->is_ours && glyphs->array->language != GG_LANGUAGE_PYTHON &&
           !update->uses.is_searched_in_turn && !are_positions_used(update, form);
}

/* A binary search needs its keys in order. `keys` has room for the old ones. */
static bool keep_order(struct gg_update *update, const struct gg_form *form, uint32_t *keys)
{
    const struct gg_listing *glyphs = &update->table->glyphs;
    struct gg_place place = gg_array_place(glyphs->array);
    bool must = update->uses.is_searched_by_halves;
    if (!form->model->key.end || !(must || seems_sorted_on_purpose(update, form)))
        return true;
    if (!find_ascending_keys(update, form, keys))
        return !must || gg_fail_at(update->error, place,
                                   "a binary search reads this table, but it is not clear in which "
                                   "order its keys are; add the glyphs by hand");
    bool is_read_otherwise = !must && update->uses.first_use.line;
    uint32_t least = UINT32_MAX;
    for (size_t i = 0; i < update->count; i++)
        least = update->entries[i].key < least ? update->entries[i].key : least;
    if (is_read_otherwise && least < keys[glyphs->count - 1]) {
        gg_warn_at(update->error, place,
                   "the keys here ascended, but the new ones went to the end, since code may count "
                   "on positions; if it does a binary search, sort them");
        return true;
    }
    place_in_order(update, keys);
    if (update->entries->before == glyphs->count)
        return true;
    if (are_positions_used(update, form))
        return gg_fail_at(update->error, place,
                          "a binary search needs the keys here in order, but other code counts on "
                          "their positions; add the glyphs by hand");
    gg_note_at(update->notes, update->error, place,
               "the keys here ascend, so the new entries went to their places among them");
    return true;
}

/* ---- Before the end ---- */

/* A last entry such as "?" or "END" may be what the driver stops at, and draws for the unknown. */
static bool is_sentinel(const struct gg_font_table *table, const struct gg_table_entry *entry)
{
    static const uint32_t codes[] = {'?', ' ', U'？', U'　', U'□'};
    for (size_t i = 0; i < GG_COUNT(codes); i++)
        if (entry->code == codes[i])
            return true;
    bool is_ascii = true;
    for (uint32_t at = entry->key.start; at < entry->key.end; at++)
        is_ascii &= (uint8_t)table->glyphs.array->text[at] < 0x80;
    return entry->code == GG_NO_CODE && is_ascii;
}

/* How many entries there are up to the last that no #if covers, or all of them if there is none. */
static size_t count_unconditional(const struct gg_font_table *table)
{
    const struct gg_array *array = table->glyphs.array;
    const struct gg_token *token = gg_source_token_at(array->source, array->body_start);
    size_t count = 0;
    int depth = 0;
    for (size_t i = 0; i < table->glyphs.count; i++) {
        for (; token->start < array->text + table->glyphs.entries[i].code_end; token++)
            if (gg_token_is(token - 1, '#'))
                depth +=
                    gg_token_spells_any(token, "if ifdef ifndef") - gg_token_spells(token, "endif");
        count = depth <= 0 ? i + 1 : count;
    }
    return count ? count : table->glyphs.count;
}

static size_t find_end(const struct gg_update *update)
{
    const struct gg_font_table *table = update->table;
    if (!table->glyphs.entries->key.end || table->glyphs.array->language == GG_LANGUAGE_PYTHON)
        return table->glyphs.count;
    size_t end = count_unconditional(table);
    const struct gg_uses *uses = &update->uses;
    if (uses->first_use.line && !uses->is_searched_in_turn && !uses->is_searched_by_halves &&
        !table->glyphs.array->is_ours && table->glyphs.entries[end - 1].code != GG_NO_CODE)
        return end; /* it may be drawn by position, and then a last "?" is text */
    return end > 1 && is_sentinel(table, &table->glyphs.entries[end - 1]) ? end - 1 : end;
}

bool gg_place_entries(struct gg_update *update, const struct gg_form *form)
{
    const struct gg_font_table *table = update->table;
    size_t end = find_end(update);
    if (end < table->glyphs.count && update->uses.last_position >= (int64_t)end)
        return gg_fail_at(update->error, gg_array_place(table->glyphs.array),
                          "the new entries belong before entry %zu, but code counts on its "
                          "position; add the glyphs by hand",
                          end);

    for (size_t i = 0; i < update->count; i++)
        update->entries[i].before = end;
    uint32_t *keys = gg_alloc(table->glyphs.count, sizeof *keys);
    bool has_column = gg_font_table_column(table, "_keys") != NULL;
    bool ok = has_column ? gg_columns_read_keys(update, keys) : keep_order(update, form, keys);
    if (ok && has_column)
        place_in_order(update, keys);
    for (size_t i = 0; i < update->count; i++)
        update->entries[i].position = update->entries[i].before + i;
    free(keys);
    return ok;
}
