#include "source/types.h"

#include "source/expression.h"

enum { MAX_STEPS = 100 }; /* through typedefs and macros, which may go round in a circle */

/* Case is ignored, so that these also stand for BYTE, INT16U and U32. */
static const struct {
    const char *words;
    struct gg_type type;
} usual_types[] = {
    {"uchar byte u8 uc8 vu8 uint8 uint8_t int8u prog_uchar", {.bits = 8, .is_unsigned = true}},
    {"char s8 int8 int8_t int8s", {.bits = 8}},
    {"ushort u16 uc16 vu16 uint16 uint16_t int16u prog_uint16_t",
     {.bits = 16, .is_unsigned = true}},
    {"short s16 int16 int16_t int16s", {.bits = 16}},
    {"u32 uc32 vu32 uint32 uint32_t int32u prog_uint32_t", {.bits = 32, .is_unsigned = true}},
    {"s32 int32 int32_t int32s", {.bits = 32}},
    {"unsigned uint word uint_least16_t uint_fast16_t", {.least_bits = 16, .is_unsigned = true}},
    {"signed int", {.least_bits = 16}},
    {"ulong dword uint_least32_t uint_fast32_t", {.least_bits = 32, .is_unsigned = true}},
    {"long", {.least_bits = 32}},
    {"u64 uint64_t", {.least_bits = 64, .is_unsigned = true}},
    {"s64 int64_t", {.least_bits = 64}},
};

static const struct gg_symbol *find_struct(const struct gg_scope *scope, const struct gg_token *tag)
{
    const struct gg_symbol *found = gg_source_find(scope->source, GG_STRUCT, tag->text, tag->size);
    for (size_t i = 0; !found && i < scope->other_count; i++)
        found = gg_source_find(scope->others[i], GG_STRUCT, tag->text, tag->size);
    return found;
}

static void merge(struct gg_type *type, struct gg_type part)
{
    if (type->least_bits == 32 && part.least_bits == 32) /* long long */
        part.least_bits = 64;
    type->bits = gg_max(type->bits, part.bits);
    type->least_bits = type->bits ? 0 : gg_max(type->least_bits, part.least_bits);
    type->is_unsigned |= part.is_unsigned;
    type->members_of = part.members_of ? part.members_of : type->members_of;
    type->array_type = part.array_type ? part.array_type : type->array_type;
}

struct walk {
    const struct gg_scope *scope;
    const struct gg_token *at;
    int steps;
};

/* NOLINTBEGIN(misc-no-recursion): MAX_STEPS bounds it */
static struct gg_type type_named(struct walk *walk, const struct gg_token *word);

static struct gg_type type_of(struct walk *walk, const struct gg_symbol *symbol)
{
    struct gg_type type = {.members_of = symbol->own_struct};
    if (symbol->kind == GG_TYPEDEF && symbol->dimensions)
        type.array_type = symbol;
    struct gg_range words = symbol->kind == GG_MACRO ? symbol->value : symbol->type;
    for (const struct gg_token *word = words.first; word < words.end; word = gg_after(word))
        if (word->kind == GG_TOKEN_WORD && !symbol->own_struct)
            merge(&type, type_named(walk, word));
    return type;
}

static struct gg_type type_named(struct walk *walk, const struct gg_token *word)
{
    for (size_t i = 0; i < GG_COUNT(usual_types); i++)
        if (gg_token_among(word, usual_types[i].words))
            return usual_types[i].type;
    const struct gg_symbol *symbol = gg_lookup_nth(walk->scope, word, walk->at, 0);
    if (!symbol || gg_token_spells(gg_previous(word), "struct"))
        return (struct gg_type){.members_of = find_struct(walk->scope, word)};
    if (++walk->steps > MAX_STEPS || (symbol->kind != GG_TYPEDEF && symbol->kind != GG_MACRO))
        return (struct gg_type){0};
    /* It may be one type on one side of an #if, and another on the other. */
    const struct gg_symbol *rival = gg_lookup_nth(walk->scope, word, walk->at, 1);
    struct gg_type type = type_of(walk, symbol), other = rival ? type_of(walk, rival) : type;
    bool agree = type.bits == other.bits && type.least_bits == other.least_bits;
    return agree ? type : (struct gg_type){0};
}
/* NOLINTEND(misc-no-recursion) */

struct gg_type gg_type_of(const struct gg_scope *scope, const struct gg_symbol *symbol)
{
    struct gg_scope own = *scope;
    own.source = symbol->source;
    return type_of(&(struct walk){&own, .at = gg_previous(symbol->name)}, symbol);
}

bool gg_type_add_word(struct gg_type *type, const struct gg_scope *scope,
                      const struct gg_token *word, const struct gg_token *at)
{
    struct gg_type named = type_named(&(struct walk){scope, .at = at}, word);
    merge(type, named);
    return named.bits || named.least_bits;
}

size_t gg_dimensions_size(const struct gg_scope *scope, const struct gg_symbol *symbol,
                          const struct gg_token *bracket)
{
    struct gg_scope own = *scope;
    own.source = symbol->source;
    int64_t size = 1;
    for (; bracket && gg_token_is(bracket, '['); bracket = gg_after(bracket)) {
        int64_t length;
        if (!gg_evaluate(&own, gg_inside(bracket), &length) || length <= 0 ||
            length > INT32_MAX / size)
            return 0;
        size *= length;
    }
    return (size_t)size;
}

const struct gg_symbol *gg_member_named(const struct gg_symbol *record, const struct gg_token *name)
{
    const struct gg_symbol *member = record ? record->children : NULL;
    while (member && !gg_tokens_match(member->name, name))
        member = member->sibling;
    return member;
}
