#include "font/marks.h"

#include "text/unicode.h"

/* Hebrew, Arabic and their neighbours; and Hebrew's one mark among the presentation forms. */
static bool is_right_to_left(uint32_t code)
{
    return (code >= 0x0590 && code <= 0x08FF) || code == 0xFB1E;
}

int gg_mark_letter_x(uint32_t code, int letter_px)
{
    /* Right-to-left text is reversed for drawing, so there the letter is still to come. */
    return is_right_to_left(code) ? 0 : -letter_px;
}

void gg_mark_place(uint32_t code, bool proportional, struct gg_glyph *glyph)
{
    if (!gg_code_is_mark(code))
        return;
    if (proportional) {
        glyph->x += gg_mark_letter_x(code, glyph->advance);
        glyph->advance = 0;
    } else if (glyph->advance == 0) {
        glyph->x = 0;
        glyph->advance = glyph->bitmap.width;
    }
}
