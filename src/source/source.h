/* One parse of a C, C++, A51 or Python file, into a value that never changes. It knows nothing of
 * glyphs.
 *
 *     text  ->  tokens  ->  roles, links, macros  ->  symbols, loops  ->  calls, literals
 *               token.c     preprocessor.c            declarations.c      source.c
 *
 * Firmware is written for many compilers, and its headers may be out of reach. So parsing never
 * fails: what cannot be understood stays tokens, and defines nothing. */
#pragma once

#include "source/range.h"
#include "text/encoding.h"

enum gg_symbol_kind {
    GG_MACRO,    /* also A51's EQU */
    GG_VARIABLE, /* also an array, or a parameter */
    GG_ENUMERATOR,
    GG_FUNCTION,
    GG_TYPEDEF,
    GG_STRUCT, /* also a union or a class; one without a tag has its { for a name */
    GG_MEMBER,
};

/*     static const char  hz  [6][32] = {...};
 *     ^---- type -----^ name ^dimensions ^value^     and all of it is the statement */
struct gg_symbol {
    enum gg_symbol_kind kind;
    const struct gg_source *source;
    const struct gg_token *name;
    struct gg_range statement, type;
    const struct gg_symbol *own_struct; /* that its type defines, if any */
    const struct gg_token *dimensions;  /* its first [, or NULL */
    struct gg_range value;              /* or a function's body; empty if it has none */
    int64_t addend; /* an enumerator without an = is so many past the last `value` */
    bool is_pointer, is_extern;
    bool has_parameters; /* a macro such as F(x) */
    bool is_changed;     /* code assigns to it, or takes its address */

    const struct gg_token *scope_end;  /* the end of its block or the file, or its #undef */
    const struct gg_token *branch_end; /* up to here, no #if can have left it out */
    bool is_excluded;                  /* the file's own macros switch its branch off */

    struct gg_symbol *children, *sibling; /* members or parameters, in order */
    struct gg_symbol *next;               /* all macros in order, and then the rest */
    struct gg_symbol *same_hash;
};

/* `for (start; condition; ...) body`. The other loops have only a condition and a body. */
struct gg_loop {
    struct gg_range whole, start, condition, body;
};

struct gg_call {
    const struct gg_token *name;
    struct gg_range arguments;
    const struct gg_symbol *caller; /* NULL outside a function */
};

/* Strings that a compiler joins: "a" "b". Comments and macros such as PRIu32 may be among them. */
struct gg_literal {
    const struct gg_token *first, *last;
};

struct gg_source {
    struct gg_text text;
    enum gg_language language;
    struct gg_range tokens; /* all, with a GG_TOKEN_END before them and at `tokens.end` */
    struct gg_range code;   /* those that gg_next() visits */
    struct gg_symbol *symbols;
    struct gg_loop *loops;
    struct gg_call *calls;
    struct gg_literal *literals; /* not the strings for the compiler, such as #include's */
    struct gg_names includes;    /* as they are written between quotes */
    size_t loop_count, call_count, literal_count;

    struct gg_symbol **buckets, **last_symbol; /* for symbols.c */
    size_t bucket_count;
};

/* By the file's extension; GG_LANGUAGE_NONE if that is no source's. */
enum gg_language gg_language_of(const char *path);

/* As gg_text_decode(). But where the whole leaves its encoding in doubt, the strings decide. */
bool gg_source_decode(const struct gg_file *file, const char *encoding, enum gg_language language,
                      struct gg_text *text, struct gg_error *error);

/* Keeps a copy of the text. */
struct gg_source *gg_source_parse(const struct gg_text *text, enum gg_language language);
void gg_source_free(struct gg_source *source);

/* A stretch of the text, by its offsets. */
struct gg_span {
    uint32_t start, end;
};

/* From the start of one token to the end of another. */
static inline struct gg_span gg_span_of(const char *text, const struct gg_token *first,
                                        const struct gg_token *last)
{
    return (struct gg_span){(uint32_t)(first->start - text), (uint32_t)(last->end - text)};
}

/* The first token that ends after this offset, in any role. */
const struct gg_token *gg_source_token_at(const struct gg_source *source, uint32_t offset);

static inline struct gg_place gg_source_place(const struct gg_source *source,
                                              const struct gg_token *token)
{
    return gg_at(source->text.name, token->line);
}
