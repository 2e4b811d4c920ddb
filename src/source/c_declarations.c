/* The headers are not at hand, so a type cannot be told from any other word. A declaration is known
 * by its shape: words, of which the last is the name, and then [, (, = or its end. That lets
 * through the keywords of every compiler: `u8 code hz[]`, `void tick() interrupt 1`. */
#include "base/alloc.h"
#include "base/bounds.h"
#include "source/declarations.h"
#include "source/symbols.h"

struct block {
    struct gg_source *source;
    const struct gg_branches *branches;
    const struct gg_token *end;
    struct gg_symbol **next_child; /* in a struct or a list of parameters; else NULL */
    bool in_struct, in_function;
    int depth;
};

static struct gg_symbol *add_symbol(struct block *block, enum gg_symbol_kind kind,
                                    const struct gg_token *name)
{
    struct gg_symbol *symbol = gg_symbol_add(block->source, kind, name);
    gg_branches_place(block->branches, symbol);
    if (block->in_function)
        symbol->scope_end = block->end;
    if (block->next_child && (kind == GG_MEMBER || (kind == GG_VARIABLE && !block->in_struct))) {
        *block->next_child = symbol;
        block->next_child = &symbol->sibling;
    }
    return symbol;
}

/* ---- Declarators ---- */

/* Such as PROGMEM, ICACHE_RODATA_ATTR or __attribute__, which may stand after a name. */
static bool is_attribute(const struct gg_token *word)
{
    return memmem(word->text, word->size, "PROGMEM", strlen("PROGMEM")) ||
           memmem(word->text, word->size, "RODATA_ATTR", strlen("RODATA_ATTR")) ||
           (gg_bytes_start_with(word->text, word->size, "__") && gg_token_is(gg_next(word), '(')) ||
           gg_token_spells_any(word, "GLYPHGEN_FLASH _at_ alignas");
}

/* One name that a statement declares. */
struct declarator {
    const struct gg_token *name; /* NULL if there is none */
    const struct gg_token *dimensions, *parameters, *equals;
    bool is_pointer;
};

static struct declarator read_declarator(struct gg_range range)
{
    struct declarator found = {0};
    const struct gg_token *token = range.first;
    for (; token < range.end && !gg_token_spells_any(token, "= : {"); token = gg_after(token)) {
        const struct gg_token *before = gg_previous(token);
        if (gg_token_spells_any(token, "+= -= *= /= %= &= |= ^= <<= >>= ++ --"))
            return (struct declarator){0};
        if (found.dimensions)
            continue;
        if (gg_token_is(token, '[') && found.name) {
            found.dimensions = token;
            found.parameters = NULL;
        } else if (gg_token_is(token, '(') && gg_token_is(gg_next(token), '*') &&
                   gg_token_is_any(gg_after(token), "[(")) {
            found = (struct declarator){gg_previous(gg_partner(token)),
                                        .is_pointer = true}; /* (*p)[32] */
            found.name = gg_token_is_name(found.name) ? found.name : NULL;
            token = gg_after(token);
        } else if (gg_token_is(token, '(') && before == found.name) {
            found.parameters = token;
        } else if (gg_token_is_name(token) && !is_attribute(token)) {
            /* A word after a function's parameters is its attribute, unless those were a macro's.
             */
            if (!found.parameters || gg_token_is_any(gg_next(token), "[(="))
                found = (struct declarator){token, .is_pointer = found.is_pointer};
        } else {
            found.is_pointer |= gg_token_is(token, '*');
        }
    }
    found.equals = token < range.end && !gg_token_is(token, ':') ? token : NULL;
    return found;
}

/* The name of a type may have hanzi. */
static bool is_part_of_word(const struct gg_token *token)
{
    return token->kind == GG_TOKEN_WORD ||
           (token->kind == GG_TOKEN_SIGN && (uint8_t)*token->text >= 0x80);
}

/* The words before a name. Stray signs, as a damaged comment leaves, are no part of them. */
static struct gg_range find_type(const struct gg_token *start, const struct gg_token *name)
{
    struct gg_range type = {name, name};
    while (type.first > start) {
        const struct gg_token *before = gg_previous(type.first);
        if (!is_part_of_word(before) && !gg_token_spells_any(before, "* & :: ( ) } < >"))
            break;
        type.first = before->to_partner < 0 ? gg_partner(before) : before;
    }
    while (type.first < name && !is_part_of_word(type.first))
        type.first = gg_after(type.first);
    return type;
}

static enum gg_symbol_kind kind_of(const struct block *block, struct gg_range type,
                                   const struct declarator *declarator)
{
    if (gg_range_find(type, "typedef") < type.end)
        return GG_TYPEDEF;
    if (declarator->parameters && !declarator->equals)
        return GG_FUNCTION;
    return block->in_struct && gg_range_find(type, "static") == type.end ? GG_MEMBER : GG_VARIABLE;
}

/* Those that a typedef gives, as in `typedef Glyph Font[6]; Font font = {...}`; or NULL. */
static const struct gg_token *dimensions_of_type(const struct block *block, struct gg_range type)
{
    const struct gg_token *word = gg_previous(type.end);
    const struct gg_symbol *named =
        gg_source_find(block->source, GG_TYPEDEF, word->text, word->size);
    return named ? named->dimensions : NULL;
}

/* `names` is the statement from where its names may start, without its semicolon. */
static void declare(struct block *block, struct gg_range statement, struct gg_range names,
                    const struct gg_symbol *own_struct)
{
    struct gg_range type = {0};
    for (struct gg_range item; gg_range_split(&names, ",", &item);) {
        struct declarator declarator = read_declarator(item);
        if (!declarator.name) /* such as the rest of a damaged comment */
            continue;
        if (gg_token_spells_any(gg_previous(declarator.name), "struct union enum class"))
            return;
        if (gg_range_is_empty(type))
            type = find_type(statement.first, declarator.name);
        bool is_table = declarator.dimensions && declarator.equals &&
                        gg_token_is(gg_next(declarator.equals), '{');
        if (gg_range_is_empty(type) && !is_table)
            continue;
        struct gg_symbol *symbol =
            add_symbol(block, kind_of(block, type, &declarator), declarator.name);
        symbol->statement = (struct gg_range){type.first, statement.end};
        symbol->type = type;
        symbol->own_struct = own_struct;
        symbol->dimensions = declarator.dimensions;
        symbol->is_pointer = declarator.is_pointer;
        symbol->is_extern = gg_range_find(type, "extern") < type.end;
        if (declarator.equals)
            symbol->value =
                (struct gg_range){gg_token_is(declarator.equals, '=') ? gg_next(declarator.equals)
                                                                      : declarator.equals,
                                  item.end};
        if (declarator.equals && !declarator.dimensions && !declarator.is_pointer)
            symbol->dimensions = dimensions_of_type(block, type);
    }
}

static void read_enumerators(struct block *block, const struct gg_token *brace)
{
    struct gg_range rest = gg_inside(brace), value = {0};
    int64_t addend = 0;
    for (struct gg_range item; gg_range_split(&rest, ",", &item) && gg_token_is_name(item.first);
         addend++) {
        if (gg_token_is(gg_next(item.first), '=')) {
            value = (struct gg_range){gg_next(gg_next(item.first)), item.end};
            addend = 0;
        }
        struct gg_symbol *symbol = add_symbol(block, GG_ENUMERATOR, item.first);
        symbol->statement = item;
        symbol->value = value;
        symbol->addend = addend;
    }
}

/* Notes which variables these tokens assign to, so that the others can count as constants. */
static void note_changes(const struct block *block, struct gg_range range)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token)) {
        if (!gg_token_is_name(token) || gg_token_spells_any(gg_previous(token), ". ->"))
            continue;
        if (!gg_token_spells_any(gg_next(token), "= += -= *= /= %= &= |= ^= <<= >>= ++ --") &&
            !gg_token_spells_any(gg_previous(token), "++ -- &"))
            continue;
        struct gg_symbol *symbol =
            (struct gg_symbol *)gg_lookup(&(struct gg_scope){.source = block->source}, token);
        if (symbol && symbol->name != token)
            symbol->is_changed = true;
    }
}

/* ---- Statements ---- */

/* NOLINTBEGIN(misc-no-recursion): GG_MAX_NESTING bounds it */
static void read_block(struct block block, const struct gg_token *brace);

/* The keyword, if what stands before a brace opens a struct, a union, a class or an enum. */
static const struct gg_token *find_record_keyword(struct gg_range head)
{
    const struct gg_token *keyword = gg_range_find(head, "struct union class enum");
    for (const struct gg_token *token = keyword; token < head.end; token = gg_after(token))
        if (gg_token_is_any(token, "=[") ||
            (gg_token_is(token, '(') && !is_attribute(gg_previous(token))))
            return NULL;
    return keyword < head.end ? keyword : NULL;
}

static const struct gg_symbol *read_record(struct block *block, const struct gg_token *keyword,
                                           const struct gg_token *brace)
{
    if (gg_token_spells(keyword, "enum")) {
        read_enumerators(block, brace);
        return NULL;
    }
    const struct gg_token *tag = read_declarator((struct gg_range){gg_next(keyword), brace}).name;
    struct gg_symbol *record = add_symbol(block, GG_STRUCT, tag ? tag : brace);
    struct block members = *block;
    members.in_struct = true;
    members.next_child = &record->children;
    read_block(members, brace);
    return record;
}

/* A function's body, or any other: a namespace's, or that after a macro. */
static void read_body(struct block *block, struct gg_range head)
{
    const struct gg_token *brace = head.end;
    struct declarator declarator = read_declarator(head);
    struct block inner = {block->source, block->branches, gg_partner(brace),
                          .in_function = block->in_function, .depth = block->depth};
    struct gg_range type = declarator.parameters ? find_type(head.first, declarator.name) : head;
    /* A function seems to be inside another where the braces of an #if do not balance. */
    if (declarator.parameters && (!block->in_function || !gg_range_is_empty(type))) {
        struct gg_symbol *function = add_symbol(block, GG_FUNCTION, declarator.name);
        function->scope_end = block->source->tokens.end;
        function->type = type;
        function->value = (struct gg_range){brace, gg_after(brace)};
        function->statement = (struct gg_range){head.first, function->value.end};
        inner.in_function = true;
        inner.next_child = &function->children;
        struct gg_range rest = gg_inside(declarator.parameters);
        for (struct gg_range parameter; gg_range_split(&rest, ",", &parameter);)
            declare(&inner, parameter, parameter, NULL);
        inner.next_child = NULL;
        for (struct gg_symbol *parameter = function->children; parameter;
             parameter = parameter->sibling)
            parameter->is_changed = true; /* whatever its default */
    }
    read_block(inner, brace);
}

/* Returns the token after it. */
static const struct gg_token *read_statement(struct block *block, const struct gg_token *first)
{
    struct gg_range names = {first, first};
    const struct gg_symbol *own_struct = NULL;
    for (bool has_value = false; names.end < block->end && !gg_token_is(names.end, ';');
         names.end = gg_after(names.end)) {
        const struct gg_token *token = names.end;
        has_value |= gg_token_is(token, '=') && !gg_token_spells(gg_previous(token), "operator");
        if (!gg_token_is(token, '{') || has_value || gg_token_is(gg_previous(token), ']'))
            continue;
        const struct gg_token *keyword = find_record_keyword(names);
        /* C++'s `const int count{6};` */
        if (!keyword && gg_token_is(gg_after(token), ';') &&
            gg_range_find(names, "( namespace") == token &&
            gg_range_find(gg_inside(token), ";") == gg_partner(token))
            continue;
        if (!keyword) {
            read_body(block, names);
            return gg_after(token);
        }
        own_struct = read_record(block, keyword, token);
        names.first = gg_after(token);
    }
    struct gg_range statement = {first, names.end < block->end ? gg_next(names.end) : block->end};
    if (!gg_token_spells_any(first, "return goto delete throw using"))
        declare(block, statement, names, own_struct);
    if (block->in_function)
        note_changes(block, (struct gg_range){first, names.end});
    return statement.end;
}

static void add_loop(const struct block *block, const struct gg_token *keyword)
{
    const struct gg_token *head = gg_next(keyword);
    struct gg_loop loop = {.condition = gg_inside(head), .body.first = gg_after(head)};
    if (gg_token_spells(keyword, "for")) {
        struct gg_range rest = loop.condition;
        loop.condition = (struct gg_range){0};
        gg_range_split(&rest, ";", &loop.start);
        gg_range_split(&rest, ";", &loop.condition);
    }
    loop.body.end = gg_statement_end(loop.body.first);
    loop.whole = (struct gg_range){keyword, loop.body.end};
    const struct gg_token *block_before = gg_partner(gg_previous(keyword));
    if (gg_token_spells(keyword, "while") && gg_token_spells(gg_previous(block_before), "do")) {
        loop.body = (struct gg_range){block_before, keyword};
        loop.whole.first = gg_previous(block_before);
    }
    struct block inner = {block->source, block->branches, loop.whole.end, .in_function = true};
    declare(&inner, loop.start, loop.start, NULL);
    struct gg_source *source = block->source;
    source->loops = gg_grow(source->loops, source->loop_count, sizeof loop);
    source->loops[source->loop_count++] = loop;
}

static void read_statements(struct block *block, const struct gg_token *token)
{
    while (token < block->end) {
        const struct gg_token *next = gg_next(token);
        if (gg_token_spells_any(token, "if switch for while") && gg_token_is(next, '(')) {
            if (gg_token_spells_any(token, "for while"))
                add_loop(block, token);
            note_changes(block, gg_inside(next));
            token = gg_after(next);
        } else if (gg_token_spells(token, "case")) {
            token = gg_range_find((struct gg_range){token, block->end}, ": ;");
        } else if (gg_token_spells_any(token, "else do ; : }") || gg_token_is(next, ':')) {
            token = gg_after(token);
        } else {
            token = read_statement(block, token);
        }
    }
}

static void read_block(struct block block, const struct gg_token *brace)
{
    block.end = gg_partner(brace);
    if (++block.depth <= GG_MAX_NESTING)
        read_statements(&block, gg_next(brace));
}
/* NOLINTEND(misc-no-recursion) */

void gg_declarations_read_c(struct gg_source *source, const struct gg_branches *branches)
{
    read_statements(&(struct block){source, branches, .end = source->code.end}, source->code.first);
}
