/* A picture on its way to a table: cut into tiles, fitted to the cell, and made into dots. */
#pragma once

#include "image/image.h"
#include "image/pixels.h"

/* Takes the pictures of one file. Start with the first four set. */
struct gg_cells {
    const char *name;  /* the file's, for messages */
    const char *title; /* for each picture */
    const struct gg_image_settings *settings;
    struct gg_pictures *pictures;
    bool any_ink, any_lit; /* before and after the threshold */
};

/* Fails if `count` pictures of this size cannot be cut, or are past the limits. */
bool gg_cells_check(const struct gg_cells *cells, int width, int height, size_t count,
                    struct gg_error *error);
/* These take the code and the delay from `model`; art has its dots there too. */
bool gg_cells_add_image(struct gg_cells *cells, const struct gg_image *image,
                        struct gg_picture model, struct gg_error *error);
bool gg_cells_add_art(struct gg_cells *cells, struct gg_picture model, struct gg_error *error);
/* After the last one. */
void gg_cells_warn(const struct gg_cells *cells, const struct gg_error *error);
