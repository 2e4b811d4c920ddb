#include "image/image.h"

#include <stdlib.h>

#include "base/bounds.h"
#include "image/art.h"
#include "image/threshold.h"
#include "raster/scale.h"
#include "text/unicode.h"

/* ---- Cutting and fitting ---- */

static struct gg_box cell_of(struct gg_box tile, const struct gg_image_settings *settings)
{
    return settings->width ? (struct gg_box){0, 0, settings->width, settings->height} : tile;
}

/* To the largest size that fits, keeping its proportions. */
static void scale_to_fit(struct gg_bitmap *levels, int width, int height)
{
    if (levels->width * height > levels->height * width)
        height = (levels->height * width + levels->width / 2) / levels->width;
    else
        width = (levels->width * height + levels->height / 2) / levels->height;
    gg_scale_greys(levels, gg_max(width, 1), gg_max(height, 1));
}

/* Turns a tile's levels into dots, in the middle of a whole cell. */
static void make_cell(struct gg_bitmap *tile, struct gg_box cell, int least_lit,
                      const struct gg_image_settings *settings)
{
    scale_to_fit(tile, settings->glyph_width ? settings->glyph_width : cell.width,
                 settings->glyph_height ? settings->glyph_height : cell.height);
    gg_levels_to_dots(tile, least_lit, settings);
    cell.x = -((cell.width - tile->width) / 2);
    cell.y = -((cell.height - tile->height) / 2);
    gg_bitmap_replace(tile, gg_bitmap_cut(tile, cell));
}

/* `whole` holds levels. Without --tile, it is its own single tile. */
static bool add_tiles(const struct gg_picture *whole, const struct gg_file *file, int least_lit,
                      const struct gg_image_settings *settings, struct gg_pictures *pictures,
                      struct gg_error *error)
{
    const struct gg_bitmap *levels = &whole->bitmap;
    struct gg_box tile = {0, 0, levels->width, levels->height};
    if (settings->tile_width)
        tile = (struct gg_box){0, 0, settings->tile_width, settings->tile_height};
    if (levels->width % tile.width || levels->height % tile.height)
        return gg_fail(error,
                       "%s is %dx%d, which is no whole number of %dx%d tiles; crop or pad it",
                       file->name, levels->width, levels->height, tile.width, tile.height);
    struct gg_box cell = cell_of(tile, settings);
    if (settings->glyph_width > cell.width || settings->glyph_height > cell.height)
        return gg_fail_usage(error, "--glyph-size is larger than the %dx%d cell; raise --size",
                             cell.width, cell.height);
    size_t count = (size_t)(levels->width / tile.width) * (size_t)(levels->height / tile.height);
    if (pictures->count + count > GG_MAX_GLYPHS ||
        pictures->dots + count * (size_t)cell.width * (size_t)cell.height > GG_MAX_IMAGE_DOTS)
        return gg_fail(error, "%s takes the pictures past the limit of %zu, or of %zu dots in all",
                       file->name, GG_MAX_GLYPHS, GG_MAX_IMAGE_DOTS);

    bool blank = true;
    for (tile.y = 0; tile.y < levels->height; tile.y += tile.height) {
        for (tile.x = 0; tile.x < levels->width; tile.x += tile.width) {
            struct gg_picture picture = *whole;
            picture.title = gg_file_title(file, error);
            picture.bitmap = gg_bitmap_cut(levels, tile);
            picture.code = count == 1 ? whole->code : GG_NO_CODE;
            make_cell(&picture.bitmap, cell, least_lit, settings);
            blank = blank && gg_bitmap_is_blank(&picture.bitmap);
            gg_pictures_add(pictures, picture);
        }
    }
    if (blank && !gg_bitmap_is_blank(levels))
        gg_warn(
            error,
            "no dot of %s is lit: it is too pale, or its lines too thin for the size. Try a higher "
            "--threshold, --dither or --negative",
            file->name);
    return true;
}

/* ---- Files ---- */

static bool read_art(const struct gg_file *file, const struct gg_image_settings *settings,
                     struct gg_pictures *pictures, struct gg_error *error)
{
    struct gg_pictures drawn = {0};
    bool ok = gg_art_read(file, &drawn, error);
    for (size_t i = 0; ok && i < drawn.count; i++) {
        int least_lit;
        gg_levels_from_art(&drawn.items[i].bitmap, settings, &least_lit);
        ok = add_tiles(&drawn.items[i], file, least_lit, settings, pictures, error);
    }
    gg_pictures_free(&drawn);
    return ok;
}

/* Where the pictures of a file go. */
struct destination {
    const struct gg_file *file;
    const struct gg_image_settings *settings;
    struct gg_pictures *pictures;
};

static bool add_frame(void *context, const struct gg_image *frame, size_t number, size_t count,
                      int delay_ms, struct gg_error *error)
{
    (void)number;
    (void)count;
    (void)delay_ms;
    const struct destination *to = context;
    struct gg_picture whole = {.code = GG_NO_CODE};
    int least_lit = 0;
    whole.bitmap = gg_levels_from_colours(frame, to->settings, &least_lit);
    bool ok = add_tiles(&whole, to->file, least_lit, to->settings, to->pictures, error);
    gg_bitmap_free(&whole.bitmap);
    return ok;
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
                           "with ImageMagick's "
                           "convert. Renaming it is not enough",
                           file->name, others[i].type);
    }
    if (!file->size)
        return gg_fail(error, "%s is empty; --image takes PNG, JPEG, GIF, BMP and art files",
                       file->name);
    return gg_fail(error, "%s is not an image; --image takes PNG, JPEG, GIF, BMP and art files",
                   file->name);
}

bool gg_image_read(const struct gg_file *file, const struct gg_image_settings *settings,
                   struct gg_pictures *pictures, struct gg_error *error)
{
    struct destination to = {file, settings, pictures};
    struct gg_image image = {0};
    bool ok;
    if (gg_file_starts_with(file, "\x89PNG"))
        ok = gg_png_read(file, &image, error);
    else if (gg_file_starts_with(file, "BM"))
        ok = gg_bmp_read(file, &image, error);
    else if (gg_file_starts_with(file, "\xFF\xD8\xFF"))
        ok = gg_jpeg_read(file, &image, error);
    else if (gg_file_starts_with(file, "GIF8"))
        return gg_gif_read(file, &(struct gg_frame_taker){add_frame, &to}, error);
    else if (gg_art_recognise(file))
        return read_art(file, settings, pictures, error);
    else
        return refuse(file, error);

    ok = ok && add_frame(&to, &image, 0, 1, 0, error);
    free(image.pixels);
    return ok;
}
