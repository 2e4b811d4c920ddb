/* Output formats. A format only spells a table that is already packed. */
#pragma once

#include "modulo/table.h"
#include "raster/turn.h"
#include "text/codec.h"
#include "text/encoding.h"

enum gg_dialect {
    GG_DIALECT_C99,
    GG_DIALECT_C51,
    GG_DIALECT_SDCC,
    GG_DIALECT_AVR,
    GG_DIALECT_ESP8266
};
#define GG_DIALECT_NAMES "c99 c51 sdcc avr esp8266"

/* Everything that a format writes from. */
struct gg_document {
    const struct gg_table *table;   /* under a driver, an array: one for each of the driver's */
    const struct gg_driver *driver; /* or NULL */
    const struct gg_pctolcd_style *pctolcd;

    const struct gg_format *format;
    struct gg_turn turn;  /* what was done to the upright glyphs */
    bool turn_is_unknown; /* they were decoded, and nothing shows which way up they were */

    const char *name;
    const char *former_name;        /* see former_name.h; or NULL */
    const struct gg_names *fonts;   /* or the images */
    const struct gg_names *command; /* the words that make the file again */

    enum gg_dialect dialect;
    bool external;   /* a C file of its own, rather than something to include */
    bool lookup;     /* if so, the table is sorted by key */
    bool addressed;  /* the glyphs are at slots, with GG_NO_CODE in the empty ones */
    bool half_width; /* ASCII has half cells, whether or not the table holds any */
    int per_line;    /* 0 for the format's own */
    bool decimal;
    bool compress;
    const char *fallback; /* the name of a font in the firmware, or NULL */

    bool has_keys;         /* the file holds them, and not only the index */
    enum gg_encoding keys; /* GG_UTF8, GG_GBK, or GG_OTHER_ENCODING: Big5 or one byte a character */
    const char *keys_name;
    /* GG_UTF8, GG_GBK or GG_ASCII. Formats write UTF-8, which is converted later. */
    enum gg_encoding comments;
    struct gg_codec *gbk;       /* NULL unless the keys or the comments are GBK */
    struct gg_codec *code_page; /* NULL unless the keys are in another encoding */
};

struct gg_written {
    struct gg_buffer file;
    struct gg_buffer header; /* the declarations for an external table */
    size_t flash_bytes;      /* starts as the size of the packed glyphs */
};

/* The options that a format can honour. Any other is refused. */
enum gg_takes {
    GG_TAKES_NAME = 1 << 0,
    GG_TAKES_DIALECT = 1 << 1,
    GG_TAKES_HEADER = 1 << 2,
    GG_TAKES_LOOKUP = 1 << 3,
    GG_TAKES_PER_LINE = 1 << 4,
    GG_TAKES_DECIMAL = 1 << 5,
    GG_TAKES_COMMENTS = 1 << 6, /* --output-encoding */
    GG_TAKES_LAYOUT = 1 << 7,   /* scan, bit order and polarity */
    GG_TAKES_WORDS = 1 << 8,
    GG_TAKES_ENDIAN = 1 << 9,
    GG_TAKES_GREY = 1 << 10,
    GG_TAKES_ADDRESS = 1 << 11,
    GG_TAKES_CELLS = 1 << 12, /* half and full width, --glyph-size, --rotate and --flip */
    GG_TAKES_IMAGES = 1 << 13,
    GG_TAKES_BUDGET = 1 << 14, /* --max-bytes */
    GG_TAKES_KEYS = 1 << 15,   /* --keys, because it always writes them */
    GG_TAKES_COMPRESS = 1 << 16,
    GG_TAKES_FALLBACK = 1 << 17,
    GG_TAKES_COLOUR = 1 << 18,

    /* What any table of packed cells can take. */
    GG_TAKES_PACKED = GG_TAKES_LAYOUT | GG_TAKES_WORDS | GG_TAKES_GREY | GG_TAKES_ADDRESS |
                      GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_BUDGET | GG_TAKES_COLOUR,
    /* What any text with numbers and comments can take. */
    GG_TAKES_TEXT = GG_TAKES_PER_LINE | GG_TAKES_DECIMAL | GG_TAKES_COMMENTS,
};

struct gg_format {
    const char *name;
    const char *extensions; /* separated by spaces */
    const char *summary;
    unsigned takes;
    bool binary;
    bool no_comments;  /* it is text, but has no place for a stamp */
    bool source_code;  /* C or assembler, so that it may be replacing a file of the user's own */
    bool keyed;        /* it finds glyphs by character: each comes once, in code point order */
    bool half_width;   /* its default for ASCII */
    bool has_lookup;   /* it tells firmware each glyph's width, as --lookup does */
    bool proportional; /* tight boxes and advances, packed as GG_SCAN_STREAM */
    bool cells_on_baseline; /* its cells have a baseline, and marks stand over their letters */
    bool for_lvgl; /* which has icons with names, and asks a fallback for what a font leaves out */
    int usual_bpp; /* if nothing sets it; 0 for 1 */
    int most_px; /* if nothing sets the size, the font's own is cut down to this; 0 for no limit */
    const struct gg_format *in_c; /* takes its place if the output is named like C; or NULL */
    bool (*write)(const struct gg_document *document, struct gg_written *written,
                  struct gg_error *error);
};

static inline bool gg_format_is_stamped(const struct gg_format *format)
{
    return !format->binary && !format->no_comments;
}

/* Ends with NULL. The first is the default. */
extern const struct gg_format *const gg_formats[];

/* NULL if there is none. */
const struct gg_format *gg_format_named(const char *name);
const struct gg_format *gg_format_for_extension(const char *extension);
