/* Bytes that grow. Start from {0}. */
#pragma once

#include <stdarg.h>

#include "base/base.h"

struct gg_buffer {
    char *data; /* NULL until the first append; then always followed by a NUL */
    size_t size;
    size_t capacity;
};

/* Makes room for `size` bytes in all. */
void gg_buffer_reserve(struct gg_buffer *buffer, size_t size);
/* Adds `size` bytes, for the caller to fill, and returns them. */
char *gg_buffer_extend(struct gg_buffer *buffer, size_t size) __attribute__((returns_nonnull));
void gg_buffer_append(struct gg_buffer *buffer, const void *bytes, size_t size);
void gg_buffer_puts(struct gg_buffer *buffer, const char *text);
void gg_buffer_putc(struct gg_buffer *buffer, char c);
void gg_buffer_printf(struct gg_buffer *buffer, const char *format, ...) GG_PRINTF(2);
void gg_buffer_vprintf(struct gg_buffer *buffer, const char *format, va_list arguments)
    __attribute__((format(GG_PRINTF_STYLE, 2, 0), nonnull(2)));

/* Drops all but the first `size` bytes. */
void gg_buffer_truncate(struct gg_buffer *buffer, size_t size);

/* The contents as a string, also of a buffer that is still empty. */
const char *gg_buffer_text(const struct gg_buffer *buffer) __attribute__((returns_nonnull));

void gg_buffer_free(struct gg_buffer *buffer);
