#include "decode/label.h"

#include <ctype.h>
#include <string.h>

#include "base/bounds.h"
#include "source/escape.h"
#include "source/number.h"
#include "text/encoding.h"
#include "text/unicode.h"

enum { MAX_LABEL_BYTES = 400, MAX_KEY_BYTES = 4 };

/* ---- One character, however it was written ---- */

/* Of UTF-8 or GBK. */
static struct gg_label from_bytes(const char *bytes, size_t size, struct gg_codec *gbk)
{
    struct gg_label key = {GG_LABEL_KEY, .code = GG_NO_CODE};
    uint32_t code = 0;
    if (size && gg_utf8_decode(bytes, size, &code) == size && code >= ' ' &&
        code != GG_REPLACEMENT) {
        key.code = code;
        key.as_utf8 = code >= 0x80 ? code : 0;
    }
    if (size == 2 && (uint8_t)bytes[0] >= 0x80) {
        uint32_t lead = (uint8_t)bytes[0], trail = (uint8_t)bytes[1];
        key.as_gbk = gg_codec_decode(gbk, lead << 8 | trail);
        /* Two bytes may be both. A GB2312 hanzi is likelier than Cyrillic, but the signs of Latin-1
         * are likelier still: C2 B0 is °, not 掳. */
        if (key.as_gbk && (!key.as_utf8 || (lead != 0xC2 && trail >= 0xA1)))
            key.code = key.as_gbk;
    }
    return key;
}

/* The one character of a text, also if its bytes were once taken for Latin-1, as 电 is in µç. */
static uint32_t from_text(const char *text, struct gg_codec *gbk)
{
    const char *rest = text;
    uint32_t code = gg_utf8_next(&rest);
    if (!*rest)
        return code && code != GG_REPLACEMENT ? code : GG_NO_CODE;
    rest = text;
    if (gg_code_parse(&rest, &code) && !*rest)
        return code;
    char bytes[MAX_KEY_BYTES];
    size_t size = 0;
    while ((code = gg_utf8_next(&text))) {
        if (code < 0x80 || code > 0xFF || size == sizeof bytes)
            return GG_NO_CODE;
        bytes[size++] = (char)code;
    }
    return from_bytes(bytes, size, gbk).code;
}

static struct gg_label label_of(enum gg_label_kind kind, const char *text, struct gg_codec *gbk)
{
    struct gg_label label = {kind, .code = from_text(text, gbk)};
    /* Text that is no character is garbled, unless it is the name of an image. 未命名文件 is what
     * PCtoLCD2002 calls one that was never saved. */
    bool names_image = strchr(text, '.') || strcmp(text, "未命名文件") == 0;
    bool was_character = *text == '?' || (uint8_t)*text >= 0x80;
    label.garbled = label.code == GG_NO_CODE && was_character && !names_image;
    return label;
}

/* ---- Keys ---- */

struct gg_label gg_label_from_string(const struct gg_token *string, struct gg_codec *gbk)
{
    enum { KEIL_MENDER = 0xFD }; /* "数\xFD" is how 数 is written for Keil C51 */
    char text[MAX_LABEL_BYTES] = {0};
    size_t size = 0;
    bool has_wide_characters = false; /* rather than only ASCII and escaped bytes */
    struct gg_scanner scanner = gg_string_start(string);
    struct gg_unit unit;
    while (size + MAX_KEY_BYTES < sizeof text &&
           gg_string_next(&scanner, &string->quoting, &unit)) {
        if (unit.kind == GG_UNIT_OUT_OF_RANGE || unit.kind == GG_UNIT_NAMED)
            return (struct gg_label){GG_LABEL_KEY, .code = GG_NO_CODE};
        if (unit.value == 0)
            continue;
        if (unit.kind != GG_UNIT_BYTE) {
            has_wide_characters |= unit.value >= 0x80;
            size += gg_utf8_encode(unit.value, text + size);
        } else if (!has_wide_characters || unit.value != KEIL_MENDER) {
            text[size++] = (char)unit.value;
        }
    }
    if (size == 0)
        return (struct gg_label){GG_LABEL_TERMINATOR, .code = GG_NO_CODE};
    if (has_wide_characters || *text == '?')
        return label_of(GG_LABEL_KEY, text, gbk);
    return from_bytes(text, size, gbk);
}

/* A key of one number. As Unicode, GB2312's codes would be Yi and hangul, so they go first. */
static uint32_t from_number(uint32_t key, struct gg_codec *gbk)
{
    if (key > GG_MAX_CODE) { /* 0xE794B5: the bytes of its UTF-8 */
        char bytes[] = {(char)(key >> 24), (char)(key >> 16), (char)(key >> 8), (char)key};
        size_t unused = bytes[0] == 0;
        return from_bytes(bytes + unused, sizeof bytes - unused, gbk).code;
    }
    uint32_t hanzi = key > 0xA000 && key < 0xF800 ? gg_codec_decode(gbk, key) : 0;
    if (hanzi)
        return hanzi;
    return gg_code_is_valid(key) ? key : GG_NO_CODE;
}

struct gg_label gg_label_from_numbers(const int64_t *numbers, size_t count, struct gg_codec *gbk)
{
    uint32_t first = (uint32_t)numbers[0];
    if (numbers[0] < 0) /* as (char)0xB0 and (short)0xB5E7 are */
        first &= gg_number_fits(numbers[0], 8) ? UINT8_MAX : UINT16_MAX;
    if (first == 0 && numbers[count - 1] == 0)
        return (struct gg_label){GG_LABEL_TERMINATOR, .code = GG_NO_CODE};
    if (count == 1 && first >= 0x80)
        return (struct gg_label){GG_LABEL_KEY, from_number(first, gbk),
                                 .as_hangul = first >= 0xAC00 && first <= 0xD7A3 ? first : 0};
    char bytes[MAX_KEY_BYTES] = {0};
    size_t size = 0;
    for (; size < count && size < sizeof bytes && numbers[size]; size++)
        bytes[size] = (char)numbers[size];
    return from_bytes(bytes, size, gbk);
}

/* ---- Comments ---- */

static const char *read_side(const char *at, const char *end, int *side)
{
    for (*side = 0; at < end && isdigit((uint8_t)*at); at++)
        *side = gg_min(*side * 10 + (*at - '0'), GG_MAX_IMAGE_PX + 1);
    return at;
}

/* Whether "x16" or " X 16" stands at `at`, and the number in it. */
static bool read_second_side(const char *at, const char *end, int *side)
{
    if (at < end && *at == ' ')
        at++;
    if (at == end || (*at != 'x' && *at != 'X'))
        return false;
    at++;
    if (at < end && *at == ' ')
        at++;
    read_side(at, end, side);
    return *side > 0;
}

bool gg_label_find_cell(const char *text, size_t size, int *width, int *height)
{
    const char *at = text, *end = text + size;
    while (at < end) {
        if (!isdigit((uint8_t)*at)) {
            at++;
            continue;
        }
        int across, down;
        at = read_side(at, end, &across);
        if (across && read_second_side(at, end, &down) && gg_max(across, down) <= GG_MAX_IMAGE_PX) {
            *width = across;
            *height = down;
            return true;
        }
    }
    return false;
}

/* "3: U+0041 A (8x16)" or "3: picture logo.png". */
static bool read_ours(const char *text, struct gg_label *label)
{
    const char *at = text + strspn(text, "0123456789"), *cell = strrchr(text, '(');
    *label = (struct gg_label){GG_LABEL_OURS, .code = GG_NO_CODE};
    if (at == text || strncmp(at, ": ", 2) != 0)
        return false;
    at += 2;
    if (cell && text[strlen(text) - 1] == ')')
        gg_label_find_cell(cell, strlen(cell), &label->width, &label->height);
    return strncmp(at, "picture", 7) == 0 || gg_code_parse(&at, &label->code);
}

/* What stands between quotes, which may itself be a quote. NULL if there are none. */
static char *unquote(char *text)
{
    char *open = text + strcspn(text, "\"'");
    if (!*open || !open[1])
        return NULL;
    char quote = *open;
    bool is_empty = open[1] == quote && open[2] != quote;
    char *close = is_empty ? open + 1 : strchr(open + 2, quote);
    if (!close)
        return NULL;
    *close = '\0';
    return open + 1;
}

/* What stands after 文字, "text", in "--  文字:  电  --". NULL if that word is not there. */
static char *after_text_heading(char *text)
{
    const char *heading = strstr(text, "文字:") ? "文字:" : "文字：";
    char *at = strstr(text, heading);
    if (!at)
        return NULL;
    at += strlen(heading);
    size_t size = strlen(at);
    if (size >= 2 && strcmp(at + size - 2, "--") == 0)
        at[size - 2] = '\0';
    return gg_text_trim(at);
}

/* An entry that is commented out takes its label with it. */
static bool holds_data(const char *text)
{
    const char *first = strcasestr(text, "0x");
    int commas = 0;
    for (const char *at = text; *at; at++)
        commas += *at == ',';
    bool two_hex_numbers = first && strcasestr(first + 2, "0x");
    return commas > 3 || two_hex_numbers || strncasecmp(text, "DB ", 3) == 0;
}

/* The 3 of "电",3, counted from 1; or 0 if there is none. */
static size_t number_after(const char *text)
{
    text += strspn(text, ", ");
    return (size_t)(gg_digits_value(text, strspn(text, "0123456789"), 10) + 1);
}

/* "电", "电 3", "3 电" or "A (65)". */
static struct gg_label read_hint(const char *text)
{
    /* A count may come first, but only before a character that cannot be part of it. */
    const char *rest = text + strspn(text, "0123456789");
    rest += strspn(rest, " \t-:,.");
    if ((uint8_t)*rest < 0x80)
        rest = text;
    uint32_t code = gg_utf8_next(&rest);
    bool starts_number = code >= '0' && code <= '9' && isdigit((uint8_t)*rest);
    bool only_count_follows = !rest[strspn(rest, "0123456789 \t,()-\"")];
    if (!code || code == GG_REPLACEMENT || starts_number || !only_count_follows)
        return (struct gg_label){GG_LABEL_NONE, .code = code};
    return (struct gg_label){GG_LABEL_HINT, .code = code};
}

struct gg_label gg_label_from_comment(const struct gg_token *comment, struct gg_codec *gbk)
{
    char copy[MAX_LABEL_BYTES] = {0};
    if (comment->size >= sizeof copy)
        return (struct gg_label){0};
    memcpy(copy, comment->text, comment->size);
    char *text = gg_text_trim(copy);
    struct gg_label label;
    if (read_ours(text, &label))
        return label;
    if (holds_data(text))
        return (struct gg_label){0};
    const char *rest = text;
    if (gg_code_parse(&rest, &label.code))
        return (struct gg_label){GG_LABEL_COMMENT, .code = label.code};
    const char *headed = after_text_heading(text);
    if (headed) /* a space has been trimmed away */
        return label_of(GG_LABEL_COMMENT, *headed ? headed : " ", gbk);

    bool starts_quoted = *text == '"';
    const char *quoted = unquote(text);
    if (!quoted)
        return read_hint(text);
    label = label_of(GG_LABEL_COMMENT, quoted, gbk);
    label.number = number_after(quoted + strlen(quoted) + 1);
    /* A word in quotes further on in a comment is prose. */
    if (label.code == GG_NO_CODE && !starts_quoted)
        return (struct gg_label){0};
    return label;
}
