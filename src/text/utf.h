/* Unicode's own encodings: UTF-8, UTF-16 and UTF-32. */
#pragma once

#include "base/base.h"

struct gg_utf {
    const char *name;
    const char *spelling; /* the name in letters and digits only */
    size_t unit_bytes;
    bool big_endian;
    bool marked; /* a text may start with a byte-order mark; without one it is little-endian */
};

/* NULL if there is none such. */
const struct gg_utf *gg_utf_find(const char *spelling);

/* If the form is marked and `bytes` start with a mark, changes `*form` to the byte order that it
 * gives, and returns its length. Otherwise returns 0. */
size_t gg_utf_read_mark(struct gg_utf *form, const uint8_t *bytes, size_t size);
/* The length of the character that `bytes` starts with, or 0 if that is none. */
size_t gg_utf_read(const struct gg_utf *form, const uint8_t *bytes, size_t size, uint32_t *code);
/* Returns the length. `code` is valid. */
size_t gg_utf_write(const struct gg_utf *form, uint32_t code, uint8_t bytes[4]);
