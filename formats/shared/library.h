/* What the fonts for graphics libraries share: the line of text, the checks on a glyph's metrics,
 * and the C file around the font. */
#pragma once

#include "formats/shared/c_file.h"

enum {
    GG_TAKES_LIBRARY =
        GG_TAKES_NAME | GG_TAKES_HEADER | GG_TAKES_TEXT | GG_TAKES_IMAGES | GG_TAKES_BUDGET,
};

/* In rows. */
struct gg_line {
    int ascent, descent, height;
};

/* The fonts' line, made taller if a glyph would stick out of it, unless --line-height set it. */
struct gg_line gg_library_line(const struct gg_table *table);

/* A glyph's numbers, as a library stores them. Each library has its own idea of Y. */
enum gg_metric { GG_BOX_WIDTH, GG_BOX_HEIGHT, GG_BOX_X, GG_BOX_Y, GG_ADVANCE, GG_METRICS };

struct gg_metrics {
    int of[GG_METRICS];
};

/* Y counts up from the baseline to the bottom of the box. */
struct gg_metrics gg_metrics_y_up(const struct gg_entry *entry);

struct gg_library_limits {
    const char *library;
    struct gg_metrics (*metrics)(const struct gg_entry *entry);
    struct {
        int least, most;
    } ranges[GG_METRICS];
    int line_px;
};

/* Fails on a glyph that has no key, or on a metric or a line that is past the limits. */
bool gg_library_check(const struct gg_document *document, const struct gg_library_limits *limits,
                      struct gg_error *error);

/* Ends a line of an array with the glyph's label. */
void gg_library_label(const struct gg_document *document, const struct gg_entry *entry,
                      struct gg_buffer *out);
/* The table's bytes as the body of an array, glyph by glyph. Returns its size, which is not 0. */
size_t gg_library_bitmaps(const struct gg_document *document, struct gg_buffer *out);

/* Defines GLYPHGEN_FLASH, to follow the name of what a library reads with pgm_read_byte(). */
extern const char gg_library_flash[];

/* All but the definitions are templates for gg_c_printf(). */
struct gg_library_file {
    const char *includes;
    int baseline;           /* the y that the library takes for a line whose top row is 0 */
    const char *externs;    /* only for a C file of its own */
    const char *prototypes; /* or NULL */
    const struct gg_buffer *definitions;
};

/* Writes the file and its header. `written->flash_bytes` must be final. */
void gg_library_write(const struct gg_document *document, const struct gg_library_file *file,
                      struct gg_written *written);
