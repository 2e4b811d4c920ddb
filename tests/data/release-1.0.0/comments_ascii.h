/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  3, in a cell of 8x8
 * Layout:  8x8,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: yinma zhuhangshi shunxiang
 * From:    small.art
 * Size:    24 bytes
 * Command: glyphgen $'\xE4\xB8\x8A\xE4\xB8\x8B\xE6\xAD\xA3' -F small.art --output-encoding ascii -o comments_ascii.h
 */
#ifndef GLYPHGEN_COMMENTS_ASCII_H
#define GLYPHGEN_COMMENTS_ASCII_H

#include <stdint.h>

#define COMMENTS_ASCII_COUNT 3
#define COMMENTS_ASCII_WIDTH 8
#define COMMENTS_ASCII_HEIGHT 8
#define COMMENTS_ASCII_BYTES 8

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

GLYPHGEN_UNUSED static const uint8_t comments_ascii[COMMENTS_ASCII_COUNT][COMMENTS_ASCII_BYTES] = {
    { /* 0: U+4E0A */
        0x10, 0x10, 0x1C, 0x10, 0x10, 0x10, 0xFE, 0x00,
    },
    { /* 1: U+4E0B */
        0xFE, 0x10, 0x10, 0x18, 0x14, 0x10, 0x10, 0x10,
    },
    { /* 2: U+6B63 */
        0x7C, 0x10, 0x10, 0x5C, 0x50, 0x50, 0xFE, 0x00,
    },
};

#endif
