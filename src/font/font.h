/* One interface to every kind of font file. */
#pragma once

#include "os/files.h"
#include "raster/glyph.h"

/* What a font is asked to draw for. */
struct gg_font_request {
    int width, height;
    bool grey;
    bool proportional;   /* `height` is the em, and no glyph has to fit it */
    int ascent, descent; /* of a proportional line, once it is measured; else 0 */
};

enum gg_drawn { GG_DRAWN, GG_ABSENT, GG_FAILED };

struct gg_font {
    const struct gg_font_kind *kind;
    const struct gg_file *file; /* borrowed */
    char name[128];
    int width, height; /* its own cell; 0 if any size is as good */
    bool pinned;       /* its glyphs are whole cells, never moved to another font's baseline */
    bool slow_to_open; /* so not worth opening again for each thread */
    void *data;        /* belongs to the kind */
};

/* What each kind of font file provides. */
struct gg_font_kind {
    bool (*recognise)(const struct gg_file *file);
    /* `face` is a number, a family or a style, or NULL. */
    bool (*open)(struct gg_font *font, const char *face, struct gg_error *error);
    /* Optional. Called once, before drawing; only the height is final. */
    bool (*prepare)(struct gg_font *font, const struct gg_font_request *request,
                    struct gg_error *error);
    /* The glyph may be for a line of another height, which the caller then scales. */
    enum gg_drawn (*draw)(struct gg_font *font, uint32_t code,
                          const struct gg_font_request *request, struct gg_glyph *glyph,
                          struct gg_error *error);
    void (*close)(struct gg_font *font);
    bool has_faces; /* one file may hold several fonts */
};

extern const struct gg_font_kind gg_font_art, gg_font_hex, gg_font_hzk, gg_font_asc,
    gg_font_freetype;

/* Loads a font file, and unzips it if need be. */
bool gg_font_load(const char *path, struct gg_file *file, struct gg_error *error);

/* Close the font also if this fails. A font serves one thread at a time. */
bool gg_font_open(struct gg_font *font, const struct gg_file *file, const char *face,
                  struct gg_error *error);
bool gg_font_prepare(struct gg_font *font, const struct gg_font_request *request,
                     struct gg_error *error);
void gg_font_close(struct gg_font *font);
