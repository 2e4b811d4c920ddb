/* Whether a named constant means nothing but a table's count, so that raising it changes nothing
 * else. Each use of it has to show that; or, if its name says so, no use may be another array's. */
#include <strings.h>

#include "project/uses.h"
#include "source/name.h"

bool gg_is_named_after(const char *table, const struct gg_token *name, const char *words)
{
    size_t size = strlen(table);
    if (!size || name->size <= size || strncasecmp(name->text, table, size) != 0)
        return false;
    size += name->text[size] == '_';
    return gg_token_among(
        &(struct gg_token){GG_TOKEN_WORD, name->text + size, .size = name->size - size}, words);
}

bool gg_name_counts(const struct gg_token *name, const char *things)
{
    return gg_name_has_only(name, GG_COUNT_WORDS " " GG_GLYPH_WORDS " of x") &&
           gg_name_has_part(name, GG_COUNT_WORDS) && gg_name_has_part(name, things);
}

enum subject { NO_ARRAY, THIS_TABLE, ANOTHER_ARRAY };

/* An array without values of its own may be a buffer that is meant to grow with the table. */
static enum subject subject_named(const struct gg_uses *uses, const struct gg_scope *scope,
                                  const struct gg_token *name)
{
    if (gg_uses_array_at(uses, scope, name))
        return THIS_TABLE;
    const struct gg_symbol *array = gg_token_is_name(name) ? gg_lookup(scope, name) : NULL;
    return array && array->dimensions && (array->is_extern || !gg_range_is_empty(array->value))
               ? ANOTHER_ARRAY
               : NO_ARRAY;
}

/* The array in whose brackets a token stands, or that the loop goes through which it bounds. */
static enum subject subject_of(const struct gg_uses *uses, const struct gg_scope *scope,
                               const struct gg_token *use)
{
    const struct gg_token *bracket = gg_enclosing_bracket(use);
    if (bracket && gg_token_is(bracket, '['))
        return subject_named(uses, scope, gg_previous(bracket));
    const struct gg_source *source = scope->source;
    enum subject found = NO_ARRAY;
    for (const struct gg_loop *loop = source->loops;
         loop && loop < source->loops + source->loop_count; loop++) {
        if (!gg_range_holds(loop->whole, use) || gg_range_holds(loop->body, use))
            continue;
        for (const struct gg_token *token = loop->whole.first;
             token < loop->whole.end && found != THIS_TABLE; token = gg_next(token)) {
            enum subject subject = subject_named(uses, scope, token);
            found = subject ? subject : found;
        }
    }
    return found;
}

static bool is_about_table(const struct gg_uses *uses, const struct gg_scope *scope,
                           const struct gg_token *use)
{
    for (const struct gg_count *count = uses->counts;
         count && count < uses->counts + uses->count_count; count++)
        if (count->source == scope->source && count->kind != GG_COUNT_LIKELY &&
            gg_range_holds(count->range, use))
            return true;
    const char *table = uses->table->name;
    enum subject subject = subject_of(uses, scope, use);
    if (gg_is_named_after(table, use, GG_SURE_COUNT_WORDS) || gg_name_counts(use, GG_GLYPH_WORDS))
        return subject != ANOTHER_ARRAY;
    /* TITLE_LEN is to stay though its loop reads the table, and so is the YU of table[YU]. */
    bool is_position = gg_token_is(gg_previous(use), '[') && gg_token_is(gg_next(use), ']');
    return subject == THIS_TABLE && !is_position &&
           (gg_name_has_only(use,
                             GG_COUNT_WORDS " " GG_GLYPH_WORDS " len length size max of table") ||
            gg_is_named_after(table, use, "len length size max n"));
}

static const struct gg_symbol *constant_around(const struct gg_source *source,
                                               const struct gg_token *use)
{
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        if (gg_range_holds(symbol->value, use) && symbol->kind != GG_FUNCTION &&
            !symbol->dimensions && !symbol->is_changed && !symbol->is_pointer &&
            !gg_token_is(symbol->value.first, '{'))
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
