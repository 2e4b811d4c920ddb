#include "raster/bitmap.h"

#include <string.h>

#include "base/alloc.h"

struct gg_bitmap gg_bitmap_new(int width, int height)
{
    return (struct gg_bitmap){width, height, .dots = gg_alloc((size_t)width * (size_t)height, 1)};
}

struct gg_bitmap gg_bitmap_new_colour(int width, int height, struct gg_rgb background)
{
    size_t area = (size_t)width * (size_t)height;
    struct gg_bitmap bitmap = {width, height, gg_alloc(area, GG_CHANNELS), true, background};
    for (size_t c = 0; c < GG_CHANNELS; c++)
        memset(bitmap.dots + c * area, background.channels[c], area);
    return bitmap;
}

struct gg_bitmap gg_bitmap_new_like(const struct gg_bitmap *model, int width, int height)
{
    return model->in_colour ? gg_bitmap_new_colour(width, height, model->background)
                            : gg_bitmap_new(width, height);
}

void gg_bitmap_free(struct gg_bitmap *bitmap)
{
    gg_bitmap_replace(bitmap, (struct gg_bitmap){0});
}

void gg_bitmap_replace(struct gg_bitmap *bitmap, struct gg_bitmap successor)
{
    free(bitmap->dots);
    *bitmap = successor;
}

struct gg_bitmap gg_bitmap_from_bits(const uint8_t *bits, int width, int height,
                                     ptrdiff_t stride_bytes)
{
#define DOT(n, bit) ((n) & (bit) ? GG_LIT : 0)
#define FOUR(n)                                                                                    \
    {                                                                                              \
        DOT(n, 8), DOT(n, 4), DOT(n, 2), DOT(n, 1)                                                 \
    }
    static const uint8_t nibbles[16][4] = {
        FOUR(0), FOUR(1), FOUR(2),  FOUR(3),  FOUR(4),  FOUR(5),  FOUR(6),  FOUR(7),
        FOUR(8), FOUR(9), FOUR(10), FOUR(11), FOUR(12), FOUR(13), FOUR(14), FOUR(15),
    };
    struct gg_bitmap bitmap = gg_bitmap_new(width, height);
    for (int y = 0; y < height && width; y++) {
        const uint8_t *byte = bits + y * stride_bytes;
        uint8_t *row = gg_bitmap_row(&bitmap, y);
        int x = 0;
        for (; x + 8 <= width; x += 8, byte++) {
            memcpy(row + x, nibbles[*byte >> 4], 4);
            memcpy(row + x + 4, nibbles[*byte & 15], 4);
        }
        for (; x < width; x++)
            row[x] = DOT(*byte, 0x80 >> x % 8);
    }
    return bitmap;
}

static struct gg_box clip(const struct gg_bitmap *bitmap, struct gg_box box)
{
    int x = gg_max(box.x, 0), y = gg_max(box.y, 0);
    int width = gg_min(box.x + box.width, bitmap->width) - x;
    int height = gg_min(box.y + box.height, bitmap->height) - y;
    return width > 0 && height > 0 ? (struct gg_box){x, y, width, height} : (struct gg_box){0};
}

struct gg_bitmap gg_bitmap_cut(const struct gg_bitmap *bitmap, struct gg_box box)
{
    struct gg_bitmap part = gg_bitmap_new_like(bitmap, box.width, box.height);
    struct gg_box shared = clip(bitmap, box);
    for (int plane = 0; plane < gg_bitmap_planes(bitmap); plane++) {
        struct gg_bitmap from = gg_bitmap_plane(bitmap, plane), to = gg_bitmap_plane(&part, plane);
        for (int y = shared.y; y < shared.y + shared.height; y++)
            memcpy(gg_bitmap_row(&to, y - box.y) + (shared.x - box.x),
                   gg_bitmap_row(&from, y) + shared.x, (size_t)shared.width);
    }
    return part;
}

void gg_bitmap_paste(struct gg_bitmap *bitmap, const struct gg_bitmap *part, int left, int top)
{
    for (int y = 0; y < part->height; y++)
        memcpy(gg_bitmap_row(bitmap, top + y) + left, gg_bitmap_row(part, y), (size_t)part->width);
}

void gg_bitmap_fill(struct gg_bitmap *bitmap, struct gg_box box, uint8_t level)
{
    box = clip(bitmap, box);
    for (int y = box.y; y < box.y + box.height; y++)
        memset(gg_bitmap_row(bitmap, y) + box.x, level, (size_t)box.width);
}

struct gg_bitmap gg_bitmap_box(int width, int height)
{
    struct gg_bitmap box = gg_bitmap_new(width, height);
    int gap = gg_min(width, height) > 4;
    gg_bitmap_fill(&box, (struct gg_box){gap, gap, width - 2 * gap, height - 2 * gap}, GG_LIT);
    gap++;
    gg_bitmap_fill(&box, (struct gg_box){gap, gap, width - 2 * gap, height - 2 * gap}, 0);
    return box;
}

struct gg_box gg_bitmap_ink(const struct gg_bitmap *bitmap)
{
    int left = bitmap->width, right = 0, top = bitmap->height, bottom = 0;
    for (int plane = 0; plane < gg_bitmap_planes(bitmap); plane++) {
        struct gg_bitmap levels = gg_bitmap_plane(bitmap, plane);
        uint8_t unlit = bitmap->background.channels[plane];
        for (int y = 0; y < bitmap->height; y++) {
            const uint8_t *row = gg_bitmap_row(&levels, y);
            int first = 0, end = bitmap->width;
            while (first < end && row[first] == unlit)
                first++;
            while (first < end && row[end - 1] == unlit)
                end--;
            if (first < end) {
                left = gg_min(left, first);
                right = gg_max(right, end);
                top = gg_min(top, y);
                bottom = gg_max(bottom, y + 1);
            }
        }
    }
    return right ? (struct gg_box){left, top, right - left, bottom - top} : (struct gg_box){0};
}

bool gg_bitmap_is_blank(const struct gg_bitmap *bitmap)
{
    if (bitmap->in_colour)
        return !gg_bitmap_ink(bitmap).width;
    for (size_t i = 0; i < gg_bitmap_area(bitmap); i++)
        if (bitmap->dots[i])
            return false;
    return true;
}

bool gg_bitmap_equal(const struct gg_bitmap *a, const struct gg_bitmap *b)
{
    return a->width == b->width && a->height == b->height && a->in_colour == b->in_colour &&
           memcmp(a->dots, b->dots, gg_bitmap_area(a) * (size_t)gg_bitmap_planes(a)) == 0;
}
