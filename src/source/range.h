/* Steps through the tokens of a parsed source, as a compiler sees them. */
#pragma once

#include "source/token.h"

/* From `first` up to `end`, which is no part of it. */
struct gg_range {
    const struct gg_token *first, *end;
};

/* These pass over comments, line ends, directives and code that is switched off. In a directive
 * they keep to that. At the end they stay where they are. */
static inline const struct gg_token *gg_next(const struct gg_token *token)
{
    return token + token->to_next;
}

static inline const struct gg_token *gg_previous(const struct gg_token *token)
{
    return token - token->to_previous;
}

/* The other bracket of a pair, or where an unclosed one was given up. Otherwise the token itself.
 */
static inline const struct gg_token *gg_partner(const struct gg_token *token)
{
    return token + token->to_partner;
}

/* As gg_next(), but an opening bracket is passed with all that it holds. */
static inline const struct gg_token *gg_after(const struct gg_token *token)
{
    if (token->to_partner <= 0)
        return gg_next(token);
    return token->unclosed ? gg_partner(token) : gg_next(gg_partner(token));
}

/* What an opening bracket holds. */
static inline struct gg_range gg_inside(const struct gg_token *bracket)
{
    return (struct gg_range){gg_next(bracket), gg_partner(bracket)};
}

static inline bool gg_range_is_empty(struct gg_range range)
{
    return range.first >= range.end;
}

/* The token must be of the same source. */
static inline bool gg_range_holds(struct gg_range range, const struct gg_token *token)
{
    return token >= range.first && token < range.end;
}

static inline bool gg_token_is_name(const struct gg_token *token)
{
    return token->kind == GG_TOKEN_WORD && !(*token->text >= '0' && *token->text <= '9');
}

/* Whether it is like `name`, and is not that of a member. */
static inline bool gg_token_names(const struct gg_token *token, const struct gg_token *name)
{
    return gg_tokens_match(token, name) && !gg_token_spells_any(gg_previous(token), ". ->");
}

/* The first of the `signs` outside inner brackets, or else the range's end. */
const struct gg_token *gg_range_find(struct gg_range range, const char *signs);
/* Takes what stands before the next `separator` off `rest`. False if nothing is left. */
bool gg_range_split(struct gg_range *rest, const char *separator, struct gg_range *item);

bool gg_range_mentions(struct gg_range range, const struct gg_token *name);
bool gg_range_has_word(struct gg_range range, const char *word);
/* Without the parentheses around it, and the casts before it. */
struct gg_range gg_range_bare(struct gg_range range);

/* The two sides of an operator such as == or =, as far as looser operators and brackets allow. */
struct gg_range gg_left_operand(const struct gg_token *sign);
struct gg_range gg_right_operand(const struct gg_token *sign);
/* The innermost bracket that is open at this token, or NULL. */
const struct gg_token *gg_enclosing_bracket(const struct gg_token *token);
/* After the C statement that starts here, with any bodies and any else. */
const struct gg_token *gg_statement_end(const struct gg_token *first);
