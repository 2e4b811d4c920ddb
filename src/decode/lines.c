/* Tables without a C declaration, read line by line: an assembler's DB lines, the text of
 * PCtoLCD2002's output box, and hex dumps. */
#include <ctype.h>
#include <string.h>

#include "decode/array_list.h"
#include "decode/banner.h"
#include "decode/dump.h"
#include "source/number.h"

enum style {
    STYLE_LIST,      /* 0x1F, 1FH or 31 */
    STYLE_ASSEMBLER, /* the same after DB or DW; other lines are code */
    STYLE_DUMP,      /* 1f, perhaps between an address and a column of characters */
};

struct reader {
    struct gg_scanner scanner;
    struct gg_array_list *arrays;
    struct gg_array *array; /* NULL before the first label or number */
    uint32_t line_start;    /* after its label, if it has one */
    const char *file;
    struct gg_error *error;
};

#define DATA_WORDS "db dw"

/* ---- Telling the styles apart ---- */

/* Whether the text from `start` to `end` ends in a number in parentheses. */
static bool ends_in_index(const char *start, const char *end)
{
    while (end > start && isspace((uint8_t)end[-1]))
        end--;
    if (end == start || end[-1] != ')')
        return false;
    const char *close = end - 1, *digits = close;
    while (digits > start && isdigit((uint8_t)digits[-1]))
        digits--;
    return digits < close && digits > start && digits[-1] == '(';
}

/* PCtoLCD2002 starts with an index, " 电(0) 子(1)", which may hold quotes and semicolons. */
static bool skip_index_line(struct gg_scanner *scanner)
{
    struct gg_scanner ahead = *scanner;
    gg_scanner_skip_line(&ahead);
    if (!ends_in_index(scanner->at, ahead.at))
        return false;
    const char *first_index = memchr(scanner->at, '(', (size_t)(ahead.at - scanner->at));
    if (first_index - scanner->at > (ptrdiff_t)strlen("   U+10FFFF"))
        return false; /* more than a character comes before it */
    gg_scanner_take(&ahead);
    *scanner = ahead;
    return true;
}

/* Whether `token` is an assembler's DB or DW. `ahead` is past it. */
static bool starts_data(const struct gg_token *token, struct gg_scanner ahead, bool seems_dump)
{
    if (!gg_token_among(token, DATA_WORDS))
        return false;
    struct gg_token next = gg_token_next(&ahead);
    struct gg_number number = gg_token_number(&next, true);
    if (number.value < 0)
        return false;
    if (next.size != 2 || number.hex_digits)
        return true;
    /* "DB 10" may as well be two bytes of a dump. */
    return gg_scanner_peek(&ahead) == ',' && !seems_dump;
}

/* 1f or 07, which no decimal list has. */
static bool is_dumped_byte(const struct gg_token *token)
{
    if (token->kind != GG_TOKEN_WORD || token->size != 2 || gg_digits_value(token->text, 2, 16) < 0)
        return false;
    bool is_decimal = token->text[0] != '0' && gg_digits_value(token->text, 2, 10) >= 0;
    return !is_decimal && !gg_token_among(token, DATA_WORDS);
}

static enum style find_style(struct gg_scanner scanner)
{
    /* Only so many tokens of a line speak for a list, since a dump may end in any characters. */
    enum { FIRST_TOKENS = 4 };
    size_t hex_numbers = 0, dumped_bytes = 0, commas = 0, place_in_line = 0;
    while (skip_index_line(&scanner))
        continue;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        place_in_line = token.kind == GG_TOKEN_NEWLINE ? 0 : place_in_line + 1;
        dumped_bytes += is_dumped_byte(&token);
        if (place_in_line > FIRST_TOKENS)
            continue;
        if (starts_data(&token, scanner, dumped_bytes > 0))
            return STYLE_ASSEMBLER;
        hex_numbers += gg_token_number(&token, true).hex_digits > 0; /* 0x1F or 1FH */
        commas += gg_token_is(&token, ',');
    }
    bool is_decimal_list = commas && !dumped_bytes;
    return hex_numbers > dumped_bytes || is_decimal_list ? STYLE_LIST : STYLE_DUMP;
}

/* ---- Arrays ---- */

static bool open_array(struct reader *reader, const struct gg_token *name)
{
    reader->array = gg_array_list_open(reader->arrays, name, reader->file, reader->error);
    if (!reader->array)
        return false;
    reader->array->language = reader->scanner.language;
    reader->array->body_start = reader->line_start;
    return true;
}

/* Numbers that no label comes before get an array without a name. */
static bool ensure_array(struct reader *reader)
{
    if (reader->array)
        return true;
    return open_array(reader, &(struct gg_token){.text = "", .line = reader->scanner.line});
}

/* ---- Lists and assembler ---- */

static bool read_item(struct reader *reader, const struct gg_token *token)
{
    if (!ensure_array(reader))
        return false;
    struct gg_number number = gg_token_number(token, true);
    struct gg_span span = gg_array_span(reader->array, token, token);
    if (number.value >= 0)
        gg_array_add(reader->array, number.value, number.hex_digits, span);
    else if (token->kind == GG_TOKEN_STRING && !token->unclosed)
        gg_array_add_key(reader->array, token, span, reader->arrays->gbk);
    else if (!gg_token_is_any(token, ",{}[]"))
        gg_array_fault(reader->array, token);
    return true;
}

static bool read_comment(struct reader *reader, const struct gg_token *comment, bool trails)
{
    struct gg_array_list *arrays = reader->arrays;
    /* A label may come before the first number. But the command in our own banner is none. */
    if (!reader->array && !arrays->banner.size) {
        bool is_label = gg_label_from_comment(comment, arrays->gbk).kind > GG_LABEL_HINT;
        if (is_label && !ensure_array(reader))
            return false;
    }
    gg_banner_gather(&arrays->banner, comment);
    if (reader->array)
        gg_array_add_comment(reader->array, comment, trails, arrays->gbk);
    return true;
}

/* DB or DW. An array cannot have both. */
static bool read_data_word(struct reader *reader, const struct gg_token *word)
{
    if (!ensure_array(reader))
        return false;
    int bits = gg_token_among(word, "dw") ? 16 : 8;
    if (reader->array->type_bits && reader->array->type_bits != bits)
        gg_array_fault(reader->array, word);
    reader->array->type_bits = bits;
    return true;
}

static bool read_line(struct reader *reader, enum style style)
{
    bool in_data = style == STYLE_LIST, after_number = false, ok = true;
    struct gg_token before = {0};
    reader->line_start = (uint32_t)(reader->scanner.at - reader->arrays->text);
    while (ok) {
        struct gg_token token = gg_token_next(&reader->scanner);
        if (gg_token_ends_line(&token))
            break;
        if (token.kind == GG_TOKEN_COMMENT) {
            ok = read_comment(reader, &token, after_number);
        } else if (in_data) {
            ok = read_item(reader, &token);
            after_number = token.kind != GG_TOKEN_STRING && !gg_token_is(&token, '{');
        } else if (gg_token_is(&token, ':') && before.kind == GG_TOKEN_WORD) {
            reader->line_start = (uint32_t)(token.end - reader->arrays->text);
            ok = open_array(reader, &before);
        } else if (gg_token_among(&token, DATA_WORDS)) {
            ok = read_data_word(reader, &token);
            in_data = true;
        }
        before = token;
    }
    return ok;
}

/* ---- Dumps ---- */

/* Our own comment at the top of a memh file has to be read before the array is opened. It ends at
 * the first label. The comments of other dumps are left to be read as part of the array. */
static void read_dump_banner(struct reader *reader)
{
    struct gg_scanner ahead = reader->scanner;
    for (;;) {
        struct gg_token token = gg_token_next(&ahead);
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        if (token.kind != GG_TOKEN_COMMENT)
            return;
        if (gg_label_from_comment(&token, reader->arrays->gbk).kind == GG_LABEL_OURS)
            return;
        gg_banner_gather(&reader->arrays->banner, &token);
        if (reader->arrays->banner.size)
            reader->scanner = ahead;
    }
}

static bool read_dump(struct reader *reader, enum gg_dump_groups groups)
{
    read_dump_banner(reader);
    if (!ensure_array(reader))
        return false;
    reader->array->language = GG_LANGUAGE_NONE;
    if (groups == GG_GROUPS_UNKNOWN && gg_spec_has(&reader->array->stated, GG_SPEC_WORD))
        groups = GG_GROUPS_WORDS; /* it is a memh file of ours */
    int bits = gg_dump_read(&reader->scanner, reader->array, groups, reader->arrays->gbk);
    if (bits && !reader->array->fault_line)
        gg_warn(reader->error,
                "%s: its groups of digits are read as bytes; if they are words, add word%d to "
                "--decode-as",
                reader->file, bits);
    return true;
}

/* ---- The whole text ---- */

static bool read_lines(struct reader *reader, enum style style)
{
    if (style == STYLE_ASSEMBLER)
        reader->scanner.language = GG_LANGUAGE_A51;
    while (reader->scanner.at < reader->scanner.end) {
        if (skip_index_line(&reader->scanner))
            continue;
        if (!read_line(reader, style))
            return false;
    }
    return true;
}

/* With fewer numbers than lines, it is some other text rather than a table with a slip in it. */
static bool is_other_text(const struct reader *reader)
{
    const struct gg_array *array = reader->array;
    return array && array->fault_line && array->count < (size_t)reader->scanner.line;
}

bool gg_array_list_read_lines(struct gg_array_list *arrays, const struct gg_text *text,
                              enum gg_dump_groups groups, struct gg_error *error)
{
    struct reader reader = {gg_scanner_start(text->utf8.data, text->utf8.size, GG_LANGUAGE_PASTED),
                            arrays, .file = text->name, .error = error};
    enum style style = find_style(reader.scanner);
    gg_buffer_truncate(&arrays->banner, 0);
    bool ok = style == STYLE_DUMP ? read_dump(&reader, groups) : read_lines(&reader, style);
    if (ok && style != STYLE_ASSEMBLER && is_other_text(&reader))
        reader.array->count = 0;
    return ok;
}
