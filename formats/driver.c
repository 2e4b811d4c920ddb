/* The whole font file of a vendor's driver. shared/vendors.c says what tables each has. */
#include "formats/shared/vendors.h"

#include "formats/shared/c_file.h"
#include "formats/shared/comment.h"
#include "formats/shared/dialect.h"
#include "formats/shared/keys.h"
#include "text/chars.h"

/* One of the driver's tables, and its glyphs. */
struct part {
    const struct gg_document *document;
    const struct gg_driver_table *spec;
    const struct gg_table *table;
    size_t glyph_bytes;
    size_t row_bytes; /* of GG_SHAPE_PAGES, as used */
    size_t entries;   /* with the blank or closing one, if any */
};

static struct part part_of(const struct gg_document *document, size_t index)
{
    const struct gg_table *table = &document->table[index];
    struct part part = {document,
                        &document->driver->tables[index],
                        table,
                        gg_layout_size(&table->layout, table->width, table->height),
                        (size_t)table->width,
                        table->count};
    if (table->filler.size)
        part.entries++;
    return part;
}

static size_t flash_bytes(const struct part *part)
{
    size_t bytes = part->glyph_bytes, key_bytes = part->document->keys == GG_UTF8 ? 4 : 2;
    if (part->spec->row_bytes)
        bytes = bytes / part->row_bytes * part->spec->row_bytes;
    if (gg_driver_is_keyed(part->spec))
        bytes += key_bytes + (part->spec->shape == GG_SHAPE_KEY_STRINGS);
    return part->entries *
           (part->document->driver->entry_bytes ? part->document->driver->entry_bytes : bytes);
}

/* These drivers step through UTF-8 three bytes at a time, but for version 2 of the one with key
 * strings. */
static bool check_utf8_keys(const struct part *part, struct gg_error *error)
{
    struct gg_chars unfound = {0};
    for (size_t i = 0; i < part->table->count; i++) {
        uint32_t code = part->table->entries[i].code;
        if ((code >= 0x80 && code < 0x800) || (code > 0xFFFF && code != GG_NO_CODE))
            gg_chars_add(&unfound, (struct gg_char){.code = code});
    }
    bool ok = true;
    if (unfound.count && part->spec->shape == GG_SHAPE_KEY_BYTES)
        ok = gg_fail(error, "the driver finds only three-byte UTF-8, so not U+%04X; remove it",
                     unfound.items[0].code);
    else if (unfound.count)
        gg_warn(error,
                "version 1 of this driver, which has OLED_ShowChinese(), finds only three-byte "
                "UTF-8, so not %s; use version 2, or GBK",
                gg_chars_name(&unfound, error).text);
    gg_chars_free(&unfound);
    return ok;
}

static bool check_part(const struct part *part, struct gg_error *error)
{
    const struct gg_driver_table *spec = part->spec;
    if (spec->max_glyphs && part->table->count > spec->max_glyphs)
        return gg_fail(error,
                       "%s would hold %zu glyphs, but the driver's counter reaches only %zu. Keep "
                       "only the characters in use, or draw from a table made with --lookup",
                       spec->name, part->table->count, spec->max_glyphs);
    if (!gg_driver_is_keyed(spec))
        return true;
    if (part->document->keys == GG_UTF8 && !check_utf8_keys(part, error))
        return false;
    return gg_keys_check(part->document, part->table, error);
}

/* ---- One entry ---- */

/* As numbers or escapes, so that saving the file in another encoding cannot change it. */
static void write_key(const struct part *part, uint32_t code, struct gg_buffer *out)
{
    char bytes[4] = {0};
    size_t size = gg_key_bytes(part->document, code, bytes);
    bool string = part->spec->shape == GG_SHAPE_KEY_STRINGS;
    gg_buffer_puts(out, string ? "\"" : "{");
    for (size_t i = 0; i < size || (!string && i < 2); i++)
        gg_buffer_printf(out, string ? "\\x%02X" : i ? ", 0x%02X" : "0x%02X", (uint8_t)bytes[i]);
    gg_buffer_puts(out, string ? "\"" : "}");
}

/* `index` past the table's end is the blank or closing entry. */
static void write_entry(const struct part *part, size_t index, const uint8_t *bytes,
                        struct gg_buffer *out)
{
    const struct gg_table *table = part->table;
    enum gg_driver_shape shape = part->spec->shape;
    bool keyed = gg_driver_is_keyed(part->spec), braced = keyed || shape == GG_SHAPE_ROWS;
    gg_buffer_puts(out, braced ? "    {" : "   ");
    if (keyed) {
        write_key(part, index < table->count ? table->entries[index].code : GG_NO_CODE, out);
        gg_buffer_puts(out, ", {");
    }
    gg_buffer_puts(out, " /* ");
    if (index < table->count)
        gg_comment_entry(part->document, table, index, out);
    else
        gg_buffer_puts(out, shape == GG_SHAPE_KEY_STRINGS ? "ends the table; drawn for the unknown"
                                                          : "no glyphs: this lets the driver link");
    gg_buffer_puts(out, " */\n");

    bool paged = shape == GG_SHAPE_PAGES;
    size_t step = paged ? part->row_bytes : part->glyph_bytes;
    for (size_t at = 0; at < part->glyph_bytes; at += step) {
        size_t size = part->glyph_bytes - at < step ? part->glyph_bytes - at : step;
        gg_buffer_puts(out, paged ? "    {\n" : "");
        gg_c_numbers(part->document, &table->layout, bytes + at, size, braced || paged ? 2 : 1,
                     out);
        gg_buffer_puts(out, keyed ? "    }},\n" : braced || paged ? "    },\n" : "");
    }
}

/* ---- One table ---- */

static void declare(const struct part *part, struct gg_buffer *out)
{
    const struct gg_driver_table *spec = part->spec;
    const struct gg_table *table = part->table;
    const struct gg_c_dialect *dialect = gg_c_dialect(part->document);
    gg_buffer_puts(out, "\n/* Layout: ");
    gg_layout_spell(&table->layout, table->width, table->height, out);
    if (part->document->comments != GG_ASCII) {
        gg_buffer_puts(out, " (");
        gg_layout_spell_zh(&table->layout, out);
        gg_buffer_putc(out, ')');
    }
    gg_buffer_puts(out, " */\n");
    if (spec->type && !part->document->driver->preamble)
        gg_buffer_printf(out,
                         "typedef struct {\n    unsigned char Index[2];\n"
                         "    unsigned char Msk[%zu];\n} %s;\n\n",
                         part->glyph_bytes, spec->type);
    gg_buffer_printf(out, "const %s %s%s", spec->type ? spec->type : "unsigned char",
                     dialect->before, spec->name);
    if (spec->shape == GG_SHAPE_ROWS)
        gg_buffer_printf(out, "[%zu][%zu]", part->entries, part->glyph_bytes);
    else if (spec->shape == GG_SHAPE_PAGES)
        gg_buffer_printf(out, "[][%zu]", spec->row_bytes ? spec->row_bytes : part->row_bytes);
    else
        gg_buffer_puts(out, "[]");
    gg_buffer_printf(out, "%s = {\n", dialect->after);
}

static void write_descriptor(const struct part *part, struct gg_buffer *out)
{
    char count[24], width[12], half[12], height[12];
    snprintf(count, sizeof count, "%zu", part->table->count);
    snprintf(width, sizeof width, "%d", part->table->width);
    snprintf(half, sizeof half, "%d", part->table->width / 2);
    snprintf(height, sizeof height, "%d", part->table->height);
    const char *const values[] = {"object", part->spec->object,
                                  "table",  part->spec->name,
                                  "count",  count,
                                  "width",  width,
                                  "half",   half,
                                  "height", height,
                                  NULL};
    gg_buffer_putc(out, '\n');
    gg_c_template(part->document, part->document->driver->descriptor, values, out);
}

static void write_part(const struct part *part, struct gg_buffer *out)
{
    const struct gg_table *table = part->table;
    declare(part, out);
    for (size_t i = 0; i < table->count; i++)
        write_entry(part, i, gg_table_bytes(table, &table->entries[i]), out);
    if (table->filler.size)
        write_entry(part, table->count, (const uint8_t *)table->filler.data, out);
    gg_buffer_puts(out, "};\n");
    if (part->spec->alias)
        gg_buffer_printf(out, "#define %s %s\n", part->spec->alias, part->spec->name);
    if (part->spec->object)
        write_descriptor(part, out);
}

/* ---- The file ---- */

static void write_preamble(const struct gg_document *document, struct gg_buffer *out)
{
    const struct gg_driver *driver = document->driver;
    const char *mismatch = document->keys == GG_UTF8 ? driver->gbk_test : driver->utf8_test;
    gg_buffer_puts(out, driver->preamble ? driver->preamble
                                         : "#ifndef GLYPHGEN_DRIVER_FONT_H\n"
                                           "#define GLYPHGEN_DRIVER_FONT_H\n");
    if (document->dialect == GG_DIALECT_AVR || document->dialect == GG_DIALECT_ESP8266)
        gg_buffer_puts(out, gg_c_dialect(document)->includes);
    if (mismatch)
        gg_buffer_printf(out,
                         "\n#if %s\n#error \"The driver's header expects other keys: run glyphgen "
                         "with --keys %s\"\n#endif\n",
                         mismatch, document->keys == GG_UTF8 ? "gbk" : "utf-8");
}

static bool write_driver(const struct gg_document *document, struct gg_written *written,
                         struct gg_error *error)
{
    const struct gg_driver *driver = document->driver;
    size_t largest = 0;
    written->flash_bytes = 0;
    for (size_t i = 0; driver->tables[i].name; i++) {
        struct part part = part_of(document, i);
        if (!check_part(&part, error))
            return false;
        written->flash_bytes += flash_bytes(&part);
        largest = flash_bytes(&part) > largest ? flash_bytes(&part) : largest;
    }
    if (!gg_c_check_size(document, largest, written->flash_bytes, error))
        return false;

    gg_comment_banner(document, &gg_comment_c, written->flash_bytes, &written->file);
    write_preamble(document, &written->file);
    for (size_t i = 0; driver->tables[i].name; i++) {
        struct part part = part_of(document, i);
        if (part.entries)
            write_part(&part, &written->file);
    }
    gg_buffer_puts(&written->file, driver->preamble ? "" : "\n#endif\n");
    return true;
}

const struct gg_format gg_format_driver = {
    .name = "c",
    .extensions = "",
    .summary = "a vendor's font file",
    .takes = GG_TAKES_TEXT | GG_TAKES_LAYOUT | GG_TAKES_DIALECT | GG_TAKES_BUDGET,
    .source_code = true,
    .write = write_driver,
};
