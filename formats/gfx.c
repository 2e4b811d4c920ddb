/* A font for Adafruit GFX, which knows a glyph by one byte. */
#include "formats/shared/dialect.h"
#include "formats/shared/library.h"
#include "formats/shared/remap.h"

enum { MAX_BITMAP_BYTES = 65536 };

/* What GFXglyph and GFXfont take on AVR, which pads nothing, and on a 32-bit target. */
enum { AVR_GLYPH_BYTES = 7, AVR_FONT_BYTES = 9, GLYPH_BYTES = 8, FONT_BYTES = 16 };

/* In the library's own fonts, the cursor is on the bottom row of a capital, not under it. */
static struct gg_metrics metrics_of(const struct gg_entry *entry)
{
    return (struct gg_metrics){
        {entry->width, entry->height, entry->x, entry->size ? entry->y + 1 : 0, entry->advance}};
}

static const struct gg_library_limits limits = {
    "Adafruit GFX", metrics_of, {{0, 255}, {0, 255}, {-128, 127}, {-128, 127}, {0, 255}}, 255};

/* ---- The font ---- */

static const char includes[] = "#include <stddef.h>\n"
                               "#include <stdint.h>\n"
                               "#ifndef _GFXFONT_H_\n"
                               "#include \"gfxfont.h\"\n"
                               "#endif\n";

static void define_glyphs(const struct gg_document *document, const struct gg_remap *codes,
                          struct gg_buffer *out)
{
    gg_c_printf(document, out,
                "\n/* bitmapOffset, width, height, xAdvance, xOffset, yOffset */\n"
                "static const GFXglyph $name_glyphs[] GLYPHGEN_FLASH = {\n");
    for (int code = codes->first; code <= codes->last; code++) {
        const struct gg_entry *entry = codes->entries[code];
        if (!entry) {
            gg_buffer_puts(out, "    {0, 0, 0, 0, 0, 0},\n");
            continue;
        }
        gg_buffer_printf(out, "    {%u, %d, %d, %d, %d, %d}, /* 0x%02X */ ",
                         entry->size ? entry->offset : 0, entry->width, entry->height,
                         entry->advance, entry->x, metrics_of(entry).of[GG_BOX_Y], code);
        gg_library_label(document, entry, out);
    }
    gg_c_printf(document, out,
                "};\n\n$storageconst GFXfont $name GLYPHGEN_FLASH = {\n"
                "    (uint8_t *)$name_bitmaps, (GFXglyph *)$name_glyphs, 0x%02X, 0x%02X, %d,\n"
                "};\n",
                codes->first, codes->last, gg_library_line(document->table).height);
}

/* ---- The file ---- */

static bool check(const struct gg_document *document, struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_remap_check(document, limits.library, error))
        return false;
    if (table->bytes.size > MAX_BITMAP_BYTES)
        return gg_fail(error,
                       "the bitmaps need %zu bytes, past Adafruit GFX's limit of %d; use a smaller "
                       "--size, or split the characters between fonts",
                       table->bytes.size, MAX_BITMAP_BYTES);
    return gg_library_check(document, &limits, error);
}

/* Returns the bytes of flash, without the functions. */
static size_t define_all(const struct gg_document *document, struct gg_buffer *out)
{
    struct gg_remap codes = gg_remap_assign(document->table);
    gg_c_printf(document, out, "%s\nstatic const uint8_t $name_bitmaps[] GLYPHGEN_FLASH = {\n",
                gg_library_flash);
    size_t bitmap_bytes = gg_library_bitmaps(document, out);
    gg_buffer_puts(out, "};\n");
    define_glyphs(document, &codes, out);
    size_t key_bytes = gg_remap_define(document, &codes, out);
    bool avr = document->dialect == GG_DIALECT_AVR;
    size_t slots = (size_t)codes.last - (size_t)codes.first + 1;
    return bitmap_bytes + slots * (avr ? AVR_GLYPH_BYTES : GLYPH_BYTES) + key_bytes +
           (avr ? AVR_FONT_BYTES : FONT_BYTES);
}

static bool write_gfx(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    if (!check(document, error))
        return false;
    struct gg_buffer prototypes = {0}, definitions = {0};
    gg_remap_declare(document, &prototypes);
    written->flash_bytes = define_all(document, &definitions);
    struct gg_library_file file = {includes, gg_library_line(document->table).ascent - 1,
                                   "extern const GFXfont $name;\n", prototypes.data, &definitions};
    gg_library_write(document, &file, written);
    gg_buffer_free(&prototypes);
    gg_buffer_free(&definitions);
    return gg_c_check_size(document, document->table->bytes.size, written->flash_bytes, error);
}

const struct gg_format gg_format_gfx = {
    .name = "gfx",
    .extensions = "",
    .summary = GG_MESSAGE("a font for Adafruit GFX"),
    .takes = GG_TAKES_LIBRARY | GG_TAKES_DIALECT | GG_TAKES_KEYS,
    .keyed = true,
    .proportional = true,
    .source_code = true,
    .write = write_gfx,
};
