/* Evaluates by precedence climbing. */
#include "source/expression.h"

#include "source/number.h"
#include "source/types.h"

/* ---- Expanding ---- */

static int64_t number_in(const struct gg_source *source, const struct gg_token *token)
{
    return gg_token_number(token, source->language == GG_LANGUAGE_A51).value;
}

static void add_term(struct gg_terms *terms, struct gg_term term)
{
    if (terms->count < GG_MAX_TERMS)
        terms->items[terms->count++] = term;
    else
        terms->is_unclear = true;
}

/* A term that stands nowhere in the text. */
static void add_made_up(struct gg_terms *terms, char sign, int64_t value)
{
    static const struct gg_token tokens[] = {{GG_TOKEN_SIGN, "(", .size = 1},
                                             {GG_TOKEN_SIGN, ")", .size = 1},
                                             {GG_TOKEN_SIGN, "+", .size = 1},
                                             {GG_TOKEN_END, "", .size = 0}};
    add_term(terms, (struct gg_term){&tokens[strcspn("()+", (char[]){sign, '\0'})], NULL, value});
}

static bool have_same_value(const struct gg_symbol *a, const struct gg_symbol *b)
{
    const struct gg_token *first = a->value.first, *second = b->value.first;
    for (; first < a->value.end && second < b->value.end;
         first = gg_next(first), second = gg_next(second))
        if (!gg_tokens_match(first, second))
            return false;
    return first >= a->value.end && second >= b->value.end && a->addend == b->addend;
}

static const struct gg_symbol *choose_definition(struct gg_terms *terms,
                                                 const struct gg_token *name)
{
    enum { MAX_RIVALS = 8 };
    const struct gg_symbol *chosen = gg_lookup_nth(&terms->scope, name, terms->at, 0), *rival;
    for (int n = 1; n < MAX_RIVALS && (rival = gg_lookup_nth(&terms->scope, name, terms->at, n));
         n++) {
        terms->variants = gg_max(terms->variants, n + 1);
        if (n < terms->scope.variant)
            chosen = rival;
        terms->is_unclear |= !terms->scope.variant && !have_same_value(chosen, rival);
    }
    return chosen;
}

static bool is_constant(const struct gg_symbol *symbol)
{
    if (symbol->kind == GG_VARIABLE)
        return !gg_range_is_empty(symbol->value) && !symbol->is_changed && !symbol->dimensions &&
               !symbol->is_pointer;
    return symbol->kind == GG_ENUMERATOR || (symbol->kind == GG_MACRO && !symbol->has_parameters);
}

/* `defined X` is 1 if X is sure to be. Otherwise a header or the compiler may define it. */
static const struct gg_token *expand_defined(struct gg_terms *terms, const struct gg_token *word)
{
    const struct gg_token *operand = gg_next(word);
    const struct gg_token *name = gg_token_is(operand, '(') ? gg_next(operand) : operand;
    const struct gg_symbol *macro = gg_lookup_nth(&terms->scope, name, terms->at, 0);
    add_made_up(terms, '\0', macro && terms->at <= macro->branch_end ? 1 : -1);
    return gg_partner(operand);
}

/* NOLINTNEXTLINE(misc-no-recursion): `steps` bounds it */
static void expand(struct gg_terms *terms, struct gg_range range, const struct gg_symbol *constant,
                   int *steps)
{
    for (const struct gg_token *token = range.first; token < range.end && !terms->is_unclear;
         token = gg_next(token)) {
        if (gg_token_spells(token, "defined")) {
            token = expand_defined(terms, token);
            continue;
        }
        int64_t value = number_in(constant ? constant->source : terms->scope.source, token);
        bool is_name = gg_token_is_name(token); /* B0101 is a number, unless it is defined here */

        const struct gg_symbol *symbol = is_name ? choose_definition(terms, token) : NULL;
        terms->is_unclear |= ++*steps > 2 * GG_MAX_TERMS;
        if (!symbol || !is_constant(symbol)) {
            terms->has_undefined |=
                is_name && value < 0 && !symbol && !gg_token_spells(token, "sizeof") &&
                !gg_type_add_word(&(struct gg_type){0}, &terms->scope, token, terms->at);
            add_term(terms, (struct gg_term){token, constant, value});
        } else if (symbol->kind == GG_MACRO) {
            expand(terms, symbol->value, symbol, steps);
        } else {
            bool in_braces =
                !gg_range_is_empty(symbol->value) && gg_token_is(symbol->value.first, '{');
            add_made_up(terms, '(', -1);
            expand(terms, in_braces ? gg_inside(symbol->value.first) : symbol->value, symbol,
                   steps);
            if (symbol->addend || gg_range_is_empty(symbol->value)) {
                add_made_up(terms, '+', -1);
                add_made_up(terms, '\0', symbol->addend);
            }
            add_made_up(terms, ')', -1);
        }
    }
}

void gg_expand(const struct gg_scope *scope, struct gg_range range, struct gg_terms *terms)
{
    int steps = 0;
    terms->scope = *scope;
    terms->at = range.first;
    terms->count = 0;
    terms->variants = 1;
    terms->is_unclear = terms->has_undefined = false;
    expand(terms, range, NULL, &steps);
}

/* ---- Operators ---- */

struct operand {
    int64_t value;
    bool is_known;
    bool is_unsigned_int; /* so that a negative value stands for a large one, of unknown width */
};

/* 0 for what is no operator between two operands. */
static int precedence(const struct gg_token *token)
{
    static const char *const levels[] = {"||",    "&&",        "|",     "^",   "&",
                                         "== !=", "< > <= >=", "<< >>", "+ -", "* / %"};
    for (size_t i = 0; token->kind == GG_TOKEN_SIGN && i < GG_COUNT(levels); i++)
        if (gg_token_spells_any(token, levels[i]))
            return (int)i + 1;
    return 0;
}

static int64_t compare(const struct gg_token *sign, int64_t a, int64_t b)
{
    return gg_token_spells_any(sign, a < b ? "< <= !=" : a > b ? "> >= !=" : "== <= >=");
}

/* False where C leaves the result open. */
static bool calculate(const struct gg_token *sign, int64_t a, int64_t b, int64_t *result)
{
    char first = *sign->text;
    if (gg_token_spells_any(sign, "<< >>")) {
        if (b < 0 || b > 31)
            return false;
        *result = a >> b;
        return first == '>' || !__builtin_mul_overflow(a, (int64_t)1 << b, result);
    }
    if (first == '*')
        return !__builtin_mul_overflow(a, b, result);
    if (first == '/' || first == '%')
        *result = !b ? 0 : first == '/' ? a / b : a % b;
    else if (first == '+' || first == '-')
        *result = first == '+' ? a + b : a - b;
    else if (first == '&' || first == '|' || first == '^')
        *result = first == '&' ? a & b : first == '|' ? a | b : a ^ b;
    else
        *result = compare(sign, a, b);
    return b || (first != '/' && first != '%');
}

static struct operand apply_infix(const struct gg_token *sign, struct operand left,
                                  struct operand right)
{
    const int64_t range = (int64_t)1 << 32;
    if (gg_token_spells_any(sign, "&& ||")) { /* one side may settle it alone */
        bool settling = *sign->text == '|';
        if ((left.is_known && !!left.value == settling) ||
            (right.is_known && !!right.value == settling))
            return (struct operand){settling, .is_known = true};
        return (struct operand){!settling, .is_known = left.is_known && right.is_known};
    }
    struct operand result = {.is_unsigned_int =
                                 left.is_unsigned_int ||
                                 (right.is_unsigned_int && !gg_token_spells_any(sign, "<< >>"))};
    /* ~0u >> 4 is 0x0FFF on one target, and 0x0FFFFFFF on another. */
    bool needs_width = result.is_unsigned_int && (left.value < 0 || right.value < 0) &&
                       !gg_token_spells_any(sign, "| & ^ + - * <<");
    result.is_known = left.is_known && right.is_known && !needs_width &&
                      calculate(sign, left.value, right.value, &result.value) &&
                      result.value < range && result.value >= -range;
    return result.is_known ? result : (struct operand){0};
}

static struct operand apply_cast(struct operand operand, struct gg_type type)
{
    operand.is_unsigned_int = type.is_unsigned && (type.bits == 0 || type.bits > 8);
    if (!type.bits)
        return operand;
    int64_t range = (int64_t)1 << type.bits;
    operand.value &= range - 1;
    if (!type.is_unsigned && operand.value >= range / 2)
        operand.value -= range;
    return operand;
}

/* ---- Reading the terms ---- */

struct reader {
    const struct gg_terms *terms;
    const struct gg_term *next, *end;
    bool is_malformed;
};

static bool accept(struct reader *reader, char sign)
{
    bool found = reader->next < reader->end && gg_token_is(reader->next->token, sign);
    reader->next += found;
    return found;
}

/* After a (. */
static bool accept_cast(struct reader *reader, struct gg_type *type)
{
    struct reader ahead = *reader;
    while (ahead.next < ahead.end &&
           gg_type_add_word(type, &ahead.terms->scope, ahead.next->token, ahead.terms->at))
        ahead.next++;
    if (ahead.next == reader->next || !accept(&ahead, ')'))
        return false;
    *reader = ahead;
    return true;
}

/* NOLINTBEGIN(misc-no-recursion): each call takes one of GG_MAX_TERMS */
static struct operand read_expression(struct reader *reader);

static struct operand read_operand(struct reader *reader)
{
    if (reader->next == reader->end) {
        reader->is_malformed = true;
        return (struct operand){0};
    }
    const struct gg_term *term = reader->next++;
    struct gg_type type = {0};
    if (gg_token_is(term->token, '(') && accept_cast(reader, &type))
        return apply_cast(read_operand(reader), type);
    if (gg_token_is(term->token, '(')) {
        struct operand inner = read_expression(reader);
        reader->is_malformed |= !accept(reader, ')');
        return inner;
    }
    if (gg_token_is_any(term->token, "+-~!")) {
        struct operand operand = read_operand(reader);
        char sign = *term->token->text;
        if (sign != '+')
            operand.value = sign == '-'   ? -operand.value
                            : sign == '~' ? ~operand.value
                                          : !operand.value;
        return operand;
    }
    reader->is_malformed |= term->token->kind == GG_TOKEN_SIGN;
    return (struct operand){term->value, term->value >= 0,
                            gg_token_number(term->token, false).is_unsigned};
}

static struct operand read_infix(struct reader *reader, int least_precedence)
{
    struct operand left = read_operand(reader);
    for (int level; reader->next < reader->end &&
                    (level = precedence(reader->next->token)) >= least_precedence;) {
        const struct gg_token *sign = reader->next++->token;
        left = apply_infix(sign, left, read_infix(reader, level + 1));
    }
    return left;
}

static struct operand read_expression(struct reader *reader)
{
    struct operand condition = read_infix(reader, 1);
    if (!accept(reader, '?'))
        return condition;
    struct operand if_true = read_expression(reader);
    reader->is_malformed |= !accept(reader, ':');
    struct operand if_false = read_expression(reader);
    return !condition.is_known ? condition : condition.value ? if_true : if_false;
}
/* NOLINTEND(misc-no-recursion) */

bool gg_terms_value(const struct gg_terms *terms, int64_t *value)
{
    struct reader reader = {terms, terms->items, .end = terms->items + terms->count};
    struct operand result = read_expression(&reader);
    *value = result.value;
    return result.is_known && !terms->is_unclear && !reader.is_malformed &&
           reader.next == reader.end;
}

bool gg_evaluate(const struct gg_scope *scope, struct gg_range range, int64_t *value)
{
    if (gg_range_is_empty(range))
        return false;
    *value = number_in(scope->source, range.first);
    if (*value >= 0 && !gg_token_is_name(range.first) &&
        gg_next(range.first) >= range.end) /* as nearly all are */
        return true;
    struct gg_terms terms;
    gg_expand(scope, range, &terms);
    return gg_terms_value(&terms, value);
}
