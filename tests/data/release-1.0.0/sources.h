/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  4, in a cell of 8x8
 * Layout:  8x8,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: 阴码 逐行式 顺向
 * From:    small.art
 * Size:    32 bytes
 * Command: glyphgen --from-source src -T gbk.txt -u --sort gbk -F small.art -o sources.h --index sources.txt --keys gbk
 */
#ifndef GLYPHGEN_SOURCES_H
#define GLYPHGEN_SOURCES_H

#include <stdint.h>

#define SOURCES_COUNT 4
#define SOURCES_WIDTH 8
#define SOURCES_HEIGHT 8
#define SOURCES_BYTES 8

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

GLYPHGEN_UNUSED static const uint8_t sources[SOURCES_COUNT][SOURCES_BYTES] = {
    { /* 0: U+0046 F */
        0x00, 0xFE, 0x80, 0xFC, 0x80, 0x80, 0x80, 0x00,
    },
    { /* 1: U+4E0A 上 */
        0x10, 0x10, 0x1C, 0x10, 0x10, 0x10, 0xFE, 0x00,
    },
    { /* 2: U+4E0B 下 */
        0xFE, 0x10, 0x10, 0x18, 0x14, 0x10, 0x10, 0x10,
    },
    { /* 3: U+6B63 正 */
        0x7C, 0x10, 0x10, 0x5C, 0x50, 0x50, 0xFE, 0x00,
    },
};

#endif
