/* Our output starts with a signed comment. From there on, each piece of the text (a comment, a
 * directive, a declaration, a line of assembler) is ours if it is one that a format writes. */
#include "formats/shared/authorship.h"

#include <string.h>
#include <strings.h>

#include "formats/shared/comment.h"
#include "text/token.h"

/* ---- What the formats write ---- */

/* What follows the table's name in the names of macros, arrays and functions. */
static const char name_suffixes[] =
    "_count _width _height _bytes _words _bpp _broken _line_height _baseline "
    "_offsets _widths _heights _keys _next _find _length _read _glyph "
    "_bitmaps _glyphs _code _remap _codes _ranges _dsc";

static const char *const includes[] = {
    "<stdint.h>", "<stddef.h>",  "<avr/pgmspace.h>", "<pgmspace.h>",    "\"gfxfont.h\"",
    "\"lvgl.h\"", "\"fonts.h\"", "\"lvgl/lvgl.h\"",  "\"OLED_Data.h\"", NULL,
};

/* How comments start, between declarations and inside arrays. */
static const char *const outer_comments[] = {
    "Layout: ",
    "Takes one character off",
    "The number of a key's",
    "How many ",
    "The glyph's n",
    "Where the glyph is in",
    "The byte that draws",
    "Rewrites `text`",
    "bitmapOffset,",
    "bitmap_index,",
    "The key of each of the",
    "Code points, less",
    NULL,
};
static const char *const inner_comments[] = {
    "U+",         "0x",           "header",          "jump table",          "no more records",
    "no glyphs:", "no glyph has", "ends the table;", "stands for no glyph", NULL,
};

/* ---- Walking ---- */

struct walk {
    struct gg_scanner scanner;
    struct gg_authorship found;
    struct gg_buffer *rest;
    const char *copied; /* `rest` is complete up to here */

    bool signed_above;    /* our top comment has been passed */
    struct gg_token name; /* of the table under that comment, once it is known */
    bool driver_table;    /* a "Layout:" comment has announced one of a vendor's tables */
    size_t next_label;    /* the number that the next glyph's comment should have */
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

static bool starts_with(const char *text, size_t size, const char *prefix)
{
    return size >= strlen(prefix) && memcmp(text, prefix, strlen(prefix)) == 0;
}

/* Whether the text, past a blank, starts with one of the `prefixes`. */
static bool starts_with_any(const char *text, size_t size, const char *const *prefixes)
{
    size_t blank = size > 0 && *text == ' ';
    for (; *prefixes; prefixes++)
        if (starts_with(text + blank, size - blank, *prefixes))
            return true;
    return false;
}

static bool comment_starts(const struct gg_token *comment, const char *prefix)
{
    return starts_with_any(comment->text, comment->size, (const char *const[]){prefix, NULL});
}

static void start_table(struct walk *walk)
{
    walk->signed_above = true;
    walk->name = (struct gg_token){0};
    walk->next_label = 0;
}

/* Whether it is the table's name, or that with one of our suffixes. Macros have it in capitals. */
static bool is_our_name(const struct walk *walk, const struct gg_token *word)
{
    size_t size = walk->name.size;
    if (!size || word->size < size || strncasecmp(word->text, walk->name.text, size) != 0)
        return false;
    struct gg_token suffix = {GG_TOKEN_WORD, word->text + size, .size = word->size - size};
    return suffix.size == 0 || gg_token_among(&suffix, name_suffixes);
}

/* "3: U+7535 电" or "3: picture". The numbers run up from 0, unless entries were pasted in. */
static bool is_next_label(struct walk *walk, const struct gg_token *comment)
{
    const char *at = comment->text, *end = at + comment->size;
    at += at < end && *at == ' ';
    size_t number = 0;
    for (; at < end && *at >= '0' && *at <= '9'; at++)
        number = number * 10 + (size_t)(*at - '0');
    size_t left = (size_t)(end - at);
    if (!starts_with(at, left, ": U+") && !starts_with(at, left, ": picture"))
        return false;
    return number == walk->next_label++;
}

/* ---- C ---- */

/* Nearly all of a large file is "0x1F, ", which is not worth splitting into tokens. */
static void skip_numbers(struct gg_scanner *scanner)
{
    static const uint8_t in_numbers[256] = {
        ['0'] = 1, ['1'] = 1, ['2'] = 1, ['3'] = 1, ['4'] = 1, ['5'] = 1,  ['6'] = 1,
        ['7'] = 1, ['8'] = 1, ['9'] = 1, ['A'] = 1, ['B'] = 1, ['C'] = 1,  ['D'] = 1,
        ['E'] = 1, ['F'] = 1, ['x'] = 1, [','] = 1, [' '] = 1, ['\n'] = 1,
    };
    const uint8_t *at = (const uint8_t *)scanner->at, *end = (const uint8_t *)scanner->end;
    while (end - at >= 4 &&
           (in_numbers[at[0]] & in_numbers[at[1]] & in_numbers[at[2]] & in_numbers[at[3]]))
        at += 4;
    while (at < end && in_numbers[*at])
        at++;
    scanner->at = (const char *)at;
}

/* A key of ours is empty, or all escapes: "\xB5\xE7". */
static bool is_our_key(const struct gg_token *string)
{
    for (size_t at = 0; at < string->size; at += strlen("\\xB5"))
        if (!starts_with(string->text + at, string->size - at, "\\x"))
            return false;
    return true;
}

/* Moves past the closing brace. Returns whether all comments and strings on the way were like ours.
 */
static bool skip_braces(struct walk *walk)
{
    bool like_ours = true;
    walk->next_label = 0;
    for (int depth = 1; depth > 0;) {
        skip_numbers(&walk->scanner);
        struct gg_token token = gg_token_next(&walk->scanner);
        if (token.kind == GG_TOKEN_END)
            break;
        if (token.kind == GG_TOKEN_COMMENT)
            like_ours &= is_next_label(walk, &token) ||
                         starts_with_any(token.text, token.size, inner_comments);
        else if (token.kind == GG_TOKEN_STRING)
            like_ours &= is_our_key(&token);
        depth += gg_token_is(&token, '{') - gg_token_is(&token, '}');
    }
    return like_ours;
}

struct declaration {
    struct gg_token first, name;
    bool named;     /* no later word is its name */
    bool function;  /* so its braces end it */
    bool like_ours; /* inside its braces */
};

static struct declaration read_declaration(struct walk *walk, struct gg_token token)
{
    struct declaration declaration = {token, .like_ours = true};
    for (; token.kind != GG_TOKEN_END && !gg_token_is(&token, ';');
         token = gg_token_next(&walk->scanner)) {
        if (gg_token_is(&token, '{')) {
            bool like_ours = skip_braces(walk);
            if (declaration.function)
                break;
            declaration.like_ours &= like_ours;
        } else if (declaration.named) {
            continue;
        } else if (gg_token_is_any(&token, "[(=")) {
            declaration.named = true;
            declaration.function = gg_token_is(&token, '(');
        } else if (token.kind == GG_TOKEN_WORD && !gg_token_among(&token, "GLYPHGEN_FLASH")) {
            declaration.name = token;
        }
    }
    return declaration;
}

/* A vendor's table has the driver's names. It stands under its "Layout:" comment, perhaps after its
 * type, and may be followed by the object that describes it: cFONT Font12CN = {Font12CN_Table, ...
 */
static bool is_our_declaration(struct walk *walk, const struct declaration *declaration)
{
    if (walk->driver_table) {
        walk->driver_table = gg_token_among(&declaration->first, "typedef");
        return true;
    }
    if (gg_token_among(&declaration->first, "cFONT sFONT"))
        return gg_token_among(&declaration->name, "Font9CN Font12CN Font18CN Font24CN Font8x16 "
                                                  "Font16x24 Font24x32");
    return is_our_name(walk, &declaration->name);
}

/* The include guard, GLYPHGEN_FONT_H, gives the table's name. */
static bool read_define(struct walk *walk)
{
    struct gg_token macro = gg_token_next(&walk->scanner);
    if (!starts_with(macro.text, macro.size, "GLYPHGEN_"))
        return is_our_name(walk, &macro);
    size_t around = strlen("GLYPHGEN__H");
    if (!walk->name.size && macro.size > around)
        walk->name = (struct gg_token){GG_TOKEN_WORD, macro.text + strlen("GLYPHGEN_"),
                                       .size = macro.size - around};
    return true;
}

/* After the #. Conditions hold no work of their own, so all pass. */
static bool read_directive(struct walk *walk)
{
    struct gg_scanner *scanner = &walk->scanner;
    struct gg_token directive = gg_token_next(scanner);
    bool ours = true;
    if (gg_token_ends_line(&directive))
        return true;
    if (gg_token_among(&directive, "define undef"))
        ours = read_define(walk);
    else if (gg_token_among(&directive, "include"))
        ours = starts_with_any(scanner->at, (size_t)(scanner->end - scanner->at), includes);
    else if (gg_token_among(&directive, "pragma"))
        ours = gg_scanner_accept(scanner, " GCC diagnostic");
    for (struct gg_token token = directive; !gg_token_ends_line(&token);) {
        token = gg_token_next(scanner);
        ours &= token.kind != GG_TOKEN_COMMENT;
    }
    return ours;
}

/* Returns whether the piece that starts with `token` is like one of ours. */
static bool read_c_piece(struct walk *walk, const struct gg_token *token)
{
    if (token->kind == GG_TOKEN_COMMENT) {
        if (comment_starts(token, GG_SIGNATURE)) {
            start_table(walk);
            return true;
        }
        walk->driver_table |= walk->signed_above && comment_starts(token, "Layout: ");
        return starts_with_any(token->text, token->size, outer_comments);
    }
    if (gg_token_is(token, '#'))
        return read_directive(walk);
    if (gg_token_is(token, '}') ||
        (gg_token_among(token, "extern") && gg_scanner_accept(&walk->scanner, " \"C\" {")))
        return true;
    struct declaration declaration = read_declaration(walk, *token);
    bool ours = walk->signed_above && is_our_declaration(walk, &declaration);
    walk->found.edited |= ours && !declaration.like_ours;
    return ours;
}

static void walk_c(struct walk *walk)
{
    for (struct gg_token token; (token = gg_token_next(&walk->scanner)).kind != GG_TOKEN_END;) {
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        bool like_ours = read_c_piece(walk, &token);
        end_piece(walk, token.start, like_ours && walk->signed_above);
    }
}

/* ---- A51 ---- */

/* Moves to the end of the line. Returns whether there was nothing but words, commas and colons. */
static bool is_plain_to_line_end(struct gg_scanner *scanner)
{
    bool plain = true;
    for (struct gg_token token = gg_token_next(scanner); !gg_token_ends_line(&token);
         token = gg_token_next(scanner))
        plain &= token.kind == GG_TOKEN_WORD || gg_token_is_any(&token, ",:");
    return plain;
}

/* The top comment runs up to "NAME_COUNT EQU 2". Then come "NAME:", and labels and data lines. */
static bool read_a51_line(struct walk *walk, const struct gg_token *first)
{
    if (first->kind == GG_TOKEN_COMMENT) {
        if (comment_starts(first, GG_SIGNATURE))
            start_table(walk);
        return !walk->name.size || is_next_label(walk, first);
    }
    bool plain = is_plain_to_line_end(&walk->scanner);
    size_t suffix = strlen("_COUNT");
    if (!walk->name.size && first->size > suffix &&
        starts_with(first->text + first->size - suffix, suffix, "_COUNT"))
        walk->name = (struct gg_token){GG_TOKEN_WORD, first->text, .size = first->size - suffix};
    return plain && (is_our_name(walk, first) || gg_token_among(first, "db dw"));
}

static void walk_a51(struct walk *walk)
{
    for (struct gg_token token; (token = gg_token_next(&walk->scanner)).kind != GG_TOKEN_END;) {
        if (token.kind == GG_TOKEN_NEWLINE)
            continue;
        /* The first line that is not ours ends our table. */
        walk->signed_above &= read_a51_line(walk, &token);
        end_piece(walk, token.start, walk->signed_above);
    }
}

/* ---- Any text ---- */

/* By the comment mark before the first signature. */
static enum gg_language signed_language(const char *text, size_t size)
{
    const char *end = text + size;
    for (const char *at = text; (at = memchr(at, *GG_SIGNATURE, (size_t)(end - at))); at++) {
        if (at - text < 2 || !starts_with(at, (size_t)(end - at), GG_SIGNATURE))
            continue;
        if (at[-2] == '*' || at[-2] == ';')
            return at[-2] == '*' ? GG_LANGUAGE_C : GG_LANGUAGE_A51;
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
    } else {
        walk.scanner.at += gg_authorship_pctolcd_size(text, size, style);
        if (walk.scanner.at > text)
            end_piece(&walk, text, true);
        struct gg_token token;
        while ((token = gg_token_next(&walk.scanner)).kind == GG_TOKEN_NEWLINE)
            continue;
        walk.found.foreign = token.kind != GG_TOKEN_END;
    }
    if (rest)
        gg_buffer_append(rest, walk.copied, (size_t)(text + size - walk.copied));
    return walk.found;
}
