#include "formats/shared/remap.h"

#include "formats/shared/c_file.h"
#include "formats/shared/dialect.h"
#include "formats/shared/keys.h"
#include "formats/shared/lookup.h"

enum { MAX_GLYPHS = GG_REMAP_CODES - 3 }; /* NUL, \n and \r are never drawn */

bool gg_remap_check(const struct gg_document *document, const char *library, struct gg_error *error)
{
    if (document->dialect == GG_DIALECT_C51 || document->dialect == GG_DIALECT_SDCC)
        return gg_fail_usage(
            error, "%s is C++, which that compiler is not; use --dialect c99 or avr, or -f u8g2",
            library);
    if (document->table->count > MAX_GLYPHS)
        return gg_fail(error,
                       "there are %zu glyphs, past %s's limit of %d. Keep only those in use "
                       "(--from-source), split them between fonts, or use -f u8g2",
                       document->table->count, library, MAX_GLYPHS);
    return true;
}

/* ---- Codes ---- */

/* Codes go out from 0x80 up, then from 1. So unused ASCII is the last to be taken, and until then
 * a letter that the font lacks draws nothing, even in a string that was not remapped. */
static int next_free(const struct gg_remap *codes)
{
    int code = 0x80;
    while (!code || code == '\n' || code == '\r' || codes->entries[code])
        code = (code + 1) % GG_REMAP_CODES;
    return code;
}

/* Latin-1 keeps its codes, since TFT_eSPI decodes UTF-8 before it looks into the font. It is first
 * in the table, so it is not displaced. */
struct gg_remap gg_remap_assign(const struct gg_table *table)
{
    struct gg_remap codes = {.first = GG_REMAP_CODES};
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

/* ---- The mapping ---- */

void gg_remap_declare(const struct gg_document *document, struct gg_buffer *out)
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

size_t gg_remap_define(const struct gg_document *document, const struct gg_remap *codes,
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
    return (size_t)(codes->last - codes->first + 1) * key_bytes(document);
}
