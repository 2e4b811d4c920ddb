/* The languages in which a statement ends with its line. */
#include "source/declarations.h"
#include "source/symbols.h"

static bool starts_line(const struct gg_token *token)
{
    for (const struct gg_token *before = token - 1; before > gg_previous(token); before--)
        if (before->kind == GG_TOKEN_NEWLINE)
            return true;
    return token->kind == GG_TOKEN_END || gg_previous(token)->kind == GG_TOKEN_END;
}

/* Brackets carry a value over line ends. */
static void add_variable(struct gg_source *source, enum gg_symbol_kind kind,
                         const struct gg_token *name)
{
    struct gg_symbol *symbol = gg_symbol_add(source, kind, name);
    const struct gg_token *first = gg_next(gg_next(name)), *end = first;
    while (!starts_line(end) && !gg_token_is_any(end, ",;=)]}"))
        end = gg_after(end);
    symbol->value = (struct gg_range){first, end};
    symbol->statement = (struct gg_range){name, end};
}

void gg_declarations_read_a51(struct gg_source *source)
{
    for (const struct gg_token *token = source->code.first; token < source->code.end;
         token = gg_next(token))
        if (gg_token_is_name(token) &&
            (gg_token_among(gg_next(token), "equ") || gg_token_is(gg_next(token), '=')))
            add_variable(source, GG_MACRO, token);
}

/* The token is the first on its line. */
static ptrdiff_t indentation(const struct gg_token *token)
{
    return token->start - token[-1].end;
}

static void add_function(struct gg_source *source, const struct gg_token *def,
                         const struct gg_token *first)
{
    struct gg_symbol *function = gg_symbol_add(source, GG_FUNCTION, gg_next(def));
    const struct gg_token *parameters = gg_next(function->name), *end = gg_after(parameters);
    while (end->kind != GG_TOKEN_END &&
           (!starts_line(end) || indentation(end) > indentation(first)))
        end = gg_after(end);
    function->value = (struct gg_range){gg_after(parameters), end};
    function->statement = (struct gg_range){def, end};
    struct gg_symbol **next_child = &function->children;
    struct gg_range rest = gg_inside(parameters);
    for (struct gg_range item; gg_range_split(&rest, ",", &item);) {
        const struct gg_token *name =
            gg_token_is(item.first, '*') ? gg_previous(item.end) : item.first;
        *next_child = gg_symbol_add(source, GG_VARIABLE, name);
        (*next_child)->scope_end = gg_previous(end);
        next_child = &(*next_child)->sibling;
    }
}

void gg_declarations_read_python(struct gg_source *source)
{
    for (const struct gg_token *token = source->code.first; token < source->code.end;
         token = gg_next(token)) {
        const struct gg_token *next = gg_next(token), *before = gg_previous(token);
        if (gg_token_spells(token, "def") && gg_token_is(gg_next(next), '('))
            add_function(source, token, gg_token_spells(before, "async") ? before : token);
        else if (gg_token_is_name(token) && gg_token_is(next, '='))
            add_variable(source, GG_VARIABLE, token);
    }
}
