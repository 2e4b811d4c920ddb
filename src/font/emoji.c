#include "font/emoji.h"

#include FT_SIZES_H
#include <limits.h>
#include <stdlib.h>

#include "font/render.h"
#include "raster/scale.h"

/* In the order of FreeType's BGRA. */
enum { BLUE, GREEN, RED, ALPHA, CHANNELS };

enum {
    LAYERS_PX = 128, /* layers of outlines are drawn at this size, and scaled as pictures are */
    HALF_OPAQUE = 128,
    /* Both are contrasts. */
    SHADING = 24,      /* less than this is never cut out */
    OTHER_COLOUR = 60, /* from this on, two colours are simply different */
};

/* A bitmap for each channel. The colours are multiplied by alpha, so that they scale rightly. */
struct picture {
    struct gg_bitmap planes[CHANNELS];
};

struct colour {
    int red, green, blue;
};

FT_Size gg_emoji_new_size(FT_Face ft)
{
    FT_Size size;
    if (!FT_HAS_COLOR(ft) || FT_New_Size(ft, &size) != 0 || FT_Activate_Size(size) != 0)
        return NULL;
    if (!ft->num_fixed_sizes)
        return FT_Set_Pixel_Sizes(ft, 0, LAYERS_PX) == 0 ? size : NULL;
    int largest = 0;
    for (int i = 1; i < ft->num_fixed_sizes; i++)
        if (ft->available_sizes[i].y_ppem > ft->available_sizes[largest].y_ppem)
            largest = i;
    return FT_Select_Size(ft, largest) == 0 ? size : NULL;
}

/* ---- The picture, at the size that is wanted ---- */

static struct gg_bitmap copy_plane(const FT_Bitmap *from, int channel)
{
    struct gg_bitmap plane = gg_bitmap_new((int)from->width, (int)from->rows);
    for (int y = 0; y < plane.height; y++)
        for (int x = 0; x < plane.width; x++)
            gg_bitmap_row(&plane, y)[x] = from->buffer[y * from->pitch + x * CHANNELS + channel];
    return plane;
}

/* The box around what is more opaque than not. */
static struct gg_box find_shape(const FT_Bitmap *from)
{
    struct gg_bitmap alpha = copy_plane(from, ALPHA);
    for (size_t i = 0; i < gg_bitmap_area(&alpha); i++)
        alpha.dots[i] = alpha.dots[i] >= HALF_OPAQUE ? GG_LIT : 0;
    struct gg_box shape = gg_bitmap_ink(&alpha);
    gg_bitmap_free(&alpha);
    return shape;
}

/* A shape of an em or more fills the cell, since every dot counts. A smaller one stays smaller. */
static struct picture scale_picture(const FT_Bitmap *from, struct gg_box shape, int em_px,
                                    const struct gg_font_request *request)
{
    int old_px = gg_max(em_px, gg_max(shape.width, shape.height)), new_px = request->height;
    if (!request->proportional && shape.width * new_px > request->width * old_px) {
        old_px = shape.width;
        new_px = request->width;
    }
    struct picture picture;
    for (int channel = 0; channel < CHANNELS; channel++) {
        struct gg_bitmap *plane = &picture.planes[channel];
        *plane = copy_plane(from, channel);
        gg_bitmap_replace(plane, gg_bitmap_cut(plane, shape));
        gg_scale_greys(plane, gg_max(1, (shape.width * new_px + old_px / 2) / old_px),
                       gg_max(1, (shape.height * new_px + old_px / 2) / old_px));
    }
    return picture;
}

/* ---- From colours to dots ---- */

static bool is_opaque(const struct picture *picture, int x, int y)
{
    return gg_bitmap_get(&picture->planes[ALPHA], x, y) >= HALF_OPAQUE;
}

/* Nothing is cut out of the shape's rim, so that a part in another colour keeps its outline. */
static bool is_within_rim(const struct picture *picture, int x, int y)
{
    return is_opaque(picture, x, y) && is_opaque(picture, x - 1, y) &&
           is_opaque(picture, x + 1, y) && is_opaque(picture, x, y - 1) &&
           is_opaque(picture, x, y + 1);
}

/* Of an opaque dot. */
static struct colour colour_at(const struct picture *picture, int x, int y)
{
    int alpha = gg_bitmap_get(&picture->planes[ALPHA], x, y);
    return (struct colour){gg_bitmap_get(&picture->planes[RED], x, y) * 255 / alpha,
                           gg_bitmap_get(&picture->planes[GREEN], x, y) * 255 / alpha,
                           gg_bitmap_get(&picture->planes[BLUE], x, y) * 255 / alpha};
}

/* From 0 to 255. The channels count as they do for brightness. */
static int contrast(struct colour a, struct colour b)
{
    return (3 * abs(a.red - b.red) + 6 * abs(a.green - b.green) + abs(a.blue - b.blue)) / 10;
}

/* Of a grid of samples, the one that is nearest to all the others (their medoid). */
static struct colour find_main_colour(const struct picture *picture)
{
    enum { GRID = 16 };
    struct colour samples[GRID * GRID], best = {0};
    int count = 0, least = INT_MAX;
    for (int i = 0; i < GRID * GRID; i++) {
        int x = i % GRID * picture->planes[ALPHA].width / GRID;
        int y = i / GRID * picture->planes[ALPHA].height / GRID;
        if (is_opaque(picture, x, y))
            samples[count++] = colour_at(picture, x, y);
    }
    for (int i = 0; i < count; i++) {
        int sum = 0;
        for (int other = 0; other < count; other++)
            sum += gg_min(contrast(samples[i], samples[other]), OTHER_COLOUR);
        if (sum < least) {
            least = sum;
            best = samples[i];
        }
    }
    return best;
}

static struct gg_bitmap make_dots(const struct picture *picture, bool grey)
{
    const struct gg_bitmap *alpha = &picture->planes[ALPHA];
    struct colour main_colour = find_main_colour(picture);
    /* The dots first hold their contrast with the main colour. */
    struct gg_bitmap dots = gg_bitmap_new(alpha->width, alpha->height);
    int strongest = 0;
    for (int y = 0; y < dots.height; y++) {
        for (int x = 0; x < dots.width; x++) {
            if (!is_within_rim(picture, x, y))
                continue;
            int here = gg_min(contrast(colour_at(picture, x, y), main_colour), UINT8_MAX);
            gg_bitmap_row(&dots, y)[x] = (uint8_t)here;
            strongest = gg_max(strongest, here);
        }
    }
    /* Details are thin and blurred by scaling, so a little under half the strongest is enough. */
    int cut_from = gg_max(SHADING, strongest * 2 / 5);
    for (size_t i = 0; i < gg_bitmap_area(&dots); i++) {
        int here = dots.dots[i], opacity = alpha->dots[i];
        if (grey)
            dots.dots[i] = (uint8_t)(opacity * gg_max(0, 2 * cut_from - here) / (2 * cut_from));
        else
            dots.dots[i] = opacity >= HALF_OPAQUE && here < cut_from ? GG_LIT : 0;
    }
    return dots;
}

/* Centred in a square, as a hanzi is. In running text a blank column follows. */
static struct gg_glyph place(struct gg_bitmap dots, const struct gg_font_request *request)
{
    int side = request->height, ascent = side - side / 8;
    int width = request->proportional ? side : request->width;
    return (struct gg_glyph){dots,
                             .x = (width - dots.width) / 2,
                             .y = (side - dots.height) / 2 - ascent,
                             .advance = request->proportional ? width + 1 : width,
                             .ascent = ascent,
                             .line_px = side,
                             .wide = true};
}

enum gg_drawn gg_emoji_draw(const struct gg_face *face, FT_Size size, uint32_t code,
                            const struct gg_font_request *request, struct gg_glyph *glyph)
{
    FT_UInt index = gg_face_index(face, code);
    if (!index)
        return GG_ABSENT;
    FT_Activate_Size(size);
    if (FT_Load_Glyph(face->ft, index, FT_LOAD_COLOR | FT_LOAD_NO_HINTING | FT_LOAD_RENDER) != 0)
        return GG_FAILED;
    const FT_Bitmap *from = &face->ft->glyph->bitmap;
    if (from->pixel_mode != FT_PIXEL_MODE_BGRA)
        return GG_ABSENT;
    if (from->width > GG_MAX_GLYPH_PX || from->rows > GG_MAX_GLYPH_PX)
        return GG_FAILED;
    struct gg_box shape = find_shape(from);
    if (!shape.width)
        return GG_ABSENT;
    struct picture picture = scale_picture(from, shape, size->metrics.y_ppem, request);
    *glyph = place(make_dots(&picture, request->grey), request);
    for (int channel = 0; channel < CHANNELS; channel++)
        gg_bitmap_free(&picture.planes[channel]);
    return GG_DRAWN;
}
