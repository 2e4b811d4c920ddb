#include "decode/dots.h"

#include "base/alloc.h"
#include "decode/fields.h"
#include "text/unicode.h"

static size_t count_labels(const struct gg_body *body, enum gg_label_kind least)
{
    size_t count = 0;
    for (size_t i = 0; i < body->label_count; i++)
        count += body->labels[i].label.kind >= least;
    return count;
}

/* C fills a short row with zeros, as in `{0}` for a space. But where a glyph takes several rows,
 * drivers read only what is written. So rows are filled only if they are glyphs, and mostly full.
 */
static bool has_rows_to_fill(const struct gg_body *body, size_t length)
{
    size_t full_rows = 0, zero_rows = 0;
    for (size_t row = 0; row < body->row_count; row++) {
        if (gg_body_row_length(body, row) > length)
            return false;
        zero_rows +=
            gg_body_row_length(body, row) == 1 && body->numbers[gg_body_row_start(body, row)] == 0;
        full_rows += gg_body_row_length(body, row) == length;
    }
    if (full_rows == body->row_count || 2 * full_rows < body->row_count)
        return false;
    size_t labels = count_labels(body, GG_LABEL_COMMENT);
    if (labels && labels < body->row_count && full_rows + zero_rows < body->row_count)
        return false;                                          /* a glyph takes several rows */
    return body->row_ends[body->row_count - 1] == body->count; /* no number is outside a row */
}

static void fill_short_rows(struct gg_body *body, size_t length)
{
    int64_t *numbers = gg_alloc(body->row_count * length, sizeof *numbers);
    struct gg_span *spans = gg_alloc(body->row_count * length, sizeof *spans);
    for (size_t row = 0, start = 0, i = 0; row < body->row_count; row++) {
        size_t end = body->row_ends[row];
        memcpy(numbers + row * length, body->numbers + start, (end - start) * sizeof *numbers);
        memcpy(spans + row * length, body->spans + start, (end - start) * sizeof *spans);
        if (body->record_count == body->row_count)
            body->records[row] = (struct gg_record){row * length, (row + 1) * length,
                                                    .span = body->records[row].span};
        for (; i < body->label_count && body->labels[i].at <= end; i++) {
            size_t *at = &body->labels[i].at;
            *at = row * length + (*at == end ? length : *at - start);
        }
        body->row_ends[row] = (row + 1) * length;
        start = end;
    }
    free(body->numbers);
    free(body->spans);
    body->numbers = numbers;
    body->spans = spans;
    body->count = body->row_count * length;
}

/* The entry with the empty key is no glyph; drivers stop at it. */
static void drop_terminator(struct gg_body *body)
{
    size_t i = body->label_count;
    while (i && body->labels[i - 1].label.kind < GG_LABEL_KEY)
        i--;
    if (i && body->labels[i - 1].label.kind == GG_LABEL_TERMINATOR) {
        body->count = body->labels[i - 1].at;
        body->label_count = i - 1;
    }
}

/* A label on a line of its own comes before its glyph, unless all such come after theirs. */
static void find_trailing_comments(struct gg_body *body)
{
    const struct gg_placed_label *first = NULL, *last = NULL;
    for (size_t i = 0; i < body->label_count; i++) {
        if (body->labels[i].label.kind >= GG_LABEL_COMMENT) {
            first = first ? first : &body->labels[i];
            last = &body->labels[i];
        }
    }
    if (!first || first->trails || first->at == 0 || last->at != body->count)
        return;
    for (size_t i = 0; i < body->label_count; i++)
        if (body->labels[i].label.kind == GG_LABEL_COMMENT)
            body->labels[i].trails = true;
}

/* A blank slot among hanzi is often a half-width space, pasted twice with its running number. */
static void join_pasted_halves(struct gg_body *body)
{
    for (size_t i = 1; i < body->label_count; i++) {
        struct gg_placed_label *first = &body->labels[i - 1], *second = first + 1;
        bool is_same = first->label.kind == GG_LABEL_COMMENT && first->label.code == ' ' &&
                       second->label.code == ' ' && first->label.number == second->label.number;
        if (is_same && first->trails && second->trails && first->label.number)
            first->label.kind = GG_LABEL_NONE;
    }
}

/* An editor that cannot show a character may save it as "?", which a table has only once. */
static void forget_question_marks(struct gg_body *body)
{
    size_t question_marks = 0;
    for (size_t i = 0; i < body->label_count; i++)
        question_marks += body->labels[i].label.code == '?';
    if (question_marks < 2 || 2 * question_marks <= count_labels(body, GG_LABEL_COMMENT))
        return;
    for (size_t i = 0; i < body->label_count; i++) {
        struct gg_label *label = &body->labels[i].label;
        if (label->code == '?' && label->kind != GG_LABEL_OURS)
            *label = (struct gg_label){label->kind, GG_NO_CODE, .garbled = true};
    }
}

/* A --lookup table that has lost its comments still has its keys. */
static void label_from_column(struct gg_body *body, const struct gg_array_list *arrays,
                              const struct gg_array *table)
{
    const struct gg_array *keys = gg_array_list_column(arrays, table, "_keys");
    const struct gg_array *offsets = gg_array_list_column(arrays, table, "_offsets");
    size_t glyph_count = offsets ? offsets->written.count : body->row_count;
    if (body->label_count || !keys || keys->written.count != glyph_count)
        return;
    struct gg_codec *code_page = gg_banner_key_codec(&table->stated);
    for (size_t i = 0, earliest = 0; i < glyph_count; i++) {
        size_t at = offsets ? (size_t)offsets->written.numbers[i] : gg_body_row_start(body, i);
        if (at < earliest || at >= body->count) {
            body->label_count = 0;
            break;
        }
        uint32_t key = (uint32_t)keys->written.numbers[i];
        uint32_t code = code_page && key >= 0x80 ? gg_codec_decode(code_page, key) : key;
        struct gg_label label = {GG_LABEL_KEY,
                                 .code = code && gg_code_is_valid(code) ? code : GG_NO_CODE};
        gg_body_add_label(body, (struct gg_placed_label){label, .at = at, .line = table->line});
        earliest = at + 1;
    }
    gg_codec_free(code_page);
}

struct gg_body gg_dots_of(const struct gg_array_list *arrays, const struct gg_array *array)
{
    struct gg_body body = gg_body_copy(&array->written);
    gg_fields_take_out(&body, array, arrays->gbk);
    gg_body_settle_keys(&body);
    label_from_column(&body, arrays, array);
    if (has_rows_to_fill(&body, array->declared_row))
        fill_short_rows(&body, array->declared_row);
    drop_terminator(&body);
    find_trailing_comments(&body);
    join_pasted_halves(&body);
    forget_question_marks(&body);
    return body;
}
