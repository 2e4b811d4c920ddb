/* The table that --update adds to: which one it is, and its entries. */
#pragma once

#include "decode/decode.h"

/* One glyph of the table, with all that goes with it. */
struct gg_old_entry {
    uint32_t code;                  /* that firmware finds it by, or GG_NO_CODE */
    size_t start, end;              /* its dots, among the array's numbers */
    const struct gg_span *key;      /* or NULL */
    const struct gg_array *pointee; /* that holds its dots, in a table of pointers; or NULL */
    bool is_odd;                    /* it has another size than the table's, and was not decoded */

    /* In the text: after its last number or bracket, and after a label on a line below that. */
    uint32_t code_end, label_end;
};

struct gg_target {
    struct gg_table_file tables;
    struct gg_array *array;
    struct gg_decoded decoded;
    struct gg_old_entry *entries; /* without the terminator */
    size_t count;
    struct gg_target *index;  /* the array of its keys, if that stands apart; see index.h */
    bool has_keys;            /* in the entries, in an index, or in a column of glyphgen's own */
    bool is_only_hanzi_table; /* in its file */
};

struct gg_target_settings {
    struct gg_decode_settings decode;
    int width, height; /* from --size, which picks a table; or 0 */
};

/* Chooses the table and decodes it. Free `target` also if this fails. */
bool gg_target_open(struct gg_target *target, const struct gg_file *file,
                    const struct gg_target_settings *settings, struct gg_error *error);
/* Reads the same table, in the same layout, from a changed file. */
bool gg_target_reopen(struct gg_target *target, const struct gg_target *old,
                      const struct gg_file *file, const char *encoding, struct gg_error *error);
void gg_target_free(struct gg_target *target);

static inline const char *gg_target_file(const struct gg_target *target)
{
    return target->tables.file->name;
}

/* One of the columns beside glyphgen's own table, such as "_keys"; or NULL. */
static inline const struct gg_array *gg_target_column(const struct gg_target *target,
                                                      const char *suffix)
{
    if (!target->array->count) /* it is an index */
        return NULL;
    return gg_array_list_column(&target->tables.arrays, target->array, suffix);
}

/* A glyph to add. */
struct gg_new_entry {
    uint32_t code;
    const uint32_t *numbers;
    size_t count;
    int width, height; /* as stored */
    size_t before;     /* the old entry that it goes before, or their count for the end */
    size_t position;   /* in the new table */
    uint32_t key;      /* that it is sorted by, if the table is */
};
