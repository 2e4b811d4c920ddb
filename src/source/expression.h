/* The one evaluator of constant expressions: for #if, dimensions, the numbers of a table, and the
 * bounds of loops. Macros are expanded as text first, so after `#define N 3+1`, N*2 is 5. */
#pragma once

#include "source/symbols.h"

enum { GG_MAX_TERMS = 160 };

/* An expression with its macros and constants expanded. */
struct gg_terms {
    struct gg_scope scope;
    const struct gg_token *at;
    struct gg_term {
        const struct gg_token *token;
        const struct gg_symbol *constant; /* in whose definition the token stands, or NULL */
        int64_t value;                    /* of a number, which the caller may change; else -1 */
    } items[GG_MAX_TERMS];
    size_t count;
    int variants;       /* the most definitions that a name in it has */
    bool is_unclear;    /* it is too long, or a name has definitions that differ */
    bool has_undefined; /* a name is defined in no file of the scope */
};

/* The range is in the scope's source. */
void gg_expand(const struct gg_scope *scope, struct gg_range range, struct gg_terms *terms);
/* False unless the terms are numbers, casts and C's operators on integers, or if the value depends
 * on the width of the target's int. ~1 is -2: whoever stores it knows its width. */
bool gg_terms_value(const struct gg_terms *terms, int64_t *value);
/* Both steps. */
bool gg_evaluate(const struct gg_scope *scope, struct gg_range range, int64_t *value);
