/* Where one glyph ends and the next begins, as far as keys, comments and braces tell. */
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

/* A table's bytes. Of a binary file, set the first two and leave the rest 0. */
struct gg_packed {
    const uint8_t *bytes;
    size_t size;
    int word_bits; /* of numbers that were written as words, and are big-endian here; else 0 */

    struct gg_slices labels, hints;
    struct gg_slices mixed; /* all the glyphs, if their sizes differ */
    size_t glyph_bytes;     /* of a full cell, if the labels show it */
    size_t row_bytes;       /* of the innermost braces, if they are alike */
    size_t declared_bytes;  /* of the last dimension */
    size_t label_step;      /* any glyph's size divides it; 0 if nothing is known */
    size_t garbled;         /* labels */
    bool all_ascii, ours;   /* the labels */
    bool bare;              /* it has no name, as PCtoLCD2002's text has none */
    int hint_width, hint_height;
    struct gg_buffer owned;
};

/* Free `packed` also if this fails. */
bool gg_packed_from_array(struct gg_packed *packed, struct gg_array *array, int word_bits,
                          const char *file, struct gg_error *error);
void gg_packed_free(struct gg_packed *packed);

/* The bytes as glyphs of one size, or as the mixed ones. */
struct gg_cut {
    const struct gg_packed *packed;
    size_t glyph_bytes, count;
};

/* False if glyphs cannot have that size. */
bool gg_cut_make(struct gg_cut *cut, const struct gg_packed *packed, size_t glyph_bytes);
struct gg_slice gg_cut_slice(const struct gg_cut *cut, size_t index);
/* The character that a comment beside the glyph hints at, or GG_NO_CODE. */
uint32_t gg_cut_hint(const struct gg_cut *cut, size_t index);

/* The cell of a slice: its own, the full one, or ASCII's half. False if none has its size. */
bool gg_slice_cell(const struct gg_slice *slice, const struct gg_reading *reading, int *width,
                   int *height);
