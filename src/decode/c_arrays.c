/* Finds `name[] = {...}` in C, without understanding the rest of the file. */
#include <string.h>

#include "base/alloc.h"
#include "decode/array_list.h"
#include "decode/banner.h"
#include "decode/expression.h"
#include "decode/number.h"
#include "decode/preprocessor.h"

enum { MAX_WORD_BITS = 32 };

struct parser {
    struct gg_scanner scanner;
    struct gg_preprocessor preprocessor;
    struct gg_array_list *arrays;
    struct gg_array *array; /* the one that is open, or NULL */
    bool line_begun;        /* so that a # here starts no directive */
    bool after_data;        /* on this line, so that a comment here trails it */
    bool failed;
    const char *file;
    struct gg_error *error;
};

/* ---- Tokens ---- */

static void read_directive(struct parser *parser)
{
    if (gg_preprocessor_read_directive(&parser->preprocessor, &parser->scanner, parser->array))
        return;
    gg_error_set(parser->error, false, "%s:%d: conditions nest deeper than the limit of %d",
                 parser->file, parser->scanner.line, GG_MAX_NESTING);
    parser->failed = true;
}

/* The next token that a compiler would see, or a comment. After a failure, the end. */
static struct gg_token next_token(struct parser *parser)
{
    while (!parser->failed) {
        struct gg_token token = gg_token_next(&parser->scanner);
        bool starts_directive = gg_token_is(&token, '#') && !parser->line_begun;
        if (starts_directive)
            read_directive(parser);
        if (starts_directive || token.kind == GG_TOKEN_NEWLINE) {
            parser->line_begun = parser->after_data = false;
            continue;
        }
        parser->line_begun = true;
        if (token.kind == GG_TOKEN_END || !gg_preprocessor_skips(&parser->preprocessor))
            return token;
    }
    return (struct gg_token){.kind = GG_TOKEN_END};
}

/* ---- Between the braces ---- */

/* The array's own braces are at depth 1, and those of its entries at this one. */
enum { ENTRY_DEPTH = 2 };

struct body {
    struct gg_terms terms; /* of the element so far */
    int depth;
    size_t starts[GG_MAX_NESTING + 1]; /* the count of numbers at each open brace */
    size_t labels_before_entry;
    bool entry_has_key;
    bool innermost; /* the open brace has had no other inside it */
    int least_bits; /* as in the array's struct gg_int_type */
};

static void add_key(struct parser *parser, struct body *body, const struct gg_token *string)
{
    gg_array_add_key(parser->array, string, parser->arrays->gbk);
    body->entry_has_key = true;
    parser->after_data = false;
}

/* All the high bits of a negative number are set, so it is as wide as the array's int, and as the
 * number after its ~ or -: ~0x0018 is FFE7. */
static int bits_of_negative(const struct body *body)
{
    int bits = body->least_bits;
    bool after_sign = false;
    for (size_t i = 0; i < body->terms.count; i++) {
        const struct gg_token *term = &body->terms.items[i];
        if (after_sign)
            bits = gg_max(bits, gg_hex_word_bits(gg_token_number(term, false).hex_digits));
        after_sign |= gg_token_is_any(term, "~-");
    }
    return bits;
}

/* False if the element is no number that a word can hold. */
static bool add_number(struct parser *parser, const struct body *body)
{
    struct gg_array *array = parser->array;
    int64_t value;
    if (!gg_terms_value(&body->terms, &parser->preprocessor.definitions, &value))
        return false;
    if (value < 0) {
        int bits = bits_of_negative(body);
        if (bits > MAX_WORD_BITS)
            return false;
        array->negative_bits = gg_max(array->negative_bits, bits);
    }
    gg_array_add(array, value, gg_token_number(body->terms.items, false).hex_digits);
    return true;
}

static void end_element(struct parser *parser, struct body *body)
{
    if (!body->terms.count)
        return;
    const struct gg_token *first = body->terms.items, *last = first + body->terms.count - 1;
    bool ends_in_string = last->kind == GG_TOKEN_STRING && !last->unclosed;
    if (ends_in_string && body->terms.count <= 2) { /* "电", "数" "\xFD", or a macro and "电" */
        add_key(parser, body, first->kind == GG_TOKEN_STRING ? first : last);
    } else if (!add_number(parser, body)) {
        struct gg_token whole = *first;
        whole.end = last->end;
        gg_array_fault(parser->array, &whole);
    }
    body->terms.count = 0;
}

/* `.member =` says nothing, and `['A'] =` is a key. */
static void end_designator(struct parser *parser, struct body *body, const struct gg_token *equals)
{
    const struct gg_token *terms = body->terms.items;
    bool names_member = body->terms.count == 2 && gg_token_is(&terms[0], '.');
    if (body->terms.count == 3 && terms[1].kind == GG_TOKEN_STRING)
        add_key(parser, body, &terms[1]);
    else if (!names_member)
        gg_array_fault(parser->array, equals);
    body->terms.count = 0;
}

/* {0x7535, ...}: one wide number and then bytes, in a struct. */
static bool starts_with_wide_key(const struct gg_array *array, const int64_t *numbers, size_t count)
{
    if (gg_number_fits(numbers[0], 8) || array->type_bits || array->least_bits)
        return false;
    for (size_t i = 1; i < count; i++)
        if (!gg_number_fits(numbers[i], 8))
            return false;
    return true;
}

/* {0xB5, 0xE7, ...}: a GB2312 code, and then the bytes of a glyph of 12, 16, 24 or 32 px. */
static bool starts_with_gb2312_key(const int64_t *numbers, size_t count)
{
    size_t rest = count - 2;
    if (rest != 24 && rest != 32 && rest != 72 && rest != 128)
        return false;
    uint8_t lead = (uint8_t)numbers[0], trail = (uint8_t)numbers[1];
    return gg_number_fits(numbers[0], 8) && lead > 0xA0 && lead < 0xF8 && trail > 0xA0;
}

/* How many numbers at the start of the open entry are its key, now that a brace closes. */
static size_t key_length(const struct parser *parser, const struct body *body)
{
    enum { MAX_KEY = 4 };
    const struct gg_array *array = parser->array;
    size_t count = array->count - body->starts[body->depth];
    if (body->entry_has_key || !body->innermost || count <= MAX_KEY)
        return 0;
    if (body->depth == ENTRY_DEPTH + 1) { /* {{0xB5, 0xE7}, {...}} or {0x7535, {...}} */
        size_t before = body->starts[body->depth] - body->starts[ENTRY_DEPTH];
        return before <= MAX_KEY ? before : 0;
    }
    if (body->depth != ENTRY_DEPTH)
        return 0;
    const int64_t *numbers = array->numbers + body->starts[ENTRY_DEPTH];
    if (starts_with_wide_key(array, numbers, count))
        return 1;
    return starts_with_gb2312_key(numbers, count) ? 2 : 0;
}

/* Takes those numbers out of the array, and makes them the first label of their entry. */
static void make_key_of_numbers(struct parser *parser, struct body *body, size_t length)
{
    struct gg_array *array = parser->array;
    size_t start = body->starts[ENTRY_DEPTH];
    int64_t *numbers = array->numbers + start;
    struct gg_placed_label key = {gg_label_from_numbers(numbers, length, parser->arrays->gbk),
                                  start, parser->scanner.line, false};
    array->count -= length;
    memmove(numbers, numbers + length, (array->count - start) * sizeof *numbers);
    while (array->row_count && array->row_ends[array->row_count - 1] > start)
        array->row_count--;

    /* The entry's other labels move up to make room, and back along with their numbers. */
    gg_array_add_label(array, key);
    for (size_t i = array->label_count - 1; i > body->labels_before_entry; i--) {
        struct gg_placed_label moved = array->labels[i - 1];
        if (moved.at > start + length) {
            moved.at -= length;
        } else {
            moved.at = start;
            moved.trails = false;
        }
        array->labels[i] = moved;
        array->labels[i - 1] = key;
    }
    body->entry_has_key = true;
}

static void open_brace(struct parser *parser, struct body *body)
{
    if (body->depth == GG_MAX_NESTING) {
        gg_error_set(parser->error, false, "%s:%d: braces nest deeper than the limit of %d",
                     parser->file, parser->scanner.line, GG_MAX_NESTING);
        parser->failed = true;
        return;
    }
    body->starts[++body->depth] = parser->array->count;
    body->innermost = true;
    parser->after_data = false;
    if (body->depth == ENTRY_DEPTH) {
        body->entry_has_key = false;
        body->labels_before_entry = parser->array->label_count;
    }
}

static void close_brace(struct parser *parser, struct body *body)
{
    size_t length = key_length(parser, body);
    if (length)
        make_key_of_numbers(parser, body, length);
    if (body->innermost && body->depth > 1)
        gg_array_end_row(parser->array);
    body->innermost = false;
    body->depth--;
    parser->after_data = true;
}

static void read_comment(struct parser *parser, struct body *body, const struct gg_token *comment)
{
    /* The last number of a line may still be waiting for its comma. */
    if (body->terms.count == 1)
        end_element(parser, body);
    gg_array_add_comment(parser->array, comment, parser->after_data, parser->arrays->gbk);
}

static void read_body(struct parser *parser, struct gg_int_type type)
{
    struct body body = {.depth = 1, .least_bits = type.least_bits};
    parser->after_data = false;
    while (body.depth) {
        struct gg_token token = next_token(parser);
        if (token.kind == GG_TOKEN_END || gg_token_is(&token, ';')) {
            gg_array_fault_of_kind(parser->array, GG_ARRAY_UNCLOSED, parser->array->line);
            return;
        }
        if (token.kind == GG_TOKEN_COMMENT) {
            read_comment(parser, &body, &token);
        } else if (gg_token_is(&token, '=')) {
            end_designator(parser, &body, &token);
        } else if (gg_token_is_any(&token, ",{}")) {
            end_element(parser, &body);
            if (gg_token_is(&token, '{'))
                open_brace(parser, &body);
            if (gg_token_is(&token, '}'))
                close_brace(parser, &body);
        } else {
            gg_terms_add(&body.terms, &token);
            parser->after_data = true;
        }
    }
}

/* PCtoLCD2002's last label often ends up behind the closing `};`. */
static void read_last_label(struct parser *parser)
{
    struct gg_scanner ahead = parser->scanner;
    struct gg_token token = gg_token_next(&ahead);
    if (gg_token_is(&token, ';'))
        token = gg_token_next(&ahead);
    if (token.kind == GG_TOKEN_COMMENT && token.size && *token.text == '"')
        gg_array_add_comment(parser->array, &token, true, parser->arrays->gbk);
}

/* ---- Declarations ---- */

struct declaration {
    struct gg_token name;    /* the last word before the first [ */
    struct gg_int_type type; /* from the words before that */
    bool is_typedef, is_pointer;
    int dimensions;
    size_t last_dimension;
    bool assigned;
};

/* After the [. Returns 0 if it is empty or unknown. */
static size_t read_dimension(struct parser *parser)
{
    struct gg_terms terms = {0};
    while (terms.count < GG_MAX_TERMS) {
        struct gg_token token = next_token(parser);
        if (token.kind == GG_TOKEN_END || gg_token_is(&token, ']'))
            break;
        gg_terms_add(&terms, &token);
    }
    int64_t value;
    if (!gg_terms_value(&terms, &parser->preprocessor.definitions, &value) || value < 0)
        return 0;
    return (size_t)value;
}

static void read_array(struct parser *parser, const struct declaration *declaration)
{
    struct gg_array *array =
        gg_array_list_open(parser->arrays, &declaration->name, parser->file, parser->error);
    parser->failed = !array;
    if (!array)
        return;
    array->type_bits = declaration->type.bits;
    array->least_bits = gg_min(declaration->type.least_bits, MAX_WORD_BITS);
    array->declared_row = declaration->dimensions > 1 ? declaration->last_dimension : 0;
    parser->array = array;
    read_body(parser, declaration->type);
    read_last_label(parser);
    parser->array = NULL;
}

static void read_word(struct parser *parser, struct declaration *declaration,
                      const struct gg_token *word)
{
    /* Only now is it clear that the word before was not the name, which may well be `word`. */
    gg_int_type_add_word(&declaration->type, &declaration->name, &parser->preprocessor.definitions);
    declaration->name = *word;
    declaration->is_typedef |= gg_token_among(word, "typedef");
}

/* At one of { } ; and the comma. */
static void end_declaration(struct parser *parser, struct declaration *declaration,
                            const struct gg_token *sign)
{
    bool is_integer = declaration->type.bits || declaration->type.least_bits;
    if (gg_token_is(sign, '{') && declaration->assigned)
        read_array(parser, declaration);
    else if (declaration->is_typedef && is_integer && !declaration->is_pointer)
        gg_define_type(&parser->preprocessor.definitions, &declaration->name, declaration->type);
    *declaration = (struct declaration){0};
}

bool gg_array_list_read_c(struct gg_array_list *arrays, const struct gg_text *text,
                          struct gg_error *error)
{
    struct parser *parser = gg_alloc(1, sizeof *parser);
    parser->scanner = gg_scanner_start(text->utf8.data, text->utf8.size, GG_LANGUAGE_C);
    /* ASCII tables label the backslash with itself, and do not mean to lose the next glyph. */
    parser->scanner.one_line_comments = true;
    parser->arrays = arrays;
    parser->file = text->name;
    parser->error = error;
    struct declaration declaration = {0};
    for (struct gg_token token; (token = next_token(parser)).kind;) {
        if (token.kind == GG_TOKEN_COMMENT) {
            gg_banner_gather(&arrays->banner, &token);
        } else if (token.kind == GG_TOKEN_WORD && !declaration.dimensions) {
            read_word(parser, &declaration, &token);
        } else if (gg_token_is(&token, '[') && declaration.name.kind) {
            declaration.dimensions++;
            declaration.last_dimension = read_dimension(parser);
        } else if (gg_token_is(&token, '=')) {
            declaration.assigned = declaration.dimensions > 0;
        } else if (gg_token_is(&token, '*')) {
            declaration.is_pointer = true;
        } else if (gg_token_is_any(&token, "{};,")) {
            end_declaration(parser, &declaration, &token);
        }
    }
    bool ok = !parser->failed;
    free(parser);
    return ok;
}
