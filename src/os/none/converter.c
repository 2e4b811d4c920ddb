/* Windows and the page have none. Their own tables differ from everyone else's, and the built-in
 * encodings cover those that their users meet. */
#include "os/converter.h"

struct gg_os_converter *gg_os_converter_new(const char *from, const char *to)
{
    (void)from;
    (void)to;
    return NULL;
}

void gg_os_converter_free(struct gg_os_converter *converter)
{
    (void)converter;
}

size_t gg_os_convert(struct gg_os_converter *converter, const char *bytes, size_t size,
                     struct gg_buffer *out)
{
    (void)converter;
    (void)bytes;
    (void)size;
    (void)out;
    return 0;
}

void gg_os_convert_end(struct gg_os_converter *converter, struct gg_buffer *out)
{
    (void)converter;
    (void)out;
}

/* NOLINTBEGIN(readability-non-const-parameter): other platforms write to `out` */
size_t gg_os_convert_exactly(struct gg_os_converter *converter, const char *bytes, size_t size,
                             char *out, size_t out_size)
/* NOLINTEND(readability-non-const-parameter) */
{
    (void)converter;
    (void)bytes;
    (void)size;
    (void)out;
    (void)out_size;
    return 0;
}
