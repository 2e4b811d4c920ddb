/* An existing table back to glyphs. docs/decode.md has what it reads, and how. */
#pragma once

#include "decode/guess.h"
#include "decode/table_file.h"
#include "modulo/slots.h"
#include "raster/pictures.h"

struct gg_decode_settings {
    const char *array;      /* its name or line; NULL if the file has only one */
    const char *encoding;   /* NULL to detect it */
    struct gg_spec spec;    /* GG_SPEC_OPEN if nothing is known */
    bool skips_odd_entries; /* see gg_raw_table_from_array() */
};

/* Where the reading comes from: --decode-as, glyphgen's own comment, the looks of the glyphs, or
 * Image2Lcd's header. */
enum gg_basis { GG_BASIS_GIVEN, GG_BASIS_COMMENT, GG_BASIS_DOTS, GG_BASIS_HEADER };

struct gg_decoded {
    struct gg_pictures pictures; /* upright, in order */
    struct gg_extent {
        size_t start, end;
    } * extents;         /* of each, among the numbers of `dots` */
    struct gg_body dots; /* of the array, if the table is one */
    struct gg_reading reading;
    enum gg_basis basis;
    enum gg_evidence evidence;
    enum gg_implied implied; /* where the characters came from, if not from labels */
    bool half_width;         /* ASCII has half cells */
    bool stored_as_bytes;    /* so that the reading's byte order is the table's */
    bool turn_is_headers;    /* Image2Lcd's header gave it */
    bool addressed;          /* the glyphs are at the slots of `address`; empty ones have no code */
    enum gg_address address;

    /* If it failed for being unsure: the likeliest readings, with a few glyphs in one picture. */
    struct gg_reading candidates[GG_MAX_GUESSES];
    struct gg_pictures candidate_pictures;
};

/* Free `decoded` also if this fails. */
bool gg_decode(const struct gg_file *file, const struct gg_decode_settings *settings,
               struct gg_decoded *decoded, struct gg_error *error);
/* Likewise, for one array of a file that has been read, or for NULL the whole of a binary one. It
 * takes what could be read of the array, so call gg_array_check() first. */
bool gg_decode_array(const struct gg_table_file *tables, const struct gg_array *array,
                     const struct gg_decode_settings *settings, struct gg_decoded *decoded,
                     struct gg_error *error);
void gg_decoded_free(struct gg_decoded *decoded);
