#include "project/access.h"

#include "source/name.h"
#include "source/types.h"

enum { LONGEST_KEY = 8 };

struct gg_range gg_subscript(const struct gg_token *name)
{
    const struct gg_token *next = gg_next(name);
    if (gg_token_is(next, '['))
        return gg_inside(next);
    return gg_token_is(next, '+') ? gg_right_operand(next) : (struct gg_range){next, next};
}

bool gg_is_stepped(struct gg_range range, const struct gg_token *variable, const char *signs)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token))
        if (gg_tokens_match(token, variable) && (gg_token_spells_any(gg_next(token), signs) ||
                                                 gg_token_spells_any(gg_previous(token), signs)))
            return true;
    return false;
}

const struct gg_used_array *gg_access_array(const struct gg_access *access,
                                            const struct gg_token *token)
{
    for (size_t i = 0; i < access->alias_count; i++)
        if (gg_token_names(token, access->aliases[i].name))
            return access->aliases[i].array;
    return gg_uses_array_at(access->uses, &access->scope, token);
}

const struct gg_token *gg_access_find(const struct gg_access *access, struct gg_range range)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token))
        if (gg_access_array(access, token))
            return token;
    return NULL;
}

const struct gg_token *gg_access_find_by(const struct gg_access *access, struct gg_range range,
                                         const struct gg_token *variable)
{
    for (const struct gg_token *token; (token = gg_access_find(access, range));
         range.first = gg_next(token))
        if (gg_range_mentions(gg_subscript(token), variable))
            return token;
    return NULL;
}

/* Whether what follows the table's name leads to dots: t[k].dots, or t[k][n + 2]. A key is short,
 * and is read at fixed places. */
static bool reaches_dots(const struct gg_access *access, const struct gg_token *name)
{
    const struct gg_used_array *array = gg_access_array(access, name);
    const struct gg_token *next = gg_next(name);
    if (!array->holds_keys)
        return true;
    if (gg_token_is(next, '['))
        next = gg_after(next);
    if (gg_token_spells_any(next, ". ->")) {
        const struct gg_symbol *member =
            gg_member_named(gg_type_of(&access->scope, array->symbol).members_of, gg_next(next));
        size_t size = member && member->dimensions
                          ? gg_dimensions_size(&access->scope, member, member->dimensions)
                          : 0;
        if (size)
            return size > LONGEST_KEY;
        if (gg_name_has_part(gg_next(next), "dots data msk mask matrix bitmap"))
            return true;
        next = gg_next(gg_next(next));
    }
    int64_t place;
    return gg_token_is(next, '[') &&
           (!gg_evaluate(&access->scope, gg_inside(next), &place) || place >= LONGEST_KEY / 2);
}

void gg_access_find_aliases(struct gg_access *access)
{
    for (const struct gg_token *token = access->body.first; token < access->body.end;
         token = gg_next(token)) {
        const struct gg_token *name = gg_previous(token);
        if (!gg_token_is(token, '=') || !gg_token_is_name(name) ||
            access->alias_count == GG_MAX_ALIASES)
            continue;
        struct gg_range value = gg_right_operand(token);
        const struct gg_token *source = gg_access_find(access, value);
        if (!source || gg_range_has_word(value, "sizeof") || reaches_dots(access, source))
            continue;
        struct gg_alias alias = {name, value, gg_access_array(access, source)};
        access->aliases[access->alias_count++] = alias;
    }
}

/* ---- Searches ---- */

struct search {
    const struct gg_access *access;
    const struct gg_loop *loop;
    const struct gg_token *counter;
};

static bool moves_with_counter(const struct search *search, const struct gg_token *name)
{
    struct gg_range loop = search->loop->whole;
    for (size_t i = 0; i < search->access->alias_count; i++) {
        const struct gg_alias *alias = &search->access->aliases[i];
        bool is_set_each_time =
            gg_range_holds(loop, alias->name) && gg_range_mentions(alias->value, search->counter);
        if (gg_tokens_match(alias->name, name) &&
            (is_set_each_time || gg_is_stepped(loop, name, "++ +=")))
            return true;
    }
    return gg_range_mentions(gg_subscript(name), search->counter);
}

static const struct gg_token *find_present_key(const struct search *search, struct gg_range range)
{
    for (const struct gg_token *token; (token = gg_access_find(search->access, range));
         range.first = gg_next(token))
        if (moves_with_counter(search, token) && !reaches_dots(search->access, token))
            return token;
    return NULL;
}

/* From call to call, rather than from entry to entry. */
static bool varies(const struct search *search, struct gg_range range)
{
    int64_t value;
    range = gg_range_bare(range);
    return !gg_range_is_empty(range) && range.first->kind != GG_TOKEN_STRING &&
           !gg_range_mentions(range, search->counter) &&
           !gg_token_spells_any(range.first, "NULL nullptr") &&
           !gg_evaluate(&search->access->scope, range, &value);
}

/* The key, if `token` compares one with something that varies. */
static const struct gg_token *compared_key(const struct search *search,
                                           const struct gg_token *token)
{
    struct gg_range sides[2] = {0};
    bool skips_the_unlike =
        gg_token_spells(token, "!=") && (gg_range_holds(search->loop->condition, token) ||
                                         gg_range_has_word(search->loop->body, "continue"));
    if (gg_token_spells(token, "==") || skips_the_unlike) {
        sides[0] = gg_left_operand(token);
        sides[1] = gg_right_operand(token);
    } else if (gg_token_is(gg_next(token), '(') && gg_token_is_name(token) &&
               (gg_name_contains(token, "cmp") ||
                gg_name_has_part(token, "equal equals compare match starts"))) {
        struct gg_range arguments = gg_inside(gg_next(token));
        if (gg_token_is(gg_previous(token), '.')) /* text.equals(t[k].key) */
            sides[0] = gg_left_operand(gg_previous(token));
        else
            gg_range_split(&arguments, ",", &sides[0]);
        gg_range_split(&arguments, ",", &sides[1]);
    }
    for (int i = 0; i < 2; i++) {
        const struct gg_token *key = find_present_key(search, sides[i]);
        if (key && varies(search, sides[!i]))
            return key;
    }
    return NULL;
}

/* Whether the body draws each entry before any test can have passed it over, or in an else. */
static bool draws_every_entry(const struct search *search)
{
    struct gg_range body = search->loop->body;
    if (gg_token_is(body.first, '{'))
        body = gg_inside(body.first);
    for (const struct gg_token *first = body.first, *end; first < body.end; first = end) {
        end = gg_statement_end(first);
        const struct gg_token *use =
            gg_access_find_by(search->access, (struct gg_range){first, end}, search->counter);
        if (end <= first || gg_range_has_word((struct gg_range){first, end}, "continue"))
            return false;
        const struct gg_token *otherwise = gg_range_find((struct gg_range){first, end}, "else");
        if (otherwise < end && !gg_token_spells(gg_next(otherwise), "if") &&
            gg_access_find_by(search->access, (struct gg_range){otherwise, end}, search->counter))
            return true;
        bool is_call = gg_token_is_name(first) && gg_token_is(gg_next(first), '(') &&
                       !gg_token_spells_any(first, "if while switch for");
        if (use && is_call && !gg_name_contains(first, "cpy") && reaches_dots(search->access, use))
            return true;
    }
    return false;
}

const struct gg_token *gg_access_search(const struct gg_access *access, const struct gg_loop *loop,
                                        const struct gg_token *counter)
{
    struct search search = {access, loop, counter};
    const struct gg_token *key = NULL;
    for (const struct gg_token *token = loop->whole.first; !key && token < loop->whole.end;
         token = gg_next(token))
        key = compared_key(&search, token);
    return key && !draws_every_entry(&search) ? key : NULL;
}
