/* For the Arduino libraries that know a glyph by one byte. Latin-1 keeps its codes, other
 * characters get those that are free, and a function in the file rewrites strings to match. */
#pragma once

#include "formats/shared/format.h"

enum { GG_REMAP_CODES = 256 };

struct gg_remap {
    const struct gg_entry *entries[GG_REMAP_CODES]; /* NULL for a code that is not used */
    int first, last;
};

/* Fails if there are more glyphs than codes, or the dialect's compiler has no C++. */
bool gg_remap_check(const struct gg_document *document, const char *library,
                    struct gg_error *error);
/* The table must have passed that check. */
struct gg_remap gg_remap_assign(const struct gg_table *table);

/* The prototypes of NAME_next(), NAME_code() and NAME_remap(), as a template for gg_c_printf(). */
void gg_remap_declare(const struct gg_document *document, struct gg_buffer *out);
/* Those functions and their keys, which need gg_library_flash. Returns the keys' size in bytes. */
size_t gg_remap_define(const struct gg_document *document, const struct gg_remap *codes,
                       struct gg_buffer *out);
