/* Changes to a text, and making them in the bytes of its file so that all other bytes stay. */
#pragma once

#include "decode/array.h"
#include "text/encoding.h"

/* Start from {0}. */
struct gg_edits {
    struct gg_edit {
        struct gg_span span;   /* that it replaces, which is all ASCII; empty for an insertion */
        struct gg_buffer text; /* in UTF-8, with \n for a line end */
        size_t order;
    } * items;
    size_t count;
};

/* Both return the new text, for the caller to fill in before the next call. Insertions at one place
 * keep their order. */
struct gg_buffer *gg_edits_replace(struct gg_edits *edits, struct gg_span span);
struct gg_buffer *gg_edits_insert(struct gg_edits *edits, uint32_t at);
void gg_edits_free(struct gg_edits *edits);

/* The name of the encoding that new text gets in this file. `named` is --encoding, or NULL. */
const char *gg_edits_encoding(const struct gg_file *file, const struct gg_text *text,
                              const char *named);

/* `text` is `file`, decoded. Appends the changed file to `bytes`, and what it should decode as to
 * `expected`. False if a place cannot be found in the file. */
bool gg_edits_apply(struct gg_edits *edits, const struct gg_file *file, const struct gg_text *text,
                    const char *encoding, struct gg_buffer *bytes, struct gg_buffer *expected);
