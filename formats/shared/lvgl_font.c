#include "formats/shared/lvgl_font.h"

enum {
    MAX_GLYPHS = UINT16_MAX, /* numbered from 1 */
    MAX_RANGE_CODES = UINT16_MAX,
    SMALL_OFFSETS = 1 << 20,
    MAX_UNPACKED_BYTES = 1 << 16, /* LVGL 8 counts them in 16 bits as it decompresses a glyph */
};

/* ---- Limits ---- */

/* Without LV_FONT_FMT_TXT_LARGE, and with it. */
static const struct gg_library_limits small_limits = {
    "LVGL", gg_metrics_y_up, {{0, 255}, {0, 255}, {-128, 127}, {-128, 127}, {0, 255}}, INT16_MAX};
static const struct gg_library_limits large_limits = {"LVGL",
                                                      gg_metrics_y_up,
                                                      {{0, INT16_MAX},
                                                       {0, INT16_MAX},
                                                       {INT16_MIN, INT16_MAX},
                                                       {INT16_MIN, INT16_MAX},
                                                       {0, INT16_MAX}},
                                                      INT16_MAX};

static bool check_limits(const struct gg_document *document, struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_library_check(document, &large_limits, error))
        return false;
    if (table->count > MAX_GLYPHS)
        return gg_fail(error,
                       "there are %zu glyphs, past LVGL's limit of %d; split them between two "
                       "fonts, and make one the other's fallback",
                       table->count, MAX_GLYPHS);
    return true;
}

bool gg_lvgl_warn_if_large(const struct gg_document *document, size_t last_offset,
                           const struct gg_error *error)
{
    if (last_offset < SMALL_OFFSETS &&
        gg_library_check(document, &small_limits, &(struct gg_error){0}))
        return false;
    gg_warn(error, "with over 1 MB of bitmaps, or a glyph past 255 px or 127 px from the pen, "
                   "this font needs LV_FONT_FMT_TXT_LARGE set to 1 in lv_conf.h");
    return true;
}

static void warn_of_unjoined_arabic(const struct gg_table *table, const struct gg_error *error)
{
    bool has_letters =
        gg_table_has_codes(table, 0x621, 0x64A) || gg_table_has_codes(table, 0x671, 0x6D3);
    if (has_letters && !gg_table_has_codes(table, 0xFE70, 0xFEFC))
        gg_warn(error, "LVGL joins Arabic letters by drawing their presentation forms, which this "
                       "font lacks; add -c U+FE80-U+FEFC, and for Persian -c U+FB50-U+FBFF");
}

/* ---- Compression ---- */

static bool check_unpacked_sizes(const struct gg_table *plain, struct gg_error *error)
{
    for (size_t i = 0; i < plain->count; i++) {
        if (plain->entries[i].size <= MAX_UNPACKED_BYTES)
            continue;
        struct gg_buffer glyph = {0};
        gg_code_describe(&glyph, plain->entries[i].code);
        gg_error_set(error, false,
                     "%s takes %u bytes, past the limit of %d that LVGL 8 can decompress; use a "
                     "smaller --size, or leave out --compress",
                     glyph.data, plain->entries[i].size, MAX_UNPACKED_BYTES);
        gg_buffer_free(&glyph);
        return false;
    }
    return true;
}

static bool compress(struct gg_lvgl_font *font, const struct gg_table *plain,
                     struct gg_error *error)
{
    if (plain->layout.bpp != 2 && plain->layout.bpp != 4) {
        gg_warn(GG_ABOUT(error, "compress"),
                "--compress has no effect, since LVGL 9 decompresses only --bpp 2 and 4");
        return true;
    }
    if (!check_unpacked_sizes(plain, error))
        return false;
    font->is_compressed = true;
    font->compressed = gg_lvgl_compress(plain);
    font->table = &font->compressed.table;
    if (font->table->bytes.size > plain->bytes.size)
        gg_warn(GG_ABOUT(error, "compress"),
                "--compress makes these bitmaps larger, %zu bytes against %zu; leave it out",
                font->table->bytes.size, plain->bytes.size);
    return true;
}

/* ---- Ranges ---- */

/* The first glyph of the range that stops before the glyph `end`. */
static size_t range_first(const struct gg_table *table, size_t end)
{
    size_t first = end - 1;
    while (first && table->entries[end - 1].code - table->entries[first - 1].code < MAX_RANGE_CODES)
        first--;
    return first;
}

/* LVGL 8 takes the code just past a range to be in it. So all ranges are SPARSE_TINY, where that
 * code is searched for in vain rather than given a neighbour's glyph, and they go from high to low,
 * so that none hides the first code of the next. */
static void find_ranges(struct gg_lvgl_font *font)
{
    const struct gg_entry *entries = font->table->entries;
    for (size_t end = font->table->count, first; end; end = first) {
        first = range_first(font->table, end);
        uint32_t start = entries[first].code;
        font->ranges[font->range_count++] =
            (struct gg_lvgl_range){first, end - first, start, entries[end - 1].code - start + 1};
    }
}

/* ---- The font ---- */

bool gg_lvgl_font_make(struct gg_lvgl_font *font, const struct gg_document *document,
                       struct gg_error *error)
{
    const struct gg_table *plain = document->table;
    *font = (struct gg_lvgl_font){.table = plain};
    if (!check_limits(document, error))
        return false;
    if (document->compress && !compress(font, plain, error))
        return false;
    warn_of_unjoined_arabic(plain, error);
    find_ranges(font);
    int stroke_px = gg_glyph_stroke_px(&(struct gg_glyph){.line_px = plain->height});
    font->underline_px = gg_min(stroke_px, INT8_MAX);
    return true;
}

void gg_lvgl_font_free(struct gg_lvgl_font *font)
{
    gg_lvgl_compressed_free(&font->compressed);
}
