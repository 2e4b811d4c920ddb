#include "formats/shared/comment.h"

#include <ctype.h>

#include "decode/spec.h"
#include "formats/shared/vendors.h"
#include "text/stamp.h"
#include "text/unicode.h"

const struct gg_comment_style gg_comment_c = {"/* ", " * ", " */\n", 0};

static bool can_show(const struct gg_document *document, uint32_t code)
{
    if (gg_code_is_invisible(code) || gg_code_is_combining(code) || code == GG_REPLACEMENT)
        return false;
    if (code < 0x80 || document->comments == GG_UTF8)
        return true;
    /* Keil C51 drops the byte FD, and a trail byte 5C is a backslash to most compilers. */
    uint32_t gbk = document->comments == GG_GBK ? gg_codec_encode(document->gbk, code) : 0;
    return gbk > 0xFF && gbk >> 8 != 0xFD && (gbk & 0xFF) != 0xFD && (gbk & 0xFF) != '\\';
}

/* The pairs that open or close a comment, or start a trigraph. */
static bool is_active_pair(uint32_t first, uint32_t second)
{
    return (first == '*' && second == '/') || (first == '/' && second == '*') ||
           (first == '?' && second == '?');
}

/* `rest` follows the character. */
static bool starts_stamp(uint32_t code, const char *rest)
{
    /* An ASCII character is the one byte before the rest. */
    return code < 0x80 && strncmp(rest - 1, GG_STAMP_MARK, strlen(GG_STAMP_MARK)) == 0;
}

void gg_comment_text(const struct gg_document *document, const char *text, struct gg_buffer *out)
{
    for (uint32_t code, before = '*'; (code = gg_utf8_next(&text)); before = code) {
        if (is_active_pair(before, code))
            gg_buffer_putc(out, ' ');
        if (can_show(document, code) && code != '\\' && code != '"' && !starts_stamp(code, text))
            gg_utf8_append(out, code);
        else
            gg_buffer_printf(out, "<U+%04X>", code);
    }
}

/* printf would be a fifth of the time of a large table. */
static void append_number(struct gg_buffer *out, size_t number, size_t base, size_t least_digits)
{
    char digits[24];
    size_t start = sizeof digits;
    for (; number || sizeof digits - start < least_digits; number /= base)
        digits[--start] = "0123456789ABCDEF"[number % base];
    gg_buffer_append(out, digits + start, sizeof digits - start);
}

void gg_comment_label(const struct gg_document *document, const struct gg_entry *entry,
                      struct gg_buffer *out)
{
    if (entry->code == GG_NO_CODE) {
        gg_buffer_puts(out, entry->title ? "picture " : "picture");
        gg_comment_text(document, entry->title ? gg_path_base(entry->title) : "", out);
        return;
    }
    gg_buffer_puts(out, "U+");
    append_number(out, entry->code, 16, 4);
    if (can_show(document, entry->code) && !gg_code_is_space(entry->code) && entry->code != '\\') {
        gg_buffer_putc(out, ' ');
        gg_utf8_append(out, entry->code);
    }
}

void gg_comment_entry(const struct gg_document *document, const struct gg_table *table,
                      size_t index, struct gg_buffer *out)
{
    const struct gg_entry *entry = &table->entries[index];
    append_number(out, index, 10, 1);
    gg_buffer_puts(out, ": ");
    gg_comment_label(document, entry, out);
    if (entry->width != table->width || entry->height != table->height)
        gg_buffer_printf(out, " (%dx%d)", entry->width, entry->height);
}

/* ---- The command, quoted so that a shell reads it back ---- */

/* PowerShell takes these dashes and quotation marks for those of ASCII. */
static bool is_typographic(uint32_t code)
{
    return code >= 0x2013 && code <= 0x201E;
}

static bool needs_quotes(const struct gg_document *document, const char *word)
{
    /* To PowerShell @a is a variable, and -a.b is two words. */
    if (!*word || *word == '@' || (*word == '-' && strpbrk(word, ".:")) ||
        strstr(word, GG_STAMP_MARK))
        return true;
    for (uint32_t code; (code = gg_utf8_next(&word));)
        if (code < 0x80
                ? !isalnum((int)code) && !strchr("-_./:+=@", (int)code)
                : !can_show(document, code) || gg_code_is_space(code) || is_typographic(code))
            return true;
    return false;
}

/* Double quotes are the only kind that cmd.exe has, but sh and PowerShell act on some characters
 * even inside them. Typed into bash, so does a ! that has more of the word after it. */
static bool suits_double_quotes(const struct gg_document *document, const char *word)
{
    for (uint32_t code, before = 0; (code = gg_utf8_next(&word)); before = code) {
        if (!can_show(document, code) || is_active_pair(before, code) || starts_stamp(code, word))
            return false;
        if (code < 0x80 && strchr("\"$`\\", (int)code))
            return false;
        if (code == '!' && *word && *word != ' ')
            return false;
    }
    return true;
}

/* What a comment cannot hold goes as bytes, in $'\xE7'. Empty quotes part an active pair. */
static void append_for_bash(const struct gg_document *document, const char *word,
                            struct gg_buffer *out)
{
    bool open = false, as_bytes = false;
    for (uint32_t before = 0; *word;) {
        const char *start = word;
        uint32_t code = gg_utf8_next(&word);
        bool bytes = !can_show(document, code) || code == '\'' || starts_stamp(code, word);
        if (!open || bytes != as_bytes || is_active_pair(before, code))
            gg_buffer_printf(out, "%s%s'", open ? "'" : "", bytes ? "$" : "");
        for (; start < word; start++)
            gg_buffer_printf(out, bytes ? "\\x%02X" : "%c", (uint8_t)*start);
        open = true;
        as_bytes = bytes;
        before = code;
    }
    gg_buffer_putc(out, '\'');
}

/* An ordinary word is spelled so that cmd.exe, PowerShell and sh all read it alike. */
static void append_word(const struct gg_document *document, const char *word, struct gg_buffer *out)
{
    if (!needs_quotes(document, word))
        gg_buffer_puts(out, word);
    else if (suits_double_quotes(document, word))
        gg_buffer_printf(out, "\"%s\"", word);
    else
        append_for_bash(document, word, out);
}

/* ---- The stamp ---- */

/* `array` is "" in a file of one table. */
static void stamp_layout(const struct gg_document *document, const struct gg_table *table,
                         const char *array, struct gg_buffer *out)
{
    struct gg_reading reading = {table->width, table->height, table->layout, document->turn};
    gg_buffer_printf(out, " layout%s%s=", *array ? "." : "", array);
    gg_reading_spell(&reading, out);
}

void gg_comment_stamp(const struct gg_document *document, struct gg_buffer *out)
{
    const struct gg_driver *driver = document->driver;
    gg_buffer_printf(out, GG_STAMP_OPEN " format=%s", document->format->name);
    if (!driver && (document->format->takes & GG_TAKES_LAYOUT))
        stamp_layout(document, document->table, "", out);
    for (size_t i = 0; driver && driver->tables[i].name; i++)
        if (document->table[i].count || document->table[i].filler.size)
            stamp_layout(document, &document->table[i], driver->tables[i].name, out);
    if (document->turn_is_unknown && (document->format->takes & GG_TAKES_LAYOUT))
        gg_buffer_puts(out, " turn=unknown");
    if (document->has_keys)
        gg_buffer_printf(out, " keys=%s", document->keys_name);
    gg_buffer_puts(out, GG_STAMP_CLOSE "\n");
}

/* ---- The banner ---- */

static void describe_rgb(const struct gg_layout *layout, struct gg_buffer *lines)
{
    static const char *const dots[] = {
        [GG_RGB565] = "2 bytes: RRRRRGGG GGGBBBBB",
        [GG_RGB332] = "a byte: RRRGGGBB",
        [GG_RGB888] = "3 bytes: red, green, blue",
        [GG_GRB888] = "3 bytes: green, red, blue",
    };
    const char *dot = dots[layout->colour];
    if (layout->word_bits > 8)
        dot = "a word: RRRRRGGGGGGBBBBB";
    else if (layout->colour == GG_RGB565 && layout->little_endian)
        dot = "2 bytes: GGGBBBBB RRRRRGGG";
    gg_buffer_printf(lines, "         a dot is %s; %s\n", dot,
                     layout->scan == GG_SCAN_ROW ? "row after row" : "column after column");
}

static void describe_bits(const struct gg_document *document, struct gg_buffer *lines)
{
    static const char *const orders[] = {"across; row after row", "down; column after column",
                                         "down; across the top band, then the next",
                                         "across; down the left strip, then the next"};
    static const char *const pinyin[] = {"zhuhangshi", "zhulieshi", "liehangshi", "hanglieshi"};
    const struct gg_layout *layout = &document->table->layout;
    gg_buffer_printf(lines,
                     "         a %s is %d dots %s; the first dot is the %s; lit is %d\n"
                     "         PCtoLCD2002: ",
                     layout->word_bits > 8 ? "word" : "byte", layout->word_bits / layout->bpp,
                     orders[layout->scan], layout->lsb ? "LSB" : "MSB",
                     layout->anode ? 0 : (1 << layout->bpp) - 1);
    if (document->comments == GG_ASCII)
        gg_buffer_printf(lines, "%s %s %s", layout->anode ? "yangma" : "yinma",
                         pinyin[layout->scan], layout->lsb ? "nixiang" : "shunxiang");
    else
        gg_layout_spell_zh(layout, lines);
    gg_buffer_putc(lines, '\n');
}

static void describe_layout(const struct gg_document *document, struct gg_buffer *lines)
{
    const struct gg_table *table = document->table;
    const struct gg_layout *layout = &table->layout;
    gg_buffer_puts(lines, "Layout:  ");
    gg_layout_spell(layout, table->width, table->height, lines);
    gg_buffer_putc(lines, '\n');
    if (layout->colour == GG_BWR)
        gg_buffer_puts(lines, "         a picture is two planes: its black dots, then its red\n");
    if (gg_colour_is_rgb(layout->colour))
        describe_rgb(layout, lines);
    else
        describe_bits(document, lines);
    if (layout->low_bits)
        gg_buffer_puts(lines, "         the dots take the low bits, with any padding above them\n");
    if (layout->zigzag)
        gg_buffer_printf(lines, "         every second %s runs backwards\n",
                         layout->scan == GG_SCAN_COLUMN ? "column" : "row");
}

static void describe(const struct gg_document *document, size_t flash_bytes,
                     struct gg_buffer *lines)
{
    const struct gg_table *table = document->table;
    gg_buffer_puts(lines, GG_BANNER_START "\n");
    if (table->layout.scan == GG_SCAN_STREAM) {
        gg_buffer_printf(lines, "Glyphs:  %zu, at %d px and %d bpp\n", table->count, table->height,
                         table->layout.bpp);
    } else if (!document->driver) {
        gg_buffer_printf(lines, "Glyphs:  %zu, in a cell of %dx%d\n", table->count, table->width,
                         table->height);
        describe_layout(document, lines);
    }
    gg_buffer_puts(lines, "From:    ");
    for (size_t i = 0; i < document->fonts->count; i++) {
        gg_buffer_puts(lines, i ? ", " : "");
        gg_comment_text(document, document->fonts->items[i], lines);
    }
    gg_buffer_printf(lines, "\nSize:    %zu bytes\nCommand:", flash_bytes);
    for (size_t i = 0; i < document->command->count; i++) {
        gg_buffer_putc(lines, ' ');
        append_word(document, document->command->items[i], lines);
    }
    gg_buffer_putc(lines, '\n');
    gg_comment_stamp(document, lines);
}

void gg_comment_banner(const struct gg_document *document, const struct gg_comment_style *style,
                       size_t flash_bytes, struct gg_buffer *out)
{
    struct gg_buffer lines = {0};
    describe(document, flash_bytes, &lines);
    gg_buffer_puts(out, style->open);
    size_t column = 0;
    for (const char *c = lines.data; *c; c++) {
        bool may_break = ((uint8_t)*c & 0xC0) != 0x80 && *c != '\n' && column && c[-1] != '\\';
        if (style->max_line_bytes && column >= style->max_line_bytes && may_break) {
            gg_buffer_printf(out, "\n%s", style->prefix);
            column = 0;
        }
        gg_buffer_putc(out, *c);
        column = *c == '\n' ? 0 : column + 1;
        if (*c == '\n')
            gg_buffer_puts(out, c[1] ? style->prefix : style->close);
    }
    gg_buffer_free(&lines);
}
