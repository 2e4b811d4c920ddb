#include "text/unicode.h"

size_t gg_utf8_decode(const char *bytes, size_t size, uint32_t *code)
{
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

bool gg_code_parse(const char **text, uint32_t *code)
{
    const char *at = *text;
    if ((at[0] != 'U' && at[0] != 'u') || at[1] != '+' || gg_hex_digit(at[2]) < 0)
        return false;
    *code = 0;
    for (at += 2; gg_hex_digit(*at) >= 0 && *code <= GG_MAX_CODE; at++)
        *code = *code * 16 + (uint32_t)gg_hex_digit(*at);
    *text = at;
    return gg_code_is_valid(*code);
}

void gg_code_describe(struct gg_buffer *buffer, uint32_t code)
{
    bool seen = !gg_code_is_invisible(code) && !gg_code_is_space(code);
    if (seen)
        gg_utf8_append(buffer, code);
    gg_buffer_printf(buffer, seen ? " (U+%04X)" : "U+%04X", code);
}

bool gg_code_is_valid(uint32_t code)
{
    return code <= GG_MAX_CODE && (code < 0xD800 || code > 0xDFFF);
}

struct range {
    uint32_t first, last;
};

static bool within(uint32_t code, const struct range *sorted, size_t count)
{
    for (size_t i = 0; i < count && code >= sorted[i].first; i++)
        if (code <= sorted[i].last)
            return true;
    return false;
}

bool gg_code_is_wide(uint32_t code)
{
    static const struct range ranges[] = {
        {0x1100, 0x115F}, {0x2500, 0x259F}, {0x2E80, 0xA4CF}, {0xAC00, 0xD7A3}, {0xF900, 0xFAFF},
        {0xFE10, 0xFE19}, {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6}, {0x20000, 0x3FFFF},
    };
    return within(code, ranges, GG_COUNT(ranges));
}

bool gg_code_is_space(uint32_t code)
{
    static const struct range ranges[] = {
        {0x20, 0x20},     {0xA0, 0xA0},     {0x2000, 0x200A}, {0x202F, 0x202F},
        {0x205F, 0x205F}, {0x2800, 0x2800}, {0x3000, 0x3000}, {0x3164, 0x3164},
    };
    return within(code, ranges, GG_COUNT(ranges));
}

bool gg_code_is_invisible(uint32_t code)
{
    static const struct range ranges[] = {
        {0x00, 0x1F},     {0x7F, 0x9F},     {0xAD, 0xAD},     {0x034F, 0x034F},   {0x061C, 0x061C},
        {0x180B, 0x180F}, {0x200B, 0x200F}, {0x2028, 0x202E}, {0x2060, 0x206F},   {0xFE00, 0xFE0F},
        {0xFEFF, 0xFEFF}, {0xFFF9, 0xFFFB}, {0xFFFE, 0xFFFF}, {0xE0000, 0xE0FFF},
    };
    return within(code, ranges, GG_COUNT(ranges));
}

bool gg_code_is_combining(uint32_t code)
{
    static const struct range ranges[] = {{0x0300, 0x036F}, {0x20D0, 0x20FF}, {0x3099, 0x309A}};
    return within(code, ranges, GG_COUNT(ranges));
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
