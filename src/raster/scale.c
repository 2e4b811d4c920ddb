#include "raster/scale.h"

#include <limits.h>
#include <string.h>

#include "base/alloc.h"
#include "raster/reduce.h"
#include "raster/turn.h"

/* What repeating row y does to the picture. A stroke that runs along the row gets thicker, which
 * shows; a slanting one gets a longer step, which hardly does; one that crosses only gets longer.
 */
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

/* Repeats every row a whole number of times. The rows still lacking come one from each of so many
 * equal bands, which keeps the proportions, and within a band from where it does least harm. */
static void stretch_rows(struct gg_bitmap *bitmap, int height)
{
    int bands = height % bitmap->height;
    int *extra = gg_alloc((size_t)bitmap->height, sizeof *extra);
    for (int band = 0; band < bands; band++) {
        int first = band * bitmap->height / bands, end = (band + 1) * bitmap->height / bands;
        int best = first, least = INT_MAX;
        for (int y = first; y < end; y++) {
            int harm = repeat_harm(bitmap, y) * bitmap->height + abs(2 * y + 1 - first - end);
            if (harm < least) {
                least = harm;
                best = y;
            }
        }
        extra[best] = 1;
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

/* How much of old dot `from` lies in new dot `to`, where an old dot is `to_count` long. */
static int overlap(int from, int from_count, int to, int to_count)
{
    return gg_min((from + 1) * to_count, (to + 1) * from_count) -
           gg_max(from * to_count, to * from_count);
}

void gg_scale_greys(struct gg_bitmap *bitmap, int width, int height)
{
    if (width == bitmap->width && height == bitmap->height)
        return;
    struct gg_bitmap scaled = gg_bitmap_new(width, height);
    int64_t whole = (int64_t)bitmap->width * bitmap->height;
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int64_t sum = 0;
            for (int v = y * bitmap->height / height; v * height < (y + 1) * bitmap->height; v++)
                for (int u = x * bitmap->width / width; u * width < (x + 1) * bitmap->width; u++)
                    sum += (int64_t)gg_bitmap_row(bitmap, v)[u] *
                           overlap(u, bitmap->width, x, width) *
                           overlap(v, bitmap->height, y, height);
            gg_bitmap_row(&scaled, y)[x] = (uint8_t)((sum + whole / 2) / whole);
        }
    }
    gg_bitmap_replace(bitmap, scaled);
}
