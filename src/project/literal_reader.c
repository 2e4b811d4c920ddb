#include "project/literal_reader.h"

#include <ctype.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "project/lvgl_icons.h"

struct reader {
    struct gg_source_chars *found;
    bool ok;
    struct gg_unit *units; /* of the literal under way; "adjacent" "ones" are one */
    size_t count;
};

/* ---- The literal under way ---- */

static void add_unit(struct reader *reader, struct gg_unit unit)
{
    struct gg_error *error = reader->found->error;
    const char *file = reader->found->text->name;
    if (!reader->ok)
        return;
    if (unit.kind == GG_UNIT_OUT_OF_RANGE) {
        gg_warn_at(error, gg_at(file, unit.line),
                   "an escape here is out of range, and is left out; \\x takes every "
                   "hexadecimal digit that follows it");
    } else if (unit.kind == GG_UNIT_NAMED) {
        gg_warn_at(error, gg_at(file, unit.line),
                   "\\N{...} is not looked up; type the character, or use \\u");
    } else if (reader->count == GG_MAX_LITERAL_CHARS) {
        reader->ok = gg_fail_at(error, gg_at(file, unit.line),
                                "a literal is longer than the limit of %zu characters",
                                GG_MAX_LITERAL_CHARS);
    } else {
        reader->units = gg_grow(reader->units, reader->count, sizeof unit);
        reader->units[reader->count++] = unit;
    }
}

/* A character that the literal can print, though it does not stand there as text. */
static void add_implied(struct reader *reader, uint32_t code, int line)
{
    add_unit(reader, (struct gg_unit){GG_UNIT_ESCAPED, code, line});
}

static void end_literal(struct reader *reader)
{
    if (reader->ok && reader->count)
        reader->ok = gg_literal_add_chars(reader->found, reader->units, reader->count);
    reader->count = 0;
}

/* ---- Python's fields ---- */

/* After the opening quote of a string inside a field. */
static void read_inner_string(struct reader *reader, struct gg_scanner *field,
                              struct gg_quoting quoting, int quote)
{
    struct gg_unit unit;
    quoting.raw = false; /* the outer string's r does not reach into its fields */
    while (gg_scanner_peek(field) != quote && gg_string_next(field, &quoting, &unit))
        add_unit(reader, unit);
    gg_scanner_take(field);
}

/* One character after the colon of {x:*^+8,d}. */
static void read_format_character(struct reader *reader, const struct gg_scanner *field,
                                  uint32_t code)
{
    bool is_ascii = code < 0x80, is_last = field->at == field->end;
    if (is_ascii && is_last && isalpha((int)code)) {
        gg_literal_add_conversion(reader->found, code, field->line);
        return;
    }
    bool is_syntax = is_ascii && strchr("<>^{}", (int)code);
    if (code > ' ' && !is_syntax)
        add_implied(reader, code, field->line); /* the fill, a sign, a separator */
}

/* `field` covers what is between the braces of f"{x:04X}" or "{}".format(x). The value's type is
 * unknown, so it may be any number. Of the code in a field, only further strings can be shown. */
static void read_field(struct reader *reader, struct gg_scanner field,
                       const struct gg_quoting *quoting)
{
    for (const char *digit = "0123456789-."; *digit; digit++)
        add_implied(reader, (uint8_t)*digit, field.line);
    bool in_format = false;
    while (field.at < field.end) {
        uint32_t code = gg_scanner_take(&field);
        if (code == '\'' || code == '"')
            read_inner_string(reader, &field, *quoting, (int)code);
        else if (in_format)
            read_format_character(reader, &field, code);
        else
            in_format = code == ':';
    }
    if (in_format)
        add_implied(reader, ' ', field.line); /* which pads it */
}

/* After a `brace` in a Python string. */
static void read_brace(struct reader *reader, struct gg_scanner *text,
                       const struct gg_quoting *quoting, struct gg_unit brace)
{
    bool opens = brace.value == '{';
    bool doubled = quoting->formatted && gg_scanner_accept(text, opens ? "{" : "}");
    if (doubled || !opens) {
        add_unit(reader, brace);
        return;
    }
    /* A plain string may never be formatted, so its fields are text as well. */
    if (!quoting->formatted)
        add_unit(reader, brace);
    const char *end = gg_token_field_end(*text, quoting);
    if (!end)
        return;
    struct gg_scanner field = *text;
    field.end = end - 1;
    read_field(reader, field, quoting);
    while (quoting->formatted && text->at < end)
        gg_scanner_take(text);
}

/* ---- Strings ---- */

static void read_units(struct reader *reader, const struct gg_token *string)
{
    bool python = string->quoting.language == GG_LANGUAGE_PYTHON;
    struct gg_scanner text = gg_string_start(string);
    struct gg_unit unit;
    while (reader->ok && gg_string_next(&text, &string->quoting, &unit)) {
        bool is_brace = unit.kind == GG_UNIT_TYPED && (unit.value == '{' || unit.value == '}');
        if (python && is_brace)
            read_brace(reader, &text, &string->quoting, unit);
        else
            add_unit(reader, unit);
    }
}

static void read_string(struct reader *reader, const struct gg_token *string)
{
    bool is_character = string->quoting.language == GG_LANGUAGE_C && string->quoting.quote == '\'';
    if (is_character && string->unclosed)
        return; /* an apostrophe, as in prose under #if 0 */
    if (string->unclosed)
        gg_warn_at(reader->found->error, gg_at(reader->found->text->name, string->line),
                   "this string does not end");
    /* ST's drivers have case 'µ' in Latin-1. */
    if (gg_token_spells(string - 1, "case") &&
        gg_bytes_start_with(string->text, string->size, "\uFFFD"))
        return;

    size_t before = reader->count;
    read_units(reader, string);
    if (is_character && reader->count == before + 1 && gg_unit_is_high_byte(&reader->units[before]))
        reader->count = before; /* '\xFF' alone is a number */
}

static void read_literal(struct reader *reader, const struct gg_literal *literal)
{
    for (const struct gg_token *part = literal->first; part <= literal->last; part++) {
        if (part->kind == GG_TOKEN_STRING)
            read_string(reader, part);
        else if (gg_token_is_format_macro(part))
            add_implied(reader, (uint8_t)part->text[3], part->line);
    }
    end_literal(reader);
}

bool gg_literals_read(struct gg_source_chars *found, const struct gg_source *source,
                      const bool *is_key)
{
    struct reader reader = {found, .ok = true};
    found->language = source->language;
    for (size_t i = 0; reader.ok && i < source->literal_count; i++)
        if (!is_key[i])
            read_literal(&reader, &source->literals[i]);
    free(reader.units);
    for (const struct gg_token *token = source->tokens.first; token < source->tokens.end; token++) {
        if (token->kind == GG_TOKEN_COMMENT && token->unclosed)
            gg_warn_at(found->error, gg_source_place(source, token), "this comment does not end");
        if (found->keil && !found->keil->in_use)
            found->keil->in_use = gg_keil_is_sign(token);
        gg_lvgl_icons_add(found->icons, token, found->text->name);
    }
    return reader.ok;
}
