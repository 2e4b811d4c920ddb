/* Tables without a C declaration, read line by line: an assembler's DB lines, the text of
 * PCtoLCD2002's output box, and hex dumps. */
#include <ctype.h>

#include "base/bounds.h"
#include "decode/array.h"
#include "decode/number.h"

enum style {
    STYLE_LIST,      /* 0x1F, 1FH or 31 */
    STYLE_ASSEMBLER, /* the same after DB or DW; other lines are code */
    STYLE_DUMP,      /* 1f, perhaps between an address and a column of characters */
};

struct reader {
    struct gg_scanner scanner;
    struct gg_listing *listing;
    struct gg_array *array; /* NULL before the first label or number */
    const char *file;
    struct gg_error *error;
};

#define DATA_WORDS "db dw"

/* PCtoLCD2002 starts with an index, " 电(0) 子(1)", which may hold quotes and semicolons. */
static bool skip_index_line(struct gg_scanner *scanner)
{
    const char *end = strchrnul(scanner->at, '\n'), *at = end;
    while (at > scanner->at && isspace((uint8_t)at[-1]))
        at--;
    if (at - scanner->at < 3 || *--at != ')' || !isdigit((uint8_t)at[-1]))
        return false;
    while (at > scanner->at && isdigit((uint8_t)at[-1]))
        at--;
    const char *first = memchr(scanner->at, '(', (size_t)(end - scanner->at));
    if (at == scanner->at || at[-1] != '(' ||
        first - scanner->at > (ptrdiff_t)strlen("   U+10FFFF"))
        return false;
    scanner->at = end + (*end != '\0');
    scanner->line++;
    return true;
}

/* In a dump DB is a byte, with another pair of digits after it. `ahead` is past the token. */
static bool starts_data(const struct gg_token *token, struct gg_scanner ahead, bool in_dump)
{
    if (!gg_token_among(token, DATA_WORDS))
        return false;
    struct gg_token next = gg_token_next(&ahead);
    return next.kind == GG_TOKEN_WORD && gg_token_number(&next, true).value >= 0 &&
           (next.size != 2 || gg_token_number(&next, true).hex_digits ||
            (*ahead.at == ',' && !in_dump));
}

/* Only the start of each line counts, since a dump may have any characters further on. A decimal
 * list has commas, and neither 0f nor 07. */
static enum style find_style(struct gg_scanner scanner)
{
    enum { FIRST_TOKENS = 4 };
    size_t marked = 0, pairs = 0, commas = 0, place = 0;
    while (skip_index_line(&scanner))
        continue;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind;) {
        place = token.kind == GG_TOKEN_NEWLINE ? 0 : place + 1;
        pairs += token.kind == GG_TOKEN_WORD && token.size == 2 &&
                 gg_digits_value(token.text, 2, 16) >= 0 &&
                 (*token.text == '0' || gg_digits_value(token.text, 2, 10) < 0) &&
                 !gg_token_among(&token, DATA_WORDS);
        if (place > FIRST_TOKENS)
            continue;
        if (starts_data(&token, scanner, pairs > 0))
            return STYLE_ASSEMBLER;
        marked += gg_token_number(&token, true).hex_digits > 0;
        commas += gg_token_is(&token, ',');
    }
    return marked > pairs || (commas && !pairs) ? STYLE_LIST : STYLE_DUMP;
}

static bool open_array(struct reader *reader, const struct gg_token *name)
{
    reader->array = gg_listing_open(reader->listing, name, reader->file, reader->error);
    return reader->array != NULL;
}

static bool open_nameless(struct reader *reader)
{
    return reader->array ||
           open_array(reader, &(struct gg_token){.text = "", .line = reader->scanner.line});
}

/* ---- Lists and assembler ---- */

static void read_item(struct gg_array *array, const struct gg_token *token, struct gg_codec *gbk)
{
    struct gg_number number = gg_token_number(token, true);
    if (number.value >= 0)
        gg_array_add(array, number.value, number.hex_digits);
    else if (token->kind == GG_TOKEN_STRING && !token->unclosed)
        gg_array_mark(array, (struct gg_mark){gg_label_from_string(token, gbk), array->count,
                                              token->line, false});
    else if (token->kind != GG_TOKEN_SIGN || !strchr(",{}[]", *token->text))
        gg_array_fault(array, token);
}

static bool read_comment(struct reader *reader, const struct gg_token *comment, bool trails)
{
    if (!reader->array &&
        gg_label_from_comment(comment, reader->listing->gbk).kind > GG_LABEL_HINT &&
        !reader->listing->preamble.size && !open_nameless(reader))
        return false;
    gg_listing_comment(reader->listing, NULL, comment, false);
    if (reader->array)
        gg_listing_comment(reader->listing, reader->array, comment, trails);
    return true;
}

static bool read_line(struct reader *reader, enum style style)
{
    bool data = style == STYLE_LIST, trails = false, ok = true;
    struct gg_token before = {0}, token;
    for (; ok && (token = gg_token_next(&reader->scanner)).kind > GG_TOKEN_NEWLINE;
         before = token) {
        if (token.kind == GG_TOKEN_COMMENT) {
            ok = read_comment(reader, &token, trails);
        } else if (data) {
            if ((ok = open_nameless(reader)))
                read_item(reader->array, &token, reader->listing->gbk);
            trails = token.kind != GG_TOKEN_STRING && !gg_token_is(&token, '{');
        } else if (gg_token_is(&token, ':') && before.kind == GG_TOKEN_WORD) {
            ok = open_array(reader, &before);
        } else if (gg_token_among(&token, DATA_WORDS) && (ok = open_nameless(reader))) {
            int bits = gg_token_among(&token, "dw") ? 16 : 8;
            if (reader->array->type_bits && reader->array->type_bits != bits)
                gg_array_fault(reader->array, &token);
            reader->array->type_bits = bits;
            data = true;
        }
    }
    return ok;
}

/* ---- Dumps ---- */

struct dump {
    bool addressed;    /* each line starts with its offset, as those of xxd and hexdump -C do */
    int64_t origin;    /* the first offset */
    size_t last_line;  /* how many bytes the line before had */
    int word_digits;   /* 4 or 8 if its groups of digits are words; else 0, for bytes */
    size_t last_group; /* the digits in the group before */
    bool repeats;      /* a line of "*" stands for copies of that one */
};

static bool starts_with_address(struct gg_scanner scanner)
{
    struct gg_token first, second;
    while ((first = gg_token_next(&scanner)).kind && first.kind != GG_TOKEN_WORD)
        continue;
    second = gg_token_next(&scanner);
    return gg_token_is(&second, ':') ||
           (second.kind == GG_TOKEN_WORD && second.size == 2 && first.size >= 4);
}

/* The address shows up a line that was lost, and a character that was taken for a byte. */
static void follow_address(struct dump *dump, struct gg_array *array, const struct gg_token *token)
{
    int64_t address = gg_digits_value(token->text, token->size, 16);
    dump->origin = array->count ? dump->origin : address;
    size_t offset = (size_t)(address - dump->origin);
    bool fill = dump->repeats && dump->last_line && offset <= GG_MAX_TEXT_BYTES;
    while (fill && array->count < offset)
        gg_array_add(array, array->numbers[array->count - dump->last_line], 2);
    if (address < 0 || offset != array->count)
        gg_array_fault(array, token);
    dump->repeats = false;
}

/* Verilog's $readmemh takes a word to a group. Returns their digits if all have 4, or all 8. */
static int find_word_digits(struct gg_scanner scanner)
{
    size_t digits = 0;
    for (struct gg_token token; (token = gg_token_next(&scanner)).kind != GG_TOKEN_END;) {
        if (token.kind != GG_TOKEN_WORD)
            continue;
        if ((token.size != 4 && token.size != 8) || (digits && token.size != digits))
            return 0;
        digits = token.size;
    }
    return (int)digits;
}

static void read_bytes(struct gg_array *array, const struct gg_token *token)
{
    for (size_t i = 0; i < token->size; i += 2) {
        int64_t byte = i + 1 < token->size ? gg_digits_value(token->text + i, 2, 16) : -1;
        if (byte < 0) {
            gg_array_fault(array, token);
            return;
        }
        gg_array_add(array, byte, 2);
    }
}

static void read_group(struct dump *dump, struct gg_array *array, const struct gg_token *group)
{
    enum { MAX_WORD_DIGITS = 8 };
    if (dump->word_digits) {
        int64_t word = gg_digits_value(group->text, group->size, 16);
        if (word < 0)
            gg_array_fault(array, group);
        else
            gg_array_add(array, word, dump->word_digits);
        return;
    }
    /* Short groups of several lengths are words that lack their leading zeros, or have addresses
     * between them. As bytes they would be out of step. */
    bool grows = dump->last_group && group->size > dump->last_group;
    if (!dump->addressed && grows && group->size <= MAX_WORD_DIGITS)
        gg_array_fault(array, group);
    dump->last_group = group->size;
    read_bytes(array, group);
}

/* After the bytes come the same as characters: behind a bar, or two spaces in xxd's. */
static bool at_characters(const char *at, bool colon)
{
    size_t spaces = strspn(at, " \t");
    return at[spaces] == '|' || at[spaces] == '>' || spaces >= (colon ? 2U : 3U);
}

static void read_dump_line(struct reader *reader, struct dump *dump)
{
    struct gg_scanner *scanner = &reader->scanner;
    struct gg_array *array = reader->array;
    size_t added = 0;
    bool colon = false, begun = false;
    for (struct gg_token token; (token = gg_token_next(scanner)).kind > GG_TOKEN_NEWLINE;) {
        size_t before = array->count;
        if (token.kind == GG_TOKEN_COMMENT) {
            gg_listing_comment(reader->listing, array, &token, added > 0);
        } else if (dump->addressed && gg_token_is(&token, '*')) {
            dump->repeats = true;
        } else if (dump->addressed && !begun) {
            follow_address(dump, array, &token);
        } else if (dump->addressed && gg_token_is(&token, ':')) {
            colon = true;
        } else if (!gg_token_is(&token, ',')) {
            read_group(dump, array, &token);
            added += array->count - before;
        }
        begun = true;
        if (dump->addressed && added && at_characters(scanner->at, colon))
            scanner->at = strchrnul(scanner->at, '\n');
    }
    dump->last_line = added ? added : dump->last_line;
}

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
        if (gg_label_from_comment(&token, reader->listing->gbk).kind == GG_LABEL_OURS)
            return;
        gg_listing_comment(reader->listing, NULL, &token, false);
        if (reader->listing->preamble.size)
            reader->scanner = ahead;
    }
}

static bool read_dump(struct reader *reader, bool bytes_wanted)
{
    struct dump dump = {.addressed = starts_with_address(reader->scanner)};
    if (!dump.addressed && !bytes_wanted)
        dump.word_digits = find_word_digits(reader->scanner);
    read_dump_banner(reader);
    if (!open_nameless(reader))
        return false;
    while (reader->scanner.at < reader->scanner.end)
        read_dump_line(reader, &dump);
    return true;
}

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

bool gg_listing_read_bare(struct gg_listing *listing, const struct gg_text *text, bool bytes_wanted,
                          struct gg_error *error)
{
    struct reader reader = {gg_scanner_start(text->utf8.data, text->utf8.size, GG_LANGUAGE_PASTED),
                            listing, .file = text->name, .error = error};
    enum style style = find_style(reader.scanner);
    gg_buffer_truncate(&listing->preamble, 0);
    bool ok = style == STYLE_DUMP ? read_dump(&reader, bytes_wanted) : read_lines(&reader, style);
    if (ok && style != STYLE_ASSEMBLER && is_other_text(&reader))
        reader.array->count = 0;
    return ok;
}
