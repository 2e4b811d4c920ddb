/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  3, in a cell of 8x8
 * Layout:  8x8,row,msb,anode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 0
 *          PCtoLCD2002: 阳码 逐行式 顺向
 * From:    small.art
 * Size:    24 bytes
 * Command: glyphgen 上下正 -F small.art -p hc595-anode --dialect c51 -o hc595.h
 */
#ifndef GLYPHGEN_HC595_H
#define GLYPHGEN_HC595_H

#define HC595_COUNT 3
#define HC595_WIDTH 8
#define HC595_HEIGHT 8
#define HC595_BYTES 8

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

GLYPHGEN_UNUSED static const unsigned char code hc595[HC595_COUNT][HC595_BYTES] = {
    { /* 0: U+4E0A 上 */
        0xEF, 0xEF, 0xE3, 0xEF, 0xEF, 0xEF, 0x01, 0xFF,
    },
    { /* 1: U+4E0B 下 */
        0x01, 0xEF, 0xEF, 0xE7, 0xEB, 0xEF, 0xEF, 0xEF,
    },
    { /* 2: U+6B63 正 */
        0x83, 0xEF, 0xEF, 0xA3, 0xAF, 0xAF, 0x01, 0xFF,
    },
};

#endif
