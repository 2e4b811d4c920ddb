#include "decode/token.h"

#include <ctype.h>
#include <string.h>

#include "base/names.h"
#include "text/unicode.h"

static bool is_word_byte(char c)
{
    return isalnum((uint8_t)c) || c == '_' || c == '$';
}

/* Text that was copied from a web page has no-break and ideographic spaces. */
static void skip_blanks(struct gg_scanner *scanner)
{
    for (const char *next = scanner->at; *next && *next != '\n'; scanner->at = next) {
        uint32_t code = gg_utf8_next(&next);
        if (code == '\\' && *next == '\n') {
            next++;
            scanner->line++;
        } else if (code > ' ' &&
                   (code < 0x80 || !(gg_code_is_space(code) || gg_code_is_invisible(code)))) {
            return;
        }
    }
}

/* The closing quote, or NULL. The limit keeps a line full of stray quotes cheap. */
static const char *string_end(const char *open)
{
    enum { MAX_BYTES = 200 };
    for (const char *at = open + 1; *at && *at != '\n' && at - open < MAX_BYTES; at++) {
        if (*at == *open)
            return at;
        at += *at == '\\' && at[1] && at[1] != '\n';
    }
    return NULL;
}

static struct gg_token take(struct gg_scanner *scanner, enum gg_token_kind kind, size_t opener,
                            size_t size, size_t closer)
{
    struct gg_token token = {kind, scanner->at + opener, size, scanner->line};
    scanner->at += opener + size + closer;
    return token;
}

static struct gg_token take_block_comment(struct gg_scanner *scanner)
{
    const char *start = scanner->at + 2, *end = start;
    int lines = 0;
    for (; *end && (end[0] != '*' || end[1] != '/'); end++)
        lines += *end == '\n';
    struct gg_token token = take(scanner, GG_TOKEN_COMMENT, 2, (size_t)(end - start), *end ? 2 : 0);
    scanner->line += lines;
    return token;
}

static struct gg_token take_line_comment(struct gg_scanner *scanner, size_t opener)
{
    size_t size = 0;
    while (scanner->at[opener + size] && scanner->at[opener + size] != '\n')
        size++;
    return take(scanner, GG_TOKEN_COMMENT, opener, size, 0);
}

struct gg_token gg_token_next(struct gg_scanner *scanner)
{
    skip_blanks(scanner);
    const char *at = scanner->at, *end = at;
    while (is_word_byte(*end))
        end++;
    if (end > at || !*at)
        return take(scanner, *at ? GG_TOKEN_WORD : GG_TOKEN_END, 0, (size_t)(end - at), 0);
    if (*at == '\n')
        return (struct gg_token){GG_TOKEN_NEWLINE, scanner->at++, 1, scanner->line++};
    if (at[0] == '/' && at[1] == '*')
        return take_block_comment(scanner);
    if ((at[0] == '/' && at[1] == '/') || (*at == ';' && scanner->semicolons))
        return take_line_comment(scanner, *at == ';' ? 1 : 2);
    if ((*at == '"' || *at == '\'') && (end = string_end(at)))
        return take(scanner, GG_TOKEN_STRING, 1, (size_t)(end - at - 1), 1);
    end = at;
    gg_utf8_next(&end);
    return take(scanner, GG_TOKEN_SIGN, 0, (size_t)(end - at), 0);
}

bool gg_token_among(const struct gg_token *token, const char *words)
{
    char word[24] = {0};
    if (token->kind != GG_TOKEN_WORD || token->size >= sizeof word)
        return false;
    memcpy(word, token->text, token->size);
    return gg_word_index(words, word) >= 0;
}

/* ---- Numbers ---- */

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
