#include "decode/cut.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/number.h"
#include "text/unicode.h"

static void add_slice(struct gg_slices *slices, struct gg_slice slice)
{
    slices->items = gg_grow(slices->items, slices->count, sizeof slice);
    slices->items[slices->count++] = slice;
}

static size_t row_length(const struct gg_array *array, size_t row)
{
    return array->row_ends[row] - (row ? array->row_ends[row - 1] : 0);
}

static size_t count_marks(const struct gg_array *array, enum gg_label_kind least)
{
    size_t count = 0;
    for (size_t i = 0; i < array->mark_count; i++)
        count += array->marks[i].label.kind >= least;
    return count;
}

/* ---- Tidying the array ---- */

/* C fills a short row with zeros, as in `{0}` for a space. But where glyphs take several rows,
 * drivers read only what is written, so the rows must be glyphs, and mostly full. */
static void fill_short_rows(struct gg_array *array)
{
    size_t length = array->declared_row, full = 0, labels = count_marks(array, GG_LABEL_COMMENT);
    for (size_t row = 0; row < array->row_count; row++) {
        if (row_length(array, row) > length)
            return;
        full += row_length(array, row) == length;
    }
    if (full == array->row_count || 2 * full < array->row_count ||
        (labels && labels < array->row_count) ||
        array->row_ends[array->row_count - 1] != array->count)
        return;
    int64_t *numbers = gg_alloc(array->row_count * length, sizeof *numbers);
    for (size_t row = 0, start = 0, mark = 0; row < array->row_count; row++) {
        size_t end = array->row_ends[row];
        memcpy(numbers + row * length, array->numbers + start, (end - start) * sizeof *numbers);
        for (; mark < array->mark_count && array->marks[mark].at <= end; mark++) {
            size_t *at = &array->marks[mark].at;
            *at = row * length + (*at == end ? length : *at - start);
        }
        array->row_ends[row] = (row + 1) * length;
        start = end;
    }
    free(array->numbers);
    array->numbers = numbers;
    array->count = array->row_count * length;
}

/* The entry with the empty key is no glyph; drivers stop at it. */
static void drop_closer(struct gg_array *array)
{
    size_t i = array->mark_count;
    while (i && array->marks[i - 1].label.kind < GG_LABEL_KEY)
        i--;
    if (i && array->marks[i - 1].label.kind == GG_LABEL_CLOSER) {
        array->count = array->marks[i - 1].at;
        array->mark_count = i - 1;
    }
}

/* A label on a line of its own comes before its glyph, unless all such come after theirs. */
static void settle_sides(struct gg_array *array)
{
    const struct gg_mark *first = NULL, *last = NULL;
    for (size_t i = 0; i < array->mark_count; i++) {
        if (array->marks[i].label.kind >= GG_LABEL_COMMENT) {
            first = first ? first : &array->marks[i];
            last = &array->marks[i];
        }
    }
    bool after = first && first->at && !first->trails && last->at == array->count;
    for (size_t i = 0; after && i < array->mark_count; i++)
        array->marks[i].trails |= array->marks[i].label.kind == GG_LABEL_COMMENT;
}

/* An editor that cannot show a character may save it as "?", which a table has only once. */
static void forget_question_marks(struct gg_array *array)
{
    size_t asked = 0;
    for (size_t i = 0; i < array->mark_count; i++)
        asked += array->marks[i].label.code == '?';
    if (asked < 2 || 2 * asked <= count_marks(array, GG_LABEL_COMMENT))
        return;
    for (size_t i = 0; i < array->mark_count; i++) {
        struct gg_label *label = &array->marks[i].label;
        if (label->code == '?' && label->kind != GG_LABEL_OURS)
            *label = (struct gg_label){label->kind, GG_NO_CODE, .garbled = true};
    }
}

static bool store_numbers(struct gg_packed *packed, const struct gg_array *array, size_t word_bytes,
                          const char *file, struct gg_error *error)
{
    char *bytes = gg_buffer_extend(&packed->owned, array->count * word_bytes);
    for (size_t i = 0; i < array->count; i++) {
        uint32_t word = (uint32_t)array->numbers[i];
        if (!gg_number_fits(array->numbers[i], 8 * (int)word_bytes))
            return gg_fail(error,
                           "%s:%d: number %zu of this table, 0x%X, does not fit %zu bits; mend it",
                           file, array->line, i + 1, word, 8 * word_bytes);
        for (size_t n = word_bytes; n-- > 0;)
            *bytes++ = (char)(word >> 8 * n);
    }
    packed->bytes = (const uint8_t *)packed->owned.data;
    packed->size = packed->owned.size;
    return true;
}

/* ---- Labels ---- */

static size_t common_divisor(size_t a, size_t b)
{
    while (b) {
        size_t rest = a % b;
        a = b;
        b = rest;
    }
    return a;
}

/* The numbers from one label's edge to the next. */
struct span {
    size_t start, end;
    const struct gg_mark *mark; /* NULL if it has no label */
};

/* A key beats a comment, unless it is garbled or only stands in for the character. Of comments, the
 * nearest wins: the others are left from entries that were commented out. */
static const struct gg_mark *better(const struct gg_mark *held, const struct gg_mark *next)
{
    if (!held || held->label.code == GG_NO_CODE)
        return held && next->label.code == GG_NO_CODE && !next->label.garbled ? held : next;
    if (held->label.kind == GG_LABEL_KEY)
        return next->label.code == gg_code_twin(held->label.code) ? next : held;
    return next->label.code == GG_NO_CODE ? held : next;
}

/* Steps through the spans. Where there are keys, they alone make edges. */
static bool next_span(const struct gg_array *array, bool keyed, size_t *next_mark,
                      struct span *span)
{
    *span = (struct span){span->end, array->count, NULL};
    for (; *next_mark < array->mark_count; ++*next_mark) {
        const struct gg_mark *mark = &array->marks[*next_mark];
        bool inside = mark->at > span->start, edge = !keyed || mark->label.kind >= GG_LABEL_KEY;
        if (mark->label.kind < GG_LABEL_COMMENT || (mark->trails && !inside))
            continue;
        if (inside && edge)
            span->end = mark->at;
        if (!inside || mark->trails)
            span->mark = better(span->mark, mark);
        if (inside && edge)
            break;
    }
    return span->start < array->count;
}

/* What the spans come to. */
struct census {
    size_t usual, votes;          /* the length that most have, if any does */
    size_t longest, ascii, other; /* the last two: the one length of each kind, or SIZE_MAX */
    bool sized;                   /* labels give cells */
};

static void count_span(struct census *census, const struct gg_slice *slice)
{
    census->usual = census->votes ? census->usual : slice->size;
    census->votes = census->usual == slice->size ? census->votes + 1 : census->votes - 1;
    census->longest = slice->size > census->longest ? slice->size : census->longest;
    size_t *kind = slice->code < 0x80 ? &census->ascii : &census->other;
    *kind = !*kind || *kind == slice->size ? slice->size : SIZE_MAX;
    census->sized |= slice->width > 0;
}

/* Fills `mixed` with the spans, and `labels` with theirs. */
static struct census gather_spans(struct gg_packed *packed, const struct gg_array *array,
                                  size_t word_bytes)
{
    struct census census = {0};
    struct span span = {0};
    bool keyed = count_marks(array, GG_LABEL_KEY) > 0;
    for (size_t next = 0, last_trail = 0; next_span(array, keyed, &next, &span);) {
        struct gg_label label =
            span.mark ? span.mark->label : (struct gg_label){.code = GG_NO_CODE};
        struct gg_slice slice = {span.start * word_bytes, (span.end - span.start) * word_bytes,
                                 label.code, label.width, label.height};
        add_slice(&packed->mixed, slice);
        count_span(&census, &slice);
        if (!span.mark)
            continue;
        /* A trailing label may stand after any row of its glyph, but the same row in each. */
        bool trails = span.mark->trails && !keyed;
        size_t step = !trails ? slice.start : last_trail ? span.end * word_bytes - last_trail : 0;
        last_trail = trails ? span.end * word_bytes : last_trail;
        packed->label_step = common_divisor(packed->label_step, step);
        slice.start += trails ? slice.size - 1 : 0;
        add_slice(&packed->labels, slice);
        packed->garbled += label.garbled;
        packed->ours |= label.kind == GG_LABEL_OURS;
    }
    return census;
}

static bool refuse_odd_glyph(const struct gg_packed *packed, const struct gg_array *array,
                             size_t word_bytes, const char *file, struct gg_error *error)
{
    const struct gg_slice *odd = packed->mixed.items;
    while (odd < packed->mixed.items + packed->mixed.count - 1 &&
           odd->size % packed->glyph_bytes == 0)
        odd++;
    int line = array->line;
    for (size_t i = 0; i < array->mark_count; i++) {
        const struct gg_mark *mark = &array->marks[i];
        if (mark->at * word_bytes <= odd->start + (mark->trails ? odd->size : 0))
            line = mark->line;
    }
    return gg_fail(error,
                   "%s:%d: the glyph here has %zu bytes, but most have %zu; mend it, or move it to "
                   "an array of its own",
                   file, line, odd->size, packed->glyph_bytes);
}

/* Whether there is a label to each run of so many rows, wherever in the run it stands. */
static bool has_label_for_each(const struct gg_packed *packed)
{
    size_t count = packed->labels.count, bytes = count ? packed->size / count : 0;
    bool each = count > 1 && packed->row_bytes && count * bytes == packed->size &&
                bytes % packed->row_bytes == 0;
    for (size_t i = 0; each && i < count; i++)
        each = packed->labels.items[i].start / bytes == i;
    return each;
}

static bool read_labels(struct gg_packed *packed, const struct gg_array *array, size_t word_bytes,
                        const char *file, struct gg_error *error)
{
    struct census census = gather_spans(packed, array, word_bytes);
    size_t spans = packed->mixed.count, usual = 0;
    packed->all_ascii = !census.other;
    bool halves = census.ascii && census.other != SIZE_MAX && census.ascii < census.other &&
                  3 * census.ascii >= census.other && packed->labels.count == spans;
    if (halves || census.sized) {
        packed->glyph_bytes = census.longest;
        return true;
    }
    if (has_label_for_each(packed) && !count_marks(array, GG_LABEL_KEY)) {
        packed->glyph_bytes = packed->size / packed->labels.count;
        packed->mixed.count = 0;
        return true;
    }
    for (size_t i = 0; i < spans; i++)
        usual += packed->mixed.items[i].size == census.usual;
    bool exact = packed->ours || count_marks(array, GG_LABEL_KEY);
    if (usual == spans ? spans > 1 || exact : usual > 1 && 2 * usual > spans)
        packed->glyph_bytes = census.usual;
    size_t bytes = packed->glyph_bytes;
    bool ok = !bytes || (packed->size % bytes == 0 && packed->label_step % bytes == 0) ||
              refuse_odd_glyph(packed, array, word_bytes, file, error);
    packed->mixed.count = 0;
    return ok;
}

bool gg_packed_from_array(struct gg_packed *packed, struct gg_array *array, int word_bits,
                          const char *file, struct gg_error *error)
{
    size_t word_bytes = (size_t)word_bits / 8;
    *packed = (struct gg_packed){.word_bits = word_bits > 8 ? word_bits : 0,
                                 .bare = !*array->name,
                                 .declared_bytes = array->declared_row * word_bytes,
                                 .hint_width = array->hint_width,
                                 .hint_height = array->hint_height};
    fill_short_rows(array);
    drop_closer(array);
    settle_sides(array);
    forget_question_marks(array);
    for (size_t i = 0; i < array->mark_count; i++) {
        const struct gg_mark *mark = &array->marks[i];
        if (mark->label.kind == GG_LABEL_HINT && mark->at >= mark->trails)
            add_slice(&packed->hints, (struct gg_slice){(mark->at - mark->trails) * word_bytes,
                                                        .code = mark->label.code});
    }
    for (size_t row = 0; array->row_count > 1 && row < array->row_count; row++)
        packed->row_bytes = common_divisor(packed->row_bytes, row_length(array, row) * word_bytes);
    if (!array->count)
        return gg_fail(error, "%s:%d: this table holds no glyphs", file, array->line);
    return store_numbers(packed, array, word_bytes, file, error) &&
           read_labels(packed, array, word_bytes, file, error);
}

void gg_packed_free(struct gg_packed *packed)
{
    free(packed->labels.items);
    free(packed->hints.items);
    free(packed->mixed.items);
    gg_buffer_free(&packed->owned);
}

/* ---- Cuts ---- */

bool gg_cut_make(struct gg_cut *cut, const struct gg_packed *packed, size_t glyph_bytes)
{
    *cut = (struct gg_cut){packed, glyph_bytes,
                           packed->mixed.count ? packed->mixed.count : packed->size / glyph_bytes};
    if (packed->glyph_bytes)
        return glyph_bytes == packed->glyph_bytes;
    return packed->size % glyph_bytes == 0 && packed->label_step % glyph_bytes == 0;
}

/* The code of the first label that lies within the slice. */
static uint32_t code_within(const struct gg_slices *labels, const struct gg_slice *slice)
{
    size_t low = 0, high = labels->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (labels->items[middle].start < slice->start)
            low = middle + 1;
        else
            high = middle;
    }
    bool within = low < labels->count && labels->items[low].start < slice->start + slice->size;
    return within ? labels->items[low].code : GG_NO_CODE;
}

struct gg_slice gg_cut_slice(const struct gg_cut *cut, size_t index)
{
    if (cut->packed->mixed.count)
        return cut->packed->mixed.items[index];
    struct gg_slice slice = {index * cut->glyph_bytes, .size = cut->glyph_bytes};
    slice.code = code_within(&cut->packed->labels, &slice);
    return slice;
}

uint32_t gg_cut_hint(const struct gg_cut *cut, size_t index)
{
    struct gg_slice slice = gg_cut_slice(cut, index);
    return code_within(&cut->packed->hints, &slice);
}

bool gg_slice_cell(const struct gg_slice *slice, const struct gg_reading *reading, int *width,
                   int *height)
{
    *width = slice->width ? slice->width : reading->width;
    *height = slice->width ? slice->height : reading->height;
    if (!slice->width && slice->code < 0x80 &&
        gg_layout_size(&reading->layout, *width, *height) != slice->size) {
        int *side = reading->turn.quarters % 2 ? height : width;
        *side = gg_max(*side / 2, 1);
    }
    return gg_layout_size(&reading->layout, *width, *height) == slice->size;
}
