#include "text/literal.h"

#include "text/detect.h"

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

enum { KEIL_DROPS = 0xFD };

static void add(struct gg_source_chars *found, uint32_t code, int line)
{
    if (!found->seen[code])
        gg_chars_add(found->chars, (struct gg_char){code, line, .file = found->text->name});
    found->seen[code] = true;
}

static void add_all(struct gg_source_chars *found, const char *text, int line)
{
    for (uint32_t code; (code = gg_utf8_next(&text));)
        add(found, code, line);
}

static bool is_one_of(uint32_t value, const char *set)
{
    return value && value < 0x80 && strchr(set, (int)value);
}

/* ---- printf ---- */

bool gg_literal_add_conversion(struct gg_source_chars *found, uint32_t letter, int line)
{
    static const struct {
        const char *letters, *prints;
    } conversions[] = {
        {"di", DIGITS "-"},
        {"u", DIGITS},
        {"o", "01234567"},
        {"x", DIGITS "abcdef"},
        {"X", DIGITS "ABCDEF"},
        {"p", DIGITS "abcdefx"},
        {"f", DIGITS "-.infa"},
        {"F", DIGITS "-.INFA"},
        {"eg", DIGITS "+-.einfa"},
        {"EG", DIGITS "+-.EINFA"},
        {"a", DIGITS "+-.abcdefxpin"},
        {"A", DIGITS "+-.ABCDEFXPIN"},
        {"csn", ""},
        {"%", "%"},
    };
    for (size_t i = 0; i < GG_COUNT(conversions); i++) {
        if (is_one_of(letter, conversions[i].letters)) {
            add_all(found, conversions[i].prints, line);
            return true;
        }
    }
    return false;
}

static size_t skip_any(const struct gg_unit *units, size_t at, size_t count, const char *set)
{
    while (at < count && is_one_of(units[at].value, set))
        at++;
    return at;
}

/* POSIX's "%1$d" and Python's "%(name)d" say which argument to print. */
static size_t skip_argument(const struct gg_unit *units, size_t at, size_t count)
{
    bool named = at < count && units[at].value == '(';
    size_t end = skip_any(units, at + named, count, named ? LETTERS DIGITS "_" : DIGITS);
    return end < count && units[end].value == (named ? ')' : '$') ? end + 1 : at;
}

/* `units[start]` is a '%'. Returns how many units were the conversion's alone, or 0 if they may
 * also be shown as they stand, like those of "50% off". */
static size_t add_format(struct gg_source_chars *found, const struct gg_unit *units, size_t start,
                         size_t count)
{
    size_t flags = skip_argument(units, start + 1, count);
    size_t width = skip_any(units, flags, count, "-+ #0");
    size_t precision = skip_any(units, width, count, DIGITS "*");
    size_t length = skip_any(units, precision, count, DIGITS "*.");
    size_t letter = skip_any(units, length, count, "hlLjztbB"); /* Keil's b is a byte */
    int line = units[start].line;
    if (letter == count || !gg_literal_add_conversion(found, units[letter].value, line))
        return 0;

    bool in_word = start > 0 && is_one_of(units[start - 1].value, LETTERS) && letter + 1 < count &&
                   is_one_of(units[letter + 1].value, LETTERS);
    bool prose = in_word || (start > 0 && is_one_of(units[start - 1].value, DIGITS));
    bool zeros = false, left = is_one_of(units[letter].value, "sc");
    for (size_t i = flags; i < width; i++) {
        uint32_t flag = units[i].value;
        if (flag == '+')
            add(found, flag, line);
        if (flag == '#')
            add(found, units[letter].value == 'X' ? 'X' : 'x', line);
        zeros |= flag == '0';
        left |= flag == '-';
        prose |= flag == ' ';
    }
    if (precision > width && (left || !zeros || length > precision))
        add(found, ' ', line);
    return prose && units[letter].value != '%' ? 0 : letter + 1 - start;
}

/* ---- Escaped bytes ---- */

/* Outside a GBK file only GB2312 counts, since any two bytes of a protocol are likely to be GBK. */
static bool decode_gbk(const struct gg_source_chars *found, const struct gg_buffer *bytes,
                       struct gg_buffer *utf8)
{
    bool ok = bytes->size % 2 == 0;
    for (size_t i = 0; ok && i < bytes->size; i += 2) {
        uint32_t lead = (uint8_t)bytes->data[i], trail = (uint8_t)bytes->data[i + 1];
        uint32_t code = gg_codec_decode(found->gbk, lead << 8 | trail);
        ok = code && (found->text->encoding == GG_GBK || (lead >= 0xA1 && trail >= 0xA1));
        if (ok)
            gg_utf8_append(utf8, code);
    }
    return ok;
}

static bool is_utf8(const struct gg_source_chars *found, const struct gg_buffer *bytes, int line)
{
    if (gg_detect_plain_utf8(bytes->data, bytes->size))
        return true;
    const char *at = bytes->data;
    while (*at)
        if (gg_utf8_next(&at) == GG_REPLACEMENT)
            return false;
    if (found->text->encoding != GG_ASCII)
        return found->text->encoding != GG_GBK;
    struct gg_buffer place = {0};
    gg_buffer_printf(&place, "the escaped text at %s:%d", found->text->name, line);
    struct gg_file file = {place.data, (const uint8_t *)bytes->data, bytes->size, false};
    bool utf8 = strcmp(gg_detect_encoding(&file, found->error), "UTF-8") == 0;
    gg_buffer_free(&place);
    return utf8;
}

/* Returns how many units the run of bytes took. */
static size_t add_bytes(struct gg_source_chars *found, const struct gg_unit *units, size_t count)
{
    struct gg_buffer bytes = {0}, utf8 = {0};
    while (bytes.size < count && gg_unit_is_high_byte(&units[bytes.size]))
        gg_buffer_putc(&bytes, (char)units[bytes.size].value);
    size_t taken = bytes.size;
    int line = units[0].line;
    if (is_utf8(found, &bytes, line)) {
        found->encodings[GG_UTF8] = true;
        add_all(found, bytes.data, line);
    } else {
        if (taken % 2 && taken < count && units[taken].value < 0x80)
            gg_buffer_putc(&bytes, (char)units[taken].value); /* a trail byte may be ASCII */
        if (decode_gbk(found, &bytes, &utf8)) {
            taken = bytes.size;
            found->escaped_gbk = true;
            add_all(found, gg_buffer_text(&utf8), line);
        } else {
            gg_warn(found->error,
                    "%s:%d: the bytes from \\x%02X on are not UTF-8 or GB2312 text, and are left "
                    "out; if they are to be shown, type the characters",
                    found->text->name, line, units[0].value);
        }
    }
    gg_buffer_free(&bytes);
    gg_buffer_free(&utf8);
    return taken;
}

/* ---- Characters ---- */

/* Keil C51 drops the byte FD from literals, so people write 数 (CA FD) as "数\xFD". Returns how
 * many units the character took. */
static size_t add_typed(struct gg_source_chars *found, const struct gg_unit *units, size_t count)
{
    uint32_t gbk = gg_codec_gb_code(found->gbk, units[0].value);
    bool at_risk = (gbk & 0xFF) == KEIL_DROPS || gbk >> 8 == KEIL_DROPS;
    bool mended =
        at_risk && count > 1 && gg_unit_is_high_byte(&units[1]) && units[1].value == KEIL_DROPS;
    found->encodings[found->text->encoding] = true;
    add(found, units[0].value, units[0].line);
    if (at_risk && !mended && found->keil_traps && found->text->encoding == GG_GBK)
        gg_chars_add(found->keil_traps,
                     (struct gg_char){units[0].value, units[0].line, .file = found->text->name});
    return mended ? 2 : 1;
}

bool gg_literal_add_chars(struct gg_source_chars *found, const struct gg_unit *units, size_t count)
{
    for (size_t at = 0, taken; at < count; at += taken) {
        const struct gg_unit *unit = &units[at];
        bool typed = unit->kind == GG_UNIT_TYPED;
        if (typed && unit->value == GG_REPLACEMENT)
            return gg_text_broken(found->text, unit->line, found->error);
        if (gg_unit_is_high_byte(unit))
            taken = add_bytes(found, unit, count - at);
        else if (typed && unit->value >= 0x80)
            taken = add_typed(found, unit, count - at);
        else
            taken = unit->value == '%' ? add_format(found, units, at, count) : 0;
        if (taken == 0 && unit->value >= ' ' && unit->value != 0x7F)
            add(found, unit->value, unit->line);
        taken += taken == 0;
    }
    return true;
}
