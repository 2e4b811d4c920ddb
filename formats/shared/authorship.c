/* Our output starts with a signed comment. From there on, each piece of the text (a comment, a
 * directive, a declaration, a line of assembler) is ours if it is one that a format writes. */
#include "formats/shared/authorship.h"

#include <ctype.h>
#include <string.h>

#include "formats/shared/authorship_words.h"
#include "formats/shared/comment.h"
#include "formats/shared/python.h"

/* ---- Walking ---- */

struct walk {
    struct gg_scanner scanner;
    struct gg_authorship found;
    struct gg_buffer *rest;
    const char *copied; /* `rest` is complete up to here */

    /* Of the table under the last top comment. */
    struct table {
        bool signed_above;        /* that comment has been passed */
        struct gg_token name;     /* once it is known */
        struct gg_token fallback; /* the font that an LVGL font names as that */
        bool vendors;             /* a "Layout:" comment has announced a vendor's table */
        bool announced;           /* and that table is yet to come */
        bool line_goes_on; /* the top comment's last line was long enough to have been broken */
        bool in_bytes;     /* between the brackets around one of Python's bytes objects */
        size_t next_label; /* the number that the next glyph's comment should have */
        size_t bytes_left; /* of the size that the top comment states */
    } table;
    struct gg_buffer macros; /* that it has defined, with spaces between */
};

static void copy_line_ends(const char *start, const char *end, struct gg_buffer *out)
{
    for (const char *at = start; at < end; at++)
        if (*at == '\n')
            gg_buffer_putc(out, '\n');
}

/* Notes whose the text from `start` to the scanner's place is. */
static void end_piece(struct walk *walk, const char *start, bool ours)
{
    walk->found.ours |= ours;
    walk->found.foreign |= !ours;
    if (!ours || !walk->rest)
        return;
    gg_buffer_append(walk->rest, walk->copied, (size_t)(start - walk->copied));
    copy_line_ends(start, walk->scanner.at, walk->rest);
    walk->copied = walk->scanner.at;
}

static bool comment_starts(const struct gg_token *comment, const char *prefix)
{
    return gg_text_starts(comment->text, comment->size, prefix);
}

static void start_table(struct walk *walk)
{
    walk->table = (struct table){.signed_above = true};
    gg_buffer_truncate(&walk->macros, 0);
}

/* Reads a decimal number after any blanks, and moves past it. */
static size_t read_number(const char **at, const char *end)
{
    size_t number = 0;
    while (*at < end && (**at == ' ' || **at == '\t'))
        ++*at;
    for (; *at < end && **at >= '0' && **at <= '9'; ++*at)
        number = number * 10 + (size_t)(**at - '0');
    return number;
}

/* "Size:    64 bytes", on any line of a part of the top comment. */
static void read_stated_size(struct walk *walk, const struct gg_token *comment)
{
    const char *end = comment->text + comment->size;
    for (const char *at = comment->text; at < end && !walk->table.bytes_left; at++) {
        if (gg_text_starts(at, (size_t)(end - at), "Size:")) {
            const char *number = (const char *)memchr(at, ':', (size_t)(end - at)) + 1;
            walk->table.bytes_left = read_number(&number, end);
        }
    }
}

/* More bytes than the top comment states mean that rows were added. */
static void count_bytes(struct walk *walk, size_t count)
{
    if (count > walk->table.bytes_left)
        walk->found.edited = true;
    else
        walk->table.bytes_left -= count;
}

/* "3: U+7535 电" or "3: picture". The numbers run up from 0, unless entries were pasted in. */
static bool is_next_label(struct walk *walk, const struct gg_token *comment)
{
    const char *at = comment->text, *end = at + comment->size;
    size_t number = read_number(&at, end);
    if (at == end || *at != ':' || !gg_is_our_label(at + 1, (size_t)(end - at - 1)))
        return false;
    return number == walk->table.next_label++;
}

/* ---- C ---- */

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

static bool is_fallback(const struct walk *walk, const struct gg_token *word)
{
    const struct gg_token *fallback = &walk->table.fallback;
    return word->size == fallback->size && memcmp(word->text, fallback->text, word->size) == 0;
}

/* Moves past the closing brace. */
static void read_braces(struct walk *walk, struct declaration *declaration)
{
    walk->table.next_label = 0;
    for (int depth = 1; depth > 0;) {
        declaration->bytes += skip_bytes(&walk->scanner);
        struct gg_token token = gg_token_next(&walk->scanner);
        if (token.kind == GG_TOKEN_END)
            break;
        if (token.kind == GG_TOKEN_COMMENT) {
            declaration->has_odd_entry |=
                !is_next_label(walk, &token) && !gg_is_our_inner_comment(&token);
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

static struct declaration read_declaration(struct walk *walk, struct gg_token token)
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
static bool is_our_declaration(const struct walk *walk, const struct declaration *declaration)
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
static bool read_define(struct walk *walk)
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
static bool read_directive(struct walk *walk)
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
static bool read_fallback(struct walk *walk)
{
    if (!gg_scanner_accept(&walk->scanner, "\nextern const lv_font_t "))
        return false;
    walk->table.fallback = gg_token_next(&walk->scanner);
    return gg_scanner_accept(&walk->scanner, ";");
}

static bool read_c_comment(struct walk *walk, const struct gg_token *comment)
{
    if (comment_starts(comment, GG_SIGNATURE)) {
        start_table(walk);
        read_stated_size(walk, comment);
        walk->found.edited |= !gg_is_our_banner(comment);
        return true;
    }
    if (comment_starts(comment, "The fallback, which is asked"))
        return read_fallback(walk);
    bool ours = gg_is_our_outer_comment(comment);
    if (ours && comment_starts(comment, "Layout: "))
        walk->table.vendors = walk->table.announced = true;
    return ours;
}

/* Returns whether the piece that starts with `token` is like one of ours. */
static bool read_c_piece(struct walk *walk, const struct gg_token *token)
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
    count_bytes(walk, declaration.bytes);
    return true;
}

static void walk_c(struct walk *walk)
{
    for (struct gg_token token; (token = gg_token_next(&walk->scanner)).kind != GG_TOKEN_END;) {
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        bool like_ours = read_c_piece(walk, &token);
        end_piece(walk, token.start, like_ours && walk->table.signed_above);
    }
}

/* ---- A51 ---- */

/* Moves to the end of the line. Returns whether there was nothing but words, commas and colons. */
static bool is_plain_to_line_end(struct gg_scanner *scanner, size_t *words)
{
    bool plain = true;
    for (struct gg_token token = gg_token_next(scanner); !gg_token_ends_line(&token);
         token = gg_token_next(scanner)) {
        plain &= token.kind == GG_TOKEN_WORD || gg_token_is_any(&token, ",:");
        *words += token.kind == GG_TOKEN_WORD;
    }
    return plain;
}

static bool read_a51_comment(struct walk *walk, const struct gg_token *comment)
{
    if (comment_starts(comment, GG_SIGNATURE))
        start_table(walk);
    if (walk->table.name.size)
        return is_next_label(walk, comment);
    read_stated_size(walk, comment);
    enum { SHORTEST_BROKEN_LINE = 120 }; /* 200 bytes of UTF-8, once they are GBK */
    walk->found.edited |=
        !walk->table.line_goes_on && !gg_is_our_banner_line(comment->text, comment->size);
    walk->table.line_goes_on = comment->size >= SHORTEST_BROKEN_LINE;
    return true;
}

/* The top comment runs up to "NAME_COUNT EQU 2". Then come "NAME:", and labels and data lines. */
static bool read_a51_line(struct walk *walk, const struct gg_token *first)
{
    if (first->kind == GG_TOKEN_COMMENT)
        return read_a51_comment(walk, first);
    size_t words = 0, suffix = strlen("_COUNT");
    if (!is_plain_to_line_end(&walk->scanner, &words))
        return false;
    if (gg_token_among(first, "db dw")) {
        count_bytes(walk, gg_token_among(first, "dw") ? 2 * words : words);
        return true;
    }
    struct gg_token *name = &walk->table.name;
    if (!name->size && first->size > suffix &&
        gg_text_starts(first->text + first->size - suffix, suffix, "_COUNT"))
        *name = (struct gg_token){GG_TOKEN_WORD, first->text, .size = first->size - suffix};
    return gg_is_our_macro(first, name) || gg_is_our_object(first, name);
}

static void walk_a51(struct walk *walk)
{
    for (struct gg_token token; (token = gg_token_next(&walk->scanner)).kind != GG_TOKEN_END;) {
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        /* The first line that is not ours ends our table. */
        bool like_ours = read_a51_line(walk, &token);
        walk->table.signed_above &= like_ours;
        end_piece(walk, token.start, walk->table.signed_above);
    }
}

/* ---- Python ---- */

/* Whether the line is `start`, then nothing but characters from `rest`. */
static bool line_is(const struct gg_token *line, const char *start, const char *rest)
{
    if (!gg_bytes_start_with(line->text, line->size, start))
        return false;
    for (size_t i = strlen(start); i < line->size; i++)
        if (!strchr(rest, line->text[i]))
            return false;
    return true;
}

/* The line from its first #, less that; empty if anything but blanks comes before. */
static struct gg_token comment_of(const struct gg_token *line)
{
    size_t at = 0;
    while (at < line->size && line->text[at] == ' ')
        at++;
    at = at < line->size && line->text[at] == '#' ? at + 1 : line->size;
    return (struct gg_token){GG_TOKEN_COMMENT, line->text + at, .size = line->size - at};
}

/* What people add between the brackets is part of the table, and no string to draw. */
static void read_line_of_bytes(struct walk *walk, const struct gg_token *line)
{
    struct gg_token comment = comment_of(line);
    if (line_is(line, ")", ""))
        walk->table.in_bytes = false;
    else if (line_is(line, "    b\"", "\\x0123456789abcdef\""))
        count_bytes(walk, (line->size - strlen("    b\"")) / strlen("\\x00"));
    else if (!is_next_label(walk, &comment))
        walk->found.edited = true;
}

static bool read_python_line(struct walk *walk, const struct gg_token *line)
{
    static const char digits[] = "0123456789";
    struct gg_token comment = comment_of(line);
    if (comment_starts(&comment, GG_SIGNATURE))
        start_table(walk);
    if (!walk->table.signed_above)
        return false;
    /* A line that is not indented is outside the brackets, wherever they were closed. */
    walk->table.in_bytes &= *line->text == ' ' || line_is(line, ")", "");
    if (walk->table.in_bytes) {
        read_line_of_bytes(walk, line);
        return true;
    }
    if (comment.size) {
        read_stated_size(walk, &comment);
        return gg_is_our_banner_line(comment.text, comment.size);
    }
    walk->table.in_bytes =
        line_is(line, "_GLYPHGEN_INDEX = (", "") || line_is(line, "_DOTS = (", "");
    return walk->table.in_bytes || line_is(line, "import struct", "") ||
           line_is(line, "WIDTH = ", digits) || line_is(line, "HEIGHT = ", digits) ||
           line_is(line, "COUNT = ", digits) || line_is(line, "FORMAT = ", digits) ||
           line_is(line, "FORMAT = None", "") || line_is(line, "_RECORD = \">", "BHI\"");
}

static void walk_python(struct walk *walk)
{
    struct gg_scanner *scanner = &walk->scanner;
    while (scanner->at < scanner->end) {
        const char *start = scanner->at;
        size_t left = (size_t)(scanner->end - start);
        const char *line_end = memchr(start, '\n', left);
        struct gg_token line = {.text = start,
                                .size = line_end ? (size_t)(line_end - start) : left};
        scanner->at = line_end ? line_end + 1 : scanner->end;
        if (gg_bytes_start_with(start, left, gg_python_function)) {
            scanner->at = start + strlen(gg_python_function);
            end_piece(walk, start, walk->table.signed_above);
        } else if (!line_is(&line, "", " ")) {
            end_piece(walk, start, read_python_line(walk, &line));
        }
    }
}

/* ---- Any text ---- */

/* By the comment mark before the first signature. */
static enum gg_language signed_language(const char *text, size_t size)
{
    const char *end = text + size;
    for (const char *at = text; (at = memchr(at, *GG_SIGNATURE, (size_t)(end - at))); at++) {
        if (at - text < 2 || !gg_text_starts(at, (size_t)(end - at), GG_SIGNATURE))
            continue;
        if (at[-2] == '*' || at[-2] == ';')
            return at[-2] == '*' ? GG_LANGUAGE_C : GG_LANGUAGE_A51;
        if (at[-2] == '#')
            return GG_LANGUAGE_PYTHON;
    }
    return GG_LANGUAGE_NONE;
}

struct gg_authorship gg_authorship_of(const char *text, size_t size,
                                      const struct gg_pctolcd_style *style, struct gg_buffer *rest)
{
    enum gg_language language = signed_language(text, size);
    struct walk walk = {gg_scanner_start(text, size, language), .rest = rest, .copied = text};
    if (language == GG_LANGUAGE_C) {
        walk_c(&walk);
    } else if (language == GG_LANGUAGE_A51) {
        walk_a51(&walk);
    } else if (language == GG_LANGUAGE_PYTHON) {
        walk_python(&walk);
    } else {
        walk.scanner.at += gg_authorship_pctolcd_size(text, size, style);
        if (walk.scanner.at > text)
            end_piece(&walk, text, true);
        struct gg_token token;
        while ((token = gg_token_next(&walk.scanner)).kind == GG_TOKEN_NEWLINE)
            continue;
        walk.found.foreign = token.kind != GG_TOKEN_END;
        walk.found.unsigned_text = walk.found.ours;
    }
    if (rest)
        gg_buffer_append(rest, walk.copied, (size_t)(text + size - walk.copied));
    gg_buffer_free(&walk.macros);
    return walk.found;
}
