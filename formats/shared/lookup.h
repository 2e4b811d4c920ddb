/* The functions that --lookup adds to a C table, as templates for gg_c_template(). They are C89,
 * for Keil C51, and use neither the heap nor the C library. */
#pragma once

#include "formats/shared/format.h"

extern const char gg_lookup_next_declaration[], gg_lookup_declarations[];
extern const char gg_lookup_functions[];

/* Defines NAME_next(). The font's function NAME_`find` gives `absent` for a key that it lacks. */
void gg_lookup_define_next(const struct gg_document *document, const char *find, const char *absent,
                           struct gg_buffer *out);
