/* All that stands between an array's brackets, in C or Python. */
#include "base/bounds.h"
#include "decode/readers.h"
#include "source/escape.h"
#include "source/expression.h"
#include "source/number.h"

/* ---- Elements: what stands between two commas ---- */

/* The array's own brackets are at depth 1, and those of its records at this one. */
enum { RECORD_DEPTH = 2 };

/* Inner brackets that hold no more numbers than this hold a key or a size, rather than dots. */
enum { MAX_FIELD_NUMBERS = 4 };

struct reader {
    struct gg_array_list *arrays;
    struct gg_array *array;
    struct gg_body *body;
    struct gg_scope scope;
    bool is_python;
    int least_bits;
    const struct gg_token *first, *last; /* of the element so far */
    size_t tokens;                       /* that it has */
    int depth;
    size_t starts[GG_MAX_NESTING + 1]; /* the count of numbers at each open bracket */
    bool innermost;                    /* the open bracket has had no other inside it */
    bool after_data;                   /* on this line, so that a comment here trails it */
    struct gg_record record;           /* the one that is open */
};

static struct gg_span element_span(const struct reader *reader)
{
    return gg_array_span(reader->array, reader->first, reader->last);
}

static void add_key(struct reader *reader, const struct gg_token *string, struct gg_span span)
{
    gg_array_add_key(reader->array, string, span, reader->arrays->gbk);
    reader->after_data = false;
}

/* The numbers from `start` on are known to be dots. */
static void mark_dots(struct reader *reader, size_t start)
{
    if (reader->record.dots_start == reader->record.dots_end)
        reader->record.dots_start = start;
    reader->record.dots_end = reader->body->count;
}

/* All the high bits of a negative number are set, so it is as wide as the array's int, and as the
 * number after its ~ or -: ~0x0018 is FFE7. */
static int bits_of_negative(const struct reader *reader)
{
    int bits = reader->least_bits;
    bool after_sign = false;
    for (const struct gg_token *term = reader->first; term < gg_next(reader->last);
         term = gg_next(term)) {
        if (after_sign)
            bits = gg_max(bits, gg_hex_word_bits(gg_token_number(term, false).hex_digits));
        after_sign |= gg_token_is_any(term, "~-");
    }
    return bits;
}

/* False if the element is no number that a word can hold. */
static bool add_number(struct reader *reader)
{
    struct gg_array *array = reader->array;
    int64_t value = 0;
    bool is_null = reader->depth > 1 && gg_token_among(reader->first, "NULL nullptr");
    if (!is_null && !gg_evaluate(&reader->scope,
                                 (struct gg_range){reader->first, gg_next(reader->last)}, &value))
        return false;
    if (value < 0) {
        int bits = bits_of_negative(reader);
        if (bits > GG_MAX_WORD_BITS)
            return false;
        array->negative_bits = gg_max(array->negative_bits, bits);
    }
    gg_array_add(array, value, gg_token_number(reader->first, false).hex_digits,
                 element_span(reader));
    return true;
}

/* Python's b'\x10\xFE', if it is too long for a key. */
static bool add_byte_string(struct reader *reader, const struct gg_token *string)
{
    struct gg_array *array = reader->array;
    if (!reader->is_python || !string->quoting.bytes ||
        string->size <= strlen("\\xF0\\x9F\\x8C\\x99"))
        return false;
    size_t start = reader->body->count;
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
    if (reader->depth < RECORD_DEPTH)
        gg_body_add_record(reader->body,
                           (struct gg_record){start, reader->body->count, .span = whole});
    return true;
}

/* ---- Pointers to the arrays of single glyphs ---- */

/* The array before this one that the element names, as `g0`, `&g0[0]` and `(u8 *)g0` do. */
static struct gg_array *find_target(const struct reader *reader)
{
    const struct gg_token *name = reader->last;
    if (gg_token_is(name, ']') && gg_token_spells(gg_previous(name), "0") && reader->tokens >= 5)
        name = gg_previous(gg_partner(name));
    struct gg_array *target = gg_array_list_find(reader->arrays, gg_lookup(&reader->scope, name));
    bool is_usable =
        target && target != reader->array && !target->fault_line && !target->condition_line;
    return is_usable ? target : NULL;
}

/* Copies the target's numbers and labels, as if they stood in the pointer's place. */
static bool add_pointer(struct reader *reader)
{
    struct gg_array_list *arrays = reader->arrays;
    struct gg_array *array = reader->array, *target = find_target(reader);
    if (!target || !target->written.count || arrays->borrowed_numbers > GG_MAX_TEXT_BYTES / 4)
        return false;
    bool is_one_entry = gg_token_is(reader->last, ']') && target->written.record_count > 1;
    if (is_one_entry || (reader->depth >= RECORD_DEPTH && reader->record.target))
        return false;
    size_t start = reader->body->count;
    struct gg_span span = element_span(reader);
    for (size_t i = 0; i < target->written.label_count && i < MAX_FIELD_NUMBERS; i++) {
        struct gg_placed_label placed = {target->written.labels[i].label, span, start, target->line,
                                         false};
        gg_body_add_label(reader->body, placed);
    }
    for (size_t i = 0; i < target->written.count; i++)
        gg_array_add(array, target->written.numbers[i], 0, target->written.spans[i]);
    arrays->borrowed_numbers += target->written.count;
    array->type_bits = gg_array_word_bits(target, &target->written);
    target->is_pointed_to = true;

    if (reader->depth < RECORD_DEPTH)
        reader->record = (struct gg_record){start, reader->body->count, .span = span};
    reader->record.target = (size_t)(target - arrays->items) + 1;
    mark_dots(reader, start);
    if (reader->depth < RECORD_DEPTH) {
        gg_body_add_record(reader->body, reader->record);
        gg_array_end_row(array);
    }
    return true;
}

/* ---- The signs that end an element ---- */

static bool add_element(struct reader *reader)
{
    const struct gg_token *first = reader->first, *last = reader->last;
    bool ends_in_string = last->kind == GG_TOKEN_STRING && !last->unclosed;
    if (ends_in_string && reader->tokens == 1 && add_byte_string(reader, last))
        return true;
    if (ends_in_string && reader->tokens <= 2) { /* "电", "数" "\xFD", or a macro and "电" */
        const struct gg_token *string = first->kind == GG_TOKEN_STRING ? first : last;
        add_key(reader, string, gg_array_span(reader->array, string, last));
        return true;
    }
    if (reader->record.target && reader->depth >= RECORD_DEPTH && gg_token_among(first, "sizeof"))
        return true;
    return add_number(reader) || add_pointer(reader);
}

static void end_element(struct reader *reader)
{
    if (reader->tokens && !add_element(reader)) {
        struct gg_token whole = *reader->first;
        whole.end = reader->last->end;
        gg_array_fault(reader->array, &whole);
    }
    reader->tokens = 0;
}

/* In C, `.member =` says nothing, and `['A'] =` is a key. */
static void end_designator(struct reader *reader, const struct gg_token *equals)
{
    const struct gg_token *key = reader->tokens == 3 ? gg_next(reader->first) : equals;
    bool names_member = reader->tokens == 2 && gg_token_is(reader->first, '.');
    if (key->kind == GG_TOKEN_STRING)
        add_key(reader, key, gg_array_span(reader->array, key, key));
    else if (!names_member)
        gg_array_fault(reader->array, equals);
    reader->tokens = 0;
}

/* In Python, a key of the table itself is a character. One further in names a member. */
static void end_dictionary_key(struct reader *reader, const struct gg_token *colon)
{
    const struct gg_token *key = reader->tokens ? reader->first : colon;
    int64_t number = gg_token_number(key, false).value;
    if (reader->tokens != 1 || (key->kind != GG_TOKEN_STRING && number < 0)) {
        gg_array_fault(reader->array, colon);
    } else if (reader->depth == 1 && number < 0) {
        add_key(reader, key, element_span(reader));
    } else if (reader->depth == 1) {
        struct gg_label label = gg_label_from_numbers(&number, 1, reader->arrays->gbk);
        gg_body_add_label(reader->body,
                          (struct gg_placed_label){label, element_span(reader), reader->body->count,
                                                   key->line, false});
        reader->after_data = false;
    }
    reader->tokens = 0;
}

static void open_bracket(struct reader *reader, const struct gg_token *bracket)
{
    reader->starts[++reader->depth] = reader->body->count;
    reader->innermost = true;
    reader->after_data = false;
    if (reader->depth == RECORD_DEPTH)
        reader->record = (struct gg_record){reader->body->count,
                                            .span = gg_array_span(reader->array, bracket, bracket)};
}

static void close_bracket(struct reader *reader, const struct gg_token *bracket)
{
    struct gg_array *array = reader->array;
    size_t start = reader->starts[reader->depth];
    if (reader->innermost && reader->depth > 1)
        gg_array_end_row(array);
    if (reader->depth > RECORD_DEPTH && reader->body->count - start > MAX_FIELD_NUMBERS)
        mark_dots(reader, start);
    if (reader->depth == RECORD_DEPTH && reader->body->record_count < GG_MAX_GLYPHS * 8) {
        reader->record.end = reader->body->count;
        reader->record.span.end = gg_array_span(array, bracket, bracket).end;
        gg_body_add_record(reader->body, reader->record);
    }
    reader->innermost = false;
    reader->depth--;
    reader->after_data = true;
}

static void read_comment(struct reader *reader, const struct gg_token *comment)
{
    /* The last number of a line may still be waiting for its comma. */
    if (reader->tokens == 1 && !gg_token_is_any(gg_next(reader->last), "+-"))
        end_element(reader);
    gg_array_add_comment(reader->array, comment, reader->after_data, reader->arrays->gbk);
}

static void read_token(struct reader *reader, const struct gg_token *token)
{
    bool opens = gg_token_is_any(token, reader->is_python ? "{[(" : "{");
    bool closes = gg_token_is_any(token, reader->is_python ? "}])" : "}");
    if (token->kind == GG_TOKEN_COMMENT) {
        read_comment(reader, token);
    } else if (!reader->is_python && gg_token_is(token, '=')) {
        end_designator(reader, token);
    } else if (reader->is_python && gg_token_is(token, ':')) {
        end_dictionary_key(reader, token);
    } else if (opens || closes || gg_token_is(token, ',')) {
        end_element(reader);
        if (opens)
            open_bracket(reader, token);
        if (closes)
            close_bracket(reader, token);
    } else if (!reader->is_python || !gg_token_among(token, "bytes bytearray")) {
        /* Python joins the strings that follow one another. */
        if (reader->is_python && reader->tokens == 1 && reader->first->quoting.bytes)
            end_element(reader);
        reader->first = reader->tokens++ ? reader->first : token;
        reader->last = token;
        reader->after_data = true;
    }
}

/* ---- The whole ---- */

static void read_directive(struct gg_array *array, const struct gg_token *hash)
{
    const struct gg_token *name = gg_next(hash), *end = hash;
    while (!gg_token_ends_line(end))
        end++;
    if (hash->in_doubt)
        array->condition_line = hash->line;
    if (gg_token_spells(name, "include") && end->role == GG_IN_CODE)
        gg_array_fault(array, name); /* some of its numbers are in another file */
}

bool gg_array_read_initializer(struct gg_array_list *arrays, struct gg_array *array,
                               const struct gg_token *bracket, int least_bits)
{
    struct reader reader = {arrays,
                            array,
                            &array->written,
                            {.source = array->source},
                            array->language == GG_LANGUAGE_PYTHON,
                            least_bits,
                            .depth = 1};
    for (const struct gg_token *token = bracket + 1; token < gg_partner(bracket) && reader.depth;
         token++) {
        if (reader.depth == GG_MAX_NESTING)
            return false;
        if (token->kind == GG_TOKEN_NEWLINE)
            reader.after_data = false;
        else if (token->role == GG_IN_DIRECTIVE && token[-1].role != GG_IN_DIRECTIVE)
            read_directive(array, token);
        else if (token->role == GG_IN_CODE)
            read_token(&reader, token);
    }
    if (bracket->unclosed || reader.depth != 1)
        gg_array_fault_of_kind(array, GG_ARRAY_UNCLOSED, array->line);
    end_element(&reader);
    return true;
}
