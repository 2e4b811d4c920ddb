/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  4, in a cell of 16x16
 * Layout:  16x16,row,msb,cathode
 *          a byte is 8 dots across; row after row; the first dot is the MSB; lit is 1
 *          PCtoLCD2002: 阴码 逐行式 顺向
 * From:    Probe
 * Size:    132 bytes
 * Command: glyphgen 电子啊A -F probe.bdf --lookup --keys gbk --dialect c51 -o lookup_gbk.c --header lookup_gbk.h
 */
#ifndef GLYPHGEN_LOOKUP_GBK_H
#define GLYPHGEN_LOOKUP_GBK_H

#define LOOKUP_GBK_COUNT 4
#define LOOKUP_GBK_WIDTH 16
#define LOOKUP_GBK_HEIGHT 16
#define LOOKUP_GBK_BYTES 32

#ifdef __cplusplus
extern "C" {
#endif

extern const unsigned char code lookup_gbk[112];
extern const unsigned int code lookup_gbk_offsets[LOOKUP_GBK_COUNT];
extern const unsigned char code lookup_gbk_widths[LOOKUP_GBK_COUNT];
extern const unsigned int code lookup_gbk_keys[LOOKUP_GBK_COUNT];

/* Takes one character off a GBK string, and returns its key: 0 at the end of the
 * string, LOOKUP_GBK_BROKEN for bytes that are no character. */
#define LOOKUP_GBK_BROKEN 0xFFFFFFFFUL
unsigned long lookup_gbk_next(const char **text);
/* The number of a key's glyph, or -1. The functions below take -1 for a blank cell. */
int lookup_gbk_find(unsigned long key);
unsigned lookup_gbk_width(int glyph);
unsigned lookup_gbk_height(int glyph);
/* How many bytes it has. */
unsigned lookup_gbk_length(int glyph);
/* The glyph's nth byte, read in the way that this target needs. */
unsigned char lookup_gbk_read(int glyph, unsigned n);
/* Where the glyph is in flash; a null pointer for -1. */
const unsigned char code *lookup_gbk_glyph(int glyph);

#ifdef __cplusplus
}
#endif

#endif

const unsigned char code lookup_gbk[112] = {
    /* 0: U+0041 A (8x16) */
    0x00, 0x00, 0x00, 0x00, 0x0C, 0x1C, 0x16, 0x12, 0x23, 0x21, 0x41, 0x41, 0xC0, 0x00, 0x00, 0x00,
    /* 1: U+554A 啊 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x76, 0xFF, 0x57, 0x83, 0x57, 0x3B, 0x57, 0x2B, 0x56, 0xAB,
    0x56, 0xAB, 0x56, 0xBB, 0x56, 0xAB, 0x56, 0x03, 0x06, 0x03, 0x06, 0x02, 0x06, 0x04, 0x00, 0x00,
    /* 2: U+7535 电 */
    0x00, 0x00, 0x00, 0x00, 0x01, 0x00, 0x01, 0x00, 0x7F, 0xFC, 0x61, 0x04, 0x61, 0x04, 0x7F, 0xFC,
    0x61, 0x04, 0x61, 0x04, 0x7F, 0xFC, 0x61, 0x04, 0x01, 0x00, 0x01, 0x81, 0x00, 0x00, 0x00, 0x00,
    /* 3: U+5B50 子 */
    0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x1F, 0xFC, 0x00, 0x30, 0x00, 0x60, 0x00, 0x80, 0x00, 0x80,
    0xFF, 0xFF, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x00, 0x80, 0x03, 0x80, 0x00, 0x00, 0x00, 0x00,
};

const unsigned int code lookup_gbk_offsets[LOOKUP_GBK_COUNT] = {
    0, 16, 48, 80,
};

const unsigned char code lookup_gbk_widths[LOOKUP_GBK_COUNT] = {
    8, 16, 16, 16,
};

const unsigned int code lookup_gbk_keys[LOOKUP_GBK_COUNT] = {
    0x0041, 0xB0A1, 0xB5E7, 0xD7D3,
};

unsigned long lookup_gbk_next(const char **text)
{
    unsigned char lead = (unsigned char)**text, trail;
    if (lead == 0)
        return 0;
    ++*text;
    if (lead < 0x80)
        return lead;
    trail = (unsigned char)**text;
    if (lead == 0x80 || lead == 0xFF || trail < 0x40 || trail == 0x7F || trail == 0xFF)
        return LOOKUP_GBK_BROKEN;
    ++*text;
    /* Keil C51 drops an FD, so people write it twice; other compilers keep both. */
    if (trail == 0xFD && (unsigned char)**text == 0xFD)
        ++*text;
    return (unsigned)lead << 8 | trail;
}

int lookup_gbk_find(unsigned long key)
{
    int low = 0, high = LOOKUP_GBK_COUNT;
    while (low < high) {
        int middle = low + ((high - low) >> 1);
        unsigned long found = *(lookup_gbk_keys + middle);
        if (found == key)
            return middle;
        if (found < key)
            low = middle + 1;
        else
            high = middle;
    }
    return -1;
}

unsigned lookup_gbk_width(int glyph)
{
    if (glyph >= 0)
        return *(lookup_gbk_widths + glyph);
    return LOOKUP_GBK_WIDTH;
}

unsigned lookup_gbk_height(int glyph)
{
    (void)glyph;
    return LOOKUP_GBK_HEIGHT;
}

unsigned lookup_gbk_length(int glyph)
{
    if (glyph == LOOKUP_GBK_COUNT - 1)
        return 32;
    if (glyph >= 0)
        return (unsigned)(*(lookup_gbk_offsets + glyph + 1) - *(lookup_gbk_offsets + glyph));
    return LOOKUP_GBK_BYTES;
}

const unsigned char code *lookup_gbk_glyph(int lookup_gbk_number)
{
    if (lookup_gbk_number < 0)
        return 0;
    return lookup_gbk + *(lookup_gbk_offsets + lookup_gbk_number);
}

unsigned char lookup_gbk_read(int glyph, unsigned n)
{
    if (glyph < 0)
        return 0;
    return *(lookup_gbk_glyph(glyph) + n);
}
