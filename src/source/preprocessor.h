/* Gives each token its role and links, pairs the brackets, and defines the macros.
 *
 * Headers and the compiler's options decide most conditions, so as a rule every branch of an #if
 * is read. But #if 0 is off; and where a branch is a mere piece of a statement, as in
 *
 *     #ifdef AVR
 *     const char hz[] PROGMEM = {
 *     #else
 *     const char hz[] = {
 *     #endif
 *
 * it stands for all, and shadows the later ones. Inside an initializer the file's macros pick the
 * branch; if they cannot, it is the first, and its # is `in_doubt`. */
#pragma once

#include "source/source.h"

/* A stretch of code that one branch of a condition holds. */
struct gg_branch {
    const struct gg_token *first, *end;
    bool is_excluded;
    size_t parent; /* the one around it; the first is the file itself */
};

struct gg_branches {
    struct gg_branch *items; /* in the order of their starts */
    size_t count;
};

/* `tokens` are the source's own. The caller frees the result's items. */
struct gg_branches gg_preprocess(struct gg_source *source, struct gg_token *tokens);
/* Tells a symbol which branch it stands in. */
void gg_branches_place(const struct gg_branches *branches, struct gg_symbol *symbol);
