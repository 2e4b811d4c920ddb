/* Finds `name[] = {...}` in C, without understanding the rest of the file. */
#include "base/alloc.h"
#include "decode/banner.h"
#include "decode/expression.h"
#include "decode/initializer.h"

static bool ends_with_label(const struct gg_array *array)
{
    if (!array->label_count)
        return false;
    const struct gg_placed_label *last = &array->labels[array->label_count - 1];
    return last->at == array->count && last->trails && last->label.kind == GG_LABEL_COMMENT;
}

/* Looks past the closing brace. PCtoLCD2002's last label often ends up behind the `};`. */
static void read_end(struct gg_parser *parser)
{
    struct gg_array *array = parser->array;
    struct gg_scanner ahead = parser->scanner;
    struct gg_token token = gg_token_next(&ahead);
    if (gg_token_is(&token, ';')) {
        array->statement.end = gg_array_span(array, &token, &token).end;
        token = gg_token_next(&ahead);
    }
    if (token.kind == GG_TOKEN_COMMENT && token.size && *token.text == '"' &&
        !ends_with_label(array))
        gg_array_add_comment(array, &token, true, parser->arrays->gbk);
}

/* ---- Declarations ---- */

struct declaration {
    struct gg_token first;
    struct gg_token name;    /* the last word before the first [, other than PROGMEM */
    struct gg_int_type type; /* from the words before that */
    bool is_typedef, is_pointer;
    int dimensions;
    size_t last_dimension;
    size_t inner_size; /* the product of all but the first; 0 if one is unknown */
    bool assigned;     /* its last token was the = */
};

/* After the [. Returns 0 if it is empty or unknown. */
static size_t read_dimension(struct gg_parser *parser)
{
    struct gg_terms terms = {0};
    while (terms.count < GG_MAX_TERMS) {
        struct gg_token token = gg_parser_next(parser);
        if (token.kind == GG_TOKEN_END || gg_token_is(&token, ']'))
            break;
        gg_terms_add(&terms, &token);
    }
    int64_t value;
    if (!gg_terms_value(&terms, &parser->preprocessor.definitions, &value) || value < 0)
        return 0;
    return (size_t)value;
}

static void add_dimension(struct gg_parser *parser, struct declaration *declaration)
{
    size_t length = read_dimension(parser);
    declaration->last_dimension = length;
    declaration->inner_size = declaration->dimensions++ ? declaration->inner_size * length : 1;
}

static void read_array(struct gg_parser *parser, const struct declaration *declaration)
{
    struct gg_array *array = gg_parser_open_array(parser, &declaration->name);
    if (!array)
        return;
    array->type_bits = declaration->type.bits;
    array->least_bits = gg_min(declaration->type.least_bits, GG_MAX_WORD_BITS);
    array->declared_row = declaration->dimensions > 1 ? declaration->last_dimension : 0;
    array->inner_size = declaration->inner_size;
    array->statement.start = gg_array_span(array, &declaration->first, &declaration->first).start;
    gg_parser_read_initializer(parser, declaration->type.least_bits);
    read_end(parser);
    parser->array = NULL;
}

/* Such as PROGMEM, U8X8_PROGMEM or ICACHE_RODATA_ATTR, which some write after the name. */
static bool is_placement(const struct gg_token *word)
{
    return memmem(word->text, word->size, "PROGMEM", strlen("PROGMEM")) ||
           memmem(word->text, word->size, "RODATA_ATTR", strlen("RODATA_ATTR"));
}

static void read_word(struct gg_parser *parser, struct declaration *declaration,
                      const struct gg_token *word)
{
    if (is_placement(word))
        return;
    /* Only now is it clear that the word before was not the name, which may well be `word`. */
    gg_int_type_add_word(&declaration->type, &declaration->name, &parser->preprocessor.definitions);
    declaration->name = *word;
    declaration->is_typedef |= gg_token_among(word, "typedef");
}

/* At one of { } ; and the comma. */
static void end_declaration(struct gg_parser *parser, struct declaration *declaration,
                            const struct gg_token *sign)
{
    bool is_integer = declaration->type.bits || declaration->type.least_bits;
    if (gg_token_is(sign, '{') && declaration->assigned)
        read_array(parser, declaration);
    else if (declaration->is_typedef && is_integer && !declaration->is_pointer)
        gg_define_type(&parser->preprocessor.definitions, &declaration->name, declaration->type);
    *declaration = (struct declaration){0};
}

bool gg_array_list_read_c(struct gg_array_list *arrays, const struct gg_text *text,
                          struct gg_error *error)
{
    struct gg_parser *parser = gg_parser_new(arrays, text, GG_LANGUAGE_C, error);
    struct declaration declaration = {0};
    for (struct gg_token token; (token = gg_parser_next(parser)).kind;) {
        if (token.kind == GG_TOKEN_COMMENT) {
            gg_banner_gather(&arrays->banner, &token);
            continue;
        }
        if (!declaration.first.kind)
            declaration.first = token;
        if (!gg_token_is(&token, '{'))
            declaration.assigned = gg_token_is(&token, '=') && declaration.dimensions > 0;
        if (token.kind == GG_TOKEN_WORD && !declaration.dimensions) {
            read_word(parser, &declaration, &token);
        } else if (gg_token_is(&token, '[') && declaration.name.kind) {
            add_dimension(parser, &declaration);
        } else if (gg_token_is(&token, '*')) {
            declaration.is_pointer = true;
        } else if (gg_token_is_any(&token, "{};,")) {
            end_declaration(parser, &declaration, &token);
        }
    }
    bool ok = !parser->failed;
    free(parser);
    return ok;
}
