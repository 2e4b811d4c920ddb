#include "decode/array.h"

#include <stdio.h>
#include <string.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/image2lcd.h"
#include "source/number.h"
#include "text/unicode.h"

void gg_array_add(struct gg_array *array, int64_t number, int hex_digits, struct gg_span span)
{
    int bits = gg_hex_word_bits(hex_digits);
    if (hex_digits && (!array->spelled_bits || bits < array->spelled_bits))
        array->spelled_bits = bits;
    array->numbers = gg_grow(array->numbers, array->count, sizeof number);
    array->spans = gg_grow(array->spans, array->count, sizeof span);
    array->spans[array->count] = span;
    array->numbers[array->count++] = number;
}

void gg_array_add_record(struct gg_array *array, struct gg_record record)
{
    array->records = gg_grow(array->records, array->record_count, sizeof record);
    array->records[array->record_count++] = record;
}

void gg_array_add_label(struct gg_array *array, struct gg_placed_label placed)
{
    /* A glyph has at most a key and two comments. */
    if (array->label_count >= 3 * GG_MAX_GLYPHS) {
        gg_array_fault_of_kind(array, GG_ARRAY_TOO_MANY_LABELS, placed.line);
        return;
    }
    array->labels = gg_grow(array->labels, array->label_count, sizeof placed);
    array->labels[array->label_count++] = placed;
}

void gg_array_add_comment(struct gg_array *array, const struct gg_token *comment, bool trails,
                          struct gg_codec *gbk)
{
    if (!array->count)
        gg_image2lcd_note_comment(array, comment);
    struct gg_label label = gg_label_from_comment(comment, gbk);
    if (label.kind != GG_LABEL_NONE) {
        struct gg_span span = gg_array_span(array, comment, comment);
        gg_array_add_label(
            array, (struct gg_placed_label){label, span, array->count, comment->line, trails});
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
    gg_array_add_label(array,
                       (struct gg_placed_label){label, span, array->count, string->line, false});
}

void gg_array_end_row(struct gg_array *array)
{
    if (array->count == gg_array_row_start(array, array->row_count))
        return;
    array->row_ends = gg_grow(array->row_ends, array->row_count, sizeof *array->row_ends);
    array->row_ends[array->row_count++] = array->count;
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

bool gg_array_has_keys(const struct gg_array *array)
{
    for (size_t i = 0; i < array->label_count; i++)
        if (array->labels[i].label.kind >= GG_LABEL_KEY)
            return true;
    return false;
}

/* One large number among bytes is a slip of the keyboard, for the caller to refuse. */
static int bits_by_value(const struct gg_array *array)
{
    size_t over_8 = 0, over_16 = 0;
    for (size_t i = 0; i < array->count; i++) {
        over_8 += !gg_number_fits(array->numbers[i], 8);
        over_16 += !gg_number_fits(array->numbers[i], 16);
    }
    if (over_16 > 1)
        return 32;
    return over_8 > 1 ? 16 : 8;
}

int gg_array_word_bits(const struct gg_array *array)
{
    if (array->type_bits)
        return array->type_bits;
    int stated = array->spelled_bits ? array->spelled_bits : array->least_bits;
    return gg_max(gg_max(stated, array->negative_bits), bits_by_value(array));
}

void gg_array_free(struct gg_array *array)
{
    free(array->numbers);
    free(array->spans);
    free(array->records);
    free(array->labels);
    free(array->row_ends);
}
