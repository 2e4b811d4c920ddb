/* The platform's own converter between encodings, for those that are not built in. */
#pragma once

#include "base/buffer.h"

struct gg_os_converter;

/* NULL if the platform does not know one of the names, or has no converter at all. */
struct gg_os_converter *gg_os_converter_new(const char *from, const char *to);
void gg_os_converter_free(struct gg_os_converter *converter);

/* Appends what it can convert, up to the end or to a fault. Returns how many bytes that took. */
size_t gg_os_convert(struct gg_os_converter *converter, const char *bytes, size_t size,
                     struct gg_buffer *out);
/* Ends a text: appends what was held back, such as a letter that an accent might have followed. */
void gg_os_convert_end(struct gg_os_converter *converter, struct gg_buffer *out);
/* Converts a whole short text. Returns the length of the result, or 0 unless it is exact and fits.
 */
size_t gg_os_convert_exactly(struct gg_os_converter *converter, const char *bytes, size_t size,
                             char *out, size_t out_size);
