/* Which variables of a parsed source are arrays, and what their declarations tell. */
#include <ctype.h>

#include "base/bounds.h"
#include "decode/library.h"
#include "decode/readers.h"
#include "source/number.h"
#include "source/types.h"

/* The bracket that opens its elements, or NULL. In bytes([...]) that is the inner one. */
static const struct gg_token *find_bracket(const struct gg_symbol *symbol)
{
    const struct gg_token *first = symbol->value.first;
    if ((symbol->kind != GG_VARIABLE && symbol->kind != GG_MEMBER) ||
        gg_range_is_empty(symbol->value))
        return NULL;
    if (symbol->source->language == GG_LANGUAGE_C)
        return symbol->dimensions && gg_token_is(first, '{') ? first : NULL;
    if (gg_token_spells_any(first, "bytes bytearray")) {
        first = gg_next(first);
        first = gg_token_is_any(gg_next(first), "[(") ? gg_next(first) : first;
    }
    return gg_token_is_any(first, "{[(") ? first : NULL;
}

static void read_declaration(struct gg_array *array, struct gg_type type)
{
    const struct gg_symbol *symbol = array->symbol;
    struct gg_scope scope = {.source = symbol->source};
    const struct gg_token *last = symbol->dimensions;
    while (gg_token_is(gg_after(last), '['))
        last = gg_after(last);
    array->type_bits = type.bits;
    array->least_bits = gg_min(type.least_bits, GG_MAX_WORD_BITS);
    array->declared_row = last > symbol->dimensions ? gg_dimensions_size(&scope, symbol, last) : 0;
    array->statement.start = gg_array_span(array, symbol->statement.first, symbol->name).start;
}

/* PCtoLCD2002's last label often ends up behind the `};`. */
static void read_end(struct gg_array *array, const struct gg_token *brace, struct gg_codec *gbk)
{
    const struct gg_token *last_token = gg_token_is(gg_next(brace), ';') ? gg_next(brace) : brace,
                          *after = last_token + 1;
    if (last_token != brace)
        array->statement.end = gg_array_span(array, last_token, last_token).end;
    const struct gg_body *body = &array->written;
    const struct gg_placed_label *last =
        body->label_count ? &body->labels[body->label_count - 1] : NULL;
    bool ends_with_label =
        last && last->at == body->count && last->trails && last->label.kind == GG_LABEL_COMMENT;
    if (after->kind == GG_TOKEN_COMMENT && after->size && *after->text == '"' && !ends_with_label)
        gg_array_add_comment(array, after, true, gbk);
}

static bool has_number(struct gg_range range, int64_t value)
{
    for (const struct gg_token *token = range.first; token < range.end; token = gg_next(token))
        if (gg_token_number(token, false).value == value)
            return true;
    return false;
}

/* A table of ours may have lost its top comment. Its include guard still shows whose it is, and the
 * code of NAME_next() which encoding its keys are in, or at least whether they have two bytes. */
static void recognise_ours(struct gg_array *array)
{
    char name[2 * GG_ARRAY_NAME_SIZE];
    int size = snprintf(name, sizeof name, "GLYPHGEN_%s_H", array->name);
    for (char *c = name; *c; c++)
        *c = (char)toupper((uint8_t)*c);
    array->is_ours |=
        gg_source_find(array->source, GG_MACRO, name, (size_t)size) ||
        (array->written.label_count && array->written.labels->label.kind == GG_LABEL_OURS);
    size = snprintf(name, sizeof name, "%s_next", array->name);
    const struct gg_symbol *next = gg_source_find(array->source, GG_FUNCTION, name, (size_t)size);
    size = snprintf(name, sizeof name, "%s_find", array->name);
    next = gg_source_find(array->source, GG_FUNCTION, name, (size_t)size) ? next : NULL;
    char *keys = array->stated.keys;
    array->is_ours |= next || gg_range_has_word(array->symbol->type, "GLYPHGEN_UNUSED");
    if (next && !*keys)
        snprintf(keys, sizeof array->stated.keys, "%s",
                 has_number(next->value, 0x10FFFF) ? "UTF-8"
                 : has_number(next->value, 0xFD)   ? "GBK"
                                                   : "ASCII");
}

bool gg_arrays_read_variables(struct gg_array_list *arrays, const struct gg_source *source,
                              struct gg_error *error)
{
    const struct gg_token *done = source->tokens.first;
    arrays->text = source->text.utf8.data;
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next) {
        const struct gg_token *bracket = find_bracket(symbol);
        if (!bracket || bracket < done)
            continue;
        for (; done < bracket; done++)
            if (done->kind == GG_TOKEN_COMMENT && done->role == GG_IN_CODE &&
                source->language == GG_LANGUAGE_C)
                gg_banner_gather(&arrays->comments, done);
        struct gg_array *array = gg_array_list_open(arrays, symbol->name, source->text.name, error);
        if (!array)
            return false;
        array->language = source->language;
        array->source = source;
        array->symbol = symbol;
        array->body_start = gg_array_span(array, bracket, bracket).end;
        struct gg_type type = gg_type_of(&(struct gg_scope){.source = source}, symbol);
        if (source->language == GG_LANGUAGE_C)
            read_declaration(array, type);
        if (!gg_array_read_initializer(arrays, array, bracket, type.least_bits))
            return gg_fail_at(error, gg_source_place(source, bracket),
                              "braces nest deeper than the limit of %d", GG_MAX_NESTING);
        done = gg_partner(bracket);
        if (source->language == GG_LANGUAGE_C && !bracket->unclosed) {
            read_end(array, done, arrays->gbk);
            recognise_ours(array);
        }
    }
    gg_library_mark_arrays(arrays, source);
    return true;
}
