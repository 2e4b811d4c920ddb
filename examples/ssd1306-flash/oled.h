/* A 128x64 SSD1306 module on I2C. A page is a band of 8 rows. */
#ifndef OLED_H
#define OLED_H

#include <stddef.h>
#include <stdint.h>

#define OLED_WIDTH 128
#define OLED_PAGES 8

/* Sets the display up, clears it and turns it on. Call it 100 ms or more after power comes on,
 * when the module's own reset is over. */
void oled_start(void);
/* Each byte is 8 stacked dots, bit 0 on top. They must fit between x and the right edge. */
void oled_draw(uint8_t x, uint8_t page, const uint8_t *bytes, size_t size);

#endif
