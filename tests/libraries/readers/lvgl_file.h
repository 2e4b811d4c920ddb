/* Loads a binary font as LVGL does: with the same field widths, and the bitmaps end to end. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lvgl.h"

static uint8_t file[1 << 22];

static uint32_t number_at(size_t at, int bytes)
{
    uint32_t value = 0;
    while (bytes--)
        value = value << 8 | file[at + (size_t)bytes];
    return value;
}

/* Returns where the next one starts. */
static size_t check_section(size_t start, const char *name)
{
    if (memcmp(file + start + 4, name, 4) != 0)
        abort();
    return start + number_at(start, 4);
}

static uint32_t take_bits(const uint8_t *bytes, size_t *bit, int count)
{
    uint32_t value = 0;
    for (; count--; ++*bit)
        value = value << 1 | (bytes[*bit / 8] >> (7 - *bit % 8) & 1);
    return value;
}

static inline int take_signed(size_t *bit, int count)
{
    int value = (int)take_bits(file, bit, count);
    return value >> (count - 1) ? value - (1 << count) : value;
}

static inline void load_ranges(size_t cmap, lv_font_fmt_txt_dsc_t *dsc)
{
    static lv_font_fmt_txt_cmap_t ranges[512];
    static uint16_t codes[65536];
    uint16_t *next = codes;
    dsc->cmaps = ranges;
    dsc->cmap_num = number_at(cmap + 8, 4);
    for (size_t n = 0, at = cmap + 12; n < dsc->cmap_num; n++, at += 16) {
        ranges[n] = (lv_font_fmt_txt_cmap_t){
            number_at(at + 4, 4),  number_at(at + 8, 2), number_at(at + 10, 2), next, NULL,
            number_at(at + 12, 2), file[at + 14]};
        for (size_t i = 0; i < ranges[n].list_length; i++)
            *next++ = number_at(cmap + number_at(at, 4) + 2 * i, 2);
    }
}

static inline void load_glyphs(size_t loca, size_t glyf, lv_font_fmt_txt_dsc_t *dsc)
{
    static lv_font_fmt_txt_glyph_dsc_t glyphs[65536];
    static uint8_t bitmaps[sizeof file];
    int place_bytes = file[34] ? 4 : 2, xy_bits = file[38], wh_bits = file[39];
    size_t count = number_at(loca + 8, 4), loaded = 0;
    for (size_t i = 1; i < count; i++) {
        size_t place = loca + 12 + i * place_bytes;
        size_t bit = 8 * (glyf + number_at(place, place_bytes));
        size_t end = glyf + (i + 1 < count ? number_at(place + place_bytes, place_bytes)
                                           : number_at(glyf, 4));
        glyphs[i].adv_w = take_bits(file, &bit, file[40]) * (file[36] ? 1 : 16);
        glyphs[i].ofs_x = take_signed(&bit, xy_bits);
        glyphs[i].ofs_y = take_signed(&bit, xy_bits);
        glyphs[i].box_w = take_bits(file, &bit, wh_bits);
        glyphs[i].box_h = take_bits(file, &bit, wh_bits);
        glyphs[i].bitmap_index = loaded;
        while (glyphs[i].box_w && bit < 8 * end) {
            int bits = 8 * end - bit < 8 ? (int)(8 * end - bit) : 8;
            bitmaps[loaded++] = take_bits(file, &bit, bits) << (8 - bits);
        }
    }
    dsc->glyph_dsc = glyphs;
    dsc->glyph_bitmap = bitmaps;
}

static inline lv_font_t load_font(FILE *stream)
{
    static lv_font_fmt_txt_dsc_t dsc;
    size_t size = fread(file, 1, sizeof file, stream);
    size_t cmap = check_section(0, "head"), loca = check_section(cmap, "cmap");
    size_t glyf = check_section(loca, "loca");
    /* With a fourth section, LVGL would look for kerning. */
    if (check_section(glyf, "glyf") != size || number_at(12, 2) >= 4)
        abort();
    dsc.bpp = file[37];
    dsc.bitmap_format = file[41];
    load_ranges(cmap, &dsc);
    load_glyphs(loca, glyf, &dsc);
    int ascent = (int)number_at(16, 2), descent = (int16_t)number_at(18, 2);
    return (lv_font_t){.line_height = ascent - descent, .base_line = -descent, .dsc = &dsc};
}
