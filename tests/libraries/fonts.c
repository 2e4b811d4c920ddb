#include "libraries/fonts.h"

#include "support/picture.h"
#include "text/unicode.h"

const char *const libraries[3] = {"u8g2", "lvgl", "gfx"};

void font_add(struct test_font *font, uint32_t code, int advance, int x, int y, const char *rows)
{
    struct gg_bitmap dots = rows ? picture(rows) : gg_bitmap_new(0, 0);
    gg_buffer_printf(&font->bdf,
                     "STARTCHAR c\nENCODING %u\nSWIDTH 0 0\nDWIDTH %d 0\nBBX %d %d %d %d\nBITMAP\n",
                     code, advance, dots.width, dots.height, x, -y - dots.height);
    for (int row = 0; row < dots.height; row++) {
        for (int first = 0; first < dots.width; first += 8) {
            int byte = 0;
            for (int i = 0; i < 8; i++)
                byte = 2 * byte + (gg_bitmap_get(&dots, first + i, row) != 0);
            gg_buffer_printf(&font->bdf, "%02X", byte);
        }
        gg_buffer_putc(&font->bdf, '\n');
    }
    gg_buffer_puts(&font->bdf, "ENDCHAR\n");
    gg_bitmap_free(&dots);

    gg_buffer_printf(&font->shown, "%s%X +%d", font->count++ ? "\n" : "", code, advance);
    if (rows)
        gg_buffer_printf(&font->shown, " %d,%d ", x, y);
    for (; rows && *rows; rows++)
        gg_buffer_putc(&font->shown, (char)(*rows == ' ' ? '/' : *rows));
    gg_utf8_append(&font->characters, code);
}

const char *random_rows(uint32_t *seed, int width, int height, int percent)
{
    struct gg_buffer rows = {0};
    for (int i = 0; i < width * height; i++) {
        bool lit = !i || i == width * height - 1 || random_below(seed, 100) < percent;
        gg_buffer_puts(&rows, i && i % width == 0 ? " " : "");
        gg_buffer_putc(&rows, lit ? '#' : '.');
    }
    /* Half are mirrored, so that some begin and end with unlit dots. */
    bool mirror = random_below(seed, 2);
    for (char *row = rows.data; mirror && row < rows.data + rows.size; row += width + 1) {
        for (int x = 0; x < width / 2; x++) {
            char left = row[x];
            row[x] = row[width - 1 - x];
            row[width - 1 - x] = left;
        }
    }
    const char *kept = text("%s", rows.data);
    gg_buffer_free(&rows);
    return kept;
}

const char *font_save(struct test_font *font)
{
    write_file("test.bdf",
               text("STARTFONT 2.1\nFONT test\nSIZE 8 72 72\nFONTBOUNDINGBOX 8 8 0 -1\n"
                    "STARTPROPERTIES 5\nPIXEL_SIZE 8\nFONT_ASCENT 7\nFONT_DESCENT 1\n"
                    "CHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\nENDPROPERTIES\n"
                    "CHARS %d\n%sENDFONT\n",
                    font->count, font->bdf.data));
    write_file("test.txt", text("\xEF\xBB\xBF%s", font->characters.data));
    const char *shown = text("%s", font->shown.data);
    gg_buffer_free(&font->bdf);
    gg_buffer_free(&font->characters);
    gg_buffer_free(&font->shown);
    font->count = 0;
    return shown;
}

const char *read_font(const char *library, const char *arguments)
{
    return text("glyphgen -q %s -f %s -o font.c --header font.h; " CC
                " ${CFLAGS-} -include font.h font.c " READERS "/%s.c -o read; ./read",
                arguments, library, library);
}

const char *read_glyphs(const char *library, const char *arguments)
{
    return text("%s | sed 1d", read_font(library, arguments));
}

const char *read_line(const char *library, const char *arguments)
{
    return text("%s | sed -n 1p", read_font(library, arguments));
}
