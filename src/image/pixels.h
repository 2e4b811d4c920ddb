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

/* Takes each frame of an animation as the whole screen, which it may not keep. `number` counts from
 * 0, and the delay is the file's own, also if that is 0. Returning false ends the reading. */
struct gg_frame_taker {
    bool (*take)(void *context, const struct gg_image *frame, size_t number, size_t count,
                 int delay_ms, struct gg_error *error);
    void *context;
};

bool gg_image_check_size(int64_t width, int64_t height, const char *name, struct gg_error *error);
/* Checks the size first. The pixels start out transparent. */
bool gg_image_allocate(struct gg_image *image, int64_t width, int64_t height, const char *name,
                       struct gg_error *error);

bool gg_png_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error);
bool gg_bmp_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error);
/* The picture is upright, as its EXIF orientation asks. */
bool gg_jpeg_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error);
/* A file that is cut, or past the limits, fails before any frame is handed over. */
bool gg_gif_read(const struct gg_file *file, const struct gg_frame_taker *taker,
                 struct gg_error *error);
