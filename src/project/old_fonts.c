/* A font is known by its proportions, whatever its braces: strings of one character, and a glyph's
 * worth of numbers for each. In doubt a string stays text, which costs a glyph and loses none. */
#include "project/old_fonts.h"

#include <ctype.h>
#include <strings.h>

#include "base/alloc.h"
#include "source/escape.h"
#include "text/unicode.h"

enum { BYTES_OF_8X8 = 8, BYTES_OF_12X12 = 24, BYTES_OF_64X64 = 512 };

/* What a name is set to: the braces after an = in C, all after an = in Python, DB lines in A51. */
struct value {
    struct gg_token name;
    struct gg_scanner tokens; /* which ends where the value does */
    size_t numbers, hex_numbers;
    size_t keys, longer_strings;
    size_t labels; /* comments that name one hanzi */
};

struct values {
    struct value *items;
    size_t count;
};

/* ---- Tokens ---- */

static struct gg_token peek_code(struct gg_scanner ahead)
{
    struct gg_token token;
    do
        token = gg_token_next(&ahead);
    while (token.kind == GG_TOKEN_NEWLINE || token.kind == GG_TOKEN_COMMENT);
    return token;
}

static bool is_hex(const struct gg_token *number)
{
    bool has_prefix = number->size > 2 && tolower((uint8_t)number->text[1]) == 'x';
    return has_prefix || tolower((uint8_t)number->text[number->size - 1]) == 'h';
}

static bool name_has(const struct gg_token *name, const char *part)
{
    for (size_t at = 0; at + strlen(part) <= name->size; at++)
        if (strncasecmp(name->text + at, part, strlen(part)) == 0)
            return true;
    return false;
}

struct contents {
    size_t units, bytes, high_bytes;
    bool broken;
};

static struct contents contents_of(const struct gg_token *string)
{
    struct contents contents = {0};
    struct gg_scanner text = gg_string_start(string);
    for (struct gg_unit unit; gg_string_next(&text, &string->quoting, &unit);) {
        contents.units++;
        contents.bytes += unit.kind == GG_UNIT_BYTE;
        contents.high_bytes += unit.kind == GG_UNIT_BYTE && unit.value >= 0x80;
        contents.broken |= unit.value == GG_REPLACEMENT;
    }
    return contents;
}

/* "春", "\xB4\xBA", Keil's "数\xFD", or what is left of one after a wrong conversion. */
static bool is_one_character(const struct gg_token *string)
{
    enum { MOST_BYTES = 3 };
    struct contents contents = contents_of(string);
    if (contents.units == 0 || contents.units > MOST_BYTES)
        return false;
    return contents.broken || contents.high_bytes == contents.units ||
           contents.units - contents.bytes == 1;
}

/* `after` is the place after the token. */
static bool is_key(const struct gg_token *token, const struct gg_scanner *after)
{
    if (token->kind != GG_TOKEN_STRING || !is_one_character(token))
        return false;
    if (after->language != GG_LANGUAGE_PYTHON)
        return true;
    struct gg_token next = peek_code(*after);
    return gg_token_is(&next, ':');
}

/* PCtoLCD2002 writes "春",0 and other tools write 文字: 春. */
static bool is_label(const struct gg_token *comment)
{
    struct gg_scanner text = gg_scanner_start(comment->text, comment->size, GG_LANGUAGE_NONE);
    size_t hanzi = 0;
    for (uint32_t code, before = 0; (code = gg_scanner_take(&text)); before = code) {
        if (before == U'文' && code == U'字')
            hanzi--;
        else
            hanzi += gg_code_is_hanzi(code);
    }
    return hanzi == 1;
}

/* ---- Finding the values ---- */

static void count_string(struct value *value, const struct gg_token *string)
{
    struct contents contents = contents_of(string);
    if (string->quoting.language == GG_LANGUAGE_PYTHON && contents.bytes >= BYTES_OF_8X8) {
        value->numbers += contents.units;
        value->hex_numbers += contents.units;
    } else if (contents.units) {
        value->longer_strings++;
    }
}

static void count_token(struct value *value, const struct gg_token *token,
                        const struct gg_scanner *after)
{
    if (is_key(token, after)) {
        value->keys++;
    } else if (token->kind == GG_TOKEN_STRING) {
        count_string(value, token);
    } else if (token->kind == GG_TOKEN_COMMENT) {
        value->labels += is_label(token);
    } else if (token->kind == GG_TOKEN_WORD && isdigit((uint8_t)*token->text)) {
        value->numbers++;
        value->hex_numbers += is_hex(token);
    }
}

static bool starts_value(const struct gg_token *token, const struct gg_scanner *after)
{
    if (after->language == GG_LANGUAGE_A51)
        return gg_token_among(token, "db dw");
    if (!gg_token_is(token, '='))
        return false;
    struct gg_token next = peek_code(*after);
    return after->language == GG_LANGUAGE_PYTHON || gg_token_is(&next, '{') ||
           next.kind == GG_TOKEN_STRING;
}

/* `token` is outside the value's brackets. */
static bool ends_value(const struct gg_token *token, const struct gg_scanner *after)
{
    if (after->language == GG_LANGUAGE_C)
        return gg_token_is_any(token, ";,");
    if (token->kind != GG_TOKEN_NEWLINE)
        return false;
    struct gg_scanner ahead = *after;
    struct gg_token next = gg_token_next(&ahead);
    bool line_is_empty = next.kind == GG_TOKEN_NEWLINE || next.kind == GG_TOKEN_COMMENT;
    bool goes_on = line_is_empty || gg_token_among(&next, "db dw");
    return after->language != GG_LANGUAGE_A51 || !goes_on;
}

static struct value read_value(struct gg_scanner *scanner, struct gg_token name)
{
    struct value value = {name, .tokens = *scanner};
    for (int depth = 0;;) {
        struct gg_token token = gg_token_next(scanner);
        depth += gg_token_is_any(&token, "([{") - gg_token_is_any(&token, ")]}");
        if (token.kind == GG_TOKEN_END || depth < 0 || (!depth && ends_value(&token, scanner)))
            break;
        count_token(&value, &token, scanner);
    }
    value.tokens.end = scanner->at;

    /* An array of one glyph may have its label after the semicolon. */
    struct gg_scanner ahead = *scanner;
    struct gg_token next = gg_token_next(&ahead);
    value.labels += next.kind == GG_TOKEN_COMMENT && is_label(&next);
    return value;
}

static struct values read_values(struct gg_scanner scanner)
{
    struct values values = {0};
    struct gg_token name = {0};
    bool past_name = false; /* as PROGMEM is, in g0[] PROGMEM = */
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        if (starts_value(&token, &scanner)) {
            values.items = gg_grow(values.items, values.count, sizeof *values.items);
            values.items[values.count++] = read_value(&scanner, name);
            past_name = false;
        } else if (gg_token_is(&token, '[')) {
            past_name = true;
        } else if (token.kind == GG_TOKEN_NEWLINE || gg_token_is(&token, ';')) {
            past_name = false;
        } else if (token.kind == GG_TOKEN_WORD && !past_name) {
            name = token;
        }
    }
    return values;
}

/* ---- Judging them ---- */

/* Eight numbers beside a character may be anything, unless they are hexadecimal and recur. */
static bool holds_glyphs(const struct value *value, size_t count)
{
    return value->numbers >= count * BYTES_OF_12X12 ||
           (count > 1 && value->hex_numbers >= count * BYTES_OF_8X8);
}

/* In {"晴", icon_sun} the string is a caption, which is shown. */
static bool is_one_glyph(const struct value *value)
{
    static const char *const pictures[] = {"icon", "img", "image", "pic", "bmp", "logo"};
    for (size_t i = 0; i < GG_COUNT(pictures); i++)
        if (name_has(&value->name, pictures[i]))
            return false;
    return value->name.size && value->hex_numbers >= BYTES_OF_8X8 &&
           value->numbers <= BYTES_OF_64X64;
}

static int compare_names(const void *a, const void *b)
{
    const struct gg_token *first = a, *second = b;
    if (first->size != second->size)
        return gg_compare(first->size, second->size);
    return memcmp(first->text, second->text, first->size);
}

/* What the file has that a table's keys may stand for. */
struct glyphs {
    struct gg_token *names; /* of arrays that are one glyph each, sorted */
    size_t name_count;
    size_t keyless_numbers; /* in the largest table without keys */
    bool labelled;          /* such a table has hanzi in its comments */
};

static struct glyphs gather_glyphs(const struct values *values)
{
    struct glyphs glyphs = {.names = gg_alloc(values->count, sizeof *glyphs.names)};
    for (size_t i = 0; i < values->count; i++) {
        const struct value *value = &values->items[i];
        if (value->keys || value->longer_strings)
            continue;
        if (is_one_glyph(value))
            glyphs.names[glyphs.name_count++] = value->name;
        if (value->numbers > glyphs.keyless_numbers)
            glyphs.keyless_numbers = value->numbers;
        glyphs.labelled |= value->labels && holds_glyphs(value, value->labels);
    }
    qsort(glyphs.names, glyphs.name_count, sizeof *glyphs.names, compare_names);
    return glyphs;
}

static size_t count_pointers(const struct value *value, const struct glyphs *glyphs)
{
    size_t count = 0;
    struct gg_scanner scanner = value->tokens;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;)
        count += token.kind == GG_TOKEN_WORD &&
                 bsearch(&token, glyphs->names, glyphs->name_count, sizeof token, compare_names);
    return count;
}

static bool is_keyed_table(const struct value *value, const struct glyphs *glyphs)
{
    if (!value->keys)
        return false;
    if (holds_glyphs(value, value->keys))
        return value->longer_strings < value->keys;
    return !value->longer_strings && count_pointers(value, glyphs) >= value->keys;
}

/* hz_index[] = "春夏秋冬", beside a table that has a glyph for each. */
static bool is_index(const struct value *value, const struct glyphs *glyphs)
{
    if (!name_has(&value->name, "index") && !name_has(&value->name, "idx"))
        return false;
    if (peek_code(value->tokens).kind != GG_TOKEN_STRING)
        return false;
    size_t characters = 0;
    struct gg_scanner scanner = value->tokens;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;)
        characters += token.kind == GG_TOKEN_STRING ? contents_of(&token).units : 0;
    return glyphs->keyless_numbers >= characters * BYTES_OF_12X12;
}

/* Its line ends stay, so that every later line keeps its number. */
static void blank(struct gg_buffer *utf8, const struct gg_token *token)
{
    for (char *at = utf8->data + (token->start - utf8->data); at < token->end; at++)
        if (*at != '\n')
            *at = ' ';
}

static void blank_strings(struct gg_buffer *utf8, const struct value *value, bool only_keys)
{
    struct gg_scanner scanner = value->tokens;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;)
        if (only_keys ? is_key(&token, &scanner) : token.kind == GG_TOKEN_STRING)
            blank(utf8, &token);
}

bool gg_old_fonts_blank_keys(struct gg_buffer *utf8, enum gg_language language)
{
    struct values values =
        read_values(gg_scanner_start(gg_buffer_text(utf8), utf8->size, language));
    struct glyphs glyphs = gather_glyphs(&values);
    bool has_keys = false;
    for (size_t i = 0; i < values.count; i++) {
        const struct value *value = &values.items[i];
        bool keyed = is_keyed_table(value, &glyphs);
        if (!keyed && !is_index(value, &glyphs))
            continue;
        blank_strings(utf8, value, keyed);
        has_keys = true;
    }
    free(glyphs.names);
    free(values.items);
    return glyphs.labelled && !has_keys;
}
