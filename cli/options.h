/* Every option, in one table that getopt, --help, the completions and the tests all read. */
#pragma once

#include "formats/shared/format.h"

/* What an option sets. Opposites such as --msb and --lsb share one. */
/* clang-format off */
enum setting {
    SET_TEXT, SET_TEXT_FILE, SET_CHARSET, SET_FROM_SOURCE, SET_ENCODING, SET_UNIQUE, SET_SORT,
    SET_SIZE, SET_ASCII_WIDTH, SET_FONT, SET_MISSING, SET_GLYPH_SIZE, SET_OFFSET,
    SET_BOLD, SET_ITALIC, SET_UNDERLINE, SET_ROTATE, SET_FLIP,
    SET_IMAGE, SET_TILE, SET_THRESHOLD, SET_DITHER, SET_NEGATIVE, SET_DECODE, SET_DECODE_AS,
    SET_SCAN, SET_BITS, SET_POLARITY, SET_WORD, SET_ENDIAN, SET_BPP, SET_ADDRESS,
    SET_OUTPUT, SET_FORMAT, SET_NAME, SET_DIALECT, SET_HEADER, SET_LOOKUP, SET_KEYS, SET_INDEX,
    SET_PER_LINE, SET_DECIMAL, SET_OUTPUT_ENCODING, SET_PRESET, SET_INI, SET_PREVIEW,
    SET_DEPFILE, SET_MAX_BYTES, SET_QUIET, SET_ACTION,
    SETTINGS,
};
/* clang-format on */

enum option_trait {
    REPEATS = 1,
    PATH = 2,     /* its argument may be a file's name */
    UNECHOED = 4, /* it has no effect on the output, so the output's comment leaves it out */
};

struct option_row {
    const char *name; /* which is also the value that an option without an argument sets */
    char letter;
    enum setting setting;
    const char *argument; /* its name in --help, or NULL */
    const char *help;
    const char *choices; /* all that the argument may be, separated by spaces; or NULL */
    unsigned needs;      /* of enum gg_takes */
    unsigned traits;
    const char *heading; /* of the part of --help that starts here */
};

/* Ends with a row without a name. */
extern const struct option_row option_rows[];

/* NULL if there is none. */
const struct option_row *option_named(const char *name);
/* Appends the words that an option takes, if there is a list of them, separated by spaces. */
void option_choices(const struct option_row *row, struct gg_buffer *out);
