/* A MicroPython module. All of its data is in two bytes objects, which stay in flash once the
 * module is frozen; a dict or a tuple would take RAM for each glyph. */
#include "formats/shared/comment.h"
#include "formats/shared/keys.h"

static const struct gg_comment_style comment_style = {"# ", "# ", "", 0};

/* The value of framebuf's constant for a layout. Its names for the bit order are no guide. */
static const char *framebuf_format(const struct gg_layout *layout)
{
    static const struct {
        enum gg_scan scan;
        int bpp;
        bool lsb;
        const char *value;
    } formats[] = {
        {GG_SCAN_PAGE, 1, true, "0"}, /* MONO_VLSB */
        {GG_SCAN_ROW, 4, false, "2"}, /* GS4_HMSB */
        {GG_SCAN_ROW, 1, false, "3"}, /* MONO_HLSB */
        {GG_SCAN_ROW, 1, true, "4"},  /* MONO_HMSB */
        {GG_SCAN_ROW, 2, true, "5"},  /* GS2_HMSB */
        {GG_SCAN_ROW, 8, false, "6"}, /* GS8 */
        {GG_SCAN_ROW, 8, true, "6"},
    };
    if (layout->zigzag || layout->low_bits)
        return "None";
    if (layout->colour)
        return layout->colour == GG_RGB565 && layout->scan == GG_SCAN_ROW ? "1" : "None";
    for (size_t i = 0; i < GG_COUNT(formats); i++)
        if (formats[i].scan == layout->scan && formats[i].bpp == layout->bpp &&
            formats[i].lsb == layout->lsb)
            return formats[i].value;
    return "None";
}

/* ---- The index ---- */

/* A glyph's fields are its code point, the start of its dots, its width and its height. The
 * module's _RECORD describes all but the first. */
enum { FIELDS = 4, CODE_BYTES = 3 };

struct index {
    int field_bytes[FIELDS];
    struct gg_buffer records;
};

static int bytes_to_hold(size_t number)
{
    return number <= UINT8_MAX ? 1 : number <= UINT16_MAX ? 2 : 4;
}

static void add_record(struct index *index, const struct gg_entry *entry)
{
    const uint32_t fields[FIELDS] = {entry->code, entry->offset, (uint32_t)entry->width,
                                     (uint32_t)entry->height};
    for (int i = 0; i < FIELDS; i++)
        for (int byte = index->field_bytes[i] - 1; byte >= 0; byte--)
            gg_buffer_putc(&index->records, (char)(fields[i] >> 8 * byte & 0xFF));
}

/* One more record follows the glyphs', to tell where the last one's dots end. */
static struct index make_index(const struct gg_table *table)
{
    struct index index = {.field_bytes = {CODE_BYTES, bytes_to_hold(table->bytes.size),
                                          bytes_to_hold((size_t)table->width),
                                          bytes_to_hold((size_t)table->height)}};
    for (size_t i = 0; i < table->count; i++)
        add_record(&index, &table->entries[i]);
    add_record(&index, &(struct gg_entry){.offset = (uint32_t)table->bytes.size});
    return index;
}

/* ---- The module ---- */

/* Python joins the lines' literals into one. */
static void spell_bytes(const uint8_t *bytes, size_t size, struct gg_buffer *out)
{
    enum { PER_LINE = 16 };
    static const char digits[] = "0123456789abcdef";
    for (size_t i = 0; i < size; i++) {
        if (i % PER_LINE == 0)
            gg_buffer_puts(out, "    b\"");
        const char escape[] = {'\\', 'x', digits[bytes[i] >> 4], digits[bytes[i] & 15]};
        gg_buffer_append(out, escape, sizeof escape);
        if ((i + 1) % PER_LINE == 0 || i + 1 == size)
            gg_buffer_puts(out, "\"\n");
    }
}

static void define_index(const struct index *index, struct gg_buffer *out)
{
    static const char struct_codes[] = {[1] = 'B', [2] = 'H', [4] = 'I'};
    gg_buffer_puts(out, "_RECORD = \">");
    for (int i = 1; i < FIELDS; i++)
        gg_buffer_putc(out, struct_codes[index->field_bytes[i]]);
    gg_buffer_puts(out, "\"\n_GLYPHGEN_INDEX = (\n");
    spell_bytes((const uint8_t *)index->records.data, index->records.size, out);
    gg_buffer_puts(out, ")\n");
}

static void define_dots(const struct gg_document *document, struct gg_written *written)
{
    const struct gg_table *table = document->table;
    struct gg_buffer *out = &written->file;
    gg_buffer_puts(out, "_DOTS = (\n");
    for (size_t i = 0; i < table->count; i++) {
        gg_buffer_puts(out, "    # ");
        gg_comment_entry(document, table, i, out);
        gg_buffer_putc(out, '\n');
        spell_bytes(gg_table_bytes(table, &table->entries[i]), table->entries[i].size, out);
    }
    gg_buffer_puts(out, ")\n");
}

/* The search puts each code together from its bytes, since struct would leave a tuple for the
 * garbage collector at every step. */
static const char glyph_function[] =
    "# Gives (data, width, height), or None if the font lacks the character.\n"
    "def glyph(char):\n"
    "    key, index = ord(char), _GLYPHGEN_INDEX\n"
    "    step = 3 + struct.calcsize(_RECORD)\n"
    "    low, high = 0, COUNT\n"
    "    while low < high:\n"
    "        middle = (low + high) // 2\n"
    "        at = middle * step\n"
    "        found = index[at] << 16 | index[at + 1] << 8 | index[at + 2]\n"
    "        if found == key:\n"
    "            start, width, height = struct.unpack_from(_RECORD, index, at + 3)\n"
    "            end = struct.unpack_from(_RECORD, index, at + step + 3)[0]\n"
    "            return memoryview(_DOTS)[start:end], width, height\n"
    "        if found < key:\n"
    "            low = middle + 1\n"
    "        else:\n"
    "            high = middle\n"
    "    return None\n";

static bool write_py(const struct gg_document *document, struct gg_written *written,
                     struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_keys_check(document, table, error))
        return false;
    struct gg_buffer *out = &written->file;
    struct index index = make_index(table);
    written->flash_bytes += index.records.size;
    gg_comment_banner(document, &comment_style, written->flash_bytes, out);
    gg_buffer_printf(out, "import struct\n\nWIDTH = %d\nHEIGHT = %d\nCOUNT = %zu\nFORMAT = %s\n\n",
                     table->width, table->height, table->count, framebuf_format(&table->layout));
    define_index(&index, out);
    define_dots(document, written);
    gg_buffer_printf(out, "\n\n%s", glyph_function);
    gg_buffer_free(&index.records);
    return true;
}

const struct gg_format gg_format_py = {
    .name = "py",
    .extensions = "py",
    .summary = GG_MESSAGE("a MicroPython module, for framebuf"),
    .takes = GG_TAKES_LAYOUT | GG_TAKES_GREY | GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_BUDGET |
             GG_TAKES_COLOUR,
    .keyed = true,
    .has_lookup = true,
    .source_code = true,
    .write = write_py,
};
