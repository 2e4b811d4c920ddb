/* Prints a table's glyphs as rows of # and ., finding them as firmware would. The table's file is
 * given with -include, and one of BY_POSITION, LOOKUP and KEYED is defined as its name. */
#include <stdio.h>
#include <string.h>

#ifndef SIDE
#define SIDE 16
#endif

#define JOIN(a, b) a##b
#define PART(name, suffix) JOIN(name, suffix)

static void show(const unsigned char *bytes, unsigned width, unsigned height)
{
    for (unsigned y = 0; y < height; y++) {
        for (unsigned x = 0; x < width; x++) {
#if defined(PAGES)
            int lit = bytes[y / 8 * width + x] >> y % 8 & 1;
#elif defined(LSB)
            int lit = bytes[(y * width + x) / 8] >> x % 8 & 1;
#else
            int lit = bytes[(y * width + x) / 8] << x % 8 & 0x80;
#endif
            putchar(lit ? '#' : '.');
        }
        putchar('\n');
    }
}

int main(void)
{
#if defined(BY_POSITION)
    for (size_t i = 0; i < sizeof BY_POSITION / sizeof *BY_POSITION; i++)
        show(BY_POSITION[i], SIDE, SIDE);
#elif defined(LOOKUP)
    for (const char *text = TEXT; *text;) {
        int glyph = PART(LOOKUP, _find)(PART(LOOKUP, _next)(&text));
        show(PART(LOOKUP, _glyph)(glyph), PART(LOOKUP, _width)(glyph),
             PART(LOOKUP, _height)(glyph));
    }
#elif defined(KEYED)
    for (const char *text = TEXT; *text; text += 2)
        for (size_t i = 0; i < sizeof KEYED / sizeof *KEYED; i++)
            if (memcmp(KEYED[i].Index, text, 2) == 0)
                show(KEYED[i].DOTS, SIDE, SIDE);
#else
    (void)show;
#endif
    return 0;
}
