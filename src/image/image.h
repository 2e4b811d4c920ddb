/* Image files to pictures of lit and unlit dots, or in colour. */
#pragma once

#include "os/files.h"
#include "raster/pictures.h"

struct gg_image_settings {
    int tile_width, tile_height;   /* 0: the image is one picture */
    int width, height;             /* the cell; 0: the picture's own size */
    int glyph_width, glyph_height; /* what the picture is fitted into; 0: the cell */
    int threshold;                 /* a grey below this is lit */
    bool dither;
    bool negative; /* light is lit, instead of dark */
    int bpp;       /* bits a dot */
    enum gg_colour_mode colour;
    struct gg_rgb background; /* of a colour picture */
};

/* Adds the pictures in a PNG, JPEG, GIF, BMP or art file, whose type is told from its content. */
bool gg_image_read(const struct gg_file *file, const struct gg_image_settings *settings,
                   struct gg_pictures *pictures, struct gg_error *error);
/* The same for colour pictures that were decoded from the table called `name`. */
bool gg_image_take(const struct gg_pictures *in_colour, const char *name,
                   const struct gg_image_settings *settings, struct gg_pictures *pictures,
                   struct gg_error *error);
