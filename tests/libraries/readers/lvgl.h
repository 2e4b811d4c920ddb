/* Stands in for LVGL's header: the members that a font sets, with their order and their widths. */
#pragma once
#define LVGL_H

#include <stdint.h>

#ifndef LVGL_VERSION_MAJOR
#define LVGL_VERSION_MAJOR 8
#define LVGL_VERSION_MINOR 4
#endif
#define LV_ATTRIBUTE_LARGE_CONST
#define DSC_IS_FIRST (LVGL_VERSION_MAJOR == 9 && LVGL_VERSION_MINOR >= 6)

typedef struct {
#if LV_FONT_FMT_TXT_LARGE
    uint32_t bitmap_index, adv_w;
    uint16_t box_w, box_h;
    int16_t ofs_x, ofs_y;
#else
    uint32_t bitmap_index : 20, adv_w : 12;
    uint8_t box_w, box_h;
    int8_t ofs_x, ofs_y;
#endif
} lv_font_fmt_txt_glyph_dsc_t;

enum { LV_FONT_FMT_TXT_CMAP_SPARSE_TINY = 3 };

typedef struct {
    uint32_t range_start;
    uint16_t range_length, glyph_id_start;
    const uint16_t *unicode_list;
    const void *not_set;
    uint16_t list_length;
    uint8_t type;
} lv_font_fmt_txt_cmap_t;

typedef struct {
    const uint8_t *glyph_bitmap;
    const lv_font_fmt_txt_glyph_dsc_t *glyph_dsc;
    const lv_font_fmt_txt_cmap_t *cmaps;
    const void *not_set;
    unsigned cmap_num : 9, bpp : 4, bitmap_format : 2;
} lv_font_fmt_txt_dsc_t;

typedef struct lv_font {
#if DSC_IS_FIRST
    const void *dsc;
    const struct lv_font *fallback;
#endif
    int get_glyph_dsc, get_glyph_bitmap; /* functions, in the library */
    int16_t line_height, base_line;
    int8_t underline_position, underline_thickness;
#if !DSC_IS_FIRST
    const void *dsc;
    const struct lv_font *fallback;
#endif
} lv_font_t;

enum { lv_font_get_glyph_dsc_fmt_txt, lv_font_get_bitmap_fmt_txt };
