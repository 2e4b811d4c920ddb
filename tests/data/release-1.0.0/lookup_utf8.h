/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  4, in a cell of 16x16
 * Layout:  16x16,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: 阴码 逐行式 顺向
 * From:    Probe
 * Size:    132 bytes
 * Command: glyphgen 电子啊A -F probe.bdf --half-width --lookup -o lookup_utf8.h
 */
#ifndef GLYPHGEN_LOOKUP_UTF8_H
#define GLYPHGEN_LOOKUP_UTF8_H

#include <stdint.h>

#define LOOKUP_UTF8_COUNT 4
#define LOOKUP_UTF8_WIDTH 16
#define LOOKUP_UTF8_HEIGHT 16
#define LOOKUP_UTF8_BYTES 32

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

/* Takes one character off a UTF-8 string, and returns its key: 0 at the end of the
 * string, LOOKUP_UTF8_BROKEN for bytes that are no character. */
#define LOOKUP_UTF8_BROKEN 0xFFFFFFFFUL
GLYPHGEN_UNUSED static unsigned long lookup_utf8_next(const char **text);
/* The number of a key's glyph, or -1. The functions below take -1 for a blank cell. */
GLYPHGEN_UNUSED static int lookup_utf8_find(unsigned long key);
GLYPHGEN_UNUSED static unsigned lookup_utf8_width(int glyph);
GLYPHGEN_UNUSED static unsigned lookup_utf8_height(int glyph);
/* How many bytes it has. */
GLYPHGEN_UNUSED static unsigned lookup_utf8_length(int glyph);
/* The glyph's nth byte, read in the way that this target needs. */
GLYPHGEN_UNUSED static uint8_t lookup_utf8_read(int glyph, unsigned n);
/* Where the glyph is in flash; a null pointer for -1. */
GLYPHGEN_UNUSED static const uint8_t *lookup_utf8_glyph(int glyph);

GLYPHGEN_UNUSED static const uint8_t lookup_utf8[112] = {
    /* 0: U+0041 A (8x16) */
    0x00, 0x00, 0x00, 0x00, 0x0C, 0x1C, 0x16, 0x12, 0x23, 0x21, 0x41, 0x41, 0xC0, 0x00, 0x00, 0x00,
    /* 1: U+554A 啊 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x76, 0xFF, 0x57, 0x83, 0x57, 0x3B, 0x57, 0x2B, 0x56, 0xAB,
    0x56, 0xAB, 0x56, 0xBB, 0x56, 0xAB, 0x56, 0x03, 0x06, 0x03, 0x06, 0x02, 0x06, 0x04, 0x00, 0x00,
    /* 2: U+5B50 子 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1F, 0xFC, 0x00, 0x30, 0x00, 0x60, 0x00, 0x80, 0x00, 0x80,
    0xFF, 0xFF, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x03, 0x80, 0x00, 0x00, 0x00, 0x00,
    /* 3: U+7535 电 */
    0x00, 0x00, 0x00, 0x00, 0x01, 0x00, 0x01, 0x00, 0x7F, 0xFC, 0x61, 0x04, 0x61, 0x04, 0x7F, 0xFC,
    0x61, 0x04, 0x61, 0x04, 0x7F, 0xFC, 0x61, 0x04, 0x01, 0x00, 0x01, 0x81, 0x00, 0x00, 0x00, 0x00,
};

GLYPHGEN_UNUSED static const uint16_t lookup_utf8_offsets[LOOKUP_UTF8_COUNT] = {
    0, 16, 48, 80,
};

GLYPHGEN_UNUSED static const uint8_t lookup_utf8_widths[LOOKUP_UTF8_COUNT] = {
    8, 16, 16, 16,
};

GLYPHGEN_UNUSED static const uint16_t lookup_utf8_keys[LOOKUP_UTF8_COUNT] = {
    0x0041, 0x554A, 0x5B50, 0x7535,
};

GLYPHGEN_UNUSED static unsigned long lookup_utf8_next(const char **text)
{
    unsigned char lead = (unsigned char)**text, more = 1;
    unsigned long key, least = 0x80;
    if (lead == 0)
        return 0;
    ++*text;
    if (lead < 0x80)
        return lead;
    if (lead < 0xC0 || lead > 0xF4)
        return LOOKUP_UTF8_BROKEN;
    if (lead >= 0xF0) {
        more = 3;
        least = 0x10000UL;
    } else if (lead >= 0xE0) {
        more = 2;
        least = 0x800;
    }
    for (key = lead & (0x3FU >> more); more > 0; more--) {
        if (((unsigned char)**text & 0xC0) != 0x80)
            return LOOKUP_UTF8_BROKEN;
        key = key << 6 | ((unsigned char)**text & 0x3FU);
        ++*text;
    }
    if (key < least || key > 0x10FFFFUL || (key >= 0xD800U && key <= 0xDFFFU))
        return LOOKUP_UTF8_BROKEN;
    return key;
}

GLYPHGEN_UNUSED static int lookup_utf8_find(unsigned long key)
{
    int low = 0, high = LOOKUP_UTF8_COUNT;
    while (low < high) {
        int middle = low + ((high - low) >> 1);
        unsigned long found = *(lookup_utf8_keys + middle);
        if (found == key)
            return middle;
        if (found < key)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

GLYPHGEN_UNUSED static unsigned lookup_utf8_width(int glyph)
{
    if (glyph >= 0)
        return *(lookup_utf8_widths + glyph);
    return LOOKUP_UTF8_WIDTH;
}

GLYPHGEN_UNUSED static unsigned lookup_utf8_height(int glyph)
{
    (void)glyph;
    return LOOKUP_UTF8_HEIGHT;
}

GLYPHGEN_UNUSED static unsigned lookup_utf8_length(int glyph)
{
    if (glyph == LOOKUP_UTF8_COUNT - 1)
        return 32;
    if (glyph >= 0)
        return (unsigned)(*(lookup_utf8_offsets + glyph + 1) - *(lookup_utf8_offsets + glyph));
    return LOOKUP_UTF8_BYTES;
}

GLYPHGEN_UNUSED static const uint8_t *lookup_utf8_glyph(int lookup_utf8_number)
{
    if (lookup_utf8_number < 0)
        return 0;
    return lookup_utf8 + *(lookup_utf8_offsets + lookup_utf8_number);
}

GLYPHGEN_UNUSED static uint8_t lookup_utf8_read(int glyph, unsigned n)
{
    if (glyph < 0)
        return 0;
    return *(lookup_utf8_glyph(glyph) + n);
}

#endif
