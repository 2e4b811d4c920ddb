#include "update/index_string.h"

#include "text/chars.h"

static bool lists_table(const struct gg_token *string, const struct gg_target *target)
{
    const char *at = string->text, *end = at + string->size;
    size_t count = 0;
    for (; at < end && count < target->count; count++) {
        uint32_t code = gg_utf8_next(&at), label = target->entries[count].code;
        if (label == GG_NO_CODE ? !gg_code_is_wide(code) : code != label)
            return false;
    }
    return at == end && count == target->count && !string->unclosed;
}

/* A sign that shows just these characters has such a string too, so its name has to tell. */
static bool is_named_index(const struct gg_token *name)
{
    char copy[GG_ARRAY_NAME_SIZE];
    snprintf(copy, sizeof copy, "%.*s", (int)name->size, name->text);
    return strcasestr(copy, "index") || strcasestr(copy, "idx");
}

/* False if the file cannot hold a character as it is typed. */
static bool spell_characters(const struct gg_update *update, struct gg_buffer *text)
{
    struct gg_buffer bytes = {0};
    bool ok = true;
    for (size_t i = 0; i < update->count; i++) {
        uint32_t code = update->entries[i].code;
        size_t size = gg_script_bytes(&update->script, code, &bytes);
        ok &= size && !strchr("\\\"'", bytes.data[size - 1]);
        gg_utf8_append(text, code);
    }
    gg_buffer_free(&bytes);
    return ok;
}

static void extend(struct gg_update *update, const struct gg_token *string, bool may_grow)
{
    const struct gg_array *array = update->target->array;
    struct gg_place place = {gg_target_file(update->target), string->line};
    struct gg_buffer added = {0};
    if (spell_characters(update, &added) && may_grow) {
        uint32_t end = (uint32_t)(string->text + string->size - array->text);
        gg_buffer_puts(gg_edits_insert(&update->edits, end), added.data);
        gg_note(update->notes, update->error,
                "%s:%d: added %s to the index of the table's characters", place.file, place.line,
                added.data);
    } else {
        gg_warn_at(update->error, place,
                   "this string lists the table's characters; if the driver finds them by it, add "
                   "%s to its end",
                   added.data);
    }
    gg_buffer_free(&added);
}

void gg_index_string_extend(struct gg_update *update)
{
    const struct gg_target *target = update->target;
    const struct gg_buffer *text = &target->tables.text.utf8;
    if (target->has_keys)
        return;
    struct gg_scanner scanner = gg_scanner_start(text->data, text->size, target->array->language);
    bool is_index = false, has_length = false, is_assigned = false;
    struct gg_token before = {0};
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind; before = token) {
        if (token.kind == GG_TOKEN_STRING && is_assigned && lists_table(&token, target))
            extend(update, &token, is_index && !has_length);
        is_index |= token.kind == GG_TOKEN_WORD && is_named_index(&token);
        has_length |= gg_token_is(&token, ']') && !gg_token_is(&before, '[');
        is_assigned |= gg_token_is(&token, '=');
        bool ends_line = token.kind == GG_TOKEN_NEWLINE && before.kind == GG_TOKEN_STRING;
        if (gg_token_is_any(&token, ";()") || ends_line)
            is_index = has_length = is_assigned = false;
    }
}
