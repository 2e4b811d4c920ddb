#include "text/unicode.h"

#include "text/properties.h"

size_t gg_utf8_decode(const char *bytes, size_t size, uint32_t *code)
{
    /* By length. A smaller code has a shorter form, and only that one is valid. */
    static const uint32_t smallest[] = {0, 0, 0x80, 0x800, 0x10000};
    if (size == 0)
        return 0;
    uint8_t lead = (uint8_t)bytes[0];
    *code = lead;
    if (lead < 0x80)
        return 1;
    size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC0 || lead > 0xF4 || length > size)
        return 0;
    *code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (((uint8_t)bytes[i] & 0xC0) != 0x80)
            return 0;
        *code = *code << 6 | ((uint8_t)bytes[i] & 0x3FU);
    }
    return *code >= smallest[length] && gg_code_is_valid(*code) ? length : 0;
}

uint32_t gg_utf8_next(const char **text)
{
    uint32_t code = 0;
    if (!**text)
        return 0;
    size_t length = gg_utf8_decode(*text, 4, &code); /* a NUL ends any sequence */
    *text += length ? length : 1;
    return length ? code : GG_REPLACEMENT;
}

size_t gg_utf8_encode(uint32_t code, char bytes[4])
{
    static const uint8_t leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    size_t length = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6)
        bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(leads[length] | code);
    return length;
}

void gg_utf8_append(struct gg_buffer *buffer, uint32_t code)
{
    char bytes[4];
    gg_buffer_append(buffer, bytes, gg_utf8_encode(code, bytes));
}

bool gg_code_parse_digits(const char **text, uint32_t *code)
{
    const char *at = *text;
    if (gg_hex_digit(*at) < 0)
        return false;
    for (*code = 0; gg_hex_digit(*at) >= 0 && *code <= GG_MAX_CODE; at++)
        *code = *code * 16 + (uint32_t)gg_hex_digit(*at);
    *text = at;
    return gg_code_is_valid(*code);
}

bool gg_code_parse(const char **text, uint32_t *code)
{
    const char *at = *text;
    if ((at[0] != 'U' && at[0] != 'u') || at[1] != '+' || gg_hex_digit(at[2]) < 0)
        return false;
    *text += 2;
    return gg_code_parse_digits(text, code);
}

void gg_code_describe(struct gg_buffer *buffer, uint32_t code)
{
    bool has_ink = !gg_code_is_invisible(code) && !gg_code_is_space(code);
    if (has_ink)
        gg_utf8_append(buffer, code);
    gg_buffer_printf(buffer, has_ink ? " (U+%04X)" : "U+%04X", code);
}

bool gg_code_is_valid(uint32_t code)
{
    return code <= GG_MAX_CODE && (code < 0xD800 || code > 0xDFFF);
}

static bool has_property(uint32_t code, enum gg_property property)
{
    if (code > GG_MAX_CODE)
        return false;
    uint8_t block = gg_property_block_numbers[code / GG_PROPERTY_BLOCK_SIZE];
    return gg_property_blocks[block][code % GG_PROPERTY_BLOCK_SIZE] & property;
}

bool gg_code_is_wide(uint32_t code)
{
    return has_property(code, GG_PROPERTY_WIDE);
}

bool gg_code_is_space(uint32_t code)
{
    return has_property(code, GG_PROPERTY_SPACE);
}

bool gg_code_is_invisible(uint32_t code)
{
    return has_property(code, GG_PROPERTY_INVISIBLE);
}

bool gg_code_is_combining(uint32_t code)
{
    return has_property(code, GG_PROPERTY_COMBINING);
}

bool gg_code_is_capital(uint32_t code)
{
    return has_property(code, GG_PROPERTY_CAPITAL);
}

bool gg_code_is_mark(uint32_t code)
{
    return has_property(code, GG_PROPERTY_MARK);
}

uint32_t gg_code_twin(uint32_t code)
{
    switch (code) {
    case 0x00B7:
        return 0x30FB;
    case 0x30FB:
        return 0x00B7;
    case 0x2014:
        return 0x2015;
    case 0x2015:
        return 0x2014;
    default:
        return code;
    }
}

bool gg_code_is_among(uint32_t code, const char *characters)
{
    char utf8[5] = "";
    gg_utf8_encode(code, utf8);
    return code && strstr(characters, utf8);
}
