/* A coefficient file, for Xilinx's memory generators. Its vector cannot hold comments. */
#include "formats/shared/comment.h"
#include "formats/shared/numbers.h"

static bool write_coe(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    (void)error;
    static const struct gg_comment_style comments = {"; ", "; ", "", 0};
    static const struct gg_number_style numbers = {"", ", ", ",\n", "", "", 1};
    const struct gg_table *table = document->table;
    struct gg_buffer *out = &written->file;
    gg_comment_banner(document, &comments, table->bytes.size, out);
    gg_buffer_printf(out, "memory_initialization_radix=%d;\nmemory_initialization_vector=\n",
                     document->decimal ? 10 : 16);
    gg_numbers_write(document, &numbers, &table->layout, (const uint8_t *)table->bytes.data,
                     table->bytes.size, out);
    gg_buffer_truncate(out, out->size - strlen(numbers.line_end));
    gg_buffer_puts(out, ";\n");
    return true;
}

const struct gg_format gg_format_coe = {
    .name = "coe",
    .extensions = "coe",
    .summary = GG_MESSAGE("a ROM image for Vivado and ISE"),
    .takes = GG_TAKES_PACKED | GG_TAKES_TEXT,
    .write = write_coe,
};
