/* LVGL's compression of a glyph's dots. */
#pragma once

#include "modulo/table.h"

/* LVGL's number for it: run lengths, after each row is XORed with the one above. */
enum { GG_LVGL_COMPRESSED = 1 };

struct gg_lvgl_compressed {
    struct gg_table table;
    uint8_t *padding_bits; /* for each glyph, how much of its last byte is not needed */
};

struct gg_lvgl_compressed gg_lvgl_compress(const struct gg_table *plain);
void gg_lvgl_compressed_free(struct gg_lvgl_compressed *compressed);
