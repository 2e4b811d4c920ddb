#include "font/bdf.h"

#include <ctype.h>
#include <stdlib.h>

#include "text/encoding.h"

/* Past a byte-order mark, blank lines, and the NULs of UTF-16. */
static bool is_bdf(const struct gg_file *file)
{
    enum { GLANCE_BYTES = 64 };
    const char *wanted = "STARTFONT";
    for (size_t i = 0; i < file->size && i < GLANCE_BYTES && *wanted; i++)
        if (file->data[i] > ' ' && file->data[i] < 0x80 && file->data[i] != (uint8_t)*wanted++)
            return false;
    return !*wanted;
}

static bool is_keyword(const char *line, const char *end, const char *keyword)
{
    return *line == *keyword && gg_bytes_start_with(line, (size_t)(end - line), keyword);
}

/* Whether a row of hexadecimal digits has a dot past the first `width`. FreeType drops those. */
static bool has_dots_outside(const char *row, size_t digits, size_t width)
{
    for (size_t i = width / 4; i < digits; i++) {
        int outside = i == width / 4 ? 0xF >> width % 4 : 0xF;
        if (row[i] != '0' && (gg_hex_digit(row[i]) & outside))
            return true;
    }
    return false;
}

/* The line of the first row that is no row of its glyph's BBX, or of an early ENDCHAR; or 0. The
 * text ends with a line break. */
static int find_damage(const char *at, const char *end)
{
    long width = 0, rows = 0;
    bool in_bitmap = false;
    for (int line = 1; at < end; line++, at++) {
        if (in_bitmap && *at > ' ') {
            const char *start = at;
            while (isxdigit((uint8_t)*at))
                at++;
            in_bitmap = !is_keyword(start, end, "ENDCHAR");
            if (in_bitmap ? *at > ' ' || 4 * (at - start) < width || (rows-- <= 0 && width)
                          : rows > 0 && width)
                return line;
            if (in_bitmap && has_dots_outside(start, (size_t)(at - start), (size_t)width))
                return line;
        } else if (is_keyword(at, end, "BBX ")) {
            char numbers[32] = "", *rest;
            memcpy(numbers, at + 4, (size_t)(end - at - 4 < 31 ? end - at - 4 : 31));
            width = strtol(numbers, &rest, 10);
            rows = gg_max(0, (int)strtol(rest, NULL, 10));
        } else if (is_keyword(at, end, "BITMAP")) {
            in_bitmap = true;
        }
        while (*at != '\n')
            at++;
    }
    return 0;
}

bool gg_bdf_prepare(struct gg_file *file, struct gg_error *error)
{
    if (!is_bdf(file))
        return true;
    if (!gg_file_starts_with(file, "STARTFONT") || file->data[file->size - 1] != '\n') {
        struct gg_text text;
        struct gg_buffer mended = {0};
        bool ok = gg_text_decode(file, "UTF-8", &text, error);
        gg_buffer_printf(&mended, "%s\n", gg_text_trim(text.utf8.data));
        gg_buffer_free(&text.utf8);
        gg_file_take_over(file, &mended);
        if (!ok)
            return false;
    }
    int line = find_damage((const char *)file->data, (const char *)file->data + file->size);
    if (line)
        gg_warn_at(error, gg_at(file->name, line),
                   "this glyph's rows do not match its BBX, so its dots may be wrong");
    return true;
}
