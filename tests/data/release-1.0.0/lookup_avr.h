/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  3, in a cell of 8x8
 * Layout:  8x8,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: 阴码 逐行式 顺向
 * From:    small.art
 * Size:    30 bytes
 * Command: glyphgen 上下正 -F small.art --lookup --dialect avr -n icons -o lookup_avr.h
 */
#ifndef GLYPHGEN_ICONS_H
#define GLYPHGEN_ICONS_H

#include <avr/pgmspace.h>
#include <stdint.h>

#define ICONS_COUNT 3
#define ICONS_WIDTH 8
#define ICONS_HEIGHT 8
#define ICONS_BYTES 8

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

/* Takes one character off a UTF-8 string, and returns its key: 0 at the end of the
 * string, ICONS_BROKEN for bytes that are no character. */
#define ICONS_BROKEN 0xFFFFFFFFUL
GLYPHGEN_UNUSED static unsigned long icons_next(const char **text);
/* The number of a key's glyph, or -1. The functions below take -1 for a blank cell. */
GLYPHGEN_UNUSED static int icons_find(unsigned long key);
GLYPHGEN_UNUSED static unsigned icons_width(int glyph);
GLYPHGEN_UNUSED static unsigned icons_height(int glyph);
/* How many bytes it has. */
GLYPHGEN_UNUSED static unsigned icons_length(int glyph);
/* The glyph's nth byte, read in the way that this target needs. */
GLYPHGEN_UNUSED static uint8_t icons_read(int glyph, unsigned n);
/* Where the glyph is in flash; a null pointer for -1. */
GLYPHGEN_UNUSED static const uint8_t *icons_glyph(int glyph);

GLYPHGEN_UNUSED static const uint8_t icons[ICONS_COUNT][ICONS_BYTES] PROGMEM = {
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

GLYPHGEN_UNUSED static const uint16_t icons_keys[ICONS_COUNT] PROGMEM = {
    0x4E0A, 0x4E0B, 0x6B63,
};

GLYPHGEN_UNUSED static unsigned long icons_next(const char **text)
{
    unsigned char lead = (unsigned char)**text, more = 1;
    unsigned long key, least = 0x80;
    if (lead == 0)
        return 0;
    ++*text;
    if (lead < 0x80)
        return lead;
    if (lead < 0xC0 || lead > 0xF4)
        return ICONS_BROKEN;
    if (lead >= 0xF0) {
        more = 3;
        least = 0x10000UL;
    } else if (lead >= 0xE0) {
        more = 2;
        least = 0x800;
    }
    for (key = lead & (0x3FU >> more); more > 0; more--) {
        if (((unsigned char)**text & 0xC0) != 0x80)
            return ICONS_BROKEN;
        key = key << 6 | ((unsigned char)**text & 0x3FU);
        ++*text;
    }
    if (key < least || key > 0x10FFFFUL || (key >= 0xD800U && key <= 0xDFFFU))
        return ICONS_BROKEN;
    return key;
}

GLYPHGEN_UNUSED static int icons_find(unsigned long key)
{
    int low = 0, high = ICONS_COUNT;
    while (low < high) {
        int middle = low + ((high - low) >> 1);
        unsigned long found = pgm_read_word(icons_keys + middle);
        if (found == key)
            return middle;
        if (found < key)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

GLYPHGEN_UNUSED static unsigned icons_width(int glyph)
{
    (void)glyph;
    return ICONS_WIDTH;
}

GLYPHGEN_UNUSED static unsigned icons_height(int glyph)
{
    (void)glyph;
    return ICONS_HEIGHT;
}

GLYPHGEN_UNUSED static unsigned icons_length(int glyph)
{
    (void)glyph;
    return ICONS_BYTES;
}

GLYPHGEN_UNUSED static const uint8_t *icons_glyph(int icons_number)
{
    if (icons_number < 0)
        return 0;
    return icons[icons_number];
}

GLYPHGEN_UNUSED static uint8_t icons_read(int glyph, unsigned n)
{
    if (glyph < 0)
        return 0;
    return pgm_read_byte(icons_glyph(glyph) + n);
}

#endif
