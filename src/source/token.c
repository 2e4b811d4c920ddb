#include "source/token.h"

#include <string.h>

#include "base/names.h"
#include "text/unicode.h"

enum {
    MAX_KEYWORD_BYTES = 63,
    MAX_DELIMITER_BYTES = 16, /* of a raw string, as C++ has it */
    MAX_FIELD_BYTES = 1000,   /* so that a run of open braces cannot take quadratic time */
};

/* Ends the token's text at the scanner's place. */
static void end_text(struct gg_token *token, const struct gg_scanner *scanner)
{
    token->size = (size_t)(scanner->at - token->text);
}

/* ---- Blanks ---- */

/* Text that was copied from a web page has no-break and ideographic spaces. */
static bool skip_wide_blank(struct gg_scanner *scanner)
{
    struct gg_scanner ahead = *scanner;
    uint32_t code = gg_scanner_take(&ahead);
    if (!gg_code_is_space(code) && !gg_code_is_invisible(code))
        return false;
    *scanner = ahead;
    return true;
}

/* Returns the byte after them, as gg_scanner_peek() does. */
static int skip_blanks(struct gg_scanner *scanner)
{
    for (;;) {
        if (gg_scanner_peek(scanner) == '\\')
            gg_scanner_skip_splices(scanner); /* between tokens, every language has them */
        int next = gg_scanner_peek(scanner);
        if (next == GG_END_OF_TEXT || next == '\n')
            return next;
        if (next <= ' ')
            scanner->at++;
        else if (next < 0x80 || !skip_wide_blank(scanner))
            return next;
    }
}

/* ---- Words ---- */

static bool is_digit(int byte)
{
    return byte >= '0' && byte <= '9';
}

/* Not isalnum(), which follows the locale. */
static bool is_word_byte(int byte)
{
    bool letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
    return letter || is_digit(byte) || byte == '_' || byte == '$';
}

/* The apostrophe of 1'000. */
static bool at_digit_separator(const struct gg_scanner *scanner)
{
    return scanner->end - scanner->at >= 2 && scanner->at[0] == '\'' &&
           is_word_byte(scanner->at[1]);
}

static void read_word(struct gg_scanner *scanner, struct gg_token *token)
{
    bool c_number = scanner->language == GG_LANGUAGE_C && is_digit(*token->text);
    int last_line = scanner->line;
    token->kind = GG_TOKEN_WORD;
    while (is_word_byte(gg_scanner_peek(scanner)) || (c_number && at_digit_separator(scanner))) {
        scanner->at++;
        end_text(token, scanner);
        last_line = scanner->line;
    }
    /* A splice after its last letter is no part of it. */
    scanner->at = token->text + token->size;
    scanner->line = last_line;
}

/* Copies a word without its splices. False if it is longer than any keyword. */
static bool copy_keyword(const struct gg_token *word, char copy[MAX_KEYWORD_BYTES + 1])
{
    size_t size = 0;
    for (size_t i = 0; i < word->size; i++) {
        if (word->text[i] == '\\' || word->text[i] <= ' ')
            continue;
        if (size == MAX_KEYWORD_BYTES)
            return false;
        copy[size++] = word->text[i];
    }
    copy[size] = '\0';
    return true;
}

bool gg_token_among(const struct gg_token *token, const char *words)
{
    char word[MAX_KEYWORD_BYTES + 1];
    if (token->kind != GG_TOKEN_WORD || !copy_keyword(token, word))
        return false;
    return gg_word_index(words, word) >= 0;
}

bool gg_token_is_any(const struct gg_token *token, const char *signs)
{
    return token->kind == GG_TOKEN_SIGN && token->size == 1 && strchr(signs, *token->text);
}

bool gg_token_spells_any(const struct gg_token *token, const char *words)
{
    if (token->kind != GG_TOKEN_WORD && token->kind != GG_TOKEN_SIGN)
        return false;
    for (const char *at = words; *token->text && (at = strchr(at, *token->text)); at++)
        if ((at == words || at[-1] == ' ') && strcspn(at, " ") == token->size &&
            memcmp(at, token->text, token->size) == 0)
            return true;
    return false;
}

bool gg_token_spells(const struct gg_token *token, const char *word)
{
    return token->size == strlen(word) && gg_token_spells_any(token, word);
}

/* ---- Comments ---- */

static bool accept_line_comment_mark(struct gg_scanner *scanner)
{
    if (scanner->language == GG_LANGUAGE_PYTHON)
        return gg_scanner_accept(scanner, "#");
    if (scanner->language != GG_LANGUAGE_C && gg_scanner_accept(scanner, ";"))
        return true;
    return gg_scanner_accept(scanner, "//");
}

/* Tables of ASCII label the backslash with itself, and do not mean to lose the next glyph. */
static bool is_label_of_backslash(const struct gg_token *comment)
{
    enum { LONGEST_LABEL_BYTES = 24, MOST_COMMAS = 1 };
    size_t commas = 0;
    for (size_t i = 0; i < comment->size; i++) {
        if (i == LONGEST_LABEL_BYTES || (uint8_t)comment->text[i] >= 0x80)
            return false;
        commas += comment->text[i] == ',';
    }
    return commas <= MOST_COMMAS;
}

static void read_line_comment(struct gg_scanner *scanner, struct gg_token *token)
{
    struct gg_scanner one_line = *scanner;
    one_line.language = GG_LANGUAGE_NONE; /* which has no splices */
    token->text = scanner->at;
    gg_scanner_skip_line(&one_line);
    end_text(token, &one_line);
    if (!memchr(token->text, '\\', token->size) || is_label_of_backslash(token))
        scanner->at = one_line.at;
    else
        gg_scanner_skip_line(scanner);
    end_text(token, scanner);
}

/* Moves past bytes that can neither end a block comment nor a line. */
static void skip_plain_comment_text(struct gg_scanner *scanner)
{
    const char *at = scanner->at;
    while (at < scanner->end && *at != '*' && *at != '\\' && *at != '\n' && *at != '\r')
        at++;
    scanner->at = at;
}

static void read_block_comment(struct gg_scanner *scanner, struct gg_token *token)
{
    token->text = scanner->at;
    for (;; gg_scanner_take(scanner)) {
        skip_plain_comment_text(scanner);
        int next = gg_scanner_peek(scanner);
        end_text(token, scanner);
        token->unclosed = next == GG_END_OF_TEXT;
        if (token->unclosed || gg_scanner_accept(scanner, "*/"))
            return;
    }
}

/* False if none starts here. */
static bool read_comment(struct gg_scanner *scanner, struct gg_token *token)
{
    if (accept_line_comment_mark(scanner))
        read_line_comment(scanner, token);
    else if (scanner->language != GG_LANGUAGE_PYTHON && gg_scanner_accept(scanner, "/*"))
        read_block_comment(scanner, token);
    else
        return false;
    token->kind = GG_TOKEN_COMMENT;
    return true;
}

/* ---- Strings ---- */

static bool is_quote(int byte)
{
    return byte == '"' || byte == '\'';
}

static bool is_string_prefix(const struct gg_token *word, enum gg_language language)
{
    if (language == GG_LANGUAGE_PYTHON)
        return gg_token_among(word, "r u b f br rb fr rf");
    return language != GG_LANGUAGE_A51 && gg_token_among(word, "L u u8 R LR uR u8R");
}

/* What ends a string: ", """ or )delimiter". */
struct closer {
    char text[MAX_DELIMITER_BYTES + 3];
};

static void open_python_string(struct gg_scanner *scanner, const char *prefix,
                               struct gg_quoting *quoting, struct closer *closer)
{
    const char two_more[] = {quoting->quote, quoting->quote, '\0'};
    quoting->raw = strpbrk(prefix, "rR");
    quoting->bytes = strpbrk(prefix, "bB");
    quoting->formatted = strpbrk(prefix, "fF");
    quoting->multiline = gg_scanner_accept(scanner, two_more);
    if (quoting->multiline)
        memset(closer->text, quoting->quote, 3);
}

/* Moves past the `delimiter(` of R"delimiter(. False if that is not there. */
static bool open_raw_string(struct gg_scanner *scanner, struct closer *closer)
{
    size_t left = (size_t)(scanner->end - scanner->at);
    for (size_t size = 0; size < left && size <= MAX_DELIMITER_BYTES; size++) {
        uint8_t byte = (uint8_t)scanner->at[size];
        if (byte <= ' ' || byte > '~' || byte == '\\')
            return false;
        if (byte == '(') {
            closer->text[0] = ')';
            memcpy(closer->text + 1, scanner->at, size);
            closer->text[size + 1] = '"';
            scanner->at += size + 1;
            return true;
        }
    }
    return false;
}

static void open_c_string(struct gg_scanner *scanner, const char *prefix,
                          struct gg_quoting *quoting, struct closer *closer)
{
    quoting->bytes = !*prefix || strchr(prefix, '8');
    if (strchr(prefix, 'R') && quoting->quote == '"')
        quoting->raw = open_raw_string(scanner, closer);
    quoting->multiline = quoting->raw;
}

const char *gg_token_field_end(struct gg_scanner scanner, const struct gg_quoting *quoting)
{
    const char *start = scanner.at;
    uint32_t inner_quote = 0;
    int depth = 1;
    while (scanner.at < scanner.end && scanner.at - start < MAX_FIELD_BYTES) {
        uint32_t code = gg_scanner_take(&scanner);
        if (code == '\n' && !quoting->multiline)
            return NULL;
        if (code == '{' && !quoting->formatted)
            return NULL;
        if (inner_quote) {
            if (code == inner_quote)
                inner_quote = 0;
        } else if (is_quote((int)code)) {
            inner_quote = code;
        } else if (code == '{') {
            depth++;
        } else if (code == '}' && --depth == 0) {
            return scanner.at;
        }
    }
    return NULL;
}

/* A field of an f-string is code, and may hold the string's own kind of quote. */
static void skip_field(struct gg_scanner *scanner, const struct gg_quoting *quoting)
{
    const char *end = gg_token_field_end(*scanner, quoting);
    while (end && scanner->at < end)
        gg_scanner_take(scanner);
}

/* Moves past a character of a string, and past whatever it keeps from ending the string. */
static void skip_string_character(struct gg_scanner *scanner, const struct gg_quoting *quoting)
{
    /* Even in Python's raw strings, a backslash shields a quote. */
    bool backslash_shields = !quoting->raw || quoting->language == GG_LANGUAGE_PYTHON;
    uint32_t code = gg_scanner_take(scanner);
    if (code == '\\' && backslash_shields) {
        if (gg_scanner_peek(scanner) != '{')
            gg_scanner_take(scanner);
    } else if (code == '{' && quoting->formatted && !gg_scanner_accept(scanner, "{")) {
        skip_field(scanner, quoting);
    }
}

static void read_string_text(struct gg_scanner *scanner, struct gg_token *token,
                             const struct closer *closer)
{
    const struct gg_quoting *quoting = &token->quoting;
    token->text = scanner->at;
    for (;;) {
        int next = gg_scanner_peek(scanner);
        end_text(token, scanner);
        if (next == GG_END_OF_TEXT || (next == '\n' && !quoting->multiline)) {
            token->unclosed = true;
            return;
        }
        if (!gg_scanner_accept(scanner, closer->text)) {
            skip_string_character(scanner, quoting);
            continue;
        }
        /* A51 writes a quote inside a string as two. */
        if (quoting->language != GG_LANGUAGE_A51 || !gg_scanner_accept(scanner, closer->text))
            return;
    }
}

/* The scanner is at the opening quote, and `token` holds the prefix, which may be empty. */
static void read_string(struct gg_scanner *scanner, struct gg_token *token)
{
    enum gg_language language = scanner->language;
    char prefix[MAX_KEYWORD_BYTES + 1] = "";
    copy_keyword(token, prefix);
    char quote = (char)gg_scanner_take(scanner);
    struct closer closer = {{quote}};
    token->kind = GG_TOKEN_STRING;
    token->quoting = (struct gg_quoting){.language = language, .quote = quote};
    if (language == GG_LANGUAGE_PYTHON)
        open_python_string(scanner, prefix, &token->quoting, &closer);
    else if (language == GG_LANGUAGE_A51)
        token->quoting.raw = true;
    else
        open_c_string(scanner, prefix, &token->quoting, &closer);

    if (language == GG_LANGUAGE_C && token->quoting.raw)
        scanner->language = GG_LANGUAGE_NONE; /* which has no splices */
    read_string_text(scanner, token, &closer);
    scanner->language = language;
}

/* ---- Tokens ---- */

static bool is_at_quote(struct gg_scanner ahead)
{
    return is_quote(gg_scanner_peek(&ahead));
}

static bool accept_operator(struct gg_scanner *scanner, int first)
{
    static const char *const operators[] = {
        "<<=", ">>=", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "++",
        "--",  "->",  "::", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^="};
    bool has_operators =
        scanner->language == GG_LANGUAGE_C || scanner->language == GG_LANGUAGE_PYTHON;
    for (size_t i = 0; has_operators && first != ',' && i < GG_COUNT(operators); i++)
        if (*operators[i] == first && gg_scanner_accept(scanner, operators[i]))
            return true;
    return false;
}

struct gg_token gg_token_next(struct gg_scanner *scanner)
{
    int first = skip_blanks(scanner);
    struct gg_token token = {.text = scanner->at, .start = scanner->at, .line = scanner->line};
    if (first == GG_END_OF_TEXT) {
        token.kind = GG_TOKEN_END;
    } else if (is_word_byte(first)) {
        read_word(scanner, &token);
        if (is_at_quote(*scanner) && is_string_prefix(&token, scanner->language))
            read_string(scanner, &token);
    } else if (is_quote(first)) {
        read_string(scanner, &token);
    } else if (!read_comment(scanner, &token)) {
        token.kind = first == '\n' ? GG_TOKEN_NEWLINE : GG_TOKEN_SIGN;
        if (!accept_operator(scanner, first))
            gg_scanner_take(scanner);
        end_text(&token, scanner);
    }
    token.end = scanner->at;
    return token;
}
