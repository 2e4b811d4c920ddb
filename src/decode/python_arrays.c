/* Finds `name = {...}`, `name = [...]` and `name = bytearray([...])` in Python, without
 * understanding the rest of the file. */
#include <stdlib.h>

#include "decode/initializer.h"

/* In bytes([...]), the inner brackets are the array's own. */
static void skip_inner_bracket(struct gg_parser *parser)
{
    struct gg_scanner ahead = parser->scanner;
    struct gg_token token;
    do
        token = gg_token_next(&ahead);
    while (token.kind == GG_TOKEN_NEWLINE);
    if (gg_token_is_any(&token, "[("))
        parser->scanner = ahead;
}

bool gg_array_list_read_python(struct gg_array_list *arrays, const struct gg_text *text,
                               struct gg_error *error)
{
    struct gg_parser *parser = gg_parser_new(arrays, text, GG_LANGUAGE_PYTHON, error);
    struct gg_token name = {0};
    bool assigned = false, converted = false;
    for (struct gg_token token; (token = gg_parser_next(parser)).kind;) {
        if (assigned && gg_token_among(&token, "bytes bytearray")) {
            converted = true;
            continue;
        }
        if (assigned && gg_token_is_any(&token, "{[(")) {
            if (converted)
                skip_inner_bracket(parser);
            if (gg_parser_open_array(parser, &name))
                gg_parser_read_initializer(parser, 0);
            parser->array = NULL;
        }
        assigned = name.kind == GG_TOKEN_WORD && gg_token_is(&token, '=');
        converted = false;
        if (!assigned)
            name = token;
    }
    bool ok = !parser->failed;
    free(parser);
    return ok;
}
