/* The raw fonts of Chinese DOS: glyphs back to back, with no header.
 *
 * HZKnn holds GB2312 at 94 slots to a zone. Its size tells which zones: all of them, often with
 * spare slots; or, from 24 px up, the hanzi alone (HZK24S) or the symbols alone (HZK24T). Most are
 * scanned by row. The 24 px ones were made for pin printers and are scanned by column, but copies
 * turned into rows go by the same names, so the shape of 一 has the last word.
 *
 * ASCnn holds ASCII by row, from code 0 or from the space. */
#include <assert.h>
#include <stdlib.h>
#include <strings.h>

#include "font/strike.h"
#include "raster/turn.h"
#include "text/codec.h"
#include "text/unicode.h"

enum { ZONE_SLOTS = 94, FIRST_HANZI_ZONE = 16, ZONES = 87, MAX_ZONES = 94, PRINTER_PX = 24 };

/* The 16 of "HZK16S", or 0. */
static int size_in_name(const struct gg_file *file, const char *prefix)
{
    const char *name = gg_path_base(file->name);
    long size = strncasecmp(name, prefix, 3) == 0 ? strtol(name + 3, NULL, 10) : 0;
    return size >= 8 && size <= 64 ? (int)size : 0;
}

static size_t glyph_bytes(int width, int height)
{
    return (size_t)((width + 7) / 8) * (size_t)height;
}

static struct gg_bitmap read_slot(const struct gg_file *file, size_t slot, int width, int height)
{
    return gg_bitmap_from_bits(file->data + slot * glyph_bytes(width, height), width, height,
                               (width + 7) / 8);
}

/* An empty slot is a character that the font lacks. */
static void add_if_present(struct gg_font *font, uint32_t code, struct gg_bitmap *cell)
{
    if (code && (gg_code_is_space(code) || !gg_bitmap_is_blank(cell)))
        gg_strikes_add(font, code, cell);
    gg_bitmap_free(cell);
}

/* ---- HZK ---- */

/* Files of 24 px and more may hold a part of GB2312. They are known by these numbers of slots. */
enum {
    SYMBOL_SLOTS = (FIRST_HANZI_ZONE - 1) * ZONE_SLOTS,
    USED_SYMBOL_SLOTS = 9 * ZONE_SLOTS, /* zones 10 to 15 are empty */
    HANZI_SLOTS = ZONES * ZONE_SLOTS - SYMBOL_SLOTS,
    UCDOS_HANZI_SLOTS = 6924, /* with spare ones at the end */
};

/* Which of GB2312's slots a file holds, and at what size. */
struct hzk_contents {
    int size_px; /* 0 if the file is no HZK */
    size_t first_slot, slots;
};

static struct hzk_contents contents_at_size(const struct gg_file *file, int size_px)
{
    size_t slots = file->size / glyph_bytes(size_px, size_px);
    size_t zones = slots / ZONE_SLOTS;
    if (zones >= ZONES && zones <= MAX_ZONES)
        return (struct hzk_contents){size_px, 0, slots};
    if (size_px >= PRINTER_PX && (slots == HANZI_SLOTS || slots == UCDOS_HANZI_SLOTS))
        return (struct hzk_contents){size_px, SYMBOL_SLOTS, slots};
    if (size_px >= PRINTER_PX && (slots == USED_SYMBOL_SLOTS || slots == SYMBOL_SLOTS))
        return (struct hzk_contents){size_px, 0, slots};
    return (struct hzk_contents){0};
}

static struct hzk_contents find_contents(const struct gg_file *file)
{
    static const int usual_sizes[] = {16, 12, 24, 14, 32, 40, 48, 8};
    int named = size_in_name(file, "hzk");
    if (named)
        return contents_at_size(file, named);
    for (size_t i = 0; i < GG_COUNT(usual_sizes); i++) {
        struct hzk_contents contents = contents_at_size(file, usual_sizes[i]);
        if (contents.size_px &&
            contents.slots * glyph_bytes(contents.size_px, contents.size_px) == file->size)
            return contents;
    }
    return (struct hzk_contents){0};
}

static bool recognise_hzk(const struct gg_file *file)
{
    return size_in_name(file, "hzk") || find_contents(file).size_px;
}

/* Whether it has the shape of 一 (yi): a long, flat, unbroken stroke, away from the edges. */
static bool looks_like_yi(const struct gg_bitmap *cell)
{
    struct gg_box ink = gg_bitmap_ink(cell);
    for (int x = ink.x; x < ink.x + ink.width; x++) {
        bool lit = false;
        for (int y = ink.y; y < ink.y + ink.height; y++)
            lit |= gg_bitmap_get(cell, x, y) != 0;
        if (!lit)
            return false;
    }
    bool is_long = 3 * ink.width >= 2 * cell->width;
    bool is_flat = 3 * ink.height <= cell->height;
    bool is_central = 4 * ink.y >= cell->height && 4 * (ink.y + ink.height) <= 3 * cell->height;
    return is_long && is_flat && is_central;
}

/* Tells the scan from 一, or assumes the usual one if the file lacks it. False if neither fits. */
static bool find_scan(const struct gg_file *file, const struct hzk_contents *contents,
                      bool *by_column)
{
    /* 一 is D2 BB. */
    size_t slot = (size_t)(0xD2 - 0xA1) * ZONE_SLOTS + (0xBB - 0xA1) - contents->first_slot;
    *by_column = contents->size_px == PRINTER_PX && contents->slots / ZONE_SLOTS < ZONES;
    if (slot >= contents->slots)
        return true;
    struct gg_bitmap yi = read_slot(file, slot, contents->size_px, contents->size_px);
    bool blank = gg_bitmap_is_blank(&yi), by_row = looks_like_yi(&yi);
    gg_turn_transpose(&yi);
    if (!blank)
        *by_column = looks_like_yi(&yi);
    gg_bitmap_free(&yi);
    return blank || by_row || *by_column;
}

static bool open_hzk(struct gg_font *font, const char *face, struct gg_error *error)
{
    (void)face;
    const struct gg_file *file = font->file;
    struct hzk_contents contents = find_contents(file);
    int size_px = size_in_name(file, "hzk");
    bool by_column;
    if (!contents.size_px)
        return gg_fail(
            error, "%s has %zu bytes, but a whole HZK%d has %zu or a few more; is it cut?",
            file->name, file->size, size_px, glyph_bytes(size_px, size_px) * ZONES * ZONE_SLOTS);
    if (!find_scan(file, &contents, &by_column))
        return gg_fail(error,
                       "%s has the size of an HZK%d font but not its layout (row or column, MSB "
                       "first, lit is 1); --decode reads tables in other layouts",
                       file->name, contents.size_px);

    struct gg_codec *gb2312 = gg_codec_known("GB2312");
    for (size_t i = 0; i < contents.slots; i++) {
        uint32_t slot = (uint32_t)(contents.first_slot + i);
        struct gg_bitmap cell = read_slot(file, i, contents.size_px, contents.size_px);
        if (by_column)
            gg_turn_transpose(&cell);
        uint32_t gb_code = 0xA1A1 + (slot / ZONE_SLOTS << 8) + slot % ZONE_SLOTS;
        add_if_present(font, gg_codec_decode(gb2312, gb_code), &cell);
    }
    gg_codec_free(gb2312);
    return gg_strikes_finish(font, error);
}

const struct gg_font_kind gg_font_hzk = {
    .recognise = recognise_hzk,
    .open = open_hzk,
    .draw = gg_strikes_draw,
    .close = gg_strikes_close,
};

/* ---- ASC ---- */

static bool recognise_asc(const struct gg_file *file)
{
    return size_in_name(file, "asc") != 0;
}

static bool open_asc(struct gg_font *font, const char *face, struct gg_error *error)
{
    (void)face;
    int height = size_in_name(font->file, "asc"), stored_px = (height / 2 + 7) / 8 * 8;
    assert(height > 0 && stored_px > 0);
    size_t count = font->file->size / glyph_bytes(stored_px, height);
    if (count != 95 && count != 96 && count != 127 && count != 128 && count != 256)
        return gg_fail(
            error,
            "%s holds %zu glyphs of %zu bytes, but a whole ASC%d has 95, 96, 127, 128 or "
            "256; is it cut?",
            font->file->name, count, glyph_bytes(stored_px, height), height);
    uint32_t first = count < 127 ? ' ' : 0;
    int width = height / 2; /* unless the ink says that the padding is in use */
    for (uint32_t code = ' '; code <= '~'; code++) {
        struct gg_bitmap cell = read_slot(font->file, code - first, stored_px, height);
        struct gg_box ink = gg_bitmap_ink(&cell);
        if (ink.x + ink.width > height / 2)
            width = stored_px;
        gg_bitmap_free(&cell);
    }
    for (uint32_t code = ' '; code <= '~'; code++) {
        struct gg_bitmap cell = read_slot(font->file, code - first, width, height);
        add_if_present(font, code, &cell);
    }
    return gg_strikes_finish(font, error);
}

const struct gg_font_kind gg_font_asc = {
    .recognise = recognise_asc,
    .open = open_asc,
    .draw = gg_strikes_draw,
    .close = gg_strikes_close,
};
