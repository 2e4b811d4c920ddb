/* The places where one function touches a table, by its name or through a pointer into it. */
#pragma once

#include "project/uses.h"

enum { GG_MAX_ALIASES = 16 };

struct gg_access {
    const struct gg_uses *uses;
    struct gg_scope scope;
    struct gg_range body;
    struct gg_alias {
        const struct gg_token *name;
        struct gg_range value; /* that it is given, such as &table[k] */
        const struct gg_used_array *array;
    } aliases[GG_MAX_ALIASES];
    size_t alias_count;
};

/* Adds the variables that the body points into the table. Set the first three members before. */
void gg_access_find_aliases(struct gg_access *access);
/* The array that this token names or points into, or NULL. */
const struct gg_used_array *gg_access_array(const struct gg_access *access,
                                            const struct gg_token *token);
/* The first token in the range that does so, or NULL. */
const struct gg_token *gg_access_find(const struct gg_access *access, struct gg_range range);
/* The first whose subscript has this variable in it, or NULL. */
const struct gg_token *gg_access_find_by(const struct gg_access *access, struct gg_range range,
                                         const struct gg_token *variable);

/* The k of table[k] and of table + k. Empty if there is none. */
struct gg_range gg_subscript(const struct gg_token *name);
/* Whether one of these `signs`, such as ++, stands beside the variable somewhere in the range. */
bool gg_is_stepped(struct gg_range range, const struct gg_token *variable, const char *signs);

/* If the loop compares the key of one entry after another with something that varies, the token by
 * which it reaches that key. Otherwise NULL: a loop that draws a title compares nothing. */
const struct gg_token *gg_access_search(const struct gg_access *access, const struct gg_loop *loop,
                                        const struct gg_token *counter);
