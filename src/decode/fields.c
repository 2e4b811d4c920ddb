/* The struct's own definition is often in another file, so the fields are told by their values:
 *
 *     {"电", 16, {0x01, ...}}      inner braces hold the dots, and the rest are fields
 *     {0xB5, 0xE7, 0x01, ...}      34 numbers are 32 and a key, if all start with a GB2312 code
 *     {0x01, ..., "电", 16}        33 numbers are 32 and a width, if all end in 16 or 8
 */
#include "decode/fields.h"

#include "base/alloc.h"
#include "source/number.h"
#include "text/unicode.h"

enum { MAX_FIELDS = 6 }; /* numbers on one side of the dots */

/* The glyphs whose fields can be told without braces. */
static const struct {
    size_t bytes;
    int side_px;
} usual_glyphs[] = {{24, 12}, {28, 14}, {32, 16}, {60, 20}, {72, 24}, {128, 32}, {288, 48}};

/* How many numbers come before and after the dots. */
struct margins {
    size_t lead, tail;
};

static struct gg_span span_of_numbers(const struct gg_body *body, size_t start, size_t end)
{
    return (struct gg_span){body->spans[start].start, body->spans[end - 1].end};
}

/* ---- Keys that are written as numbers ---- */

static bool is_byte_within(int64_t number, int low, int high)
{
    return gg_number_fits(number, 8) && (uint8_t)number >= low && (uint8_t)number <= high;
}

/* How many of the `count` numbers spell a hanzi, with any zeros that pad it; or 0. */
static size_t hanzi_key_length(const int64_t *numbers, size_t count)
{
    size_t length = 0;
    if (!gg_number_fits(numbers[0], 8))
        return 1;
    if (count >= 3 && is_byte_within(numbers[0], 0xE2, 0xEF) &&
        is_byte_within(numbers[1], 0x80, 0xBF) && is_byte_within(numbers[2], 0x80, 0xBF))
        length = 3;
    else if (count >= 2 && is_byte_within(numbers[0], 0xA1, 0xF7) &&
             is_byte_within(numbers[1], 0xA1, 0xFE))
        length = 2;
    while (length && length < count && length < 4 && numbers[length] == 0)
        length++;
    return length;
}

/* Where a key stands among the numbers of each record that has so many. */
struct key_column {
    bool in_tail;
    size_t offset, length; /* from the start of that margin; no key has a length of 0 */
};

static size_t margin_start(const struct gg_record *record, bool tail)
{
    return tail ? record->dots_end : record->start;
}

static size_t margin_size(const struct gg_record *record, bool tail)
{
    return tail ? record->end - record->dots_end : record->dots_start - record->start;
}

/* The first hanzi shows it. In a table of ASCII, it is whatever differs before the dots. */
static struct key_column find_key_column(const struct gg_body *body)
{
    for (size_t i = 0; i < 2 * body->record_count; i++) {
        const struct gg_record *record = &body->records[i / 2];
        bool tail = i % 2;
        const int64_t *numbers = body->numbers + margin_start(record, tail);
        for (size_t at = 0, size = margin_size(record, tail); at < size; at++) {
            size_t length = hanzi_key_length(numbers + at, size - at);
            if (length)
                return (struct key_column){tail, at, length};
        }
    }
    const struct gg_record *first = body->records, *last = first + body->record_count - 1;
    size_t lead = margin_size(first, false);
    if (!lead || !margin_size(last, false))
        return (struct key_column){0};
    int64_t first_key = body->numbers[first->start], last_key = body->numbers[last->start];
    bool are_keys = first_key >= ' ' && (first_key != last_key || first == last);
    return (struct key_column){.length = are_keys ? (lead < 4 ? lead : 4) : 0};
}

static void add_number_keys(struct gg_body *body, const struct gg_array *array,
                            struct gg_codec *gbk)
{
    struct key_column column = find_key_column(body);
    for (size_t i = 0; column.length && i < body->record_count; i++) {
        const struct gg_record *record = &body->records[i];
        size_t size = margin_size(record, column.in_tail);
        if (size <= column.offset)
            continue;
        size_t at = margin_start(record, column.in_tail) + column.offset,
               room = size - column.offset;
        size_t length = hanzi_key_length(body->numbers + at, room);
        if (!length)
            length = column.length < room ? column.length : room;
        struct gg_label key = gg_label_from_numbers(body->numbers + at, length, gbk);
        struct gg_span span = span_of_numbers(body, at, at + length);
        gg_body_add_label(body, (struct gg_placed_label){key, span, at, array->line, false});
    }
}

/* ---- Fields beside dots that have no braces of their own ---- */

static size_t record_length(const struct gg_record *record)
{
    return record->end - record->start;
}

/* Whether these numbers are sizes in pixels, around at most one key. */
static bool are_fields(const int64_t *numbers, size_t count, int side_px)
{
    bool has_key = false;
    for (size_t i = 0; i < count;) {
        size_t key = has_key ? 0 : hanzi_key_length(numbers + i, count - i);
        if (!key && numbers[i] != side_px && numbers[i] != side_px / 2)
            return false;
        has_key |= key > 0;
        i += key ? key : 1;
    }
    return true;
}

/* A few entries may have other keys, such as ASCII or the terminator. */
static bool most_have_margins(const struct gg_body *body, size_t length, struct margins margins,
                              int side_px)
{
    size_t agreeing = 0;
    for (size_t i = 0; i < body->record_count; i++) {
        const int64_t *numbers = body->numbers + body->records[i].start;
        agreeing += record_length(&body->records[i]) == length &&
                    are_fields(numbers, margins.lead, side_px) &&
                    are_fields(numbers + length - margins.tail, margins.tail, side_px);
    }
    return 3 * agreeing >= 2 * body->record_count;
}

/* {0x7535, ...}: one wide number and then bytes, in a struct. Such a glyph may have any size. */
static bool has_wide_keys(const struct gg_body *body)
{
    for (size_t i = 0; i < body->record_count; i++)
        if (record_length(&body->records[i]) > 4 &&
            !gg_number_fits(body->numbers[body->records[i].start], 8))
            return true;
    return false;
}

/* Our own comment gives the size of a glyph, and among words any number could pass for a key. */
static bool may_hide_fields(const struct gg_body *body, const struct gg_array *array)
{
    size_t wide_numbers = 0;
    for (size_t i = 0; i < body->count; i++)
        wide_numbers += !gg_number_fits(body->numbers[i], 8);
    bool holds_words = array->type_bits > 8 || array->least_bits || array->spelled_bits > 8 ||
                       wide_numbers > body->record_count;
    return !array->stated.spec.given && !holds_words;
}

/* Whether these numbers spell a hanzi or ASCII, with only zeros after it. */
static bool is_padded_key(const int64_t *numbers, size_t count)
{
    size_t length = hanzi_key_length(numbers, count);
    if (is_byte_within(numbers[0], ' ', '~'))
        for (length = 1; length < count && numbers[length] == 0;)
            length++;
    return length == count;
}

/* Keys that dots are too unlikely to spell: all entries start with one, and each hanzi is UTF-8 or
 * is padded with zeros. They may stand before a glyph of any size. Returns their length, or 0. */
static size_t find_plain_keys(const struct gg_body *body, size_t length)
{

    size_t key_length = length % 2 ? 3 : 4, hanzi = 0;
    for (size_t i = 0; i < body->record_count && length >= key_length + GG_SMALLEST_GLYPH_BYTES;
         i++) {
        const int64_t *numbers = body->numbers + body->records[i].start;
        if (record_length(&body->records[i]) != length ||
            (i + 1 == body->record_count && !numbers[0]))
            continue;
        if (!is_padded_key(numbers, key_length))
            return 0;
        hanzi += !is_byte_within(numbers[0], ' ', '~');
    }
    return hanzi ? key_length : 0;
}

static struct margins find_margins(const struct gg_body *body, const struct gg_array *array,
                                   size_t length)
{
    if (!may_hide_fields(body, array))
        return (struct margins){0};
    for (size_t i = 0; i < GG_COUNT(usual_glyphs); i++)
        if (length == usual_glyphs[i].bytes)
            return (struct margins){.lead = find_plain_keys(body, length)};
    for (size_t i = GG_COUNT(usual_glyphs); i-- > 0;) {
        size_t extra = length - usual_glyphs[i].bytes;
        for (size_t tail = 0; extra <= MAX_FIELDS && tail <= extra; tail++) {
            struct margins margins = {extra - tail, tail};
            if (most_have_margins(body, length, margins, usual_glyphs[i].side_px))
                return margins;
        }
    }
    bool has_wide = !array->type_bits && has_wide_keys(body);
    return (struct margins){.lead = has_wide ? 1 : find_plain_keys(body, length)};
}

/* Gives each record its dots. Returns whether any has fields. */
static bool find_dots(struct gg_body *body, const struct gg_array *array)
{
    size_t length = record_length(body->records);
    struct margins usual = find_margins(body, array, length);
    bool any_fields = false;
    for (size_t i = 0; i < body->record_count; i++) {
        struct gg_record *record = &body->records[i];
        bool shown = record->dots_start < record->dots_end &&
                     margin_size(record, false) <= MAX_FIELDS &&
                     margin_size(record, true) <= MAX_FIELDS;
        if (!shown) {
            struct margins margins = record_length(record) == length ? usual : (struct margins){0};
            record->dots_start = record->start + margins.lead;
            record->dots_end = record->end - margins.tail;
        }
        any_fields |= margin_size(record, false) || margin_size(record, true);
    }
    return any_fields;
}

/* ---- Records that have no braces ---- */

static uint32_t later(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

static bool is_key(const struct gg_placed_label *placed)
{
    return placed->label.kind >= GG_LABEL_KEY;
}

/* Zeros or 0xFF, as tables end with. */
static bool are_end_marks(const struct gg_body *body, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++)
        if (body->numbers[i] != 0 && body->numbers[i] != UINT8_MAX)
            return false;
    return true;
}

/* Without braces, the one or two numbers that end a table look like a part of its last record. */
static void split_off_end_marks(struct gg_body *body)
{
    struct gg_record *last = &body->records[body->record_count - 1];
    size_t end = last->start + record_length(body->records);
    if (end == last->start || end >= last->end || last->end > end + 2 ||
        !are_end_marks(body, end, last->end) || last->span.end != body->spans[last->end - 1].end)
        return;
    struct gg_record marks = {end, last->end, .span = span_of_numbers(body, end, last->end)};
    last->end = end;
    last->span.end = body->spans[end - 1].end;
    gg_body_add_record(body, marks);
}

/* Each key starts a record, or ends one if the array both starts with dots and ends with a key. */
static void make_records_from_keys(struct gg_body *body, const struct gg_placed_label *first,
                                   const struct gg_placed_label *last)
{
    bool keys_trail = first->at > MAX_FIELDS && last->at == body->count;
    struct gg_record *braced = body->records;
    size_t braced_count = body->record_count, next_braced = 0, start = 0;
    body->records = NULL;
    body->record_count = 0;
    for (const struct gg_placed_label *key = first, *next; key <= last; key = next) {
        for (next = key + 1; next <= last && !is_key(next);)
            next++;
        size_t end = keys_trail ? key->at : next <= last ? next->at : body->count;
        struct gg_record record = {keys_trail ? start : key->at, end, .span = key->span};
        if (record.start < end && !keys_trail)
            record.span.end = body->spans[end - 1].end;
        for (; next_braced < braced_count && braced[next_braced].end <= end; next_braced++) {
            record.span.end = later(record.span.end, braced[next_braced].span.end);
            record.target = braced[next_braced].target;
        }
        if (record.start < end && keys_trail && !record.target)
            record.span.start = body->spans[start].start;
        gg_body_add_record(body, record);
        start = end;
    }
    free(braced);
    split_off_end_marks(body);
}

/* 0xB5, 0xE7, dots, 0xD7, 0xD3, dots: tries each usual glyph with a key before it. One or two
 * numbers may be left over, which end the table. */
static void make_records_by_period(struct gg_body *body)
{
    for (size_t i = 0; i < 3 * GG_COUNT(usual_glyphs); i++) {
        size_t key_length = 2 + i % 3, length = usual_glyphs[i / 3].bytes + key_length;
        size_t count = body->count / length, keyed = 0;
        for (size_t n = 0; n < count; n++)
            keyed += hanzi_key_length(body->numbers + n * length, key_length) == key_length;
        bool fits_without_keys = body->count % usual_glyphs[i / 3].bytes == 0;
        bool may_be_chance = keyed == 0 || (keyed == 1 && fits_without_keys);
        if (body->count % length > 2 || may_be_chance || 3 * keyed < 2 * count)
            continue;
        for (size_t start = 0; start < body->count; start += length) {
            size_t end = start + length < body->count ? start + length : body->count;
            struct gg_span span = span_of_numbers(body, start, end);
            size_t dots = end - start == length ? start + key_length : end;
            gg_body_add_record(body, (struct gg_record){start, end, dots, end, .span = span});
        }
        return;
    }
}

static bool is_within(struct gg_span inner, struct gg_span outer)
{
    return inner.start >= outer.start && inner.end <= outer.end;
}

static void make_records(struct gg_body *body, const struct gg_array *array)
{
    const struct gg_placed_label *first = NULL, *last = NULL;
    for (size_t i = 0; i < body->label_count; i++) {
        if (is_key(&body->labels[i])) {
            first = first ? first : &body->labels[i];
            last = &body->labels[i];
        }
    }
    bool has_braced_key = false;
    for (size_t i = 0; first && i < body->record_count; i++)
        has_braced_key |= is_within(first->span, body->records[i].span);
    if (first && !has_braced_key)
        make_records_from_keys(body, first, last);
    else if (!first && !body->record_count && array->language != GG_LANGUAGE_NONE &&
             may_hide_fields(body, array))
        make_records_by_period(body);
}

/* ---- Numbers among keys that are strings ---- */

/* The record's key, or NULL. `next` is the first label that may be in it, and moves on. */
static const struct gg_placed_label *key_of(const struct gg_body *body,
                                            const struct gg_record *record, size_t *next)
{
    const struct gg_placed_label *key = NULL;
    for (; *next < body->label_count && body->labels[*next].span.start < record->span.end; ++*next)
        if (is_key(&body->labels[*next]) && is_within(body->labels[*next].span, record->span))
            key = &body->labels[*next];
    return key;
}

/* {dots, 0, 0} among {dots, "电"}: what a record has more than one with a string is its key. */
static void add_keys_among_strings(struct gg_body *body, const struct gg_array *array,
                                   struct gg_codec *gbk)
{
    enum { LONGEST_KEY = 4 };
    const struct gg_record *model = body->records, *end = model + body->record_count;
    const struct gg_placed_label *key = NULL;
    for (size_t next = 0; model < end && !(key = key_of(body, model, &next));)
        model++;
    if (!key)
        return;
    bool in_tail = key->at > model->start;
    struct gg_body added = {0};
    for (size_t i = 0, next = 0; i < body->record_count; i++) {
        struct gg_record *record = &body->records[i];
        size_t length = record_length(record) - record_length(model);
        if (key_of(body, record, &next) || !length || length > LONGEST_KEY)
            continue;
        size_t at = in_tail ? record->end - length : record->start;
        gg_body_add_label(
            &added, (struct gg_placed_label){gg_label_from_numbers(body->numbers + at, length, gbk),
                                             span_of_numbers(body, at, at + length), at,
                                             array->line, false});
        record->dots_start = in_tail ? record->start : at + length;
        record->dots_end = in_tail ? at : record->end;
    }
    for (size_t i = 0; i < added.label_count; i++)
        gg_body_add_label(body, added.labels[i]);
    gg_body_free(&added);
}

/* ---- Taking them out ---- */

static int by_place_in_text(const void *a, const void *b)
{
    const struct gg_placed_label *first = a, *second = b;
    int order = gg_compare(first->span.start, second->span.start);
    return order ? order : gg_compare(first->label.code, second->label.code);
}

static int by_place_in_numbers(const void *a, const void *b)
{
    const struct gg_placed_label *first = a, *second = b;
    if (first->at != second->at)
        return gg_compare(first->at, second->at);
    return first->trails != second->trails ? second->trails - first->trails
                                           : by_place_in_text(a, b);
}

/* {0}, {NULL, 0} and the like: the last record of a keyed table, with no key and no dots. */
static bool is_keyless_terminator(const struct gg_body *body, const struct gg_record *record)
{
    bool is_last = record == body->records + body->record_count - 1;
    return is_last && record != body->records && are_end_marks(body, record->start, record->end);
}

/* Moves each key, and any comment among the fields before the dots, to the start of its record. */
static void move_labels_to_front(struct gg_body *body, const struct gg_array *array)
{
    qsort(body->labels, body->label_count, sizeof *body->labels, by_place_in_text);
    bool keyed = gg_body_has_keys(body);
    for (size_t i = 0, n = 0; i < body->record_count; i++) {
        const struct gg_record *record = &body->records[i];
        bool has_key = false;
        for (; n < body->label_count && body->labels[n].span.start < record->span.end; n++) {
            struct gg_placed_label *placed = &body->labels[n];
            if (placed->span.start < record->span.start)
                continue;
            has_key |= is_key(placed);
            if (is_key(placed) || placed->at <= record->dots_start) {
                placed->at = record->start;
                placed->trails = false;
            }
        }
        if (keyed && !has_key && is_keyless_terminator(body, record)) {
            struct gg_label label = {GG_LABEL_TERMINATOR, .code = GG_NO_CODE};
            gg_body_add_label(body, (struct gg_placed_label){label, record->span, record->start,
                                                             array->line, false});
        }
    }
}

static void remove_fields(struct gg_body *body)
{
    size_t *kept_before = gg_alloc(body->count + 1, sizeof *kept_before), kept = 0;
    const struct gg_record *record = body->records, *end = record + body->record_count;
    for (size_t i = 0; i < body->count; i++) {
        while (record < end && record->end <= i)
            record++;
        bool in_record = record < end && i >= record->start;
        if (!in_record || (i >= record->dots_start && i < record->dots_end)) {
            body->numbers[kept] = body->numbers[i];
            body->spans[kept++] = body->spans[i];
        }
        kept_before[i + 1] = kept;
    }
    body->count = kept;
    for (size_t i = 0; i < body->label_count; i++)
        body->labels[i].at = kept_before[body->labels[i].at];
    size_t rows = 0;
    for (size_t i = 0; i < body->row_count; i++)
        if (kept_before[body->row_ends[i]] > gg_body_row_start(body, rows))
            body->row_ends[rows++] = kept_before[body->row_ends[i]];
    body->row_count = rows;
    for (struct gg_record *each = body->records; each < end; each++) {
        each->start = each->dots_start = kept_before[each->start];
        each->end = each->dots_end = kept_before[each->end];
    }
    free(kept_before);
}

void gg_fields_take_out(struct gg_body *body, const struct gg_array *array, struct gg_codec *gbk)
{
    make_records(body, array);
    if (!body->record_count)
        return;
    add_keys_among_strings(body, array, gbk);
    bool has_fields = find_dots(body, array);
    if (has_fields && !gg_body_has_keys(body))
        add_number_keys(body, array, gbk);
    if (body->label_count && (has_fields || gg_body_has_keys(body)))
        move_labels_to_front(body, array);
    if (has_fields)
        remove_fields(body);
    if (gg_body_has_keys(body))
        qsort(body->labels, body->label_count, sizeof *body->labels, by_place_in_numbers);
}
