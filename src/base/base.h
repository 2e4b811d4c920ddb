/* Small things that every file wants. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define GG_COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* To GCC on Windows, `printf` is Microsoft's, which lacks %zu. The build there names another. */
#ifndef GG_PRINTF_STYLE
#define GG_PRINTF_STYLE printf
#endif
#define GG_PRINTF(format_index)                                                                    \
    __attribute__((format(GG_PRINTF_STYLE, format_index, (format_index) + 1)))

static inline int gg_min(int a, int b)
{
    return a < b ? a : b;
}

static inline int gg_max(int a, int b)
{
    return a > b ? a : b;
}

/* Where the bounds cross, `low` wins. */
static inline int gg_clamp(int value, int low, int high)
{
    return gg_max(low, gg_min(value, high));
}

/* -1, 0 or 1, for qsort. */
static inline int gg_compare(uint64_t a, uint64_t b)
{
    return (a > b) - (a < b);
}

/* The value of a hexadecimal digit, or -1. */
static inline int gg_hex_digit(int c)
{
    if (c >= '0' && c <= '9')
        return c - '0';
    if ((c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F'))
        return (c | 0x20) - 'a' + 10;
    return -1;
}

/* The bytes need no NUL after them. */
static inline bool gg_bytes_start_with(const void *bytes, size_t size, const char *prefix)
{
    return size >= strlen(prefix) && memcmp(bytes, prefix, strlen(prefix)) == 0;
}
