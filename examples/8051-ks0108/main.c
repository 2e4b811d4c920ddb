/* Chinese and ASCII on a KS0108 LCD. Edit the strings: glyphgen reads them to make font.h. */
#include "font.h"
#include "lcd.h"

#define PAGES_PER_LINE (FONT_HEIGHT / 8)

/* In page layout a glyph is its top band of 8 rows, left to right, and then the next band. */
static void draw_glyph(uint8_t x, uint8_t page, int glyph)
{
    uint8_t width = font_width(glyph);
    unsigned n = 0;
    for (uint8_t band = 0; band < PAGES_PER_LINE; band++) {
        lcd_move(x, page + band);
        for (uint8_t column = 0; column < width; column++)
            lcd_put(font_read(glyph, n++));
    }
}

/* What does not fit on the line is cut off. */
static void draw_line(uint8_t line, const char *text)
{
    for (uint8_t x = 0; *text && x < LCD_WIDTH;) {
        int glyph = font_find(font_next(&text));
        draw_glyph(x, line * PAGES_PER_LINE, glyph);
        x += font_width(glyph);
    }
}

int main(void)
{
    lcd_start();
    draw_line(0, "KS0108 液晶显示");
    draw_line(1, "温度: 25.6℃");
    draw_line(2, "湿度: 48%");
    draw_line(3, "glyphgen点阵取模");
    for (;;) {
    }
}
