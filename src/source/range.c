#include "source/range.h"

#include "base/bounds.h"

const struct gg_token *gg_range_find(struct gg_range range, const char *signs)
{
    const struct gg_token *token = range.first;
    while (token < range.end && !gg_token_spells_any(token, signs))
        token = gg_after(token);
    return token < range.end ? token : range.end;
}

bool gg_range_split(struct gg_range *rest, const char *separator, struct gg_range *item)
{
    if (gg_range_is_empty(*rest))
        return false;
    *item = (struct gg_range){rest->first, gg_range_find(*rest, separator)};
    rest->first = item->end < rest->end ? gg_next(item->end) : rest->end;
    return true;
}

bool gg_range_mentions(struct gg_range range, const struct gg_token *name)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token))
        if (gg_token_names(token, name))
            return true;
    return false;
}

bool gg_range_has_word(struct gg_range range, const char *word)
{
    return gg_range_mentions(range, &(struct gg_token){GG_TOKEN_WORD, word, .size = strlen(word)});
}

struct gg_range gg_range_bare(struct gg_range range)
{
    while (!gg_range_is_empty(range) && gg_token_is(range.first, '(')) {
        const struct gg_token *after = gg_after(range.first);
        if (after >= range.end)
            range = gg_inside(range.first);
        else if (after->kind == GG_TOKEN_WORD || gg_token_is(after, '(') ||
                 (gg_token_is(after, '&') &&
                  gg_token_is(gg_previous(gg_partner(range.first)), '*')))
            range.first = after;
        else
            break;
    }
    return range;
}

static bool ends_operand(const struct gg_token *token)
{
    return gg_token_ends_line(token) ||
           gg_token_spells_any(token, "; , { } ? : && || == != < > <= >= = += -= return else");
}

struct gg_range gg_left_operand(const struct gg_token *sign)
{
    struct gg_range range = {sign, sign};
    for (;;) {
        const struct gg_token *before = gg_previous(range.first);
        if (before == range.first || ends_operand(before) || gg_token_is_any(before, "(["))
            return range;
        if (gg_token_spells_any(gg_previous(gg_partner(before)), "if while for") &&
            gg_token_is(before, ')'))
            return range;
        range.first = gg_partner(before);
    }
}

struct gg_range gg_right_operand(const struct gg_token *sign)
{
    struct gg_range range = {gg_next(sign), gg_next(sign)};
    while (!ends_operand(range.end) && !gg_token_is_any(range.end, ")]"))
        range.end = gg_after(range.end);
    return range;
}

const struct gg_token *gg_enclosing_bracket(const struct gg_token *token)
{
    for (const struct gg_token *at = token, *before; (before = gg_previous(at)) < at;) {
        if (gg_partner(before) > token)
            return before;
        at = before->to_partner < 0 ? gg_partner(before) : before;
    }
    return NULL;
}

const struct gg_token *gg_statement_end(const struct gg_token *first)
{
    const struct gg_token *token = first;
    for (int open_ifs = 0, heads = 0;; token = gg_next(token), open_ifs--) {
        for (; gg_token_spells_any(token, "if for while switch do") && heads < GG_MAX_NESTING;
             heads++) {
            open_ifs += gg_token_spells(token, "if");
            token = gg_token_spells(token, "do") ? gg_next(token) : gg_after(gg_next(token));
        }
        while (!gg_token_ends_line(token) && !gg_token_is_any(token, ";{}"))
            token = gg_after(token);
        if (!gg_token_is(token, '}'))
            token = gg_after(token);
        if (!open_ifs || !gg_token_spells(token, "else"))
            return token;
    }
}
