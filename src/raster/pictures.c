#include "raster/pictures.h"

#include "base/alloc.h"

void gg_pictures_add(struct gg_pictures *pictures, struct gg_picture picture)
{
    pictures->items = gg_grow(pictures->items, pictures->count, sizeof picture);
    pictures->items[pictures->count++] = picture;
    pictures->dots += gg_bitmap_area(&picture.bitmap);
}

void gg_pictures_free(struct gg_pictures *pictures)
{
    for (size_t i = 0; i < pictures->count; i++)
        gg_bitmap_free(&pictures->items[i].bitmap);
    free(pictures->items);
    *pictures = (struct gg_pictures){0};
}
