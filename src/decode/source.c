/* Finds `name[] = {...}` in C, without understanding the rest of the file. */
#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/array.h"
#include "decode/expression.h"
#include "text/unicode.h"

enum branch {
    BRANCH_TAKEN,
    BRANCH_UNKNOWN, /* outside an array both sides are read, since either may hold the table */
    BRANCH_AWAITED, /* skipped, but a later one may be taken */
    BRANCH_DONE,    /* skipped to the #endif */
};

struct parser {
    struct gg_scanner scanner;
    struct gg_listing *listing;
    struct gg_array *array; /* the one that is open, or NULL */
    struct gg_macros macros;
    enum branch branches[GG_MAX_NESTING + 1];
    int conditions;
    bool line_begun;
    bool after_data; /* on this line, so that a comment here trails it */
    bool failed;
    const char *file;
    struct gg_error *error;
};

static void too_deep(struct parser *parser, const char *what)
{
    gg_error_set(parser->error, false, "%s:%d: %s nest deeper than the limit of %d", parser->file,
                 parser->scanner.line, what, GG_MAX_NESTING);
    parser->failed = true;
}

/* ---- The preprocessor ---- */

static bool is_skipping(const struct parser *parser)
{
    return parser->branches[parser->conditions] >= BRANCH_AWAITED;
}

static enum branch decide(struct parser *parser, const struct gg_token *directive,
                          const struct gg_terms *terms)
{
    int64_t value;
    if (gg_token_among(directive, "if elif") && gg_terms_value(terms, &parser->macros, &value)) {
        /* A table that a macro switches off is still there to be asked for. */
        if (parser->array || gg_token_number(terms->items, false).value >= 0)
            return value ? BRANCH_TAKEN : BRANCH_AWAITED;
    }
    if (!parser->array)
        return BRANCH_UNKNOWN;
    parser->array->condition_line = directive->line;
    return BRANCH_TAKEN;
}

static void follow_condition(struct parser *parser, const struct gg_token *directive,
                             const struct gg_terms *terms)
{
    enum branch *branch = &parser->branches[parser->conditions];
    if (gg_token_among(directive, "if ifdef ifndef")) {
        if (parser->conditions == GG_MAX_NESTING) {
            too_deep(parser, "conditions");
            return;
        }
        branch[1] = is_skipping(parser) ? BRANCH_DONE : decide(parser, directive, terms);
        parser->conditions++;
    } else if (parser->conditions && gg_token_among(directive, "endif")) {
        parser->conditions--;
    } else if (parser->conditions && gg_token_among(directive, "else elif")) {
        if (*branch == BRANCH_AWAITED)
            *branch = terms->count ? decide(parser, directive, terms) : BRANCH_TAKEN;
        else if (*branch == BRANCH_TAKEN || parser->array)
            *branch = BRANCH_DONE;
    }
}

static void read_directive(struct parser *parser)
{
    struct gg_token directive = gg_token_next(&parser->scanner), name = directive, token;
    struct gg_terms terms = {0};
    if (directive.kind != GG_TOKEN_WORD)
        return;
    bool defines = gg_token_among(&directive, "define");
    if (defines && (name = gg_token_next(&parser->scanner)).kind != GG_TOKEN_WORD)
        return;
    while ((token = gg_token_next(&parser->scanner)).kind > GG_TOKEN_NEWLINE)
        if (token.kind != GG_TOKEN_COMMENT)
            gg_terms_add(&terms, &token);
    int64_t value;
    if (defines && !is_skipping(parser) && gg_terms_value(&terms, &parser->macros, &value))
        gg_macros_define(&parser->macros, &name, value);
    if (parser->array && !is_skipping(parser) && gg_token_among(&directive, "include"))
        gg_array_fault(parser->array, &directive);
    follow_condition(parser, &directive, &terms);
}

/* The next token that a compiler would see, or a comment. */
static struct gg_token next_token(struct parser *parser)
{
    while (!parser->failed) {
        struct gg_token token = gg_token_next(&parser->scanner);
        bool directive = gg_token_is(&token, '#') && !parser->line_begun;
        if (directive)
            read_directive(parser);
        parser->line_begun = !directive && token.kind != GG_TOKEN_NEWLINE;
        parser->after_data &= parser->line_begun;
        if (token.kind == GG_TOKEN_END || (parser->line_begun && !is_skipping(parser)))
            return token;
    }
    return (struct gg_token){.text = "", .line = parser->scanner.line};
}

/* ---- Between the braces ---- */

struct body {
    struct gg_terms terms; /* of the element so far */
    int depth;
    size_t starts[GG_MAX_NESTING + 1]; /* the count of numbers at each open brace */
    size_t entry_marks;                /* the count of marks before the open entry */
    bool keyed;                        /* the open entry */
    bool innermost;
};

static void add_key(struct parser *parser, struct body *body, const struct gg_token *string)
{
    struct gg_label label = gg_label_from_string(string, parser->listing->gbk);
    gg_array_mark(parser->array,
                  (struct gg_mark){label, parser->array->count, string->line, false});
    body->keyed = true;
    parser->after_data = false;
}

static void end_element(struct parser *parser, struct body *body)
{
    struct gg_array *array = parser->array;
    const struct gg_token *first = body->terms.items, *last;
    int64_t value;
    if (!body->terms.count)
        return;
    last = first + body->terms.count - 1;
    if (last->kind == GG_TOKEN_STRING && !last->unclosed &&
        body->terms.count <= 2) { /* "数" "\xFD" */
        add_key(parser, body, first->kind == GG_TOKEN_STRING ? first : last);
    } else if (gg_terms_value(&body->terms, &parser->macros, &value)) {
        int64_t range = (int64_t)1 << gg_max(array->type_bits, 8);
        gg_array_add(array, (uint32_t)(value < 0 && value >= -range ? value + range : value),
                     gg_token_number(first, false).hex_digits);
    } else {
        struct gg_token whole = *first;
        whole.end = last->end;
        gg_array_fault(array, &whole);
    }
    body->terms.count = 0;
}

/* `.member =` says nothing, and `['A'] =` is a key. */
static void end_designator(struct parser *parser, struct body *body, const struct gg_token *equals)
{
    const struct gg_token *terms = body->terms.items;
    if (body->terms.count == 3 && terms[1].kind == GG_TOKEN_STRING)
        add_key(parser, body, &terms[1]);
    else if (body->terms.count != 2 || !gg_token_is(terms, '.'))
        gg_array_fault(parser->array, equals);
    body->terms.count = 0;
}

/* How many numbers at the start of the open entry are its key, now that a brace closes:
 * {{0xB5, 0xE7}, {...}}, {0x7535, {...}}, {0x7535, ...} or {0xB5, 0xE7, ...}. */
static size_t key_length(const struct parser *parser, const struct body *body)
{
    enum { MAX_KEY = 4 };
    const struct gg_array *array = parser->array;
    size_t size = array->count - body->starts[body->depth];
    if (body->keyed || !body->innermost || size <= MAX_KEY || body->depth < 2 || body->depth > 3)
        return 0;
    if (body->depth == 3)
        return body->starts[3] - body->starts[2] <= MAX_KEY ? body->starts[3] - body->starts[2] : 0;
    const uint32_t *numbers = array->numbers + body->starts[2];
    bool bytes = true;
    for (size_t i = 1; i < size; i++)
        bytes &= numbers[i] <= UINT8_MAX;
    if (numbers[0] > UINT8_MAX)
        return bytes && !array->type_bits && !array->int_bits;
    bool two_over = size == 24 + 2 || size == 32 + 2 || size == 72 + 2 || size == 128 + 2;
    return two_over && numbers[0] > 0xA0 && numbers[0] < 0xF8 && numbers[1] > 0xA0 ? 2 : 0;
}

/* Turns those numbers into a mark, which goes before the entry's other marks. */
static void lift_key(struct parser *parser, struct body *body, size_t length)
{
    struct gg_array *array = parser->array;
    size_t start = body->starts[2];
    uint32_t *numbers = array->numbers + start;
    struct gg_mark key = {gg_label_from_numbers(numbers, length, parser->listing->gbk), start,
                          parser->scanner.line, false};
    array->count -= length;
    memmove(numbers, numbers + length, (array->count - start) * sizeof *numbers);
    while (array->row_count && array->row_ends[array->row_count - 1] > start)
        array->row_count--;
    gg_array_mark(array, key);
    for (size_t i = array->mark_count - 1; i > body->entry_marks; i--) {
        struct gg_mark *mark = &array->marks[i];
        *mark = mark[-1];
        mark->trails &= mark->at > start + length;
        mark->at = mark->at > start + length ? mark->at - length : start;
        mark[-1] = key;
    }
    body->keyed = true;
}

static void open_brace(struct parser *parser, struct body *body)
{
    if (body->depth == GG_MAX_NESTING) {
        too_deep(parser, "braces");
        return;
    }
    body->starts[++body->depth] = parser->array->count;
    body->innermost = true;
    parser->after_data = false;
    if (body->depth == 2) {
        body->keyed = false;
        body->entry_marks = parser->array->mark_count;
    }
}

static void close_brace(struct parser *parser, struct body *body)
{
    size_t length = key_length(parser, body);
    if (length)
        lift_key(parser, body, length);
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
    gg_listing_comment(parser->listing, parser->array, comment, parser->after_data);
}

static void read_body(struct parser *parser)
{
    struct body body = {.depth = 1};
    parser->after_data = false;
    while (body.depth) {
        struct gg_token token = next_token(parser);
        if (token.kind == GG_TOKEN_END || gg_token_is(&token, ';')) {
            gg_array_fault(parser->array,
                           &(struct gg_token){.text = "{ without its }", 15, parser->array->line});
            return;
        }
        if (token.kind == GG_TOKEN_COMMENT) {
            read_comment(parser, &body, &token);
        } else if (gg_token_is(&token, '=')) {
            end_designator(parser, &body, &token);
        } else if (token.kind == GG_TOKEN_SIGN && strchr(",{}", *token.text)) {
            end_element(parser, &body);
            if (*token.text != ',')
                (*token.text == '{' ? open_brace : close_brace)(parser, &body);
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
        gg_listing_comment(parser->listing, parser->array, &token, true);
}

/* ---- Declarations ---- */

struct declaration {
    struct gg_token name; /* the last word before the first [ */
    int dimensions, type_bits, int_bits;
    size_t last_dimension;
    bool assigned;
};

static size_t read_dimension(struct parser *parser)
{
    struct gg_terms terms = {0};
    struct gg_token token;
    int64_t value;
    while (terms.count < GG_MAX_TERMS && (token = next_token(parser)).kind &&
           !gg_token_is(&token, ']'))
        gg_terms_add(&terms, &token);
    return gg_terms_value(&terms, &parser->macros, &value) && value > 0 ? (size_t)value : 0;
}

static void read_array(struct parser *parser, const struct declaration *declaration)
{
    struct gg_array *array =
        gg_listing_open(parser->listing, &declaration->name, parser->file, parser->error);
    parser->failed = !array;
    if (!array)
        return;
    array->type_bits = declaration->type_bits;
    array->int_bits = declaration->int_bits;
    array->declared_row = declaration->dimensions > 1 ? declaration->last_dimension : 0;
    parser->array = array;
    read_body(parser);
    read_last_label(parser);
    parser->array = NULL;
}

static void read_word(struct declaration *declaration, const struct gg_token *word)
{
    declaration->name = *word;
    declaration->type_bits = gg_max(declaration->type_bits, gg_type_bits(word));
    if (gg_token_among(word, "int uint long ulong"))
        declaration->int_bits =
            gg_max(declaration->int_bits, gg_token_among(word, "int uint") ? 16 : 32);
}

bool gg_listing_read_source(struct gg_listing *listing, const struct gg_text *text,
                            struct gg_error *error)
{
    struct parser *parser = gg_alloc(1, sizeof *parser);
    parser->scanner = gg_scanner_start(text->utf8.data, text->utf8.size, GG_LANGUAGE_C);
    /* ASCII tables label the backslash with itself, and do not mean to lose the next glyph. */
    parser->scanner.one_line_comments = true;
    parser->listing = listing;
    parser->file = text->name;
    parser->error = error;
    struct declaration declaration = {0};
    for (struct gg_token token; (token = next_token(parser)).kind;) {
        if (token.kind == GG_TOKEN_COMMENT) {
            gg_listing_comment(listing, NULL, &token, false);
        } else if (token.kind == GG_TOKEN_WORD && !declaration.dimensions) {
            read_word(&declaration, &token);
        } else if (gg_token_is(&token, '[') && declaration.name.kind) {
            declaration.dimensions++;
            declaration.last_dimension = read_dimension(parser);
        } else if (gg_token_is(&token, '=')) {
            declaration.assigned = declaration.dimensions > 0;
        } else if (token.kind == GG_TOKEN_SIGN && strchr("{};,", *token.text)) {
            if (*token.text == '{' && declaration.assigned)
                read_array(parser, &declaration);
            declaration = (struct declaration){0};
        }
    }
    bool ok = !parser->failed;
    free(parser);
    return ok;
}
