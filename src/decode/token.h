/* Splits C, assembler or pasted text into tokens. Comments are tokens too: they hold the labels. */
#pragma once

#include "base/base.h"

enum gg_token_kind {
    GG_TOKEN_END,
    GG_TOKEN_NEWLINE,
    GG_TOKEN_WORD,    /* a name or a number */
    GG_TOKEN_STRING,  /* in either kind of quotes, which are left out */
    GG_TOKEN_COMMENT, /* without its marks */
    GG_TOKEN_SIGN,    /* any other character */
};

struct gg_token {
    enum gg_token_kind kind;
    const char *text;
    size_t size;
    int line;
};

struct gg_scanner {
    const char *at; /* in UTF-8 that ends with a NUL */
    int line;
    bool semicolons; /* start comments, as in assembler */
};

struct gg_token gg_token_next(struct gg_scanner *scanner);

static inline bool gg_token_is(const struct gg_token *token, char sign)
{
    return token->kind == GG_TOKEN_SIGN && *token->text == sign;
}

/* Whether it is one of the `words`, which spaces separate. Ignores case. */
bool gg_token_among(const struct gg_token *token, const char *words);

/* The value of `size` digits, or -1 if there are none, or others, or they pass 32 bits. */
int64_t gg_digits_value(const char *digits, size_t size, int base);

struct gg_number {
    int64_t value;  /* -1 if the token is no number */
    int hex_digits; /* 0 unless it is written in hexadecimal */
};

/* 0x1F, 0b101, B101, 31u, 037 and XX__X___ in C; also 1FH, $1F and 101B in assembler, where a
 * leading 0 does not mean octal. */
struct gg_number gg_token_number(const struct gg_token *token, bool assembler);
