#include "text/codec.h"

#include <errno.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

#include "base/alloc.h"
#include "text/unicode.h"

struct gg_codec {
    iconv_t decoder, encoder; /* to and from UTF-8 */
};

static bool is_open(iconv_t converter)
{
    return (intptr_t)converter != -1;
}

struct gg_codec *gg_codec_new(const char *encoding)
{
    /* To iconv, "" is the locale's encoding, and what follows a slash lets it drop characters. */
    if (!*encoding || strchr(encoding, '/'))
        return NULL;
    struct gg_codec *codec = gg_alloc(1, sizeof *codec);
    codec->decoder = iconv_open("UTF-8", encoding);
    codec->encoder = iconv_open(encoding, "UTF-8");
    if (is_open(codec->decoder) && is_open(codec->encoder))
        return codec;
    gg_codec_free(codec);
    return NULL;
}

struct gg_codec *gg_codec_known(const char *encoding)
{
    struct gg_codec *codec = gg_codec_new(encoding);
    if (!codec) {
        fprintf(stderr, "glyphgen: this system's iconv lacks %s; install its modules\n", encoding);
        _Exit(1);
    }
    return codec;
}

void gg_codec_free(struct gg_codec *codec)
{
    if (codec && is_open(codec->decoder))
        iconv_close(codec->decoder);
    if (codec && is_open(codec->encoder))
        iconv_close(codec->encoder);
    free(codec);
}

enum { MAX_CHAR_BYTES = 4 };

/* Returns the length of the result, or 0 unless it is exact. */
static size_t convert_char(iconv_t converter, char *in, size_t size, char out[MAX_CHAR_BYTES])
{
    size_t room = MAX_CHAR_BYTES;
    return iconv(converter, &in, &size, &out, &room) == 0 ? MAX_CHAR_BYTES - room : 0;
}

uint32_t gg_codec_encode(struct gg_codec *codec, uint32_t code)
{
    char in[MAX_CHAR_BYTES], out[MAX_CHAR_BYTES];
    if (!gg_code_is_valid(code))
        return 0;
    size_t length = convert_char(codec->encoder, in, gg_utf8_encode(code, in), out);
    uint32_t value = 0;
    for (size_t i = 0; i < length; i++)
        value = value << 8 | (uint8_t)out[i];
    return value;
}

uint32_t gg_codec_decode(struct gg_codec *codec, uint32_t value)
{
    char in[MAX_CHAR_BYTES], out[MAX_CHAR_BYTES];
    size_t start = MAX_CHAR_BYTES;
    for (; value; value >>= 8)
        in[--start] = (char)(value & 0xFF);
    size_t length = convert_char(codec->decoder, in + start, MAX_CHAR_BYTES - start, out);
    uint32_t code = 0;
    return gg_utf8_decode(out, length, &code) == length ? code : 0;
}

/* Converts until the end or a fault, and returns how many bytes that took. */
static size_t convert_run(iconv_t converter, const char *bytes, size_t size, struct gg_buffer *out)
{
    char *in = (char *)bytes;
    size_t left = size;
    for (bool more = size > 0; more;) {
        char block[4096], *at = block;
        size_t room = sizeof block;
        more = iconv(converter, &in, &left, &at, &room) == (size_t)-1 && errno == E2BIG;
        gg_buffer_append(out, block, sizeof block - room);
    }
    return size - left;
}

/* glibc lets numbers past U+10FFFF through, in up to six bytes. */
static void mark_non_characters(struct gg_buffer *text, size_t start)
{
    for (size_t at = start; at < text->size; at++) {
        uint32_t code;
        if ((uint8_t)text->data[at] < 0xF4 ||
            gg_utf8_decode(text->data + at, text->size - at, &code))
            continue;
        for (at += gg_utf8_encode(GG_REPLACEMENT, text->data + at); (text->data[at] & 0xC0) == 0x80;
             at++)
            text->data[at] = '?';
        at--;
    }
}

void gg_codec_to_utf8(struct gg_codec *codec, const void *bytes, size_t size, struct gg_buffer *out)
{
    size_t start = out->size;
    for (size_t at = 0; at < size; at++) {
        at += convert_run(codec->decoder, (const char *)bytes + at, size - at, out);
        if (at < size)
            gg_utf8_append(out, GG_REPLACEMENT);
    }
    mark_non_characters(out, start);
}

void gg_codec_from_utf8(struct gg_codec *codec, const char *text, size_t size,
                        struct gg_buffer *out)
{
    size_t at = 0;
    while ((at += convert_run(codec->encoder, text + at, size - at, out)) < size) {
        uint32_t code;
        size_t length = gg_utf8_decode(text + at, size - at, &code);
        at += length ? length : 1;
        gg_buffer_putc(out, '?');
    }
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
