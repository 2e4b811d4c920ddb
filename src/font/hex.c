/* Unifont's .hex: a line is a code, a colon, and 16 rows of bits in hexadecimal.
 *
 *     0041:0000000018242442427E424242420000   */
#include "font/strike.h"
#include "text/encoding.h"

enum { ROWS = 16, MAX_ROW_BYTES = 4 };

static const char digits[] = "0123456789ABCDEFabcdef";

/* By its extension, or by a code and a colon at its start. */
static bool recognise_hex(const struct gg_file *file)
{
    if (gg_word_index("hex", gg_path_extension(file->name)) == 0)
        return true;
    char start[8] = "";
    memcpy(start, file->data, file->size < sizeof start ? file->size : sizeof start - 1);
    size_t length = strspn(start, digits);
    return length >= 4 && start[length] == ':';
}

static bool parse_line(struct gg_font *font, const char *line)
{
    size_t code_digits = strspn(line, digits);
    if (code_digits < 4 || code_digits > 6 || line[code_digits] != ':')
        return false;
    uint32_t code = 0;
    for (size_t i = 0; i < code_digits; i++)
        code = code * 16 + (uint32_t)gg_hex_digit(line[i]);

    const char *data = line + code_digits + 1;
    size_t length = strspn(data, digits), row_bytes = length / 2 / ROWS;
    bool whole_rows = length == row_bytes * 2 * ROWS;
    if (data[length] || !whole_rows || row_bytes < 1 || row_bytes > MAX_ROW_BYTES)
        return false;
    uint8_t bits[ROWS * MAX_ROW_BYTES];
    for (size_t i = 0; i < length / 2; i++)
        bits[i] = (uint8_t)(gg_hex_digit(data[2 * i]) * 16 + gg_hex_digit(data[2 * i + 1]));
    struct gg_bitmap cell = gg_bitmap_from_bits(bits, 8 * (int)row_bytes, ROWS, (int)row_bytes);
    gg_strikes_add(font, code, &cell);
    gg_bitmap_free(&cell);
    return true;
}

static bool open_hex(struct gg_font *font, const char *face, struct gg_error *error)
{
    (void)face;
    struct gg_text text;
    bool ok = gg_text_decode(font->file, NULL, &text, error);
    char *rest = text.utf8.data, *line;
    for (int number = 1; ok && (line = gg_text_next_line(&rest)); number++)
        if (*line && *line != '#' && !parse_line(font, line))
            ok = gg_fail_at(error, gg_at(text.name, number),
                            "not a line of a Unifont .hex font, which is a code, a colon and "
                            "32, 64, 96 or 128 hexadecimal digits");
    gg_buffer_free(&text.utf8);
    font->width = gg_min(font->width, ROWS); /* the odd wider glyph does not set the cell */
    font->slow_to_open = true;
    return ok && gg_strikes_finish(font, error);
}

const struct gg_font_kind gg_font_hex = {
    .recognise = recognise_hex,
    .open = open_hex,
    .draw = gg_strikes_draw,
    .close = gg_strikes_close,
};
