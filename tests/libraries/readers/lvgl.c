#include "lvgl.h"

#include <stdlib.h>

#include "lvgl_file.h"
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

/* Fills in the glyph's levels, each still XORed with the one above. */
static void decode_runs(const uint8_t *in, int bpp, uint8_t *levels, int count)
{
    size_t bit = 0;
    int after_count = 1;
    for (int i = 0; i < count; i++) {
        levels[i] = (uint8_t)take_bits(in, &bit, bpp);
        after_count = !after_count && levels[i] == levels[i - 1];
        if (!after_count)
            continue;
        int repeats = 0;
        while (repeats < 11 && i + repeats + 1 < count && take_bits(in, &bit, 1))
            repeats++;
        if (repeats == 11)
            repeats = 10 + (int)take_bits(in, &bit, 6);
        for (; repeats-- && i + 1 < count; i++)
            levels[i + 1] = levels[i];
    }
}

static void show(const lv_font_fmt_txt_dsc_t *dsc, const lv_font_fmt_txt_glyph_dsc_t *glyph,
                 uint32_t code)
{
    static uint8_t levels[1 << 20];
    struct shown shown = {code,         (int)(glyph->adv_w + 8) / 16,
                          glyph->ofs_x, -glyph->ofs_y - glyph->box_h,
                          glyph->box_w, glyph->box_h};
    const uint8_t *bitmap = dsc->glyph_bitmap + glyph->bitmap_index;
    if (!dsc->bitmap_format) {
        show_glyph(shown, bitmap, dsc->bpp);
        return;
    }
    /* LVGL 9 decompresses no others. */
    if (dsc->bitmap_format != 1 || (dsc->bpp != 2 && dsc->bpp != 4))
        abort();
    int count = shown.width * shown.height;
    decode_runs(bitmap, dsc->bpp, levels, count);
    for (int i = 0; i < count; i++)
        levels[i] *= 255 / ((1 << dsc->bpp) - 1);
    for (int i = shown.width; i < count; i++)
        levels[i] ^= levels[i - shown.width];
    show_glyph(shown, levels, 8);
}

int main(void)
{
#ifdef FROM_FILE
    const lv_font_t first = load_font(stdin);
#else
    const lv_font_t first = font;
#endif
    show_line(first.line_height, first.line_height - first.base_line);
    for (uint32_t code = 1; code <= 0x10FFFF; code++) {
        const lv_font_t *asked = &first;
        while (asked && !find(asked->dsc, code))
            asked = asked->fallback;
        const lv_font_fmt_txt_dsc_t *dsc = asked ? asked->dsc : NULL;
        if (dsc)
            show(dsc, &dsc->glyph_dsc[find(dsc, code)], code);
    }
    return 0;
}
