#include "formats/shared/format.h"

static bool write_bin(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    (void)error;
    gg_buffer_append(&written->file, document->table->bytes.data, document->table->bytes.size);
    return true;
}

const struct gg_format gg_format_bin = {
    .name = "bin",
    .extensions = "bin fon dzk",
    .summary = GG_MESSAGE("packed bytes, nothing else"),
    .takes = GG_TAKES_PACKED | GG_TAKES_ENDIAN,
    .binary = true,
    .write = write_bin,
};
