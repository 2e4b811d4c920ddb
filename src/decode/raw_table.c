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

static bool store_numbers(struct gg_raw_table *table, const struct gg_body *body, size_t word_bytes,
                          struct gg_place place, struct gg_error *error)
{
    char *bytes = gg_buffer_extend(&table->owned, body->count * word_bytes);
    for (size_t i = 0; i < body->count; i++) {
        uint32_t word = (uint32_t)body->numbers[i];
        if (!gg_number_fits(body->numbers[i], 8 * (int)word_bytes))
            return gg_fail_at(error, place,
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
static bool next_span(const struct gg_body *body, bool keyed, size_t *next_label, struct span *span)
{
    *span = (struct span){span->end, body->count, NULL};
    for (; *next_label < body->label_count; ++*next_label) {
        const struct gg_placed_label *placed = &body->labels[*next_label];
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
    return span->start < body->count;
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
static struct span_sizes gather_spans(struct gg_raw_table *table, const struct gg_body *body,
                                      size_t word_bytes)
{
    struct span_sizes sizes = {0};
    struct span span = {0};
    bool keyed = gg_body_has_keys(body);
    size_t next_label = 0, last_trailing_end = 0;
    while (next_span(body, keyed, &next_label, &span)) {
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

static bool refuse_odd_glyph(const struct gg_raw_table *table, const struct gg_body *body,
                             size_t word_bytes, struct gg_place place, struct gg_error *error)
{
    const struct gg_slice *odd = table->mixed.items;
    while (odd < table->mixed.items + table->mixed.count - 1 && odd->size % table->glyph_bytes == 0)
        odd++;

    for (size_t i = 0; i < body->label_count; i++) {
        const struct gg_placed_label *placed = &body->labels[i];
        if (placed->at * word_bytes <= odd->start + (placed->trails ? odd->size : 0))
            place.line = placed->line;
    }
    return gg_fail_at(error, place,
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

static bool read_labels(struct gg_raw_table *table, const struct gg_body *body, size_t word_bytes,
                        const struct gg_spec *pick, struct gg_place place, struct gg_error *error)
{
    struct span_sizes sizes = gather_spans(table, body, word_bytes);
    bool keyed = gg_body_has_keys(body);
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
            return refuse_odd_glyph(table, body, word_bytes, place, error);
    }
    table->mixed.count = 0; /* all glyphs have one size */
    return true;
}

static void gather_hints(struct gg_raw_table *table, const struct gg_body *body, size_t word_bytes)
{
    for (size_t i = 0; i < body->label_count; i++) {
        const struct gg_placed_label *placed = &body->labels[i];
        if (placed->label.kind != GG_LABEL_HINT || (placed->trails && placed->at == 0))
            continue;
        size_t number = placed->trails ? placed->at - 1 : placed->at; /* one of its glyph's */
        add_slice(&table->hints,
                  (struct gg_slice){number * word_bytes, .code = placed->label.code});
    }
}

/* Numbers of a plain int, or of no type, may be any width that holds them. */
static int choose_word_bits(const struct gg_array *array, const struct gg_body *body,
                            const struct gg_spec *given)
{
    int own_bits = gg_array_word_bits(array, body);
    bool any_width = !array->type_bits && !array->spelled_bits;
    if (gg_spec_has(given, GG_SPEC_WORD)) {
        /* The user may also know that only the low part of each number is in use. */
        int given_bits = given->reading.layout.word_bits;
        return any_width || given_bits < own_bits ? given_bits : own_bits;
    }
    if (any_width && gg_spec_has(&array->stated.spec, GG_SPEC_WORD))
        return array->stated.spec.reading.layout.word_bits;
    return own_bits;
}

bool gg_raw_table_from_array(struct gg_raw_table *table, const struct gg_array *array,
                             const struct gg_body *body, const struct gg_spec *given,
                             bool skips_odd_entries, const char *file, struct gg_error *error)
{
    int word_bits = choose_word_bits(array, body, given);
    size_t word_bytes = (size_t)word_bits / 8;
    struct gg_place place = {file, array->line};
    *table = (struct gg_raw_table){.word_bits = word_bits > 8 ? word_bits : 0,
                                   .nameless = !*array->name,
                                   .declared_bytes = array->declared_row * word_bytes,
                                   .hint_width = array->hint_width,
                                   .hint_height = array->hint_height};
    gather_hints(table, body, word_bytes);
    for (size_t row = 0; body->row_count > 1 && row < body->row_count; row++)
        table->row_bytes =
            common_divisor(table->row_bytes, gg_body_row_length(body, row) * word_bytes);
    if (!body->count)
        return gg_fail_at(error, place, "this table holds no glyphs");
    return store_numbers(table, body, word_bytes, place, error) &&
           read_labels(table, body, word_bytes, skips_odd_entries ? given : NULL, place, error);
}

void gg_raw_table_free(struct gg_raw_table *table)
{
    free(table->labels.items);
    free(table->hints.items);
    free(table->mixed.items);
    gg_buffer_free(&table->owned);
}
