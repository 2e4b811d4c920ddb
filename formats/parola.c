/* A font for MD_MAX72XX and MD_Parola, which know a glyph by one byte:
 *
 *     'F', version, first code, last code, rows
 *     for each code: a width, then that many columns from the left, with the top dot in bit 0
 *
 * Parola puts its own gap between characters, so a glyph is only as wide as its ink. */
#include "formats/shared/dialect.h"
#include "formats/shared/library.h"
#include "formats/shared/remap.h"
#include "text/chars.h"
#include "text/unicode.h"

enum {
    VERSION = 1,
    ROWS = 8,
    /* setChar() counts columns in an int8_t. This also keeps any font within an AVR's 32 KB. */
    MAX_COLUMNS = 127,
};

static const struct gg_layout columns_layout = {GG_SCAN_COLUMN, .lsb = true, .word_bits = 8,
                                                .bpp = 1};

/* ---- Placing a glyph on the module ---- */

/* A blank glyph has a gap on either side of it, so half of its advance is enough. */
static int own_width(const struct gg_entry *entry)
{
    return entry->size ? entry->width : (entry->advance + 1) / 2;
}

/* Digits that share an advance share a width too, so that a clock stands still. */
static int width_of(const struct gg_table *table, const struct gg_entry *entry)
{
    int width = own_width(entry);
    for (size_t i = 0; gg_code_is_digit(entry->code) && i < table->count; i++)
        if (gg_code_is_digit(table->entries[i].code) && table->entries[i].advance == entry->advance)
            width = gg_max(width, own_width(&table->entries[i]));
    return width;
}

/* The module's rows above the baseline. A line that is too high, as most are for the sake of
 * accented capitals, keeps one row below it. */
static int ascent_of(const struct gg_table *table)
{
    struct gg_line line = gg_library_line(table);
    return line.height <= ROWS ? line.ascent : gg_min(line.ascent, ROWS - 1);
}

/* The row of the glyph's top: on the baseline, or as near to that as keeps it on the module. */
static int top_of(const struct gg_entry *entry, int ascent)
{
    return gg_clamp(ascent + entry->y, 0, ROWS - entry->height);
}

static void warn_of_moved(const struct gg_table *table, const struct gg_error *error)
{
    int ascent = ascent_of(table);
    struct gg_chars moved = {0};
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        if (entry->size && top_of(entry, ascent) != ascent + entry->y)
            gg_chars_add(&moved, (struct gg_char){.code = entry->code});
    }
    if (moved.count)
        gg_warn(error, "moved up or down to fit the module's 8 rows: %s",
                gg_chars_name(&moved, error).text);
    gg_chars_free(&moved);
}

/* Only the size counts, since the offsets and the advance are not stored. */
static struct gg_metrics metrics_of(const struct gg_entry *entry)
{
    return (struct gg_metrics){{own_width(entry), entry->height}};
}

static const struct gg_library_limits limits = {
    "MD_Parola", metrics_of, {{0, MAX_COLUMNS}, {0, ROWS}}, INT16_MAX};

/* ---- The file ---- */

/* Returns the bytes that it takes. */
static size_t define_glyph(const struct gg_document *document, const struct gg_entry *entry,
                           struct gg_buffer *out)
{
    const struct gg_table *table = document->table;
    int width = width_of(table, entry);
    struct gg_box frame = {-((width - entry->width) / 2), -top_of(entry, ascent_of(table)), width,
                           ROWS};
    struct gg_bitmap dots = gg_table_unpack(table, entry);
    gg_bitmap_replace(&dots, gg_bitmap_cut(&dots, frame));
    uint8_t bytes[1 + MAX_COLUMNS] = {(uint8_t)width};
    gg_layout_pack(&columns_layout, &dots, bytes + 1);
    gg_bitmap_free(&dots);
    gg_c_numbers(document, &columns_layout, bytes, 1 + (size_t)width, 1, out);
    return 1 + (size_t)width;
}

/* Likewise. */
static size_t define_font(const struct gg_document *document, const struct gg_remap *codes,
                          struct gg_buffer *out)
{
    const uint8_t header[] = {'F', VERSION, (uint8_t)codes->first, (uint8_t)codes->last, ROWS};
    const uint8_t no_columns[GG_REMAP_CODES] = {0};
    gg_c_printf(document, out, "%s\n$storageconst uint8_t $name[] GLYPHGEN_FLASH = {\n",
                gg_library_flash);
    gg_buffer_puts(out, "    /* header of an MD_Parola font */\n");
    gg_c_numbers(document, &columns_layout, header, sizeof header, 1, out);
    size_t size = sizeof header, unused = 0;
    for (int code = codes->first; code <= codes->last; code++) {
        if (!codes->entries[code]) {
            unused++;
            continue;
        }
        gg_buffer_puts(out, unused ? "    /* no glyphs: codes that are not used */\n" : "");
        gg_c_numbers(document, &columns_layout, no_columns, unused, 1, out);
        gg_buffer_printf(out, "    /* 0x%02X */ ", code);
        gg_library_label(document, codes->entries[code], out);
        size += unused + define_glyph(document, codes->entries[code], out);
        unused = 0;
    }
    gg_buffer_puts(out, "};\n");
    return size;
}

static bool write_parola(const struct gg_document *document, struct gg_written *written,
                         struct gg_error *error)
{
    if (!gg_remap_check(document, limits.library, error) ||
        !gg_library_check(document, &limits, error))
        return false;
    warn_of_moved(document->table, error);

    struct gg_remap codes = gg_remap_assign(document->table);
    struct gg_buffer prototypes = {0}, definitions = {0};
    gg_remap_declare(document, &prototypes);
    written->flash_bytes = define_font(document, &codes, &definitions);
    written->flash_bytes += gg_remap_define(document, &codes, &definitions);
    struct gg_c_declarations declarations = {"#include <stddef.h>\n#include <stdint.h>\n",
                                             "#define $NAME_HEIGHT 8\n",
                                             "extern const uint8_t $name[];\n", prototypes.data};
    gg_c_file_begin(document, &declarations, written);
    gg_buffer_append(&written->file, definitions.data, definitions.size);
    gg_c_file_end(document, written);
    gg_buffer_free(&prototypes);
    gg_buffer_free(&definitions);
    return true;
}

const struct gg_format gg_format_parola = {
    .name = "parola",
    .extensions = "",
    .summary = GG_MESSAGE("a font for MD_Parola and MD_MAX72XX"),
    .takes = GG_TAKES_LIBRARY | GG_TAKES_DIALECT | GG_TAKES_KEYS,
    .keyed = true,
    .proportional = true,
    .source_code = true,
    .most_px = ROWS,
    .write = write_parola,
};
