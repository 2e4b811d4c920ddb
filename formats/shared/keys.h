/* Keys: how firmware knows a character, by its code point or its bytes in a code page. */
#pragma once

#include "formats/shared/format.h"

/* 0 if it has none. */
uint32_t gg_key(const struct gg_document *document, uint32_t code);
/* The character as it stands in the firmware's strings. Returns how many bytes that is. */
size_t gg_key_bytes(const struct gg_document *document, uint32_t code, char bytes[4]);
/* Fails if a glyph has no key. The empty slots of an addressed table need none. */
bool gg_keys_check(const struct gg_document *document, const struct gg_table *table,
                   struct gg_error *error);
