#include "source/preprocessor.h"

#include "base/alloc.h"
#include "source/expression.h"

/* ---- Streams: the code, or one directive ---- */

struct stream {
    struct gg_token *last;
    struct opening {
        struct gg_token *bracket;
        bool in_initializer;
    } * open;
    size_t depth;
    bool is_python;
};

static bool is_in_initializer(const struct stream *stream)
{
    return stream->depth && stream->open[stream->depth - 1].in_initializer;
}

static void close_innermost(struct stream *stream, struct gg_token *at, bool matches)
{
    struct gg_token *bracket = stream->open[--stream->depth].bracket;
    bracket->to_partner = (int32_t)(at - bracket);
    bracket->unclosed = !matches;
    if (matches)
        at->to_partner = -bracket->to_partner;
}

/* A brace outranks the other brackets, and a semicolon ends an initializer that lacks its brace. */
static void pair_bracket(struct stream *stream, struct gg_token *token)
{
    if (gg_token_is_any(token, "{[(")) {
        bool after_call = gg_token_is(stream->last, ')'); /* a lambda's body is none */
        bool initializes =
            gg_token_is(token, '{') && !stream->is_python && gg_token_is_any(stream->last, "=]");
        struct opening opening = {token, initializes || (is_in_initializer(stream) && !after_call)};
        stream->open = gg_grow(stream->open, stream->depth, sizeof opening);
        stream->open[stream->depth++] = opening;
    }
    while (gg_token_is(token, ';') && is_in_initializer(stream))
        close_innermost(stream, token, false);
    while (gg_token_is_any(token, "}])") && stream->depth) {
        char innermost = *stream->open[stream->depth - 1].bracket->text;
        bool matches = *token->text == (innermost == '{' ? '}' : innermost == '[' ? ']' : ')');
        if (innermost == '{' && !matches)
            return;
        close_innermost(stream, token, matches);
        if (matches)
            return;
    }
}

static void link_token(struct stream *stream, struct gg_token *token)
{
    if (token->kind == GG_TOKEN_SIGN)
        pair_bracket(stream, token);
    token->to_previous = stream->last->to_next = (int32_t)(token - stream->last);
    stream->last = token;
}

static void end_stream(struct stream *stream, struct gg_token *end)
{
    while (stream->depth)
        close_innermost(stream, end, false);
    stream->last->to_next = (int32_t)(end - stream->last);
    free(stream->open);
}

/* ---- Conditions ---- */

/* An #if that has not met its #endif. */
struct condition {
    enum gg_token_role role; /* of the code in its present branch */
    enum gg_token_role rest; /* of the later branches, unless they are still to be decided */
    bool is_settled;         /* the file's macros say that an earlier branch is the one */
    size_t branch, outer_branch;
    size_t depth;                  /* of the brackets, where the branch starts */
    const struct gg_token *before; /* the last token of code there */
    struct gg_symbol **macros;     /* the first that the branch defines */
};

struct preprocessor {
    struct gg_source *source;
    struct stream code;
    struct condition *conditions; /* the first stands for the file itself */
    size_t count;
    struct gg_branches branches;
};

enum truth { UNKNOWN, NEVER, ALWAYS, FALSE_HERE, TRUE_HERE }; /* here: by the file's macros */

static enum truth decide(const struct gg_source *source, const struct gg_token *name,
                         const struct gg_token *end)
{
    struct gg_scope scope = {.source = source};
    const struct gg_token *first = gg_next(name);
    if (gg_token_spells_any(name, "ifdef ifndef")) {
        const struct gg_symbol *macro = gg_lookup(&scope, first);
        if (!macro || macro->branch_end < first)
            return UNKNOWN;
        return gg_token_spells(name, "ifdef") ? TRUE_HERE : FALSE_HERE;
    }
    int64_t value = 1;
    if (!gg_token_spells(name, "else") &&
        !gg_evaluate(&scope, (struct gg_range){first, end}, &value))
        return UNKNOWN;
    if (!gg_token_is_name(gg_range_bare((struct gg_range){first, end}).first) &&
        !gg_token_is(first, '!'))
        return value ? ALWAYS : NEVER;
    return value ? TRUE_HERE : FALSE_HERE;
}

static void begin_branch(struct preprocessor *pre, struct gg_token *hash,
                         const struct gg_token *end)
{
    struct condition *condition = &pre->conditions[pre->count - 1];
    enum truth truth = decide(pre->source, gg_next(hash), end);
    bool in_initializer = is_in_initializer(&pre->code);
    bool is_off = truth == NEVER || (truth == FALSE_HERE && in_initializer);
    condition->role = condition->rest ? condition->rest : is_off ? GG_SWITCHED_OFF : GG_IN_CODE;
    if (condition->role == GG_IN_CODE && (truth == ALWAYS || in_initializer))
        condition->rest = GG_SWITCHED_OFF;
    hash->in_doubt = condition->role == GG_IN_CODE && in_initializer && truth == UNKNOWN;

    const struct gg_branch *outer = &pre->branches.items[condition->outer_branch];
    struct gg_branch branch = {end, pre->source->tokens.end,
                               outer->is_excluded || condition->is_settled || truth == FALSE_HERE,
                               condition->outer_branch};
    condition->is_settled |= truth == TRUE_HERE;
    pre->branches.items = gg_grow(pre->branches.items, pre->branches.count, sizeof branch);
    condition->branch = pre->branches.count;
    pre->branches.items[pre->branches.count++] = branch;
    condition->depth = pre->code.depth;
    condition->before = pre->code.last;
    condition->macros = pre->source->last_symbol;
}

static void end_branch(struct preprocessor *pre, const struct gg_token *hash)
{
    struct condition *condition = &pre->conditions[pre->count - 1];
    pre->branches.items[condition->branch].end = hash;
    for (struct gg_symbol *macro = *condition->macros; macro; macro = macro->next)
        macro->branch_end = macro->branch_end > hash ? hash : macro->branch_end;
    const struct gg_token *last = pre->code.last;
    bool is_whole = pre->code.depth == condition->depth &&
                    (last == condition->before || gg_token_is_any(last, ";}"));
    if (!is_whole && !condition->rest)
        condition->rest = GG_SHADOWED;
}

static void open_condition(struct preprocessor *pre)
{
    struct condition outer = pre->count ? pre->conditions[pre->count - 1] : (struct condition){0};
    pre->conditions = gg_grow(pre->conditions, pre->count, sizeof outer);
    pre->conditions[pre->count++] =
        (struct condition){.rest = outer.role, .outer_branch = outer.branch};
}

void gg_branches_place(const struct gg_branches *branches, struct gg_symbol *symbol)
{
    size_t low = 0, high = branches->count;
    while (high - low > 1) {
        size_t middle = low + (high - low) / 2;
        if (branches->items[middle].first <= symbol->name)
            low = middle;
        else
            high = middle;
    }
    while (branches->items[low].end < symbol->name)
        low = branches->items[low].parent;
    symbol->branch_end = branches->items[low].end;
    symbol->is_excluded = branches->items[low].is_excluded;
}

/* ---- Directives ---- */

static void define_macro(struct preprocessor *pre, const struct gg_token *name,
                         const struct gg_token *end)
{
    struct gg_symbol *macro = gg_symbol_add(pre->source, GG_MACRO, name);
    const struct gg_token *body = gg_next(name);
    macro->has_parameters = gg_token_is(body, '(') && body->start == name->end;
    macro->value = (struct gg_range){macro->has_parameters ? gg_after(body) : body, end};
    macro->statement = (struct gg_range){name, end};
    gg_branches_place(&pre->branches, macro);
}

static void obey(struct preprocessor *pre, struct gg_token *hash, const struct gg_token *end)
{
    const struct gg_token *name = gg_next(hash), *operand = gg_next(name);
    bool is_nested = pre->count > 1;
    if (gg_token_spells_any(name, "if ifdef ifndef")) {
        open_condition(pre);
        begin_branch(pre, hash, end);
    } else if (gg_token_spells_any(name, "else elif") && is_nested) {
        end_branch(pre, hash);
        begin_branch(pre, hash, end);
    } else if (gg_token_spells(name, "endif") && is_nested) {
        end_branch(pre, hash);
        pre->count--;
    } else if (pre->conditions[pre->count - 1].role == GG_SWITCHED_OFF) {
        return;
    } else if (gg_token_spells(name, "define") && gg_token_is_name(operand)) {
        define_macro(pre, operand, end);
    } else if (gg_token_spells(name, "undef")) {
        struct gg_symbol *macro =
            (struct gg_symbol *)gg_lookup(&(struct gg_scope){.source = pre->source}, operand);
        if (macro &&
            macro->name > pre->branches.items[pre->conditions[pre->count - 1].branch].first)
            macro->scope_end = hash;
    } else if (gg_token_spells(name, "include") && operand->kind == GG_TOKEN_STRING) {
        struct gg_buffer path = {0};
        gg_buffer_append(&path, operand->text, operand->size);
        gg_names_add(&pre->source->includes, path.data);
        gg_buffer_free(&path);
    }
}

/* Returns the token that ends its line. */
static struct gg_token *link_directive(struct gg_token *first)
{
    struct stream stream = {.last = first};
    struct gg_token *token = first;
    for (; !gg_token_ends_line(token); token++) {
        token->role = GG_IN_DIRECTIVE;
        if (token > first && token->kind != GG_TOKEN_COMMENT)
            link_token(&stream, token);
    }
    end_stream(&stream, token);
    return token;
}

/* #define in C; $TITLE, INCLUDE and .include in assembler. */
static bool starts_directive(const struct gg_token *token, enum gg_language language)
{
    if (language != GG_LANGUAGE_A51)
        return language == GG_LANGUAGE_C && gg_token_is(token, '#');
    return *token->start == '$' || gg_token_is(token, '#') || gg_token_among(token, "include") ||
           (gg_token_is(token, '.') && gg_token_among(token + 1, "include"));
}

struct gg_branches gg_preprocess(struct gg_source *source, struct gg_token *tokens)
{
    struct preprocessor pre = {
        source, .code = {tokens, .is_python = source->language == GG_LANGUAGE_PYTHON}};
    pre.branches = (struct gg_branches){gg_grow(NULL, 0, sizeof(struct gg_branch)), 1};
    *pre.branches.items = (struct gg_branch){tokens, .end = source->tokens.end};
    open_condition(&pre);
    struct gg_token *token = tokens + 1;
    for (bool line_begun = false; token < source->tokens.end; token++) {
        if (!line_begun && token->kind != GG_TOKEN_COMMENT &&
            starts_directive(token, source->language)) {
            struct gg_token *end = link_directive(token);
            if (source->language == GG_LANGUAGE_C)
                obey(&pre, token, end);
            token = end - 1;
            continue;
        }
        if (token->role == GG_IN_CODE)
            token->role = pre.conditions[pre.count - 1].role;
        if (token->kind == GG_TOKEN_COMMENT)
            continue;
        line_begun = token->kind != GG_TOKEN_NEWLINE;
        if (line_begun && token->role == GG_IN_CODE)
            link_token(&pre.code, token);
    }
    token->to_previous = (int32_t)(token - pre.code.last);
    end_stream(&pre.code, token);
    source->code = (struct gg_range){gg_next(tokens), token};
    free(pre.conditions);
    return pre.branches;
}
