/* A dot is written as its level. When a level comes twice, the further repeats are counted:
 *
 *     up to 10   a 1 for each, then a 0
 *     11 to 73   eleven 1s, then six bits that hold the count less 10
 *
 * A level follows the count, and that one starts no count even if it is the same again. */
#include "formats/shared/lvgl_rle.h"

#include "base/alloc.h"

enum {
    MOST_UNARY_REPEATS = 10,
    COUNTER_BITS = 6,
    MOST_REPEATS = MOST_UNARY_REPEATS + (1 << COUNTER_BITS) - 1,
};

/* Fills bytes from their high bit. */
struct bit_writer {
    struct gg_buffer *out;
    uint32_t waiting;
    int waiting_bits;
};

static void put_bits(struct bit_writer *writer, unsigned value, int bits)
{
    writer->waiting = writer->waiting << bits | value;
    for (writer->waiting_bits += bits; writer->waiting_bits >= 8; writer->waiting_bits -= 8)
        gg_buffer_putc(writer->out, (char)(writer->waiting >> (writer->waiting_bits - 8)));
}

static void put_ones(struct bit_writer *writer, int count)
{
    put_bits(writer, (1U << count) - 1, count);
}

static void put_repeats(struct bit_writer *writer, int repeats)
{
    if (repeats <= MOST_UNARY_REPEATS) {
        put_ones(writer, repeats);
        put_bits(writer, 0, 1);
    } else {
        put_ones(writer, MOST_UNARY_REPEATS + 1);
        put_bits(writer, (unsigned)(repeats - MOST_UNARY_REPEATS), COUNTER_BITS);
    }
}

static void encode(const uint8_t *levels, size_t count, int bpp, struct gg_buffer *out)
{
    struct bit_writer writer = {.out = out};
    bool may_start_count = false;
    for (size_t at = 0; at < count;) {
        uint8_t level = levels[at];
        bool starts_count = may_start_count && level == levels[at - 1];
        put_bits(&writer, level, bpp);
        at++;
        may_start_count = !starts_count;
        if (!starts_count)
            continue;
        int repeats = 0;
        for (; at < count && levels[at] == level && repeats < MOST_REPEATS; at++)
            repeats++;
        put_repeats(&writer, repeats);
    }
    put_bits(&writer, 0, (8 - writer.waiting_bits) % 8);
}

static void compress_glyph(const struct gg_table *plain, const struct gg_entry *entry,
                           enum gg_lvgl_coding coding, struct gg_buffer *out)
{
    int bpp = plain->layout.bpp;
    struct gg_bitmap bitmap = gg_table_unpack(plain, entry);
    size_t count = gg_bitmap_area(&bitmap), width = (size_t)bitmap.width;
    for (size_t i = 0; i < count; i++)
        bitmap.dots[i] >>= 8 - bpp;
    /* From the bottom up, so that the row above is still as drawn. */
    for (size_t i = count; coding == GG_LVGL_RLE_OF_XOR && i-- > width;)
        bitmap.dots[i] ^= bitmap.dots[i - width];
    encode(bitmap.dots, count, bpp, out);
    gg_bitmap_free(&bitmap);
}

struct gg_table gg_lvgl_compress(const struct gg_table *plain, enum gg_lvgl_coding coding)
{
    struct gg_table table = *plain;
    table.entries = gg_alloc(plain->count, sizeof *table.entries);
    table.capacity = plain->count;
    table.bytes = table.filler = (struct gg_buffer){0};
    for (size_t i = 0; i < plain->count; i++) {
        struct gg_entry entry = plain->entries[i];
        entry.offset = (uint32_t)table.bytes.size;
        if (entry.size)
            compress_glyph(plain, &plain->entries[i], coding, &table.bytes);
        /* LVGL reads one byte ahead, which must not be past the end of the bitmaps. */
        if (entry.size && plain->entries[i].offset + entry.size == plain->bytes.size)
            gg_buffer_putc(&table.bytes, 0);
        entry.size = (uint32_t)table.bytes.size - entry.offset;
        table.entries[i] = entry;
    }
    return table;
}
