#include "oled.h"

#include "board.h"

enum { ADDRESS = 0x3C };
enum { COMMANDS = 0x00, DOTS = 0x40 }; /* the first byte of a write says what the rest are */
enum { SET_COLUMN_LOW = 0x00, SET_COLUMN_HIGH = 0x10, SET_PAGE = 0xB0 };

void oled_draw(uint8_t x, uint8_t page, const uint8_t *bytes, size_t size)
{
    uint8_t move[] = {SET_PAGE | page, SET_COLUMN_LOW | (x & 15), SET_COLUMN_HIGH | x >> 4};
    board_i2c_write(ADDRESS, COMMANDS, move, sizeof move);
    board_i2c_write(ADDRESS, DOTS, bytes, size);
}

static void clear(void)
{
    static const uint8_t blank[16] = {0};
    for (uint8_t page = 0; page < OLED_PAGES; page++)
        for (uint8_t x = 0; x < OLED_WIDTH; x += sizeof blank)
            oled_draw(x, page, blank, sizeof blank);
}

void oled_start(void)
{
    static const uint8_t setup[] = {
        0xAE,       /* display off */
        0xD5, 0x80, /* clock */
        0xA8, 0x3F, /* 64 rows */
        0xD3, 0x00, /* no vertical offset */
        0x40,       /* start at line 0 */
        0x20, 0x02, /* page addressing */
        0xA1, 0xC8, /* column 0 at the left and row 0 at the top, with the pins at the top */
        0xDA, 0x12, /* how the rows of a 128x64 panel are wired */
        0x81, 0x7F, /* contrast */
        0xA4, 0xA6, /* show the RAM, with 1 lit */
        0x8D, 0x14, /* charge pump on: the module has no other supply for the panel */
    };
    static const uint8_t on[] = {0xAF};
    board_i2c_write(ADDRESS, COMMANDS, setup, sizeof setup);
    clear(); /* the RAM powers up with anything */
    board_i2c_write(ADDRESS, COMMANDS, on, sizeof on);
}
