#include "text/codec.h"

#include "base/alloc.h"
#include "os/converter.h"
#include "text/code_page.h"
#include "text/unicode.h"
#include "text/utf.h"

enum { MAX_CHAR_BYTES = 4 };

/* One of three kinds. */
struct gg_codec {
    const struct gg_code_page *page;
    const struct gg_utf *utf;
    struct gg_os_converter *decoder, *encoder; /* the platform's, to and from UTF-8 */
};

/* ---- Names ---- */

/* Leaves the codec empty if the encoding is not built in. */
static struct gg_codec find_built_in(const char *encoding)
{
    char spelling[32];
    size_t length = 0;
    for (const char *c = encoding; *c; c++) {
        if (length + 1 == sizeof spelling)
            return (struct gg_codec){0};
        if (*c != '-' && *c != '_' && *c != '.' && *c != ' ')
            spelling[length++] = *c;
    }
    spelling[length] = '\0';
    const struct gg_utf *utf = gg_utf_find(spelling);
    return (struct gg_codec){.utf = utf, .page = utf ? NULL : gg_code_page_find(spelling)};
}

const char *gg_codec_built_in_name(const char *encoding)
{
    struct gg_codec codec = find_built_in(encoding);
    if (codec.page)
        return gg_code_page_name(codec.page);
    return codec.utf ? codec.utf->name : NULL;
}

static bool is_single_byte(const struct gg_codec *codec)
{
    return codec->page && gg_code_page_is_single_byte(codec->page);
}

bool gg_codec_is_single_byte(const char *encoding)
{
    struct gg_codec codec = find_built_in(encoding);
    return is_single_byte(&codec);
}

struct gg_codec *gg_codec_known(const char *encoding)
{
    struct gg_codec *codec = gg_alloc(1, sizeof *codec);
    *codec = find_built_in(encoding);
    return codec;
}

struct gg_codec *gg_codec_new(const char *encoding)
{
    struct gg_codec *codec = gg_codec_known(encoding);
    if (codec->page || codec->utf)
        return codec;
    codec->decoder = gg_os_converter_new(encoding, "UTF-8");
    codec->encoder = gg_os_converter_new("UTF-8", encoding);
    if (codec->decoder && codec->encoder)
        return codec;
    gg_codec_free(codec);
    return NULL;
}

void gg_codec_free(struct gg_codec *codec)
{
    if (!codec)
        return;
    gg_os_converter_free(codec->decoder);
    gg_os_converter_free(codec->encoder);
    free(codec);
}

/* ---- Single characters ---- */

static uint32_t join_bytes(const uint8_t *bytes, size_t length)
{
    uint32_t value = 0;
    for (size_t i = 0; i < length; i++)
        value = value << 8 | bytes[i];
    return value;
}

/* Returns the length, which is at least 1. */
static size_t split_bytes(uint32_t value, uint8_t bytes[MAX_CHAR_BYTES])
{
    size_t length = 1;
    while (length < MAX_CHAR_BYTES && value >> 8 * length)
        length++;
    for (size_t i = length; i-- > 0; value >>= 8)
        bytes[i] = (uint8_t)value;
    return length;
}

/* The length of the character that `bytes` starts with in a built-in encoding, or 0. */
static size_t read_char(const struct gg_codec *codec, const uint8_t *bytes, size_t size,
                        uint32_t *code)
{
    if (codec->page)
        return gg_code_page_read(codec->page, bytes, size, code);
    return codec->utf ? gg_utf_read(codec->utf, bytes, size, code) : 0;
}

/* The length of a valid character in a built-in encoding, or 0 if that lacks it. */
static size_t write_char(const struct gg_codec *codec, uint32_t code, uint8_t bytes[MAX_CHAR_BYTES])
{
    if (codec->utf)
        return gg_utf_write(codec->utf, code, bytes);
    uint32_t value = codec->page ? gg_code_page_encode(codec->page, code) : 0;
    return value || code == 0 ? split_bytes(value, bytes) : 0;
}

uint32_t gg_codec_encode(struct gg_codec *codec, uint32_t code)
{
    if (codec->page)
        return gg_code_page_encode(codec->page, code);
    if (!gg_code_is_valid(code))
        return 0;
    uint8_t bytes[MAX_CHAR_BYTES];
    if (!codec->encoder)
        return join_bytes(bytes, write_char(codec, code, bytes));
    char utf8[MAX_CHAR_BYTES];
    size_t utf8_length = gg_utf8_encode(code, utf8);
    size_t length =
        gg_os_convert_exactly(codec->encoder, utf8, utf8_length, (char *)bytes, sizeof bytes);
    return join_bytes(bytes, length);
}

uint32_t gg_codec_decode(struct gg_codec *codec, uint32_t value)
{
    if (codec->page)
        return gg_code_page_decode(codec->page, value);
    uint8_t bytes[MAX_CHAR_BYTES];
    size_t length = split_bytes(value, bytes);
    uint32_t code = 0;
    if (!codec->decoder)
        return read_char(codec, bytes, length, &code) == length ? code : 0;
    char utf8[MAX_CHAR_BYTES];
    size_t utf8_length =
        gg_os_convert_exactly(codec->decoder, (const char *)bytes, length, utf8, sizeof utf8);
    return gg_utf8_decode(utf8, utf8_length, &code) == utf8_length ? code : 0;
}

uint32_t gg_codec_gb_code(struct gg_codec *codec, uint32_t code)
{
    if (code < 0x80)
        return code;
    uint32_t value = gg_codec_encode(codec, code);
    if (!value)
        value = gg_codec_encode(codec, gg_code_twin(code));
    return value > 0xFF ? value : 0; /* Windows adds the euro as a lone 0x80 */
}

uint32_t gg_codec_key(struct gg_codec *codec, uint32_t code)
{
    if (!is_single_byte(codec))
        return gg_codec_gb_code(codec, code);
    uint32_t value = gg_codec_encode(codec, code);
    return value <= 0xFF ? value : 0; /* CP1258 spells some letters with a mark after them */
}

/* ---- Texts, to UTF-8 ---- */

/* Sources and generated tables are nearly all ASCII, which most encodings leave as it is. Appends
 * the run of such bytes that `bytes` starts with, and returns its length. */
static size_t copy_ascii(const struct gg_codec *codec, const uint8_t *bytes, size_t size,
                         struct gg_buffer *out)
{
    if (!size || bytes[0] >= 0x80 || !codec->page || !gg_code_page_keeps_ascii(codec->page))
        return 0;
    size_t length = 1;
    while (length < size && bytes[length] < 0x80)
        length++;
    gg_buffer_append(out, bytes, length);
    return length;
}

/* UTF-8 once went on past U+10FFFF, in up to six bytes. The length of such a number, or 0. */
static size_t obsolete_utf8_length(const uint8_t *bytes, size_t size)
{
    static const uint32_t smallest[] = {[4] = GG_MAX_CODE + 1, [5] = 0x200000, [6] = 0x4000000};
    if (bytes[0] < 0xF4 || bytes[0] > 0xFD)
        return 0;
    size_t length = bytes[0] < 0xF8 ? 4 : bytes[0] < 0xFC ? 5 : 6;
    if (length > size)
        return 0;
    uint32_t number = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
        number = number << 6 | (bytes[i] & 0x3FU);
    }
    return number >= smallest[length] ? length : 0;
}

/* Fills the `length` bytes of such a number with U+FFFD and question marks. */
static void replace_obsolete_utf8(char *bytes, size_t length)
{
    for (size_t i = gg_utf8_encode(GG_REPLACEMENT, bytes); i < length; i++)
        bytes[i] = '?';
}

static void decode_by_platform(struct gg_os_converter *decoder, const char *bytes, size_t size,
                               struct gg_buffer *out)
{
    size_t start = out->size;
    for (size_t at = 0; at < size; at++) {
        at += gg_os_convert(decoder, bytes + at, size - at, out);
        if (at < size)
            gg_utf8_append(out, GG_REPLACEMENT);
    }
    gg_os_convert_end(decoder, out);
    /* From UCS-4, glibc lets any number through. */
    for (size_t at = start; at < out->size; at++) {
        size_t length = obsolete_utf8_length((const uint8_t *)out->data + at, out->size - at);
        if (length)
            replace_obsolete_utf8(out->data + at, length);
    }
}

/* Nearly all of it needs no change, and so is copied in long stretches. */
static void decode_utf8(const uint8_t *bytes, size_t size, struct gg_buffer *out)
{
    size_t copied = 0;
    for (size_t at = 0; at < size;) {
        uint32_t code;
        size_t length =
            bytes[at] < 0x80 ? 1 : gg_utf8_decode((const char *)bytes + at, size - at, &code);
        if (length) {
            at += length;
            continue;
        }
        gg_buffer_append(out, bytes + copied, at - copied);
        length = obsolete_utf8_length(bytes + at, size - at);
        if (length)
            replace_obsolete_utf8(gg_buffer_extend(out, length), length);
        else
            gg_utf8_append(out, GG_REPLACEMENT);
        at += length ? length : 1;
        copied = at;
    }
    if (copied < size)
        gg_buffer_append(out, bytes + copied, size - copied);
}

static void decode_built_in(struct gg_codec codec, const uint8_t *bytes, size_t size,
                            struct gg_buffer *out)
{
    size_t at = 0;
    struct gg_utf in_marked_order;
    if (codec.utf) {
        in_marked_order = *codec.utf;
        at = gg_utf_read_mark(&in_marked_order, bytes, size);
        codec.utf = &in_marked_order;
    }
    while ((at += copy_ascii(&codec, bytes + at, size - at, out)) < size) {
        uint32_t code;
        size_t length = read_char(&codec, bytes + at, size - at, &code);
        gg_utf8_append(out, length ? code : GG_REPLACEMENT);
        at += length ? length : 1;
    }
}

void gg_codec_to_utf8(struct gg_codec *codec, const void *bytes, size_t size, struct gg_buffer *out)
{
    if (codec->decoder)
        decode_by_platform(codec->decoder, bytes, size, out);
    else if (codec->utf && codec->utf->unit_bytes == 1)
        decode_utf8(bytes, size, out);
    else
        decode_built_in(*codec, bytes, size, out);
}

/* ---- Texts, from UTF-8 ---- */

static void encode_by_platform(struct gg_os_converter *encoder, const char *text, size_t size,
                               struct gg_buffer *out)
{
    size_t at = 0;
    while ((at += gg_os_convert(encoder, text + at, size - at, out)) < size) {
        uint32_t code;
        size_t length = gg_utf8_decode(text + at, size - at, &code);
        at += length ? length : 1;
        gg_buffer_putc(out, '?');
    }
    gg_os_convert_end(encoder, out);
}

/* These only annotate a text, so an encoding that lacks them leaves them out. */
static bool is_language_tag(uint32_t code)
{
    return code >= 0xE0000 && code <= 0xE007F;
}

/* Appends what stands for the character that `text` starts with. Returns the bytes that it took. */
static size_t encode_next(const struct gg_codec *codec, const char *text, size_t size,
                          struct gg_buffer *out)
{
    uint32_t code;
    size_t taken = gg_utf8_decode(text, size, &code);
    if (!taken) {
        gg_buffer_putc(out, '?');
        return 1;
    }
    uint8_t bytes[MAX_CHAR_BYTES];
    size_t length = write_char(codec, code, bytes);
    if (length)
        gg_buffer_append(out, bytes, length);
    else if (!is_language_tag(code))
        gg_buffer_putc(out, '?');
    return taken;
}

static void encode_built_in(const struct gg_codec *codec, const char *text, size_t size,
                            struct gg_buffer *out)
{
    if (size && codec->utf && codec->utf->marked) {
        uint8_t mark[MAX_CHAR_BYTES];
        gg_buffer_append(out, mark, write_char(codec, GG_BYTE_ORDER_MARK, mark));
    }
    for (size_t at = 0; at < size;) {
        at += copy_ascii(codec, (const uint8_t *)text + at, size - at, out);
        if (at < size)
            at += encode_next(codec, text + at, size - at, out);
    }
}

void gg_codec_from_utf8(struct gg_codec *codec, const char *text, size_t size,
                        struct gg_buffer *out)
{
    if (codec->encoder)
        encode_by_platform(codec->encoder, text, size, out);
    else
        encode_built_in(codec, text, size, out);
}
