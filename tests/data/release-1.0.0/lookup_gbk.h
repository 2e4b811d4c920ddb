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
