#include "raster/turn.h"

void gg_turn_transpose(struct gg_bitmap *bitmap)
{
    struct gg_bitmap turned = gg_bitmap_new_like(bitmap, bitmap->height, bitmap->width);
    for (int plane = 0; plane < gg_bitmap_planes(bitmap); plane++) {
        struct gg_bitmap from = gg_bitmap_plane(bitmap, plane),
                         to = gg_bitmap_plane(&turned, plane);
        for (int y = 0; y < from.height; y++)
            for (int x = 0; x < from.width; x++)
                gg_bitmap_row(&to, x)[y] = gg_bitmap_row(&from, y)[x];
    }
    gg_bitmap_replace(bitmap, turned);
}

static void flip(struct gg_bitmap *bitmap, bool left_right, bool top_bottom)
{
    if (!left_right && !top_bottom)
        return;
    struct gg_bitmap flipped = gg_bitmap_new_like(bitmap, bitmap->width, bitmap->height);
    for (int plane = 0; plane < gg_bitmap_planes(bitmap); plane++) {
        struct gg_bitmap from = gg_bitmap_plane(bitmap, plane),
                         to = gg_bitmap_plane(&flipped, plane);
        for (int y = 0; y < from.height; y++) {
            const uint8_t *row = gg_bitmap_row(&from, top_bottom ? from.height - 1 - y : y);
            for (int x = 0; x < from.width; x++)
                gg_bitmap_row(&to, y)[x] = row[left_right ? from.width - 1 - x : x];
        }
    }
    gg_bitmap_replace(bitmap, flipped);
}

static bool move(struct gg_bitmap *cell, int right, int down)
{
    if (!right && !down)
        return true;
    struct gg_box before = gg_bitmap_ink(cell);
    gg_bitmap_replace(
        cell, gg_bitmap_cut(cell, (struct gg_box){-right, -down, cell->width, cell->height}));
    struct gg_box after = gg_bitmap_ink(cell);
    return after.width == before.width && after.height == before.height;
}

bool gg_turn_apply(struct gg_bitmap *cell, const struct gg_turn *turn)
{
    bool whole = move(cell, turn->offset_x, turn->offset_y);
    /* Every rotation is a transposition, flips, or both. */
    if (turn->quarters % 2)
        gg_turn_transpose(cell);
    flip(cell, (turn->quarters == 1 || turn->quarters == 2) != turn->flip_h,
         (turn->quarters >= 2) != turn->flip_v);
    return whole;
}
