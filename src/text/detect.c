/* Validity alone cannot tell encodings apart: nearly any bytes are valid GBK or UTF-16, and GBK
 * 学校 is valid UTF-8. So each reading is also judged by how everyday its characters are. */
#include "text/detect.h"

#include <ctype.h>
#include <string.h>

#include "text/codec.h"
#include "text/unicode.h"

/* ---- As UTF-8 ---- */

struct utf8_census {
    size_t high_bytes;
    size_t long_bytes; /* in characters of three bytes or more */
    size_t broken_bytes;
    size_t unexplained; /* two-byte characters that their surroundings do not vouch for */
    size_t exotic;      /* those of them that are not Latin-1, Greek or Russian either */
};

/* The signs of units, as in 25°C, or an accented letter inside a word. */
static bool is_explained(uint32_t code, bool touches_letter)
{
    bool unit = code == 0xB0 || code == 0xB1 || code == 0xB5 || code == 0x3A9 || code == 0x3BC;
    return unit || (code >= 0xC0 && code <= 0x17F && touches_letter);
}

static struct utf8_census survey_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = {0};
    for (size_t at = 0; at < size; at++) {
        if ((uint8_t)bytes[at] < 0x80)
            continue;
        uint32_t code;
        size_t length = gg_utf8_decode(bytes + at, size - at, &code);
        census.high_bytes += length ? length : 1;
        census.broken_bytes += length == 0;
        census.long_bytes += length > 2 ? length : 0;
        bool touches_letter = (at > 0 && islower((uint8_t)bytes[at - 1])) ||
                              (at + 2 < size && islower((uint8_t)bytes[at + 2]));
        if (length == 2 && !is_explained(code, touches_letter)) {
            census.unexplained++;
            census.exotic += code > 0xFF && !(code >= 0x391 && code <= 0x3C9) &&
                             !(code >= 0x410 && code <= 0x44F);
        }
        at += length ? length - 1 : 0;
    }
    return census;
}

bool gg_detect_ascii(const char *bytes, size_t size)
{
    return survey_utf8(bytes, size).high_bytes == 0;
}

bool gg_detect_western_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = survey_utf8(bytes, size);
    return !census.unexplained && !census.broken_bytes;
}

bool gg_detect_plain_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = survey_utf8(bytes, size);
    return census.long_bytes && !census.broken_bytes;
}

/* ---- As anything else ---- */

struct reading {
    size_t ascii, everyday, rare, broken; /* characters */
    char sample[32];                      /* the first few that are not ASCII */
};

static struct reading try_reading(const struct gg_file *file, const char *encoding)
{
    enum {
        FIRST_LETTER_ZONE = 0xA4A1,
        FIRST_HANZI = 0xB0A1,
        SAMPLE_BYTES = 1 << 18,
        CUT_BYTES = 3
    };
    struct gg_codec *codec = gg_codec_known(encoding), *gb2312 = gg_codec_known("GB2312");
    /* Of a large file a part will do: from where it first leaves ASCII, unless it may be UTF-16. */
    size_t start = 0;
    while (strncmp(encoding, "UTF-16", 6) != 0 && start < file->size && file->data[start] < 0x80)
        start++;
    size_t size = file->size - start < SAMPLE_BYTES ? file->size - start : SAMPLE_BYTES;
    struct gg_buffer text = {0};
    gg_codec_to_utf8(codec, file->data + start, size, &text);

    struct reading reading = {0};
    size_t sample_size = 0;
    for (size_t at = 0, length; at < text.size; at += length ? length : 1) {
        uint32_t code = 0;
        length = gg_utf8_decode(text.data + at, text.size - at, &code);
        uint32_t gb = gg_codec_gb_code(gb2312, code);
        if (code == 0 || code == GG_REPLACEMENT)
            reading.broken++;
        else if (code < 0x80)
            reading.ascii++;
        else if (gb && (gb < FIRST_LETTER_ZONE || gb >= FIRST_HANZI))
            reading.everyday++;
        else
            reading.rare++;
        if (code >= 0x80 && sample_size + 4 < sizeof reading.sample)
            sample_size += gg_utf8_encode(code, reading.sample + sample_size);
    }
    if (start + size < file->size && reading.broken <= CUT_BYTES)
        reading.broken = 0; /* the part may end inside a character */
    gg_buffer_free(&text);
    gg_codec_free(codec);
    gg_codec_free(gb2312);
    return reading;
}

/* UTF-16 in the byte order that gives ordinary text, or NULL. */
static const char *try_utf16(const struct gg_file *file)
{
    struct reading little = try_reading(file, "UTF-16LE"), big = try_reading(file, "UTF-16BE");
    bool is_big = big.ascii + big.everyday > little.ascii + little.everyday;
    const struct reading *best = is_big ? &big : &little;
    if (best->broken || best->rare * 4 > best->ascii + best->everyday)
        return NULL;
    return is_big ? "UTF-16BE" : "UTF-16LE";
}

/* The bytes are valid UTF-8, all of it two-byte characters: 一 in GBK looks just like that. */
static const char *settle_short(const struct gg_file *file, const struct utf8_census *census,
                                const struct gg_error *error)
{
    struct reading gbk = try_reading(file, "GB18030");
    if (gbk.rare || gbk.broken)
        return "UTF-8";
    gg_warn(error,
            "%s could be GBK \"%s\" or UTF-8 \"%s\", and is read as %s; --encoding gbk or "
            "--encoding utf-8 settles it",
            file->name, gbk.sample, try_reading(file, "UTF-8").sample,
            census->exotic ? "GBK" : "UTF-8");
    return census->exotic ? "GB18030" : "UTF-8";
}

const char *gg_detect_encoding(const struct gg_file *file, const struct gg_error *error)
{
    const char *utf16 = file->size && memchr(file->data, 0, file->size) ? try_utf16(file) : NULL;
    if (utf16)
        return utf16;
    struct utf8_census utf8 = survey_utf8((const char *)file->data, file->size);
    if (!utf8.high_bytes)
        return NULL;
    if (!utf8.broken_bytes)
        return utf8.long_bytes || !utf8.unexplained ? "UTF-8" : settle_short(file, &utf8, error);

    struct reading gbk = try_reading(file, "GB18030");
    if (!gbk.broken && gbk.rare * 10 <= gbk.everyday)
        return "GB18030";
    if (utf8.long_bytes * 2 > utf8.high_bytes)
        return "UTF-8"; /* with some damage */
    if (gbk.broken && (utf16 = try_utf16(file)))
        return utf16;
    if (gbk.rare > gbk.everyday)
        gg_warn(error,
                "%s is read as GBK, which gives unusual characters (\"%s\"); --encoding gbk "
                "confirms that, or name another, such as big5 or cp1252",
                file->name, gbk.sample);
    return "GB18030";
}
