#include "image/image.h"

#include <stdlib.h>

#include "image/art.h"
#include "image/cells.h"
#include "text/unicode.h"

static bool read_art(const struct gg_file *file, struct gg_cells *cells, struct gg_error *error)
{
    struct gg_pictures drawn = {0};
    bool ok = gg_art_read(file, &drawn, error);
    for (size_t i = 0; ok && i < drawn.count; i++)
        ok = gg_cells_add_art(cells, drawn.items[i], error);
    gg_pictures_free(&drawn);
    return ok;
}

static bool take_frame(void *cells, const struct gg_image *frame, size_t number, size_t count,
                       int delay_ms, struct gg_error *error)
{
    if (number == 0 && !gg_cells_check(cells, frame->width, frame->height, count, error))
        return false;
    struct gg_picture model = {
        .code = GG_NO_CODE, .is_frame = count > 1, .delay_ms = (uint32_t)delay_ms};
    return gg_cells_add_image(cells, frame, model, error);
}

/* Always fails, naming the file's type if it is a well-known one. */
static bool refuse(const struct gg_file *file, struct gg_error *error)
{
    static const struct {
        size_t offset;
        const char *signature, *type;
    } others[] = {
        {0, "RIFF", "WebP"},     {0, "II*", "TIFF"},     {0, "8BPS", "Photoshop"},
        {0, "<svg", "SVG"},      {0, "<?xml", "SVG"},    {4, "ftyphei", "HEIC"},
        {4, "ftypmif1", "HEIF"}, {4, "ftypavi", "AVIF"},
    };
    for (size_t i = 0; i < GG_COUNT(others); i++) {
        size_t at = others[i].offset;
        if (file->size > at &&
            gg_bytes_start_with(file->data + at, file->size - at, others[i].signature))
            return gg_fail(error,
                           "%s is an image in the %s format; save it as PNG or JPEG, in Paint or "
                           "with ImageMagick's convert. Renaming it is not enough",
                           file->name, others[i].type);
    }
    if (!file->size)
        return gg_fail(error, "%s is empty; --image takes PNG, JPEG, GIF, BMP and art files",
                       file->name);
    return gg_fail(error, "%s is not an image; --image takes PNG, JPEG, GIF, BMP and art files",
                   file->name);
}

static bool read_any(const struct gg_file *file, struct gg_cells *cells, struct gg_error *error)
{
    struct gg_image image = {0};
    bool ok;
    if (gg_file_starts_with(file, "\x89PNG"))
        ok = gg_png_read(file, &image, error);
    else if (gg_file_starts_with(file, "BM"))
        ok = gg_bmp_read(file, &image, error);
    else if (gg_file_starts_with(file, "\xFF\xD8\xFF"))
        ok = gg_jpeg_read(file, &image, error);
    else if (gg_file_starts_with(file, "GIF8"))
        return gg_gif_read(file, &(struct gg_frame_taker){take_frame, cells}, error);
    else if (gg_art_recognise(file))
        return read_art(file, cells, error);
    else
        return refuse(file, error);
    ok = ok && gg_cells_add_image(cells, &image, (struct gg_picture){.code = GG_NO_CODE}, error);
    free(image.pixels);
    return ok;
}

bool gg_image_read(const struct gg_file *file, const struct gg_image_settings *settings,
                   struct gg_pictures *pictures, struct gg_error *error)
{
    struct gg_cells cells = {file->name, gg_file_title(file, error), settings,
                             .pictures = pictures};
    if (!read_any(file, &cells, error))
        return false;
    gg_cells_warn(&cells, error);
    return true;
}

static bool add_colour_picture(struct gg_cells *cells, const struct gg_picture *picture,
                               struct gg_error *error)
{
    const struct gg_bitmap *bitmap = &picture->bitmap;
    struct gg_image image;
    if (!gg_image_allocate(&image, bitmap->width, bitmap->height, cells->name, error))
        return false;
    for (size_t i = 0; i < gg_bitmap_area(bitmap); i++) {
        struct gg_rgb rgb = gg_bitmap_colour(bitmap, i);
        image.pixels[i] =
            (struct gg_colour){rgb.channels[0], rgb.channels[1], rgb.channels[2], 255};
    }
    bool ok = gg_cells_add_image(cells, &image, *picture, error);
    free(image.pixels);
    return ok;
}

bool gg_image_take(const struct gg_pictures *in_colour, const char *name,
                   const struct gg_image_settings *settings, struct gg_pictures *pictures,
                   struct gg_error *error)
{
    struct gg_cells cells = {name, NULL, settings, .pictures = pictures};
    for (size_t i = 0; i < in_colour->count; i++)
        if (!add_colour_picture(&cells, &in_colour->items[i], error))
            return false;
    gg_cells_warn(&cells, error);
    return true;
}
