/* One array of numbers in a text, with the labels that stand between the numbers. It knows where in
 * the text each part stands, so that --update can add to it. */
#pragma once

#include "decode/label.h"
#include "decode/spec.h"

/* A stretch of the text, by its offsets. */
struct gg_span {
    uint32_t start, end;
};

struct gg_placed_label {
    struct gg_label label;
    struct gg_span span; /* of the comment or the key */
    size_t at;           /* the count of numbers before it */
    int line;
    bool trails; /* it belongs to the numbers before it, rather than to those after it */
};

/* What a pair of braces directly inside the array holds, or else what goes with one key. */
struct gg_record {
    size_t start, end;           /* its numbers */
    size_t dots_start, dots_end; /* those that inner braces or a pointer show to be dots, if any */
    struct gg_span span;
    size_t target; /* the array that it points to, counted from 1 in the list; or 0 */
};

enum { GG_ARRAY_NAME_SIZE = 64, GG_IMAGE2LCD_BYTES = 8 };

enum gg_array_fault_kind { GG_ARRAY_BAD_TOKEN, GG_ARRAY_UNCLOSED, GG_ARRAY_TOO_MANY_LABELS };

struct gg_array {
    char name[GG_ARRAY_NAME_SIZE]; /* empty if the numbers have none */
    int line;
    const char *text;          /* the whole file's, which the spans count from */
    enum gg_language language; /* GG_LANGUAGE_NONE for a dump or a ROM image */
    struct gg_span statement;  /* in C, its whole definition */
    uint32_t body_start;       /* after the opening brace, or the label */
    bool is_pointed_to;        /* it is one glyph of a table of pointers */

    int64_t *numbers;      /* negative ones wait for the width of the words: ~0x18 is E7 or FFE7 */
    struct gg_span *spans; /* of each number; empty for one that the compiler fills in */
    size_t count;
    struct gg_record *records;
    size_t record_count;
    size_t written_numbers, braced_records; /* as the compiler counts them, fields and all */
    struct gg_placed_label *labels;         /* in order */
    size_t label_count;
    size_t *row_ends; /* a row is what an innermost pair of braces holds */
    size_t row_count;

    /* What is known of the width of its numbers. Each is 0 if it says nothing. */
    int type_bits;     /* of the declared type, if that is the same on every target */
    int least_bits;    /* of a declared int or long on a small target */
    int spelled_bits;  /* that the shortest hexadecimal number spells out */
    int negative_bits; /* that its negative numbers have at least */

    size_t declared_row;                   /* the last dimension of several, or 0 */
    size_t inner_size;                     /* the product of all dimensions but the first, or 0 */
    int hint_width, hint_height;           /* from its name or a comment */
    struct gg_spec stated;                 /* by glyphgen's own comment above it */
    uint8_t image2lcd[GG_IMAGE2LCD_BYTES]; /* the header, if a comment has it; else all 0 */
    int condition_line;                    /* of an #if inside it that could go either way */

    int fault_line; /* where it stops being a table of numbers; this matters if it is chosen */
    enum gg_array_fault_kind fault_kind;
    char fault[48]; /* what stands there, if it is a bad token */
};

/* From the start of one token to the end of another. */
static inline struct gg_span gg_array_span(const struct gg_array *array,
                                           const struct gg_token *first,
                                           const struct gg_token *last)
{
    return (struct gg_span){(uint32_t)(first->start - array->text),
                            (uint32_t)(last->end - array->text)};
}

/* `hex_digits` is as in struct gg_number. */
void gg_array_add(struct gg_array *array, int64_t number, int hex_digits, struct gg_span span);
void gg_array_add_record(struct gg_array *array, struct gg_record record);
void gg_array_add_label(struct gg_array *array, struct gg_placed_label placed);
/* Takes from a comment inside the array its label, or else any cell that it names. */
void gg_array_add_comment(struct gg_array *array, const struct gg_token *comment, bool trails,
                          struct gg_codec *gbk);
/* Takes a string inside the array as a key. `span` covers all of its parts. */
void gg_array_add_key(struct gg_array *array, const struct gg_token *string, struct gg_span span,
                      struct gg_codec *gbk);
void gg_array_end_row(struct gg_array *array);

/* Only the first fault is kept. */
void gg_array_fault(struct gg_array *array, const struct gg_token *token);
void gg_array_fault_of_kind(struct gg_array *array, enum gg_array_fault_kind kind, int line);

/* The count of numbers before a row. */
static inline size_t gg_array_row_start(const struct gg_array *array, size_t row)
{
    return row ? array->row_ends[row - 1] : 0;
}

/* The line of a place in its text. This counts from the top, so it is for messages. */
int gg_array_line_at(const struct gg_array *array, uint32_t offset);
bool gg_array_has_keys(const struct gg_array *array);

/* The width of its numbers. */
int gg_array_word_bits(const struct gg_array *array);

void gg_array_free(struct gg_array *array);
