/* Shows each glyph in turn on an 8x8 common-anode matrix behind two 74HC595. 8051 at 12 MHz. */
#include <8051.h>
#include <stdint.h>

#include "glyphs.h"

#define DATA P3_4
#define SHIFT P3_5
#define LATCH P3_6

#define ROW_US 1000        /* 8 rows make 125 scans a second: too fast to see */
#define SCANS_PER_GLYPH 64 /* about half a second */

/* LSB first, so bit 7 ends up on QA and bit 0 on QH. */
static void shift_out(uint8_t byte)
{
    for (uint8_t n = 0; n < 8; n++) {
        SHIFT = 0;
        DATA = byte & 1;
        SHIFT = 1;
        byte >>= 1;
    }
}

/* One latch changes the row and its columns together, so there is no ghost to blank out. */
static void show_row(uint8_t row, uint8_t columns)
{
    LATCH = 0;
    shift_out(columns);     /* on through to the second chip; 0 lights a dot */
    shift_out(0x80 >> row); /* stays in the first chip; 1 powers a row */
    LATCH = 1;
}

/* Timer 0 counts microseconds, and sets TF0 as it overflows. */
static void wait_for_next_row(void)
{
    while (!TF0) {
    }
    TL0 = (0x10000 - ROW_US) & 0xFF;
    TH0 = (0x10000 - ROW_US) >> 8;
    TF0 = 0;
}

static void show_glyph(uint8_t glyph)
{
    for (uint8_t scan = 0; scan < SCANS_PER_GLYPH; scan++) {
        for (uint8_t row = 0; row < GLYPHS_HEIGHT; row++) {
            wait_for_next_row();
            show_row(row, glyphs[glyph][row]);
        }
    }
}

int main(void)
{
    TMOD = 0x01; /* timer 0, 16 bits */
    TR0 = 1;
    TF0 = 1; /* the 74HC595s power up with anything, so do not wait for the first row */
    for (;;)
        for (uint8_t glyph = 0; glyph < GLYPHS_COUNT; glyph++)
            show_glyph(glyph);
}
