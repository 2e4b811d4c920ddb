#include "edit/constants.h"

#include <ctype.h>

#include "source/number.h"

struct gg_token gg_next_code(struct gg_scanner *scanner)
{
    struct gg_token token;
    do
        token = gg_token_next(scanner);
    while (token.kind == GG_TOKEN_COMMENT || token.kind == GG_TOKEN_NEWLINE);
    return token;
}

struct gg_scanner gg_search_scan(const struct gg_search *search)
{
    struct gg_scanner scanner =
        gg_scanner_start(search->text->utf8.data, search->text->utf8.size, search->language);
    scanner.one_line_comments = true;
    return scanner;
}

bool gg_token_spells(const struct gg_token *token, const char *word, size_t size)
{
    return token->kind == GG_TOKEN_WORD && token->size == size &&
           memcmp(token->text, word, size) == 0;
}

/* ---- Names ---- */

/* Takes the next run of letters off the name. One ends where a capital follows a small letter. */
static bool next_part(struct gg_token *rest, struct gg_token *part)
{
    const char *start = rest->text, *stop = start + rest->size;
    while (start < stop && !isalpha((uint8_t)*start))
        start++;
    const char *end = start + (start < stop);
    while (end < stop && isalpha((uint8_t)*end) &&
           !(isupper((uint8_t)*end) && islower((uint8_t)end[-1])))
        end++;
    *part = (struct gg_token){GG_TOKEN_WORD, start, .size = (size_t)(end - start)};
    *rest = (struct gg_token){GG_TOKEN_WORD, end, .size = (size_t)(stop - end)};
    return part->size > 0;
}

bool gg_name_has_part(const struct gg_token *name, const char *words)
{
    for (struct gg_token rest = *name, part; next_part(&rest, &part);)
        if (gg_token_among(&part, words))
            return true;
    return false;
}

bool gg_name_has_only(const struct gg_token *name, const char *words)
{
    for (struct gg_token rest = *name, part; next_part(&rest, &part);)
        if (!gg_token_among(&part, words))
            return false;
    return true;
}

/* ---- Finding constants ---- */

static struct gg_constant literal(const struct gg_search *search, const struct gg_token *number)
{
    return (struct gg_constant){
        *number, *number,
        .value = gg_token_number(number, search->language == GG_LANGUAGE_A51).value};
}

struct gg_constant gg_constant_defined(const struct gg_search *search,
                                       const struct gg_token *before, const struct gg_token *name,
                                       struct gg_scanner ahead)
{
    const struct gg_constant none = {.value = -1};
    struct gg_token token = gg_token_next(&ahead);
    if (!gg_token_among(before, "define")) {
        /* In C, only a declaration has a word before the name. */
        bool is_declared = search->language != GG_LANGUAGE_C || before->kind == GG_TOKEN_WORD ||
                           gg_token_is(before, '{');
        if (!gg_token_among(&token, "equ") && !(gg_token_is(&token, '=') && is_declared))
            return none;
        token = gg_token_next(&ahead);
    }
    if (gg_token_is(&token, '('))
        token = gg_token_next(&ahead);
    struct gg_constant constant = literal(search, &token);
    constant.name = *name;
    constant.is_variable = search->language == GG_LANGUAGE_C && !gg_token_among(before, "define") &&
                           before->kind == GG_TOKEN_WORD;
    token = gg_token_next(&ahead);
    if (gg_token_is(&token, ')'))
        token = gg_token_next(&ahead);
    bool ends = gg_token_ends_line(&token) || token.kind == GG_TOKEN_COMMENT ||
                gg_token_is_any(&token, ";,}");
    return ends ? constant : none;
}

struct gg_constant gg_constant_resolve(const struct gg_search *search, const struct gg_token *word)
{
    struct gg_constant found = literal(search, word);
    if (found.value >= 0 || word->kind != GG_TOKEN_WORD)
        return found;
    size_t definitions = 0;
    struct gg_scanner scanner = gg_search_scan(search);
    for (struct gg_token before = {0}, token; (token = gg_token_next(&scanner)).kind;
         before = token) {
        if (!gg_token_spells(&token, word->text, word->size))
            continue;
        struct gg_constant constant = gg_constant_defined(search, &before, &token, scanner);
        if (constant.value >= 0 && definitions++ == 0)
            found = constant;
    }
    if (definitions > 1)
        found.value = -1;
    return found;
}

/* ---- Raising them ---- */

static bool is_new_warning(struct gg_search *search, const struct gg_token *token)
{
    bool is_new = token->line != search->last_line;
    search->last_line = token->line;
    return is_new;
}

static struct gg_span span_of(const struct gg_search *search, const struct gg_token *token)
{
    const char *text = search->text->utf8.data;
    return (struct gg_span){(uint32_t)(token->start - text), (uint32_t)(token->end - text)};
}

bool gg_constant_is_raised(const struct gg_search *search, const struct gg_constant *constant)
{
    return search->may_edit && constant->value >= 0 &&
           gg_edits_replaces(&search->update->edits, span_of(search, &constant->number));
}

void gg_constant_doubt(struct gg_search *search, const struct gg_constant *constant, int64_t wanted)
{
    if (gg_constant_is_raised(search, constant) || !is_new_warning(search, &constant->number))
        return;
    struct gg_place place = {search->text->name, constant->number.line};
    gg_warn_at(search->update->error, place,
               "if this %ld is the count or length of %s, make it %ld", (long)constant->value,
               search->target->array->name, (long)wanted);
}

void gg_constant_raise(struct gg_search *search, const struct gg_constant *constant, int64_t wanted)
{
    struct gg_update *update = search->update;
    const struct gg_array *array = search->target->array;
    const struct gg_token *number = &constant->number;
    struct gg_place place = {search->text->name, number->line};
    if (!search->may_edit) {
        if (is_new_warning(search, number))
            gg_warn_at(update->error, place,
                       "change this %ld to %ld, since %s has grown; --update changes no file but "
                       "the table's own",
                       (long)constant->value, (long)wanted, array->name);
        return;
    }
    if (gg_constant_is_raised(search, constant))
        return;
    if (constant->is_variable && constant->value <= UINT8_MAX && wanted > UINT8_MAX) {
        gg_error_set_at(update->error, place,
                        "this %ld has to become %ld, which may not fit its type; change both by "
                        "hand, and run the command again",
                        (long)constant->value, (long)wanted);
        search->failed = true;
        return;
    }
    struct gg_span span = span_of(search, number);
    struct gg_number_style style = gg_number_style_at(array, span);
    gg_number_spell(&style, (uint32_t)wanted, gg_edits_replace(&update->edits, span));
    if (array->stated.given) /* in our own files, that goes without saying */
        return;
    if (gg_constant_is_named(constant))
        gg_note_at(update->notes, update->error, place, "raised %.*s from %ld to %ld",
                   (int)constant->name.size, constant->name.text, (long)constant->value,
                   (long)wanted);
    else
        gg_note_at(update->notes, update->error, place, "raised %ld to %ld", (long)constant->value,
                   (long)wanted);
}

/* ---- What grows by how much ---- */

struct gg_growth gg_growth_of_entries(const struct gg_search *search)
{
    int64_t old = (int64_t)search->target->count;
    return (struct gg_growth){old, old + (int64_t)search->update->count};
}

struct gg_growth gg_growth_of_numbers(const struct gg_search *search)
{
    const struct gg_array *array = search->target->array;
    size_t fields = (array->written_numbers - array->count) / search->target->count, added = 0;
    for (size_t i = 0; i < search->update->count; i++)
        added += (array->count ? search->update->entries[i].count : 0) +
                 (array->written_numbers > array->count ? fields : 0);
    return (struct gg_growth){(int64_t)array->written_numbers,
                              (int64_t)(array->written_numbers + added)};
}
