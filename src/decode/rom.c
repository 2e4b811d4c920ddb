#include "decode/rom.h"

#include <ctype.h>

#include "base/bounds.h"
#include "decode/banner.h"
#include "source/number.h"
#include "text/unicode.h"

enum { MAX_ROM_WORD_BITS = 1024 };

/* ---- What MIF and COE share ---- */

struct reader {
    const char *at;
    int line;
    bool is_mif;
    bool in_statement;            /* in COE, a semicolon outside one starts a comment */
    struct gg_token comment;      /* the last one that was passed */
    struct gg_array_list *arrays; /* NULL while only looking */
    struct gg_array *array;
    const char *file;
    struct gg_error *error;
};

static void pass_comment(struct reader *reader, size_t mark_size, const char *ends)
{
    const char *start = reader->at, *text = start + mark_size;
    size_t size = strcspn(text, ends);
    reader->comment =
        (struct gg_token){GG_TOKEN_COMMENT, text, size, start, text + size, .line = reader->line};
    if (reader->arrays && !reader->array)
        gg_banner_gather(&reader->arrays->comments, &reader->comment);
    reader->at = text + size + (text[size] != '\0');
    for (; text < reader->at; text++)
        reader->line += *text == '\n';
}

static void pass_blanks_and_comments(struct reader *reader)
{
    for (;;) {
        char next = *reader->at;
        if (isspace((uint8_t)next))
            reader->line += *reader->at++ == '\n';
        else if (reader->is_mif && next == '-' && reader->at[1] == '-')
            pass_comment(reader, 2, "\n");
        else if (reader->is_mif && next == '%')
            pass_comment(reader, 1, "%");
        else if (!reader->is_mif && next == ';' && !reader->in_statement)
            pass_comment(reader, 1, "\n");
        else
            return;
    }
}

/* A word, a sign or the end. */
static struct gg_token next_token(struct reader *reader)
{
    pass_blanks_and_comments(reader);
    const char *start = reader->at;
    while (isalnum((uint8_t)*reader->at) || *reader->at == '_')
        reader->at++;
    enum gg_token_kind kind = reader->at > start ? GG_TOKEN_WORD : GG_TOKEN_SIGN;
    if (!*start)
        kind = GG_TOKEN_END;
    if (kind == GG_TOKEN_SIGN)
        gg_utf8_next(&reader->at);
    reader->in_statement = *start != ';';
    return (struct gg_token){kind,  start,      (size_t)(reader->at - start),
                             start, reader->at, .line = reader->line};
}

static bool refuse(const struct reader *reader, const struct gg_token *token)
{
    if (token->kind == GG_TOKEN_END)
        return gg_fail(reader->error, "%s is cut short; make it again", reader->file);
    return gg_fail_at(reader->error, gg_at(reader->file, token->line),
                      "cannot read '%.*s' as part of a ROM image; mend it",
                      gg_min((int)token->size, 40), token->text);
}

static bool expect(struct reader *reader, char sign)
{
    struct gg_token token = next_token(reader);
    return gg_token_is(&token, sign) || refuse(reader, &token);
}

static bool open_array(struct reader *reader)
{
    struct gg_token name = {.text = "", .line = reader->line};
    reader->array = gg_array_list_open(reader->arrays, &name, reader->file, reader->error);
    return reader->array != NULL;
}

/* Words of 8, 16 and 32 bits stay words. Any other is its bytes, the highest first. */
static bool set_word_bits(struct reader *reader, int64_t bits)
{
    if (bits < 8 || bits % 8 != 0 || bits > MAX_ROM_WORD_BITS)
        return gg_fail(reader->error,
                       "%s has words of %d bits, and only whole bytes, up to %d bits, are read",
                       reader->file, (int)bits, MAX_ROM_WORD_BITS);
    reader->array->type_bits = bits == 16 || bits == 32 ? (int)bits : 8;
    return true;
}

/* Writes one word of `bits` at its address, and zeros into any gap before it. */
static bool store_word(struct reader *reader, size_t address, const struct gg_token *word, int base,
                       int bits)
{
    struct gg_array *array = reader->array;
    size_t parts = (size_t)(bits / array->type_bits);
    if (word->kind != GG_TOKEN_WORD || address >= GG_MAX_TEXT_BYTES / 4 / parts)
        return refuse(reader, word);
    while (array->written.count < (address + 1) * parts)
        gg_array_add(array, 0, 0, (struct gg_span){0});
    int64_t *numbers = array->written.numbers + address * parts;
    memset(numbers, 0, parts * sizeof *numbers);
    for (size_t i = 0; i < word->size; i++) {
        int64_t carry = gg_digits_value(word->text + i, 1, base);
        for (size_t part = parts; carry >= 0 && part-- > 0;) {
            carry += numbers[part] * base;
            numbers[part] = carry & (((int64_t)1 << array->type_bits) - 1);
            carry >>= array->type_bits;
        }
        if (carry)
            return refuse(reader, word);
    }
    return true;
}

/* ---- MIF ---- */

struct mif {
    int64_t width_bits;
    int address_base, data_base;
    size_t filled; /* words that ranges have written, so that they cannot take forever */
};

bool gg_rom_is_mif(const struct gg_text *text)
{
    struct reader reader = {text->utf8.data, .is_mif = true};
    struct gg_token first = next_token(&reader), second = next_token(&reader);
    return gg_token_among(&first, "width depth address_radix data_radix") &&
           gg_token_is(&second, '=');
}

static int base_named(const struct gg_token *name)
{
    if (gg_token_among(name, "dec uns"))
        return 10;
    if (gg_token_among(name, "bin oct"))
        return gg_token_among(name, "bin") ? 2 : 8;
    return gg_token_among(name, "hex") ? 16 : 0;
}

/* Up to CONTENT BEGIN. */
static bool read_mif_header(struct reader *reader, struct mif *mif)
{
    for (;;) {
        struct gg_token name = next_token(reader), value = next_token(reader);
        if (gg_token_among(&name, "content") && gg_token_among(&value, "begin"))
            return true;
        if (!gg_token_is(&value, '='))
            return refuse(reader, &value);
        value = next_token(reader);
        if (gg_token_among(&name, "width"))
            mif->width_bits = gg_digits_value(value.text, value.size, 10);
        if (gg_token_among(&name, "address_radix"))
            mif->address_base = base_named(&value);
        if (gg_token_among(&name, "data_radix"))
            mif->data_base = base_named(&value);
        if (!mif->address_base || !mif->data_base)
            return refuse(reader, &value);
        if (!expect(reader, ';'))
            return false;
    }
}

static bool read_address(struct reader *reader, const struct mif *mif, struct gg_token token,
                         size_t *address)
{
    int64_t value = gg_digits_value(token.text, token.size, mif->address_base);
    *address = (size_t)value;
    return value >= 0 || refuse(reader, &token);
}

/* After the [ of "[00..FF] : 0;". */
static bool read_mif_range(struct reader *reader, struct mif *mif)
{
    size_t first, last;
    if (!read_address(reader, mif, next_token(reader), &first) || !expect(reader, '.') ||
        !expect(reader, '.') || !read_address(reader, mif, next_token(reader), &last) ||
        !expect(reader, ']') || !expect(reader, ':'))
        return false;
    struct gg_token word = next_token(reader);
    for (size_t address = first; address <= last; address++) {
        mif->filled += word.size * (size_t)mif->width_bits / 8;
        if (mif->filled > GG_MAX_TEXT_BYTES)
            return refuse(reader, &word);
        if (!store_word(reader, address, &word, mif->data_base, (int)mif->width_bits))
            return false;
    }
    return expect(reader, ';');
}

/* After the address of "00 : 1F 2E;". */
static bool read_mif_words(struct reader *reader, const struct mif *mif, size_t address)
{
    if (!expect(reader, ':'))
        return false;
    for (struct gg_token word = next_token(reader); !gg_token_is(&word, ';');
         word = next_token(reader))
        if (!store_word(reader, address++, &word, mif->data_base, (int)mif->width_bits))
            return false;
    return true;
}

bool gg_rom_read_mif(struct gg_array_list *arrays, const struct gg_text *text,
                     struct gg_error *error)
{
    struct reader reader = {
        text->utf8.data, 1, .is_mif = true, .arrays = arrays, .file = text->name, .error = error};
    struct mif mif = {.address_base = 16, .data_base = 16};
    if (!read_mif_header(&reader, &mif) || !open_array(&reader) ||
        !set_word_bits(&reader, mif.width_bits))
        return false;
    for (;;) {
        int last_line = reader.line;
        reader.comment.kind = GG_TOKEN_END;
        struct gg_token token = next_token(&reader);
        if (reader.comment.kind)
            gg_array_add_comment(reader.array, &reader.comment, reader.comment.line == last_line,
                                 arrays->gbk);
        if (gg_token_among(&token, "end"))
            return true;
        size_t address;
        bool ok = gg_token_is(&token, '[') ? read_mif_range(&reader, &mif)
                                           : read_address(&reader, &mif, token, &address) &&
                                                 read_mif_words(&reader, &mif, address);
        if (!ok)
            return false;
    }
}

/* ---- COE ---- */

#define COE_RADIX "memory_initialization_radix"
#define COE_VECTOR "memory_initialization_vector"

bool gg_rom_is_coe(const struct gg_text *text)
{
    struct reader reader = {.at = text->utf8.data};
    struct gg_token first = next_token(&reader);
    return gg_token_among(&first, COE_RADIX);
}

/* COE does not state it. So it is what our own comment says, or what the longest word needs. */
static int64_t coe_word_bits(struct reader ahead, int base)
{
    if (gg_spec_has(&ahead.array->stated.spec, GG_SPEC_WORD))
        return ahead.array->stated.spec.reading.layout.word_bits;
    int64_t bits = 8;
    for (struct gg_token word; (word = next_token(&ahead)).kind && !gg_token_is(&word, ';');) {
        int64_t spelled = (int64_t)word.size * (base == 16 ? 4 : 1);
        if (base == 10)
            while (bits < 64 && gg_digits_value(word.text, word.size, 10) >= (int64_t)1 << bits)
                bits *= 2;
        else if (spelled > bits)
            bits = spelled;
    }
    return bits;
}

bool gg_rom_read_coe(struct gg_array_list *arrays, const struct gg_text *text,
                     struct gg_error *error)
{
    struct reader reader = {text->utf8.data, 1, .arrays = arrays, .file = text->name,
                            .error = error};
    next_token(&reader);
    if (!open_array(&reader) || !expect(&reader, '='))
        return false;
    struct gg_token token = next_token(&reader);
    int base = (int)gg_digits_value(token.text, token.size, 10);
    if (!gg_token_among(&token, "2 10 16"))
        return refuse(&reader, &token);
    if (!expect(&reader, ';'))
        return false;
    token = next_token(&reader);
    if (!gg_token_among(&token, COE_VECTOR))
        return refuse(&reader, &token);
    if (!expect(&reader, '='))
        return false;
    int64_t bits = coe_word_bits(reader, base);
    if (!set_word_bits(&reader, bits))
        return false;
    size_t address = 0;
    for (token = next_token(&reader); !gg_token_is(&token, ';'); token = next_token(&reader))
        if (!gg_token_is(&token, ',') && !store_word(&reader, address++, &token, base, (int)bits))
            return false;
    return true;
}

/* ---- Intel HEX ---- */

/* A record is a colon and then, in hexadecimal, these bytes: count, address (2), type, the data,
 * and what brings their sum to 0. */
enum { HEX_HEAD_BYTES = 4, HEX_MAX_BYTES = HEX_HEAD_BYTES + UINT8_MAX + 1 };
enum { HEX_DATA = 0, HEX_END = 1, HEX_SEGMENT = 2, HEX_UPPER_ADDRESS = 4 };

bool gg_rom_is_intel_hex(const struct gg_text *text)
{
    const char *start = text->utf8.data + strspn(text->utf8.data, " \t\n");
    return *start == ':' &&
           strspn(start + 1, "0123456789ABCDEFabcdef") >= 2 * (size_t)HEX_HEAD_BYTES;
}

static bool parse_record(const char *text, size_t size, uint8_t record[HEX_MAX_BYTES])
{
    size_t count = size / 2;
    if (*text != ':' || size % 2 == 0 || count <= HEX_HEAD_BYTES || count > HEX_MAX_BYTES)
        return false;
    int64_t sum = 0;
    for (size_t i = 0; i < count; i++) {
        int64_t byte = gg_digits_value(text + 1 + 2 * i, 2, 16);
        if (byte < 0)
            return false;
        record[i] = (uint8_t)byte;
        sum += byte;
    }
    return sum % 256 == 0 && count == HEX_HEAD_BYTES + record[0] + 1U;
}

bool gg_rom_read_intel_hex(const struct gg_text *text, struct gg_buffer *bytes,
                           struct gg_error *error)
{
    uint32_t page = 0, origin = 0;
    int line = 1;
    for (const char *at = text->utf8.data; *at;) {
        if (isspace((uint8_t)*at)) {
            line += *at++ == '\n';
            continue;
        }
        uint8_t record[HEX_MAX_BYTES] = {0};
        size_t size = strcspn(at, " \t\n");
        if (!parse_record(at, size, record))
            return gg_fail_at(error, gg_at(text->name, line),
                              "this Intel HEX record is damaged; make the file again");
        at += size;
        const uint8_t *data = record + HEX_HEAD_BYTES;
        uint32_t address = page + ((uint32_t)record[1] << 8 | record[2]);
        if (record[3] == HEX_END)
            return bytes->size || gg_fail(error, "%s is empty", text->name);
        if (record[3] == HEX_SEGMENT || record[3] == HEX_UPPER_ADDRESS)
            page = ((uint32_t)data[0] << 8 | data[1]) << (record[3] == HEX_SEGMENT ? 4 : 16);
        if (record[3] != HEX_DATA)
            continue;
        if (!bytes->size)
            origin = address;
        if (address != origin + bytes->size)
            return gg_fail_at(error, gg_at(text->name, line),
                              "the addresses jump here, as those of one table do not; cut the "
                              "table out with srec_cat or objcopy");
        gg_buffer_append(bytes, data, record[0]);
    }
    return gg_fail(error, "%s is cut short; make it again", text->name);
}
