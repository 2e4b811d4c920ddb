/* What a name stands for at a place in a source. */
#pragma once

#include "source/source.h"

/* A source, and the files whose names it may use. Start from {source}. */
struct gg_scope {
    const struct gg_source *source;
    const struct gg_source *const *others;
    size_t other_count;
    /* A name may be defined in several branches of an #if. This picks one, counting from 1; with 0,
     * such a name has a value only if they agree. */
    int variant;
};

/* What `name` is at the token `at` of the scope's source, or NULL. If a condition decides between
 * several definitions, `skip` passes over so many. A definition goes before an extern. */
const struct gg_symbol *gg_lookup_nth(const struct gg_scope *scope, const struct gg_token *name,
                                      const struct gg_token *at, int skip);

static inline const struct gg_symbol *gg_lookup(const struct gg_scope *scope,
                                                const struct gg_token *name)
{
    return gg_lookup_nth(scope, name, name, 0);
}

/* The last symbol of this kind and name, wherever it is in the source; or NULL. */
const struct gg_symbol *gg_source_find(const struct gg_source *source, enum gg_symbol_kind kind,
                                       const char *name, size_t size);

/* Whether this token is the name in a declaration or a definition. */
bool gg_source_declares(const struct gg_source *source, const struct gg_token *name);

/* For the parser. The symbol's scope is the rest of the file, until it is told otherwise. */
struct gg_symbol *gg_symbol_add(struct gg_source *source, enum gg_symbol_kind kind,
                                const struct gg_token *name);
