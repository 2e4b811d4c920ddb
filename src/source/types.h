/* The types of C, as far as they tell how wide a number is and what an array's elements hold. */
#pragma once

#include "source/symbols.h"

/* All 0 if it is unknown. */
struct gg_type {
    int bits;       /* of an integer that has as many on every target, as uint16_t and char do */
    int least_bits; /* otherwise: what an int or a long has on a small target */
    bool is_unsigned;
    const struct gg_symbol *members_of; /* the struct, if it is one */
    const struct gg_symbol *array_type; /* the typedef, if that has dimensions of its own */
};

/* Of a variable, a member or their elements, through any typedefs and macros. */
struct gg_type gg_type_of(const struct gg_scope *scope, const struct gg_symbol *symbol);
/* Adds one word, such as the `short` of `unsigned short int`, as it is meant at the token `at`.
 * False if it names no integer type. */
bool gg_type_add_word(struct gg_type *type, const struct gg_scope *scope,
                      const struct gg_token *word, const struct gg_token *at);
/* The product of the dimensions from this [ on: 1 if there are none, and 0 if one is unknown. */
size_t gg_dimensions_size(const struct gg_scope *scope, const struct gg_symbol *symbol,
                          const struct gg_token *bracket);

/* The struct's member of this name, or NULL. */
const struct gg_symbol *gg_member_named(const struct gg_symbol *record,
                                        const struct gg_token *name);
