/* All the arrays in a text, and the choice of one. */
#pragma once

#include "decode/dump.h"
#include "text/encoding.h"

/* Start from {.text, .gbk}. */
struct gg_array_list {
    struct gg_array *items;
    size_t count;
    size_t borrowed_numbers; /* that tables of pointers have copied from other arrays */
    const char *text;        /* borrowed */
    struct gg_codec *gbk;    /* borrowed */
    struct gg_buffer banner; /* glyphgen's own comment, until the array that it describes */
};

/* The arrays that are defined in C. There may be none. */
bool gg_array_list_read_c(struct gg_array_list *arrays, const struct gg_text *text,
                          struct gg_error *error);
/* The lists, tuples and dictionaries that are given a name in Python. There may be none. */
bool gg_array_list_read_python(struct gg_array_list *arrays, const struct gg_text *text,
                               struct gg_error *error);
/* Assembler, PCtoLCD2002's text, or a hex dump. */
bool gg_array_list_read_lines(struct gg_array_list *arrays, const struct gg_text *text,
                              enum gg_dump_groups groups, struct gg_error *error);
void gg_array_list_free(struct gg_array_list *arrays);

/* Whether it holds numbers of its own: not a column or a glyph of another, and not empty. */
bool gg_array_list_is_table(const struct gg_array_list *arrays, size_t index);
/* The column such as "_keys" that follows a table in glyphgen's own C, or NULL. */
const struct gg_array *gg_array_list_column(const struct gg_array_list *arrays,
                                            const struct gg_array *table, const char *suffix);

/* The array that has this name or starts on this line, or the only one if `wanted` is NULL.
 * `option` is "decode" or "update", for the message. */
struct gg_array *gg_array_list_choose(struct gg_array_list *arrays, const char *file,
                                      const char *wanted, const char *option,
                                      struct gg_error *error);
/* Takes the keys and other fields out of its numbers, once. Fails if it cannot be read whole. */
bool gg_array_list_prepare(const struct gg_array_list *arrays, struct gg_array *array,
                           const char *file, struct gg_error *error);

/* For the readers. Starts an array, in the place of the last one if that is empty. NULL if there
 * are too many. */
struct gg_array *gg_array_list_open(struct gg_array_list *arrays, const struct gg_token *name,
                                    const char *file, struct gg_error *error);
