/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  3, in a cell of 8x8
 * Layout:  8x8,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: 阴码 逐行式 顺向
 * From:    small.art
 * Size:    24 bytes
 * Command: glyphgen 上下正 -F small.art --dialect sdcc --decimal --per-line 4 -o sdcc.c --header sdcc.h
 */
#ifndef GLYPHGEN_SDCC_H
#define GLYPHGEN_SDCC_H

#include <stdint.h>

#define SDCC_COUNT 3
#define SDCC_WIDTH 8
#define SDCC_HEIGHT 8
#define SDCC_BYTES 8

#ifdef __cplusplus
extern "C" {
#endif

extern const uint8_t __code sdcc[SDCC_COUNT][SDCC_BYTES];

#ifdef __cplusplus
}
#endif

#endif

const uint8_t __code sdcc[SDCC_COUNT][SDCC_BYTES] = {
    { /* 0: U+4E0A 上 */
        16, 16, 28, 16,
        16, 16, 254, 0,
    },
    { /* 1: U+4E0B 下 */
        254, 16, 16, 24,
        20, 16, 16, 16,
    },
    { /* 2: U+6B63 正 */
        124, 16, 16, 92,
        80, 80, 254, 0,
    },
};
