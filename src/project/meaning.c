/* Whether a named constant means nothing but a table's count, so that raising it changes nothing
 * else. Each use of it has to show that. */
#include "project/uses.h"

static bool names_table(const struct gg_uses *uses, const struct gg_scope *scope,
                        struct gg_range range)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token))
        if (gg_uses_array_at(uses, scope, token))
            return true;
    return false;
}

/* It is a count that the code has shown, bounds a loop over the table, or is a place in that. */
static bool is_about_table(const struct gg_uses *uses, const struct gg_scope *scope,
                           const struct gg_token *use)
{
    const struct gg_source *source = scope->source;
    for (const struct gg_count *count = uses->counts; count < uses->counts + uses->count_count;
         count++)
        if (count->source == source && count->kind != GG_COUNT_LIKELY &&
            gg_range_holds(count->range, use))
            return true;
    for (const struct gg_loop *loop = source->loops; loop < source->loops + source->loop_count;
         loop++) {
        bool is_in_head = gg_range_holds(loop->whole, use) && !gg_range_holds(loop->body, use);
        if (is_in_head && names_table(uses, scope, loop->whole))
            return true;
    }
    const struct gg_token *bracket = gg_enclosing_bracket(use);
    return bracket && gg_token_is(bracket, '[') &&
           gg_uses_array_at(uses, scope, gg_previous(bracket));
}

static const struct gg_symbol *constant_around(const struct gg_source *source,
                                               const struct gg_token *use)
{
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        if (gg_range_holds(symbol->value, use) && symbol->kind != GG_FUNCTION &&
            !symbol->dimensions && !symbol->is_changed && !gg_token_is(symbol->value.first, '{'))
            return symbol;
    return NULL;
}

/* False for a declaration, and where another file or a block has its own by that name. */
static bool may_mean(const struct gg_scope *scope, const struct gg_token *use,
                     const struct gg_symbol *constant)
{
    const struct gg_symbol *meant = gg_lookup(scope, use);
    if (!meant) /* as in a macro that comes before the definition */
        return constant->scope_end == constant->source->tokens.end;
    if (meant->name == use || gg_token_spells(gg_previous(use), "define"))
        return false;
    if (meant->source != scope->source)
        return constant->source != scope->source;
    return meant->is_extern ||
           (meant->source == constant->source && meant->scope_end == constant->scope_end);
}

/* NOLINTNEXTLINE(misc-no-recursion): `steps` bounds it */
static struct gg_place find_other_meaning(const struct gg_uses *uses,
                                          const struct gg_symbol *constant, int *steps)
{
    enum { MAX_STEPS = 20 }; /* to the constants that are made of this one */
    struct gg_scope scope = uses->scope;
    for (size_t i = 0; i < scope.other_count; i++) {
        const struct gg_source *source = scope.source = scope.others[i];
        for (const struct gg_token *use = source->tokens.first; use < source->tokens.end; use++) {
            if (!gg_tokens_match(use, constant->name) || use->role == GG_SWITCHED_OFF ||
                gg_token_spells_any(gg_previous(use), ". -> ifdef ifndef undef"))
                continue;
            if (!may_mean(&scope, use, constant) || is_about_table(uses, &scope, use))
                continue;
            const struct gg_symbol *derived = constant_around(source, use);
            struct gg_place place = derived && ++*steps < MAX_STEPS
                                        ? find_other_meaning(uses, derived, steps)
                                        : gg_source_place(source, use);
            if (place.line)
                return place;
        }
    }
    return (struct gg_place){0};
}

struct gg_place gg_uses_other_meaning(const struct gg_uses *uses, const struct gg_symbol *constant)
{
    int steps = 0;
    return find_other_meaning(uses, constant, &steps);
}
