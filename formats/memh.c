/* Words for Verilog's $readmemh. */
#include "formats/shared/comment.h"
#include "formats/shared/numbers.h"

static bool write_memh(const struct gg_document *document, struct gg_written *written,
                       struct gg_error *error)
{
    (void)error;
    static const struct gg_comment_style comments = {"// ", "// ", "", 0};
    static const struct gg_number_style numbers = {"", " ", "\n", "", "", 1};
    const struct gg_table *table = document->table;
    struct gg_buffer *out = &written->file;
    gg_comment_banner(document, &comments, table->bytes.size, out);
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        gg_buffer_puts(out, "// ");
        gg_comment_entry(document, table, i, out);
        gg_buffer_putc(out, '\n');
        gg_numbers_write(document, &numbers, &table->layout, gg_table_bytes(table, entry),
                         entry->size, out);
    }
    return true;
}

const struct gg_format gg_format_memh = {
    .name = "memh",
    .extensions = "memh mem",
    .summary = GG_MESSAGE("a ROM image for Verilog's $readmemh"),
    .takes = GG_TAKES_PACKED | GG_TAKES_PER_LINE | GG_TAKES_COMMENTS,
    .write = write_memh,
};
