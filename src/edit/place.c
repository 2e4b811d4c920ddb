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
        while (before < update->target->count && keys[before] < update->entries[i].key)
            before++;
        update->entries[i].before = before;
    }
}

/* Whether something else counts on the entries' positions: a field, or code such as table[3]. */
static bool are_positions_used(const struct gg_form *form)
{
    for (size_t i = 0; i < form->hole_count; i++)
        if (form->holes[i].kind == GG_HOLE_COUNTER)
            return true;
    const struct gg_array *array = form->target->array;
    size_t size = strlen(array->name);
    for (const char *at = array->text + form->span.end; size && (at = strstr(at, array->name));
         at += size)
        if (at[size] == '[' && at[size + 1] >= '1' && at[size + 1] <= '9')
            return true;
    return false;
}

/* Keys that ascend may be searched by halving, so they must go on doing so. But a few can ascend by
 * chance, and strings are seldom searched in that way. */
static bool find_ascending_keys(struct gg_update *update, const struct gg_form *form,
                                uint32_t *keys)
{
    enum { LEAST_NUMBERS = 5, LEAST_STRINGS = 8 };
    const struct gg_target *target = update->target;
    const struct gg_array *array = target->array;
    size_t least = form->key.numbers ? LEAST_NUMBERS : LEAST_STRINGS;
    if (strstr(array->text, "bsearch") || strstr(array->text, "mid"))
        least = 2;
    if (!form->model->key || target->count < least || array->stated.given ||
        array->language == GG_LANGUAGE_PYTHON || are_positions_used(form))
        return false;
    for (size_t i = 0; i < target->count; i++) {
        if (target->entries[i].code == GG_NO_CODE)
            return false;
        keys[i] = gg_key_value(form->key.encoding, &update->script, target->entries[i].code);
        if (i && keys[i] <= keys[i - 1])
            return false;
    }
    for (size_t i = 0; i < update->count; i++)
        update->entries[i].key =
            gg_key_value(form->key.encoding, &update->script, update->entries[i].code);
    return true;
}

/* ---- Before the end ---- */

/* A last entry such as "?" or "END" may be what the driver stops at, and draws for the unknown. */
static bool is_sentinel(const struct gg_target *target, const struct gg_old_entry *entry)
{
    static const uint32_t codes[] = {'?', ' ', U'？', U'　', U'□'};
    for (size_t i = 0; i < GG_COUNT(codes); i++)
        if (entry->code == codes[i])
            return true;
    bool is_ascii = true;
    for (uint32_t at = entry->key->start; at < entry->key->end; at++)
        is_ascii &= (uint8_t)target->array->text[at] < 0x80;
    return entry->code == GG_NO_CODE && is_ascii;
}

/* How many entries there are up to the last that no #if covers, or all of them if there is none. */
static size_t count_unconditional(const struct gg_target *target)
{
    const struct gg_array *array = target->array;
    const char *body = array->text + array->body_start;
    struct gg_scanner scanner = gg_scanner_start(body, strlen(body), array->language);
    size_t count = 0;
    int depth = 0;
    struct gg_token before = {0};
    for (size_t i = 0; i < target->count; i++) {
        while (scanner.at < array->text + target->entries[i].code_end) {
            struct gg_token token = gg_token_next(&scanner);
            if (gg_token_is(&before, '#'))
                depth +=
                    gg_token_among(&token, "if ifdef ifndef") - gg_token_among(&token, "endif");
            before = token;
        }
        count = depth <= 0 ? i + 1 : count;
    }
    return count ? count : target->count;
}

static size_t find_end(const struct gg_target *target)
{
    if (!target->entries->key || target->array->language == GG_LANGUAGE_PYTHON)
        return target->count;
    size_t end = count_unconditional(target);
    return end > 1 && is_sentinel(target, &target->entries[end - 1]) ? end - 1 : end;
}

bool gg_place_entries(struct gg_update *update, const struct gg_form *form)
{
    const struct gg_target *target = update->target;
    size_t end = find_end(target);
    for (size_t i = 0; i < update->count; i++)
        update->entries[i].before = end;
    uint32_t *keys = gg_alloc(target->count, sizeof *keys);
    bool has_column = gg_target_column(target, "_keys") != NULL;
    bool ok = !has_column || gg_columns_read_keys(update, keys);
    if (ok && (has_column || find_ascending_keys(update, form, keys)))
        place_in_order(update, keys);
    for (size_t i = 0; i < update->count; i++)
        update->entries[i].position = update->entries[i].before + i;
    free(keys);
    if (ok && !has_column && update->entries->before < end)
        gg_note_at(update->notes, update->error,
                   (struct gg_place){gg_target_file(target), target->array->line},
                   "the keys here ascend, so the new entries went to their places among them");
    return ok;
}
