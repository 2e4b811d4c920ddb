/* A file of any kind that holds tables: source code, a dump, a ROM image or raw bytes. */
#pragma once

#include "decode/array_list.h"
#include "decode/raw_table.h"

struct gg_table_file {
    const char *name;
    const struct gg_file *file; /* borrowed; NULL if only its source is known */
    bool is_binary;             /* it is only bytes, and has no arrays */
    struct gg_buffer hex_bytes; /* what it spells, if it is Intel HEX */
    struct gg_text text;
    struct gg_source *source; /* NULL unless it is source code */
    struct gg_array_list arrays;
};

/* `encoding` is NULL to detect it. Free `tables` also if this fails. */
bool gg_table_file_read(struct gg_table_file *tables, const struct gg_file *file,
                        const char *encoding, const struct gg_spec *spec, struct gg_error *error);
/* The arrays of a source, as far as they can be read. It takes the source over. */
void gg_table_file_from_source(struct gg_table_file *tables, struct gg_source *source);
void gg_table_file_free(struct gg_table_file *tables);

/* The bytes of a binary file. */
struct gg_raw_table gg_table_file_bytes(const struct gg_table_file *tables);

/* Adds the names of the arrays in a source file, as far as it can be read. */
void gg_array_names(const struct gg_file *file, struct gg_names *names);
