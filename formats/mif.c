/* A Memory Initialization File, for Quartus's LPM_ROM. */
#include "formats/shared/comment.h"

static bool write_mif(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    (void)error;
    static const struct gg_comment_style comments = {"-- ", "-- ", "", 0};
    const struct gg_table *table = document->table;
    const struct gg_layout *layout = &table->layout;
    size_t step = gg_layout_word_bytes(layout);
    struct gg_buffer *out = &written->file;
    gg_comment_banner(document, &comments, table->bytes.size, out);
    gg_buffer_printf(out,
                     "WIDTH = %d;\nDEPTH = %zu;\nADDRESS_RADIX = HEX;\nDATA_RADIX = %s;\n"
                     "CONTENT BEGIN\n",
                     layout->word_bits, table->bytes.size / step,
                     document->decimal ? "UNS" : "HEX");
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        gg_buffer_puts(out, "-- ");
        gg_comment_entry(document, table, i, out);
        gg_buffer_putc(out, '\n');
        for (size_t at = 0; at < entry->size; at += step)
            gg_buffer_printf(out, document->decimal ? "%04zX : %.*u;\n" : "%04zX : %.*X;\n",
                             (entry->offset + at) / step,
                             document->decimal ? 1 : layout->word_bits / 4,
                             gg_layout_word(layout, gg_table_bytes(table, entry) + at));
    }
    gg_buffer_puts(out, "END;\n");
    return true;
}

const struct gg_format gg_format_mif = {
    .name = "mif",
    .extensions = "mif",
    .summary = GG_MESSAGE("a ROM image for Quartus"),
    .takes = GG_TAKES_PACKED | GG_TAKES_DECIMAL | GG_TAKES_COMMENTS,
    .write = write_mif,
};
