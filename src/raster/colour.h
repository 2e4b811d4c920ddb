/* The sets of colours that displays have. */
#pragma once

#include "base/base.h"

enum { GG_CHANNELS = 3 };

struct gg_rgb {
    uint8_t channels[GG_CHANNELS]; /* red, green, blue */
};

#define GG_BLACK ((struct gg_rgb){{0, 0, 0}})
#define GG_WHITE ((struct gg_rgb){{255, 255, 255}})
#define GG_RED ((struct gg_rgb){{255, 0, 0}})

enum gg_colour_mode {
    GG_NO_COLOUR,
    GG_RGB565,
    GG_RGB332,
    GG_RGB888,
    GG_GRB888,
    GG_BWR, /* e-paper's black, white and red */
};

/* In the order of the enum, from GG_RGB565 on. */
#define GG_COLOUR_NAMES "rgb565 rgb332 rgb888 grb888 bwr"

const char *gg_colour_name(enum gg_colour_mode mode);

/* Whether each dot is one number, made of its three channels. */
static inline bool gg_colour_is_rgb(enum gg_colour_mode mode)
{
    return mode != GG_NO_COLOUR && mode != GG_BWR;
}

static inline bool gg_rgb_equal(struct gg_rgb a, struct gg_rgb b)
{
    return memcmp(a.channels, b.channels, GG_CHANNELS) == 0;
}

/* Its brightness, by Rec. 601. */
static inline int gg_rgb_luma(struct gg_rgb colour)
{
    const uint8_t *channels = colour.channels;
    return (299 * channels[0] + 587 * channels[1] + 114 * channels[2] + 500) / 1000;
}

/* What a blank display shows. */
struct gg_rgb gg_colour_blank(enum gg_colour_mode mode);
/* The nearest colour that the mode has. */
struct gg_rgb gg_colour_nearest(enum gg_colour_mode mode, struct gg_rgb colour);

/* These three are for the modes of gg_colour_is_rgb(). A number has each channel's high bits. */
size_t gg_colour_bytes(enum gg_colour_mode mode);
uint32_t gg_colour_to_number(enum gg_colour_mode mode, struct gg_rgb colour);
struct gg_rgb gg_colour_from_number(enum gg_colour_mode mode, uint32_t number);
