/* Floyd-Steinberg dithering. What a dot lacks of the level that was wanted is its error, which is
 * handed on to its neighbours in sixteenths:        *  7
 *                                                3  5  1   */
#pragma once

/* The errors of one channel, for this row and the next. */
struct gg_dither {
    int width;
    int *here, *below;
    int *memory;
};

struct gg_dither gg_dither_new(int width);
void gg_dither_free(struct gg_dither *dither);

/* What has been handed on to a dot of this row. */
static inline int gg_dither_owed(const struct gg_dither *dither, int x)
{
    return dither->here[x] / 16;
}

static inline void gg_dither_hand_on(struct gg_dither *dither, int x, int error)
{
    dither->here[x + 1] += 7 * error;
    dither->below[x - 1] += 3 * error;
    dither->below[x] += 5 * error;
    dither->below[x + 1] += error;
}

void gg_dither_next_row(struct gg_dither *dither);
