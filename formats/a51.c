/* A table for 8051 assemblers. It has no END, so that it can be included. */
#include "formats/shared/c_file.h"
#include "formats/shared/comment.h"
#include "formats/shared/dialect.h"
#include "formats/shared/numbers.h"

static bool write_a51(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    /* Assemblers of this age limit a line to about 255 bytes. */
    static const struct gg_comment_style comments = {"; ", "; ", "", 200};
    const struct gg_table *table = document->table;
    struct gg_document in_code_space = {table, .dialect = GG_DIALECT_C51};
    if (table->layout.word_bits > 16)
        return gg_fail_usage(gg_blame(error, "word"),
                             "a51 has DB and DW, but nothing for --word 32; use 8 or 16");
    if (!gg_c_check_size(&in_code_space, table->bytes.size, table->bytes.size, error))
        return false;

    struct gg_buffer *out = &written->file;
    gg_comment_banner(document, &comments, table->bytes.size, out);
    gg_c_printf(document, out, "$NAME_COUNT EQU %zu\n$NAME:\n", table->count);
    /* A number must start with a digit, or FFH would be a name. */
    struct gg_number_style numbers = {"    DB ", ",", "\n", "0", "H", 16};
    if (table->layout.word_bits > 8) /* MCU 8051 IDE takes one word to a DW */
        numbers = (struct gg_number_style){"    DW ", ",", "\n", "0", "H", 1};
    for (size_t i = 0; i < table->count; i++) {
        const struct gg_entry *entry = &table->entries[i];
        gg_buffer_puts(out, "    ; ");
        gg_comment_entry(document, table, i, out);
        gg_buffer_putc(out, '\n');
        gg_numbers_write(document, &numbers, &table->layout, gg_table_bytes(table, entry),
                         entry->size, out);
    }
    return true;
}

const struct gg_format gg_format_a51 = {
    .name = "a51",
    .extensions = "a51 asm inc",
    .summary = GG_MESSAGE("an 8051 assembler's DB table"),
    .takes = GG_TAKES_PACKED | GG_TAKES_TEXT | GG_TAKES_NAME,
    .source_code = true,
    .write = write_a51,
};
