#include "decode/array.h"

#include <stdio.h>
#include <string.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/image2lcd.h"
#include "source/number.h"
#include "text/unicode.h"

/* ---- Bodies ---- */

void gg_body_add_record(struct gg_body *body, struct gg_record record)
{
    body->records = gg_grow(body->records, body->record_count, sizeof record);
    body->records[body->record_count++] = record;
}

void gg_body_add_label(struct gg_body *body, struct gg_placed_label placed)
{
    body->labels = gg_grow(body->labels, body->label_count, sizeof placed);
    body->labels[body->label_count++] = placed;
}

bool gg_body_has_keys(const struct gg_body *body)
{
    for (size_t i = 0; i < body->label_count; i++)
        if (body->labels[i].label.kind >= GG_LABEL_KEY)
            return true;
    return false;
}

/* Most hangul fall outside GB2312, and few of a table's hanzi do. */
static void settle_hangul(struct gg_body *body)
{
    size_t keys = 0, hangul = 0, outside_gb2312 = 0;
    for (size_t i = 0; i < body->label_count; i++) {
        const struct gg_label *label = &body->labels[i].label;
        keys += label->kind == GG_LABEL_KEY && label->code >= 0x80;
        hangul += label->as_hangul != 0;
        outside_gb2312 += label->as_hangul &&
                          ((label->as_hangul & 0xFF) < 0xA1 || label->code == label->as_hangul);
    }
    for (size_t i = 0; hangul == keys && 3 * outside_gb2312 >= keys && i < body->label_count; i++)
        if (body->labels[i].label.as_hangul)
            body->labels[i].label.code = body->labels[i].label.as_hangul;
}

void gg_body_settle_keys(struct gg_body *body)
{
    settle_hangul(body);
    bool any_gbk = false, any_utf8 = false;
    for (size_t i = 0; i < body->label_count; i++) {
        const struct gg_label *label = &body->labels[i].label;
        any_gbk |= label->as_gbk && !label->as_utf8;
        any_utf8 |= label->as_utf8 && !label->as_gbk;
    }
    for (size_t i = 0; any_gbk != any_utf8 && i < body->label_count; i++) {
        struct gg_label *label = &body->labels[i].label;
        if (label->as_gbk && label->as_utf8)
            label->code = any_gbk ? label->as_gbk : label->as_utf8;
    }
}

/* With the room that gg_grow() expects. */
static void *copy_items(const void *items, size_t count, size_t size)
{
    void *copy = gg_alloc(2 * count, size);
    return count ? memcpy(copy, items, count * size) : copy;
}

struct gg_body gg_body_copy(const struct gg_body *body)
{
    struct gg_body copy = *body;
    copy.numbers = copy_items(body->numbers, body->count, sizeof *body->numbers);
    copy.spans = copy_items(body->spans, body->count, sizeof *body->spans);
    copy.records = copy_items(body->records, body->record_count, sizeof *body->records);
    copy.labels = copy_items(body->labels, body->label_count, sizeof *body->labels);
    copy.row_ends = copy_items(body->row_ends, body->row_count, sizeof *body->row_ends);
    return copy;
}

void gg_body_free(struct gg_body *body)
{
    free(body->numbers);
    free(body->spans);
    free(body->records);
    free(body->labels);
    free(body->row_ends);
    *body = (struct gg_body){0};
}

/* ---- Arrays ---- */

void gg_array_add(struct gg_array *array, int64_t number, int hex_digits, struct gg_span span)
{
    int bits = gg_hex_word_bits(hex_digits);
    if (hex_digits && (!array->spelled_bits || bits < array->spelled_bits))
        array->spelled_bits = bits;
    array->written.numbers = gg_grow(array->written.numbers, array->written.count, sizeof number);
    array->written.spans = gg_grow(array->written.spans, array->written.count, sizeof span);
    array->written.spans[array->written.count] = span;
    array->written.numbers[array->written.count++] = number;
}

void gg_array_add_comment(struct gg_array *array, const struct gg_token *comment, bool trails,
                          struct gg_codec *gbk)
{
    if (!array->written.count)
        gg_image2lcd_note_comment(array, comment);
    struct gg_label label = gg_label_from_comment(comment, gbk);
    if (label.kind != GG_LABEL_NONE) {
        struct gg_span span = gg_array_span(array, comment, comment);
        gg_body_add_label(
            &array->written,
            (struct gg_placed_label){label, span, array->written.count, comment->line, trails});
        return;
    }
    int width, height;
    if (!gg_label_find_cell(comment->text, comment->size, &width, &height) ||
        gg_max(width, height) > GG_MAX_CELL_PX)
        return;
    if (width * height > array->hint_width * array->hint_height) { /* the full cell, not ASCII's */
        array->hint_width = width;
        array->hint_height = height;
    }
}

void gg_array_add_key(struct gg_array *array, const struct gg_token *string, struct gg_span span,
                      struct gg_codec *gbk)
{
    struct gg_label label = gg_label_from_string(string, gbk);
    gg_body_add_label(&array->written, (struct gg_placed_label){label, span, array->written.count,
                                                                string->line, false});
}

void gg_array_end_row(struct gg_array *array)
{
    if (array->written.count == gg_body_row_start(&array->written, array->written.row_count))
        return;
    array->written.row_ends =
        gg_grow(array->written.row_ends, array->written.row_count, sizeof *array->written.row_ends);
    array->written.row_ends[array->written.row_count++] = array->written.count;
}

void gg_array_fault(struct gg_array *array, const struct gg_token *token)
{
    if (array->fault_line)
        return;
    gg_array_fault_of_kind(array, GG_ARRAY_BAD_TOKEN, token->line);
    snprintf(array->fault, sizeof array->fault, "%.*s", (int)(token->end - token->start),
             token->start);
}

void gg_array_fault_of_kind(struct gg_array *array, enum gg_array_fault_kind kind, int line)
{
    if (array->fault_line)
        return;
    array->fault_line = line;
    array->fault_kind = kind;
}

int gg_array_line_at(const struct gg_array *array, uint32_t offset)
{
    int line = 1;
    for (uint32_t i = 0; i < offset; i++)
        line += array->text[i] == '\n';
    return line;
}

/* One large number among bytes is a slip of the keyboard, for the caller to refuse. */
static int bits_by_value(const struct gg_body *body)
{
    size_t over_8 = 0, over_16 = 0;
    for (size_t i = 0; i < body->count; i++) {
        over_8 += !gg_number_fits(body->numbers[i], 8);
        over_16 += !gg_number_fits(body->numbers[i], 16);
    }
    if (over_16 > 1)
        return 32;
    return over_8 > 1 ? 16 : 8;
}

int gg_array_word_bits(const struct gg_array *array, const struct gg_body *body)
{
    if (array->type_bits)
        return array->type_bits;
    int stated = array->spelled_bits ? array->spelled_bits : array->least_bits;
    return gg_max(gg_max(stated, array->negative_bits), bits_by_value(body));
}
