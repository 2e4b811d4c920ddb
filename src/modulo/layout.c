#include "modulo/layout.h"

#include <assert.h>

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

size_t gg_layout_size(const struct gg_layout *layout, int width, int height)
{
    struct walk walk = plan_walk(layout, width, height);
    return walk.lines * walk.line_words * gg_layout_word_bytes(layout);
}

/* Where the nth dot of a word goes. */
static size_t dot_shift(const struct gg_layout *layout, const struct walk *walk, size_t n)
{
    return (layout->lsb ? n : walk->word_dots - 1 - n) * (size_t)layout->bpp;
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
                << dot_shift(layout, walk, n);
    word = layout->anode ? ~word : word;
    for (size_t n = 0; n < gg_layout_word_bytes(layout); n++)
        place[n] = (uint8_t)(word >> byte_shift(layout, n));
}

void gg_layout_pack(const struct gg_layout *layout, const struct gg_bitmap *bitmap, uint8_t *bytes)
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

struct gg_bitmap gg_layout_unpack(const struct gg_layout *layout, const uint8_t *bytes, int width,
                                  int height)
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
                    (uint8_t)((word >> dot_shift(layout, &walk, n) & brightest) * step);
        }
    }
    return bitmap;
}

const char *gg_scan_name(enum gg_scan scan)
{
    static const char *const names[] = {"row", "column", "page", "strip", "stream"};
    return names[scan];
}

void gg_layout_spell(const struct gg_layout *layout, int width, int height, struct gg_buffer *out)
{
    gg_buffer_printf(out, "%dx%d,%s,%s,%s", width, height, gg_scan_name(layout->scan),
                     layout->lsb ? "lsb" : "msb", layout->anode ? "anode" : "cathode");
    if (layout->word_bits > 8)
        gg_buffer_printf(out, ",word%d,%s", layout->word_bits,
                         layout->little_endian ? "little" : "big");
    if (layout->bpp > 1)
        gg_buffer_printf(out, ",%dbpp", layout->bpp);
}

void gg_layout_spell_zh(const struct gg_layout *layout, struct gg_buffer *out)
{
    static const char *const scans[] = {"逐行式", "逐列式", "列行式", "行列式", "逐行式"};
    gg_buffer_printf(out, "%s %s %s", layout->anode ? "阳码" : "阴码", scans[layout->scan],
                     layout->lsb ? "逆向" : "顺向");
}
