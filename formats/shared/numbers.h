/* Packed words as lines of numbers. */
#pragma once

#include "formats/shared/format.h"

struct gg_number_style {
    const char *line_start, *separator, *line_end;
    const char *hex_prefix, *hex_suffix;
    int per_line; /* unless the document says otherwise */
};

void gg_numbers_write(const struct gg_document *document, const struct gg_number_style *style,
                      const struct gg_layout *layout, const uint8_t *bytes, size_t size,
                      struct gg_buffer *out);
