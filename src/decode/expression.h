/* Constant expressions of C, as far as tables use them: sizes, casts, and macros for numbers. */
#pragma once

#include "decode/definitions.h"

enum { GG_MAX_TERMS = 48 };

/* The tokens of one expression. Of a longer one, `count` is GG_MAX_TERMS and it has no value. */
struct gg_terms {
    struct gg_token items[GG_MAX_TERMS];
    size_t count;
};

void gg_terms_add(struct gg_terms *terms, const struct gg_token *token);

/* False if the terms are not numbers, known macros, casts, ( ) ~ and * / + - << >> & |, or if the
 * value depends on the width of the target's int. ~1 is -2: whoever stores it knows its width. */
bool gg_terms_value(const struct gg_terms *terms, const struct gg_definitions *definitions,
                    int64_t *value);
