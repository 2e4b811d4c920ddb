#include "decode/halves.h"

/* Whether there is ASCII with ink, and all of it lies in the left half of a cell up to 8 dots wide.
 */
static bool has_narrow_halves(const struct gg_pictures *pictures)
{
    bool any_ink = false;
    for (size_t i = 0; i < pictures->count; i++) {
        const struct gg_bitmap *cell = &pictures->items[i].bitmap;
        if (pictures->items[i].code >= 0x80)
            continue;
        struct gg_box ink = gg_bitmap_ink(cell);
        if (cell->width > 8 || ink.x + ink.width > cell->width / 2)
            return false;
        any_ink |= ink.width > 0;
    }
    return any_ink;
}

void gg_find_narrow_halves(const struct gg_raw_table *table, struct gg_decoded *decoded)
{
    bool may_be_pctolcd = table->nameless && !table->labels_are_ours && !decoded->implied;
    if (!may_be_pctolcd || table->all_ascii || decoded->half_width)
        return;
    struct gg_pictures *pictures = &decoded->pictures;
    decoded->half_width = has_narrow_halves(pictures);
    for (size_t i = 0; decoded->half_width && i < pictures->count; i++) {
        struct gg_bitmap *cell = &pictures->items[i].bitmap;
        if (pictures->items[i].code < 0x80)
            gg_bitmap_replace(
                cell, gg_bitmap_cut(cell, (struct gg_box){0, 0, cell->width / 2, cell->height}));
    }
}
