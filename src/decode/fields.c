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

static struct gg_span span_of_numbers(const struct gg_array *array, size_t start, size_t end)
{
    return (struct gg_span){array->spans[start].start, array->spans[end - 1].end};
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
static struct key_column find_key_column(const struct gg_array *array)
{
    for (size_t i = 0; i < 2 * array->record_count; i++) {
        const struct gg_record *record = &array->records[i / 2];
        bool tail = i % 2;
        const int64_t *numbers = array->numbers + margin_start(record, tail);
        for (size_t at = 0, size = margin_size(record, tail); at < size; at++) {
            size_t length = hanzi_key_length(numbers + at, size - at);
            if (length)
                return (struct key_column){tail, at, length};
        }
    }
    const struct gg_record *first = array->records, *last = first + array->record_count - 1;
    size_t lead = margin_size(first, false);
    if (!lead || !margin_size(last, false))
        return (struct key_column){0};
    int64_t first_key = array->numbers[first->start], last_key = array->numbers[last->start];
    bool are_keys = first_key >= ' ' && (first_key != last_key || first == last);
    return (struct key_column){.length = are_keys ? (lead < 4 ? lead : 4) : 0};
}

static void add_number_keys(struct gg_array *array, struct gg_codec *gbk)
{
    struct key_column column = find_key_column(array);
    for (size_t i = 0; column.length && i < array->record_count; i++) {
        const struct gg_record *record = &array->records[i];
        size_t size = margin_size(record, column.in_tail);
        if (size <= column.offset)
            continue;
        size_t at = margin_start(record, column.in_tail) + column.offset,
               room = size - column.offset;
        size_t length = hanzi_key_length(array->numbers + at, room);
        if (!length)
            length = column.length < room ? column.length : room;
        struct gg_label key = gg_label_from_numbers(array->numbers + at, length, gbk);
        struct gg_span span = span_of_numbers(array, at, at + length);
        gg_array_add_label(array, (struct gg_placed_label){key, span, at, array->line, false});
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
static bool most_have_margins(const struct gg_array *array, size_t length, struct margins margins,
                              int side_px)
{
    size_t agreeing = 0;
    for (size_t i = 0; i < array->record_count; i++) {
        const int64_t *numbers = array->numbers + array->records[i].start;
        agreeing += record_length(&array->records[i]) == length &&
                    are_fields(numbers, margins.lead, side_px) &&
                    are_fields(numbers + length - margins.tail, margins.tail, side_px);
    }
    return 3 * agreeing >= 2 * array->record_count;
}

/* {0x7535, ...}: one wide number and then bytes, in a struct. Such a glyph may have any size. */
static bool has_wide_keys(const struct gg_array *array)
{
    for (size_t i = 0; i < array->record_count && !array->type_bits; i++)
        if (record_length(&array->records[i]) > 4 &&
            !gg_number_fits(array->numbers[array->records[i].start], 8))
            return true;
    return false;
}

/* Our own comment gives the size of a glyph, and among words any number could pass for a key. */
static bool may_hide_fields(const struct gg_array *array)
{
    size_t wide_numbers = 0;
    for (size_t i = 0; i < array->count; i++)
        wide_numbers += !gg_number_fits(array->numbers[i], 8);
    bool holds_words = array->type_bits > 8 || array->least_bits || array->spelled_bits > 8 ||
                       wide_numbers > array->record_count;
    return !array->stated.given && !holds_words;
}

static struct margins find_margins(const struct gg_array *array, size_t length)
{
    if (!may_hide_fields(array))
        return (struct margins){0};
    for (size_t i = 0; i < GG_COUNT(usual_glyphs); i++)
        if (length == usual_glyphs[i].bytes)
            return (struct margins){0};
    for (size_t i = GG_COUNT(usual_glyphs); i-- > 0;) {
        size_t extra = length - usual_glyphs[i].bytes;
        for (size_t tail = 0; extra <= MAX_FIELDS && tail <= extra; tail++) {
            struct margins margins = {extra - tail, tail};
            if (most_have_margins(array, length, margins, usual_glyphs[i].side_px))
                return margins;
        }
    }
    return (struct margins){.lead = has_wide_keys(array)};
}

/* Gives each record its dots. Returns whether any has fields. */
static bool find_dots(struct gg_array *array)
{
    size_t length = record_length(array->records);
    struct margins usual = find_margins(array, length);
    bool any_fields = false;
    for (size_t i = 0; i < array->record_count; i++) {
        struct gg_record *record = &array->records[i];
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
static bool are_end_marks(const struct gg_array *array, size_t start, size_t end)
{
    for (size_t i = start; i < end; i++)
        if (array->numbers[i] != 0 && array->numbers[i] != UINT8_MAX)
            return false;
    return true;
}

/* Without braces, the one or two numbers that end a table look like a part of its last record. */
static void split_off_end_marks(struct gg_array *array)
{
    struct gg_record *last = &array->records[array->record_count - 1];
    size_t end = last->start + record_length(array->records);
    if (end == last->start || end >= last->end || last->end > end + 2 ||
        !are_end_marks(array, end, last->end) || last->span.end != array->spans[last->end - 1].end)
        return;
    struct gg_record marks = {end, last->end, .span = span_of_numbers(array, end, last->end)};
    last->end = end;
    last->span.end = array->spans[end - 1].end;
    gg_array_add_record(array, marks);
}

/* Each key starts a record, or ends one if the array both starts with dots and ends with a key. */
static void make_records_from_keys(struct gg_array *array, const struct gg_placed_label *first,
                                   const struct gg_placed_label *last)
{
    bool keys_trail = first->at > MAX_FIELDS && last->at == array->count;
    struct gg_record *braced = array->records;
    size_t braced_count = array->record_count, next_braced = 0, start = 0;
    array->records = NULL;
    array->record_count = 0;
    for (const struct gg_placed_label *key = first, *next; key <= last; key = next) {
        for (next = key + 1; next <= last && !is_key(next);)
            next++;
        size_t end = keys_trail ? key->at : next <= last ? next->at : array->count;
        struct gg_record record = {keys_trail ? start : key->at, end, .span = key->span};
        if (record.start < end && !keys_trail)
            record.span.end = array->spans[end - 1].end;
        for (; next_braced < braced_count && braced[next_braced].end <= end; next_braced++) {
            record.span.end = later(record.span.end, braced[next_braced].span.end);
            record.target = braced[next_braced].target;
        }
        if (record.start < end && keys_trail && !record.target)
            record.span.start = array->spans[start].start;
        gg_array_add_record(array, record);
        start = end;
    }
    free(braced);
    split_off_end_marks(array);
}

/* 0xB5, 0xE7, dots, 0xD7, 0xD3, dots: tries each usual glyph with a key before it. One or two
 * numbers may be left over, which end the table. */
static void make_records_by_period(struct gg_array *array)
{
    for (size_t i = 0; i < 3 * GG_COUNT(usual_glyphs); i++) {
        size_t key_length = 2 + i % 3, length = usual_glyphs[i / 3].bytes + key_length;
        size_t count = array->count / length, keyed = 0;
        for (size_t n = 0; n < count; n++)
            keyed += hanzi_key_length(array->numbers + n * length, key_length) == key_length;
        bool is_plain = array->count % usual_glyphs[i / 3].bytes == 0;
        if (array->count % length > 2 || keyed <= is_plain || 3 * keyed < 2 * count)
            continue;
        for (size_t start = 0; start < array->count; start += length) {
            size_t end = start + length < array->count ? start + length : array->count;
            struct gg_span span = span_of_numbers(array, start, end);
            size_t dots = end - start == length ? start + key_length : end;
            gg_array_add_record(array, (struct gg_record){start, end, dots, end, .span = span});
        }
        return;
    }
}

static bool is_within(struct gg_span inner, struct gg_span outer)
{
    return inner.start >= outer.start && inner.end <= outer.end;
}

static void make_records(struct gg_array *array)
{
    const struct gg_placed_label *first = NULL, *last = NULL;
    for (size_t i = 0; i < array->label_count; i++) {
        if (is_key(&array->labels[i])) {
            first = first ? first : &array->labels[i];
            last = &array->labels[i];
        }
    }
    bool has_braced_key = false;
    for (size_t i = 0; first && i < array->record_count; i++)
        has_braced_key |= is_within(first->span, array->records[i].span);
    if (first && !has_braced_key)
        make_records_from_keys(array, first, last);
    else if (!first && !array->record_count && array->language != GG_LANGUAGE_NONE &&
             may_hide_fields(array))
        make_records_by_period(array);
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
static bool is_keyless_terminator(const struct gg_array *array, const struct gg_record *record)
{
    bool is_last = record == array->records + array->record_count - 1;
    return is_last && record != array->records && are_end_marks(array, record->start, record->end);
}

/* Moves each key, and any comment among the fields before the dots, to the start of its record. */
static void move_labels_to_front(struct gg_array *array)
{
    qsort(array->labels, array->label_count, sizeof *array->labels, by_place_in_text);
    bool keyed = gg_array_has_keys(array);
    for (size_t i = 0, n = 0; i < array->record_count; i++) {
        const struct gg_record *record = &array->records[i];
        bool has_key = false;
        for (; n < array->label_count && array->labels[n].span.start < record->span.end; n++) {
            struct gg_placed_label *placed = &array->labels[n];
            if (placed->span.start < record->span.start)
                continue;
            has_key |= is_key(placed);
            if (is_key(placed) || placed->at <= record->dots_start) {
                placed->at = record->start;
                placed->trails = false;
            }
        }
        if (keyed && !has_key && is_keyless_terminator(array, record)) {
            struct gg_label label = {GG_LABEL_TERMINATOR, .code = GG_NO_CODE};
            gg_array_add_label(array, (struct gg_placed_label){label, record->span, record->start,
                                                               array->line, false});
        }
    }
}

static void remove_fields(struct gg_array *array)
{
    size_t *kept_before = gg_alloc(array->count + 1, sizeof *kept_before), kept = 0;
    const struct gg_record *record = array->records, *end = record + array->record_count;
    for (size_t i = 0; i < array->count; i++) {
        while (record < end && record->end <= i)
            record++;
        bool in_record = record < end && i >= record->start;
        if (!in_record || (i >= record->dots_start && i < record->dots_end)) {
            array->numbers[kept] = array->numbers[i];
            array->spans[kept++] = array->spans[i];
        }
        kept_before[i + 1] = kept;
    }
    array->count = kept;
    for (size_t i = 0; i < array->label_count; i++)
        array->labels[i].at = kept_before[array->labels[i].at];
    size_t rows = 0;
    for (size_t i = 0; i < array->row_count; i++)
        if (kept_before[array->row_ends[i]] > gg_array_row_start(array, rows))
            array->row_ends[rows++] = kept_before[array->row_ends[i]];
    array->row_count = rows;
    for (struct gg_record *each = array->records; each < end; each++) {
        each->start = each->dots_start = kept_before[each->start];
        each->end = each->dots_end = kept_before[each->end];
    }
    free(kept_before);
}

void gg_array_take_out_fields(struct gg_array *array, struct gg_codec *gbk)
{
    array->written_numbers = array->count;
    array->braced_records = array->record_count;
    make_records(array);
    if (!array->record_count)
        return;
    bool has_fields = find_dots(array);
    if (has_fields && !gg_array_has_keys(array))
        add_number_keys(array, gbk);
    if (array->label_count && (has_fields || gg_array_has_keys(array)))
        move_labels_to_front(array);
    if (has_fields)
        remove_fields(array);
    if (gg_array_has_keys(array))
        qsort(array->labels, array->label_count, sizeof *array->labels, by_place_in_numbers);
}
