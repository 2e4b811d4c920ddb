/* One array of numbers in a text, with the labels that stand between the numbers. It knows where in
 * the text each part stands, so that --update can add to it. Once read, it does not change. */
#pragma once

#include "decode/banner.h"
#include "decode/label.h"
#include "source/source.h"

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

/* The numbers of an array, and what stands among them. */
struct gg_body {
    int64_t *numbers;      /* negative ones wait for the width of the words: ~0x18 is E7 or FFE7 */
    struct gg_span *spans; /* of each number; empty for one that the compiler fills in */
    size_t count;
    struct gg_record *records;
    size_t record_count;
    struct gg_placed_label *labels; /* in order */
    size_t label_count;
    size_t *row_ends; /* a row is what an innermost pair of braces holds */
    size_t row_count;
};

void gg_body_add_record(struct gg_body *body, struct gg_record record);
void gg_body_add_label(struct gg_body *body, struct gg_placed_label placed);
bool gg_body_has_keys(const struct gg_body *body);
/* 0xD55C is hangul in Unicode and a hanzi in GBK; C2 BC is ¼ in UTF-8 and 录 in GBK. All the keys
 * together tell which. */
void gg_body_settle_keys(struct gg_body *body);
struct gg_body gg_body_copy(const struct gg_body *body);
void gg_body_free(struct gg_body *body);

/* The count of numbers before a row. */
static inline size_t gg_body_row_start(const struct gg_body *body, size_t row)
{
    return row ? body->row_ends[row - 1] : 0;
}

static inline size_t gg_body_row_length(const struct gg_body *body, size_t row)
{
    return body->row_ends[row] - gg_body_row_start(body, row);
}

enum { GG_SMALLEST_GLYPH_BYTES = 8, GG_ARRAY_NAME_SIZE = 64, GG_IMAGE2LCD_BYTES = 8 };

enum gg_array_fault_kind { GG_ARRAY_BAD_TOKEN, GG_ARRAY_UNCLOSED };

struct gg_array {
    char name[GG_ARRAY_NAME_SIZE]; /* empty if the numbers have none */
    int line;
    const char *text;               /* the whole file's, which the spans count from */
    enum gg_language language;      /* GG_LANGUAGE_NONE for a dump or a ROM image */
    const struct gg_source *source; /* NULL for those */
    const struct gg_symbol *symbol; /* in C and Python */
    struct gg_span statement;       /* in C, its whole definition */
    uint32_t body_start;            /* after the opening brace, or the label */
    bool is_pointed_to;             /* it is one glyph of a table of pointers */
    const char *library;            /* the format, if it is a part of a display library's font */
    struct gg_body written;         /* keys, sizes and all; see dots.h */

    /* What is known of the width of its numbers. Each is 0 if it says nothing. */
    int type_bits;     /* of the declared type, if that is the same on every target */
    int least_bits;    /* of a declared int or long on a small target */
    int spelled_bits;  /* that the shortest hexadecimal number spells out */
    int negative_bits; /* that its negative numbers have at least */

    size_t declared_row;                   /* the last dimension of several, or 0 */
    int hint_width, hint_height;           /* from its name or a comment */
    struct gg_banner stated;               /* by glyphgen's own comment above it */
    bool is_ours;                          /* glyphgen wrote it, though that comment may be gone */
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
    return gg_span_of(array->text, first, last);
}

/* For the readers. `hex_digits` is as in struct gg_number. */
void gg_array_add(struct gg_array *array, int64_t number, int hex_digits, struct gg_span span);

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

/* The line of a place in its text. This counts from the top, so it is for messages. */
int gg_array_line_at(const struct gg_array *array, uint32_t offset);
/* The width of the numbers in `body`, which is the array's own or its dots. */
int gg_array_word_bits(const struct gg_array *array, const struct gg_body *body);
