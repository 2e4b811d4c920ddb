/* A table's bytes before their layout is known, and what keys, comments and braces tell of where
 * one glyph ends and the next begins. */
#pragma once

#include "decode/array.h"

/* One glyph's bytes. */
struct gg_slice {
    size_t start, size;
    uint32_t code;     /* or GG_NO_CODE */
    int width, height; /* 0 unless its label gives them */
};

/* Labels, each with `start` somewhere in the bytes of its glyph, in order. */
struct gg_slices {
    struct gg_slice *items;
    size_t count;
};

/* Of a binary file, set the first two and leave the rest 0. */
struct gg_raw_table {
    const uint8_t *bytes;
    size_t size;
    int word_bits; /* of numbers that were written as words, and are big-endian here; else 0 */

    struct gg_slices labels;
    struct gg_slices hints; /* the labels of the kind GG_LABEL_HINT, which are not in `labels` */
    struct gg_slices mixed; /* all the glyphs, if their sizes differ */
    size_t glyph_bytes;     /* of a full cell, if the labels show it */
    size_t row_bytes;       /* of the innermost braces, if they are alike */
    size_t declared_bytes;  /* of the last dimension */
    size_t label_step;      /* any glyph's size divides it; 0 if nothing is known */
    size_t garbled_labels;
    bool all_ascii;              /* every glyph is labelled as ASCII */
    bool labels_are_ours;        /* glyphgen wrote them */
    bool nameless;               /* as PCtoLCD2002's text is */
    int hint_width, hint_height; /* a cell that its name or a comment mentions */
    struct gg_buffer owned;      /* what `bytes` points to, unless that is a binary file */
};

/* `body` is the array's dots. In a keyed table, entries of odd sizes are an error unless they are
 * to be skipped. Then only those are kept that fit the given cell, or else have the commonest size.
 * Free `table` also if this fails. */
bool gg_raw_table_from_array(struct gg_raw_table *table, const struct gg_array *array,
                             const struct gg_body *body, const struct gg_spec *given,
                             bool skips_odd_entries, const char *file, struct gg_error *error);
void gg_raw_table_free(struct gg_raw_table *table);
