/* The built-in encodings are held to glibc's iconv, which is what release 1.0 used. */
#include <iconv.h>
#include <string.h>

#include "base/names.h"
#include "support/command.h"
#include "support/picture.h"
#include "text/codec.h"
#include "text/unicode.h"

static const char *const built_in[] = {
    "UTF-8",       "UTF-16",      "UTF-16LE",    "UTF-16BE",    "UTF-32",      "UTF-32LE",
    "UTF-32BE",    "ASCII",       "GB2312",      "GBK",         "GB18030",     "BIG5",
    "SHIFT_JIS",   "CP932",       "EUC-JP",      "EUC-KR",      "CP949",       "JOHAB",
    "MACINTOSH",   "KOI8-R",      "KOI8-U",      "CP437",       "CP850",       "CP866",
    "CP874",       "CP1250",      "CP1251",      "CP1252",      "CP1253",      "CP1254",
    "CP1255",      "CP1256",      "CP1257",      "CP1258",      "ISO-8859-1",  "ISO-8859-2",
    "ISO-8859-3",  "ISO-8859-4",  "ISO-8859-5",  "ISO-8859-6",  "ISO-8859-7",  "ISO-8859-8",
    "ISO-8859-9",  "ISO-8859-10", "ISO-8859-11", "ISO-8859-13", "ISO-8859-14", "ISO-8859-15",
    "ISO-8859-16",
};

enum { MAX_TEXT_BYTES = 24 };

struct bytes {
    char data[8 * MAX_TEXT_BYTES];
    size_t size;
};

/* One encoding, as we convert it and as iconv does. */
struct pair {
    const char *name;
    struct gg_codec *codec;
    iconv_t decoder, encoder;
    bool marked;
    struct gg_buffer scratch;
};

static struct pair open_pair(const char *name)
{
    const char *own_name = gg_codec_built_in_name(name);
    cr_assert_not_null(own_name, "%s is not built in", name);
    struct pair pair = {name, gg_codec_known(name), iconv_open("UTF-8", name),
                        iconv_open(name, "UTF-8"),
                        .marked = gg_word_index("UTF-16 UTF-32", own_name) >= 0};
    cr_assert((intptr_t)pair.decoder != -1 && (intptr_t)pair.encoder != -1, "iconv lacks %s", name);
    return pair;
}

static void close_pair(struct pair *pair)
{
    gg_codec_free(pair->codec);
    iconv_close(pair->decoder);
    iconv_close(pair->encoder);
    gg_buffer_free(&pair->scratch);
}

static void append(struct bytes *to, const char *data, size_t size)
{
    memcpy(to->data + to->size, data, size);
    to->size += size;
}

/* Appends up to the end or a fault, and returns the bytes taken. No input means the text's end. */
static size_t run_iconv(iconv_t converter, const char *data, size_t size, struct bytes *out)
{
    char *in = (char *)data, *at = out->data + out->size;
    size_t left = size, room = sizeof out->data - out->size;
    iconv(converter, data ? &in : NULL, &left, &at, &room);
    out->size = (size_t)(at - out->data);
    return size - left;
}

static uint32_t join(struct bytes bytes)
{
    uint32_t value = 0;
    for (size_t i = 0; i < bytes.size; i++)
        value = value << 8 | (uint8_t)bytes.data[i];
    return value;
}

static const char *hex(const char *data, size_t size)
{
    const char *digits = "";
    for (size_t i = 0; i < size; i++)
        digits = text("%s%02X ", digits, (uint8_t)data[i]);
    return digits;
}

static void compare(struct pair *pair, const struct bytes *in, const struct bytes *expected)
{
    const char *got = gg_buffer_text(&pair->scratch);
    if (pair->scratch.size != expected->size || memcmp(got, expected->data, expected->size) != 0)
        cr_assert_fail("%s: %sgave %sbut iconv gives %s", pair->name, hex(in->data, in->size),
                       hex(got, pair->scratch.size), hex(expected->data, expected->size));
    gg_buffer_truncate(&pair->scratch, 0);
}

/* glibc lets numbers past U+10FFFF through. Each is expected as U+FFFD and question marks. */
static void replace_non_characters(struct bytes *utf8)
{
    for (size_t at = 0, length; at < utf8->size; at += length) {
        uint32_t code;
        length = gg_utf8_decode(utf8->data + at, utf8->size - at, &code);
        if (length)
            continue;
        length = gg_utf8_encode(GG_REPLACEMENT, utf8->data + at);
        while (at + length < utf8->size && (utf8->data[at + length] & 0xC0) == 0x80)
            utf8->data[at + length++] = '?';
    }
}

/* A broken byte is U+FFFD, and reading goes on from the next. */
static void check_decoding(struct pair *pair, const struct bytes *in)
{
    /* glibc reports this code, which CP949 lacks, only after it has stepped over it. */
    if (strcmp(gg_codec_built_in_name(pair->name), "CP949") == 0 &&
        memmem(in->data, in->size, "\xA2\xE8", 2))
        return;
    if (pair->marked) { /* iconv remembers the byte order of the last text */
        iconv_close(pair->decoder);
        pair->decoder = iconv_open("UTF-8", pair->name);
    }
    struct bytes expected = {0};
    for (size_t at = 0; at < in->size; at++) {
        at += run_iconv(pair->decoder, in->data + at, in->size - at, &expected);
        if (!pair->marked)
            run_iconv(pair->decoder, NULL, 0, &expected);
        if (at < in->size)
            append(&expected, "\xEF\xBF\xBD", 3);
    }
    replace_non_characters(&expected);
    gg_codec_to_utf8(pair->codec, in->data, in->size, &pair->scratch);
    compare(pair, in, &expected);
}

static void check_encoding(struct pair *pair, const struct bytes *in)
{
    struct bytes expected = {0};
    size_t at = 0;
    while ((at += run_iconv(pair->encoder, in->data + at, in->size - at, &expected)) < in->size) {
        uint32_t code;
        size_t length = gg_utf8_decode(in->data + at, in->size - at, &code);
        at += length ? length : 1;
        append(&expected, "?", 1);
    }
    run_iconv(pair->encoder, NULL, 0, &expected);
    gg_codec_from_utf8(pair->codec, in->data, in->size, &pair->scratch);
    compare(pair, in, &expected);
}

static void check_code(struct pair *pair, uint32_t code)
{
    char utf8[4];
    struct bytes expected;
    expected.size = 0;
    if (gg_code_is_valid(code))
        run_iconv(pair->encoder, utf8, gg_utf8_encode(code, utf8), &expected);
    uint32_t got = gg_codec_encode(pair->codec, code);
    if (got != join(expected))
        cr_assert_fail("%s: U+%04X gave %X, but iconv gives %X", pair->name, code, got,
                       join(expected));
}

static void check_value(struct pair *pair, uint32_t value)
{
    char in[4];
    size_t size = 0;
    for (int shift = 24; shift >= 0; shift -= 8)
        if (value >> shift)
            in[size++] = (char)(value >> shift);
    struct bytes utf8;
    utf8.size = 0;
    bool whole = run_iconv(pair->decoder, in, size, &utf8) == size;
    run_iconv(pair->decoder, NULL, 0, &utf8);
    uint32_t expected = 0;
    if (!whole || gg_utf8_decode(utf8.data, utf8.size, &expected) != utf8.size)
        expected = 0;
    uint32_t got = gg_codec_decode(pair->codec, value);
    if (got != expected)
        cr_assert_fail("%s: %X gave U+%04X, but iconv gives U+%04X", pair->name, value, got,
                       expected);
}

Test(codec, every_character_is_encoded_as_iconv_does)
{
    for (size_t i = 0; i < GG_COUNT(built_in); i++) {
        struct pair pair = open_pair(built_in[i]);
        for (uint32_t code = 0; !pair.marked && code <= GG_MAX_CODE + 1; code++)
            check_code(&pair, code);
        close_pair(&pair);
    }
}

static void check_values(const char *name, uint32_t first, uint32_t last)
{
    struct pair pair = open_pair(name);
    for (uint32_t value = first; !pair.marked && value <= last; value++)
        check_value(&pair, value);
    close_pair(&pair);
}

Test(codec, every_code_is_decoded_as_iconv_does)
{
    for (size_t i = 0; i < GG_COUNT(built_in); i++)
        check_values(built_in[i], 0, 0xFFFF);
    check_values("EUC-JP", 0x8E0000, 0x8FFFFF);
    check_values("CP1255", 0xD40000, 0xFAFFFF);
    check_values("UTF-8", 0xE00000, 0xEFFFFF);

    /* Each byte also goes one step beyond its range. */
    struct pair pair = open_pair("GB18030");
    for (uint32_t first = 0x80; first <= 0xFF; first++)
        for (uint32_t second = 0x2F; second <= 0x3A; second++)
            for (uint32_t third = 0x80; third <= 0xFF; third++)
                for (uint32_t fourth = 0x2F; fourth <= 0x3A; fourth++)
                    check_value(&pair, first << 24 | second << 16 | third << 8 | fourth);
    close_pair(&pair);
}

/* Even odds for each byte would seldom give a mark, a surrogate or a four-byte code. */
static struct bytes random_bytes(uint32_t *seed)
{
    static const char telling[] = "\0\0\0\x01\x10\x11"
                                  "09AOa\\\x80\x81\x84\x8E\x8F\x90\xA1\xBF\xCC\xD1\xD8\xDC\xDE\xE0"
                                  "\xEC\xED\xF0\xF2\xF4\xF8\xF9\xFC\xFE\xFF";
    struct bytes bytes = {.size = (size_t)random_below(seed, MAX_TEXT_BYTES)};
    for (size_t i = 0; i < bytes.size; i++) {
        int pick = random_below(seed, 2 * (int)sizeof telling);
        bytes.data[i] =
            (char)(pick < (int)sizeof telling ? telling[pick] : random_below(seed, 256));
    }
    static const char marks[][4] = {"\xFF\xFE\0", {0, 0, '\xFE', '\xFF'}, "\xFE\xFF\0"};
    if (random_below(seed, 4) == 0)
        memcpy(bytes.data, marks[random_below(seed, GG_COUNT(marks))], sizeof marks[0]);
    return bytes;
}

/* UTF-8, with now and then a stray byte. */
static struct bytes random_text(uint32_t *seed)
{
    static const struct {
        int first, count;
    } areas[] = {{0, 0x80},        {0x80, 0x600},     {0x1E00, 0x800}, {0x3000, 0xA800},
                 {0xE000, 0x2000}, {0x10000, 0x8000}, {0xDFFF0, 0xA0}};
    struct bytes utf8 = {"A", 1};
    while (utf8.size + 4 <= MAX_TEXT_BYTES) {
        int area = random_below(seed, GG_COUNT(areas));
        int code = areas[area].first + random_below(seed, areas[area].count);
        utf8.size += gg_utf8_encode((uint32_t)code, utf8.data + utf8.size);
        if (random_below(seed, 10) == 0)
            utf8.data[utf8.size++] = (char)(0x80 + random_below(seed, 0x70));
    }
    return utf8;
}

static void check_random_texts(const char *name, int count)
{
    struct pair pair = open_pair(name);
    uint32_t seed = 1;
    for (int i = 0; i < count; i++) {
        struct bytes bytes = random_bytes(&seed), utf8 = random_text(&seed);
        check_decoding(&pair, &bytes);
        check_encoding(&pair, &utf8);
    }
    close_pair(&pair);
}

Test(codec, random_texts_convert_as_iconv_does_broken_bytes_and_all)
{
    for (size_t i = 0; i < GG_COUNT(built_in); i++)
        check_random_texts(built_in[i], 20000);
}

Test(codec, an_alias_means_what_it_means_to_iconv)
{
    char *names = (char *)expect_ok("iconv -l | sed 's|//$||'").out;
    size_t aliases = 0;
    for (char *name; (name = strsep(&names, "\n"));) {
        if (!gg_codec_built_in_name(name))
            continue;
        check_random_texts(name, 500);
        aliases++;
    }
    cr_expect_gt(aliases, 2 * GG_COUNT(built_in));
}

Test(codec, a_long_text_comes_back_whole)
{
    struct gg_buffer all = {0};
    for (uint32_t code = 0; code <= GG_MAX_CODE; code++)
        if (gg_code_is_valid(code) && (code < 0xE000 || code > 0xF8FF))
            gg_utf8_append(&all, code);
    static const char *const complete[] = {"UTF-8", "UTF-16", "UTF-32", "UTF-16BE", "GB18030"};
    for (size_t i = 0; i < GG_COUNT(complete); i++) {
        struct gg_codec *codec = gg_codec_known(complete[i]);
        struct gg_buffer encoded = {0}, decoded = {0};
        gg_codec_from_utf8(codec, all.data, all.size, &encoded);
        gg_codec_to_utf8(codec, encoded.data, encoded.size, &decoded);
        cr_expect(decoded.size == all.size && memcmp(decoded.data, all.data, all.size) == 0, "%s",
                  complete[i]);
        gg_buffer_free(&encoded);
        gg_buffer_free(&decoded);
        gg_codec_free(codec);
    }
    gg_buffer_free(&all);
}

Test(codec, an_unknown_name_does_not_end_the_program)
{
    cr_expect_null(gg_codec_new("klingon"));
    cr_expect_null(gg_codec_new(""));
    cr_expect_null(gg_codec_new("GBK//IGNORE"));
    struct gg_codec *codec = gg_codec_known("klingon");
    cr_expect_eq(gg_codec_encode(codec, 'A'), 0);
    cr_expect_eq(gg_codec_decode(codec, 'A'), 0);
    gg_codec_free(codec);
}

Test(codec, other_encodings_come_from_the_platform)
{
    skip_on_windows("there is no iconv, and only the built-in encodings are known");
    cr_expect_null(gg_codec_built_in_name("BIG5-HKSCS"));
    struct gg_codec *codec = gg_codec_new("BIG5-HKSCS");
    cr_assert_not_null(codec);
    cr_expect_eq(gg_codec_encode(codec, 0xCA), 0x8866); /* Ê, which iconv holds back at first */
    cr_expect_eq(gg_codec_decode(codec, 0xA440), 0x4E00);
    gg_codec_free(codec);
    expect_output("echo 電子 | to iso-2022-jp | chars -T - --encoding iso-2022-jp", "電子");
    expect_failure("printf '\\x7F\\0\\0\\0' | glyphgen -T - --encoding ucs-4be", 1, "broken text");
}

Test(codec, a_last_letter_that_could_take_an_accent_is_kept)
{
    expect_output("printf 'Vi\\xEA\\xF2t Nam' | chars -T - --encoding cp1258", "Việt Nam");
}

Test(codec, a_last_letter_that_iconv_holds_back_is_kept)
{
    skip_on_windows("there is no iconv, and only the built-in encodings are known");
    expect_output("printf 'Viet Nam' | chars -T - --encoding tcvn", "Viet Nam");
}

Test(codec, a_code_that_cp949_lacks_is_broken_text)
{
    expect_failure("printf 'A\\xA2\\xE8' | glyphgen -T - --encoding cp949", 1, "broken text");
}

Test(codec, any_alias_of_gbk_gives_gbk_keys)
{
    expect_ok("echo 'char *a = \"电\";' | to gbk >a.c");
    expect_same("glyphgen --from-source a.c --lookup --encoding ms936 | without_command",
                "glyphgen --from-source a.c --lookup --encoding cp936 | without_command");
}
