/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  4, at 16 px and 1 bpp
 * From:    Probe
 * Size:    753 bytes
 * Command: glyphgen 电子啊A -F probe.bdf -f gfx -o gfx_font.h
 */
#ifndef GLYPHGEN_GFX_FONT_H
#define GLYPHGEN_GFX_FONT_H

#include <stddef.h>
#include <stdint.h>
#ifndef _GFXFONT_H_
#include "gfxfont.h"
#endif

#define GFX_FONT_LINE_HEIGHT 16
#define GFX_FONT_BASELINE 13

#undef GLYPHGEN_UNUSED
#ifdef __GNUC__
#define GLYPHGEN_UNUSED __attribute__((unused))
#else
#define GLYPHGEN_UNUSED
#endif

/* Takes one character off a UTF-8 string, and returns its key: 0 at the end of the
 * string, GFX_FONT_BROKEN for bytes that are no character. */
#define GFX_FONT_BROKEN 0xFFFFFFFFUL
GLYPHGEN_UNUSED static unsigned long gfx_font_next(const char **text);
/* The byte that draws a key's glyph, or 0 if the font has none. */
GLYPHGEN_UNUSED static uint8_t gfx_font_code(unsigned long key);
/* Rewrites `text` for print(), into the `size` bytes at `out`, and returns `out`. It is
 * never longer than `text`, which `out` may be. What the font lacks becomes a ?, or is
 * left out if it lacks that too. */
GLYPHGEN_UNUSED static char *gfx_font_remap(char *out, size_t size, const char *text);

#if defined(__AVR__)
#include <avr/pgmspace.h>
#elif defined(ESP8266) && defined(ARDUINO)
#include <pgmspace.h>
#endif
#undef GLYPHGEN_FLASH
#ifdef PROGMEM
#define GLYPHGEN_FLASH PROGMEM
#else
#define GLYPHGEN_FLASH
#endif

static const uint8_t gfx_font_bitmaps[] GLYPHGEN_FLASH = {
    /* U+0041 A */
    0x0C, 0x1C, 0x16, 0x12, 0x23, 0x21, 0x41, 0x41, 0xC0,
    /* U+554A 啊 */
    0xED, 0xFF, 0x5E, 0x0E, 0xB9, 0xDD, 0x72, 0xBA, 0xD5, 0x75, 0xAA, 0xEB, 0x5D, 0xD6, 0xAB, 0xAC,
    0x06, 0x18, 0x0C, 0x30, 0x10, 0x60, 0x40,
    /* U+5B50 子 */
    0x1F, 0xFC, 0x00, 0x30, 0x00, 0x60, 0x00, 0x80, 0x00, 0x80, 0xFF, 0xFF, 0x00, 0x80, 0x00, 0x80,
    0x00, 0x80, 0x00, 0x80, 0x03, 0x80,
    /* U+7535 电 */
    0x02, 0x00, 0x04, 0x03, 0xFF, 0xE6, 0x10, 0x4C, 0x20, 0x9F, 0xFF, 0x30, 0x82, 0x61, 0x04, 0xFF,
    0xF9, 0x84, 0x10, 0x08, 0x00, 0x18, 0x10,
};

/* bitmapOffset, width, height, xAdvance, xOffset, yOffset */
static const GFXglyph gfx_font_glyphs[] GLYPHGEN_FLASH = {
    {0, 8, 9, 8, 0, -9}, /* 0x41 */ /* U+0041 A */
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {0, 0, 0, 0, 0, 0},
    {9, 15, 12, 16, 1, -10}, /* 0x80 */ /* U+554A 啊 */
    {32, 16, 11, 16, 0, -10}, /* 0x81 */ /* U+5B50 子 */
    {54, 15, 12, 16, 1, -11}, /* 0x82 */ /* U+7535 电 */
};

GLYPHGEN_UNUSED static const GFXfont gfx_font GLYPHGEN_FLASH = {
    (uint8_t *)gfx_font_bitmaps, (GFXglyph *)gfx_font_glyphs, 0x41, 0x82, 16,
};

/* The key of each of the glyphs above. */
static const uint16_t gfx_font_keys[] GLYPHGEN_FLASH = {
    0x0041, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000,
    0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000,
    0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000,
    0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000,
    0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000, 0x0000,
    0x0000, 0x0000, 0x0000, 0x554A, 0x5B50, 0x7535,
};

GLYPHGEN_UNUSED static unsigned long gfx_font_next(const char **text)
{
    unsigned char lead = (unsigned char)**text, more = 1;
    unsigned long key, least = 0x80;
    if (lead == 0)
        return 0;
    ++*text;
    if (lead < 0x80)
        return lead;
    if (lead < 0xC0 || lead > 0xF4)
        return GFX_FONT_BROKEN;
    if (lead >= 0xF0) {
        more = 3;
        least = 0x10000UL;
    } else if (lead >= 0xE0) {
        more = 2;
        least = 0x800;
    }
    for (key = lead & (0x3FU >> more); more > 0; more--) {
        if (((unsigned char)**text & 0xC0) != 0x80)
            return GFX_FONT_BROKEN;
        key = key << 6 | ((unsigned char)**text & 0x3FU);
        ++*text;
    }
    if (key < least || key > 0x10FFFFUL || (key >= 0xD800U && key <= 0xDFFFU))
        return GFX_FONT_BROKEN;
    return key;
}

GLYPHGEN_UNUSED static uint8_t gfx_font_code(unsigned long key)
{
    unsigned i;
    for (i = 0; key != 0 && i < 66; i++)
#ifdef pgm_read_word
        if (pgm_read_word(gfx_font_keys + i) == key)
#else
        if (gfx_font_keys[i] == key)
#endif
            return (uint8_t)(0x41 + i);
    return 0;
}

GLYPHGEN_UNUSED static char *gfx_font_remap(char *out, size_t size, const char *text)
{
    size_t length = 0;
    while (length + 1 < size && *text) {
        unsigned long key = gfx_font_next(&text);
        uint8_t code = key == '\n' || key == '\r' ? (uint8_t)key : gfx_font_code(key);
        if (code == 0)
            code = gfx_font_code('?');
        if (code != 0)
            out[length++] = (char)code;
    }
    if (size > 0)
        out[length] = '\0';
    return out;
}

#endif
