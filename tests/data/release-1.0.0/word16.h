/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  3, in a cell of 16x16
 * Layout:  16x16,column,lsb,cathode,word16,little
 *          a word is 16 dots down; column after column; the first dot is the LSB; lit is 1
 *          PCtoLCD2002: 阴码 逐列式 逆向
 * From:    Probe
 * Size:    96 bytes
 * Command: glyphgen 电子啊 -F probe.bdf --word 16 --scan column --lsb -o word16.h
 */
#ifndef GLYPHGEN_WORD16_H
#define GLYPHGEN_WORD16_H

#include <stdint.h>

#define WORD16_COUNT 3
#define WORD16_WIDTH 16
#define WORD16_HEIGHT 16
#define WORD16_BYTES 32
#define WORD16_WORDS 16

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

GLYPHGEN_UNUSED static const uint16_t word16[WORD16_COUNT][WORD16_WORDS] = {
    { /* 0: U+7535 电 */
        0x0000, 0x0FF0, 0x0FF0, 0x0490, 0x0490, 0x0490, 0x0490, 0x3FFC,
        0x2490, 0x0490, 0x0490, 0x0490, 0x0490, 0x0FF0, 0x0000, 0x2000,
    },
    { /* 1: U+5B50 子 */
        0x0100, 0x0100, 0x0100, 0x0108, 0x0108, 0x0108, 0x2108, 0x2108,
        0x3FC8, 0x0128, 0x0138, 0x0118, 0x0108, 0x0108, 0x0100, 0x0100,
    },
    { /* 2: U+554A 啊 */
        0x0000, 0x0FF8, 0x0008, 0x0FF8, 0x0000, 0x7FF8, 0x7FF8, 0x0070,
        0x0798, 0x0008, 0x07E8, 0x0228, 0x07E8, 0x4008, 0x3FF8, 0x1FF8,
    },
};

#endif
