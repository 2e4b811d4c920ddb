#include "source/scanner.h"

#include <ctype.h>

#include "text/unicode.h"

/* The bytes of the line end at `at`, or 0. CR CR LF is what a second conversion for Windows leaves.
 */
static size_t line_end_size(const char *at, const char *end)
{
    size_t left = (size_t)(end - at);
    if (left == 0 || (at[0] != '\r' && at[0] != '\n'))
        return 0;
    if (at[0] == '\r' && left >= 2 && at[1] == '\n')
        return 2;
    if (at[0] == '\r' && left >= 3 && at[1] == '\r' && at[2] == '\n')
        return 3;
    return 1;
}

void gg_scanner_skip_splices(struct gg_scanner *scanner)
{
    while (scanner->at < scanner->end && *scanner->at == '\\') {
        const char *after = scanner->at + 1;
        while (after < scanner->end && (*after == ' ' || *after == '\t')) /* as gcc allows */
            after++;
        size_t size = line_end_size(after, scanner->end);
        if (size == 0)
            return;
        scanner->at = after + size;
        scanner->line++;
    }
}

static uint32_t take_gbk(struct gg_scanner *scanner)
{
    enum { IDEOGRAPHIC_SPACE = 0x3000 };
    uint8_t lead = (uint8_t)*scanner->at++;
    if (lead == 0x80 || lead == 0xFF || scanner->at == scanner->end)
        return GG_REPLACEMENT;
    uint8_t trail = (uint8_t)*scanner->at;
    if (trail >= 0x40 && trail != 0x7F && trail != 0xFF)
        scanner->at++;
    return lead == 0xA1 && trail == 0xA1 ? IDEOGRAPHIC_SPACE : GG_REPLACEMENT;
}

static uint32_t take_utf8(struct gg_scanner *scanner)
{
    uint32_t code;
    size_t size = gg_utf8_decode(scanner->at, (size_t)(scanner->end - scanner->at), &code);
    scanner->at += size ? size : 1;
    return size ? code : GG_REPLACEMENT;
}

uint32_t gg_scanner_take(struct gg_scanner *scanner)
{
    int byte = gg_scanner_peek(scanner);
    if (byte == GG_END_OF_TEXT)
        return 0;
    if (byte >= 0x80)
        return scanner->gbk ? take_gbk(scanner) : take_utf8(scanner);
    if (byte == '\n') {
        scanner->at += line_end_size(scanner->at, scanner->end);
        scanner->line++;
    } else {
        scanner->at++;
    }
    return (uint32_t)byte;
}

bool gg_scanner_accept(struct gg_scanner *scanner, const char *ascii)
{
    if (gg_scanner_peek(scanner) != *ascii)
        return false;
    struct gg_scanner ahead = *scanner;
    for (; *ascii; ascii++)
        if (gg_scanner_take(&ahead) != (uint8_t)*ascii)
            return false;
    *scanner = ahead;
    return true;
}

void gg_scanner_skip_line(struct gg_scanner *scanner)
{
    for (int next; (next = gg_scanner_peek(scanner)) != GG_END_OF_TEXT && next != '\n';)
        gg_scanner_take(scanner);
}

bool gg_scanner_skip_index_line(struct gg_scanner *scanner)
{
    struct gg_scanner ahead = *scanner;
    gg_scanner_skip_line(&ahead);
    const char *start = scanner->at, *close = ahead.at - (ahead.at > start);
    while (close > start && isspace((uint8_t)*close))
        close--;
    const char *digits = close;
    while (digits > start && isdigit((uint8_t)digits[-1]))
        digits--;
    if (digits == close || digits <= start || *close != ')' || digits[-1] != '(')
        return false;
    if ((const char *)memchr(start, '(', (size_t)(close - start)) - start >
        (ptrdiff_t)strlen("   U+10FFFF"))
        return false; /* more than a character comes before its first number */
    gg_scanner_take(&ahead);
    *scanner = ahead;
    return true;
}
