/* Draws a string as an SSD1306 would, but on the terminal. */
#include <stdio.h>

#include "font.h"

static void show(const char *text)
{
    for (unsigned y = 0; y < FONT_HEIGHT; y++) {
        const char *rest = text;
        for (unsigned long key; (key = font_next(&rest)) != 0;) {
            int glyph = font_find(key);
            unsigned width = font_width(glyph);
            /* A byte is 8 dots down, bit 0 on top; a page of them runs across the glyph. */
            for (unsigned x = 0; x < width; x++)
                putchar(font_read(glyph, y / 8 * width + x) >> y % 8 & 1 ? '#' : '.');
        }
        putchar('\n');
    }
}

int main(void)
{
    show("温度25℃");
    return 0;
}
