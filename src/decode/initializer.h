/* What the readers of C and of Python share: their tokens, and all that stands between an array's
 * brackets. */
#pragma once

#include "decode/array_list.h"
#include "decode/preprocessor.h"
#include "source/number.h"

struct gg_parser {
    struct gg_scanner scanner;
    struct gg_preprocessor preprocessor;
    struct gg_array_list *arrays;
    struct gg_array *array; /* the one that is open, or NULL */
    bool line_begun;        /* so that a # here starts no directive */
    bool after_data;        /* on this line, so that a comment here trails it */
    bool failed;
    const char *file;
    struct gg_error *error;
};

/* Release it with free(). */
struct gg_parser *gg_parser_new(struct gg_array_list *arrays, const struct gg_text *text,
                                enum gg_language language, struct gg_error *error);
/* The next token that a compiler would see, or a comment. After a failure, the end. */
struct gg_token gg_parser_next(struct gg_parser *parser);

/* Call these two after an opening bracket. The first gives NULL if it fails. `least_bits` is as in
 * the array's struct gg_int_type. */
struct gg_array *gg_parser_open_array(struct gg_parser *parser, const struct gg_token *name);
void gg_parser_read_initializer(struct gg_parser *parser, int least_bits);
