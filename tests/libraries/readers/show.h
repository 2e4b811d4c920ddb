/* The readers here are each built with one generated font, called `font`. They look up every
 * character as the library does, with its integer types and its quirks, and print the line and then
 * each glyph:
 *
 *     line 8 base 7
 *     41 +4 0,-2 .#./#.#      code, advance, corner from the pen (y is down), rows
 *
 * A grey dot is the hexadecimal digit of its level's high four bits. */
#pragma once

#include <stdint.h>
#include <stdio.h>

struct shown {
    unsigned long code;
    int advance, x, y, width, height;
};

static inline void show_line(int height, int rows_above_baseline)
{
    printf("line %d base %d\n", height, rows_above_baseline);
}

/* `bits` are the dots with no padding, the first in the high bits. */
static inline void show_glyph(struct shown glyph, const uint8_t *bits, int bpp)
{
    int full = (1 << bpp) - 1;
    printf("%lX +%d", glyph.code, glyph.advance);
    if (glyph.width)
        printf(" %d,%d", glyph.x, glyph.y);
    for (int i = 0; i < glyph.width * glyph.height; i++) {
        int level = bits[i * bpp / 8] >> (8 - bpp - i * bpp % 8) & full;
        if (i % glyph.width == 0)
            putchar(i ? '/' : ' ');
        putchar(!level ? '.' : level == full ? '#' : "0123456789ABCDEF"[level * 255 / full / 16]);
    }
    putchar('\n');
}
