#include "os/converter.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

#include "base/alloc.h"

struct gg_os_converter {
    iconv_t iconv;
};

/* To iconv, "" is the locale's encoding, and what follows a slash lets it drop characters. */
static bool is_plain_name(const char *encoding)
{
    return *encoding && !strchr(encoding, '/');
}

struct gg_os_converter *gg_os_converter_new(const char *from, const char *to)
{
    if (!is_plain_name(from) || !is_plain_name(to))
        return NULL;
    iconv_t opened = iconv_open(to, from);
    if ((intptr_t)opened == -1)
        return NULL;
    struct gg_os_converter *converter = gg_alloc(1, sizeof *converter);
    converter->iconv = opened;
    return converter;
}

void gg_os_converter_free(struct gg_os_converter *converter)
{
    if (converter)
        iconv_close(converter->iconv);
    free(converter);
}

size_t gg_os_convert(struct gg_os_converter *converter, const char *bytes, size_t size,
                     struct gg_buffer *out)
{
    char *in = (char *)bytes;
    size_t left = size;
    for (bool more = size > 0; more;) {
        char block[4096], *at = block;
        size_t room = sizeof block;
        more = iconv(converter->iconv, &in, &left, &at, &room) == (size_t)-1 && errno == E2BIG;
        gg_buffer_append(out, block, sizeof block - room);
    }
    return size - left;
}

void gg_os_convert_end(struct gg_os_converter *converter, struct gg_buffer *out)
{
    char block[64], *at = block;
    size_t room = sizeof block;
    iconv(converter->iconv, NULL, NULL, &at, &room);
    gg_buffer_append(out, block, sizeof block - room);
}

size_t gg_os_convert_exactly(struct gg_os_converter *converter, const char *bytes, size_t size,
                             char *out, size_t out_size)
{
    char *in = (char *)bytes;
    size_t room = out_size;
    if (iconv(converter->iconv, &in, &size, &out, &room) == 0 &&
        iconv(converter->iconv, NULL, NULL, &out, &room) == 0)
        return out_size - room;
    iconv(converter->iconv, NULL, NULL, NULL, NULL); /* so that the next text starts afresh */
    return 0;
}
