/* A 128x64 LCD with two KS0108 controllers. A page is a band of 8 rows. */
#ifndef LCD_H
#define LCD_H

#include <stdint.h>

#define LCD_WIDTH 128
#define LCD_PAGES 8

/* Resets the display, clears it and turns it on. */
void lcd_start(void);
/* Where the next byte goes. */
void lcd_move(uint8_t x, uint8_t page);
/* Draws 8 stacked dots, bit 0 on top, and moves right. Past the right edge, does nothing. */
void lcd_put(uint8_t dots);

#endif
