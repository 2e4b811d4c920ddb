/* Evaluates by Dijkstra's shunting-yard method, which needs no recursion. */
#include "decode/expression.h"

#include <string.h>

#include "source/number.h"

/* An operator goes by its first character, so that << is '<'. These two have none of their own. */
enum { NEGATE = 'n', CAST = 'c' };

struct operation {
    char sign;
    struct gg_int_type type; /* of a cast */
};

struct operand {
    int64_t value;
    bool is_unsigned_int; /* so that a negative value stands for a large one, of unknown width */
};

struct evaluation {
    struct operand operands[GG_MAX_TERMS];
    struct operation waiting[GG_MAX_TERMS]; /* operators, and open parentheses */
    size_t operand_count, waiting_count;
    bool after_operand;
};

void gg_terms_add(struct gg_terms *terms, const struct gg_token *token)
{
    if (terms->count < GG_MAX_TERMS)
        terms->items[terms->count++] = *token;
}

/* ---- Operators ---- */

enum { NO_OPERATOR, LOOSEST, PREFIX = 6 };

static int precedence(char sign)
{
    static const char *const levels[] = {[LOOSEST] = "|", "&", "<>", "+-", "*/", [PREFIX] = "~nc"};
    for (int level = LOOSEST; level <= PREFIX; level++)
        if (strchr(levels[level], sign))
            return level;
    return NO_OPERATOR;
}

static void apply_cast(struct operand *operand, struct gg_int_type type)
{
    operand->is_unsigned_int = type.is_unsigned && (type.bits == 0 || type.bits > 8);
    if (!type.bits)
        return;
    int64_t range = (int64_t)1 << type.bits;
    operand->value &= range - 1;
    if (!type.is_unsigned && operand->value >= range / 2)
        operand->value -= range;
}

static void apply_prefix(const struct operation *operation, struct operand *operand)
{
    if (operation->sign == CAST)
        apply_cast(operand, operation->type);
    else if (operation->sign == NEGATE)
        operand->value = -operand->value;
    else
        operand->value = ~operand->value;
}

/* The result takes the place of `left`. */
static bool apply_infix(char sign, struct operand *left, struct operand right)
{
    bool shifts = sign == '<' || sign == '>';
    if (shifts && (right.value < 0 || right.value > 31))
        return false;
    if (!shifts)
        left->is_unsigned_int |= right.is_unsigned_int;
    /* ~0u >> 4 is 0x0FFF on one target, and 0x0FFFFFFF on another. */
    bool width_unknown = left->is_unsigned_int && (left->value < 0 || right.value < 0);
    switch (sign) {
    case '|':
        left->value |= right.value;
        return true;
    case '&':
        left->value &= right.value;
        return true;
    case '+':
        left->value += right.value;
        return true;
    case '-':
        left->value -= right.value;
        return true;
    case '*':
        return !__builtin_mul_overflow(left->value, right.value, &left->value);
    case '<':
        return !__builtin_mul_overflow(left->value, (int64_t)1 << right.value, &left->value);
    case '>':
        left->value >>= right.value;
        return !width_unknown;
    default:
        if (right.value == 0)
            return false;
        left->value /= right.value;
        return !width_unknown;
    }
}

/* Applies the waiting operators that have at least this precedence. Each has its operands, since
 * read_sign() takes an operator only where one can stand. */
static bool apply_waiting(struct evaluation *evaluation, int least_precedence)
{
    const int64_t range = (int64_t)1 << 32;
    while (evaluation->waiting_count) {
        const struct operation *operation = &evaluation->waiting[evaluation->waiting_count - 1];
        if (precedence(operation->sign) < least_precedence)
            break;
        evaluation->waiting_count--;
        struct operand *top = &evaluation->operands[evaluation->operand_count - 1];
        if (precedence(operation->sign) == PREFIX) {
            apply_prefix(operation, top);
        } else {
            struct operand right = *top--;
            evaluation->operand_count--;
            if (!apply_infix(operation->sign, top, right))
                return false;
        }
        if (top->value >= range || top->value < -range)
            return false;
    }
    return true;
}

/* ---- Terms ---- */

static void postpone(struct evaluation *evaluation, struct operation operation)
{
    evaluation->waiting[evaluation->waiting_count++] = operation;
    evaluation->after_operand = false;
}

static bool word_value(const struct gg_token *word, const struct gg_definitions *definitions,
                       int64_t *value)
{
    *value = gg_token_number(word, false).value;
    return *value >= 0 || gg_defined_number(definitions, word, value);
}

static bool read_operand(struct evaluation *evaluation, const struct gg_token *word,
                         const struct gg_definitions *definitions)
{
    struct operand operand = {.is_unsigned_int = gg_token_number(word, false).is_unsigned};
    if (evaluation->after_operand || !word_value(word, definitions, &operand.value))
        return false;
    evaluation->operands[evaluation->operand_count++] = operand;
    evaluation->after_operand = true;
    return true;
}

static bool read_sign(struct evaluation *evaluation, char sign)
{
    if (!evaluation->after_operand) {
        if (!strchr("(~-", sign))
            return false;
        postpone(evaluation, (struct operation){.sign = (char)(sign == '-' ? NEGATE : sign)});
        return true;
    }
    if (sign == ')') {
        if (!apply_waiting(evaluation, LOOSEST) || !evaluation->waiting_count)
            return false;
        evaluation->waiting_count--; /* the ( */
        return true;
    }
    int level = precedence(sign);
    if (level == NO_OPERATOR || level == PREFIX || !apply_waiting(evaluation, level))
        return false;
    postpone(evaluation, (struct operation){.sign = sign});
    return true;
}

/* The number of terms in the cast that `terms` start with, or 0. */
static size_t measure_cast(const struct gg_token *terms, size_t count,
                           const struct gg_definitions *definitions, struct gg_int_type *type)
{
    if (!gg_token_is(&terms[0], '('))
        return 0;
    size_t close = 1;
    while (close < count && gg_int_type_add_word(type, &terms[close], definitions))
        close++;
    if (close == 1 || close == count || !gg_token_is(&terms[close], ')'))
        return 0;
    return close + 1;
}

/* Reads a cast, an operand or an operator. Returns how many terms it took, or 0 if it is none. */
static size_t read_next(struct evaluation *evaluation, const struct gg_token *terms, size_t count,
                        const struct gg_definitions *definitions)
{
    struct operation cast = {.sign = CAST};
    size_t cast_length = measure_cast(terms, count, definitions, &cast.type);
    if (cast_length && !evaluation->after_operand) {
        postpone(evaluation, cast);
        return cast_length;
    }
    if (terms[0].kind == GG_TOKEN_WORD)
        return read_operand(evaluation, &terms[0], definitions) ? 1 : 0;
    if (terms[0].kind != GG_TOKEN_SIGN)
        return 0;
    char sign = *terms[0].text;
    size_t length = sign == '<' || sign == '>' ? 2 : 1;
    if (length > count || !gg_token_is(&terms[length - 1], sign))
        return 0;
    return read_sign(evaluation, sign) ? length : 0;
}

bool gg_terms_value(const struct gg_terms *terms, const struct gg_definitions *definitions,
                    int64_t *value)
{
    if (terms->count == 1) /* as nearly all are */
        return word_value(terms->items, definitions, value);
    if (terms->count == GG_MAX_TERMS)
        return false;
    struct evaluation evaluation = {0};
    for (size_t at = 0, taken; at < terms->count; at += taken) {
        taken = read_next(&evaluation, terms->items + at, terms->count - at, definitions);
        if (taken == 0)
            return false;
    }
    if (!evaluation.after_operand || !apply_waiting(&evaluation, LOOSEST))
        return false;
    *value = evaluation.operands[0].value;
    return evaluation.waiting_count == 0; /* no ( is left open */
}
