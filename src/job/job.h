/* A job: what to make, as typed values. The caller sets what the user asked for. A preset, an INI
 * file and a decoded table then fill in, in that order, whatever is still open. */
#pragma once

#include "decode/spec.h"
#include "formats/shared/format.h"
#include "modulo/slots.h"

/* What can be set. Opposites such as --msb and --lsb are one setting. */
/* clang-format off */
enum gg_setting {
    GG_SET_TEXT, GG_SET_TEXT_FILE, GG_SET_CHARSET, GG_SET_FROM_SOURCE, GG_SET_EXCLUDE,
    GG_SET_ENCODING, GG_SET_UNIQUE, GG_SET_SORT,

    GG_SET_SIZE, GG_SET_ASCII_WIDTH, GG_SET_FONT, GG_SET_FONT_FOR, GG_SET_MISSING, GG_SET_GLYPH_SIZE, GG_SET_OFFSET,
    GG_SET_BOLD, GG_SET_ITALIC, GG_SET_UNDERLINE, GG_SET_ROTATE, GG_SET_FLIP,
    GG_SET_TABULAR, GG_SET_LINE_HEIGHT, GG_SET_JOIN, GG_SET_SPACING,

    GG_SET_IMAGE, GG_SET_TILE, GG_SET_THRESHOLD, GG_SET_DITHER, GG_SET_NEGATIVE,
    GG_SET_COLOUR, GG_SET_BACKGROUND,
    GG_SET_UPDATE, GG_SET_DECODE, GG_SET_DECODE_AS,

    GG_SET_SCAN, GG_SET_BIT_ORDER, GG_SET_POLARITY, GG_SET_WORD, GG_SET_ENDIAN, GG_SET_BPP,
    GG_SET_ZIGZAG, GG_SET_LOW_BITS, GG_SET_ADDRESS,

    GG_SET_OUTPUT, GG_SET_FORMAT, GG_SET_NAME, GG_SET_DIALECT, GG_SET_HEADER, GG_SET_LOOKUP,
    GG_SET_KEYS, GG_SET_INDEX, GG_SET_PER_LINE, GG_SET_DECIMAL, GG_SET_OUTPUT_ENCODING,
    GG_SET_PRESET, GG_SET_INI, GG_SET_DEPFILE, GG_SET_MAX_BYTES,
    GG_SET_COMPRESS, GG_SET_FALLBACK,
    GG_SETTINGS,
};
/* clang-format on */

/* Where a setting's value came from. */
enum gg_origin { GG_UNSET, GG_FROM_USER, GG_FROM_PRESET, GG_FROM_INI, GG_FROM_TABLE };

/* One use of a setting that can be repeated: TEXT (in UTF-8), a text file, character sets, sources,
 * a font, SET=FONT, or an image. */
struct gg_input {
    enum gg_setting setting;
    const char *value;
};

struct gg_size {
    int width, height;
};

enum { GG_MAX_HEIGHTS = 8 };

/* --size as a vendor's preset takes it, to pick among its tables: "16" or "12,16". */
struct gg_heights {
    int items[GG_MAX_HEIGHTS];
    size_t count;
};

/* What becomes of a character that no font has. */
enum gg_missing { GG_MISSING_ERROR, GG_MISSING_BLANK, GG_MISSING_BOX, GG_MISSING_SKIP };

/* Start from gg_default_job, and give each field that is set its origin. A job borrows all that it
 * points to, so it can be copied. The path "-" is standard input or output. */
struct gg_job {
    enum gg_origin origins[GG_SETTINGS];

    const struct gg_input *inputs; /* in the order given */
    size_t input_count;
    const struct gg_names *excludes; /* globs for the sources, or NULL */
    const char *encoding;
    bool unique;
    enum gg_order sort;

    struct gg_size size;       /* 0 for a list of several heights */
    struct gg_heights heights; /* none for WxH */
    struct gg_size glyph_size;
    bool half_width;
    enum gg_missing missing;
    struct gg_style style;
    struct gg_turn turn;
    bool tabular, join;
    int line_height_px; /* 0 for the fonts' own */
    int spacing_px;

    struct gg_size tile;
    int threshold;
    bool dither, negative;
    struct gg_rgb background;
    bool decodes_colour; /* the table that was decoded holds colour pictures */

    const char *update, *decode; /* FILE or FILE:ARRAY */
    struct gg_spec decode_as;

    struct gg_layout layout;
    enum gg_address address;
    const struct gg_preset *preset;
    const char *ini;

    const char *output, *header, *index, *depfile;
    const struct gg_format *format;
    const char *name;
    enum gg_dialect dialect;
    bool lookup, decimal;
    enum gg_encoding keys, output_encoding;
    const char *key_code_page; /* its built-in name, if `keys` is GG_OTHER_ENCODING */
    int per_line;
    size_t max_bytes;
    bool compress;
    const char *fallback;

    const struct gg_names *command; /* the words that make the file again, for its top comment */
};

extern const struct gg_job gg_default_job;

static inline bool gg_job_has(const struct gg_job *job, enum gg_setting setting)
{
    return job->origins[setting] != GG_UNSET;
}

static inline bool gg_job_user_set(const struct gg_job *job, enum gg_setting setting)
{
    return job->origins[setting] == GG_FROM_USER;
}

/* Copies the settings that `defaults` has and `job` lacks. */
void gg_job_fill(struct gg_job *job, const struct gg_job *defaults);
/* Puts one setting back to its default. */
void gg_job_unset(struct gg_job *job, enum gg_setting setting);

/* The option that stands for the setting's value, for a message: "scan", "lsb". */
const char *gg_job_option(const struct gg_job *job, enum gg_setting setting);
/* Whether the job's format can honour the setting. */
bool gg_job_format_takes(const struct gg_job *job, enum gg_setting setting);

/* Whether it converts images, or a decoded table's colour pictures, which go the same way. */
bool gg_job_has_images(const struct gg_job *job);
/* Whether an option asks for lit and unlit dots, or greys, rather than colours. */
bool gg_job_asks_for_levels(const struct gg_job *job);
/* The vendor's driver that the preset stands for, or NULL. */
const struct gg_driver *gg_job_driver(const struct gg_job *job);
/* The output file, or NULL for standard output. */
const char *gg_job_output_file(const struct gg_job *job);
/* The layout to pack in, with what depends on the format and the bit order worked out. */
struct gg_layout gg_job_layout(const struct gg_job *job);
/* Whether the output is a C file of its own, rather than something to include. */
bool gg_job_is_c_unit(const struct gg_job *job);
/* Whether the output holds keys, by which firmware finds the glyphs of its strings. */
bool gg_job_writes_keys(const struct gg_job *job);
/* The name of the encoding that was chosen for the keys, also for gg_codec_known(). */
const char *gg_job_keys_name(const struct gg_job *job, enum gg_encoding keys);
/* Whether the table holds each character once, in the order of its codes. */
bool gg_job_is_sorted_by_key(const struct gg_job *job);
/* Whether what only a character set asks for, and no font has, is left out rather than blank. */
bool gg_job_skips_missing_from_sets(const struct gg_job *job);

/* Whether the input names a font, rather than something to draw. */
static inline bool gg_input_is_font(const struct gg_input *input)
{
    return input->setting == GG_SET_FONT || input->setting == GG_SET_FONT_FOR;
}
