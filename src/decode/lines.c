/* Tables without a C declaration, read line by line: an assembler's DB lines, the text of
 * PCtoLCD2002's output box, and hex dumps. */
#include "decode/readers.h"
#include "source/number.h"

struct reader {
    struct gg_array_list *arrays;
    const struct gg_source *source; /* NULL for a dump */
    struct gg_array *array;         /* NULL before the first label or number */
    uint32_t line_start;            /* after its label, if it has one */
    struct gg_place place;
    struct gg_error *error;
};

#define DATA_WORDS "db dw"

/* ---- Telling the styles apart ---- */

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

enum gg_language gg_language_of_lines(const struct gg_text *text)
{
    struct gg_scanner scanner =
        gg_scanner_start(text->utf8.data, text->utf8.size, GG_LANGUAGE_PASTED);
    /* Only so many tokens of a line speak for a list, since a dump may end in any characters. */
    enum { FIRST_TOKENS = 4 };
    size_t hex_numbers = 0, dumped_bytes = 0, commas = 0, place_in_line = 0;
    while (gg_scanner_skip_index_line(&scanner))
        continue;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        place_in_line = token.kind == GG_TOKEN_NEWLINE ? 0 : place_in_line + 1;
        dumped_bytes += is_dumped_byte(&token);
        if (place_in_line > FIRST_TOKENS)
            continue;
        if (starts_data(&token, scanner, dumped_bytes > 0))
            return GG_LANGUAGE_A51;
        hex_numbers += gg_token_number(&token, true).hex_digits > 0; /* 0x1F or 1FH */
        commas += gg_token_is(&token, ',');
    }
    bool is_decimal_list = commas && !dumped_bytes;
    return hex_numbers > dumped_bytes || is_decimal_list ? GG_LANGUAGE_PASTED : GG_LANGUAGE_NONE;
}

/* ---- Arrays ---- */

static bool open_array(struct reader *reader, const struct gg_token *name)
{
    reader->array = gg_array_list_open(reader->arrays, name, reader->place.file, reader->error);
    if (!reader->array)
        return false;
    reader->array->language = reader->source ? reader->source->language : GG_LANGUAGE_NONE;
    reader->array->source = reader->source;
    reader->array->body_start = reader->line_start;
    return true;
}

/* Numbers that no label comes before get an array without a name. */
static bool ensure_array(struct reader *reader)
{
    if (reader->array)
        return true;
    return open_array(reader, &(struct gg_token){.text = "", .line = reader->place.line});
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
    if (!reader->array && !arrays->comments.fields.size) {
        bool is_label = gg_label_from_comment(comment, arrays->gbk).kind > GG_LABEL_HINT;
        if (is_label && !ensure_array(reader))
            return false;
    }
    gg_banner_gather(&arrays->comments, comment);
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

/* `first` starts the line. */
static bool read_line(struct reader *reader, const struct gg_token *first)
{
    bool in_data = reader->source->language == GG_LANGUAGE_PASTED, after_number = false, ok = true;
    const char *text = reader->arrays->text, *start = first->start;
    while (start > text && start[-1] != '\n')
        start--;
    reader->line_start = (uint32_t)(start - text);
    for (const struct gg_token *token = first; ok && !gg_token_ends_line(token); token++) {
        reader->place.line = token->line;
        if (token->kind == GG_TOKEN_COMMENT) {
            ok = read_comment(reader, token, after_number);
        } else if (in_data) {
            ok = read_item(reader, token);
            after_number = token->kind != GG_TOKEN_STRING && !gg_token_is(token, '{');
        } else if (gg_token_is(token, ':') && token[-1].kind == GG_TOKEN_WORD) {
            reader->line_start = (uint32_t)(token->end - text);
            ok = open_array(reader, token - 1);
        } else if (gg_token_among(token, DATA_WORDS)) {
            ok = read_data_word(reader, token);
            in_data = true;
        }
    }
    return ok;
}

/* With fewer numbers than lines, it is some other text rather than a table with a slip in it. */
static void drop_other_text(struct gg_array *array, int lines)
{
    if (array && array->fault_line && array->written.count < (size_t)lines)
        gg_body_free(&array->written);
}

bool gg_arrays_read_lines(struct gg_array_list *arrays, const struct gg_source *source,
                          struct gg_error *error)
{
    struct reader reader = {arrays, source, .place.file = source->text.name, .error = error};
    arrays->text = source->text.utf8.data;
    for (const struct gg_token *token = source->tokens.first; token < source->tokens.end; token++)
        if (gg_token_ends_line(token - 1) && !read_line(&reader, token))
            return false;
    if (source->language == GG_LANGUAGE_PASTED)
        drop_other_text(reader.array, source->tokens.end->line);
    return true;
}

/* ---- Dumps ---- */

/* Our own comment at the top of a memh file has to be read before the array is opened. It ends at
 * the first label. The comments of other dumps are left to be read as part of the array. */
static void read_dump_banner(struct gg_array_list *arrays, struct gg_scanner *scanner)
{
    for (struct gg_scanner ahead = *scanner;;) {
        struct gg_token token = gg_token_next(&ahead);
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        if (token.kind != GG_TOKEN_COMMENT ||
            gg_label_from_comment(&token, arrays->gbk).kind == GG_LABEL_OURS)
            return;
        gg_banner_gather(&arrays->comments, &token);
        if (arrays->comments.fields.size)
            *scanner = ahead;
    }
}

bool gg_arrays_read_dump(struct gg_array_list *arrays, const struct gg_text *text,
                         enum gg_dump_groups groups, struct gg_error *error)
{
    struct gg_scanner scanner =
        gg_scanner_start(text->utf8.data, text->utf8.size, GG_LANGUAGE_PASTED);
    read_dump_banner(arrays, &scanner);
    struct reader reader = {arrays, .place = {text->name, scanner.line}, .error = error};
    if (!ensure_array(&reader))
        return false;
    if (groups == GG_GROUPS_UNKNOWN && gg_spec_has(&reader.array->stated.spec, GG_SPEC_WORD))
        groups = GG_GROUPS_WORDS; /* it is a memh file of ours */
    int bits = gg_dump_read(&scanner, reader.array, groups, arrays->gbk);
    if (bits && !reader.array->fault_line)
        gg_warn(error,
                "%s: its groups of digits are read as bytes; if they are words, add word%d to "
                "--decode-as",
                text->name, bits);
    drop_other_text(reader.array, scanner.line);
    return true;
}
