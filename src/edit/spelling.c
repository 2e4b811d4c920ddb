#include "edit/spelling.h"

#include <ctype.h>

#include "source/escape.h"
#include "source/number.h"
#include "text/chars.h"

size_t gg_file_bytes_of(const struct gg_file_encoding *in_file, uint32_t code,
                        struct gg_buffer *bytes)
{
    char utf8[4];
    size_t size = gg_utf8_encode(code, utf8);
    gg_buffer_truncate(bytes, 0);
    if (code < 0x80)
        gg_buffer_append(bytes, utf8, size);
    else if (in_file->codec)
        gg_codec_from_utf8(in_file->codec, utf8, size, bytes);
    return code < 0x80 || strcmp(gg_buffer_text(bytes), "?") != 0 ? bytes->size : 0;
}

/* ---- Numbers ---- */

static bool is_assembler(const struct gg_array *array)
{
    return array->language == GG_LANGUAGE_A51 || array->language == GG_LANGUAGE_PASTED;
}

/* The base is 0 if it is no plain number, with at most a cast before it. */
static struct gg_number_spelling read_style(const struct gg_array *array, struct gg_span span)
{
    const char *start = array->text + span.start, *end = array->text + span.end, *word = end;
    while (word > start && (isalnum((uint8_t)word[-1]) || word[-1] == '_' || word[-1] == '$'))
        word--;
    struct gg_token token = {GG_TOKEN_WORD, word, .size = (size_t)(end - word)};
    bool is_cast = *start == '(' && word > start && word[-1] == ')';
    struct gg_number number = {.value = -1};
    if (word < end && (word == start || is_cast))
        number = gg_token_number(&token, is_assembler(array));
    if (number.value < 0)
        return (struct gg_number_spelling){0};

    const char *digits = word, *suffix = end;
    while (strchr("uUlL", suffix[-1]))
        suffix--;
    int after_zero = *word == '0' && end - word > 2 ? tolower((uint8_t)word[1]) : 0;
    int last = tolower((uint8_t)suffix[-1]);
    bool is_drawn = *word == 'X' || *word == '_';
    int base = number.hex_digits ? 16 : 10;
    if (after_zero == 'x' || (after_zero == 'b' && base != 16))
        digits += 2;
    else if (last == 'h' || (last == 'b' && base != 16))
        suffix--;
    else if (*word == '$' || *word == 'B')
        digits++;
    if (base != 16 && (is_drawn || digits > word || last == 'b'))
        base = 2;
    return (struct gg_number_spelling){start,
                                       suffix,
                                       (int)(digits - start),
                                       (int)(end - suffix),
                                       base,
                                       base == 10 ? 1 : (int)(suffix - digits),
                                       .is_drawn = is_drawn};
}

/* By the nearest hexadecimal letter, at or before the number `end`. */
static bool has_lower_case(const struct gg_listing *listing, size_t end)
{
    const struct gg_array *array = listing->array;
    while (end-- > 0)
        for (uint32_t at = listing->dots.spans[end].start; at < listing->dots.spans[end].end; at++)
            if (strchr("abcdefABCDEF", array->text[at]) &&
                array->text[listing->dots.spans[end].start] != '(')
                return islower((uint8_t)array->text[at]);
    return false;
}

struct gg_number_spelling gg_number_spelling_at(const struct gg_array *array, struct gg_span span)
{
    struct gg_number_spelling style = read_style(array, span);
    if (!style.base)
        return (struct gg_number_spelling){"0x", "", 2, 0, 16, .digits = 2};
    return style;
}

static bool has_negative(const struct gg_listing *listing)
{
    const struct gg_array *array = listing->array;
    for (size_t i = 0; i < listing->dots.count; i++)
        if (listing->dots.numbers[i] < 0 && array->text[listing->dots.spans[i].start] == '-')
            return true;
    return false;
}

/* A table of hexadecimal numbers may well have a plain 0, so decimal counts last. */
struct gg_number_spelling gg_number_spelling_of(const struct gg_listing *listing, size_t start,
                                                size_t end)
{
    const struct gg_array *array = listing->array;
    struct gg_number_spelling best = {0};
    for (size_t i = start; i < end; i++) {
        struct gg_number_spelling style = read_style(array, listing->dots.spans[i]);
        bool is_shorter = style.base == best.base && style.digits < best.digits;
        if (style.base && (!best.base || (best.base == 10 && style.base != 10) || is_shorter))
            best = style;
    }
    if (!best.base)
        best = gg_number_spelling_at(array, (struct gg_span){0});
    best.is_signed_byte = best.base == 10 && array->type_bits == 8 && has_negative(listing);
    best.lower_case = has_lower_case(listing, end);
    return best;
}

void gg_number_spell(const struct gg_number_spelling *style, uint32_t value, struct gg_buffer *out)
{
    const char *alphabet = style->lower_case ? "0123456789abcdef" : "0123456789ABCDEF";
    if (style->is_drawn)
        alphabet = "_X";
    if (style->is_signed_byte && value > INT8_MAX) {
        gg_buffer_printf(out, "%d", (int)value - 256);
        return;
    }
    char digits[GG_MAX_WORD_BITS];
    int count = 0;
    for (; value || count < gg_min(style->digits, GG_MAX_WORD_BITS); value /= (uint32_t)style->base)
        digits[count++] = alphabet[value % (uint32_t)style->base];
    gg_buffer_append(out, style->prefix, (size_t)style->prefix_size);
    /* To an assembler, FFH would be a name. */
    if (style->base == 16 && !style->prefix_size && !isdigit((uint8_t)digits[count - 1]))
        gg_buffer_putc(out, '0');
    while (count)
        gg_buffer_putc(out, digits[--count]);
    gg_buffer_append(out, style->suffix, (size_t)style->suffix_size);
}

/* ---- Keys ---- */

static uint32_t join_bytes(const char *bytes, size_t size)
{
    uint32_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | (uint8_t)bytes[i];
    return value;
}

static size_t byte_count(uint32_t value)
{
    size_t count = 1;
    while (value >>= 8)
        count++;
    return count;
}

uint32_t gg_key_value(enum gg_key_encoding encoding, const struct gg_file_encoding *in_file,
                      uint32_t code)
{
    if (encoding == GG_KEY_GBK)
        return gg_codec_gb_code(in_file->gbk, code);
    if (encoding == GG_KEY_UTF8) {
        char bytes[4];
        return join_bytes(bytes, gg_utf8_encode(code, bytes));
    }
    if (encoding != GG_KEY_AS_FILE)
        return code;
    struct gg_buffer bytes = {0};
    size_t size = gg_file_bytes_of(in_file, code, &bytes);
    uint32_t value = join_bytes(bytes.data, size);
    gg_buffer_free(&bytes);
    return value;
}

/* What a key spells. */
struct written_key {
    uint32_t value; /* its bytes, first byte highest, without the zeros that pad them */
    size_t numbers;
    bool is_typed; /* it has the character itself */
    bool lower_case;
};

static void read_string_key(const struct gg_token *string, struct written_key *key)
{
    struct gg_scanner scanner = gg_string_start(string);
    for (struct gg_unit unit; gg_string_next(&scanner, &string->quoting, &unit);) {
        if (unit.kind == GG_UNIT_TYPED && (unit.value >= 0x80 || !key->value))
            key->is_typed = true;
        if (unit.value)
            key->value = key->value << 8 | unit.value;
    }
}

static struct written_key read_key(const struct gg_array *array, struct gg_span span)
{
    struct written_key key = {0};
    for (const struct gg_token *token = gg_source_token_at(array->source, span.start);
         token->start < array->text + span.end; token++) {
        int64_t number = gg_token_number(token, is_assembler(array)).value;
        if (token->kind == GG_TOKEN_STRING)
            read_string_key(token, &key);
        key.numbers += number >= 0;
        if (number > 0)
            key.value = key.value << 8 | (uint32_t)number;
        for (size_t i = 0; (number >= 0 || token->kind == GG_TOKEN_STRING) && i < token->size; i++)
            key.lower_case |= token->text[i] >= 'a' && token->text[i] <= 'f';
    }
    return key;
}

bool gg_key_style_of(struct gg_key_style *style, const struct gg_listing *listing,
                     const struct gg_table_entry *model, const struct gg_file_encoding *in_file)
{
    const struct gg_array *array = listing->array;
    struct written_key key = read_key(array, model->key);
    *style = (struct gg_key_style){array, model->key, .numbers = key.numbers,
                                   .lower_case = key.lower_case};
    if (key.is_typed)
        style->encoding = GG_KEY_AS_FILE;
    /* An ASCII number is the same in all three, so it shows nothing. */
    for (enum gg_key_encoding each = GG_KEY_GBK; !style->encoding && each; each--)
        if (model->code >= 0x80 && key.value == gg_key_value(each, in_file, model->code))
            style->encoding = each;
    bool holds_bytes = array->language != GG_LANGUAGE_PYTHON && style->encoding != GG_KEY_UNICODE;
    for (size_t i = 0; holds_bytes && i < listing->count; i++) {
        uint32_t code = listing->entries[i].code;
        size_t bytes =
            code == GG_NO_CODE ? 0 : byte_count(gg_key_value(style->encoding, in_file, code));
        style->longest_bytes = bytes > style->longest_bytes ? bytes : style->longest_bytes;
    }
    return style->encoding != GG_KEY_UNKNOWN;
}

/* The nth of the value's bytes, or a 0 that pads them. */
static uint32_t key_byte(uint32_t value, size_t n)
{
    size_t count = byte_count(value);
    return n < count ? value >> 8 * (count - 1 - n) & UINT8_MAX : 0;
}

static void spell_number_key(const struct gg_key_style *style, uint32_t value,
                             struct gg_buffer *out)
{
    const struct gg_array *array = style->array;
    const char *done = array->text + style->span.start, *end = array->text + style->span.end;
    size_t n = 0;
    for (const struct gg_token *token = gg_source_token_at(array->source, style->span.start);
         token->start < end; token++) {
        if (gg_token_number(token, is_assembler(array)).value < 0)
            continue;
        struct gg_number_spelling number =
            gg_number_spelling_at(array, gg_array_span(array, token, token));
        number.lower_case = style->lower_case;
        gg_buffer_append(out, done, (size_t)(token->start - done));
        gg_number_spell(&number, style->numbers == 1 ? value : key_byte(value, n++), out);
        done = token->end;
    }
    gg_buffer_append(out, done, (size_t)(end - done));
}

/* A second byte that looks like a backslash would break the string for most compilers. */
static bool ends_in_backslash(uint32_t value)
{
    return value > UINT8_MAX && (value & UINT8_MAX) == '\\';
}

static void spell_string_key(const struct gg_key_style *style, uint32_t code, uint32_t value,
                             struct gg_buffer *out)
{
    struct gg_token string = *gg_source_token_at(style->array->source, style->span.start);
    const struct gg_quoting *quoting = &string.quoting;
    gg_buffer_append(out, string.start, (size_t)(string.text - string.start));
    bool needs_escapes = quoting->bytes && ends_in_backslash(value);
    if (code == (uint32_t)quoting->quote || (code == '\\' && !quoting->raw))
        gg_buffer_putc(out, (char)(quoting->raw ? quoting->quote : '\\'));
    if (code < 0x80 || (style->encoding == GG_KEY_AS_FILE && !needs_escapes))
        gg_utf8_append(out, code);
    else if (style->encoding == GG_KEY_UNICODE && code > UINT16_MAX)
        gg_buffer_printf(out, "\\U%08X", code);
    else if (style->encoding == GG_KEY_UNICODE)
        gg_buffer_printf(out, style->lower_case ? "\\u%04x" : "\\u%04X", code);
    else
        for (size_t n = 0; n < byte_count(value); n++)
            gg_buffer_printf(out, style->lower_case ? "\\x%02x" : "\\x%02X", key_byte(value, n));
    const char *closer = string.text + string.size;
    gg_buffer_append(out, closer, (size_t)(string.end - closer));
}

bool gg_key_spell(const struct gg_key_style *style, const struct gg_file_encoding *in_file,
                  uint32_t code, struct gg_place place, struct gg_buffer *out,
                  struct gg_error *error)
{
    uint32_t value = gg_key_value(style->encoding, in_file, code);
    struct gg_chars character = {&(struct gg_char){.code = code}, 1};
    if (!value && !in_file->codec && style->encoding == GG_KEY_AS_FILE)
        return gg_fail_at(error, place,
                          "this file is all ASCII, so it does not show how %s would be saved as a "
                          "key; give --encoding utf-8 or --encoding gbk",
                          gg_chars_name(&character, error).text);
    if (!value)
        return gg_fail_at(error, place,
                          "the keys of this table are in %s, which lacks %s; leave it out",
                          style->encoding == GG_KEY_GBK ? "GBK" : in_file->name,
                          gg_chars_name(&character, error).text);
    bool is_wide_unit = style->encoding == GG_KEY_UNICODE && style->numbers && code > UINT16_MAX;
    bool is_too_long = style->longest_bytes && byte_count(value) > style->longest_bytes;
    if (is_wide_unit || is_too_long || (style->numbers > 1 && byte_count(value) > style->numbers))
        return gg_fail_at(error, place,
                          "the key of %s is longer than any in this table, and may not fit; leave "
                          "it out, or add it by hand",
                          gg_chars_name(&character, error).text);
    if (code >= 0x80 && byte_count(value) < style->longest_bytes)
        gg_warn_at(error, place,
                   "the key of %s is shorter than the others; a driver that takes %zu bytes for "
                   "each character cannot find it",
                   gg_chars_name(&character, error).text, style->longest_bytes);
    if (style->numbers)
        spell_number_key(style, value, out);
    else
        spell_string_key(style, code, value, out);
    return true;
}
