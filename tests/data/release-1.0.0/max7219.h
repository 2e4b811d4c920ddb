/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  3, in a cell of 8x8
 * Layout:  8x8,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: 阴码 逐行式 顺向
 * From:    small.art
 * Size:    24 bytes
 * Command: glyphgen 上下正 -F small.art -p max7219 --dialect avr -o max7219.h
 */
#ifndef GLYPHGEN_MAX7219_H
#define GLYPHGEN_MAX7219_H

#include <avr/pgmspace.h>
#include <stdint.h>

#define MAX7219_COUNT 3
#define MAX7219_WIDTH 8
#define MAX7219_HEIGHT 8
#define MAX7219_BYTES 8

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

GLYPHGEN_UNUSED static const uint8_t max7219[MAX7219_COUNT][MAX7219_BYTES] PROGMEM = {
    { /* 0: U+4E0A 上 */
        0x10, 0x10, 0x1C, 0x10, 0x10, 0x10, 0xFE, 0x00,
    },
    { /* 1: U+4E0B 下 */
        0xFE, 0x10, 0x10, 0x18, 0x14, 0x10, 0x10, 0x10,
    },
    { /* 2: U+6B63 正 */
        0x7C, 0x10, 0x10, 0x5C, 0x50, 0x50, 0xFE, 0x00,
    },
};

#endif
