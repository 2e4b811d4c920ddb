#include "project/literal.h"

#include "text/detect.h"

#define DIGITS "0123456789"
#define LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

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
    size_t end = named ? skip_any(units, at + 1, count, LETTERS DIGITS "_")
                       : skip_any(units, at, count, DIGITS);
    uint32_t closer = named ? ')' : '$';
    return end < count && units[end].value == closer ? end + 1 : at;
}

/* Where each part of %-08.3lf starts, as an index of units. */
struct conversion {
    size_t percent, flags, width, precision, length, letter;
};

static struct conversion split_conversion(const struct gg_unit *units, size_t percent, size_t count)
{
    struct conversion parts = {.percent = percent};
    parts.flags = skip_argument(units, percent + 1, count);
    parts.width = skip_any(units, parts.flags, count, "-+ #0");
    parts.precision = skip_any(units, parts.width, count, DIGITS "*");
    parts.length = skip_any(units, parts.precision, count, DIGITS "*.");
    parts.letter = skip_any(units, parts.length, count, "hlLjztbB"); /* Keil's b is a byte */
    return parts;
}

static bool has_flag(const struct gg_unit *units, const struct conversion *parts, uint32_t flag)
{
    for (size_t i = parts->flags; i < parts->width; i++)
        if (units[i].value == flag)
            return true;
    return false;
}

static bool pads_with_spaces(const struct gg_unit *units, const struct conversion *parts)
{
    bool has_width = parts->precision > parts->width;
    bool has_precision = parts->length > parts->precision;
    if (!has_width)
        return false;
    if (!has_flag(units, parts, '0'))
        return true;
    /* These override the flag 0. */
    return has_precision || has_flag(units, parts, '-') ||
           is_one_of(units[parts->letter].value, "sc");
}

/* "5% off", "50%d" and "Duty%set" may well never see printf. */
static bool may_be_prose(const struct gg_unit *units, const struct conversion *parts, size_t count)
{
    uint32_t before = parts->percent > 0 ? units[parts->percent - 1].value : 0;
    uint32_t after = parts->letter + 1 < count ? units[parts->letter + 1].value : 0;
    if (units[parts->letter].value == '%')
        return false;
    bool in_word = is_one_of(before, LETTERS) && is_one_of(after, LETTERS);
    return in_word || is_one_of(before, DIGITS) || has_flag(units, parts, ' ');
}

/* `units[percent]` is a '%'. Returns how many units were the conversion's alone, or 0 if they may
 * also be shown as they stand. */
static size_t add_format(struct gg_source_chars *found, const struct gg_unit *units, size_t percent,
                         size_t count)
{
    struct conversion parts = split_conversion(units, percent, count);
    int line = units[percent].line;
    if (parts.letter == count || !gg_literal_add_conversion(found, units[parts.letter].value, line))
        return 0;
    if (has_flag(units, &parts, '+'))
        add(found, '+', line);
    if (has_flag(units, &parts, '#'))
        add(found, units[parts.letter].value == 'X' ? 'X' : 'x', line);
    if (pads_with_spaces(units, &parts))
        add(found, ' ', line);
    return may_be_prose(units, &parts, count) ? 0 : parts.letter + 1 - percent;
}

/* ---- Escaped bytes ---- */

/* Outside a GBK file only GB2312 counts, since any two bytes of a protocol are likely to be GBK. */
static bool decode_gbk(const struct gg_source_chars *found, const struct gg_buffer *bytes,
                       struct gg_buffer *utf8)
{
    if (bytes->size % 2)
        return false;
    for (size_t i = 0; i < bytes->size; i += 2) {
        uint32_t lead = (uint8_t)bytes->data[i], trail = (uint8_t)bytes->data[i + 1];
        uint32_t code = gg_codec_decode(found->gbk, lead << 8 | trail);
        bool is_gb2312 = lead >= 0xA1 && trail >= 0xA1;
        if (!code || (!is_gb2312 && found->text->encoding != GG_GBK))
            return false;
        gg_utf8_append(utf8, code);
    }
    return true;
}

static bool is_utf8(const struct gg_source_chars *found, const struct gg_buffer *bytes, int line)
{
    if (gg_detect_plain_utf8(bytes->data, bytes->size))
        return true;
    const char *at = bytes->data;
    while (*at)
        if (gg_utf8_next(&at) == GG_REPLACEMENT)
            return false;
    /* They could be either, so the file's own encoding decides, if it has one. */
    if (found->text->encoding != GG_ASCII)
        return found->text->encoding != GG_GBK;
    struct gg_buffer place = {0};
    gg_buffer_printf(&place, gg_translate(found->error->catalog, "the escaped text at %s:%d"),
                     found->text->name, line);
    struct gg_file file = {place.data, (const uint8_t *)bytes->data, bytes->size, false};
    struct gg_encoding_guess guess = gg_detect_encoding(&file);
    gg_detect_warn(&file, guess, found->error);
    gg_buffer_free(&place);
    return strcmp(guess.encoding, "UTF-8") == 0;
}

/* Control codes in escapes, other than those that text has: blanks, ESC and a NUL at its end. */
static size_t count_controls(const struct gg_unit *units, size_t count)
{
    size_t controls = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t value = units[i].value;
        bool ends_text = value == 0 && (i == 0 || units[i - 1].value != 0);
        controls += units[i].kind == GG_UNIT_BYTE && value < ' ' && !ends_text &&
                    !is_one_of(value, "\t\n\r\x1B");
    }
    return controls;
}

/* Dots that are written as a string, as in u8g2's fonts and MicroPython's b'\x00\x7F'. */
static bool is_data(const struct gg_unit *units, size_t count)
{
    enum { FEWEST_BYTES = 8, FEWEST_CONTROLS = 2 };
    size_t bytes = 0;
    for (size_t i = 0; i < count; i++) {
        if (units[i].kind != GG_UNIT_BYTE && units[i].value >= 0x80)
            return false;
        bytes += units[i].kind == GG_UNIT_BYTE;
    }
    return bytes >= FEWEST_BYTES && bytes * 3 >= count &&
           count_controls(units, count) >= FEWEST_CONTROLS;
}

/* Whether bytes that are no text are just what to expect: in Python's bytes, among a command's
 * control codes, or as the x86 jump with which FatFs starts a boot sector. */
static bool is_packet(const struct gg_source_chars *found, const struct gg_unit *units,
                      size_t count)
{
    bool is_jump = count > 2 && units[0].value == 0xEB && units[2].value == 0x90;
    return found->language == GG_LANGUAGE_PYTHON || is_jump || count_controls(units, count) > 0;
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
        } else if (found->warns_of_bytes) {
            found->warns_of_bytes = false;
            gg_warn_at(found->error, gg_at(found->text->name, line),
                       "the bytes from \\x%02X on are not UTF-8 or GB2312 text, and are left "
                       "out; if they are to be shown, type the characters",
                       units[0].value);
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
    bool starts_with_fd = gbk >> 8 == GG_KEIL_DROPS, ends_with_fd = (gbk & 0xFF) == GG_KEIL_DROPS;
    bool fd_follows = count > 1 && units[1].kind == GG_UNIT_BYTE && units[1].value == GG_KEIL_DROPS;
    found->encodings[found->text->encoding] = true;
    add(found, units[0].value, units[0].line);

    struct gg_char trap = {units[0].value, units[0].line, .file = found->text->name};
    bool keil_reads_gbk = found->keil && found->text->encoding == GG_GBK;
    /* An FD after the character cannot stand in for its first byte. */
    if (keil_reads_gbk && starts_with_fd)
        gg_chars_add(&found->keil->fd_first, trap);
    else if (keil_reads_gbk && ends_with_fd && !fd_follows)
        gg_chars_add(&found->keil->fd_second, trap);
    return (starts_with_fd || ends_with_fd) && fd_follows ? 2 : 1;
}

/* Adds what starts at `units[at]`. Returns how many units that took. */
static size_t add_next(struct gg_source_chars *found, const struct gg_unit *units, size_t at,
                       size_t count)
{
    const struct gg_unit *unit = &units[at];
    if (gg_unit_is_high_byte(unit))
        return add_bytes(found, unit, count - at);
    if (unit->kind == GG_UNIT_TYPED && unit->value >= 0x80)
        return add_typed(found, unit, count - at);
    size_t conversion = unit->value == '%' ? add_format(found, units, at, count) : 0;
    if (conversion)
        return conversion;
    bool is_control = unit->value < ' ' || unit->value == 0x7F;
    if (!is_control)
        add(found, unit->value, unit->line);
    return 1;
}

bool gg_literal_add_chars(struct gg_source_chars *found, const struct gg_unit *units, size_t count)
{
    if (is_data(units, count))
        return true;
    found->warns_of_bytes = !is_packet(found, units, count);
    for (size_t at = 0; at < count; at += add_next(found, units, at, count))
        if (units[at].kind == GG_UNIT_TYPED && units[at].value == GG_REPLACEMENT)
            return gg_text_broken(found->text, units[at].line, found->error);
    return true;
}
