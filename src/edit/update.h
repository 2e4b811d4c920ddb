/* Adds glyphs to a table in its own file. docs/update.md has what it serves. */
#pragma once

#include "decode/index.h"
#include "edit/edits.h"
#include "edit/spelling.h"
#include "edit/target.h"
#include "modulo/table.h"
#include "project/uses.h"

/* What the parts of an update work on. */
struct gg_update {
    const struct gg_font_table *table;
    struct gg_file_encoding in_file;
    struct gg_new_entry *entries; /* in the order that they will stand in */
    size_t count;
    uint32_t *numbers;                   /* that they point into */
    struct gg_index_string index_string; /* if it grows with the table */
    struct gg_used_table used;
    struct gg_uses uses;
    struct gg_edits edits;
    struct gg_notes *notes; /* lines of news for the user */
    struct gg_error *error;
};

/* `glyphs` are packed in the table's layout, and `encoding` is --encoding or NULL. `scope` has the
 * table's source and its neighbours. Appends the new file to `bytes`, once it has been read back.
 * Free `update` also if this fails. */
bool gg_update_add(struct gg_update *update, const struct gg_target *target,
                   const struct gg_scope *scope, const struct gg_table *glyphs,
                   const char *encoding, struct gg_buffer *bytes, struct gg_notes *notes,
                   struct gg_error *error);
void gg_update_free(struct gg_update *update);

/* The old entry without a label that has just these dots, or SIZE_MAX. */
size_t gg_update_find_dots(const struct gg_font_table *table, const struct gg_table *glyphs,
                           const struct gg_entry *glyph);
