#include "base/alloc.h"

#include <stdio.h>
#include <string.h>

static void *checked(void *memory)
{
    if (!memory) {
        fputs("glyphgen: out of memory; ask for fewer or smaller glyphs\n", stderr);
        _Exit(1);
    }
    return memory;
}

void *gg_alloc(size_t count, size_t size)
{
    return checked(calloc(count ? count : 1, size));
}

void *gg_realloc(void *items, size_t count, size_t size)
{
    return checked(count > SIZE_MAX / size ? NULL : realloc(items, count ? count * size : 1));
}

char *gg_strdup(const char *text)
{
    size_t size = strlen(text) + 1;
    return memcpy(gg_alloc(size, 1), text, size);
}

void *gg_grow(void *items, size_t count, size_t size)
{
    /* The capacity is the next power of two, so it needs no field of its own. */
    bool full = (count & (count - 1)) == 0;
    return full ? gg_realloc(items, count ? 2 * count : 1, size) : items;
}
