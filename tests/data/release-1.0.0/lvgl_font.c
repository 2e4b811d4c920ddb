/* Made by glyphgen. To change it, run the command again.
 * Glyphs:  4, at 16 px and 1 bpp
 * From:    Probe
 * Size:    205 bytes
 * Command: glyphgen 电子啊A -F probe.bdf -f lvgl -o lvgl_font.c --header lvgl_font.h
 */
#ifndef GLYPHGEN_LVGL_FONT_H
#define GLYPHGEN_LVGL_FONT_H

#if !defined(LVGL_H) && defined(__has_include)
#if !__has_include("lvgl.h")
#include "lvgl/lvgl.h"
#endif
#endif
#ifndef LVGL_H
#include "lvgl.h"
#endif

#define LVGL_FONT_LINE_HEIGHT 16
#define LVGL_FONT_BASELINE 14

#ifdef __cplusplus
extern "C" {
#endif

extern const lv_font_t lvgl_font;

#ifdef __cplusplus
}
#endif

#endif

#if defined(__cplusplus) && defined(__GNUC__)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif

static LV_ATTRIBUTE_LARGE_CONST const uint8_t lvgl_font_bitmaps[] = {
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

/* bitmap_index, adv_w in sixteenths, box_w, box_h, ofs_x, ofs_y */
static const lv_font_fmt_txt_glyph_dsc_t lvgl_font_glyphs[] = {
    {0, 0, 0, 0, 0, 0}, /* stands for no glyph */
    {0, 128, 8, 9, 0, 1}, /* U+0041 A */
    {9, 256, 15, 12, 1, -1}, /* U+554A 啊 */
    {32, 256, 16, 11, 0, 0}, /* U+5B50 子 */
    {54, 256, 15, 12, 1, 0}, /* U+7535 电 */
};

/* Code points, less the start of their range. */
static const uint16_t lvgl_font_codes[] = {
    0x0000, 0x5509, 0x5B0F, 0x74F4,
};

static const lv_font_fmt_txt_cmap_t lvgl_font_ranges[] = {
    {.range_start = 0x0041, .range_length = 29941, .glyph_id_start = 1,
     .unicode_list = lvgl_font_codes + 0, .list_length = 4,
     .type = LV_FONT_FMT_TXT_CMAP_SPARSE_TINY},
};

static const lv_font_fmt_txt_dsc_t lvgl_font_dsc = {
    .glyph_bitmap = lvgl_font_bitmaps,
    .glyph_dsc = lvgl_font_glyphs,
    .cmaps = lvgl_font_ranges,
    .cmap_num = 1,
    .bpp = 1,
};

const lv_font_t lvgl_font = {
#if LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR >= 906
    .dsc = &lvgl_font_dsc,
#endif
    .get_glyph_dsc = lv_font_get_glyph_dsc_fmt_txt,
    .get_glyph_bitmap = lv_font_get_bitmap_fmt_txt,
    .line_height = 16,
    .base_line = 2,
    .underline_position = -1,
    .underline_thickness = 1,
#if LVGL_VERSION_MAJOR * 100 + LVGL_VERSION_MINOR < 906
    .dsc = &lvgl_font_dsc,
#endif
};

#if defined(__cplusplus) && defined(__GNUC__)
#pragma GCC diagnostic pop
#endif
