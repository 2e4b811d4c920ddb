/* Scrolls a message from right to left across a chain of MAX7219 modules of the FC-16 kind. */
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/pgmspace.h>
#include <avr/sleep.h>

#include "glyphs.h"

#define LOAD _BV(PB2)
#define DIN _BV(PB3)
#define CLK _BV(PB5)

#define STEPS_PER_SECOND 16
#define CELLS (MODULES + GLYPHS_COUNT) /* a panel's width of blanks, then the message */

enum { DIGIT_0 = 1, DECODE_MODE = 9, INTENSITY, SCAN_LIMIT, SHUTDOWN, DISPLAY_TEST = 15 };

/* MSB first. Setting or clearing a pin takes two cycles: longer than the 50 ns that CLK needs. */
static void shift_out(uint8_t byte)
{
    for (uint8_t mask = 0x80; mask; mask >>= 1) {
        if (byte & mask)
            PORTB |= DIN;
        else
            PORTB &= ~DIN;
        PORTB |= CLK;
        PORTB &= ~CLK;
    }
}

/* Writes one register of every chip. The first value travels furthest: to the left module. */
static void write_chips(uint8_t address, const uint8_t values[MODULES])
{
    PORTB &= ~LOAD;
    for (uint8_t module = 0; module < MODULES; module++) {
        shift_out(address);
        shift_out(values[module]);
    }
    PORTB |= LOAD;
}

static void set_all(uint8_t address, uint8_t value)
{
    uint8_t values[MODULES];
    for (uint8_t module = 0; module < MODULES; module++)
        values[module] = value;
    write_chips(address, values);
}

/* The table is in flash, which an AVR cannot read through an ordinary pointer. */
static uint8_t cell_row(uint16_t cell, uint8_t row)
{
    cell %= CELLS;
    return cell < MODULES ? 0 : pgm_read_byte(&glyphs[cell - MODULES][row]);
}

/* Each module shows the end of one cell and the start of the next. */
static void show(uint16_t left_x)
{
    for (uint8_t row = 0; row < 8; row++) {
        uint8_t values[MODULES];
        for (uint8_t module = 0; module < MODULES; module++) {
            uint16_t cell = left_x / 8 + module;
            uint16_t pair = (uint16_t)cell_row(cell, row) << 8 | cell_row(cell + 1, row);
            values[module] = pair >> (8 - left_x % 8);
        }
        write_chips(DIGIT_0 + row, values);
    }
}

/* The chips keep their registers when only the AVR is reset, so all of them are set. */
static void start_display(void)
{
    DDRB |= LOAD | DIN | CLK;
    set_all(DISPLAY_TEST, 0);
    set_all(DECODE_MODE, 0);
    set_all(SCAN_LIMIT, 7);
    set_all(INTENSITY, 2); /* of 15: at full brightness, four modules are too much for USB */
    show(0);               /* before waking them, since the digits power up with anything */
    set_all(SHUTDOWN, 1);
}

static void start_timer(void)
{
    TCCR1B = _BV(WGM12) | _BV(CS12); /* count F_CPU / 256, up to OCR1A */
    OCR1A = F_CPU / 256 / STEPS_PER_SECOND - 1;
    TIMSK1 = _BV(OCIE1A);
    sei();
}

/* Its only job is to end the sleep. */
EMPTY_INTERRUPT(TIMER1_COMPA_vect)

int main(void)
{
    start_timer();
    sleep_mode(); /* one step's wait, for the modules' supply to settle */
    start_display();
    for (uint16_t left_x = 0;; left_x = (left_x + 1) % (CELLS * 8)) {
        show(left_x);
        sleep_mode();
    }
}
