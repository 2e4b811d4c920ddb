/* The arrays of numbers in a text, with whatever stands between the numbers. */
#pragma once

#include "decode/label.h"
#include "decode/spec.h"
#include "text/encoding.h"

struct gg_mark {
    struct gg_label label;
    size_t at; /* the count of numbers before it */
    int line;
    bool trails; /* it belongs to the numbers before it, rather than to those after it */
};

enum { GG_ARRAY_NAME_SIZE = 64 };

struct gg_array {
    char name[GG_ARRAY_NAME_SIZE]; /* empty for bare numbers */
    int line;
    int64_t *numbers; /* negative ones wait for the width of the words: ~0x18 is E7 or FFE7 */
    size_t count;
    struct gg_mark *marks; /* in order */
    size_t mark_count;
    size_t *row_ends; /* of the innermost braces */
    size_t row_count;

    int type_bits;       /* of the declared type, or 0 */
    int spelled_bits;    /* that the shortest hexadecimal number spells out, or 0 */
    int int_bits;        /* what a plain int or long would have on a small target, or 0 */
    int negative_bits;   /* the least that its negative numbers have, by type or spelling, or 0 */
    size_t declared_row; /* the last dimension of several, or 0 */
    int hint_width, hint_height; /* from its name or a comment */
    struct gg_spec claim;        /* from a comment of glyphgen's own */
    int condition_line;          /* of an #if inside it that could go either way */

    int fault_line; /* where it stops being a table of numbers; this matters if it is chosen */
    char fault[48]; /* what stands there */
};

/* Start from {.gbk}. */
struct gg_listing {
    struct gg_array *arrays;
    size_t count;
    struct gg_codec *gbk;      /* borrowed */
    struct gg_buffer preamble; /* our own comment, until the array that it describes */
};

/* The arrays that are defined in C. There may be none. */
bool gg_listing_read_source(struct gg_listing *listing, const struct gg_text *text,
                            struct gg_error *error);
/* Assembler, PCtoLCD2002's text, or a hex dump. In a dump, groups of 4 or of 8 digits are words
 * unless `bytes_wanted`. */
bool gg_listing_read_bare(struct gg_listing *listing, const struct gg_text *text, bool bytes_wanted,
                          struct gg_error *error);
void gg_listing_free(struct gg_listing *listing);

/* The array that has this name or starts on this line, or the only one if `wanted` is NULL. */
struct gg_array *gg_listing_choose(struct gg_listing *listing, const char *file, const char *wanted,
                                   struct gg_error *error);

/* The width of its numbers. */
int gg_array_word_bits(const struct gg_array *array);

/* ---- For the readers ---- */

/* Starts an array, in the place of the last one if that is empty. NULL if there are too many. */
struct gg_array *gg_listing_open(struct gg_listing *listing, const struct gg_token *name,
                                 const char *file, struct gg_error *error);
/* `array` is NULL for a comment outside all arrays. */
void gg_listing_comment(struct gg_listing *listing, struct gg_array *array,
                        const struct gg_token *comment, bool trails);

/* `hex_digits` is as in struct gg_number. */
void gg_array_add(struct gg_array *array, int64_t number, int hex_digits);
void gg_array_mark(struct gg_array *array, struct gg_mark mark);
void gg_array_end_row(struct gg_array *array);
/* Only the first fault is kept. */
void gg_array_fault(struct gg_array *array, const struct gg_token *token);
