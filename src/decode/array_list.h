/* All the arrays in a text, and the choice of one. */
#pragma once

#include "decode/dump.h"
#include "text/encoding.h"

/* Start from {.gbk}. */
struct gg_array_list {
    struct gg_array *items;
    size_t count;
    struct gg_codec *gbk;    /* borrowed */
    struct gg_buffer banner; /* glyphgen's own comment, until the array that it describes */
};

/* The arrays that are defined in C. There may be none. */
bool gg_array_list_read_c(struct gg_array_list *arrays, const struct gg_text *text,
                          struct gg_error *error);
/* Assembler, PCtoLCD2002's text, or a hex dump. */
bool gg_array_list_read_lines(struct gg_array_list *arrays, const struct gg_text *text,
                              enum gg_dump_groups groups, struct gg_error *error);
void gg_array_list_free(struct gg_array_list *arrays);

/* The array that has this name or starts on this line, or the only one if `wanted` is NULL. */
struct gg_array *gg_array_list_choose(struct gg_array_list *arrays, const char *file,
                                      const char *wanted, struct gg_error *error);

/* For the readers. Starts an array, in the place of the last one if that is empty. NULL if there
 * are too many. */
struct gg_array *gg_array_list_open(struct gg_array_list *arrays, const struct gg_token *name,
                                    const char *file, struct gg_error *error);
