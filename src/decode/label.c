#include "decode/label.h"

#include <ctype.h>
#include <string.h>

#include "base/bounds.h"
#include "decode/number.h"
#include "text/encoding.h"
#include "text/escape.h"
#include "text/unicode.h"

enum { MAX_LABEL_BYTES = 400, MAX_KEY_BYTES = 4 };

/* ---- One character, however it was written ---- */

static uint32_t from_bytes(const char *bytes, size_t size, struct gg_codec *gbk)
{
    uint32_t code = 0, pair = size == 2 ? (uint32_t)(uint8_t)bytes[0] << 8 | (uint8_t)bytes[1] : 0;
    bool utf8 = size && gg_utf8_decode(bytes, size, &code) == size;
    /* Two bytes may be both. Hanzi are likelier than Cyrillic, but ° is likelier than 掳. */
    if (pair > 0x8000 && (!utf8 || pair >> 8 != 0xC2)) {
        uint32_t hanzi = gg_codec_decode(gbk, pair);
        if (hanzi && (!utf8 || (pair & 0xFF) >= 0xA1))
            return hanzi;
    }
    return utf8 && code >= ' ' && code != GG_REPLACEMENT ? code : GG_NO_CODE;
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
    return from_bytes(bytes, size, gbk);
}

static struct gg_label label_of(enum gg_label_kind kind, const char *text, struct gg_codec *gbk)
{
    struct gg_label label = {kind, .code = from_text(text, gbk)};
    /* Anything else in quotes is the name of an image. */
    label.garbled = label.code == GG_NO_CODE && !strchr(text, '.') &&
                    (*text == '?' || (uint8_t)*text >= 0x80) && strcmp(text, "未命名文件") != 0;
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
        return (struct gg_label){GG_LABEL_CLOSER, .code = GG_NO_CODE};
    if (has_wide_characters || *text == '?')
        return label_of(GG_LABEL_KEY, text, gbk);
    return (struct gg_label){GG_LABEL_KEY, .code = from_bytes(text, size, gbk)};
}

/* A key of one number. As Unicode, GB2312's codes would be Yi and hangul, so they go first. */
static uint32_t from_number(uint32_t key, struct gg_codec *gbk)
{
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
    if (count == 1 && first >= 0x80)
        return (struct gg_label){GG_LABEL_KEY, .code = from_number(first, gbk)};
    char bytes[MAX_KEY_BYTES] = {0};
    size_t size = 0;
    for (; size < count && size < sizeof bytes && numbers[size]; size++)
        bytes[size] = (char)numbers[size];
    return (struct gg_label){GG_LABEL_KEY, .code = from_bytes(bytes, size, gbk)};
}

/* ---- Comments ---- */

static const char *read_side(const char *at, const char *end, int *side)
{
    for (*side = 0; at < end && isdigit((uint8_t)*at); at++)
        *side = gg_min(*side * 10 + (*at - '0'), GG_MAX_CELL_PX + 1);
    return at;
}

bool gg_label_find_cell(const char *text, size_t size, int *width, int *height)
{
    for (const char *at = text, *end = text + size; at < end; at++) {
        int across, down;
        at = read_side(at, end, &across);
        const char *sign = at + (at < end && *at == ' ');
        if (!across || sign + 1 >= end || (*sign != 'x' && *sign != 'X'))
            continue;
        read_side(sign + 1 + (sign[1] == ' '), end, &down);
        if (down && gg_max(across, down) <= GG_MAX_CELL_PX) {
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
    char *close = open[1] == *open && open[2] != *open ? open + 1 : strchr(open + 2, *open);
    if (close)
        *close = '\0';
    return close ? open + 1 : NULL;
}

/* "--  文字:  电  --". No character at all is a space. */
static char *after_wenzi(char *text)
{
    char *at = strstr(text, "文字:");
    if (!at && !(at = strstr(text, "文字：")))
        return NULL;
    at += strlen("文字");
    at += *at == ':' ? 1 : strlen("：");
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
    return commas > 3 || (first && strcasestr(first + 2, "0x")) || strncasecmp(text, "DB ", 3) == 0;
}

/* "电", "电 3", "3 电" or "A (65)". */
static struct gg_label read_hint(const char *text)
{
    const char *rest = text + strspn(text, "0123456789");
    rest += strspn(rest, " \t-:,.");
    rest = (uint8_t)*rest >= 0x80 ? rest : text;
    uint32_t code = gg_utf8_next(&rest);
    bool alone = code && code != GG_REPLACEMENT && !rest[strspn(rest, "0123456789 \t,()-")] &&
                 !(code < 0x80 && isdigit((int)code) && isdigit((uint8_t)*rest));
    return (struct gg_label){alone ? GG_LABEL_HINT : GG_LABEL_NONE, .code = code};
}

struct gg_label gg_label_from_comment(const struct gg_token *comment, struct gg_codec *gbk)
{
    char copy[MAX_LABEL_BYTES] = {0};
    if (comment->size >= sizeof copy)
        return (struct gg_label){0};
    memcpy(copy, comment->text, comment->size);
    char *text = gg_text_trim(copy), *inner;
    struct gg_label label;
    if (read_ours(text, &label))
        return label;
    if (holds_data(text))
        return (struct gg_label){0};
    const char *rest = text;
    if (gg_code_parse(&rest, &label.code))
        return (struct gg_label){GG_LABEL_COMMENT, .code = label.code};
    if ((inner = after_wenzi(text)))
        return label_of(GG_LABEL_COMMENT, *inner ? inner : " ", gbk);
    bool starts_quoted = *text == '"';
    label = read_hint(text);
    if (!(inner = unquote(text)))
        return label;
    label = label_of(GG_LABEL_COMMENT, inner, gbk);
    return starts_quoted || label.code != GG_NO_CODE ? label : (struct gg_label){0};
}
