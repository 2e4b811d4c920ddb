#include "image/cells.h"

#include "base/bounds.h"
#include "image/colours.h"
#include "image/threshold.h"
#include "raster/scale.h"
#include "text/unicode.h"

/* Without --tile, a picture is its own single tile. */
static struct gg_box tile_of(int width, int height, const struct gg_image_settings *settings)
{
    if (settings->tile_width)
        return (struct gg_box){0, 0, settings->tile_width, settings->tile_height};
    return (struct gg_box){0, 0, width, height};
}

static struct gg_box cell_of(struct gg_box tile, const struct gg_image_settings *settings)
{
    return settings->width ? (struct gg_box){0, 0, settings->width, settings->height} : tile;
}

bool gg_cells_check(const struct gg_cells *cells, int width, int height, size_t count,
                    struct gg_error *error)
{
    const struct gg_image_settings *settings = cells->settings;
    struct gg_box tile = tile_of(width, height, settings), cell = cell_of(tile, settings);
    if (width % tile.width || height % tile.height)
        return gg_fail(error,
                       "%s is %dx%d, which is no whole number of %dx%d tiles; crop or pad it",
                       cells->name, width, height, tile.width, tile.height);
    if (settings->glyph_width > cell.width || settings->glyph_height > cell.height)
        return gg_fail_usage(error, "--glyph-size is larger than the %dx%d cell; raise --size",
                             cell.width, cell.height);
    uint64_t tiles = (uint64_t)count * (uint64_t)(width / tile.width * (height / tile.height));
    uint64_t dots = cells->pictures->dots + tiles * (uint64_t)cell.width * (uint64_t)cell.height;
    size_t most_dots = settings->colour ? GG_MAX_COLOUR_DOTS : GG_MAX_IMAGE_DOTS;
    if (cells->pictures->count + tiles > GG_MAX_GLYPHS)
        return gg_fail(error, "%s takes the pictures past the limit of %zu; use larger tiles",
                       cells->name, GG_MAX_GLYPHS);
    if (dots > most_dots)
        return gg_fail(error,
                       "%s takes the pictures past the limit of %zu dots in all; give a smaller "
                       "--size",
                       cells->name, most_dots);
    return true;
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

/* Turns a tile's levels or colours into dots, in the middle of a whole cell. */
static void make_cell(struct gg_bitmap *tile, int least_lit,
                      const struct gg_image_settings *settings)
{
    struct gg_box cell = cell_of((struct gg_box){0, 0, tile->width, tile->height}, settings);
    scale_to_fit(tile, settings->glyph_width ? settings->glyph_width : cell.width,
                 settings->glyph_height ? settings->glyph_height : cell.height);
    if (!settings->colour)
        gg_levels_to_dots(tile, least_lit, settings);
    else if (settings->dither)
        gg_colours_dither(tile, settings->colour);
    cell.x = -((cell.width - tile->width) / 2);
    cell.y = -((cell.height - tile->height) / 2);
    gg_bitmap_replace(tile, gg_bitmap_cut(tile, cell));
}

/* Takes over the bitmap. */
static void add_tile(struct gg_cells *cells, struct gg_picture tile, int least_lit)
{
    tile.title = cells->title;
    cells->any_ink = cells->any_ink || !gg_bitmap_is_blank(&tile.bitmap);
    make_cell(&tile.bitmap, least_lit, cells->settings);
    cells->any_lit = cells->any_lit || !gg_bitmap_is_blank(&tile.bitmap);
    gg_pictures_add(cells->pictures, tile);
}

/* Takes over the bitmap, which holds levels or colours. */
static void add_tiles(struct gg_cells *cells, struct gg_picture whole, int least_lit)
{
    struct gg_bitmap *levels = &whole.bitmap;
    struct gg_box box = tile_of(levels->width, levels->height, cells->settings);
    if (box.width == levels->width && box.height == levels->height) {
        add_tile(cells, whole, least_lit);
        return;
    }
    struct gg_picture tile = whole;
    tile.code = GG_NO_CODE;
    for (box.y = 0; box.y < levels->height; box.y += box.height) {
        for (box.x = 0; box.x < levels->width; box.x += box.width) {
            tile.bitmap = gg_bitmap_cut(levels, box);
            add_tile(cells, tile, least_lit);
        }
    }
    gg_bitmap_free(levels);
}

bool gg_cells_add_image(struct gg_cells *cells, const struct gg_image *image,
                        struct gg_picture model, struct gg_error *error)
{
    const struct gg_image_settings *settings = cells->settings;
    if (!gg_cells_check(cells, image->width, image->height, 1, error))
        return false;
    int least_lit = 0;
    model.bitmap = settings->colour ? gg_colours_from_image(image, settings->background)
                                    : gg_levels_from_colours(image, settings, &least_lit);
    add_tiles(cells, model, least_lit);
    return true;
}

bool gg_cells_add_art(struct gg_cells *cells, struct gg_picture model, struct gg_error *error)
{
    struct gg_bitmap *art = &model.bitmap;
    if (!gg_cells_check(cells, art->width, art->height, 1, error))
        return false;
    *art = gg_bitmap_cut(art, (struct gg_box){0, 0, art->width, art->height}); /* a copy */
    int least_lit = 0;
    if (cells->settings->colour)
        gg_colours_from_art(art, cells->settings->background);
    else
        gg_levels_from_art(art, cells->settings, &least_lit);
    add_tiles(cells, model, least_lit);
    return true;
}

void gg_cells_warn(const struct gg_cells *cells, const struct gg_error *error)
{
    if (cells->any_ink && !cells->any_lit && !cells->settings->colour)
        gg_warn(
            error,
            "no dot of %s is lit: it is too pale, or its lines too thin for the size. Try a higher "
            "--threshold, --dither or --negative",
            cells->name);
}
