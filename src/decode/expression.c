#include "decode/expression.h"

#include <string.h>

/* ---- Macros ---- */

/* The name's slot or a free one; GG_MACRO_SLOTS if neither is near. */
static size_t find_slot(const struct gg_macros *macros, const struct gg_token *name)
{
    enum { MAX_PROBES = 16 };
    size_t hash = 0;
    for (size_t i = 0; i < name->size; i++)
        hash = hash * 131 + (uint8_t)name->text[i];
    for (size_t probe = 0; probe < MAX_PROBES; probe++) {
        size_t slot = (hash + probe * probe) % GG_MACRO_SLOTS;
        const struct gg_macro *macro = &macros->slots[slot];
        if (!macro->name ||
            (macro->size == name->size && memcmp(macro->name, name->text, name->size) == 0))
            return slot;
    }
    return GG_MACRO_SLOTS;
}

void gg_macros_define(struct gg_macros *macros, const struct gg_token *name, int64_t value)
{
    size_t slot = find_slot(macros, name);
    if (slot < GG_MACRO_SLOTS)
        macros->slots[slot] = (struct gg_macro){name->text, name->size, value};
}

static bool word_value(const struct gg_token *word, const struct gg_macros *macros, int64_t *value)
{
    *value = gg_token_number(word, false).value;
    if (*value >= 0)
        return true;
    size_t slot = find_slot(macros, word);
    if (slot == GG_MACRO_SLOTS || !macros->slots[slot].name)
        return false;
    *value = macros->slots[slot].value;
    return true;
}

int gg_type_bits(const struct gg_token *token)
{
    if (gg_token_among(token, "char uchar byte u8 uint8 uint8_t int8_t int8u prog_uchar"))
        return 8;
    if (gg_token_among(token, "short ushort u16 uint16 uint16_t int16_t int16u"))
        return 16;
    return gg_token_among(token, "u32 uint32 uint32_t int32_t int32u") ? 32 : 0;
}

/* ---- Expressions ---- */

void gg_terms_add(struct gg_terms *terms, const struct gg_token *token)
{
    if (terms->count < GG_MAX_TERMS)
        terms->items[terms->count++] = *token;
}

/* The two stacks of the shunting-yard method. A shift is '<' or '>', and a negation is 'n'. */
struct yard {
    int64_t values[GG_MAX_TERMS];
    char signs[GG_MAX_TERMS];
    size_t value_count, sign_count;
};

/* How tightly a sign binds; 0 for what is no operator. */
static int binding(char sign)
{
    static const char *const levels[] = {"|", "&", "<>", "+-", "*/", "~n"};
    for (int level = 0; level < (int)GG_COUNT(levels); level++)
        if (strchr(levels[level], sign))
            return level + 1;
    return 0;
}

static bool apply(char sign, int64_t a, int64_t b, int64_t *result)
{
    if ((sign == '/' && !b) || ((sign == '<' || sign == '>') && (b < 0 || b > 31)))
        return false;
    if (sign == '*' || sign == '<')
        return !__builtin_mul_overflow(a, sign == '*' ? b : (int64_t)1 << b, result);
    *result = sign == '|'   ? a | b
              : sign == '&' ? a & b
              : sign == '>' ? a >> b
              : sign == '/' ? a / b
              : sign == '+' ? a + b
              : sign == '~' ? ~b
                            : a - b;
    return true;
}

/* Works off the signs that bind at least so tightly. */
static bool reduce(struct yard *yard, int least)
{
    while (yard->sign_count && binding(yard->signs[yard->sign_count - 1]) >= least) {
        char sign = yard->signs[--yard->sign_count];
        size_t operands = sign == '~' || sign == 'n' ? 1 : 2;
        if (yard->value_count < operands)
            return false;
        yard->value_count -= operands - 1;
        int64_t *result = &yard->values[yard->value_count - 1];
        if (!apply(sign, operands == 2 ? *result : 0, result[operands - 1], result) ||
            *result > UINT32_MAX || *result < -(int64_t)UINT32_MAX)
            return false;
    }
    return true;
}

/* The number of terms in a cast at `at`, or 0. */
static size_t cast_length(const struct gg_terms *terms, size_t at)
{
    size_t end = at + 1;
    if (!gg_token_is(&terms->items[at], '('))
        return 0;
    while (end < terms->count && (gg_type_bits(&terms->items[end]) ||
                                  gg_token_among(&terms->items[end], "unsigned signed int long")))
        end++;
    bool closed = end > at + 1 && end < terms->count && gg_token_is(&terms->items[end], ')');
    return closed ? end + 1 - at : 0;
}

static bool take_sign(struct yard *yard, char sign, bool *after_value)
{
    bool prefix = !*after_value;
    *after_value = sign == ')';
    if (sign == ')')
        return !prefix && reduce(yard, 1) && yard->sign_count-- > 0;
    if (prefix ? !strchr("(~-", sign)
               : sign == '~' || !binding(sign) || !reduce(yard, binding(sign)))
        return false;
    yard->signs[yard->sign_count++] = (char)(prefix && sign == '-' ? 'n' : sign);
    return true;
}

bool gg_terms_value(const struct gg_terms *terms, const struct gg_macros *macros, int64_t *value)
{
    if (terms->count == 1 && terms->items[0].kind == GG_TOKEN_WORD)
        return word_value(terms->items, macros, value);
    struct yard yard = {0};
    bool ok = terms->count < GG_MAX_TERMS, after_value = false;
    for (size_t at = 0; ok && at < terms->count; at++) {
        const struct gg_token *term = &terms->items[at];
        size_t cast = cast_length(terms, at);
        if (cast) {
            at += cast - 1;
        } else if (term->kind == GG_TOKEN_WORD) {
            ok = !after_value && word_value(term, macros, &yard.values[yard.value_count++]);
            after_value = true;
        } else {
            if (gg_token_is(term, '<') || gg_token_is(term, '>'))
                ok = ++at < terms->count && gg_token_is(term + 1, *term->text);
            ok = ok && term->kind == GG_TOKEN_SIGN && take_sign(&yard, *term->text, &after_value);
        }
    }
    ok = ok && after_value && reduce(&yard, 1) && !yard.sign_count;
    *value = yard.values[0];
    return ok;
}
