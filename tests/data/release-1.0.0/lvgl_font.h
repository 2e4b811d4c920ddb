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
