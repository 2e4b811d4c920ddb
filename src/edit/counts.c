#include "edit/counts.h"

#include <ctype.h>
#include <strings.h>

#include "edit/length.h"

static bool names_table(const struct gg_search *search, const struct gg_token *token)
{
    const char *name = search->target->array->name;
    return gg_token_spells(token, name, strlen(name));
}

/* For a number that is known to be meant for the table. It may have had room to spare, or may have
 * left out some entries on purpose. */
static void follow(struct gg_search *search, const struct gg_constant *constant,
                   struct gg_growth growth)
{
    if (constant->value >= growth.before && constant->value < growth.after)
        gg_constant_raise(search, constant, growth.after);
    else if (constant->value > 0 && constant->value < growth.before)
        gg_constant_doubt(search, constant, growth.after);
}

/* Whether the count might as well be a size of the glyphs, in dots or in bytes. */
static bool equals_a_size(const struct gg_search *search, int64_t count)
{
    const struct gg_reading *cell = &search->target->decoded.reading;
    int64_t bytes = (int64_t)gg_layout_size(&cell->layout, cell->width, cell->height);
    return count == cell->width || count == cell->height || count == cell->width / 2 ||
           count == (cell->width + 7) / 8 || count == bytes;
}

/* ---- Structs that describe the table: {table, 6, ...} ---- */

struct member {
    struct gg_token name; /* if it has a designator */
    struct gg_constant constant;
};

/* False unless a comma and a constant follow. */
static bool read_member(const struct gg_search *search, struct gg_scanner *ahead,
                        struct member *member)
{
    struct gg_token token = gg_next_code(ahead);
    if (!gg_token_is(&token, ','))
        return false;
    *member = (struct member){.name.text = ""};
    token = gg_next_code(ahead);
    if (gg_token_is(&token, '.')) {
        member->name = gg_next_code(ahead);
        gg_next_code(ahead);
        token = gg_next_code(ahead);
    }
    struct gg_scanner after = *ahead;
    struct gg_token end = gg_next_code(&after);
    member->constant = gg_constant_resolve(search, &token);
    return gg_token_is_any(&end, ",}") && member->constant.value >= 0;
}

static void follow_descriptor(struct gg_search *search, struct gg_scanner ahead)
{
    enum { MAX_MEMBERS = 6, WAVESHARE_MEMBERS = 4 }; /* the count, and three sizes */
    struct gg_growth growth = gg_growth_of_entries(search);
    struct member members[MAX_MEMBERS];
    size_t count = 0;
    while (count < MAX_MEMBERS && read_member(search, &ahead, &members[count]))
        count++;
    for (size_t i = 0; i < count; i++) {
        const struct member *member = &members[i];
        if (member->constant.value != growth.before)
            continue;
        bool is_count =
            i == 0 && (count == WAVESHARE_MEMBERS || !equals_a_size(search, growth.before));
        if (member->name.size)
            is_count = gg_name_has_part(&member->name, GG_COUNT_WORDS " len length");
        if (is_count)
            gg_constant_raise(search, &member->constant, growth.after);
        else
            gg_constant_doubt(search, &member->constant, growth.after);
        return;
    }
}

/* ---- Loops that search it: for (...; k < 6; ...) if (table[k].key[0] == ...) ---- */

enum { NEAR_TOKENS = 60 };

/* `ahead` is in the head of the loop, after its condition. */
static bool compares_entries(const struct gg_search *search, struct gg_scanner ahead,
                             const struct gg_token *counter)
{
    bool indexes = false, compares = false;
    int depth = 1;
    struct gg_token before = {0};
    for (int i = 0; i < NEAR_TOKENS; i++) {
        struct gg_token token = gg_next_code(&ahead);
        depth += gg_token_is_any(&token, "({") - gg_token_is_any(&token, ")}");
        if (depth <= 0 && gg_token_is_any(&token, ";}"))
            break;
        compares |= gg_token_is(&token, '=') && gg_token_is_any(&before, "=!");
        compares |= gg_token_among(&token, "strcmp strncmp memcmp");
        if (names_table(search, &token)) {
            struct gg_scanner after = ahead;
            struct gg_token open = gg_next_code(&after), index = gg_next_code(&after);
            indexes |=
                gg_token_is(&open, '[') && gg_token_spells(&index, counter->text, counter->size);
        }
        before = token;
    }
    return indexes && compares;
}

static bool is_near_table(const struct gg_search *search, struct gg_scanner ahead, int since_table)
{
    for (int i = 0; i < NEAR_TOKENS && since_table > NEAR_TOKENS; i++) {
        struct gg_token token = gg_next_code(&ahead);
        if (names_table(search, &token))
            return true;
    }
    return since_table <= NEAR_TOKENS;
}

/* `ahead` is past the < or > that follows the counter. The table's name was so many tokens ago. */
static void follow_bound(struct gg_search *search, const struct gg_token *counter, bool is_less,
                         struct gg_scanner ahead, int since_table)
{
    struct gg_growth growth = gg_growth_of_entries(search);
    struct gg_token bound = gg_next_code(&ahead);
    bool or_equal = gg_token_is(&bound, '=');
    if (or_equal)
        bound = gg_next_code(&ahead);
    if (or_equal == is_less) /* k <= 5 and k > 5 name the last entry */
        growth = (struct gg_growth){growth.before - 1, growth.after - 1};
    struct gg_token end = gg_next_code(&ahead);
    if (!gg_token_is_any(&end, ";)") || !is_near_table(search, ahead, since_table))
        return;
    struct gg_constant constant = gg_constant_resolve(search, &bound);
    if (is_less && gg_token_is(&end, ';') && compares_entries(search, ahead, counter)) {
        constant.is_variable = true; /* as its counter is, which may have 8 bits */
        follow(search, &constant, growth);
    } else if (constant.value == growth.before && !equals_a_size(search, constant.value)) {
        gg_constant_doubt(search, &constant, growth.after);
    }
}

/* ---- Names that say what they count ---- */

#define HANZI_WORDS "hz hzk hanzi chinese cn chn gb glyph glyphs zimo"

/* As HZK_COUNT and hz16_num do, for Hzk and hz16. */
static bool starts_with_table(const struct gg_search *search, const struct gg_token *name)
{
    const char *table = search->target->array->name;
    size_t size = strlen(table);
    if (name->size <= size || strncasecmp(name->text, table, size) != 0)
        return false;
    size += name->text[size] == '_';
    return gg_token_among(
        &(struct gg_token){GG_TOKEN_WORD, name->text + size, .size = name->size - size},
        "count cnt num number total");
}

/* HZ_COUNT, but not SAMPLE_HZ_N, nor FONT_NUM, which may count fonts. */
static bool counts_glyphs(const struct gg_constant *constant)
{

    const struct gg_token *name = &constant->name;
    return gg_name_has_only(name, GG_COUNT_WORDS " " HANZI_WORDS " font char chars word of x") &&
           gg_name_has_part(name, GG_COUNT_WORDS) && gg_name_has_part(name, HANZI_WORDS);
}

static void follow_name(struct gg_search *search, const struct gg_constant *constant)
{
    const struct gg_token *name = &constant->name;
    struct gg_growth growth = gg_growth_of_entries(search), numbers = gg_growth_of_numbers(search);
    if (starts_with_table(search, name)) {
        follow(search, constant, growth);
        return;
    }
    bool may_be_length =
        gg_name_has_part(name, "len length size max") && !equals_a_size(search, constant->value);
    bool may_count = may_be_length || gg_name_has_part(name, GG_COUNT_WORDS);
    bool is_of_glyphs = gg_name_has_part(name, HANZI_WORDS " font");
    if (may_be_length && is_of_glyphs && constant->value == numbers.before)
        gg_constant_doubt(search, constant, numbers.after);
    if (constant->value != growth.before)
        return;
    if (counts_glyphs(constant) && search->may_edit && search->target->is_only_hanzi_table)
        gg_constant_raise(search, constant, growth.after);
    else if (may_count && (is_of_glyphs || search->may_edit))
        gg_constant_doubt(search, constant, growth.after);
}

/* ---- The search ---- */

static bool is_in_definition(const struct gg_search *search, const struct gg_token *token)
{
    const struct gg_array *array = search->target->array;
    return search->may_edit && token->start >= array->text + array->statement.start &&
           token->start < array->text + array->body_start;
}

static void follow_uses(struct gg_search *search)
{
    enum { MAX_USES = 200 }; /* each may search the text again */
    struct gg_scanner scanner = gg_search_scan(search);
    bool is_extern = false;
    int parentheses = 0, uses = 0, since_table = NEAR_TOKENS;
    for (struct gg_token before = {0}, token;
         (token = gg_next_code(&scanner)).kind && uses < MAX_USES; before = token) {
        parentheses += gg_token_is(&token, '(') - gg_token_is(&token, ')');
        is_extern =
            gg_token_among(&token, "extern") || (is_extern && !gg_token_is_any(&token, ";{"));
        since_table = gg_min(since_table, NEAR_TOKENS) + 1;
        if (gg_token_is_any(&token, "<>") && before.kind == GG_TOKEN_WORD &&
            search->target->has_keys)
            follow_bound(search, &before, gg_token_is(&token, '<'), scanner, since_table);
        if (!names_table(search, &token))
            continue;
        uses++;
        since_table = 0;
        if (is_extern || is_in_definition(search, &token))
            gg_length_follow(search, &token, scanner);
        else if (parentheses == 0 && gg_token_is_any(&before, "{,="))
            follow_descriptor(search, scanner);
    }
}

static void follow_names(struct gg_search *search)
{
    int braces = 0;
    struct gg_scanner scanner = gg_search_scan(search);
    for (struct gg_token before = {0}, token; (token = gg_token_next(&scanner)).kind;
         before = token) {
        braces += gg_token_is(&token, '{') - gg_token_is(&token, '}');
        if (token.kind != GG_TOKEN_WORD || isdigit((uint8_t)*token.text))
            continue;
        struct gg_constant constant = gg_constant_defined(search, &before, &token, scanner);
        bool is_local = constant.is_variable && braces > 0;
        if (constant.value > 0 && !is_local)
            follow_name(search, &constant);
    }
}

static bool search_text(struct gg_update *update, const struct gg_text *text, bool may_edit)
{
    const struct gg_target *target = update->target;
    struct gg_search search = {update, target, text, target->array->language, .may_edit = may_edit};
    if (search.language == GG_LANGUAGE_C && target->index) {
        search.target = target->index;
        follow_uses(&search);
        search.target = target;
    }
    if (search.language == GG_LANGUAGE_C)
        follow_uses(&search);
    follow_names(&search);
    return !search.failed;
}

bool gg_counts_raise(struct gg_update *update)
{
    return search_text(update, &update->target->tables.text, true);
}

void gg_counts_check(struct gg_update *update, const struct gg_text *other)
{
    search_text(update, other, false);
}
