/* What the formats that write C share: how each compiler puts a table in flash, and its limits. */
#pragma once

#include "formats/shared/format.h"

struct gg_c_dialect {
    const char *includes;
    const char *types[3];            /* for 8, 16 and 32 bits */
    const char *before, *after;      /* a table's name, to put it in flash */
    size_t array_limit, total_limit; /* in bytes; 0 for none */
    const char *target;              /* whose limits those are */
};

const struct gg_c_dialect *gg_c_dialect(const struct gg_document *document);
/* The unsigned type of 1, 2 or 4 bytes. */
const char *gg_c_type(const struct gg_document *document, size_t bytes);
/* Fails if the target cannot address so large an array, or so much in all. */
bool gg_c_check_size(const struct gg_document *document, size_t largest_array_bytes,
                     size_t total_bytes, struct gg_error *error);

/* Lines of "0x00, 0x01,", indented by `depth` steps. */
void gg_c_numbers(const struct gg_document *document, const struct gg_layout *layout,
                  const uint8_t *bytes, size_t size, int depth, struct gg_buffer *out);
