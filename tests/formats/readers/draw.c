/* Draws "Ag" and 电子 from a vendor's font file, finding and reading the bytes as that vendor's
 * driver does. A macro picks the driver. It is both C and C++. */
#include <stdio.h>
#include <string.h>

#include "font.inc"

enum order { ROW_MSB, ROW_LSB, COLUMN_MSB, PAGE_LSB };

/* `span` is the bytes from one row, column or page to the next; 0 for as few as will do. */
static void draw(const void *glyph, int width, int height, enum order order, int span)
{
    const unsigned char *bytes = (const unsigned char *)glyph;
    if (!span)
        span = order == PAGE_LSB ? width : ((order == COLUMN_MSB ? height : width) + 7) / 8;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int lit = order == ROW_MSB      ? bytes[y * span + x / 8] & 0x80 >> x % 8
                      : order == ROW_LSB    ? bytes[y * span + x / 8] & 1 << x % 8
                      : order == COLUMN_MSB ? bytes[x * span + y / 8] & 0x80 >> y % 8
                                            : bytes[y / 8 * span + x] & 1 << y % 8;
            putchar(lit ? '#' : '.');
        }
        putchar('\n');
    }
}

#define EACH for (size_t i = 0; i < 2; i++)
#define LETTER ((size_t) "Ag"[i] - 32)
#define GBK (i ? "\xD7\xD3" : "\xB5\xE7")

#define ASCII(table, w, h, order) EACH draw((table)[LETTER], w, h, order, 0)
#define BY_POSITION(table, size, rows, span)                                                       \
    EACH draw((table)[i * (rows)], size, size, PAGE_LSB, span)
#define BY_KEY(table, type, size, order)                                                           \
    EACH for (size_t n = 0; n < sizeof(table) / sizeof(type);                                      \
              n++) if (memcmp((table)[n].Index, GBK, 2) == 0)                                      \
        draw((table)[n].Msk, size, size, order, 0)

#ifdef WAVESHARE
/* The glyphs stand in the middle of a taller line. */
static void draw_cn(const cFONT *font, const char *key)
{
    int span = (font->Width + 7) / 8, skipped = (font->Height - font->Width) / 2 * span;
    for (int n = 0; n < font->size; n++)
        if (memcmp(font->table[n].index, key, 2) == 0)
            draw(font->table[n].matrix + skipped, key[1] ? font->Width : font->ASCII_Width,
                 font->Width, ROW_MSB, span);
}
#endif

int main(void)
{
#if defined(ZJY_TFT)
    ASCII(ascii_1206, 6, 12, ROW_LSB);
    ASCII(ascii_1608, 8, 16, ROW_LSB);
    ASCII(ascii_2412, 12, 24, ROW_LSB);
    ASCII(ascii_3216, 16, 32, ROW_LSB);
    BY_KEY(tfont12, typFNT_GB12, 12, ROW_LSB);
    BY_KEY(tfont16, typFNT_GB16, 16, ROW_LSB);
    BY_KEY(tfont24, typFNT_GB24, 24, ROW_LSB);
    BY_KEY(tfont32, typFNT_GB32, 32, ROW_LSB);
#elif defined(ALIENTEK)
    ASCII(asc2_1206, 6, 12, COLUMN_MSB);
    ASCII(asc2_1608, 8, 16, COLUMN_MSB);
    ASCII(asc2_2412, 12, 24, COLUMN_MSB);
    ASCII(asc2_3216, 16, 32, COLUMN_MSB);
#elif defined(ALIENTEK_HAL)
    ASCII(oled_asc2_1206, 6, 12, COLUMN_MSB);
    ASCII(oled_asc2_1608, 8, 16, COLUMN_MSB);
    ASCII(oled_asc2_2412, 12, 24, COLUMN_MSB);
#elif defined(ZJY_OLED)
    ASCII(asc2_0806, 6, 8, PAGE_LSB);
    ASCII(asc2_1206, 6, 12, PAGE_LSB);
    ASCII(asc2_1608, 8, 16, PAGE_LSB);
    ASCII(asc2_2412, 12, 24, PAGE_LSB);
    BY_POSITION(Hzk1, 16, 1, 16);
    BY_POSITION(Hzk2, 24, 1, 24);
    BY_POSITION(Hzk3, 32, 1, 32);
    BY_POSITION(Hzk4, 64, 1, 64);
#elif defined(ZJY_OLED_MID)
    ASCII(asc2_1206, 6, 12, COLUMN_MSB);
    ASCII(asc2_1608, 8, 16, COLUMN_MSB);
    ASCII(asc2_2412, 12, 24, COLUMN_MSB);
    BY_POSITION(Hzk1, 16, 2, sizeof Hzk1[0]);
    BY_POSITION(Hzk2, 24, 3, sizeof Hzk2[0]);
    BY_POSITION(Hzk3, 32, 4, sizeof Hzk3[0]);
    BY_POSITION(Hzk4, 64, 8, sizeof Hzk4[0]);
#elif defined(ZJY_OLED_OLD)
    ASCII(F6x8, 6, 8, PAGE_LSB);
    EACH draw(F8X16 + LETTER * 16, 8, 16, PAGE_LSB, 8);
    BY_POSITION(Hzk, 16, 2, 32);
#elif defined(JIANGXIE)
    ASCII(OLED_F6x8, 6, 8, PAGE_LSB);
    ASCII(OLED_F8x16, 8, 16, PAGE_LSB);
    EACH for (const ChineseCell_t *cell = OLED_CF16x16; *cell->Index;
              cell++) if (strcmp(cell->Index, i ? "子" : "电") == 0)
        draw(cell->Data, 16, 16, PAGE_LSB, 16);
#elif defined(LCDWIKI_TFT)
    ASCII(asc2_1206, 6, 12, ROW_LSB);
    ASCII(asc2_1608, 8, 16, ROW_LSB);
    BY_KEY(tfont16, typFNT_GB16, 16, ROW_MSB);
    BY_KEY(tfont24, typFNT_GB24, 24, ROW_MSB);
    BY_KEY(tfont32, typFNT_GB32, 32, ROW_MSB);
#elif defined(WAVESHARE)
    EACH draw_cn(&Font12CN, i ? "g" : "A");
    EACH draw_cn(&Font24CN, i ? "g" : "A");
    EACH draw_cn(&Font12CN, GBK);
    EACH draw_cn(&Font24CN, GBK);
#elif defined(WILDFIRE)
    const sFONT *fonts[] = {&Font8x16, &Font16x24, &Font24x32};
    for (int n = 0; n < 3; n++)
        EACH draw(fonts[n]->table + LETTER * fonts[n]->Width * fonts[n]->Height / 8,
                  fonts[n]->Width, fonts[n]->Height, ROW_MSB, fonts[n]->Width / 8);
#endif
    return 0;
}
