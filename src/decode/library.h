/* The fonts of display libraries hold their dots among other numbers. Read as cells they would be
 * noise, and an added entry would leave the rest out of step. So they are known, and left alone. */
#pragma once

#include "decode/array_list.h"

/* Sets `library` in each array that is a part of such a font, and in the list. */
void gg_library_mark_arrays(struct gg_array_list *arrays, const struct gg_source *source);
/* The format of a binary font, or NULL. */
const char *gg_library_of_bytes(const uint8_t *bytes, size_t size);
/* Says what it is, and how to make it again. Returns false. */
bool gg_library_refuse(const char *file, const char *format, struct gg_error *error);
