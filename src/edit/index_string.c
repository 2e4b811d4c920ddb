#include "edit/index_string.h"

#include "edit/constants.h"
#include "text/chars.h"

/* Whether this string, with any that follow it, spells the table. `*string` becomes the last. */
static bool lists_table(struct gg_token *string, struct gg_scanner ahead,
                        const struct gg_target *target)
{
    size_t count = 0;
    for (struct gg_token next = *string; next.kind == GG_TOKEN_STRING;
         next = gg_next_code(&ahead)) {
        *string = next;
        for (const char *at = next.text; at < next.text + next.size; count++) {
            if (count == target->count || next.unclosed)
                return false;
            uint32_t code = gg_utf8_next(&at), label = target->entries[count].code;
            if (label == GG_NO_CODE ? !gg_code_is_wide(code) : code != label)
                return false;
        }
    }
    return count == target->count;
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
        gg_note_at(update->notes, update->error, place,
                   "added %s to the index of the table's characters", added.data);
    } else {
        gg_warn_at(update->error, place,
                   "this string lists the table's characters; if the driver finds them by it, add "
                   "%s to its end",
                   added.data);
    }
    gg_buffer_free(&added);
}

/* What the statement so far says of a string that may come. */
struct statement {
    bool is_index, is_assigned, in_brackets;
    bool has_length, length_grows;
};

static void read_token(struct statement *statement, const struct gg_search *search,
                       const struct gg_token *token)
{
    if (token->kind == GG_TOKEN_WORD && statement->in_brackets && statement->is_index) {
        struct gg_constant constant = gg_constant_resolve(search, token);
        statement->has_length = true;
        statement->length_grows |= gg_constant_is_raised(search, &constant);
    } else if (token->kind == GG_TOKEN_WORD) {
        statement->is_index |= !statement->is_assigned && is_named_index(token);
    } else if (gg_token_is_any(token, "[]")) {
        statement->in_brackets = gg_token_is(token, '[');
    } else if (gg_token_is(token, '=')) {
        statement->is_assigned = true;
    } else if (token->kind == GG_TOKEN_STRING ||
               (gg_token_is_any(token, ";()") && !statement->in_brackets)) {
        *statement = (struct statement){0};
    }
}

void gg_index_string_extend(struct gg_update *update)
{
    enum { MAX_LENGTHS = 200 }; /* each searches the text again */
    const struct gg_target *target = update->target;
    struct gg_search search = {update, target, &target->tables.text, target->array->language,
                               .may_edit = true};
    struct gg_scanner scanner = gg_search_scan(&search);
    struct statement statement = {0};
    int lengths = 0;
    for (struct gg_token token;
         !target->has_keys && lengths < MAX_LENGTHS && (token = gg_next_code(&scanner)).kind;) {
        struct gg_token last = token;
        if (token.kind == GG_TOKEN_STRING && statement.is_assigned &&
            lists_table(&last, scanner, target))
            extend(update, &last,
                   statement.is_index && (!statement.has_length || statement.length_grows));
        lengths += statement.in_brackets && statement.is_index;
        read_token(&statement, &search, &token);
    }
}
