/* Image files to pictures of lit and unlit dots. */
#pragma once

#include "os/files.h"
#include "raster/pictures.h"

struct gg_image_settings {
    int tile_width, tile_height;   /* 0: the image is one picture */
    int width, height;             /* the cell; 0: the picture's own size */
    int glyph_width, glyph_height; /* what the picture is fitted into; 0: the cell */
    int threshold;
    bool dither, negative;
    int bpp;
};

/* Adds the pictures in a PNG, BMP or art file, whose type is told from its content. */
bool gg_image_read(const struct gg_file *file, const struct gg_image_settings *settings,
                   struct gg_pictures *pictures, struct gg_error *error);

/* ---- For the loaders ---- */

struct gg_colour {
    uint8_t red, green, blue, alpha;
};

struct gg_image {
    int width, height;
    struct gg_colour *pixels; /* the caller frees them, also after a failure */
};

/* Checks the size against the limits first. */
bool gg_image_allocate(struct gg_image *image, int64_t width, int64_t height, const char *name,
                       struct gg_error *error);
bool gg_png_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error);
bool gg_bmp_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error);
