#include "preview/strip.h"

#include "text/unicode.h"

const struct gg_table *gg_table_to_show(const struct gg_table *table, struct gg_table *strip)
{
    size_t across = table->tiles_across;
    *strip = (struct gg_table){0};
    if (!across)
        return table;
    struct gg_bitmap whole =
        gg_bitmap_new((int)across * table->width, (int)(table->count / across) * table->height);
    for (size_t i = 0; i < table->count; i++) {
        struct gg_bitmap tile = gg_table_unpack(table, &table->entries[i]);
        gg_bitmap_paste(&whole, &tile, (int)(i % across) * table->width,
                        (int)(i / across) * table->height);
        gg_bitmap_free(&tile);
    }
    *strip = (struct gg_table){table->layout, whole.width, .height = whole.height};
    gg_table_add(strip, GG_NO_CODE, NULL, &(struct gg_glyph){whole, .advance = whole.width});
    gg_bitmap_free(&whole);
    return strip;
}
