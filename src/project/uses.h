/* What a program does with a table: how it finds an entry, and which of its numbers count them.
 *
 * A number that merely equals the count may be anything, such as an x position or the length of a
 * title. So it is certain only where the code shows what it is. */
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
    bool are_positions_used;          /* as in table[3] */
    const struct gg_symbol *parallel; /* an array that seems to have an element for each entry */
    const struct gg_token *shadowed;  /* its name, in a branch of its own file that was not read */
};

struct gg_uses gg_uses_find(const struct gg_used_table *table, const struct gg_scope *scope);
void gg_uses_free(struct gg_uses *uses);

/* Where a named constant is used for something else than this table; all 0 if it is not. */
struct gg_place gg_uses_other_meaning(const struct gg_uses *uses, const struct gg_symbol *constant);
/* Whether the name says that it counts this table, as HZK_COUNT or GLYPH_NUM do. */
bool gg_uses_is_count_name(const struct gg_uses *uses, const struct gg_token *name);
#define GG_COUNT_WORDS "count cnt num nums number total amount n"

/* ---- For the parts of the search ---- */

/* The table's array that a token of the scope's source names, or NULL. */
const struct gg_used_array *gg_uses_array_at(const struct gg_uses *uses,
                                             const struct gg_scope *scope,
                                             const struct gg_token *token);
void gg_uses_add(struct gg_uses *uses, struct gg_count count);
bool gg_uses_is_glyph_size(const struct gg_uses *uses, int64_t value);
