/* A dot is written as its level. When a level comes twice, the further repeats are counted:
 *
 *     up to 10   a 1 for each, then a 0
 *     11 to 73   eleven 1s, then six bits that hold the count less 10
 *
 * A level follows the count, and that one starts no count even if it is the same again. */
#include "formats/shared/lvgl_rle.h"

#include "base/alloc.h"
#include "formats/shared/bit_writer.h"

enum {
    MOST_UNARY_REPEATS = 10,
    COUNTER_BITS = 6,
    MOST_REPEATS = MOST_UNARY_REPEATS + (1 << COUNTER_BITS) - 1,
};

/* Returns how many of the repeats it has written. */
static int put_repeats(struct gg_bit_writer *writer, int repeats)
{
    /* An eleventh is shorter as a level than with the counter. */
    if (repeats <= MOST_UNARY_REPEATS + 1) {
        repeats = gg_min(repeats, MOST_UNARY_REPEATS);
        gg_bits_put(writer, UINT32_MAX, repeats);
        gg_bits_put(writer, 0, 1);
    } else {
        gg_bits_put(writer, UINT32_MAX, MOST_UNARY_REPEATS + 1);
        gg_bits_put(writer, (uint32_t)(repeats - MOST_UNARY_REPEATS), COUNTER_BITS);
    }
    return repeats;
}

static void put_levels(struct gg_bit_writer *writer, const uint8_t *levels, size_t count, int bpp)
{
    bool may_start_count = false;
    for (size_t at = 0; at < count;) {
        uint8_t level = levels[at];
        bool starts_count = may_start_count && level == levels[at - 1];
        gg_bits_put(writer, level, bpp);
        at++;
        may_start_count = !starts_count;
        if (!starts_count)
            continue;
        size_t end = at;
        while (end < count && levels[end] == level && end - at < MOST_REPEATS)
            end++;
        /* LVGL stops at the glyph's last dot, so a short count that gets there needs no end. */
        if (end == count && end - at <= MOST_UNARY_REPEATS) {
            gg_bits_put(writer, UINT32_MAX, (int)(end - at));
            return;
        }
        at += (size_t)put_repeats(writer, (int)(end - at));
    }
}

static void put_glyph(struct gg_bit_writer *writer, const struct gg_table *plain,
                      const struct gg_entry *entry)
{
    int bpp = plain->layout.bpp;
    struct gg_bitmap bitmap = gg_table_unpack(plain, entry);
    size_t count = gg_bitmap_area(&bitmap), width = (size_t)bitmap.width;
    for (size_t i = 0; i < count; i++)
        bitmap.dots[i] >>= 8 - bpp;
    /* From the bottom up, so that the row above is still as drawn. */
    for (size_t i = count; i-- > width;)
        bitmap.dots[i] ^= bitmap.dots[i - width];
    put_levels(writer, bitmap.dots, count, bpp);
    gg_bitmap_free(&bitmap);
    /* LVGL reads one byte ahead, which must not be past the end of all the bitmaps. */
    if (entry->offset + entry->size == plain->bytes.size)
        gg_bits_put(writer, 0, 8);
}

struct gg_lvgl_compressed gg_lvgl_compress(const struct gg_table *plain)
{
    struct gg_lvgl_compressed compressed = {*plain, gg_alloc(plain->count, 1)};
    struct gg_table *table = &compressed.table;
    table->entries = gg_alloc(plain->count, sizeof *table->entries);
    table->capacity = plain->count;
    table->bytes = table->filler = (struct gg_buffer){0};
    struct gg_bit_writer writer = {.out = &table->bytes};
    for (size_t i = 0; i < plain->count; i++) {
        struct gg_entry entry = plain->entries[i];
        entry.offset = (uint32_t)table->bytes.size;
        if (entry.size)
            put_glyph(&writer, plain, &plain->entries[i]);
        compressed.padding_bits[i] = (uint8_t)gg_bits_pad(&writer);
        entry.size = (uint32_t)table->bytes.size - entry.offset;
        table->entries[i] = entry;
    }
    return compressed;
}

void gg_lvgl_compressed_free(struct gg_lvgl_compressed *compressed)
{
    gg_table_free(&compressed->table);
    free(compressed->padding_bits);
}
