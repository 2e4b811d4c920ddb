#include "image/dither.h"

#include "base/alloc.h"

/* Each row has a spare place at both ends. */
static size_t row_size(int width)
{
    return (size_t)width + 2;
}

struct gg_dither gg_dither_new(int width)
{
    int *memory = gg_alloc(2 * row_size(width), sizeof *memory);
    return (struct gg_dither){width, memory + 1, memory + 1 + row_size(width), memory};
}

void gg_dither_free(struct gg_dither *dither)
{
    free(dither->memory);
}

void gg_dither_next_row(struct gg_dither *dither)
{
    int *finished = dither->here;
    dither->here = dither->below;
    dither->below = finished;
    memset(finished - 1, 0, row_size(dither->width) * sizeof *finished);
}
