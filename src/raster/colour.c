#include "raster/colour.h"

#include <limits.h>

static const struct mode {
    const char *name;
    int bits[GG_CHANNELS], shifts[GG_CHANNELS]; /* of red, green and blue in a dot's number */
} modes[] = {
    [GG_RGB565] = {"rgb565", {5, 6, 5}, {11, 5, 0}},
    [GG_RGB332] = {"rgb332", {3, 3, 2}, {5, 2, 0}},
    [GG_RGB888] = {"rgb888", {8, 8, 8}, {16, 8, 0}},
    [GG_GRB888] = {"grb888", {8, 8, 8}, {8, 16, 0}},
    [GG_BWR] = {.name = "bwr"},
};

const char *gg_colour_name(enum gg_colour_mode mode)
{
    return modes[mode].name;
}

struct gg_rgb gg_colour_blank(enum gg_colour_mode mode)
{
    return mode == GG_BWR ? GG_WHITE : GG_BLACK;
}

size_t gg_colour_bytes(enum gg_colour_mode mode)
{
    const int *bits = modes[mode].bits;
    return (size_t)(bits[0] + bits[1] + bits[2]) / 8;
}

uint32_t gg_colour_to_number(enum gg_colour_mode mode, struct gg_rgb colour)
{
    uint32_t number = 0;
    for (int c = 0; c < GG_CHANNELS; c++)
        number |= (uint32_t)colour.channels[c] >> (8 - modes[mode].bits[c])
                                                      << modes[mode].shifts[c];
    return number;
}

/* A step of a channel, from 0 to `top_step`, as a level from 0 to 255. */
static uint8_t level_of(uint32_t step, uint32_t top_step)
{
    return (uint8_t)((step * 255 + top_step / 2) / top_step);
}

struct gg_rgb gg_colour_from_number(enum gg_colour_mode mode, uint32_t number)
{
    struct gg_rgb colour;
    for (int c = 0; c < GG_CHANNELS; c++) {
        uint32_t top_step = (1U << modes[mode].bits[c]) - 1;
        colour.channels[c] = level_of(number >> modes[mode].shifts[c] & top_step, top_step);
    }
    return colour;
}

static struct gg_rgb nearest_ink(struct gg_rgb colour)
{
    const struct gg_rgb inks[] = {GG_BLACK, GG_WHITE, GG_RED};
    struct gg_rgb nearest = GG_BLACK;
    int least = INT_MAX;
    for (size_t i = 0; i < GG_COUNT(inks); i++) {
        int squared_distance = 0;
        for (int c = 0; c < GG_CHANNELS; c++) {
            int difference = colour.channels[c] - inks[i].channels[c];
            squared_distance += difference * difference;
        }
        if (squared_distance < least) {
            least = squared_distance;
            nearest = inks[i];
        }
    }
    return nearest;
}

struct gg_rgb gg_colour_nearest(enum gg_colour_mode mode, struct gg_rgb colour)
{
    if (mode == GG_BWR)
        return nearest_ink(colour);
    for (int c = 0; c < GG_CHANNELS; c++) {
        uint32_t top_step = (1U << modes[mode].bits[c]) - 1;
        colour.channels[c] = level_of((colour.channels[c] * top_step + 127) / 255, top_step);
    }
    return colour;
}
