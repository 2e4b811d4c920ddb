/* A hash table, whose chains start with the latest definition. */
#include "source/symbols.h"

#include "base/alloc.h"

static struct gg_symbol **bucket_of(const struct gg_source *source, const char *name, size_t size)
{
    size_t hash = 0;
    for (size_t i = 0; i < size; i++)
        hash = hash * 131 + (uint8_t)name[i];
    return &source->buckets[hash % source->bucket_count];
}

struct gg_symbol *gg_symbol_add(struct gg_source *source, enum gg_symbol_kind kind,
                                const struct gg_token *name)
{
    struct gg_symbol *symbol = gg_alloc(1, sizeof *symbol);
    struct gg_symbol **bucket = bucket_of(source, name->text, name->size);
    *symbol = (struct gg_symbol){kind,
                                 source,
                                 name,
                                 .scope_end = source->tokens.end,
                                 .branch_end = name,
                                 .same_hash = *bucket};
    *bucket = symbol;
    *source->last_symbol = symbol;
    source->last_symbol = &symbol->next;
    return symbol;
}

const struct gg_symbol *gg_source_find(const struct gg_source *source, enum gg_symbol_kind kind,
                                       const char *name, size_t size)
{
    const struct gg_symbol *symbol = *bucket_of(source, name, size);
    while (symbol && (symbol->kind != kind || symbol->name->size != size ||
                      memcmp(symbol->name->text, name, size) != 0))
        symbol = symbol->same_hash;
    return symbol;
}

bool gg_source_declares(const struct gg_source *source, const struct gg_token *name)
{
    const struct gg_symbol *symbol = *bucket_of(source, name->text, name->size);
    while (symbol && symbol->name != name)
        symbol = symbol->same_hash;
    return symbol != NULL;
}

struct search {
    const struct gg_token *name;
    int skip;
    const struct gg_symbol *found;
    const struct gg_symbol *weak; /* only declared, or switched off; if there is nothing better */
};

/* True if the search is over. */
static bool search_source(struct search *search, const struct gg_source *source,
                          const struct gg_token *at)
{
    const struct gg_token *name = search->name;
    for (const struct gg_symbol *symbol = *bucket_of(source, name->text, name->size); symbol;
         symbol = symbol->same_hash) {
        if (symbol->name > at || symbol->scope_end < at || symbol->kind == GG_STRUCT ||
            symbol->kind == GG_MEMBER || !gg_tokens_match(symbol->name, name))
            continue;
        bool is_certain = at <= symbol->branch_end;
        bool is_declared_only =
            gg_range_is_empty(symbol->value) && (symbol->is_extern || symbol->kind == GG_FUNCTION);
        if (is_declared_only || (symbol->is_excluded && !is_certain)) {
            search->weak = search->weak ? search->weak : symbol;
        } else if (search->skip-- == 0) {
            search->found = symbol;
            return true;
        } else if (is_certain) {
            return true;
        }
    }
    return false;
}

const struct gg_symbol *gg_lookup_nth(const struct gg_scope *scope, const struct gg_token *name,
                                      const struct gg_token *at, int skip)
{
    if (!gg_token_is_name(name))
        return NULL;
    struct search search = {name, .skip = skip};
    bool over = search_source(&search, scope->source, at);
    over |= search.skip < skip; /* the file's own definitions hide all others */
    for (size_t i = 0; !over && i < scope->other_count; i++)
        if (scope->others[i] != scope->source)
            over = search_source(&search, scope->others[i], scope->others[i]->tokens.end) &&
                   search.found;
    return search.found || skip ? search.found : search.weak;
}
