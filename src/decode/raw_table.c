#include "decode/raw_table.h"

#include <string.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "source/number.h"
#include "text/unicode.h"

static void add_slice(struct gg_slices *slices, struct gg_slice slice)
{
    slices->items = gg_grow(slices->items, slices->count, sizeof slice);
    slices->items[slices->count++] = slice;
}

static size_t row_length(const struct gg_array *array, size_t row)
{
    return array->row_ends[row] - gg_array_row_start(array, row);
}

static size_t count_labels(const struct gg_array *array, enum gg_label_kind least)
{
    size_t count = 0;
    for (size_t i = 0; i < array->label_count; i++)
        count += array->labels[i].label.kind >= least;
    return count;
}

/* ---- Tidying the array ---- */

/* C fills a short row with zeros, as in `{0}` for a space. But where a glyph takes several rows,
 * drivers read only what is written. So rows are filled only if they are glyphs, and mostly full.
 */
static bool has_rows_to_fill(const struct gg_array *array)
{
    size_t full_rows = 0, zero_rows = 0;
    for (size_t row = 0; row < array->row_count; row++) {
        if (row_length(array, row) > array->declared_row)
            return false;
        zero_rows +=
            row_length(array, row) == 1 && array->numbers[gg_array_row_start(array, row)] == 0;
        full_rows += row_length(array, row) == array->declared_row;
    }
    if (full_rows == array->row_count || 2 * full_rows < array->row_count)
        return false;
    size_t labels = count_labels(array, GG_LABEL_COMMENT);
    if (labels && labels < array->row_count && full_rows + zero_rows < array->row_count)
        return false;                                             /* a glyph takes several rows */
    return array->row_ends[array->row_count - 1] == array->count; /* no number is outside a row */
}

static void fill_short_rows(struct gg_array *array)
{
    size_t length = array->declared_row;
    int64_t *numbers = gg_alloc(array->row_count * length, sizeof *numbers);
    struct gg_span *spans = gg_alloc(array->row_count * length, sizeof *spans);
    for (size_t row = 0, start = 0, i = 0; row < array->row_count; row++) {
        size_t end = array->row_ends[row];
        memcpy(numbers + row * length, array->numbers + start, (end - start) * sizeof *numbers);
        memcpy(spans + row * length, array->spans + start, (end - start) * sizeof *spans);
        if (array->record_count == array->row_count)
            array->records[row] = (struct gg_record){row * length, (row + 1) * length,
                                                     .span = array->records[row].span};
        for (; i < array->label_count && array->labels[i].at <= end; i++) {
            size_t *at = &array->labels[i].at;
            *at = row * length + (*at == end ? length : *at - start);
        }
        array->row_ends[row] = (row + 1) * length;
        start = end;
    }
    free(array->numbers);
    free(array->spans);
    array->numbers = numbers;
    array->spans = spans;
    array->count = array->row_count * length;
}

/* The entry with the empty key is no glyph; drivers stop at it. */
static void drop_terminator(struct gg_array *array)
{
    size_t i = array->label_count;
    while (i && array->labels[i - 1].label.kind < GG_LABEL_KEY)
        i--;
    if (i && array->labels[i - 1].label.kind == GG_LABEL_TERMINATOR) {
        array->count = array->labels[i - 1].at;
        array->label_count = i - 1;
    }
}

/* A label on a line of its own comes before its glyph, unless all such come after theirs. */
static void find_trailing_comments(struct gg_array *array)
{
    const struct gg_placed_label *first = NULL, *last = NULL;
    for (size_t i = 0; i < array->label_count; i++) {
        if (array->labels[i].label.kind >= GG_LABEL_COMMENT) {
            first = first ? first : &array->labels[i];
            last = &array->labels[i];
        }
    }
    if (!first || first->trails || first->at == 0 || last->at != array->count)
        return;
    for (size_t i = 0; i < array->label_count; i++)
        if (array->labels[i].label.kind == GG_LABEL_COMMENT)
            array->labels[i].trails = true;
}

/* A blank slot among hanzi is often a half-width space, pasted twice with its running number. */
static void join_pasted_halves(struct gg_array *array)
{
    for (size_t i = 1; i < array->label_count; i++) {
        struct gg_placed_label *first = &array->labels[i - 1], *second = first + 1;
        bool is_same = first->label.kind == GG_LABEL_COMMENT && first->label.code == ' ' &&
                       second->label.code == ' ' && first->label.number == second->label.number;
        if (is_same && first->trails && second->trails && first->label.number)
            first->label.kind = GG_LABEL_NONE;
    }
}

/* An editor that cannot show a character may save it as "?", which a table has only once. */
static void forget_question_marks(struct gg_array *array)
{
    size_t question_marks = 0;
    for (size_t i = 0; i < array->label_count; i++)
        question_marks += array->labels[i].label.code == '?';
    if (question_marks < 2 || 2 * question_marks <= count_labels(array, GG_LABEL_COMMENT))
        return;
    for (size_t i = 0; i < array->label_count; i++) {
        struct gg_label *label = &array->labels[i].label;
        if (label->code == '?' && label->kind != GG_LABEL_OURS)
            *label = (struct gg_label){label->kind, GG_NO_CODE, .garbled = true};
    }
}

static bool store_numbers(struct gg_raw_table *table, const struct gg_array *array,
                          size_t word_bytes, const char *file, struct gg_error *error)
{
    char *bytes = gg_buffer_extend(&table->owned, array->count * word_bytes);
    for (size_t i = 0; i < array->count; i++) {
        uint32_t word = (uint32_t)array->numbers[i];
        if (!gg_number_fits(array->numbers[i], 8 * (int)word_bytes))
            return gg_fail_at(error, (struct gg_place){file, array->line},
                              "number %zu of this table, 0x%X, does not fit %zu bits; mend it",
                              i + 1, word, 8 * word_bytes);
        for (size_t n = word_bytes; n-- > 0;)
            *bytes++ = (char)(word >> 8 * n);
    }
    table->bytes = (const uint8_t *)table->owned.data;
    table->size = table->owned.size;
    return true;
}

/* ---- Labels ---- */

/* Euclid's algorithm. A 0 leaves the other number as it is. */
static size_t common_divisor(size_t a, size_t b)
{
    while (b) {
        size_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* Labels divide the numbers into spans. A span is a glyph, unless labels are missing. */
struct span {
    size_t start, end;
    const struct gg_placed_label *placed; /* NULL if it has no label */
};

/* Of two labels for one glyph. `held` is the earlier, or NULL. */
static const struct gg_placed_label *better_label(const struct gg_placed_label *held,
                                                  const struct gg_placed_label *next)
{
    if (!held)
        return next;
    bool next_has_code = next->label.code != GG_NO_CODE;
    if (held->label.code == GG_NO_CODE)
        return next_has_code || next->label.garbled ? next : held;
    /* A key beats a comment, unless it only stands in for the comment's character. */
    if (held->label.kind == GG_LABEL_KEY)
        return next->label.code == gg_code_twin(held->label.code) ? next : held;
    /* Of comments the later wins: the others are left from entries that were commented out. */
    return next_has_code ? next : held;
}

/* Moves `span` on to the next one; false after the last. Where there are keys, only they end one.
 */
static bool next_span(const struct gg_array *array, bool keyed, size_t *next_label,
                      struct span *span)
{
    *span = (struct span){span->end, array->count, NULL};
    for (; *next_label < array->label_count; ++*next_label) {
        const struct gg_placed_label *placed = &array->labels[*next_label];
        if (placed->label.kind < GG_LABEL_COMMENT)
            continue;
        /* It is this span's if it leads from the start, or trails some of the span's numbers. */
        bool at_start = placed->at <= span->start;
        if (at_start ? !placed->trails : placed->trails)
            span->placed = better_label(span->placed, placed);
        bool can_end_span = !keyed || placed->label.kind >= GG_LABEL_KEY;
        if (!at_start && can_end_span) {
            span->end = placed->at;
            break;
        }
    }
    return span->start < array->count;
}

#define SIZES_DIFFER SIZE_MAX

/* In bytes. */
struct span_sizes {
    size_t majority, votes; /* Boyer and Moore's vote: the size that most have, if there is one */
    size_t longest;
    size_t ascii, other; /* the size of all spans of that kind, SIZES_DIFFER, or 0 for none */
    bool labels_give_cells;
};

static void count_span(struct span_sizes *sizes, const struct gg_slice *slice)
{
    if (sizes->votes == 0)
        sizes->majority = slice->size;
    if (slice->size == sizes->majority)
        sizes->votes++;
    else
        sizes->votes--;
    if (slice->size > sizes->longest)
        sizes->longest = slice->size;
    size_t *of_kind = slice->code < 0x80 ? &sizes->ascii : &sizes->other;
    if (*of_kind == 0)
        *of_kind = slice->size;
    else if (*of_kind != slice->size)
        *of_kind = SIZES_DIFFER;
    sizes->labels_give_cells |= slice->width > 0;
}

/* Fills the table's `mixed` with the spans, and its `labels` with theirs. */
static struct span_sizes gather_spans(struct gg_raw_table *table, const struct gg_array *array,
                                      size_t word_bytes)
{
    struct span_sizes sizes = {0};
    struct span span = {0};
    bool keyed = gg_array_has_keys(array);
    size_t next_label = 0, last_trailing_end = 0;
    while (next_span(array, keyed, &next_label, &span)) {
        struct gg_label label = {.code = GG_NO_CODE};
        if (span.placed)
            label = span.placed->label;
        struct gg_slice slice = {span.start * word_bytes, (span.end - span.start) * word_bytes,
                                 label.code, label.width, label.height};
        add_slice(&table->mixed, slice);
        count_span(&sizes, &slice);
        if (!span.placed)
            continue;
        if (span.placed->trails && !keyed) {
            /* A trailing label may stand after any row of its glyph, but the same row in each. So
             * only the distance between two of them is a number of whole glyphs. */
            size_t end = slice.start + slice.size;
            if (last_trailing_end)
                table->label_step = common_divisor(table->label_step, end - last_trailing_end);
            last_trailing_end = end;
            slice.start = end - 1;
        } else {
            table->label_step = common_divisor(table->label_step, slice.start);
        }
        add_slice(&table->labels, slice);
        table->garbled_labels += label.garbled;
        table->labels_are_ours |= label.kind == GG_LABEL_OURS;
    }
    return sizes;
}

static bool refuse_odd_glyph(const struct gg_raw_table *table, const struct gg_array *array,
                             size_t word_bytes, const char *file, struct gg_error *error)
{
    const struct gg_slice *odd = table->mixed.items;
    while (odd < table->mixed.items + table->mixed.count - 1 && odd->size % table->glyph_bytes == 0)
        odd++;
    int line = array->line;
    for (size_t i = 0; i < array->label_count; i++) {
        const struct gg_placed_label *placed = &array->labels[i];
        if (placed->at * word_bytes <= odd->start + (placed->trails ? odd->size : 0))
            line = placed->line;
    }
    return gg_fail_at(error, (struct gg_place){file, line},
                      "the glyph here has %zu bytes, but most have %zu; mend it, or move it to "
                      "an array of its own",
                      odd->size, table->glyph_bytes);
}

/* Whether the table falls into equal runs of whole rows, each with one label somewhere in it. */
static bool has_one_label_to_a_run(const struct gg_raw_table *table)
{
    size_t count = table->labels.count;
    if (count < 2 || !table->row_bytes || table->size % count != 0)
        return false;
    size_t run_bytes = table->size / count;
    if (run_bytes % table->row_bytes != 0)
        return false;
    for (size_t i = 0; i < count; i++)
        if (table->labels.items[i].start / run_bytes != i)
            return false;
    return true;
}

/* All glyphs have labels, and those of ASCII are smaller by what half a cell can save. */
static bool has_half_cells(const struct gg_raw_table *table, const struct span_sizes *sizes)
{
    if (table->labels.count != table->mixed.count || !sizes->ascii || sizes->other == SIZES_DIFFER)
        return false;
    return sizes->ascii < sizes->other && 3 * sizes->ascii >= sizes->other;
}

/* The size that most spans have, or 0. */
static size_t usual_span_size(const struct gg_raw_table *table, size_t majority, bool keyed)
{
    size_t spans = table->mixed.count, agreeing = 0;
    for (size_t i = 0; i < spans; i++)
        agreeing += table->mixed.items[i].size == majority;
    /* A lone span may be many glyphs, unless its label is of a kind that each glyph has. */
    if (spans == 1)
        return keyed || table->labels_are_ours ? majority : 0;
    return 2 * agreeing > spans ? majority : 0;
}

static bool fits_cell(const struct gg_spec *spec, size_t bytes)
{
    struct gg_layout layout = spec->reading.layout;
    for (layout.scan = GG_SCAN_ROW; layout.scan <= GG_SCAN_COLUMN; layout.scan++)
        if (gg_layout_size(&layout, spec->reading.width, spec->reading.height) == bytes)
            return true;
    return false;
}

static int by_size(const void *a, const void *b)
{
    return gg_compare(*(const size_t *)a, *(const size_t *)b);
}

/* Among the hanzi, if there are any. */
static size_t commonest_size(const struct gg_raw_table *table, const struct gg_spec *pick)
{
    size_t *sizes = gg_alloc(table->mixed.count, sizeof *sizes), count = 0, best = 0, best_run = 0;
    for (size_t i = 0; i < table->mixed.count; i++) {
        const struct gg_slice *slice = &table->mixed.items[i];
        if ((slice->code >= 0x80 || table->all_ascii) &&
            (!gg_spec_has(pick, GG_SPEC_CELL) || fits_cell(pick, slice->size)))
            sizes[count++] = slice->size;
    }
    qsort(sizes, count, sizeof *sizes, by_size);
    for (size_t i = 0, run = 0; i < count; i++) {
        run = i && sizes[i] == sizes[i - 1] ? run + 1 : 1;
        if (run >= best_run) {
            best = sizes[i];
            best_run = run;
        }
    }
    free(sizes);
    return best;
}

/* False if no entry has such a size. */
static bool keep_one_size(struct gg_raw_table *table, const struct gg_spec *pick)
{
    size_t bytes = commonest_size(table, pick), kept = 0;
    if (!bytes)
        return false;
    for (size_t i = 0; i < table->mixed.count; i++)
        if (table->mixed.items[i].size == bytes)
            table->mixed.items[kept++] = table->mixed.items[i];
    table->mixed.count = kept;
    table->glyph_bytes = bytes;
    return true;
}

static bool read_labels(struct gg_raw_table *table, const struct gg_array *array, size_t word_bytes,
                        const struct gg_spec *pick, const char *file, struct gg_error *error)
{
    struct span_sizes sizes = gather_spans(table, array, word_bytes);
    bool keyed = gg_array_has_keys(array);
    table->all_ascii = !sizes.other;
    if (has_half_cells(table, &sizes) || sizes.labels_give_cells) {
        table->glyph_bytes = sizes.longest;
        return true;
    }
    if (keyed && pick && keep_one_size(table, pick))
        return true;
    if (!keyed && has_one_label_to_a_run(table)) {
        table->glyph_bytes = table->size / table->labels.count;
    } else {
        size_t bytes = usual_span_size(table, sizes.majority, keyed);
        table->glyph_bytes = bytes;
        if (bytes && (table->size % bytes != 0 || table->label_step % bytes != 0))
            return refuse_odd_glyph(table, array, word_bytes, file, error);
    }
    table->mixed.count = 0; /* all glyphs have one size */
    return true;
}

static void gather_hints(struct gg_raw_table *table, const struct gg_array *array,
                         size_t word_bytes)
{
    for (size_t i = 0; i < array->label_count; i++) {
        const struct gg_placed_label *placed = &array->labels[i];
        if (placed->label.kind != GG_LABEL_HINT || (placed->trails && placed->at == 0))
            continue;
        size_t number = placed->trails ? placed->at - 1 : placed->at; /* one of its glyph's */
        add_slice(&table->hints,
                  (struct gg_slice){number * word_bytes, .code = placed->label.code});
    }
}

bool gg_raw_table_from_array(struct gg_raw_table *table, struct gg_array *array, int word_bits,
                             const struct gg_spec *pick, const char *file, struct gg_error *error)
{
    size_t word_bytes = (size_t)word_bits / 8;
    *table = (struct gg_raw_table){.word_bits = word_bits > 8 ? word_bits : 0,
                                   .nameless = !*array->name,
                                   .declared_bytes = array->declared_row * word_bytes,
                                   .hint_width = array->hint_width,
                                   .hint_height = array->hint_height};
    if (has_rows_to_fill(array))
        fill_short_rows(array);
    drop_terminator(array);
    find_trailing_comments(array);
    join_pasted_halves(array);
    forget_question_marks(array);
    gather_hints(table, array, word_bytes);
    for (size_t row = 0; array->row_count > 1 && row < array->row_count; row++)
        table->row_bytes = common_divisor(table->row_bytes, row_length(array, row) * word_bytes);
    if (!array->count)
        return gg_fail_at(error, (struct gg_place){file, array->line},
                          "this table holds no glyphs");
    return store_numbers(table, array, word_bytes, file, error) &&
           read_labels(table, array, word_bytes, pick, file, error);
}

void gg_raw_table_free(struct gg_raw_table *table)
{
    free(table->labels.items);
    free(table->hints.items);
    free(table->mixed.items);
    gg_buffer_free(&table->owned);
}
