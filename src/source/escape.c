#include "source/escape.h"

#include <ctype.h>
#include <limits.h>
#include <string.h>

#include "text/unicode.h"

/* Past GG_MAX_CODE the value stops growing, so that it cannot wrap round into range. */
static uint32_t take_digits(struct gg_scanner *scanner, int base, int most_digits)
{
    uint32_t value = 0;
    for (int count = 0; count < most_digits; count++) {
        int digit = gg_hex_digit(gg_scanner_peek(scanner));
        if (digit < 0 || digit >= base)
            break;
        if (value <= GG_MAX_CODE)
            value = value * (uint32_t)base + (uint32_t)digit;
        gg_scanner_take(scanner);
    }
    return value;
}

static struct gg_unit numbered_unit(uint32_t value, bool is_byte)
{
    bool in_range = is_byte ? value <= UINT8_MAX : gg_code_is_valid(value);
    if (!in_range)
        return (struct gg_unit){.kind = GG_UNIT_OUT_OF_RANGE};
    return (struct gg_unit){.kind = is_byte ? GG_UNIT_BYTE : GG_UNIT_ESCAPED, .value = value};
}

/* At the letter of \u7535, \U00007535 or \u{7535}. */
static struct gg_unit read_code_point(struct gg_scanner *scanner)
{
    bool is_short = gg_scanner_take(scanner) == 'u';
    bool braced = gg_scanner_accept(scanner, "{");
    uint32_t code = take_digits(scanner, 16, is_short && !braced ? 4 : 8);
    if (braced)
        gg_scanner_accept(scanner, "}");
    return numbered_unit(code, false);
}

/* After \N{. */
static struct gg_unit read_name(struct gg_scanner *scanner)
{
    for (int next; isalnum(next = gg_scanner_peek(scanner)) || next == ' ' || next == '-';)
        gg_scanner_take(scanner);
    gg_scanner_accept(scanner, "}");
    return (struct gg_unit){.kind = GG_UNIT_NAMED};
}

/* What \n and its like stand for, or 0. */
static uint32_t control_for(int letter, bool python)
{
    static const char letters[] = "abfnrtv", controls[] = "\a\b\f\n\r\t\v";
    enum { ESCAPE = 0x1B };
    if (letter == 'e' && !python)
        return ESCAPE;
    const char *found = letter ? strchr(letters, letter) : NULL;
    return found ? (uint32_t)controls[found - letters] : 0;
}

/* After the backslash. */
static struct gg_unit read_escape(struct gg_scanner *scanner, const struct gg_quoting *quoting)
{
    bool python = quoting->language == GG_LANGUAGE_PYTHON;
    bool has_code_points = !python || !quoting->bytes;
    int next = gg_scanner_peek(scanner);
    if (next >= '0' && next <= '7')
        return numbered_unit(take_digits(scanner, 8, 3), quoting->bytes);
    if (gg_scanner_accept(scanner, "x"))
        return numbered_unit(take_digits(scanner, 16, python ? 2 : INT_MAX), quoting->bytes);
    if (has_code_points && (next == 'u' || next == 'U'))
        return read_code_point(scanner);
    if (gg_scanner_accept(scanner, "N{"))
        return read_name(scanner);

    uint32_t control = next == '\n' ? '\n' : control_for(next, python);
    if (control) {
        gg_scanner_take(scanner);
        return (struct gg_unit){.kind = GG_UNIT_ESCAPED, .value = control};
    }
    /* Of an unknown escape, C drops the backslash and Python keeps it. */
    if (python && next != '\\' && next != '\'' && next != '"')
        return (struct gg_unit){.kind = GG_UNIT_ESCAPED, .value = '\\'};
    return (struct gg_unit){.kind = GG_UNIT_TYPED, .value = gg_scanner_take(scanner)};
}

struct gg_scanner gg_string_start(const struct gg_token *string)
{
    /* Only the language's splices matter to a scanner here, and a raw string has none. */
    enum gg_language language = string->quoting.raw ? GG_LANGUAGE_NONE : string->quoting.language;
    struct gg_scanner scanner = gg_scanner_start(string->text, string->size, language);
    scanner.line = string->line;
    return scanner;
}

bool gg_string_next(struct gg_scanner *scanner, const struct gg_quoting *quoting,
                    struct gg_unit *unit)
{
    if (gg_scanner_peek(scanner) == GG_END_OF_TEXT)
        return false;
    uint32_t code = gg_scanner_take(scanner);
    if (code == '\\' && !quoting->raw)
        *unit = read_escape(scanner, quoting);
    else
        *unit = (struct gg_unit){.kind = GG_UNIT_TYPED, .value = code};
    if (quoting->language == GG_LANGUAGE_A51 && code == (uint32_t)quoting->quote)
        gg_scanner_take(scanner); /* it is written twice */
    unit->line = scanner->line;
    return true;
}
