#include "lvgl.h"

#include <stdlib.h>

#include "show.h"

extern const lv_font_t font;

static int compare(const void *a, const void *b)
{
    return *(const uint16_t *)a - *(const uint16_t *)b;
}

/* As in LVGL 8, the first range that claims a code decides, and each claims one too many. */
static long find(const lv_font_fmt_txt_dsc_t *dsc, uint32_t code)
{
    for (const lv_font_fmt_txt_cmap_t *map = dsc->cmaps; map < dsc->cmaps + dsc->cmap_num; map++) {
        if (code - map->range_start > map->range_length)
            continue;
        uint16_t key = (uint16_t)(code - map->range_start);
        const uint16_t *found = bsearch(&key, map->unicode_list, map->list_length, 2, compare);
        /* LVGL 9 would not have looked. */
        if (map->type != LV_FONT_FMT_TXT_CMAP_SPARSE_TINY || (found && key == map->range_length))
            abort();
        return found ? map->glyph_id_start + (found - map->unicode_list) : 0;
    }
    return 0;
}

int main(void)
{
    const lv_font_fmt_txt_dsc_t *dsc = font.dsc;
    show_line(font.line_height, font.line_height - font.base_line);
    for (uint32_t code = 1; code <= 0x10FFFF; code++) {
        const lv_font_fmt_txt_glyph_dsc_t *glyph = &dsc->glyph_dsc[find(dsc, code)];
        if (glyph != dsc->glyph_dsc)
            show_glyph((struct shown){code, (int)(glyph->adv_w + 8) / 16, glyph->ofs_x,
                                      -glyph->ofs_y - glyph->box_h, glyph->box_w, glyph->box_h},
                       dsc->glyph_bitmap + glyph->bitmap_index, dsc->bpp);
    }
    return 0;
}
