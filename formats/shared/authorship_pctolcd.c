/* PCtoLCD2002's text is known by its shape: an index, then each glyph's data lines, of which the
 * last ends with the glyph's number.
 *
 *      电(0) 子(1)
 *
 *     {0x01,0x00,...},
 *     {0x21,0x08,...},  and a comment that ends in  "电",0 */
#include "formats/shared/authorship.h"

#include <stdio.h>
#include <string.h>

struct line {
    const char *text;
    size_t size; /* without the line end, or blanks before that */
    const char *next;
};

static struct line line_at(const char *at, const char *end)
{
    const char *line_end = memchr(at, '\n', (size_t)(end - at));
    struct line line = {at, (size_t)((line_end ? line_end : end) - at),
                        line_end ? line_end + 1 : end};
    while (line.size && (uint8_t)at[line.size - 1] <= ' ')
        line.size--;
    return line;
}

static bool ends_with(const struct line *line, const char *tail)
{
    size_t size = strlen(tail);
    return line->size >= size && memcmp(line->text + line->size - size, tail, size) == 0;
}

static bool is_string(const struct line *line, const char *string)
{
    return line->size == strlen(string) && ends_with(line, string);
}

/* If the line is one of the index, returns how many glyphs are listed up to its end; or else 0. */
static size_t read_index_line(const struct line *line)
{
    if (line->size < strlen(" A(0)") || *line->text != ' ' || !ends_with(line, ")"))
        return 0;
    size_t at = line->size - 2, number = 0;
    for (size_t unit = 1; line->text[at] >= '0' && line->text[at] <= '9'; at--, unit *= 10)
        number += unit * (size_t)(line->text[at] - '0');
    return line->text[at] == '(' && at < line->size - 2 ? number + 1 : 0;
}

/* The size of the start of the line that is digits, and what the style puts around numbers. */
static size_t data_size(const struct line *line, const struct gg_pctolcd_style *style)
{
    size_t size = 0;
    for (; size < line->size && line->text[size]; size++) {
        char c = line->text[size];
        bool known = gg_hex_digit(c) >= 0 || strchr("xH ,;{}", c);
        for (int i = GG_DATA_PREFIX; !known && i <= GG_LINE_SUFFIX; i++)
            known = strchr(style->strings[i], c);
        if (!known)
            break;
    }
    return size;
}

static bool ends_glyph(const struct line *line, const struct gg_pctolcd_style *style, size_t number)
{
    const struct gg_pctolcd_style *const styles[] = {style, &gg_pctolcd_c51, &gg_pctolcd_a51};
    bool found = false;
    for (size_t i = 0; !found && i < GG_COUNT(styles); i++) {
        struct gg_buffer tail = {0};
        gg_buffer_printf(&tail, "%s%zu%s", styles[i]->strings[GG_COMMENT_SUFFIX], number,
                         styles[i]->strings[GG_LINE_TAIL]);
        found = ends_with(line, tail.data);
        gg_buffer_free(&tail);
    }
    return found;
}

/* "(16 X 16 , SimSun )", in a comment. */
static bool is_size_line(const struct line *line)
{
    char start[64];
    snprintf(start, sizeof start, "%.*s",
             (int)(line->size < sizeof start ? line->size : sizeof start), line->text);
    const char *open = strstr(start, " (");
    size_t digits = open ? strspn(open + 2, "0123456789") : 0;
    return digits && strncmp(open + 2 + digits, " X ", 3) == 0;
}

/* Whether the glyph's label is longer than a character, as the name of an image is. */
static bool names_an_image(const struct line *line, const struct gg_pctolcd_style *style)
{
    enum { LONGEST_CHARACTER = 4 };
    size_t marks = strlen(style->strings[GG_COMMENT_PREFIX]) +
                   strlen(style->strings[GG_COMMENT_SUFFIX]) + strlen("0") +
                   strlen(style->strings[GG_LINE_TAIL]);
    const char *dot = memchr(line->text, '.', line->size);
    return dot || line->size - data_size(line, style) > marks + LONGEST_CHARACTER;
}

static bool stands_between_glyphs(const struct line *line, const struct gg_pctolcd_style *style)
{
    return !line->size || is_string(line, style->strings[GG_SECTION_PREFIX]) ||
           is_string(line, style->strings[GG_SECTION_SUFFIX]) || is_size_line(line);
}

size_t gg_authorship_pctolcd_size(const char *text, size_t size,
                                  const struct gg_pctolcd_style *style)
{
    const char *end = text + size, *known = text;
    size_t listed = 0, glyphs = 0;
    struct line line = line_at(text, end);
    for (size_t count; (count = read_index_line(&line)) > listed; line = line_at(line.next, end))
        listed = count;

    bool in_glyph = false;
    for (; line.text < end; line = line_at(line.next, end)) {
        if (stands_between_glyphs(&line, style)) {
            known = glyphs && !in_glyph ? line.next : known;
            continue;
        }
        bool all_read = listed && glyphs == listed;
        if (all_read || data_size(&line, style) == 0)
            break;
        in_glyph = !ends_glyph(&line, style, glyphs) || !(listed || names_an_image(&line, style));
        if (in_glyph && data_size(&line, style) != line.size)
            break;
        glyphs += !in_glyph;
        if (!in_glyph)
            known = line.next;
    }
    return (size_t)(known - text);
}
