/* At 12 MHz an instruction takes 1 us or more, which meets all of the KS0108's bus timings. */
#include "lcd.h"

#include <8051.h>

#define BUS P0 /* open drain: it needs pull-up resistors */
#define RS P2_0
#define RW P2_1
#define E P2_2
#define CS1 P2_3
#define CS2 P2_4
#define RST P2_5

#define HALF_WIDTH 64

enum { INSTRUCTION, DOTS };
enum { DISPLAY_ON = 0x3F, SET_COLUMN = 0x40, SET_PAGE = 0xB8, SET_START_LINE = 0xC0 };
enum { BUSY = 0x80, RESETTING = 0x10 };

static uint8_t cursor_x, cursor_page;

static void wait_until_ready(void)
{
    uint8_t status;
    BUS = 0xFF; /* let go of the bus */
    RS = 0;
    RW = 1;
    do {
        E = 1;
        status = BUS;
        E = 0;
    } while (status & (BUSY | RESETTING));
}

static void send(uint8_t kind, uint8_t byte)
{
    wait_until_ready();
    RS = kind;
    RW = 0;
    BUS = byte;
    E = 1;
    E = 0; /* the controller takes the byte now */
}

/* Only one controller is ever selected, or both would answer a status read. */
void lcd_move(uint8_t x, uint8_t page)
{
    cursor_x = x;
    cursor_page = page;
    CS1 = x < HALF_WIDTH;
    CS2 = x >= HALF_WIDTH;
    send(INSTRUCTION, SET_PAGE | page);
    send(INSTRUCTION, SET_COLUMN | (x & (HALF_WIDTH - 1)));
}

void lcd_put(uint8_t dots)
{
    if (cursor_x >= LCD_WIDTH)
        return;
    send(DOTS, dots);
    if (++cursor_x == HALF_WIDTH)
        lcd_move(cursor_x, cursor_page);
}

void lcd_start(void)
{
    RST = 0;
    E = 0;
    for (volatile uint8_t wait = 0; wait < 250; wait++) {
        /* A millisecond or two in reset, while the module's supply settles. */
    }
    RST = 1;
    for (uint8_t page = 0; page < LCD_PAGES; page++) { /* a reset does not clear the RAM */
        lcd_move(0, page);
        for (uint8_t x = 0; x < LCD_WIDTH; x++)
            lcd_put(0);
    }
    for (uint8_t x = 0; x < LCD_WIDTH; x += HALF_WIDTH) {
        lcd_move(x, 0);
        send(INSTRUCTION, SET_START_LINE);
        send(INSTRUCTION, DISPLAY_ON);
    }
}
