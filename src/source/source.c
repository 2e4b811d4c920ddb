#include "source/source.h"

#include "base/alloc.h"
#include "source/declarations.h"

enum gg_language gg_language_of(const char *path)
{
    const char *extension = gg_path_extension(path);
    if (gg_word_index("c h cpp hpp cc hh cxx hxx c++ ino pde inl", extension) >= 0)
        return GG_LANGUAGE_C;
    if (gg_word_index("a51 asm inc", extension) >= 0)
        return GG_LANGUAGE_A51;
    return gg_word_index("py", extension) == 0 ? GG_LANGUAGE_PYTHON : GG_LANGUAGE_NONE;
}

/* ---- Tokens ---- */

static struct gg_token *read_tokens(struct gg_source *source)
{
    const struct gg_buffer *text = &source->text.utf8;
    struct gg_scanner scanner = gg_scanner_start(text->data, text->size, source->language);
    bool is_pasted = source->language == GG_LANGUAGE_A51 || source->language == GG_LANGUAGE_PASTED;
    struct gg_token *tokens = gg_grow(NULL, 0, sizeof *tokens);
    size_t count = 1;
    *tokens =
        (struct gg_token){.text = text->data, .start = text->data, .end = text->data, .line = 1};
    do {
        bool may_be_index = count == 1 || (is_pasted && tokens[count - 1].kind == GG_TOKEN_NEWLINE);
        while (may_be_index && (is_pasted || *scanner.at == ' ') &&
               gg_scanner_skip_index_line(&scanner))
            continue;
        tokens = gg_grow(tokens, count, sizeof *tokens);
        tokens[count] = gg_token_next(&scanner);
    } while (tokens[count++].kind != GG_TOKEN_END);
    source->tokens = (struct gg_range){tokens + 1, tokens + count - 1};
    return tokens;
}

const struct gg_token *gg_source_token_at(const struct gg_source *source, uint32_t offset)
{
    const struct gg_token *low = source->tokens.first, *high = source->tokens.end;
    while (low < high) {
        const struct gg_token *middle = low + (high - low) / 2;
        if (middle->end <= source->text.utf8.data + offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* ---- Calls ---- */

static void find_calls(struct gg_source *source)
{
    const struct gg_symbol *next = source->symbols, *caller = NULL;
    for (const struct gg_token *token = source->code.first; token < source->code.end;
         token = gg_next(token)) {
        bool is_declared = false;
        for (; next && (next->kind != GG_FUNCTION || next->name <= token); next = next->next) {
            is_declared |= next->name == token;
            if (next->kind == GG_FUNCTION && !gg_range_is_empty(next->value))
                caller = next;
        }
        if (gg_token_spells(token, "__attribute__"))
            token = gg_partner(gg_next(token));
        if (is_declared || !gg_token_is_name(token) || !gg_token_is(gg_next(token), '(') ||
            gg_token_spells_any(token, "if elif for while switch return sizeof and or not in"))
            continue;
        struct gg_call call = {token, gg_inside(gg_next(token)),
                               caller && token < caller->value.end ? caller : NULL};
        source->calls = gg_grow(source->calls, source->call_count, sizeof call);
        source->calls[source->call_count++] = call;
    }
}

/* ---- Literals ---- */

/* The "C" of extern "C", the name of a section, or Python's docstring. */
static bool is_for_compiler(const struct gg_token *string, int open_brackets)
{
    if (string->quoting.language == GG_LANGUAGE_PYTHON)
        return string->quoting.multiline && open_brackets <= 0 && gg_token_ends_line(string - 1) &&
               (gg_token_ends_line(string + 1) || string[1].kind == GG_TOKEN_COMMENT);
    if (gg_token_is(string - 1, '('))
        return gg_token_spells_any(string - 2, "section __has_include");
    return gg_token_spells(string - 1, "extern");
}

static void find_literals(struct gg_source *source)
{
    bool joins = false, is_ignored = false;
    int open_brackets = 0;
    for (const struct gg_token *token = source->tokens.first; token < source->tokens.end; token++) {
        bool in_directive = token->role == GG_IN_DIRECTIVE;
        if (in_directive != (token[-1].role == GG_IN_DIRECTIVE)) {
            is_ignored = in_directive && !gg_token_spells_any(gg_next(token), "define if elif");
            joins = false;
        }
        if (is_ignored || token->kind == GG_TOKEN_COMMENT || token->kind == GG_TOKEN_NEWLINE)
            continue;
        if (token->kind == GG_TOKEN_SIGN)
            open_brackets += gg_token_is_any(token, "([{") - gg_token_is_any(token, ")]}");
        bool is_string = token->kind == GG_TOKEN_STRING && !is_for_compiler(token, open_brackets);
        if (is_string && !joins) {
            source->literals =
                gg_grow(source->literals, source->literal_count, sizeof *source->literals);
            source->literals[source->literal_count++].first = token;
        }
        joins = is_string || (joins && gg_token_is_format_macro(token));
        if (joins)
            source->literals[source->literal_count - 1].last = token;
    }
}

/* ---- The whole ---- */

struct gg_source *gg_source_parse(const struct gg_text *text, enum gg_language language)
{
    struct gg_source *source = gg_alloc(1, sizeof *source);
    *source = (struct gg_source){{.encoding = text->encoding, .name = text->name},
                                 language,
                                 .last_symbol = &source->symbols};
    gg_buffer_append(&source->text.utf8, text->utf8.data, text->utf8.size);
    struct gg_token *tokens = read_tokens(source);
    source->bucket_count = (size_t)(source->tokens.end - tokens) / 16 + 1;
    source->buckets = gg_alloc(source->bucket_count, sizeof(void *));

    struct gg_branches branches = gg_preprocess(source, tokens);
    if (language == GG_LANGUAGE_C)
        gg_declarations_read_c(source, &branches);
    else if (language == GG_LANGUAGE_PYTHON)
        gg_declarations_read_python(source);
    else if (language == GG_LANGUAGE_A51)
        gg_declarations_read_a51(source);
    free(branches.items);
    find_calls(source);
    find_literals(source);
    return source;
}

void gg_source_free(struct gg_source *source)
{
    if (!source)
        return;
    for (struct gg_symbol *symbol = source->symbols, *next; symbol; symbol = next) {
        next = symbol->next;
        free(symbol);
    }
    free((void *)(source->tokens.first - 1));
    free(source->buckets);
    free(source->loops);
    free(source->calls);
    free(source->literals);
    gg_names_free(&source->includes);
    gg_buffer_free(&source->text.utf8);
    free(source);
}
