/* Numbers, as C and assemblers spell them. */
#pragma once

#include "source/token.h"

/* The value of `size` digits, or -1 if there are none, or others, or they pass 32 bits. */
int64_t gg_digits_value(const char *digits, size_t size, int base);

enum { GG_MAX_WORD_BITS = 32 };

struct gg_number {
    int64_t value;    /* -1 if the token is no number */
    int hex_digits;   /* 0 unless it is written in hexadecimal */
    bool is_unsigned; /* it ends in u */
};

/* 0x1F, 0b101, B101, 31u, 037 and XX__X___ in C; also 1FH, $1F and 101B in assembler, where a
 * leading 0 does not mean octal. */
struct gg_number gg_token_number(const struct gg_token *token, bool assembler);

/* Whether a word of so many bits can hold it. ~0xFF, which is -256, is a byte. */
static inline bool gg_number_fits(int64_t value, int bits)
{
    int64_t range = (int64_t)1 << bits;
    return value >= -range && value < range;
}

/* The word that so many hexadecimal digits spell out: 8, 16 or 32 bits. An odd digit, as in 0FFH,
 * is only the assembler's leading zero. */
static inline int gg_hex_word_bits(int hex_digits)
{
    if (hex_digits >= 8)
        return 32;
    return hex_digits >= 4 ? 16 : 8;
}
