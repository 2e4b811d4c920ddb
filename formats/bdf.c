/* A BDF font, for font editors. Every glyph is a whole cell. */
#include "formats/shared/comment.h"
#include "formats/shared/keys.h"

static void write_glyph(const struct gg_table *table, const struct gg_entry *entry, int descent,
                        struct gg_buffer *out)
{
    gg_buffer_printf(out,
                     "STARTCHAR U+%04X\nENCODING %u\nSWIDTH %d 0\nDWIDTH %d 0\nBBX %d %d 0 %d\n"
                     "BITMAP\n",
                     entry->code, entry->code, entry->width * 1000 / table->height, entry->width,
                     entry->width, entry->height, table->height - entry->height - descent);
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
    int height = table->height, descent = height / 8;
    const char *spacing = gg_table_is_uniform(table) ? "C" : "P";
    struct gg_buffer *out = &written->file;
    gg_buffer_printf(out,
                     "STARTFONT 2.1\nCOMMENT " GG_SIGNATURE "\n"
                     "FONT -glyphgen-%s-Medium-R-Normal--%d-%d-72-72-%s-%d-ISO10646-1\n"
                     "SIZE %d 72 72\nFONTBOUNDINGBOX %d %d 0 %d\n",
                     document->name, height, 10 * height, spacing, 10 * table->width, height,
                     table->width, height, -descent);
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
    .write = write_bdf,
};
