#include "modulo/layout.h"

#include <assert.h>

/* ---- Dots of one bit, and greys ---- */

/* Every scan cuts the bitmap into lines (rows or columns), and each line into words. The scans
 * differ in the direction of the lines, and in whether the bytes go along a line or across them. */
struct walk {
    size_t lines, line_dots, line_words, word_dots;
    size_t dot_step, line_step;              /* through the bitmap */
    size_t next_word_bytes, next_line_bytes; /* through the bytes */
};

static struct walk plan_walk(const struct gg_layout *layout, int width_px, int height_px)
{
    size_t width = (size_t)width_px, height = (size_t)height_px;
    struct walk walk = {.lines = height, .line_dots = width, .dot_step = 1, .line_step = width};
    if (layout->scan == GG_SCAN_COLUMN || layout->scan == GG_SCAN_PAGE)
        walk =
            (struct walk){.lines = width, .line_dots = height, .dot_step = width, .line_step = 1};
    else if (layout->scan == GG_SCAN_STREAM)
        walk = (struct walk){.lines = 1, .line_dots = width * height, .dot_step = 1};

    walk.word_dots = (size_t)(layout->word_bits / layout->bpp);
    assert(walk.word_dots > 0);
    walk.line_words = (walk.line_dots + walk.word_dots - 1) / walk.word_dots;
    bool across = layout->scan == GG_SCAN_PAGE || layout->scan == GG_SCAN_STRIP;
    walk.next_word_bytes = gg_layout_word_bytes(layout) * (across ? walk.lines : 1);
    walk.next_line_bytes = gg_layout_word_bytes(layout) * (across ? 1 : walk.line_words);
    return walk;
}

static size_t levels_size(const struct gg_layout *layout, int width, int height)
{
    struct walk walk = plan_walk(layout, width, height);
    return walk.lines * walk.line_words * gg_layout_word_bytes(layout);
}

/* Where the nth of a word's `count` dots goes. */
static size_t dot_shift(const struct gg_layout *layout, const struct walk *walk, size_t n,
                        size_t count)
{
    size_t places = layout->low_bits ? count : walk->word_dots;
    return (layout->lsb ? n : places - 1 - n) * (size_t)layout->bpp;
}

static size_t byte_shift(const struct gg_layout *layout, size_t n)
{
    return 8 * (layout->little_endian ? n : gg_layout_word_bytes(layout) - 1 - n);
}

uint32_t gg_layout_word(const struct gg_layout *layout, const uint8_t *bytes)
{
    uint32_t word = 0;
    for (size_t n = 0; n < gg_layout_word_bytes(layout); n++)
        word |= (uint32_t)bytes[n] << byte_shift(layout, n);
    return word;
}

static size_t dots_in_word(const struct walk *walk, size_t word)
{
    size_t left = walk->line_dots - word * walk->word_dots;
    return left < walk->word_dots ? left : walk->word_dots;
}

/* Eight neighbours as one byte. The product moves the top bit of each to its place. */
static uint8_t gather_byte(const uint8_t *dots, bool lsb)
{
    uint64_t eight = (uint64_t)dots[0] | (uint64_t)dots[1] << 8 | (uint64_t)dots[2] << 16 |
                     (uint64_t)dots[3] << 24 | (uint64_t)dots[4] << 32 | (uint64_t)dots[5] << 40 |
                     (uint64_t)dots[6] << 48 | (uint64_t)dots[7] << 56;
    return (uint8_t)((eight >> 7 & 0x0101010101010101) *
                         (lsb ? 0x0102040810204080 : 0x8040201008040201) >>
                     56);
}

static void pack_word(const struct gg_layout *layout, const struct walk *walk, const uint8_t *dots,
                      size_t count, uint8_t *place)
{
    uint32_t word = 0, brightest = (1U << layout->bpp) - 1;
    for (size_t n = 0; n < count; n++)
        word |= (dots[n * walk->dot_step] * brightest + GG_LIT / 2) / GG_LIT
                << dot_shift(layout, walk, n, count);
    word = layout->anode ? ~word : word;
    for (size_t n = 0; n < gg_layout_word_bytes(layout); n++)
        place[n] = (uint8_t)(word >> byte_shift(layout, n));
}

static void pack_levels(const struct gg_layout *layout, const struct gg_bitmap *bitmap,
                        uint8_t *bytes)
{
    struct walk walk = plan_walk(layout, bitmap->width, bitmap->height);
    bool plain = layout->word_bits == 8 && layout->bpp == 1 && walk.dot_step == 1,
         lsb = layout->lsb;
    size_t plain_words = plain ? walk.line_dots / 8 : 0;
    uint8_t polarity = layout->anode ? 0xFF : 0;
    for (size_t line = 0; line < walk.lines; line++) {
        const uint8_t *dots = bitmap->dots + line * walk.line_step;
        uint8_t *place = bytes + line * walk.next_line_bytes;
        for (size_t w = 0; w < plain_words; w++)
            place[w * walk.next_word_bytes] = gather_byte(dots + 8 * w, lsb) ^ polarity;
        for (size_t w = plain_words; w < walk.line_words; w++)
            pack_word(layout, &walk, dots + w * walk.word_dots * walk.dot_step,
                      dots_in_word(&walk, w), place + w * walk.next_word_bytes);
    }
}

static struct gg_bitmap unpack_levels(const struct gg_layout *layout, const uint8_t *bytes,
                                      int width, int height)
{
    struct gg_bitmap bitmap = gg_bitmap_new(width, height);
    struct walk walk = plan_walk(layout, width, height);
    uint32_t brightest = (1U << layout->bpp) - 1, step = GG_LIT / brightest;
    for (size_t line = 0; line < walk.lines; line++) {
        for (size_t w = 0; w < walk.line_words; w++) {
            uint8_t *dots =
                bitmap.dots + line * walk.line_step + w * walk.word_dots * walk.dot_step;
            uint32_t word = gg_layout_word(layout, bytes + line * walk.next_line_bytes +
                                                       w * walk.next_word_bytes);
            word = layout->anode ? ~word : word;
            for (size_t n = 0, count = dots_in_word(&walk, w); n < count; n++)
                dots[n * walk.dot_step] =
                    (uint8_t)((word >> dot_shift(layout, &walk, n, count) & brightest) * step);
        }
    }
    return bitmap;
}

/* ---- RGB ---- */

/* Which dot of the bitmap, counted row by row, is the nth in the bytes. */
static size_t nth_dot(const struct gg_layout *layout, const struct gg_bitmap *bitmap, size_t n)
{
    size_t width = (size_t)bitmap->width, height = (size_t)bitmap->height;
    return layout->scan == GG_SCAN_COLUMN ? n % height * width + n / height : n;
}

/* Where a byte of a dot is in its number. */
static size_t rgb_shift(const struct gg_layout *layout, size_t byte, size_t dot_bytes)
{
    bool low_first = layout->colour == GG_RGB565 && layout->little_endian;
    return 8 * (low_first ? byte : dot_bytes - 1 - byte);
}

static void pack_rgb(const struct gg_layout *layout, const struct gg_bitmap *bitmap, uint8_t *bytes)
{
    size_t dot_bytes = gg_colour_bytes(layout->colour);
    for (size_t n = 0; n < gg_bitmap_area(bitmap); n++) {
        struct gg_rgb colour = gg_bitmap_colour(bitmap, nth_dot(layout, bitmap, n));
        uint32_t number = gg_colour_to_number(layout->colour, colour);
        for (size_t byte = 0; byte < dot_bytes; byte++)
            *bytes++ = (uint8_t)(number >> rgb_shift(layout, byte, dot_bytes));
    }
}

static struct gg_bitmap unpack_rgb(const struct gg_layout *layout, const uint8_t *bytes, int width,
                                   int height)
{
    struct gg_bitmap bitmap = gg_bitmap_new_colour(width, height, gg_colour_blank(layout->colour));
    size_t dot_bytes = gg_colour_bytes(layout->colour);
    for (size_t n = 0; n < gg_bitmap_area(&bitmap); n++) {
        uint32_t number = 0;
        for (size_t byte = 0; byte < dot_bytes; byte++)
            number |= (uint32_t)*bytes++ << rgb_shift(layout, byte, dot_bytes);
        gg_bitmap_set_colour(&bitmap, nth_dot(layout, &bitmap, n),
                             gg_colour_from_number(layout->colour, number));
    }
    return bitmap;
}

/* ---- Black, white and red ---- */

static void pack_bwr(const struct gg_layout *layout, const struct gg_bitmap *bitmap, uint8_t *bytes)
{
    struct gg_bitmap black = gg_bitmap_new(bitmap->width, bitmap->height);
    struct gg_bitmap red = gg_bitmap_new(bitmap->width, bitmap->height);
    for (size_t i = 0; i < gg_bitmap_area(bitmap); i++) {
        struct gg_rgb ink = gg_colour_nearest(GG_BWR, gg_bitmap_colour(bitmap, i));
        black.dots[i] = gg_rgb_equal(ink, GG_BLACK) ? GG_LIT : 0;
        red.dots[i] = gg_rgb_equal(ink, GG_RED) ? GG_LIT : 0;
    }
    pack_levels(layout, &black, bytes);
    pack_levels(layout, &red, bytes + levels_size(layout, bitmap->width, bitmap->height));
    gg_bitmap_free(&black);
    gg_bitmap_free(&red);
}

/* Where both planes are lit, a panel shows red. */
static struct gg_bitmap unpack_bwr(const struct gg_layout *layout, const uint8_t *bytes, int width,
                                   int height)
{
    struct gg_bitmap bitmap = gg_bitmap_new_colour(width, height, GG_WHITE);
    struct gg_bitmap black = unpack_levels(layout, bytes, width, height);
    struct gg_bitmap red =
        unpack_levels(layout, bytes + levels_size(layout, width, height), width, height);
    for (size_t i = 0; i < gg_bitmap_area(&bitmap); i++)
        if (red.dots[i] || black.dots[i])
            gg_bitmap_set_colour(&bitmap, i, red.dots[i] ? GG_RED : GG_BLACK);
    gg_bitmap_free(&black);
    gg_bitmap_free(&red);
    return bitmap;
}

/* ---- Any layout ---- */

/* Doing it twice gives the bitmap back. */
static struct gg_bitmap zigzagged(const struct gg_layout *layout, const struct gg_bitmap *bitmap)
{
    struct gg_bitmap result = gg_bitmap_new_like(bitmap, bitmap->width, bitmap->height);
    bool by_column = layout->scan == GG_SCAN_COLUMN;
    for (int plane = 0; plane < gg_bitmap_planes(bitmap); plane++) {
        struct gg_bitmap from = gg_bitmap_plane(bitmap, plane),
                         to = gg_bitmap_plane(&result, plane);
        for (int y = 0; y < from.height; y++) {
            for (int x = 0; x < from.width; x++) {
                int from_x = !by_column && y % 2 ? from.width - 1 - x : x;
                int from_y = by_column && x % 2 ? from.height - 1 - y : y;
                gg_bitmap_row(&to, y)[x] = gg_bitmap_row(&from, from_y)[from_x];
            }
        }
    }
    return result;
}

size_t gg_layout_size(const struct gg_layout *layout, int width, int height)
{
    if (gg_colour_is_rgb(layout->colour))
        return (size_t)width * (size_t)height * gg_colour_bytes(layout->colour);
    return levels_size(layout, width, height) * (layout->colour == GG_BWR ? 2 : 1);
}

static void pack_in_order(const struct gg_layout *layout, const struct gg_bitmap *bitmap,
                          uint8_t *bytes)
{
    assert(bitmap->in_colour == (layout->colour != GG_NO_COLOUR));
    if (layout->colour == GG_NO_COLOUR)
        pack_levels(layout, bitmap, bytes);
    else if (layout->colour == GG_BWR)
        pack_bwr(layout, bitmap, bytes);
    else
        pack_rgb(layout, bitmap, bytes);
}

void gg_layout_pack(const struct gg_layout *layout, const struct gg_bitmap *bitmap, uint8_t *bytes)
{
    if (!layout->zigzag) {
        pack_in_order(layout, bitmap, bytes);
        return;
    }
    struct gg_bitmap wired = zigzagged(layout, bitmap);
    pack_in_order(layout, &wired, bytes);
    gg_bitmap_free(&wired);
}

struct gg_bitmap gg_layout_unpack(const struct gg_layout *layout, const uint8_t *bytes, int width,
                                  int height)
{
    struct gg_bitmap bitmap;
    if (layout->colour == GG_NO_COLOUR)
        bitmap = unpack_levels(layout, bytes, width, height);
    else if (layout->colour == GG_BWR)
        bitmap = unpack_bwr(layout, bytes, width, height);
    else
        bitmap = unpack_rgb(layout, bytes, width, height);
    if (layout->zigzag)
        gg_bitmap_replace(&bitmap, zigzagged(layout, &bitmap));
    return bitmap;
}

/* ---- Names ---- */

const char *gg_scan_name(enum gg_scan scan)
{
    static const char *const names[] = {"row", "column", "page", "strip", "stream"};
    return names[scan];
}

void gg_layout_spell(const struct gg_layout *layout, int width, int height, struct gg_buffer *out)
{
    gg_buffer_printf(out, "%dx%d,%s", width, height, gg_scan_name(layout->scan));
    if (!gg_colour_is_rgb(layout->colour))
        gg_buffer_printf(out, ",%s,%s", layout->lsb ? "lsb" : "msb",
                         layout->anode ? "anode" : "cathode");
    if (layout->colour)
        gg_buffer_printf(out, ",%s", gg_colour_name(layout->colour));
    if (layout->word_bits > 8)
        gg_buffer_printf(out, ",word%d", layout->word_bits);
    if (layout->word_bits > 8 || layout->colour == GG_RGB565)
        gg_buffer_puts(out, layout->little_endian ? ",little" : ",big");
    if (layout->bpp > 1)
        gg_buffer_printf(out, ",%dbpp", layout->bpp);
    gg_buffer_puts(out, layout->zigzag ? ",zigzag" : "");
    gg_buffer_puts(out, layout->low_bits ? ",low" : "");
}

void gg_layout_spell_zh(const struct gg_layout *layout, struct gg_buffer *out)
{
    static const char *const scans[] = {"逐行式", "逐列式", "列行式", "行列式", "逐行式"};
    gg_buffer_printf(out, "%s %s %s", layout->anode ? "阳码" : "阴码", scans[layout->scan],
                     layout->lsb ? "逆向" : "顺向");
}
