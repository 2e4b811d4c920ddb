#include "source/number.h"

#include <ctype.h>
#include <string.h>

enum { NO_NUMBER = -1 };

int64_t gg_digits_value(const char *digits, size_t size, int base)
{
    if (size == 0)
        return NO_NUMBER;
    int64_t value = 0;
    for (size_t i = 0; i < size; i++) {
        int digit = gg_hex_digit(digits[i]);
        value = value * base + digit;
        if (digit < 0 || digit >= base || value > UINT32_MAX)
            return NO_NUMBER;
    }
    return value;
}

static struct gg_number in_base(const char *digits, size_t size, int base)
{
    struct gg_number number = {.value = gg_digits_value(digits, size, base)};
    if (base == 16)
        number.hex_digits = size > 8 ? 8 : (int)size;
    return number;
}

/* XX__X___, as emWin names its bytes. */
static int64_t drawn_byte(const char *text)
{
    int64_t value = 0;
    for (int i = 0; i < 8; i++) {
        if (text[i] != 'X' && text[i] != '_')
            return NO_NUMBER;
        value = value * 2 + (text[i] == 'X');
    }
    return value;
}

static struct gg_number without_suffix(const char *text, size_t size, bool assembler)
{
    int after_zero = size > 2 && text[0] == '0' ? tolower((uint8_t)text[1]) : 0;
    int last = tolower((uint8_t)text[size - 1]);
    if (after_zero == 'x')
        return in_base(text + 2, size - 2, 16);
    if (assembler && last == 'h')
        return in_base(text, size - 1, 16);
    if (assembler && text[0] == '$')
        return in_base(text + 1, size - 1, 16);
    if (after_zero == 'b')
        return in_base(text + 2, size - 2, 2);
    if (text[0] == 'B')
        return in_base(text + 1, size - 1, 2);
    if (assembler && last == 'b')
        return in_base(text, size - 1, 2);
    if (size == 8 && (text[0] == 'X' || text[0] == '_'))
        return (struct gg_number){.value = drawn_byte(text)};
    return in_base(text, size, text[0] == '0' && !assembler ? 8 : 10);
}

struct gg_number gg_token_number(const struct gg_token *token, bool assembler)
{
    if (token->kind != GG_TOKEN_WORD)
        return (struct gg_number){.value = NO_NUMBER};
    size_t size = token->size;
    bool is_unsigned = false;
    for (; size > 1 && strchr("uUlL", token->text[size - 1]); size--)
        is_unsigned |= tolower((uint8_t)token->text[size - 1]) == 'u';
    struct gg_number number = without_suffix(token->text, size, assembler);
    number.is_unsigned = is_unsigned && number.value != NO_NUMBER;
    return number;
}
