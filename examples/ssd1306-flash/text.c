#include "text.h"

#include "board.h"
#include "oled.h"

/* The flash holds GB2312's 87 zones of 94 glyphs, 16x16, and then ASCII from the space, 8x16. */
enum { ZONES = 87, ZONE_GLYPHS = 94, FIRST_BYTE = 0xA1 };
enum { FULL_WIDTH = 16, HALF_WIDTH = 8, PAGES = 2 };
#define ASCII_ADDRESS ((uint32_t)ZONES * ZONE_GLYPHS * FULL_WIDTH * PAGES)

/* Takes one character off the text. Returns its width, and where its glyph is in the flash. */
static uint8_t next_glyph(const char **text, uint32_t *address)
{
    uint8_t first = (uint8_t)(*text)[0], second = (uint8_t)(*text)[1];
    uint8_t zone = first - FIRST_BYTE, place = second - FIRST_BYTE;
    *text += first > 0x80 && second ? 2 : 1;
    if (zone < ZONES && place < ZONE_GLYPHS) {
        *address = ((uint32_t)zone * ZONE_GLYPHS + place) * FULL_WIDTH * PAGES;
        return FULL_WIDTH;
    }
    if (first < ' ' || first > '~')
        first = '?';
    *address = ASCII_ADDRESS + (uint32_t)(first - ' ') * HALF_WIDTH * PAGES;
    return HALF_WIDTH;
}

/* Page layout is the display's own, so the bytes go from one chip to the other unchanged. */
static void draw_glyph(uint8_t x, uint8_t page, uint32_t address, uint8_t width)
{
    uint8_t band[FULL_WIDTH];
    for (uint8_t n = 0; n < PAGES; n++, address += width) {
        board_flash_read(address, band, width);
        oled_draw(x, page + n, band, width);
    }
}

void text_draw(const char *text)
{
    uint8_t x = 0, page = 0;
    while (*text) {
        uint32_t address;
        int is_break = *text == '\n';
        uint8_t width = next_glyph(&text, &address);
        if (is_break || x + width > OLED_WIDTH) {
            x = 0;
            page += PAGES;
        }
        if (page >= OLED_PAGES)
            return;
        if (!is_break) {
            draw_glyph(x, page, address, width);
            x += width;
        }
    }
}
