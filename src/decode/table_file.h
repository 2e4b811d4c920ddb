/* A file of any kind that holds tables: source code, a dump, a ROM image or raw bytes. */
#pragma once

#include "decode/array_list.h"
#include "decode/raw_table.h"

struct gg_table_file {
    const struct gg_file *file; /* borrowed */
    bool is_binary;             /* it is only bytes, and has no arrays */
    struct gg_buffer hex_bytes; /* what it spells, if it is Intel HEX */
    struct gg_text text;
    struct gg_array_list arrays;
    bool skips_odd_entries; /* the caller may set this: see gg_raw_table_from_array() */
};

/* `encoding` is NULL to detect it. Free `tables` also if this fails. */
bool gg_table_file_read(struct gg_table_file *tables, const struct gg_file *file,
                        const char *encoding, const struct gg_spec *spec, struct gg_error *error);
void gg_table_file_free(struct gg_table_file *tables);

/* The bytes of one array, or of a binary file for NULL. Free `table` also if this fails. */
bool gg_table_file_take(const struct gg_table_file *tables, struct gg_array *array,
                        const struct gg_spec *spec, struct gg_raw_table *table,
                        struct gg_error *error);

/* Adds the names of the arrays in a source file, as far as it can be read. */
void gg_array_names(const struct gg_file *file, struct gg_names *names);
