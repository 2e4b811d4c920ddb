/* The word is turned back into the bytes that cmd.exe would have read. Real text hardly ever gives
 * bytes that are sensible text in another encoding as well. */
#include "cli/garbled.h"

#include <ctype.h>

#include "os/command.h"
#include "os/files.h"
#include "text/codec.h"
#include "text/unicode.h"

enum verdict { GENUINE, DOUBTFUL, GARBLED };

struct finding {
    enum verdict verdict;
    struct gg_buffer meant; /* in UTF-8 */
};

static bool is_double_byte(unsigned code_page)
{
    return code_page == 932 || code_page == 936 || code_page == 949 || code_page == 950;
}

/* ---- A .bat file saved as UTF-8 ---- */

/* The characters beyond ASCII that the bytes hold, by kind. */
struct tally {
    int common;  /* of three bytes, and in GB2312 */
    int rare;    /* the other long ones */
    int telling; /* of two bytes, and likelier than the hanzi that those make */
    int letters; /* Greek or Cyrillic */
    int others;  /* the other short ones */
    int cut;     /* lacking their last byte */
    bool swallowed_option;
};

/* Under code page 936 each of these is one hanzi: ° is 掳. Left out are · ÷ and ³, since 路, 梅 and
 * 鲁 are in daily use, and so are the accented letters unless they follow a letter. */
static bool is_telling(uint32_t code, char before)
{
    static const uint32_t symbols[] = {U'°', U'±', U'²', U'µ', U'×', U'Ω', U'μ'};
    for (size_t i = 0; i < GG_COUNT(symbols); i++)
        if (code == symbols[i])
            return true;
    return code >= U'À' && code <= U'ÿ' && islower((uint8_t)before);
}

static void count_character(struct tally *tally, uint32_t code, char before, bool double_byte,
                            struct gg_codec *gb2312)
{
    enum { FIRST_OF_THREE_BYTES = 0x800 };
    bool is_letter = (code >= U'Α' && code <= U'ω') || (code >= U'А' && code <= U'я');
    if (code >= FIRST_OF_THREE_BYTES && gg_codec_gb_code(gb2312, code))
        tally->common++;
    else if (code >= FIRST_OF_THREE_BYTES)
        tally->rare++;
    else if (is_telling(code, before) || (!double_byte && (code <= 0xFF || is_letter)))
        tally->telling++;
    else if (is_letter)
        tally->letters++;
    else
        tally->others++;
}

/* A double-byte code page pairs the bytes off. The odd one out takes the quote or space after it,
 * and the two become "?". Returns how many bytes such a cut character has left, or 0. */
static size_t cut_length(const char *bytes)
{
    uint8_t lead = (uint8_t)bytes[0];
    if (lead < 0xC2 || lead > 0xF4)
        return 0;
    size_t length = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
    for (size_t i = 1; i < length; i++)
        if ((bytes[i] & 0xC0) != 0x80)
            return 0;
    bool hanzi_at_end = !bytes[length] && lead >= 0xE4 && lead <= 0xE9;
    return bytes[length] == '?' || hanzi_at_end ? length : 0;
}

/* `rest` follows a cut character. Without its space or closing quote, the word runs on. */
static bool runs_into_option(const char *rest)
{
    return rest[0] == '?' && (rest[1] == '-' || strstr(rest, " -"));
}

/* False if the bytes are not UTF-8. */
static bool read_utf8(const struct gg_buffer *bytes, bool double_byte, struct gg_codec *gb2312,
                      struct tally *tally, struct gg_buffer *meant)
{
    for (size_t at = 0; at < bytes->size;) {
        uint32_t code;
        size_t length = gg_utf8_decode(bytes->data + at, bytes->size - at, &code);
        if (length) {
            if (code >= 0x80)
                count_character(tally, code, (char)(at ? bytes->data[at - 1] : ' '), double_byte,
                                gb2312);
            gg_utf8_append(meant, code);
        } else {
            length = double_byte ? cut_length(bytes->data + at) : 0;
            if (!length)
                return false;
            tally->cut++;
            tally->swallowed_option |= runs_into_option(bytes->data + at + length);
            gg_buffer_puts(meant, bytes->data[at + length] ? "" : "?");
        }
        at += length;
    }
    return true;
}

/* One hanzi is all that is left of another that was cut. It may as well be meant, unless it is
 * outside GB2312 or has the "?" after it. */
static bool is_plain_hanzi(const struct gg_buffer *bytes)
{
    return (uint8_t)bytes->data[bytes->size - 1] >= 0xA1;
}

static enum verdict judge_utf8(const struct tally *tally, const struct gg_buffer *bytes,
                               bool double_byte)
{
    /* A few real hanzi can pass for one common character, but hardly for more. */
    int enough = double_byte ? 2 : 1;
    if (tally->common && tally->common + tally->telling + tally->cut >= enough)
        return GARBLED;
    if (tally->swallowed_option)
        return GARBLED;
    if (tally->cut && (!is_plain_hanzi(bytes) || memchr(bytes->data, '?', bytes->size)))
        return DOUBTFUL;
    if (tally->others)
        return GENUINE;
    if (tally->common || tally->rare || tally->letters >= 3)
        return DOUBTFUL;
    if (tally->letters || tally->cut)
        return GENUINE;
    return tally->telling ? DOUBTFUL : GENUINE;
}

static struct finding as_utf8(const char *word, unsigned code_page, struct gg_codec *gb2312)
{
    struct finding finding = {.verdict = GENUINE};
    struct gg_buffer bytes = {0};
    struct tally tally = {0};
    bool double_byte = is_double_byte(code_page);
    /* Bytes that spell the word itself mean that the code page is UTF-8. */
    if (gg_os_batch_bytes(word, code_page, &bytes) && strcmp(bytes.data, word) != 0 &&
        read_utf8(&bytes, double_byte, gb2312, &tally, &finding.meant))
        finding.verdict = judge_utf8(&tally, &bytes, double_byte);
    gg_buffer_free(&bytes);
    return finding;
}

/* ---- A .bat file saved as GBK, on a Western Windows ---- */

/* Any two accented letters make some hanzi, so this is never sure, and one hanzi is too few unless
 * it came as pieces of boxes, or as what else is in no Western text. */
static struct finding as_gbk(const char *word, unsigned code_page, struct gg_codec *gb2312)
{
    struct finding finding = {.verdict = GENUINE};
    struct gg_buffer bytes = {0};
    if (!is_double_byte(code_page) && gg_os_batch_bytes(word, code_page, &bytes) &&
        strcmp(bytes.data, word) != 0)
        gg_codec_to_utf8(gb2312, bytes.data, bytes.size, &finding.meant);
    gg_buffer_free(&bytes);

    int hanzi = 0;
    const char *meant = gg_buffer_text(&finding.meant);
    for (uint32_t code; (code = gg_utf8_next(&meant));) {
        if (code == GG_REPLACEMENT)
            return finding;
        hanzi += code >= 0x4E00 && code <= 0x9FA5;
    }
    bool is_latin = true;
    for (uint32_t code; (code = gg_utf8_next(&word));)
        is_latin &= code <= 0xFF;
    if (hanzi >= (is_latin ? 2 : 1))
        finding.verdict = DOUBTFUL;
    return finding;
}

/* ---- The verdict ---- */

/* Keeps the graver of the two, and frees the other. */
static void keep_graver(struct finding *kept, struct finding other)
{
    if (other.verdict > kept->verdict) {
        gg_buffer_free(&kept->meant);
        *kept = other;
    } else {
        gg_buffer_free(&other.meant);
    }
}

static struct finding examine(const char *word, const struct gg_batch_code_pages *pages)
{
    /* chcp may have changed the code page since the line was read, so what is sure in any of the
     * usual ones counts. A doubt counts only in this machine's own. */
    static const unsigned usual_pages[] = {936, 437, 850, 1252};
    struct gg_codec *gb2312 = gg_codec_known("GB2312");
    struct finding finding = {.verdict = GENUINE};
    for (size_t i = 0; i < GG_COUNT(usual_pages); i++)
        keep_graver(&finding, as_utf8(word, usual_pages[i], gb2312));
    if (finding.verdict != GARBLED)
        finding.verdict = GENUINE;
    for (size_t i = 0; i < pages->count; i++)
        keep_graver(&finding, as_utf8(word, pages->numbers[i], gb2312));
    for (size_t i = 0; i < pages->count; i++)
        keep_graver(&finding, as_gbk(word, pages->numbers[i], gb2312));
    gg_codec_free(gb2312);
    return finding;
}

static bool is_ascii(const char *word)
{
    while (*word && (uint8_t)*word < 0x80)
        word++;
    return !*word;
}

bool garbled_check(const char *word, struct gg_error *error)
{
    struct gg_batch_code_pages pages = gg_os_batch_code_pages();
    if (!pages.count || is_ascii(word))
        return true;
    struct finding finding = examine(word, &pages);
    const char *meant = gg_buffer_text(&finding.meant);
    /* A file may really have such a name, as many do that came out of a zip. */
    if (finding.verdict != GENUINE && gg_os_exists(word))
        finding.verdict = GENUINE;
    if (finding.verdict == GARBLED)
        gg_error_set(
            error, true,
            "'%s' is a garbled '%s', as from a .bat file saved as UTF-8; save that as ANSI, "
            "or put the text in a file and give it with -T",
            word, meant);
    if (finding.verdict == DOUBTFUL)
        gg_warn(error,
                "'%s' may be a garbled '%s', from a .bat file that is not in Windows' code page; "
                "text in a file, given with -T, is always read right",
                word, meant);
    gg_buffer_free(&finding.meant);
    return finding.verdict != GARBLED;
}
