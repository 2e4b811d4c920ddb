/* Memory. Sizes that come from input are held to bounds.h first, so running out is not an error
 * that callers handle: it ends the program with a message, before any output is touched. */
#pragma once

#include <stdlib.h>

#include "base/base.h"

/* Zeroed, never NULL. Release with free(). */
void *gg_alloc(size_t count, size_t size) __attribute__((returns_nonnull));
void *gg_realloc(void *items, size_t count, size_t size) __attribute__((returns_nonnull));
char *gg_strdup(const char *text) __attribute__((returns_nonnull));

/* Makes room for one more item in an array of `count` that only ever grew through this call. */
void *gg_grow(void *items, size_t count, size_t size) __attribute__((returns_nonnull));
