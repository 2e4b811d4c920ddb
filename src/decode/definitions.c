#include "decode/definitions.h"

#include <string.h>

/* ---- The file's own, in a hash table with quadratic probing ---- */

static bool has_name(const struct gg_definition *definition, const struct gg_token *name)
{
    return definition->size == name->size && memcmp(definition->name, name->text, name->size) == 0;
}

/* The name's slot or a free one; GG_DEFINITION_SLOTS if neither is near. */
static size_t find_slot(const struct gg_definitions *definitions, const struct gg_token *name)
{
    enum { MAX_PROBES = 16 };
    size_t hash = 0;
    for (size_t i = 0; i < name->size; i++)
        hash = hash * 131 + (uint8_t)name->text[i];
    for (size_t probe = 0; probe < MAX_PROBES; probe++) {
        size_t slot = (hash + probe * probe) % GG_DEFINITION_SLOTS;
        if (!definitions->slots[slot].name || has_name(&definitions->slots[slot], name))
            return slot;
    }
    return GG_DEFINITION_SLOTS;
}

/* NULL if there is none. */
static const struct gg_definition *find_definition(const struct gg_definitions *definitions,
                                                   const struct gg_token *name)
{
    if (name->kind != GG_TOKEN_WORD)
        return NULL;
    size_t slot = find_slot(definitions, name);
    if (slot == GG_DEFINITION_SLOTS || !definitions->slots[slot].name)
        return NULL;
    return &definitions->slots[slot];
}

static void store(struct gg_definitions *definitions, const struct gg_token *name,
                  struct gg_definition definition)
{
    size_t slot = find_slot(definitions, name);
    definition.name = name->text;
    definition.size = name->size;
    if (slot < GG_DEFINITION_SLOTS)
        definitions->slots[slot] = definition;
}

void gg_define_number(struct gg_definitions *definitions, const struct gg_token *name,
                      int64_t value)
{
    store(definitions, name, (struct gg_definition){.value = value});
}

void gg_define_type(struct gg_definitions *definitions, const struct gg_token *name,
                    struct gg_int_type type)
{
    const struct gg_definition *old = find_definition(definitions, name);
    if (old && (old->type.bits != type.bits || old->type.least_bits != type.least_bits))
        type = (struct gg_int_type){0};
    store(definitions, name, (struct gg_definition){.is_type = true, .type = type});
}

bool gg_defined_number(const struct gg_definitions *definitions, const struct gg_token *name,
                       int64_t *value)
{
    const struct gg_definition *definition = find_definition(definitions, name);
    if (!definition || definition->is_type)
        return false;
    *value = definition->value;
    return true;
}

/* ---- Types ---- */

/* Case is ignored, so that these also stand for BYTE, INT16U and U32. */
static const struct {
    const char *words;
    struct gg_int_type type;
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

static struct gg_int_type type_named(const struct gg_token *word,
                                     const struct gg_definitions *definitions)
{
    for (size_t i = 0; i < GG_COUNT(usual_types); i++)
        if (gg_token_among(word, usual_types[i].words))
            return usual_types[i].type;
    const struct gg_definition *definition = find_definition(definitions, word);
    return definition ? definition->type : (struct gg_int_type){0};
}

bool gg_int_type_add_word(struct gg_int_type *type, const struct gg_token *word,
                          const struct gg_definitions *definitions)
{
    struct gg_int_type named = type_named(word, definitions);
    if (type->least_bits == 32 && gg_token_among(word, "long"))
        named.least_bits = 64;
    type->bits = gg_max(type->bits, named.bits);
    type->least_bits = type->bits ? 0 : gg_max(type->least_bits, named.least_bits);
    type->is_unsigned |= named.is_unsigned;
    return named.bits || named.least_bits;
}
