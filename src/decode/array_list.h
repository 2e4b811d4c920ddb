/* All the arrays in a text, and the choice of one. */
#pragma once

#include "decode/array.h"

/* Start from {.text, .gbk}. */
struct gg_array_list {
    struct gg_array *items;
    size_t count;
    size_t borrowed_numbers; /* that tables of pointers have copied from other arrays */
    const char *text;        /* borrowed */
    struct gg_codec *gbk;    /* borrowed */
    const char *library;     /* the format of a display library's font in the file, if any */
    struct gg_banner_comments comments;
};

void gg_array_list_free(struct gg_array_list *arrays);

/* The array that this symbol defines, or NULL. */
struct gg_array *gg_array_list_find(const struct gg_array_list *arrays,
                                    const struct gg_symbol *symbol);
/* Whether it holds numbers of its own: not a column or a glyph of another, and not empty. */
bool gg_array_list_is_table(const struct gg_array_list *arrays, size_t index);
/* The column such as "_keys" that follows a table in glyphgen's own C, or NULL. */
const struct gg_array *gg_array_list_column(const struct gg_array_list *arrays,
                                            const struct gg_array *table, const char *suffix);

/* The array that has this name or starts on this line, or the only one if `wanted` is NULL.
 * `option` is "decode" or "update", for the message. */
const struct gg_array *gg_array_list_choose(const struct gg_array_list *arrays, const char *file,
                                            const char *wanted, const char *option,
                                            struct gg_error *error);
/* Fails if it could not be read whole, or is no table of cells. */
bool gg_array_check(const struct gg_array *array, const char *file, struct gg_error *error);

/* For the readers. Starts an array, in the place of the last one if that is empty. NULL if there
 * are too many. */
struct gg_array *gg_array_list_open(struct gg_array_list *arrays, const struct gg_token *name,
                                    const char *file, struct gg_error *error);
