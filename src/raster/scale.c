#include "raster/scale.h"

#include <limits.h>
#include <string.h>

#include "base/alloc.h"
#include "raster/reduce.h"
#include "raster/turn.h"

/* How much repeating row y shows: the number of stroke edges that lie along it. A level stroke has
 * many, and gets thicker. A slanting one has few, and one that crosses the row has none. */
static int repeat_harm(const struct gg_bitmap *bitmap, int y)
{
    int harm = 0;
    for (int x = 0; x < bitmap->width; x++) {
        bool lit = gg_bitmap_get(bitmap, x, y);
        harm += lit && !gg_bitmap_get(bitmap, x, y - 1);
        harm += lit && !gg_bitmap_get(bitmap, x, y + 1);
    }
    return harm;
}

/* Of rows [first, end), the one that does least harm; of equals, the one nearest the middle. */
static int best_row_to_repeat(const struct gg_bitmap *bitmap, int first, int end)
{
    int best = first, least = INT_MAX;
    for (int y = first; y < end; y++) {
        int off_middle = abs(2 * y + 1 - first - end);
        int harm = repeat_harm(bitmap, y) * bitmap->height + off_middle;
        if (harm < least) {
            least = harm;
            best = y;
        }
    }
    return best;
}

/* Repeats every row the same whole number of times. If n rows are then still lacking, the bitmap is
 * cut into n equal bands and each repeats one more row, which keeps the proportions. */
static void stretch_rows(struct gg_bitmap *bitmap, int height)
{
    int bands = height % bitmap->height;
    int *extra = gg_alloc((size_t)bitmap->height, sizeof *extra);
    for (int band = 0; band < bands; band++) {
        int first = band * bitmap->height / bands, end = (band + 1) * bitmap->height / bands;
        extra[best_row_to_repeat(bitmap, first, end)] = 1;
    }
    struct gg_bitmap tall = gg_bitmap_new(bitmap->width, height);
    for (int y = 0, to = 0; y < bitmap->height; y++)
        for (int copies = height / bitmap->height + extra[y]; copies > 0; copies--)
            memcpy(gg_bitmap_row(&tall, to++), gg_bitmap_row(bitmap, y), (size_t)tall.width);
    gg_bitmap_replace(bitmap, tall);
    free(extra);
}

void gg_scale_strokes(struct gg_bitmap *bitmap, int width, int height)
{
    if (width < bitmap->width || height < bitmap->height) {
        struct gg_bitmap small =
            gg_bitmap_new(gg_min(width, bitmap->width), gg_min(height, bitmap->height));
        gg_reduce(bitmap, &small);
        gg_bitmap_replace(bitmap, small);
    }
    if (width > bitmap->width) {
        gg_turn_transpose(bitmap);
        stretch_rows(bitmap, width);
        gg_turn_transpose(bitmap);
    }
    if (height > bitmap->height)
        stretch_rows(bitmap, height);
}

/* How much of old dot `from` lies in new dot `to`. To keep to whole numbers, an old dot is taken to
 * be `to_count` long, and a new one `from_count`. */
static int overlap(int from, int from_count, int to, int to_count)
{
    return gg_min((from + 1) * to_count, (to + 1) * from_count) -
           gg_max(from * to_count, to * from_count);
}

/* A box filter: the mean of what dot (x, y) of `scaled` covers in `old`. */
static uint8_t mean_under(const struct gg_bitmap *old, const struct gg_bitmap *scaled, int x, int y)
{
    int width = scaled->width, height = scaled->height;
    int64_t sum = 0, area = (int64_t)old->width * old->height;
    for (int old_y = y * old->height / height; old_y * height < (y + 1) * old->height; old_y++)
        for (int old_x = x * old->width / width; old_x * width < (x + 1) * old->width; old_x++)
            sum += (int64_t)gg_bitmap_row(old, old_y)[old_x] *
                   overlap(old_x, old->width, x, width) * overlap(old_y, old->height, y, height);
    return (uint8_t)((sum + area / 2) / area);
}

void gg_scale_greys(struct gg_bitmap *bitmap, int width, int height)
{
    if (width == bitmap->width && height == bitmap->height)
        return;
    struct gg_bitmap scaled = gg_bitmap_new_like(bitmap, width, height);
    for (int plane = 0; plane < gg_bitmap_planes(bitmap); plane++) {
        struct gg_bitmap from = gg_bitmap_plane(bitmap, plane),
                         to = gg_bitmap_plane(&scaled, plane);
        for (int y = 0; y < height; y++)
            for (int x = 0; x < width; x++)
                gg_bitmap_row(&to, y)[x] = mean_under(&from, &to, x, y);
    }
    gg_bitmap_replace(bitmap, scaled);
}
