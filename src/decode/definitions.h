/* The names of numbers and of integer types: the usual ones, and those that a C file defines. */
#pragma once

#include "source/token.h"

/* All 0 if it is unknown. */
struct gg_int_type {
    int bits;       /* if it has that many on every target, as uint16_t and char do */
    int least_bits; /* otherwise: what an int or a long has on a small target */
    bool is_unsigned;
};

enum { GG_DEFINITION_SLOTS = 4096 };

/* Start from {0}. Borrows the names. Definitions past its room stay unknown. */
struct gg_definitions {
    struct gg_definition {
        const char *name;
        size_t size;
        bool is_type;
        int64_t value;
        struct gg_int_type type;
    } slots[GG_DEFINITION_SLOTS];
};

void gg_define_number(struct gg_definitions *definitions, const struct gg_token *name,
                      int64_t value);
/* A name that is defined as two different types, as on the two sides of an #if, is unknown. */
void gg_define_type(struct gg_definitions *definitions, const struct gg_token *name,
                    struct gg_int_type type);

/* False if `name` is no macro for a number. */
bool gg_defined_number(const struct gg_definitions *definitions, const struct gg_token *name,
                       int64_t *value);

/* Adds one word, such as the `short` of `unsigned short int`. False if it names no integer type. */
bool gg_int_type_add_word(struct gg_int_type *type, const struct gg_token *word,
                          const struct gg_definitions *definitions);
