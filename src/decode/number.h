/* Numbers, as C and assemblers spell them. */
#pragma once

#include "text/token.h"

/* The value of `size` digits, or -1 if there are none, or others, or they pass 32 bits. */
int64_t gg_digits_value(const char *digits, size_t size, int base);

struct gg_number {
    int64_t value;  /* -1 if the token is no number */
    int hex_digits; /* 0 unless it is written in hexadecimal */
};

/* 0x1F, 0b101, B101, 31u, 037 and XX__X___ in C; also 1FH, $1F and 101B in assembler, where a
 * leading 0 does not mean octal. */
struct gg_number gg_token_number(const struct gg_token *token, bool assembler);
