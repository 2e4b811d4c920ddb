/* Glyphs as rows of # and ., for people to edit. src/image/art.c reads them back. */
#include "formats/shared/comment.h"

static bool write_art(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    (void)error;
    const struct gg_table *table = document->table;
    struct gg_buffer *out = &written->file;
    gg_buffer_puts(out, "; ");
    gg_comment_stamp(document, out);
    for (size_t i = 0; i < table->count; i++) {
        gg_buffer_puts(out, i ? "\n" : "");
        gg_comment_label(document, &table->entries[i], out);
        gg_buffer_putc(out, '\n');
        struct gg_bitmap cell = gg_table_unpack(table, &table->entries[i]);
        for (int y = 0; y < cell.height; y++) {
            char *row = gg_buffer_extend(out, (size_t)cell.width + 1);
            for (int x = 0; x < cell.width; x++)
                row[x] = gg_bitmap_get(&cell, x, y) ? '#' : '.';
            row[cell.width] = '\n';
        }
        gg_bitmap_free(&cell);
    }
    return true;
}

const struct gg_format gg_format_art = {
    .name = "art",
    .extensions = "art",
    .summary = GG_MESSAGE("rows of # and ., to edit and read back"),
    .takes = GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_COMMENTS,
    .write = write_art,
};
