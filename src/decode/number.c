#include "decode/number.h"

#include <ctype.h>
#include <string.h>

int64_t gg_digits_value(const char *digits, size_t size, int base)
{
    int64_t value = size ? 0 : -1;
    for (size_t i = 0; i < size; i++) {
        int digit = gg_hex_digit(digits[i]);
        value = value * base + digit;
        if (digit < 0 || digit >= base || value > UINT32_MAX)
            return -1;
    }
    return value;
}

static struct gg_number hexadecimal(const char *digits, size_t size)
{
    int64_t value = gg_digits_value(digits, size, 16);
    return (struct gg_number){value, size > 8 ? 8 : (int)size};
}

/* The names that emWin gives to bytes. */
static int64_t drawn_byte(const char *text)
{
    int64_t value = 0;
    for (int i = 0; i < 8; i++) {
        if (text[i] != 'X' && text[i] != '_')
            return -1;
        value = value * 2 + (text[i] == 'X');
    }
    return value;
}

struct gg_number gg_token_number(const struct gg_token *token, bool assembler)
{
    if (token->kind != GG_TOKEN_WORD)
        return (struct gg_number){-1, 0};
    const char *text = token->text;
    size_t size = token->size;
    while (size > 1 && strchr("uUlL", text[size - 1]))
        size--;
    int second = size > 2 && *text == '0' ? tolower((uint8_t)text[1]) : 0;
    int last = tolower((uint8_t)text[size - 1]);
    if (second == 'x')
        return hexadecimal(text + 2, size - 2);
    if (assembler && (last == 'h' || *text == '$'))
        return hexadecimal(text + (last != 'h'), size - 1);
    int64_t value;
    if (second == 'b')
        value = gg_digits_value(text + 2, size - 2, 2);
    else if (*text == 'B' || (assembler && last == 'b'))
        value = gg_digits_value(text + (*text == 'B'), size - 1, 2);
    else if (size == 8 && (*text == 'X' || *text == '_'))
        value = drawn_byte(text);
    else
        value = gg_digits_value(text, size, *text == '0' && !assembler ? 8 : 10);
    return (struct gg_number){value, 0};
}
