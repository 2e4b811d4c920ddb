#include "base/buffer.h"

#include <stdio.h>
#include <string.h>

#include "base/alloc.h"

void gg_buffer_reserve(struct gg_buffer *buffer, size_t size)
{
    if (buffer->data && size < buffer->capacity)
        return;
    buffer->capacity = size + 1;
    buffer->data = gg_realloc(buffer->data, buffer->capacity, 1);
    buffer->data[buffer->size] = '\0';
}

char *gg_buffer_extend(struct gg_buffer *buffer, size_t size)
{
    size_t needed = buffer->size + size;
    if (!buffer->data || needed >= buffer->capacity) {
        size_t roomy = buffer->capacity + buffer->capacity / 2 + 256;
        gg_buffer_reserve(buffer, needed > roomy ? needed : roomy);
    }
    char *added = buffer->data + buffer->size;
    buffer->size += size;
    added[size] = '\0';
    return added;
}

void gg_buffer_append(struct gg_buffer *buffer, const void *bytes, size_t size)
{
    char *added = gg_buffer_extend(buffer, size);
    if (size)
        memcpy(added, bytes, size);
}

void gg_buffer_puts(struct gg_buffer *buffer, const char *text)
{
    gg_buffer_append(buffer, text, strlen(text));
}

void gg_buffer_putc(struct gg_buffer *buffer, char c)
{
    *gg_buffer_extend(buffer, 1) = c;
}

void gg_buffer_printf(struct gg_buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gg_buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void gg_buffer_vprintf(struct gg_buffer *buffer, const char *format, va_list arguments)
{
    char line[256];
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)gg_max(0, vsnprintf(line, sizeof line, format, arguments));
    if (size < sizeof line)
        gg_buffer_append(buffer, line, size);
    else
        vsnprintf(gg_buffer_extend(buffer, size), size + 1, format, again);
    va_end(again);
}

void gg_buffer_truncate(struct gg_buffer *buffer, size_t size)
{
    if (size < buffer->size) {
        buffer->size = size;
        buffer->data[size] = '\0';
    }
}

const char *gg_buffer_text(const struct gg_buffer *buffer)
{
    return buffer->data ? buffer->data : "";
}

void gg_buffer_free(struct gg_buffer *buffer)
{
    free(buffer->data);
    *buffer = (struct gg_buffer){0};
}
