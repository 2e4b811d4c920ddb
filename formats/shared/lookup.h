/* The functions that --lookup adds to a C table, as templates for gg_c_template(). They are C89,
 * for Keil C51, and use neither the heap nor the C library. */
#pragma once

extern const char gg_lookup_next_declaration[], gg_lookup_declarations[];
extern const char gg_lookup_functions[];
extern const char gg_lookup_next_utf8[], gg_lookup_next_gbk[];
