/* Glyphs whose dots are given rather than drawn from a font: images, art, a decoded table. */
#pragma once

#include "raster/bitmap.h"

struct gg_picture {
    struct gg_bitmap bitmap;
    uint32_t code;     /* or GG_NO_CODE */
    const char *title; /* the file that it came from, or NULL; borrowed */
    int line;          /* where it starts in an art file */
    bool is_frame;     /* of an animation */
    uint32_t delay_ms; /* for which that frame is shown */
};

/* Start from {0}. */
struct gg_pictures {
    struct gg_picture *items;
    size_t count;
    size_t dots; /* in all */
};

/* Takes over the bitmap. */
void gg_pictures_add(struct gg_pictures *pictures, struct gg_picture picture);
void gg_pictures_free(struct gg_pictures *pictures);
