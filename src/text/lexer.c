#include "text/lexer.h"

#include <ctype.h>

#include "base/alloc.h"
#include "base/bounds.h"

struct lexer {
    struct gg_harvest *harvest;
    enum gg_language language;
    const char *at;
    int line;
    bool ok;
    struct gg_unit *units; /* of the literal under way; "adjacent" "ones" are one */
    size_t count;
    char word[16];        /* the token before, if it was a word */
    bool statement_start; /* no token yet on this line */
    int depth;            /* of brackets */
};

/* How a literal is read. */
struct quoting {
    char end[20];
    bool escapes;
    bool raw;    /* Python's r"": a backslash stays, but still shields a quote */
    bool bytes;  /* \xB5 is a byte rather than U+00B5 */
    bool fields; /* Python's f"{x}" */
    bool multiline;
};

/* ---- Reading characters ---- */

/* In C, a backslash at the end of a line joins the next one to it, wherever it stands. */
static char peek(struct lexer *lexer)
{
    while (lexer->language == GG_LANGUAGE_C && lexer->at[0] == '\\') {
        const char *end = lexer->at + 1 + strspn(lexer->at + 1, " \t");
        if (*end != '\n')
            break;
        lexer->at = end + 1;
        lexer->line++;
    }
    return *lexer->at;
}

static uint32_t take_unspliced(struct lexer *lexer)
{
    lexer->line += *lexer->at == '\n';
    return gg_utf8_next(&lexer->at);
}

static uint32_t take(struct lexer *lexer)
{
    peek(lexer);
    return take_unspliced(lexer);
}

static bool accept(struct lexer *lexer, const char *text)
{
    if (peek(lexer) != *text)
        return false;
    struct lexer ahead = *lexer;
    for (; *text; text++)
        if (take(&ahead) != (uint8_t)*text)
            return false;
    *lexer = ahead;
    return true;
}

static void skip_line(struct lexer *lexer)
{
    while (peek(lexer) && *lexer->at != '\n')
        take(lexer);
}

static void warn(const struct lexer *lexer, int line, const char *what)
{
    gg_warn(lexer->harvest->error, "%s:%d: %s", lexer->harvest->text->name, line, what);
}

/* ---- Literals ---- */

static void put(struct lexer *lexer, enum gg_unit_kind kind, uint32_t value)
{
    if (lexer->count == GG_MAX_LITERAL_CHARS) {
        lexer->ok =
            lexer->ok && gg_fail(lexer->harvest->error,
                                 "%s:%d: a literal is longer than the limit of %zu characters",
                                 lexer->harvest->text->name, lexer->line, GG_MAX_LITERAL_CHARS);
        return;
    }
    lexer->units = gg_grow(lexer->units, lexer->count, sizeof *lexer->units);
    lexer->units[lexer->count++] = (struct gg_unit){kind, value, lexer->line};
}

static void flush(struct lexer *lexer)
{
    lexer->ok = lexer->ok && gg_literal_harvest(lexer->harvest, lexer->units, lexer->count);
    lexer->count = 0;
}

static uint32_t take_number(struct lexer *lexer, uint32_t base, int most_digits)
{
    uint32_t value = 0;
    for (int digit;
         most_digits-- > 0 && (digit = gg_hex_digit(peek(lexer))) >= 0 && (uint32_t)digit < base;
         take(lexer))
        value = value > GG_MAX_CODE ? value : value * base + (uint32_t)digit;
    return value;
}

static void put_number(struct lexer *lexer, uint32_t value, bool is_byte)
{
    if (is_byte ? value <= 0xFF : gg_code_is_valid(value))
        put(lexer, is_byte ? GG_UNIT_BYTE : GG_UNIT_ESCAPED, value);
    else
        warn(lexer, lexer->line,
             "an escape here is out of range, and is left out; \\x takes every hexadecimal digit "
             "that follows it");
}

/* After the backslash. */
static void read_escape(struct lexer *lexer, const struct quoting *quoting)
{
    bool python = lexer->language == GG_LANGUAGE_PYTHON;
    char c = peek(lexer);
    if (c >= '0' && c <= '7') {
        put_number(lexer, take_number(lexer, 8, 3), quoting->bytes);
    } else if (accept(lexer, "x")) {
        put_number(lexer, take_number(lexer, 16, python ? 2 : INT32_MAX), quoting->bytes);
    } else if (!(python && quoting->bytes) && (accept(lexer, "u") || accept(lexer, "U"))) {
        bool braced = accept(lexer, "{");
        put_number(lexer, take_number(lexer, 16, c == 'u' && !braced ? 4 : 8), false);
        if (braced)
            accept(lexer, "}");
    } else if (accept(lexer, "N{")) {
        warn(lexer, lexer->line, "\\N{...} is not looked up; type the character, or use \\u");
        while (isalnum((uint8_t)peek(lexer)) || peek(lexer) == ' ' || peek(lexer) == '-')
            take(lexer);
        accept(lexer, "}");
    } else if (c && strchr(python ? "abfnrtv\n" : "abefnrtv", c)) {
        take(lexer);
        put(lexer, GG_UNIT_ESCAPED, '\n'); /* any control will do: none is drawn */
    } else if (c) {
        if (python && !strchr("\\'\"", c))
            put(lexer, GG_UNIT_ESCAPED, '\\');
        put(lexer, GG_UNIT_TYPED, take(lexer));
    }
}

/* The length of a field after its opening brace, or 0 if it does not close. */
static size_t measure_field(const char *field, const struct quoting *quoting)
{
    enum { LONGEST = 1000 }; /* so that a run of braces cannot take quadratic time */
    char inner_quote = 0;
    int depth = 1;
    for (const char *c = field; *c && c < field + LONGEST && (*c != '\n' || quoting->multiline);
         c++) {
        if (!quoting->fields && (*c == quoting->end[0] || *c == '{'))
            return 0;
        if (*c == inner_quote)
            inner_quote = 0;
        else if (!inner_quote && (*c == '\'' || *c == '"'))
            inner_quote = *c;
        else if (!inner_quote && (depth += (*c == '{') - (*c == '}')) == 0)
            return (size_t)(c + 1 - field);
    }
    return 0;
}

/* After the brace of f"{x:04X}" or "{}".format(x). The value's type is unknown, so it may be any
 * number. In an f-string the field is code, of which only further strings can be shown. */
static void read_field(struct lexer *lexer, const struct quoting *quoting)
{
    struct lexer start = *lexer;
    const char *end = lexer->at + measure_field(lexer->at, quoting);
    for (const char *c = "0123456789-."; lexer->at < end && *c; c++)
        put(lexer, GG_UNIT_ESCAPED, (uint8_t)*c);
    uint32_t inner_quote = 0;
    bool spec = false;
    while (lexer->at < end) {
        uint32_t code = take(lexer);
        if (code == inner_quote || (!inner_quote && (code == '\'' || code == '"')))
            inner_quote ^= code;
        else if (inner_quote && code == '\\')
            read_escape(lexer, quoting);
        else if (inner_quote)
            put(lexer, GG_UNIT_TYPED, code);
        else if (code == ':' && !spec)
            spec = true;
        else if (spec && lexer->at + 1 == end && isalpha((uint8_t)lexer->at[-1]))
            gg_literal_harvest_conversion(lexer->harvest, code, lexer->line);
        else if (spec && code > ' ' && (code > '~' || !strchr("<>^{}", (int)code)))
            put(lexer, GG_UNIT_ESCAPED, code); /* the fill, a sign, a separator */
    }
    if (spec)
        put(lexer, GG_UNIT_ESCAPED, ' ');
    if (!quoting->fields) { /* it may never be formatted, so it is text as well */
        lexer->at = start.at;
        lexer->line = start.line;
    }
}

/* After the opening quote. False if the literal does not end. */
static bool read_body(struct lexer *lexer, const struct quoting *quoting)
{
    bool spliced = lexer->language != GG_LANGUAGE_C || quoting->escapes;
    size_t end_size = strlen(quoting->end);
    for (;;) {
        if (spliced)
            peek(lexer);
        char c = *lexer->at;
        if (strncmp(lexer->at, quoting->end, end_size) == 0) {
            lexer->at += end_size;
            if (lexer->language != GG_LANGUAGE_A51 || *lexer->at != c)
                return true; /* A51 writes a quote as two */
        } else if (!c || !lexer->ok || (c == '\n' && !quoting->multiline)) {
            return false;
        }
        uint32_t code = take_unspliced(lexer);
        if (code == '\\' && quoting->escapes) {
            read_escape(lexer, quoting);
            continue;
        }
        bool doubled =
            quoting->fields && (c == '{' || c == '}') && accept(lexer, c == '{' ? "{" : "}");
        if (doubled || !quoting->fields || c != '{')
            put(lexer, GG_UNIT_TYPED, code);
        if (c == '\\' && quoting->raw && *lexer->at)
            put(lexer, GG_UNIT_TYPED, take(lexer));
        if (c == '{' && !doubled && lexer->language == GG_LANGUAGE_PYTHON)
            read_field(lexer, quoting);
    }
}

static bool is_prefix(const struct lexer *lexer, const char *word)
{
    if (lexer->language == GG_LANGUAGE_PYTHON)
        return gg_word_index("r u b f br rb fr rf", word) >= 0;
    return lexer->language == GG_LANGUAGE_C && gg_word_index("L u u8 R LR uR u8R", word) >= 0;
}

/* Reads the opening quote, and a raw string's delimiter. */
static struct quoting open_literal(struct lexer *lexer, const char *prefix)
{
    char quote = (char)take(lexer);
    struct quoting quoting = {.end = {quote}};
    if (lexer->language == GG_LANGUAGE_PYTHON) {
        quoting.multiline = accept(lexer, (char[]){quote, quote, '\0'});
        memset(quoting.end, quote, quoting.multiline ? 3 : 1);
        quoting.raw = strpbrk(prefix, "rR");
        quoting.escapes = !quoting.raw;
        quoting.bytes = strpbrk(prefix, "bB");
        quoting.fields = strpbrk(prefix, "fF");
    } else if (lexer->language == GG_LANGUAGE_C) {
        size_t delimiter = strcspn(lexer->at, "( \\\n");
        quoting.multiline =
            strchr(prefix, 'R') && quote == '"' && delimiter <= 16 && lexer->at[delimiter] == '(';
        quoting.escapes = !quoting.multiline;
        quoting.bytes = !*prefix || strchr(prefix, '8');
        if (quoting.multiline) {
            snprintf(quoting.end, sizeof quoting.end, ")%.*s\"", (int)delimiter, lexer->at);
            lexer->at += delimiter + 1;
        }
    }
    return quoting;
}

static void read_literal(struct lexer *lexer, const char *prefix)
{
    size_t units_before = lexer->count;
    int line = lexer->line;
    struct quoting quoting = open_literal(lexer, prefix);
    bool closed = read_body(lexer, &quoting);
    bool character = lexer->language == GG_LANGUAGE_C && quoting.end[0] == '\'';
    if (!closed && !character && lexer->ok)
        warn(lexer, line, "this string does not end");

    char after = lexer->at[strspn(lexer->at, " \t")];
    bool docstring = lexer->language == GG_LANGUAGE_PYTHON && quoting.multiline &&
                     lexer->statement_start && (!after || after == '\n' || after == '#');
    bool apostrophe = character && !closed; /* as in prose under #if 0 */
    /* '\xFF' alone is a number. */
    bool lone_byte = character && lexer->count == units_before + 1 &&
                     lexer->units[units_before].kind == GG_UNIT_BYTE &&
                     lexer->units[units_before].value >= 0x80;
    if (docstring || apostrophe || lone_byte || strcmp(lexer->word, "extern") == 0)
        lexer->count = units_before;
}

/* ---- Everything between the literals ---- */

static bool skip_comment(struct lexer *lexer)
{
    bool python = lexer->language == GG_LANGUAGE_PYTHON;
    if (accept(lexer, python ? "#" : "//") ||
        (lexer->language == GG_LANGUAGE_A51 && accept(lexer, ";"))) {
        skip_line(lexer);
        return true;
    }
    int line = lexer->line;
    if (python || !accept(lexer, "/*"))
        return false;
    while (!accept(lexer, "*/")) {
        if (!take(lexer)) {
            warn(lexer, line, "this comment does not end");
            break;
        }
    }
    return true;
}

/* A name or a number, cut to fit. In C, 1'000 is one number. */
static void read_word(struct lexer *lexer, char *word, size_t size)
{
    bool number = lexer->language == GG_LANGUAGE_C && isdigit((uint8_t)peek(lexer));
    size_t length = 0;
    for (char c; isalnum((uint8_t)(c = peek(lexer))) || c == '_' ||
                 (number && c == '\'' && isalnum((uint8_t)lexer->at[1]));
         take(lexer))
        if (length + 1 < size)
            word[length++] = c;
    word[length] = '\0';
}

/* Lines whose strings are for the compiler: #include "x.h", $INCLUDE (x.inc). */
static bool skip_directive(struct lexer *lexer)
{
    if (!lexer->statement_start)
        return false;
    struct lexer ahead = *lexer;
    char name[16] = "";
    bool control = lexer->language == GG_LANGUAGE_A51 && accept(&ahead, "$");
    if (lexer->language == GG_LANGUAGE_A51)
        accept(&ahead, ".");
    if (accept(&ahead, "#") || lexer->language == GG_LANGUAGE_A51) {
        while (accept(&ahead, " ") || accept(&ahead, "\t"))
            continue;
        read_word(&ahead, name, sizeof name);
    }
    bool hashed = peek(lexer) == '#';
    if (!control &&
        gg_word_index(hashed ? "include include_next import error warning pragma line" : "include",
                      name) < 0)
        return false;
    *lexer = ahead;
    while (peek(lexer) && *lexer->at != '\n')
        if (!skip_comment(lexer))
            take(lexer);
    return true;
}

static void read_token(struct lexer *lexer)
{
    char word[sizeof lexer->word] = "";
    read_word(lexer, word, sizeof word);
    char next = peek(lexer);
    if ((next == '"' || next == '\'') && (!*word || is_prefix(lexer, word))) {
        read_literal(lexer, word);
        *word = '\0';
    } else if (lexer->count && strncmp(word, "PRI", 3) == 0 && word[3]) {
        put(lexer, GG_UNIT_ESCAPED, (uint8_t)word[3]); /* "%" PRIu32 */
    } else {
        flush(lexer);
        uint32_t sign = *word ? 0 : take(lexer);
        if (lexer->language == GG_LANGUAGE_PYTHON && sign == '\\')
            accept(lexer, "\n");
        if (lexer->language == GG_LANGUAGE_PYTHON && sign && sign < 0x80)
            lexer->depth += !!strchr("([{", (int)sign) - !!strchr(")]}", (int)sign);
    }
    memcpy(lexer->word, word, sizeof word);
    lexer->statement_start = false;
}

bool gg_lexer_run(struct gg_harvest *harvest, enum gg_language language)
{
    struct lexer lexer = {harvest,   language,   harvest->text->utf8.data,
                          .line = 1, .ok = true, .statement_start = true};
    while (lexer.ok && peek(&lexer)) {
        if (isspace((uint8_t)*lexer.at))
            lexer.statement_start |= take(&lexer) == '\n' && lexer.depth <= 0;
        else if (!skip_comment(&lexer) && !skip_directive(&lexer))
            read_token(&lexer);
    }
    flush(&lexer);
    free(lexer.units);
    return lexer.ok;
}
