/* LVGL's binary font, which lv_font_load() of version 8 and lv_binfont_create() of 9 read into RAM.
 * It has four sections, each of which starts with its size and its name. Numbers are little-endian.
 *
 *     head   the line, and how the rest is stored
 *     cmap   the ranges, then the codes of each
 *     loca   where each glyph starts in glyf
 *     glyf   for each glyph: advance, x, y, width and height in bit fields, then its bitmap */
#include "base/alloc.h"
#include "formats/shared/bit_writer.h"
#include "formats/shared/lvgl_font.h"

enum {
    SECTION_START_BYTES = 8,
    RANGE_BYTES = 16,
    SPARSE_TINY = 3, /* the kind of range that lists its codes */
};

/* ---- Numbers and sections ---- */

static void put(struct gg_buffer *out, int64_t value, int bytes)
{
    for (int i = 0; i < bytes; i++)
        gg_buffer_putc(out, (char)((uint64_t)value >> 8 * i));
}

/* Frees the body. */
static void put_section(struct gg_buffer *out, const char *name, struct gg_buffer *body)
{
    put(out, (int64_t)(SECTION_START_BYTES + body->size), 4);
    gg_buffer_puts(out, name);
    gg_buffer_append(out, body->data, body->size);
    gg_buffer_free(body);
}

/* ---- The fields before a glyph's bitmap ---- */

struct field_bits {
    int advance, offset, side;
};

static int unsigned_bits(int value)
{
    int bits = 0;
    while (value >> bits)
        bits++;
    return bits;
}

static int signed_bits(int value)
{
    return 1 + unsigned_bits(value < 0 ? -value - 1 : value);
}

static int total_bits(struct field_bits bits)
{
    return bits.advance + 2 * bits.offset + 2 * bits.side;
}

static struct field_bits choose_field_bits(const struct gg_lvgl_font *font)
{
    const struct gg_table *table = font->table;
    struct field_bits bits = {1, 1, 1};
    for (size_t i = 0; i < table->count; i++) {
        struct gg_metrics metrics = gg_metrics_y_up(&table->entries[i]);
        bits.advance = gg_max(bits.advance, unsigned_bits(metrics.of[GG_ADVANCE]));
        bits.offset = gg_max(bits.offset, signed_bits(metrics.of[GG_BOX_X]));
        bits.offset = gg_max(bits.offset, signed_bits(metrics.of[GG_BOX_Y]));
        bits.side = gg_max(bits.side, unsigned_bits(metrics.of[GG_BOX_WIDTH]));
        bits.side = gg_max(bits.side, unsigned_bits(metrics.of[GG_BOX_HEIGHT]));
    }
    /* LVGL loads a bitmap that starts on a byte with one read, and any other with one for each
     * byte. That is worth the spare bits, unless the font is to be as small as it can. */
    while (!font->is_compressed && total_bits(bits) % 8)
        bits.advance++;
    return bits;
}

static void put_fields(struct gg_bit_writer *writer, struct gg_metrics metrics,
                       struct field_bits bits)
{
    gg_bits_put(writer, (uint32_t)metrics.of[GG_ADVANCE], bits.advance);
    gg_bits_put(writer, (uint32_t)metrics.of[GG_BOX_X], bits.offset);
    gg_bits_put(writer, (uint32_t)metrics.of[GG_BOX_Y], bits.offset);
    gg_bits_put(writer, (uint32_t)metrics.of[GG_BOX_WIDTH], bits.side);
    gg_bits_put(writer, (uint32_t)metrics.of[GG_BOX_HEIGHT], bits.side);
}

/* ---- The glyphs ---- */

struct glyphs {
    struct field_bits bits;
    struct gg_buffer bytes;
    size_t *starts;     /* in `bytes`, of all but glyph 0 */
    size_t last_offset; /* of the last bitmap, once LVGL has loaded them */
};

static void put_bitmap(struct gg_bit_writer *writer, const struct gg_lvgl_font *font, size_t index)
{
    const struct gg_entry *entry = &font->table->entries[index];
    int padding_bits = font->is_compressed ? font->compressed.padding_bits[index] : 0;
    const uint8_t *bytes = gg_table_bytes(font->table, entry);
    for (size_t i = 0; i + 1 < entry->size; i++)
        gg_bits_put(writer, bytes[i], 8);
    gg_bits_put(writer, bytes[entry->size - 1] >> padding_bits, 8 - padding_bits);
}

static struct glyphs pack_glyphs(const struct gg_lvgl_font *font)
{
    const struct gg_table *table = font->table;
    struct glyphs glyphs = {choose_field_bits(font),
                            .starts = gg_alloc(table->count, sizeof(size_t))};
    struct gg_bit_writer writer = {.out = &glyphs.bytes};
    put_fields(&writer, (struct gg_metrics){{0}}, glyphs.bits); /* glyph 0 stands for no glyph */
    gg_bits_pad(&writer);
    size_t loaded_bytes = 0;
    for (size_t i = 0; i < table->count; i++) {
        glyphs.starts[i] = glyphs.bytes.size;
        put_fields(&writer, gg_metrics_y_up(&table->entries[i]), glyphs.bits);
        size_t bitmap_start = glyphs.bytes.size;
        if (table->entries[i].size)
            put_bitmap(&writer, font, i);
        gg_bits_pad(&writer);
        if (table->entries[i].size) {
            glyphs.last_offset = loaded_bytes;
            loaded_bytes += glyphs.bytes.size - bitmap_start;
        }
    }
    return glyphs;
}

/* ---- The sections ---- */

static void put_head(struct gg_buffer *out, const struct gg_lvgl_font *font, struct field_bits bits,
                     int place_bytes)
{
    const struct gg_table *table = font->table;
    struct gg_line line = gg_library_line(table);
    struct gg_buffer head = {0};
    put(&head, 1, 4);             /* the version */
    put(&head, 3, 2);             /* the sections after this one; a fourth would be kerning */
    put(&head, table->height, 2); /* the em */
    put(&head, line.ascent, 2);
    put(&head, -line.descent, 2);
    put(&head, line.ascent, 2); /* the typographic ascent, descent and line gap */
    put(&head, -line.descent, 2);
    put(&head, 0, 2);
    put(&head, -line.descent, 2); /* the least and the greatest y */
    put(&head, line.ascent, 2);
    put(&head, 0, 2);                        /* the advance of glyphs that have none of their own */
    put(&head, 0, 2);                        /* the scale of kerning */
    put(&head, place_bytes == 4, 1);         /* whether loca has 32 bits a glyph, or 16 */
    put(&head, table->count > UINT8_MAX, 1); /* whether a glyph's number has 16 bits, or 8 */
    put(&head, 0, 1);                        /* advances are in whole pixels */
    put(&head, table->layout.bpp, 1);
    put(&head, bits.offset, 1);
    put(&head, bits.side, 1);
    put(&head, bits.advance, 1);
    put(&head, font->is_compressed ? GG_LVGL_COMPRESSED : 0, 1);
    put(&head, 0, 2); /* no subpixels, and padding */
    put(&head, GG_LVGL_UNDERLINE_Y, 2);
    put(&head, font->underline_px, 2);
    put_section(out, "head", &head);
}

static void put_cmap(struct gg_buffer *out, const struct gg_lvgl_font *font)
{
    struct gg_buffer cmap = {0}, codes = {0};
    put(&cmap, (int64_t)font->range_count, 4);
    size_t codes_start = SECTION_START_BYTES + cmap.size + font->range_count * RANGE_BYTES;
    for (size_t n = 0; n < font->range_count; n++) {
        const struct gg_lvgl_range *range = &font->ranges[n];
        put(&cmap, (int64_t)(codes_start + codes.size), 4);
        put(&cmap, range->start, 4);
        put(&cmap, range->length, 2);
        put(&cmap, (int64_t)range->first + 1, 2);
        put(&cmap, (int64_t)range->count, 2);
        put(&cmap, SPARSE_TINY, 2);
        for (size_t i = 0; i < range->count; i++)
            put(&codes, font->table->entries[range->first + i].code - range->start, 2);
    }
    gg_buffer_append(&cmap, gg_buffer_text(&codes), codes.size);
    gg_buffer_free(&codes);
    put_section(out, "cmap", &cmap);
}

static void put_loca(struct gg_buffer *out, const size_t *starts, size_t count, int place_bytes)
{
    struct gg_buffer loca = {0};
    put(&loca, (int64_t)count + 1, 4);
    put(&loca, SECTION_START_BYTES, place_bytes);
    for (size_t i = 0; i < count; i++)
        put(&loca, (int64_t)(SECTION_START_BYTES + starts[i]), place_bytes);
    put_section(out, "loca", &loca);
}

static bool write_lvgl_bin(const struct gg_document *document, struct gg_written *written,
                           struct gg_error *error)
{
    struct gg_lvgl_font font;
    if (!gg_lvgl_font_make(&font, document, error))
        return false;
    const struct gg_table *table = font.table;
    if (table->layout.bpp == 8)
        gg_warn(error, "LVGL 9.0 to 9.2 load a font of 8 bpp, but cannot draw it; for those, use "
                       "--bpp 4");
    struct glyphs glyphs = pack_glyphs(&font);
    gg_lvgl_warn_if_large(document, glyphs.last_offset, error);
    int place_bytes = SECTION_START_BYTES + glyphs.bytes.size > UINT16_MAX ? 4 : 2;
    put_head(&written->file, &font, glyphs.bits, place_bytes);
    put_cmap(&written->file, &font);
    put_loca(&written->file, glyphs.starts, table->count, place_bytes);
    put_section(&written->file, "glyf", &glyphs.bytes);
    free(glyphs.starts);
    written->flash_bytes = written->file.size;
    gg_lvgl_font_free(&font);
    return true;
}

const struct gg_format gg_format_lvgl_bin = {
    .name = "lvgl-bin",
    .extensions = "",
    .summary = GG_MESSAGE("a font that LVGL 8 and 9 load from a file"),
    .takes = GG_TAKES_IMAGES | GG_TAKES_BUDGET | GG_TAKES_GREY | GG_TAKES_COMPRESS,
    .binary = true,
    .keyed = true,
    .proportional = true,
    .for_lvgl = true,
    .write = write_lvgl_bin,
};
