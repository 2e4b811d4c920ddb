/* A font for Adafruit GFX, which knows a glyph by one byte. Latin-1 keeps its codes, other
 * characters get those that are free, and a function in the file rewrites strings to match. */
#include "formats/shared/dialect.h"
#include "formats/shared/keys.h"
#include "formats/shared/library.h"
#include "formats/shared/lookup.h"

enum {
    CODES = 256,
    MAX_GLYPHS = CODES - 3, /* NUL, \n and \r are never drawn */
    MAX_BITMAP_BYTES = 65536,
};

/* What GFXglyph and GFXfont take on AVR, which pads nothing, and on a 32-bit target. */
enum { AVR_GLYPH_BYTES = 7, AVR_FONT_BYTES = 9, GLYPH_BYTES = 8, FONT_BYTES = 16 };

struct codes {
    const struct gg_entry *entries[CODES]; /* NULL for a code that is not used */
    int first, last;
};

/* In the library's own fonts, the cursor is on the bottom row of a capital, not under it. */
static struct gg_metrics metrics_of(const struct gg_entry *entry)
{
    return (struct gg_metrics){
        {entry->width, entry->height, entry->x, entry->size ? entry->y + 1 : 0, entry->advance}};
}

static const struct gg_library_limits limits = {
    "Adafruit GFX", metrics_of, {{0, 255}, {0, 255}, {-128, 127}, {-128, 127}, {0, 255}}, 255};

/* ---- Codes ---- */

/* Codes go out from 0x80 up, then from 1. So unused ASCII is the last to be taken, and until then
 * a letter that the font lacks draws nothing, even in a string that was not remapped. */
static int next_free(const struct codes *codes)
{
    int code = 0x80;
    while (!code || code == '\n' || code == '\r' || codes->entries[code])
        code = (code + 1) % CODES;
    return code;
}

/* There must be no more than MAX_GLYPHS. Latin-1 keeps its codes, since TFT_eSPI decodes UTF-8
 * before it looks into the font. It is first in the table, so it is not displaced. */
static struct codes assign_codes(const struct gg_table *table)
{
    struct codes codes = {.first = CODES};
    for (size_t i = 0; i < table->count; i++) {
        uint32_t own = table->entries[i].code;
        bool is_latin1 = (own >= ' ' && own < 0x80) || (own >= 0xA0 && own <= 0xFF);
        int code = is_latin1 ? (int)own : next_free(&codes);
        codes.entries[code] = &table->entries[i];
        codes.first = gg_min(codes.first, code);
        codes.last = gg_max(codes.last, code);
    }
    return codes;
}

/* ---- The font ---- */

static const char includes[] = "#include <stddef.h>\n"
                               "#include <stdint.h>\n"
                               "#ifndef _GFXFONT_H_\n"
                               "#include \"gfxfont.h\"\n"
                               "#endif\n";

static void define_glyphs(const struct gg_document *document, const struct codes *codes,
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

/* ---- The mapping ---- */

static void declare_functions(const struct gg_document *document, struct gg_buffer *out)
{
    const char *const values[] = {"encoding", document->keys_name, NULL};
    gg_c_template(document, gg_lookup_next_declaration, values, out);
    gg_buffer_puts(
        out,
        "/* The byte that draws a key's glyph, or 0 if the font has none. */\n"
        "$storageuint8_t $name_code(unsigned long key);\n"
        "/* Rewrites `text` for print(), into the `size` bytes at `out`, and returns `out`. It is\n"
        " * never longer than `text`, which `out` may be. What the font lacks becomes a ?, or is\n"
        " * left out if it lacks that too. */\n"
        "$storagechar *$name_remap(char *out, size_t size, const char *text);\n");
}

static const char remap_function[] =
    "\n"
    "$storagechar *$name_remap(char *out, size_t size, const char *text)\n"
    "{\n"
    "    size_t length = 0;\n"
    "    while (length + 1 < size && *text) {\n"
    "        unsigned long key = $name_next(&text);\n"
    "        uint8_t code = key == '\\n' || key == '\\r' ? (uint8_t)key : $name_code(key);\n"
    "        if (code == 0)\n"
    "            code = $name_code('?');\n"
    "        if (code != 0)\n"
    "            out[length++] = (char)code;\n"
    "    }\n"
    "    if (size > 0)\n"
    "        out[length] = '\\0';\n"
    "    return out;\n"
    "}\n";

static size_t key_bytes(const struct gg_document *document)
{
    const struct gg_table *table = document->table;
    return gg_key(document, table->entries[table->count - 1].code) > UINT16_MAX ? 4 : 2;
}

static void define_mapping(const struct gg_document *document, const struct codes *codes,
                           struct gg_buffer *out)
{
    enum { PER_LINE = 12 };
    gg_c_printf(document, out,
                "\n/* The key of each of the glyphs above. */\n"
                "static const %s $name_keys[] GLYPHGEN_FLASH = {",
                gg_c_type(document, key_bytes(document)));
    for (int code = codes->first; code <= codes->last; code++)
        gg_buffer_printf(out, "%s0x%04X,", (code - codes->first) % PER_LINE ? " " : "\n    ",
                         codes->entries[code] ? gg_key(document, codes->entries[code]->code) : 0);
    const char *reader = key_bytes(document) == 2 ? "pgm_read_word" : "pgm_read_dword";
    gg_buffer_puts(out, "\n};\n");
    gg_lookup_define_next(document, "code", "0", out);
    gg_c_printf(document, out,
                "\n"
                "$storageuint8_t $name_code(unsigned long key)\n"
                "{\n"
                "    unsigned i;\n"
                "    for (i = 0; key != 0 && i < %d; i++)\n"
                "#ifdef %s\n"
                "        if (%s($name_keys + i) == key)\n"
                "#else\n"
                "        if ($name_keys[i] == key)\n"
                "#endif\n"
                "            return (uint8_t)(0x%02X + i);\n"
                "    return 0;\n"
                "}\n"
                "%s",
                codes->last - codes->first + 1, reader, reader, codes->first, remap_function);
}

/* ---- The file ---- */

static bool check(const struct gg_document *document, struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (document->dialect == GG_DIALECT_C51 || document->dialect == GG_DIALECT_SDCC)
        return gg_fail_usage(error, "Adafruit GFX is C++, which that compiler is not; use "
                                    "--dialect c99 or avr, or -f u8g2");
    if (table->count > MAX_GLYPHS)
        return gg_fail(error,
                       "there are %zu glyphs, past Adafruit GFX's limit of %d. Keep only those in "
                       "use (--from-source), split them between fonts, or use -f u8g2",
                       table->count, MAX_GLYPHS);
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
    struct codes codes = assign_codes(document->table);
    gg_c_printf(document, out, "%s\nstatic const uint8_t $name_bitmaps[] GLYPHGEN_FLASH = {\n",
                gg_library_flash);
    size_t bitmap_bytes = gg_library_bitmaps(document, out);
    gg_buffer_puts(out, "};\n");
    define_glyphs(document, &codes, out);
    define_mapping(document, &codes, out);
    bool avr = document->dialect == GG_DIALECT_AVR;
    size_t slots = (size_t)codes.last - (size_t)codes.first + 1;
    return bitmap_bytes + slots * ((avr ? AVR_GLYPH_BYTES : GLYPH_BYTES) + key_bytes(document)) +
           (avr ? AVR_FONT_BYTES : FONT_BYTES);
}

static bool write_gfx(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    if (!check(document, error))
        return false;
    struct gg_buffer prototypes = {0}, definitions = {0};
    declare_functions(document, &prototypes);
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
