/* The table that --update adds to: which one it is, and whether it can take more entries. */
#pragma once

#include "decode/font_table.h"
#include "source/symbols.h"

struct gg_target {
    struct gg_table_file file;
    struct gg_font_table table;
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
bool gg_target_reopen(struct gg_target *target, const struct gg_font_table *old,
                      const struct gg_file *file, const char *encoding, struct gg_error *error);
/* Fails if the entries do not fill the table's struct, so that one like them would not be found. */
bool gg_target_check_struct(const struct gg_font_table *table, const struct gg_scope *scope,
                            struct gg_error *error);
void gg_target_free(struct gg_target *target);
