/* Splits C, A51, Python or pasted numbers into tokens, in time that is linear in the text.
 * Comments and line ends are tokens too: comments hold the labels of glyphs. */
#pragma once

#include "source/scanner.h"

enum gg_token_kind {
    GG_TOKEN_END,
    GG_TOKEN_NEWLINE,
    GG_TOKEN_WORD,   /* a name or a number */
    GG_TOKEN_STRING, /* in either kind of quotes; source/escape.h reads what it holds */
    GG_TOKEN_COMMENT,
    GG_TOKEN_SIGN, /* an operator such as <=, or any other character */
};

/* What a compiler makes of a token. */
enum gg_token_role {
    GG_IN_CODE,
    GG_IN_DIRECTIVE,
    GG_SWITCHED_OFF, /* by #if 0 */
    GG_SHADOWED,     /* another branch of its #if was read in its place: see preprocessor.h */
};

/* What a string's prefix and quotes say about it. */
struct gg_quoting {
    enum gg_language language;
    char quote;     /* ' or " */
    bool raw;       /* it has no escapes */
    bool bytes;     /* \xB5 is a byte rather than U+00B5 */
    bool formatted; /* Python's f"{x}" */
    bool multiline; /* Python's """x""", or R"(x)" in C++ */
};

/* Of u8"ab", `text` and `size` cover the 2 letters, and `start` and `end` all 6 characters. */
/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): {kind, text} is how one is written */
struct gg_token {
    enum gg_token_kind kind;
    const char *text; /* without the prefix, the quotes or the comment marks */
    size_t size;
    const char *start, *end;   /* with them */
    int line;                  /* where it starts */
    bool unclosed;             /* a string, comment or bracket that lacks its end */
    struct gg_quoting quoting; /* of a string */

    /* These are set only in the tokens of a struct gg_source. */
    bool in_doubt; /* the # of a condition inside an initializer, which was taken as true */
    enum gg_token_role role;
    int32_t to_next, to_previous, to_partner; /* distances, for gg_next() and its kin */
};

struct gg_token gg_token_next(struct gg_scanner *scanner);

static inline bool gg_token_is(const struct gg_token *token, char sign)
{
    return token->kind == GG_TOKEN_SIGN && token->size == 1 && *token->text == sign;
}

static inline bool gg_token_ends_line(const struct gg_token *token)
{
    return token->kind == GG_TOKEN_NEWLINE || token->kind == GG_TOKEN_END;
}

/* The PRIu32 of "%" PRIu32 stands for a string that ends in its fourth letter. */
static inline bool gg_token_is_format_macro(const struct gg_token *token)
{
    return token->kind == GG_TOKEN_WORD && token->size > 3 && memcmp(token->text, "PRI", 3) == 0;
}

static inline bool gg_tokens_match(const struct gg_token *a, const struct gg_token *b)
{
    return a->kind == b->kind && a->size == b->size && memcmp(a->text, b->text, a->size) == 0;
}

/* Whether it is just this word or operator. */
bool gg_token_spells(const struct gg_token *token, const char *word);
/* Whether it is one of the `words` or operators, which spaces separate. */
bool gg_token_spells_any(const struct gg_token *token, const char *words);
/* Whether it is one of the `signs`. */
bool gg_token_is_any(const struct gg_token *token, const char *signs);
/* Whether it is one of the `words`, which spaces separate. Ignores case. */
bool gg_token_among(const struct gg_token *token, const char *words);

/* `scanner` is past a { in a Python string. Returns the place after the } that ends this field, or
 * NULL if it is no field. */
const char *gg_token_field_end(struct gg_scanner scanner, const struct gg_quoting *quoting);
