/* A BDF font, for font editors. Every glyph is a whole cell. */
#include "font/marks.h"
#include "formats/shared/comment.h"
#include "formats/shared/keys.h"
#include "text/unicode.h"

static const struct gg_entry *find_entry(const struct gg_table *table, uint32_t first,
                                         uint32_t last)
{
    for (size_t i = 0; i < table->count; i++)
        if (table->entries[i].code >= first && table->entries[i].code <= last)
            return &table->entries[i];
    return NULL;
}

/* Decoded glyphs and pictures come from no font. An H among them still shows the baseline. */
static int find_descent(const struct gg_table *table)
{
    if (table->ascent)
        return table->height - table->ascent;
    const struct gg_entry *h = find_entry(table, 'H', 'H');
    if (!h)
        return table->height / 8;
    struct gg_bitmap dots = gg_table_unpack(table, h);
    struct gg_box ink = gg_bitmap_ink(&dots);
    gg_bitmap_free(&dots);
    return ink.height ? table->height - ink.y - ink.height : table->height / 8;
}

/* A mark's cell is centred on its letter's. Latin letters may have half cells. */
static int mark_x(const struct gg_table *table, const struct gg_entry *mark)
{
    bool is_latin_accent = mark->code >= 0x0300 && mark->code <= 0x036F;
    const struct gg_entry *letter = is_latin_accent ? find_entry(table, 'A', 'z') : NULL;
    int letter_px = letter ? letter->width : mark->width;
    return gg_mark_letter_x(mark->code, letter_px) + (letter_px - mark->width) / 2;
}

static void write_glyph(const struct gg_table *table, const struct gg_entry *entry, int descent,
                        struct gg_buffer *out)
{
    bool is_mark = gg_code_is_mark(entry->code);
    int advance = is_mark ? 0 : entry->width;
    gg_buffer_printf(out,
                     "STARTCHAR U+%04X\nENCODING %u\nSWIDTH %d 0\nDWIDTH %d 0\nBBX %d %d %d %d\n"
                     "BITMAP\n",
                     entry->code, entry->code, advance * 1000 / table->height, advance,
                     entry->width, entry->height, is_mark ? mark_x(table, entry) : 0,
                     table->height - entry->height - descent);
    size_t stride = entry->size / (size_t)entry->height; /* BDF's rows are our default layout */
    for (size_t i = 0; i < entry->size; i++)
        gg_buffer_printf(out, (i + 1) % stride ? "%02X" : "%02X\n",
                         gg_table_bytes(table, entry)[i]);
    gg_buffer_puts(out, "ENDCHAR\n");
}

static bool write_bdf(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    const struct gg_table *table = document->table;
    if (!gg_keys_check(document, table, error))
        return false;
    int height = table->height, descent = find_descent(table);
    bool has_marks = false;
    int left = 0; /* of the box around all glyphs */
    for (const struct gg_entry *at = table->entries; at < table->entries + table->count; at++) {
        if (gg_code_is_mark(at->code)) {
            has_marks = true;
            left = gg_min(left, mark_x(table, at));
        }
    }
    const char *spacing = gg_table_is_uniform(table) && !has_marks ? "C" : "P";
    struct gg_buffer *out = &written->file;
    gg_buffer_puts(out, "STARTFONT 2.1\nCOMMENT " GG_SIGNATURE "\nCOMMENT ");
    gg_comment_stamp(document, out);
    gg_buffer_printf(out,
                     "FONT -glyphgen-%s-Medium-R-Normal--%d-%d-72-72-%s-%d-ISO10646-1\n"
                     "SIZE %d 72 72\nFONTBOUNDINGBOX %d %d %d %d\n",
                     document->name, height, 10 * height, spacing, 10 * table->width, height,
                     table->width - left, height, left, -descent);
    gg_buffer_printf(out,
                     "STARTPROPERTIES 10\nFAMILY_NAME \"%s\"\nPIXEL_SIZE %d\nPOINT_SIZE %d\n"
                     "RESOLUTION_X 72\nRESOLUTION_Y 72\nSPACING \"%s\"\nFONT_ASCENT %d\n"
                     "FONT_DESCENT %d\nCHARSET_REGISTRY \"ISO10646\"\nCHARSET_ENCODING \"1\"\n"
                     "ENDPROPERTIES\nCHARS %zu\n",
                     document->name, height, 10 * height, spacing, height - descent, descent,
                     table->count);
    for (size_t i = 0; i < table->count; i++)
        write_glyph(table, &table->entries[i], descent, out);
    gg_buffer_puts(out, "ENDFONT\n");
    return true;
}

const struct gg_format gg_format_bdf = {
    .name = "bdf",
    .extensions = "bdf",
    .summary = GG_MESSAGE("a BDF font, for font editors"),
    .takes = GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_NAME,
    .keyed = true,
    .cells_on_baseline = true,
    .write = write_bdf,
};
