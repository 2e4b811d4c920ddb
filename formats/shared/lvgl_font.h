/* What LVGL's C and binary fonts share: the limits, the bitmaps and the ranges of characters. */
#pragma once

#include "formats/shared/library.h"
#include "formats/shared/lvgl_rle.h"
#include "text/unicode.h"

/* Glyphs that follow each other in the table, and are listed as offsets from `start`. */
struct gg_lvgl_range {
    size_t first, count;
    uint32_t start, length; /* in code points */
};

enum { GG_LVGL_MAX_RANGES = GG_MAX_CODE / UINT16_MAX + 1, GG_LVGL_UNDERLINE_Y = -1 };

struct gg_lvgl_font {
    const struct gg_table *table; /* the document's, or the compressed one */
    bool is_compressed;
    struct gg_lvgl_compressed compressed;
    struct gg_lvgl_range ranges[GG_LVGL_MAX_RANGES];
    size_t range_count;
    int underline_px;
};

/* Fails on what LVGL cannot hold, and then leaves nothing to free. */
bool gg_lvgl_font_make(struct gg_lvgl_font *font, const struct gg_document *document,
                       struct gg_error *error);
void gg_lvgl_font_free(struct gg_lvgl_font *font);

/* Whether the font needs LV_FONT_FMT_TXT_LARGE, of which it then warns. `last_offset` is where the
 * last bitmap starts, among the bitmaps in the firmware's memory. */
bool gg_lvgl_warn_if_large(const struct gg_document *document, size_t last_offset,
                           const struct gg_error *error);
