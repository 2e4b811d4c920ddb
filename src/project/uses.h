/* What a program does with a table: how it finds an entry, and which of its numbers count them.
 *
 * A number that merely equals the count may be anything, such as an x position or the length of a
 * title. So it is certain only where the code shows what it is, or where its name says so and
 * nothing else uses it. */
#pragma once

#include "source/expression.h"

/* How a number changes when the table gains its new entries. */
struct gg_growth {
    int64_t before, after;
};

/* An array that grows with the table: the table itself, its index, or a column. */
struct gg_used_array {
    const struct gg_symbol *symbol;
    struct gg_growth length; /* of its first dimension */
    bool is_flat;            /* its elements are single numbers */
    bool is_string;          /* whose NUL `length` leaves out */
    bool holds_keys;
};

enum { GG_MAX_USED_ARRAYS = 6, GG_GLYPH_SIZES = 5 };

struct gg_used_table {
    const char *name;
    struct gg_used_array arrays[GG_MAX_USED_ARRAYS];
    size_t array_count; /* 0 unless the language is C */
    struct gg_growth entries;
    int64_t sizes[GG_GLYPH_SIZES]; /* of a glyph in dots and bytes, which code has many of */
    bool has_keys, is_only_hanzi_table;
};

enum gg_count_kind {
    GG_COUNT_CERTAIN, /* such as the bound of the loop that searches the keys */
    GG_COUNT_LENGTH,  /* in a declaration */
    GG_COUNT_LIKELY,
};

struct gg_count {
    enum gg_count_kind kind;
    const struct gg_source *source;
    struct gg_range range; /* the expression */
    struct gg_growth growth;
    const struct gg_symbol
        *holder; /* the array, or a variable that has to hold the number; or NULL */
};

struct gg_uses {
    const struct gg_used_table *table;
    struct gg_scope scope; /* the table's file. Its `others`, of which it is one, are searched */
    struct gg_count *counts;
    size_t count_count;
    bool is_searched_by_halves, is_searched_in_turn;
    bool is_measured;          /* by sizeof */
    bool has_open_end;         /* it is searched up to an unknown value, or handed on as a whole */
    struct gg_place first_use; /* in code or in a macro; all 0 if there is none */
    int64_t last_position;     /* the highest that code names, as in table[3]; or 0 */
    const struct gg_symbol *parallel; /* an array that seems to have an element for each entry */
    const struct gg_token *shadowed;  /* its name, in a branch of its own file that was not read */
};

struct gg_uses gg_uses_find(const struct gg_used_table *table, const struct gg_scope *scope);
void gg_uses_free(struct gg_uses *uses);

/* Whether a number was found that may count the entries, other than a declared length. */
bool gg_uses_has_count(const struct gg_uses *uses);

/* Where a named constant is used for something else than this table; all 0 if it is not. */
struct gg_place gg_uses_other_meaning(const struct gg_uses *uses, const struct gg_symbol *constant);

#define GG_SURE_COUNT_WORDS "count cnt num nums number total amount"
#define GG_COUNT_WORDS GG_SURE_COUNT_WORDS " n"

/* ---- For the parts of the search ---- */

#define GG_HANZI_WORDS "hz hzk hanzi chinese cn chn gb glyph glyphs zimo"
#define GG_GLYPH_WORDS GG_HANZI_WORDS " font char chars word words"

/* As HZK_COUNT and hz16_num are, for Hzk and hz16. */
bool gg_is_named_after(const char *table, const struct gg_token *name, const char *words);
/* HZ_COUNT, but not SAMPLE_HZ_N. */
bool gg_name_counts(const struct gg_token *name, const char *things);

/* The table's array that a token of the scope's source names, or NULL. */
const struct gg_used_array *gg_uses_array_at(const struct gg_uses *uses,
                                             const struct gg_scope *scope,
                                             const struct gg_token *token);
void gg_uses_add(struct gg_uses *uses, struct gg_count count);
bool gg_uses_is_glyph_size(const struct gg_uses *uses, int64_t value);
