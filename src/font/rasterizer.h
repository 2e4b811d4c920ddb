/* Characters to finished glyphs: finds each in the fonts, then scales, fits, styles and turns it.
 */
#pragma once

#include "font/builtin.h"
#include "raster/pictures.h"
#include "raster/turn.h"

/* A font's file, loaded once and shared by all threads. */
struct gg_font_source {
    enum gg_builtin_font builtin; /* GG_BUILTIN_NONE for a file */
    struct gg_file file;
    const char *face; /* or NULL */
    bool *only; /* NULL, or for each code point whether it must come from this font, and may */
};

enum gg_ascii_width {
    GG_ASCII_FULL,
    GG_ASCII_HALF,
    GG_ASCII_HALF_IF_ROOMY, /* in square cells of 12 or more */
    GG_ASCII_LEFT,          /* half as wide, at the left of a full cell */
};

struct gg_raster_settings {
    const struct gg_font_source *fonts; /* the first that has a character draws it */
    size_t font_count;
    int width, height;             /* the cell; 0 for the first font's own, or 16 */
    int glyph_width, glyph_height; /* what is drawn, centred in the cell; 0 for all of it */
    enum gg_ascii_width ascii;
    struct gg_style style;
    struct gg_turn turn;
    bool grey;
    int faintest;      /* a tight box leaves out dots below this level, which would pack as unlit */
    bool proportional; /* tight boxes and own advances instead of cells */
    bool box_if_missing;
    bool tabular;        /* proportional digits all get the widest one's advance */
    int line_px;         /* of a proportional line; 0 for the fonts' own */
    int ascent, descent; /* of a proportional line: the rows above and below the baseline */
};

/* What can be wrong with a glyph. */
enum gg_flaw {
    GG_MISSING = 1, /* no font has it, so it is blank or a box */
    GG_LOST = 2,    /* dots of it are lost */
    GG_MOVED = 4,   /* it left the baseline, or designed dots were merged, to fit the cell */
    GG_COARSE = 8,  /* it was scaled from a bitmap of another size */
};

/* How a given picture goes into the table. */
enum gg_picture_fit {
    GG_PICTURE_AS_IS,
    GG_PICTURE_CENTRED, /* in a whole cell, at its own size */
    GG_PICTURE_REFIT,   /* scaled and fitted to the cell, as a font's glyph would be */
};

enum { GG_USUAL_PX = 16 }; /* the cell, if nothing sets it */

struct gg_raster;

/* A raster serves one thread. NULL on failure. */
struct gg_raster *gg_raster_new(const struct gg_raster_settings *settings, struct gg_error *error);
void gg_raster_free(struct gg_raster *raster);

/* The settings with the sizes and the line filled in, and GG_ASCII_HALF_IF_ROOMY decided. */
const struct gg_raster_settings *gg_raster_settings(const struct gg_raster *raster);
const struct gg_font *gg_raster_font(const struct gg_raster *raster, size_t index);

/* The caller frees the glyph's bitmap. GG_NO_CODE gives a blank cell. */
bool gg_raster_draw(struct gg_raster *raster, uint32_t code, struct gg_glyph *glyph,
                    unsigned *flaws, struct gg_error *error);
/* The rows of a cell above the baseline, before any turn or offset; 0 if the fonts do not tell. */
int gg_raster_cell_ascent(struct gg_raster *raster);
/* A given picture as a glyph, moved and turned like the drawn ones. Returns the flaws. */
unsigned gg_raster_adopt(const struct gg_raster *raster, const struct gg_picture *picture,
                         enum gg_picture_fit fit, struct gg_glyph *glyph);
