/* The frame of a C file: self-contained and static, or external with a header to match. */
#pragma once

#include "formats/shared/format.h"

/* printf, and then $name, $NAME and $storage (which starts a public definition) are filled in.
 * It is not for the user's text, which may hold a $. */
void gg_c_printf(const struct gg_document *document, struct gg_buffer *out, const char *format, ...)
    GG_PRINTF(3);
/* Appends `text` with each $key replaced. `values` are pairs of a key and its value, up to a NULL;
 * the first key that matches is taken, and after them come gg_c_printf()'s. */
void gg_c_template(const struct gg_document *document, const char *text, const char *const *values,
                   struct gg_buffer *out);

/* Templates for what a file declares. */
struct gg_c_declarations {
    const char *includes, *macros;
    const char *externs; /* only for a C file of its own */
    const char *prototypes;
};

/* The definitions go between these two. `written->flash_bytes` must be final. */
void gg_c_file_begin(const struct gg_document *document,
                     const struct gg_c_declarations *declarations, struct gg_written *written);
void gg_c_file_end(const struct gg_document *document, struct gg_written *written);
