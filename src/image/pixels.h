/* A picture in colour, as its file has it, and the readers of each kind of file. */
#pragma once

#include "os/files.h"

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
