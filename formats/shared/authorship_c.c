/* Knows our C by its comments, directives and declarations. */
#include <ctype.h>
#include <string.h>

#include "formats/shared/authorship_walk.h"
#include "formats/shared/authorship_words.h"
#include "formats/shared/comment.h"

/* Nearly all of a large file is "0x1F, ", which is not worth splitting into tokens. Returns how
 * many numbers it has moved past. */
static size_t skip_bytes(struct gg_scanner *scanner)
{
    enum { BYTE_SIZE = sizeof "0x1F," - 1 };
    const char *at = scanner->at, *end = scanner->end;
    size_t count = 0;
    for (;; at += BYTE_SIZE, count++) {
        while (at < end && (*at == ' ' || *at == '\n'))
            at++;
        if (end - at <= BYTE_SIZE || at[0] != '0' || at[1] != 'x' || at[BYTE_SIZE - 1] != ',' ||
            (uint8_t)at[BYTE_SIZE] > ' ')
            break;
    }
    scanner->at = at;
    return count;
}

/* A key of ours is empty, or all escapes: "\xB5\xE7". */
static bool is_our_key(const struct gg_token *string)
{
    for (size_t at = 0; at < string->size; at += strlen("\\xB5"))
        if (!gg_text_starts(string->text + at, string->size - at, "\\x"))
            return false;
    return true;
}

struct declaration {
    struct gg_token name;
    bool named; /* no later word is its name */
    bool constant, function, array;
    bool has_odd_word;   /* outside its braces: one that we do not write */
    bool has_odd_string; /* inside them */
    bool has_odd_entry;  /* inside them: a word, a comment, or another style of numbers */
    size_t bytes;        /* the least that its numbers take */
};

/* We write 0x1F or 31, and a blank after each comma. PCtoLCD2002 and Image2Lcd do otherwise. */
static void read_number_in_array(const struct gg_token *number, const char *text_end,
                                 struct declaration *declaration)
{
    bool hex = gg_text_starts(number->text, number->size, "0x");
    bool decimal = number->size == 1 || *number->text != '0';
    bool crowded =
        text_end - number->end >= 2 && *number->end == ',' && (uint8_t)number->end[1] > ' ';
    declaration->has_odd_entry |= crowded || !(hex || decimal);
    declaration->bytes += hex ? (number->size - strlen("0x")) / 2 : 1;
}

static bool is_fallback(const struct gg_walk *walk, const struct gg_token *word)
{
    const struct gg_token *fallback = &walk->table.fallback;
    return word->size == fallback->size && memcmp(word->text, fallback->text, word->size) == 0;
}

/* Moves past the closing brace. */
static void read_braces(struct gg_walk *walk, struct declaration *declaration)
{
    walk->table.next_label = 0;
    for (int depth = 1; depth > 0;) {
        declaration->bytes += skip_bytes(&walk->scanner);
        struct gg_token token = gg_token_next(&walk->scanner);
        if (token.kind == GG_TOKEN_END)
            break;
        if (token.kind == GG_TOKEN_COMMENT) {
            declaration->has_odd_entry |=
                !gg_walk_is_next_label(walk, &token) && !gg_is_our_inner_comment(&token);
        } else if (token.kind == GG_TOKEN_STRING) {
            declaration->has_odd_string |= token.quoting.quote == '"' && !is_our_key(&token);
        } else if (token.kind == GG_TOKEN_WORD) {
            declaration->has_odd_entry |=
                !gg_is_our_word(&token, &walk->table.name) && !is_fallback(walk, &token);
            if (declaration->array && isdigit((uint8_t)*token.text))
                read_number_in_array(&token, walk->scanner.end, declaration);
        }
        depth += gg_token_is(&token, '{') - gg_token_is(&token, '}');
    }
}

static struct declaration read_declaration(struct gg_walk *walk, struct gg_token token)
{
    struct declaration declaration = {.named = false};
    for (; token.kind != GG_TOKEN_END && !gg_token_is(&token, ';');
         token = gg_token_next(&walk->scanner)) {
        if (gg_token_is(&token, '{')) {
            read_braces(walk, &declaration);
            if (declaration.function)
                break;
        } else if (token.kind == GG_TOKEN_WORD) {
            declaration.has_odd_word |= !gg_is_our_word(&token, &walk->table.name);
            declaration.constant |= gg_token_among(&token, "const");
            if (!declaration.named && !gg_token_among(&token, "GLYPHGEN_FLASH"))
                declaration.name = token;
        } else if (token.kind == GG_TOKEN_COMMENT || token.kind == GG_TOKEN_STRING) {
            declaration.has_odd_word = true;
        } else if (!declaration.named && gg_token_is_any(&token, "[(=")) {
            declaration.named = true;
            declaration.function = gg_token_is(&token, '(');
            declaration.array = gg_token_is(&token, '[');
        }
    }
    return declaration;
}

/* A table that has gained entries is still ours, but edited. A function that has changed is not. */
static bool is_our_declaration(const struct gg_walk *walk, const struct declaration *declaration)
{
    if (declaration->has_odd_word)
        return false;
    /* People add keyed entries to these, so strings do not count against them. */
    if (walk->table.vendors)
        return !declaration->function && gg_is_vendor_name(&declaration->name) &&
               (walk->table.announced || !declaration->array);
    if (declaration->has_odd_string || !gg_is_our_object(&declaration->name, &walk->table.name))
        return false;
    return declaration->function ? !declaration->has_odd_entry : declaration->constant;
}

/* The include guard, GLYPHGEN_FONT_H, gives the table's name. */
static bool read_define(struct gg_walk *walk)
{
    struct gg_token macro = gg_token_next(&walk->scanner), *name = &walk->table.name;
    if (gg_text_starts(macro.text, macro.size, "GLYPHGEN_")) {
        size_t around = strlen("GLYPHGEN__H");
        if (!name->size && macro.size > around)
            *name = (struct gg_token){GG_TOKEN_WORD, macro.text + strlen("GLYPHGEN_"),
                                      .size = macro.size - around};
        return true;
    }
    if (gg_token_among(&macro, "PROGMEM")) /* the ESP8266's; people define it too, as nothing */
        return gg_scanner_accept(&walk->scanner, " __attribute__((section(\".irom.text\")");
    if (gg_token_among(&macro, "pgm_read_byte pgm_read_word pgm_read_dword"))
        return gg_scanner_accept(&walk->scanner, "(at) ((uint");
    if (!gg_is_our_macro(&macro, name) || gg_token_among(&macro, gg_buffer_text(&walk->macros)))
        return false;
    gg_buffer_printf(&walk->macros, "%s%.*s", walk->macros.size ? " " : "", (int)macro.size,
                     macro.text);
    return true;
}

/* After the #. */
static bool read_directive(struct gg_walk *walk)
{
    struct gg_scanner *scanner = &walk->scanner;
    struct gg_token directive = gg_token_next(scanner);
    bool ours, is_code = gg_token_among(&directive, "define undef if ifdef ifndef elif");
    if (gg_token_among(&directive, "define undef"))
        ours = read_define(walk);
    else if (gg_token_among(&directive, "include"))
        ours = gg_is_our_include(scanner->at, (size_t)(scanner->end - scanner->at));
    else if (gg_token_among(&directive, "pragma"))
        ours = gg_scanner_accept(scanner, " GCC diagnostic");
    else if (gg_token_among(&directive, "error"))
        ours =
            gg_is_our_error(scanner->at, (size_t)(scanner->end - scanner->at), &walk->table.name);
    else
        ours = is_code || gg_token_among(&directive, "else endif");
    for (struct gg_token token = directive; !gg_token_ends_line(&token);) {
        token = gg_token_next(scanner);
        ours &= token.kind != GG_TOKEN_COMMENT;
        if (is_code && token.kind == GG_TOKEN_WORD)
            ours &= gg_is_our_word(&token, &walk->table.name);
    }
    return ours;
}

/* After the comment that announces it, which a fallback that was added by hand lacks. */
static bool read_fallback(struct gg_walk *walk)
{
    if (!gg_scanner_accept(&walk->scanner, "\nextern const lv_font_t "))
        return false;
    walk->table.fallback = gg_token_next(&walk->scanner);
    return gg_scanner_accept(&walk->scanner, ";");
}

static bool read_c_comment(struct gg_walk *walk, const struct gg_token *comment)
{
    if (gg_comment_starts(comment, GG_SIGNATURE)) {
        gg_walk_start_table(walk);
        gg_walk_read_stated_size(walk, comment);
        walk->found.edited |= !gg_is_our_banner(comment);
        return true;
    }
    if (gg_comment_starts(comment, "The fallback, which is asked"))
        return read_fallback(walk);
    bool ours = gg_is_our_outer_comment(comment);
    if (ours && gg_comment_starts(comment, "Layout: "))
        walk->table.vendors = walk->table.announced = true;
    return ours;
}

/* Returns whether the piece that starts with `token` is like one of ours. */
static bool read_c_piece(struct gg_walk *walk, const struct gg_token *token)
{
    if (token->kind == GG_TOKEN_COMMENT)
        return read_c_comment(walk, token);
    if (gg_token_is(token, '#'))
        return read_directive(walk);
    if (gg_token_is(token, '}') ||
        (gg_token_among(token, "extern") && gg_scanner_accept(&walk->scanner, " \"C\" {")))
        return true;
    struct declaration declaration = read_declaration(walk, *token);
    if (!walk->table.signed_above || !is_our_declaration(walk, &declaration))
        return false;
    walk->found.edited |= declaration.has_odd_entry || declaration.has_odd_string;
    walk->table.announced &= !declaration.array;
    gg_walk_count_bytes(walk, declaration.bytes);
    return true;
}

void gg_walk_c(struct gg_walk *walk)
{
    for (struct gg_token token; (token = gg_token_next(&walk->scanner)).kind != GG_TOKEN_END;) {
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        bool like_ours = read_c_piece(walk, &token);
        gg_walk_end_piece(walk, token.start, like_ours && walk->table.signed_above);
    }
}
