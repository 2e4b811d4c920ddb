/* The readers of arrays in source code. Each may well find none. */
#pragma once

#include "decode/array_list.h"
#include "decode/dump.h"

/* The arrays of C, or the lists, tuples and dictionaries that are given a name in Python. */
bool gg_arrays_read_variables(struct gg_array_list *arrays, const struct gg_source *source,
                              struct gg_error *error);
/* For that: all that stands between the array's own brackets. False if they nest too deep.
 * `least_bits` is as in its struct gg_type. */
bool gg_array_read_initializer(struct gg_array_list *arrays, struct gg_array *array,
                               const struct gg_token *bracket, int least_bits);

/* What a text without declarations is: A51, PASTED numbers, or GG_LANGUAGE_NONE for a hex dump. */
enum gg_language gg_language_of_lines(const struct gg_text *text);
/* The first two. */
bool gg_arrays_read_lines(struct gg_array_list *arrays, const struct gg_source *source,
                          struct gg_error *error);
bool gg_arrays_read_dump(struct gg_array_list *arrays, const struct gg_text *text,
                         enum gg_dump_groups groups, struct gg_error *error);
