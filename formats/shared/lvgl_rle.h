/* LVGL's compression of a glyph's dots. */
#pragma once

#include "modulo/table.h"

/* The values are LVGL's, in both C and binary fonts. */
enum gg_lvgl_coding {
    GG_LVGL_PLAIN,
    GG_LVGL_RLE_OF_XOR, /* each row is first XORed with the one above: LVGL's "prefilter" */
    GG_LVGL_RLE,
};

/* A copy of the table, with each glyph's bytes compressed. The caller frees it. */
struct gg_table gg_lvgl_compress(const struct gg_table *plain, enum gg_lvgl_coding coding);
