/* What a string token holds, with its escapes decoded. */
#pragma once

#include "source/token.h"

enum gg_unit_kind {
    GG_UNIT_TYPED,   /* a character, as it stands in the file */
    GG_UNIT_ESCAPED, /* a character, by its number or as \n */
    GG_UNIT_BYTE,    /* \xB5 or \265: a part of a character in some encoding */

    /* These have no value. */
    GG_UNIT_OUT_OF_RANGE, /* \x100 as a byte, or \uD800 */
    GG_UNIT_NAMED,        /* \N{DEGREE SIGN} */
};

struct gg_unit {
    enum gg_unit_kind kind;
    uint32_t value;
    int line;
};

/* A scanner over the text of a string, which must be in UTF-8. */
struct gg_scanner gg_string_start(const struct gg_token *string);
/* Reads a character or an escape from that scanner. False at the end. */
bool gg_string_next(struct gg_scanner *scanner, const struct gg_quoting *quoting,
                    struct gg_unit *unit);
