#include "image/image.h"

#include <inttypes.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "image/art.h"
#include "raster/scale.h"
#include "text/unicode.h"

bool gg_image_allocate(struct gg_image *image, int64_t width, int64_t height, const char *name,
                       struct gg_error *error)
{
    if (width < 1 || height < 1)
        return gg_fail(error, "%s is damaged: it claims to be %" PRId64 "x%" PRId64, name, width,
                       height);
    if (width > GG_MAX_IMAGE_PX || height > GG_MAX_IMAGE_PX ||
        (size_t)(width * height) > GG_MAX_IMAGE_DOTS)
        return gg_fail(error,
                       "%s is %" PRId64 "x%" PRId64 ", past the limit of %d pixels a side and %zu "
                       "in all; scale it down first",
                       name, width, height, GG_MAX_IMAGE_PX, GG_MAX_IMAGE_DOTS);
    *image = (struct gg_image){(int)width, (int)height,
                               gg_alloc((size_t)(width * height), sizeof *image->pixels)};
    return true;
}

/* ---- Colours to levels: how lit each dot wants to be ---- */

/* An icon in any one colour on a transparent ground. Editors round colours a little at its edges.
 */
static bool is_stencil(const struct gg_image *image)
{
    enum { ROUNDING = 6 };
    const struct gg_colour *first = NULL;
    bool see_through = false;
    for (size_t i = 0; i < (size_t)image->width * (size_t)image->height; i++) {
        const struct gg_colour *pixel = &image->pixels[i];
        if (pixel->alpha < 128)
            see_through = true;
        else if (!first)
            first = pixel;
        else if (abs(pixel->red - first->red) + abs(pixel->green - first->green) +
                     abs(pixel->blue - first->blue) >
                 ROUNDING)
            return false;
    }
    return see_through;
}

/* Sets `*cut` to the lowest level that is lit. */
static struct gg_bitmap to_levels(const struct gg_image *image,
                                  const struct gg_image_settings *settings, int *cut)
{
    *cut = settings->negative ? settings->threshold : 256 - settings->threshold;
    bool shape_only = *cut == 0 || is_stencil(image);
    if (shape_only) /* the threshold then applies to opacity */
        *cut = settings->negative ? 128 : 256 - settings->threshold;
    struct gg_bitmap levels = gg_bitmap_new(image->width, image->height);
    for (size_t i = 0; i < gg_bitmap_area(&levels); i++) {
        struct gg_colour pixel = image->pixels[i];
        int luma = (299 * pixel.red + 587 * pixel.green + 114 * pixel.blue + 500) / 1000;
        int level = shape_only ? GG_LIT : settings->negative ? luma : GG_LIT - luma;
        levels.dots[i] = (uint8_t)((level * pixel.alpha + 127) / 255);
    }
    return levels;
}

/* ---- Levels to dots ---- */

static int quantize(int level, int cut, int bpp)
{
    int steps = (1 << bpp) - 1;
    if (bpp == 1)
        return level >= cut ? GG_LIT : 0;
    return (gg_clamp(level, 0, GG_LIT) * steps + 127) / GG_LIT * GG_LIT / steps;
}

/* Floyd-Steinberg hands each dot's error on, in sixteenths:       *  7
 *                                                              3  5  1   */
static void to_dots(struct gg_bitmap *bitmap, int cut, const struct gg_image_settings *settings)
{
    size_t row_size = (size_t)bitmap->width + 2;
    int *errors = gg_alloc(2 * row_size, sizeof *errors);
    for (int y = 0; y < bitmap->height; y++) {
        int *here = errors + 1 + (y % 2 ? row_size : 0),
            *below = errors + 1 + (y % 2 ? 0 : row_size);
        memset(below - 1, 0, row_size * sizeof *errors);
        uint8_t *row = gg_bitmap_row(bitmap, y);
        for (int x = 0; x < bitmap->width; x++) {
            int wanted = row[x] + here[x] / 16;
            row[x] = (uint8_t)(row[x] ? quantize(wanted, cut, settings->bpp)
                                      : 0); /* transparent stays unlit */
            int error = settings->dither ? gg_clamp(wanted - row[x], -GG_LIT, GG_LIT) : 0;
            here[x + 1] += 7 * error;
            below[x - 1] += 3 * error;
            below[x] += 5 * error;
            below[x + 1] += error;
        }
    }
    free(errors);
}

/* ---- Cutting and fitting ---- */

static struct gg_box cell_of(struct gg_box tile, const struct gg_image_settings *settings)
{
    return settings->width ? (struct gg_box){0, 0, settings->width, settings->height} : tile;
}

static void fit(struct gg_bitmap *bitmap, struct gg_box cell, int cut,
                const struct gg_image_settings *settings)
{
    int width = settings->glyph_width ? settings->glyph_width : cell.width;
    int height = settings->glyph_height ? settings->glyph_height : cell.height;
    if (bitmap->width * height > bitmap->height * width)
        height = (bitmap->height * width + bitmap->width / 2) / bitmap->width;
    else
        width = (bitmap->width * height + bitmap->height / 2) / bitmap->height;
    gg_scale_greys(bitmap, gg_max(width, 1), gg_max(height, 1));
    to_dots(bitmap, cut, settings);
    cell.x = -((cell.width - bitmap->width) / 2);
    cell.y = -((cell.height - bitmap->height) / 2);
    gg_bitmap_replace(bitmap, gg_bitmap_cut(bitmap, cell));
}

static bool add_tiles(const struct gg_picture *whole, int cut,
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
                       whole->title, levels->width, levels->height, tile.width, tile.height);
    struct gg_box cell = cell_of(tile, settings);
    if (settings->glyph_width > cell.width || settings->glyph_height > cell.height)
        return gg_fail_usage(error, "--glyph-size is larger than the %dx%d cell; raise --size",
                             cell.width, cell.height);
    size_t count = (size_t)(levels->width / tile.width) * (size_t)(levels->height / tile.height);
    if (pictures->count + count > GG_MAX_GLYPHS ||
        pictures->dots + count * (size_t)cell.width * (size_t)cell.height > GG_MAX_IMAGE_DOTS)
        return gg_fail(error, "%s takes the pictures past the limit of %zu, or of %zu dots in all",
                       whole->title, GG_MAX_GLYPHS, GG_MAX_IMAGE_DOTS);

    bool blank = true;
    for (tile.y = 0; tile.y < levels->height; tile.y += tile.height) {
        for (tile.x = 0; tile.x < levels->width; tile.x += tile.width) {
            struct gg_picture picture = *whole;
            picture.bitmap = gg_bitmap_cut(levels, tile);
            picture.code = count == 1 ? whole->code : GG_NO_CODE;
            fit(&picture.bitmap, cell, cut, settings);
            blank = blank && gg_bitmap_is_blank(&picture.bitmap);
            gg_pictures_add(pictures, picture);
        }
    }
    if (blank && !gg_bitmap_is_blank(levels))
        gg_warn(
            error,
            "no dot of %s is lit: it is too pale, or its lines too thin for the size. Try a higher "
            "--threshold, --dither or --negative",
            whole->title);
    return true;
}

/* ---- Files ---- */

static bool read_art(const struct gg_file *file, const struct gg_image_settings *settings,
                     struct gg_pictures *pictures, struct gg_error *error)
{
    struct gg_pictures drawn = {0};
    bool ok = gg_art_read(file, &drawn, error);
    for (size_t i = 0; ok && i < drawn.count; i++) {
        struct gg_bitmap *levels = &drawn.items[i].bitmap;
        for (size_t n = 0; settings->negative && n < gg_bitmap_area(levels); n++)
            levels->dots[n] ^= GG_LIT;
        int cut = settings->negative ? settings->threshold : 256 - settings->threshold;
        ok = add_tiles(&drawn.items[i], cut, settings, pictures, error);
    }
    gg_pictures_free(&drawn);
    return ok;
}

static bool refuse(const struct gg_file *file, struct gg_error *error)
{
    static const struct {
        const char *signature, *type;
    } others[] = {
        {"\xFF\xD8\xFF", "JPEG"}, {"GIF8", "GIF"}, {"RIFF", "WebP"}, {"II*", "TIFF"},
        {"8BPS", "Photoshop"},    {"<svg", "SVG"}, {"<?xml", "SVG"},
    };
    for (size_t i = 0; i < GG_COUNT(others); i++)
        if (gg_file_starts_with(file, others[i].signature))
            return gg_fail(
                error,
                "%s is a %s image; save it as PNG or BMP, in Paint or with ImageMagick's "
                "convert. Renaming it is not enough",
                file->name, others[i].type);
    return gg_fail(error, "%s is %s; --image takes PNG, BMP and art files", file->name,
                   file->size ? "not an image" : "empty");
}

bool gg_image_read(const struct gg_file *file, const struct gg_image_settings *settings,
                   struct gg_pictures *pictures, struct gg_error *error)
{
    bool png = gg_file_starts_with(file, "\x89PNG");
    if (!png && !gg_file_starts_with(file, "BM"))
        return gg_art_recognise(file) ? read_art(file, settings, pictures, error)
                                      : refuse(file, error);
    struct gg_image image = {0};
    struct gg_picture whole = {.code = GG_NO_CODE, .title = file->name};
    int cut = 0;
    bool ok = (png ? gg_png_read : gg_bmp_read)(file, &image, error);
    if (ok)
        whole.bitmap = to_levels(&image, settings, &cut);
    free(image.pixels);
    ok = ok && add_tiles(&whole, cut, settings, pictures, error);
    gg_bitmap_free(&whole.bitmap);
    return ok;
}
