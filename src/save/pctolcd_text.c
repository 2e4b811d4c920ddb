/* An index comes first, then each glyph's data lines, of which the last ends with its number.
 *
 *      电(0) 子(1)
 *
 *     {0x01,0x00,...},
 *     {0x21,0x08,...},  and a comment that ends in  "电",0 */
#include "save/pctolcd_text.h"

#include <ctype.h>

#include "base/alloc.h"
#include "text/encoding.h"

/* If the line is one of the index, returns how many glyphs are listed up to its end; or else 0. */
static size_t read_index_line(const char *line)
{
    const char *open = strrchr(line, '(');
    if (!open || !isdigit((uint8_t)open[1]))
        return 0;
    char *end;
    size_t number = strtoul(open + 1, &end, 10);
    return strcmp(end, ")") == 0 ? number + 1 : 0;
}

/* Passes over digits, and what the style puts around numbers. */
static const char *after_data(const char *line, const struct gg_pctolcd_style *style)
{
    for (; *line; line++) {
        bool known = isxdigit((uint8_t)*line) || strchr("xH ,;{}", *line);
        for (int i = GG_DATA_PREFIX; !known && i <= GG_LINE_SUFFIX; i++)
            known = strchr(style->strings[i], *line);
        if (!known)
            break;
    }
    return line;
}

static bool ends_glyph(const char *line, const struct gg_pctolcd_style *style, size_t number)
{
    struct gg_buffer tail = {0};
    gg_buffer_printf(&tail, "%s%zu%s", style->strings[GG_COMMENT_SUFFIX], number,
                     style->strings[GG_LINE_TAIL]);
    const char *wanted = gg_text_trim(tail.data);
    size_t size = strlen(line), wanted_size = strlen(wanted);
    bool found = size >= wanted_size && strcmp(line + size - wanted_size, wanted) == 0;
    gg_buffer_free(&tail);
    return found;
}

/* A blank line, the mark of a section, or "(16 X 16 , SimSun )" in a comment. */
static bool stands_between_glyphs(const char *line, const struct gg_pctolcd_style *style)
{
    return !*line || strstr(style->strings[GG_SECTION_PREFIX], line) ||
           strstr(style->strings[GG_SECTION_SUFFIX], line) ||
           (strstr(line, " X ") && strstr(line, "/* (") == line);
}

static bool is_in_style(const char *text, const struct gg_pctolcd_style *style)
{
    char *copy = gg_strdup(text), *rest = copy;
    const char *line = gg_text_next_line(&rest);
    size_t listed = 0, glyphs = 0;
    for (; line && read_index_line(line) > listed; line = gg_text_next_line(&rest))
        listed = read_index_line(line);

    bool in_glyph = false;
    for (; line; line = gg_text_next_line(&rest)) {
        if (stands_between_glyphs(line, style))
            continue;
        /* Only pictures have no index. They are labelled with their files' names. */
        in_glyph = !ends_glyph(line, style, glyphs) || !(listed || strchr(line, '.'));
        const char *label = after_data(line, style);
        if (label == line || (in_glyph && *label))
            break;
        glyphs += !in_glyph;
    }
    bool is_whole = !line && !in_glyph && glyphs && (!listed || glyphs == listed);
    free(copy);
    return is_whole;
}

bool gg_is_pctolcd_text(const char *text, const struct gg_pctolcd_style *style)
{
    return is_in_style(text, style) || is_in_style(text, &gg_pctolcd_c51) ||
           is_in_style(text, &gg_pctolcd_a51);
}
