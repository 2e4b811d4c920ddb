/* What one string literal can put on a display. */
#pragma once

#include "text/chars.h"
#include "text/codec.h"

enum gg_unit_kind {
    GG_UNIT_TYPED,   /* a character, as it stands in the file */
    GG_UNIT_ESCAPED, /* a character, by its number */
    GG_UNIT_BYTE,    /* \xB5 or \265: a part of a character in some encoding */
};

struct gg_unit {
    enum gg_unit_kind kind;
    uint32_t value;
    int line;
};

/* What the literals of one file come to. */
struct gg_harvest {
    const struct gg_text *text;
    struct gg_codec *gbk;
    struct gg_chars *chars;
    bool *seen;                            /* for each code point, whether `chars` has it */
    struct gg_chars *keil_traps;           /* GBK characters with an unprotected byte FD, or NULL */
    bool encodings[GG_OTHER_ENCODING + 1]; /* those that the firmware's strings will be in */
    bool escaped_gbk;
    struct gg_error *error;
};

/* Adds its characters, and those that its printf conversions can print. */
bool gg_literal_harvest(struct gg_harvest *harvest, const struct gg_unit *units, size_t count);
/* Adds what a conversion such as 'x' can print; false if it is none. */
bool gg_literal_harvest_conversion(struct gg_harvest *harvest, uint32_t letter, int line);
