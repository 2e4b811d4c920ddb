#include "decode/initializer.h"

#include "base/alloc.h"
#include "decode/expression.h"
#include "source/escape.h"

/* ---- Tokens ---- */

struct gg_parser *gg_parser_new(struct gg_array_list *arrays, const struct gg_text *text,
                                enum gg_language language, struct gg_error *error)
{
    struct gg_parser *parser = gg_alloc(1, sizeof *parser);
    parser->scanner = gg_scanner_start(text->utf8.data, text->utf8.size, language);
    /* ASCII tables label the backslash with itself, and do not mean to lose the next glyph. */
    parser->scanner.one_line_comments = true;
    parser->arrays = arrays;
    parser->file = text->name;
    parser->error = error;
    return parser;
}

static void read_directive(struct gg_parser *parser)
{
    if (gg_preprocessor_read_directive(&parser->preprocessor, &parser->scanner, parser->array))
        return;
    gg_error_set_at(parser->error, (struct gg_place){parser->file, parser->scanner.line},
                    "conditions nest deeper than the limit of %d", GG_MAX_NESTING);
    parser->failed = true;
}

struct gg_token gg_parser_next(struct gg_parser *parser)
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

/* ---- Elements: what stands between two commas ---- */

/* The array's own brackets are at depth 1, and those of its records at this one. */
enum { RECORD_DEPTH = 2 };

/* Inner brackets that hold no more numbers than this hold a key or a size, rather than dots. */
enum { MAX_FIELD_NUMBERS = 4 };

struct body {
    struct gg_parser *parser;
    struct gg_array *array;
    bool is_python;
    int least_bits;
    struct gg_terms terms; /* of the element so far */
    int depth;
    size_t starts[GG_MAX_NESTING + 1]; /* the count of numbers at each open bracket */
    bool innermost;                    /* the open bracket has had no other inside it */
    struct gg_record record;           /* the one that is open */
};

static struct gg_span element_span(const struct body *body)
{
    const struct gg_terms *terms = &body->terms;
    return gg_array_span(body->array, terms->items, &terms->items[terms->count - 1]);
}

static void add_key(struct body *body, const struct gg_token *string, struct gg_span span)
{
    gg_array_add_key(body->array, string, span, body->parser->arrays->gbk);
    body->parser->after_data = false;
}

/* The numbers from `start` on are known to be dots. */
static void mark_dots(struct body *body, size_t start)
{
    if (body->record.dots_start == body->record.dots_end)
        body->record.dots_start = start;
    body->record.dots_end = body->array->count;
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
static bool add_number(struct body *body)
{
    struct gg_array *array = body->array;
    int64_t value = 0;
    bool is_null = body->depth > 1 && gg_token_among(body->terms.items, "NULL nullptr");
    if (!is_null && !gg_terms_value(&body->terms, &body->parser->preprocessor.definitions, &value))
        return false;
    if (value < 0) {
        int bits = bits_of_negative(body);
        if (bits > GG_MAX_WORD_BITS)
            return false;
        array->negative_bits = gg_max(array->negative_bits, bits);
    }
    gg_array_add(array, value, gg_token_number(body->terms.items, false).hex_digits,
                 element_span(body));
    return true;
}

/* Python's b'\x10\xFE', if it is too long for a key. */
static bool add_byte_string(struct body *body, const struct gg_token *string)
{
    struct gg_array *array = body->array;
    if (!body->is_python || !string->quoting.bytes ||
        string->size <= strlen("\\xF0\\x9F\\x8C\\x99"))
        return false;
    size_t start = array->count;
    struct gg_scanner scanner = gg_string_start(string);
    struct gg_span span = {.end = (uint32_t)(scanner.at - array->text)};
    for (struct gg_unit unit; gg_string_next(&scanner, &string->quoting, &unit);) {
        span = (struct gg_span){span.end, (uint32_t)(scanner.at - array->text)};
        if (unit.kind > GG_UNIT_BYTE || unit.value > UINT8_MAX)
            gg_array_fault(array, string);
        gg_array_add(array, unit.value, 2, span);
    }
    struct gg_span whole = gg_array_span(array, string, string);
    gg_array_end_row(array);
    if (body->depth < RECORD_DEPTH)
        gg_array_add_record(array, (struct gg_record){start, array->count, .span = whole});
    return true;
}

/* ---- Pointers to the arrays of single glyphs ---- */

/* The array before this one that the element names, as `g0`, `&g0[0]` and `(u8 *)g0` do. */
static struct gg_array *find_target(const struct body *body)
{
    enum { MAX_SEARCHED = 8000 }; /* so that a file of many arrays cannot take quadratic time */
    const struct gg_token *name = &body->terms.items[body->terms.count - 1];
    if (body->terms.count >= 5 && gg_token_is(name, ']') && gg_token_among(name - 1, "0"))
        name -= 3;
    const struct gg_array *first = body->parser->arrays->items;
    struct gg_array *array = body->array;
    while (name->kind == GG_TOKEN_WORD && array > first && body->array - array < MAX_SEARCHED) {
        array--;
        if (strlen(array->name) == name->size && memcmp(array->name, name->text, name->size) == 0)
            return array->fault_line || array->condition_line ? NULL : array;
    }
    return NULL;
}

/* Copies the target's numbers and labels, as if they stood in the pointer's place. */
static bool add_pointer(struct body *body)
{
    struct gg_array_list *arrays = body->parser->arrays;
    struct gg_array *array = body->array, *target = find_target(body);
    if (!target || !target->count || arrays->borrowed_numbers > GG_MAX_GLYPHS)
        return false;
    if (body->depth >= RECORD_DEPTH && body->record.target)
        return false;
    size_t start = array->count;
    struct gg_span span = element_span(body);
    for (size_t i = 0; i < target->label_count && i < MAX_FIELD_NUMBERS; i++) {
        struct gg_placed_label placed = {target->labels[i].label, span, start, target->line, false};
        gg_array_add_label(array, placed);
    }
    for (size_t i = 0; i < target->count; i++)
        gg_array_add(array, target->numbers[i], 0, target->spans[i]);
    arrays->borrowed_numbers += target->count;
    array->type_bits = gg_array_word_bits(target);
    target->is_pointed_to = true;

    if (body->depth < RECORD_DEPTH)
        body->record = (struct gg_record){start, array->count, .span = span};
    body->record.target = (size_t)(target - arrays->items) + 1;
    mark_dots(body, start);
    if (body->depth < RECORD_DEPTH) {
        gg_array_add_record(array, body->record);
        gg_array_end_row(array);
    }
    return true;
}

/* ---- The signs that end an element ---- */

static bool add_element(struct body *body)
{
    const struct gg_token *first = body->terms.items, *last = first + body->terms.count - 1;
    if (body->terms.count == GG_MAX_TERMS)
        return false;
    bool ends_in_string = last->kind == GG_TOKEN_STRING && !last->unclosed;
    if (ends_in_string && body->terms.count == 1 && add_byte_string(body, last))
        return true;
    if (ends_in_string && body->terms.count <= 2) { /* "电", "数" "\xFD", or a macro and "电" */
        const struct gg_token *string = first->kind == GG_TOKEN_STRING ? first : last;
        add_key(body, string, gg_array_span(body->array, string, last));
        return true;
    }
    if (body->record.target && body->depth >= RECORD_DEPTH && gg_token_among(first, "sizeof"))
        return true;
    return add_number(body) || add_pointer(body);
}

static void end_element(struct body *body)
{
    if (body->terms.count && !add_element(body)) {
        struct gg_token whole = body->terms.items[0];
        whole.end = body->terms.items[body->terms.count - 1].end;
        gg_array_fault(body->array, &whole);
    }
    body->terms.count = 0;
}

/* In C, `.member =` says nothing, and `['A'] =` is a key. */
static void end_designator(struct body *body, const struct gg_token *equals)
{
    const struct gg_token *terms = body->terms.items;
    bool names_member = body->terms.count == 2 && gg_token_is(&terms[0], '.');
    if (body->terms.count == 3 && terms[1].kind == GG_TOKEN_STRING)
        add_key(body, &terms[1], gg_array_span(body->array, &terms[1], &terms[1]));
    else if (!names_member)
        gg_array_fault(body->array, equals);
    body->terms.count = 0;
}

/* In Python, a key of the table itself is a character. One further in names a member. */
static void end_dictionary_key(struct body *body, const struct gg_token *colon)
{
    const struct gg_token *key = body->terms.items;
    int64_t number = gg_token_number(key, false).value;
    if (body->terms.count != 1 || (key->kind != GG_TOKEN_STRING && number < 0)) {
        gg_array_fault(body->array, colon);
    } else if (body->depth == 1 && number < 0) {
        add_key(body, key, element_span(body));
    } else if (body->depth == 1) {
        struct gg_label label = gg_label_from_numbers(&number, 1, body->parser->arrays->gbk);
        gg_array_add_label(body->array,
                           (struct gg_placed_label){label, element_span(body), body->array->count,
                                                    key->line, false});
        body->parser->after_data = false;
    }
    body->terms.count = 0;
}

static void open_bracket(struct body *body, const struct gg_token *bracket)
{
    struct gg_parser *parser = body->parser;
    if (body->depth == GG_MAX_NESTING) {
        gg_error_set_at(parser->error, (struct gg_place){parser->file, parser->scanner.line},
                        "braces nest deeper than the limit of %d", GG_MAX_NESTING);
        parser->failed = true;
        return;
    }
    body->starts[++body->depth] = body->array->count;
    body->innermost = true;
    parser->after_data = false;
    if (body->depth == RECORD_DEPTH)
        body->record = (struct gg_record){body->array->count,
                                          .span = gg_array_span(body->array, bracket, bracket)};
}

static void close_bracket(struct body *body, const struct gg_token *bracket)
{
    struct gg_array *array = body->array;
    size_t start = body->starts[body->depth];
    if (body->innermost && body->depth > 1)
        gg_array_end_row(array);
    if (body->depth > RECORD_DEPTH && array->count - start > MAX_FIELD_NUMBERS)
        mark_dots(body, start);
    if (body->depth == RECORD_DEPTH && array->record_count < GG_MAX_GLYPHS * 8) {
        body->record.end = array->count;
        body->record.span.end = gg_array_span(array, bracket, bracket).end;
        gg_array_add_record(array, body->record);
    }
    body->innermost = false;
    body->depth--;
    body->parser->after_data = true;
}

static void read_comment(struct body *body, const struct gg_token *comment)
{
    /* The last number of a line may still be waiting for its comma. */
    if (body->terms.count == 1)
        end_element(body);
    gg_array_add_comment(body->array, comment, body->parser->after_data, body->parser->arrays->gbk);
}

static void read_token(struct body *body, const struct gg_token *token)
{
    bool opens = gg_token_is_any(token, body->is_python ? "{[(" : "{");
    bool closes = gg_token_is_any(token, body->is_python ? "}])" : "}");
    if (token->kind == GG_TOKEN_COMMENT) {
        read_comment(body, token);
    } else if (!body->is_python && gg_token_is(token, '=')) {
        end_designator(body, token);
    } else if (body->is_python && gg_token_is(token, ':')) {
        end_dictionary_key(body, token);
    } else if (opens || closes || gg_token_is(token, ',')) {
        end_element(body);
        if (opens)
            open_bracket(body, token);
        if (closes)
            close_bracket(body, token);
    } else if (!body->is_python || !gg_token_among(token, "bytes bytearray")) {
        /* Python joins the strings that follow one another. */
        if (body->is_python && body->terms.count == 1 && body->terms.items->quoting.bytes)
            end_element(body);
        gg_terms_add(&body->terms, token);
        body->parser->after_data = true;
    }
}

/* ---- The whole ---- */

struct gg_array *gg_parser_open_array(struct gg_parser *parser, const struct gg_token *name)
{
    struct gg_array *array = gg_array_list_open(parser->arrays, name, parser->file, parser->error);
    parser->array = array;
    parser->failed = !array;
    if (array) {
        array->language = parser->scanner.language;
        array->body_start = (uint32_t)(parser->scanner.at - array->text);
    }
    return array;
}

void gg_parser_read_initializer(struct gg_parser *parser, int least_bits)
{
    struct gg_array *array = parser->array;
    struct body body = {parser, array, array->language == GG_LANGUAGE_PYTHON, least_bits,
                        .depth = 1};
    parser->after_data = false;
    while (body.depth) {
        struct gg_token token = gg_parser_next(parser);
        if (token.kind == GG_TOKEN_END || gg_token_is(&token, ';')) {
            gg_array_fault_of_kind(array, GG_ARRAY_UNCLOSED, array->line);
            return;
        }
        read_token(&body, &token);
    }
}
