/* All that the firmware needs of its board. host.c has these for a PC. */
#ifndef BOARD_H
#define BOARD_H

#include <stddef.h>
#include <stdint.h>

/* One I2C write to a 7-bit address: start, `first`, the other bytes, stop. */
void board_i2c_write(uint8_t address, uint8_t first, const uint8_t *bytes, size_t size);
/* On SPI flash such as a W25Q32: select, send 0x03 and the address in three bytes, high byte
 * first, receive the bytes, deselect. */
void board_flash_read(uint32_t address, uint8_t *bytes, size_t size);

#endif
