/* The whole numbers that a source file names or spells out: finding them, and raising them. */
#pragma once

#include "edit/update.h"

/* A text that is being searched. */
struct gg_search {
    struct gg_update *update;
    const struct gg_target *target;
    const struct gg_text *text;
    enum gg_language language;
    bool may_edit; /* it is the table's own file */
    bool failed;   /* and the update's error says why */
    int last_line; /* of which there was a warning */
};

struct gg_scanner gg_search_scan(const struct gg_search *search);
/* The next token that is no comment or line end. */
struct gg_token gg_next_code(struct gg_scanner *scanner);
bool gg_token_spells(const struct gg_token *token, const char *word, size_t size);

/* Whether one of the `words` is a part of the name, as hz and num are of hz16_num and HzNum. */
bool gg_name_has_part(const struct gg_token *name, const char *words);
/* Whether the name has no parts but digits and those `words`. */
bool gg_name_has_only(const struct gg_token *name, const char *words);
#define GG_COUNT_WORDS "count cnt num nums number total amount n"

/* A number as it is written, and the name that stands for it, or else the number again. */
struct gg_constant {
    struct gg_token name, number;
    int64_t value; /* -1 if there is none */
    bool is_variable;
};

static inline bool gg_constant_is_named(const struct gg_constant *constant)
{
    return constant->name.start != constant->number.start;
}

/* `#define NAME 6`, `NAME = 6;` or `NAME EQU 6`. `ahead` is past the name. */
struct gg_constant gg_constant_defined(const struct gg_search *search,
                                       const struct gg_token *before, const struct gg_token *name,
                                       struct gg_scanner ahead);
/* Of a number, or of a name that this text defines once. */
struct gg_constant gg_constant_resolve(const struct gg_search *search, const struct gg_token *word);

/* Changes it, or in another file warns that it must be changed. */
void gg_constant_raise(struct gg_search *search, const struct gg_constant *constant,
                       int64_t wanted);
bool gg_constant_is_raised(const struct gg_search *search, const struct gg_constant *constant);
/* Warns that it may have to be changed. */
void gg_constant_doubt(struct gg_search *search, const struct gg_constant *constant,
                       int64_t wanted);

/* How a number of something changes with the update. */
struct gg_growth {
    int64_t before, after;
};

struct gg_growth gg_growth_of_entries(const struct gg_search *search);
/* Of the numbers that the compiler sees, with any keys and fields. */
struct gg_growth gg_growth_of_numbers(const struct gg_search *search);
