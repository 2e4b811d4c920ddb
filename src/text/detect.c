/* Validity alone cannot tell encodings apart: nearly any bytes are valid GBK or UTF-16, and GBK
 * 学校 is valid UTF-8. So each reading is also judged by how everyday its characters are. */
#include "text/detect.h"

#include <ctype.h>
#include <string.h>

#include "text/codec.h"
#include "text/unicode.h"
#include "text/words.h"

/* ---- As UTF-8 ---- */

/* A two-byte character of UTF-8 is also one valid character of GBK, so only those are in doubt. */
struct utf8_census {
    size_t non_ascii_bytes;
    size_t long_bytes; /* in characters of three bytes or more */
    size_t broken_bytes;
    size_t doubtful; /* two-byte characters other than signs of units and accents in words */
    size_t exotic;   /* doubtful ones that are not Latin-1, Greek or Russian either */
};

/* ° ± µ Ω μ, as in 25°C. */
static bool is_unit_sign(uint32_t code)
{
    return code == 0xB0 || code == 0xB1 || code == 0xB5 || code == 0x3A9 || code == 0x3BC;
}

static bool is_accented_letter(uint32_t code)
{
    return code >= 0xC0 && code <= 0x17F;
}

static bool is_latin1_greek_or_russian(uint32_t code)
{
    return code <= 0xFF || (code >= 0x391 && code <= 0x3C9) || (code >= 0x410 && code <= 0x44F);
}

/* Whether the `length` bytes from `at` have a small ASCII letter before or after them. */
static bool touches_small_letter(const char *bytes, size_t size, size_t at, size_t length)
{
    return (at > 0 && islower((uint8_t)bytes[at - 1])) ||
           (at + length < size && islower((uint8_t)bytes[at + length]));
}

static struct utf8_census survey_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = {0};
    for (size_t at = 0; at < size; at++) {
        if ((uint8_t)bytes[at] < 0x80)
            continue;
        uint32_t code;
        size_t length = gg_utf8_decode(bytes + at, size - at, &code);
        census.non_ascii_bytes += length ? length : 1;
        census.broken_bytes += length == 0;
        census.long_bytes += length > 2 ? length : 0;
        bool touches_letter = touches_small_letter(bytes, size, at, length);
        bool is_western = is_unit_sign(code) || (is_accented_letter(code) && touches_letter);
        if (length == 2 && !is_western) {
            census.doubtful++;
            census.exotic += !is_latin1_greek_or_russian(code);
        }
        at += length ? length - 1 : 0;
    }
    return census;
}

bool gg_detect_ascii(const char *bytes, size_t size)
{
    return survey_utf8(bytes, size).non_ascii_bytes == 0;
}

bool gg_detect_sensible_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = survey_utf8(bytes, size);
    return !census.broken_bytes &&
           (census.long_bytes || !census.exotic || gg_spells_words(bytes, size));
}

bool gg_detect_western_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = survey_utf8(bytes, size);
    return !census.doubtful && !census.broken_bytes;
}

bool gg_detect_plain_utf8(const char *bytes, size_t size)
{
    struct utf8_census census = survey_utf8(bytes, size);
    return census.long_bytes && !census.broken_bytes;
}

/* ---- As anything else ---- */

/* How many characters of each kind a file has, if it is read in some encoding. */
struct reading {
    size_t ascii, everyday, rare, broken;
    size_t traditional;   /* rare ones that are common in Big5, and touch no small letter */
    size_t second_level;  /* everyday ones that are GB2312's less common hanzi */
    size_t small_letters; /* those of them whose bytes are two small letters in a code page */
    size_t low_letters;   /* everyday ones whose bytes are two small letters of KOI8-R, or Arabic */
    size_t not_letters;   /* everyday ones that have a byte which is no letter there */
    size_t in_words; /* those of any kind that have an ASCII letter before, and a small one after */
    size_t strange;  /* rare ones that Chinese does not mix in: kana, and hanzi of no common set */
    size_t private_use;
    size_t hangul;      /* everyday ones whose bytes are a common syllable in EUC-KR */
    size_t past_hangul; /* those whose bytes come after all of its syllables */
    char sample[32];    /* the first few that are not ASCII, to show in a warning */
};

struct judges {
    struct gg_codec *gb2312, *big5, *korean;
};

/* Everyday are GB2312's hanzi and punctuation, but not its kana, Greek, Russian, pinyin or box
 * drawing. */
static void count_character(struct reading *reading, const struct judges *judges, uint32_t code,
                            bool touches_letter)
{
    enum { FIRST_KANA = 0xA4A1, FIRST_HANZI = 0xB0A1, SECOND_LEVEL = 0xD8A1 };
    enum { FIRST_SMALL_LETTER = 0xDF, LAST_HANGUL = 0xC8FE };
    enum { FIRST_COMMON_BIG5 = 0xA440, LAST_COMMON_BIG5 = 0xC67E };
    uint32_t value = gg_codec_gb_code(judges->gb2312, code);
    if (!value || (value >= FIRST_KANA && value < FIRST_HANZI)) {
        uint32_t big5 = gg_codec_encode(judges->big5, code);
        reading->rare++;
        bool is_traditional = big5 >= FIRST_COMMON_BIG5 && big5 <= LAST_COMMON_BIG5;
        reading->traditional += !touches_letter && is_traditional;
        reading->strange += code >= U'ぁ' && !is_traditional;
        reading->private_use += code >= 0xE000 && code <= 0xF8FF;
        return;
    }
    reading->everyday++;
    reading->second_level += value >= SECOND_LEVEL;
    reading->small_letters +=
        value >> 8 >= FIRST_SMALL_LETTER && (value & 0xFF) >= FIRST_SMALL_LETTER;
    bool is_two_letters = (value & 0xC0C0) == 0xC0C0;
    reading->low_letters += is_two_letters && !(value & 0x2020);
    reading->not_letters += !is_two_letters;
    reading->hangul += gg_is_common_hangul(gg_codec_decode(judges->korean, value));
    reading->past_hangul += value > LAST_HANGUL;
}

static struct reading count_characters(const struct gg_buffer *text)
{
    struct judges judges = {gg_codec_known("GB2312"), gg_codec_known("BIG5"),
                            gg_codec_known("EUC-KR")};
    struct reading reading = {0};
    size_t sample_size = 0;
    for (size_t at = 0, length; at < text->size; at += length ? length : 1) {
        uint32_t code = 0;
        length = gg_utf8_decode(text->data + at, text->size - at, &code);
        if (code == 0 || code == GG_REPLACEMENT)
            reading.broken++;
        else if (code < 0x80)
            reading.ascii++;
        else
            count_character(&reading, &judges, code,
                            touches_small_letter(text->data, text->size, at, length));
        reading.in_words += code >= 0x80 && at > 0 && isalpha((uint8_t)text->data[at - 1]) &&
                            islower((uint8_t)text->data[at + length]);
        if (code >= 0x80 && sample_size + 4 < sizeof reading.sample)
            sample_size += gg_utf8_encode(code, reading.sample + sample_size);
    }
    gg_codec_free(judges.gb2312);
    gg_codec_free(judges.big5);
    gg_codec_free(judges.korean);
    return reading;
}

static struct reading try_reading(const struct gg_file *file, const char *encoding)
{
    enum { PART_BYTES = 1 << 18, MOST_CUT_BYTES = 3 };
    struct gg_codec *codec = gg_codec_known(encoding);
    /* Of a large file a part will do: from where it first leaves ASCII, unless it may be UTF-16. */
    size_t start = 0;
    while (strncmp(encoding, "UTF-16", 6) != 0 && start < file->size && file->data[start] < 0x80)
        start++;
    start -= start > 0; /* the byte before may be a letter */
    size_t size = file->size - start < PART_BYTES ? file->size - start : PART_BYTES;
    struct gg_buffer text = {0};
    gg_codec_to_utf8(codec, file->data + start, size, &text);

    struct reading reading = count_characters(&text);
    if (start + size < file->size && reading.broken <= MOST_CUT_BYTES)
        reading.broken = 0; /* the part may end inside a character */
    gg_buffer_free(&text);
    gg_codec_free(codec);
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
static struct gg_encoding_guess choose_utf8_or_gbk(const struct gg_file *file,
                                                   const struct utf8_census *census)
{
    enum { MOST_HANZI_BY_CHANCE = 3 };
    struct reading gbk = try_reading(file, "GB18030");
    if (gbk.rare || gbk.broken)
        return (struct gg_encoding_guess){"UTF-8", GG_NO_DOUBT};
    if (!gg_spells_words((const char *)file->data, file->size))
        return (struct gg_encoding_guess){census->exotic ? "GB18030" : "UTF-8",
                                          GG_DOUBT_UTF8_OR_GBK};
    /* A short word may be one in both: רע is 专注. */
    bool may_be_chinese = !gbk.second_level && gbk.everyday <= MOST_HANZI_BY_CHANCE;
    return (struct gg_encoding_guess){"UTF-8", may_be_chinese ? GG_DOUBT_UTF8_OR_GBK : GG_NO_DOUBT};
}

/* Whether GBK's characters look like what another encoding turns into. */
static bool is_foreign(const struct reading *gbk)
{
    enum { FEWEST_FOR_A_RUN = 3, FEWEST_LOW_LETTERS = 5 };
    size_t all = gbk->everyday + gbk->rare;
    /* EUC-KR makes hanzi of the first level, but not the common ones. */
    if (!gbk->past_hangul && gbk->hangul >= 2 && gbk->hangul * 2 >= all)
        return true;
    /* Alphabets make hanzi of the second level, and their small letters one corner of it. */
    if (gbk->second_level >= FEWEST_FOR_A_RUN && gbk->second_level * 2 >= all)
        return true;
    if (gbk->small_letters && (gbk->small_letters + gbk->rare) * 2 >= all)
        return true;
    if (gbk->low_letters >= FEWEST_LOW_LETTERS && gbk->not_letters * 8 <= gbk->low_letters)
        return true;
    /* Two accented letters make one hanzi, in the middle of their word. */
    if (gbk->in_words * 2 > all)
        return true;
    /* Big5, Shift JIS and accented letters make what GB2312 lacks, as traditional Chinese does. */
    bool is_strange = all >= FEWEST_FOR_A_RUN && gbk->strange * 5 >= all && gbk->rare * 3 > all;
    if (is_strange || gbk->private_use * 10 > all)
        return true;
    bool is_traditional =
        gbk->traditional == gbk->rare && (gbk->everyday || all >= FEWEST_FOR_A_RUN);
    return gbk->rare > gbk->everyday && !is_traditional;
}

static enum gg_doubt doubt_of_gbk(const struct reading *gbk)
{
    if (is_foreign(gbk))
        return GG_DOUBT_NOT_GBK;
    return (gbk->rare + gbk->broken) * 4 > gbk->everyday ? GG_DOUBT_SLIGHT : GG_NO_DOUBT;
}

struct gg_encoding_guess gg_detect_encoding(const struct gg_file *file)
{
    bool has_nul = file->size && memchr(file->data, 0, file->size);
    const char *utf16 = has_nul ? try_utf16(file) : NULL;
    if (utf16)
        return (struct gg_encoding_guess){utf16, GG_NO_DOUBT};
    struct utf8_census utf8 = survey_utf8((const char *)file->data, file->size);
    if (!utf8.non_ascii_bytes)
        return (struct gg_encoding_guess){NULL, GG_NO_DOUBT};
    if (!utf8.broken_bytes && (utf8.long_bytes || !utf8.doubtful))
        return (struct gg_encoding_guess){"UTF-8", GG_NO_DOUBT};
    if (!utf8.broken_bytes)
        return choose_utf8_or_gbk(file, &utf8);

    struct reading gbk = try_reading(file, "GB18030");
    if (!gbk.broken && gbk.rare * 10 <= gbk.everyday)
        return (struct gg_encoding_guess){"GB18030", doubt_of_gbk(&gbk)};
    if (utf8.long_bytes * 2 > utf8.non_ascii_bytes)
        return (struct gg_encoding_guess){"UTF-8", GG_NO_DOUBT}; /* with some damage */
    /* UTF-16 that is all hanzi may have no NUL byte. */
    utf16 = gbk.broken ? try_utf16(file) : NULL;
    if (utf16)
        return (struct gg_encoding_guess){utf16, GG_NO_DOUBT};
    return (struct gg_encoding_guess){"GB18030", doubt_of_gbk(&gbk)};
}

void gg_detect_warn(const struct gg_file *file, struct gg_encoding_guess guess,
                    const struct gg_error *error)
{
    if (guess.doubt == GG_DOUBT_UTF8_OR_GBK)
        gg_warn(error,
                "%s could be GBK \"%s\" or UTF-8 \"%s\", and is read as %s; --encoding gbk or "
                "--encoding utf-8 settles it",
                file->name, try_reading(file, "GB18030").sample, try_reading(file, "UTF-8").sample,
                strcmp(guess.encoding, "UTF-8") == 0 ? "UTF-8" : "GBK");
    else if (guess.doubt == GG_DOUBT_NOT_GBK)
        gg_warn(error,
                "%s is read as GBK, which gives unusual characters (\"%s\"); --encoding gbk "
                "confirms that, or name another, such as cp1251, cp1252, big5, shift_jis or euc-kr",
                file->name, try_reading(file, "GB18030").sample);
}
