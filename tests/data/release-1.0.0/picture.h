/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  1, in a cell of 13x11
 * Layout:  13x11,page,lsb,cathode
 *          a byte is 8 dots down; across the top band, then the next; the first dot is the LSB; lit is 1
 *          PCtoLCD2002: 阴码 列行式 逆向
 * From:    probe.png
 * Size:    26 bytes
 * Command: glyphgen -i probe.png --scan page --lsb -o picture.h
 */
#ifndef GLYPHGEN_PICTURE_H
#define GLYPHGEN_PICTURE_H

#include <stdint.h>

#define PICTURE_COUNT 1
#define PICTURE_WIDTH 13
#define PICTURE_HEIGHT 11
#define PICTURE_BYTES 26

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

GLYPHGEN_UNUSED static const uint8_t picture[PICTURE_COUNT][PICTURE_BYTES] = {
    { /* 0: picture probe.png */
        0xFF, 0x01, 0x01, 0x7D, 0x15, 0x15, 0x85, 0x41, 0x21, 0x11, 0x09, 0xC5, 0xC1, 0x07, 0x07, 0x06,
        0x04, 0x02, 0x01, 0x00, 0x00, 0x04, 0x06, 0x04, 0x00, 0x06,
    },
};

#endif
