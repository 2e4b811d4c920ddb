/* Constant expressions of C, as far as tables use them: sizes, casts, and macros for numbers. */
#pragma once

#include "decode/number.h"

enum { GG_MAX_TERMS = 48, GG_MACRO_SLOTS = 4096 };

/* The tokens of one expression. Of a longer one, `count` is GG_MAX_TERMS and it has no value. */
struct gg_terms {
    struct gg_token items[GG_MAX_TERMS];
    size_t count;
};

/* Start from {0}. Borrows the names. Macros past its room stay unknown. */
struct gg_macros {
    struct gg_macro {
        const char *name;
        size_t size;
        int64_t value;
    } slots[GG_MACRO_SLOTS];
};

void gg_terms_add(struct gg_terms *terms, const struct gg_token *token);
/* False if the terms are not numbers, known macros, casts, ( ) ~ and * / + - << >> & |. */
bool gg_terms_value(const struct gg_terms *terms, const struct gg_macros *macros, int64_t *value);

void gg_macros_define(struct gg_macros *macros, const struct gg_token *name, int64_t value);

/* The bits in a type such as uint16_t or char, or 0. Plain int and long do not count. */
int gg_type_bits(const struct gg_token *token);
