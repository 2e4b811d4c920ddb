#include <stdlib.h>

#include "gfxfont.h"
#include "show.h"

extern const GFXfont font;
uint8_t font_code(unsigned long key);

/* A GFXfont does not hold its baseline, so the build passes on the header's. */
#ifndef FONT_BASELINE
#define FONT_BASELINE 0
#endif

int main(void)
{
    /* The cursor is on the last row above the baseline. */
    show_line(font.line_height, FONT_BASELINE + 1);
    for (unsigned long key = 1; key <= 0xFFFF; key++) {
        uint8_t code = font_code(key);
        if (!code)
            continue;
        if (code < font.first || code > font.last || code == '\n' || code == '\r')
            abort(); /* the library draws none of these */
        const GFXglyph *glyph = &font.glyphs[code - font.first];
        show_glyph((struct shown){key, glyph->advance, glyph->x, glyph->y - 1, glyph->width,
                                  glyph->height},
                   font.bitmaps + glyph->offset, 1);
    }
    return 0;
}
