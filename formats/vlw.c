/* Processing's VLW font, which is the smooth font of TFT_eSPI and LovyanGFX. Its numbers have 32
 * bits, high byte first:
 *
 *     header   glyph count, version, size, 0, ascent, descent
 *     records  code point, height, width, advance, top above the baseline, left, 0
 *     dots     a byte each, row by row and glyph after glyph
 *     trailer  two names, and whether the font is smooth
 *
 * The libraries keep most of those numbers in 8 or 16 bits, which sets the limits. */
#include "formats/shared/dialect.h"
#include "formats/shared/library.h"
#include "text/unicode.h"

enum { VERSION = 11, MAX_CODE = 0xFFFF, HEADER_BYTES = 6 * 4, RECORD_BYTES = 7 * 4 };

/* Both names are empty, since neither library reads them. */
static const uint8_t trailer[] = {0, 0, 0, 0, 1};

static struct gg_metrics metrics_of(const struct gg_entry *entry)
{
    return (struct gg_metrics){{entry->width, entry->height, entry->x, -entry->y, entry->advance}};
}

static const struct gg_library_limits limits = {
    "VLW",
    metrics_of,
    {{0, 255}, {0, 255}, {-128, 127}, {INT16_MIN, INT16_MAX}, {0, 255}},
    INT16_MAX};

static bool check(const struct gg_document *document, struct gg_error *error)
{
    if (!gg_library_check(document, &limits, error))
        return false;
    uint32_t last = document->table->entries[document->table->count - 1].code;
    if (last <= MAX_CODE)
        return true;
    struct gg_buffer glyph = {0};
    gg_code_describe(&glyph, last);
    gg_error_set(error, false, "%s is past VLW's limit of U+FFFF; remove it, or use -f lvgl",
                 glyph.data);
    gg_buffer_free(&glyph);
    return false;
}

/* ---- The file ---- */

static void append_numbers(const int *numbers, size_t count, struct gg_buffer *out)
{
    for (size_t i = 0; i < count; i++)
        for (int shift = 24; shift >= 0; shift -= 8)
            gg_buffer_putc(out, (char)((uint32_t)numbers[i] >> shift & 0xFF));
}

static void append_font(const struct gg_table *table, struct gg_buffer *out)
{
    /* Whatever a font says, both libraries draw a space 2/7 as wide as the line is high. LovyanGFX
     * takes the size for the line if that is more, and measures text by the space's record. */
    struct gg_line line = gg_library_line(table);
    int size = gg_min(table->height, line.height), space = line.height * 2 / 7;

    const int header[] = {(int)table->count, VERSION, size, 0, line.ascent, line.descent};
    append_numbers(header, GG_COUNT(header), out);
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        int advance = entry->code == ' ' ? space : entry->advance;
        const int record[] = {
            (int)entry->code, entry->height, entry->width, advance, -entry->y, entry->x, 0};
        append_numbers(record, GG_COUNT(record), out);
    }
    for (size_t i = 0; i < table->count; i++) {
        struct gg_bitmap bitmap = gg_table_unpack(table, &table->entries[i]);
        gg_buffer_append(out, bitmap.dots, gg_bitmap_area(&bitmap));
        gg_bitmap_free(&bitmap);
    }
    gg_buffer_append(out, trailer, sizeof trailer);
}

static bool write_file(const struct gg_document *document, struct gg_written *written,
                       struct gg_error *error)
{
    if (!check(document, error))
        return false;
    append_font(document->table, &written->file);
    written->flash_bytes = written->file.size;
    return true;
}

/* ---- The same as a C array ---- */

/* Spells `size` bytes, and moves past them. */
static void spell_bytes(const struct gg_document *document, const uint8_t **at, size_t size,
                        struct gg_buffer *out)
{
    gg_c_numbers(document, &GG_LAYOUT_DEFAULT, *at, size, 1, out);
    *at += size;
}

static void define_array(const struct gg_document *document, const uint8_t *font,
                         struct gg_buffer *out)
{
    const struct gg_table *table = document->table;
    gg_c_printf(document, out, "%s\n$storageconst uint8_t $name[] GLYPHGEN_FLASH = {\n",
                gg_library_flash);
    gg_buffer_puts(out, "    /* header and records of a VLW font */\n");
    spell_bytes(document, &font, HEADER_BYTES + table->count * RECORD_BYTES, out);
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        if (!entry->size)
            continue;
        gg_buffer_puts(out, "    ");
        gg_library_label(document, entry, out);
        spell_bytes(document, &font, (size_t)entry->width * (size_t)entry->height, out);
    }
    gg_buffer_puts(out, "    /* trailer */\n");
    spell_bytes(document, &font, sizeof trailer, out);
    gg_buffer_puts(out, "};\n");
}

static bool write_array(const struct gg_document *document, struct gg_written *written,
                        struct gg_error *error)
{
    if (!check(document, error))
        return false;
    struct gg_buffer font = {0}, definitions = {0};
    append_font(document->table, &font);
    written->flash_bytes = font.size;
    define_array(document, (const uint8_t *)font.data, &definitions);
    struct gg_library_file file = {"#include <stdint.h>\n", gg_library_line(document->table).ascent,
                                   "extern const uint8_t $name[];\n", NULL, &definitions};
    gg_library_write(document, &file, written);
    gg_buffer_free(&font);
    gg_buffer_free(&definitions);
    return true;
}

static const struct gg_format vlw_in_c = {
    .name = "vlw",
    .takes = GG_TAKES_LIBRARY | GG_TAKES_GREY,
    .keyed = true,
    .proportional = true,
    .source_code = true,
    .write = write_array,
};

const struct gg_format gg_format_vlw = {
    .name = "vlw",
    .extensions = "vlw",
    .summary = GG_MESSAGE("a smooth font for TFT_eSPI and LovyanGFX"),
    .takes = GG_TAKES_IMAGES | GG_TAKES_BUDGET | GG_TAKES_GREY,
    .binary = true,
    .keyed = true,
    .proportional = true,
    .usual_bpp = 8,
    .in_c = &vlw_in_c,
    .write = write_file,
};
