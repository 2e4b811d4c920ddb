#include "decode/split.h"

#include "text/unicode.h"

bool gg_split_make(struct gg_split *split, const struct gg_raw_table *table, size_t glyph_bytes)
{
    size_t count = table->mixed.count ? table->mixed.count : table->size / glyph_bytes;
    *split = (struct gg_split){table, glyph_bytes, count};
    if (table->glyph_bytes)
        return glyph_bytes == table->glyph_bytes;
    return table->size % glyph_bytes == 0 && table->label_step % glyph_bytes == 0;
}

/* The code of the first label that lies within the slice, by binary search. */
static uint32_t code_within(const struct gg_slices *labels, const struct gg_slice *slice)
{
    size_t low = 0, high = labels->count;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (labels->items[middle].start < slice->start)
            low = middle + 1;
        else
            high = middle;
    }
    bool within = low < labels->count && labels->items[low].start < slice->start + slice->size;
    return within ? labels->items[low].code : GG_NO_CODE;
}

struct gg_slice gg_split_glyph(const struct gg_split *split, size_t index)
{
    if (split->table->mixed.count)
        return split->table->mixed.items[index];
    struct gg_slice slice = {index * split->glyph_bytes, .size = split->glyph_bytes};
    slice.code = code_within(&split->table->labels, &slice);
    return slice;
}

uint32_t gg_split_hint(const struct gg_split *split, size_t index)
{
    struct gg_slice slice = gg_split_glyph(split, index);
    return code_within(&split->table->hints, &slice);
}

bool gg_slice_cell(const struct gg_slice *slice, const struct gg_reading *reading, int *width,
                   int *height)
{
    *width = slice->width ? slice->width : reading->width;
    *height = slice->width ? slice->height : reading->height;
    if (*width > reading->width || *height > reading->height)
        return false;
    if (!slice->width && slice->code < 0x80 &&
        gg_layout_size(&reading->layout, *width, *height) != slice->size) {
        int *side = reading->turn.quarters % 2 ? height : width;
        *side = gg_max(*side / 2, 1);
    }
    return gg_layout_size(&reading->layout, *width, *height) == slice->size;
}
