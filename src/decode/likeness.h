/* How much a picture looks like a built-in glyph, whatever its size, weight and place. */
#pragma once

#include "raster/bitmap.h"
#include "text/codec.h"

enum { GG_SHAPE_GRID = 8, GG_SHAPE_SIZE = 4 * GG_SHAPE_GRID * GG_SHAPE_GRID };

/* How much outline runs in each of four directions, in each part of a grid laid over the ink. */
struct gg_shape {
    int16_t amounts[GG_SHAPE_SIZE];
};

struct gg_shape gg_shape_of(const struct gg_bitmap *bitmap);
/* Their correlation, in thousandths. */
int gg_shapes_likeness(const struct gg_shape *a, const struct gg_shape *b);

/* Holds the shapes of the built-in glyphs, each made when it is first needed. */
struct gg_likeness;

struct gg_likeness *gg_likeness_new(struct gg_codec *gbk);
void gg_likeness_free(struct gg_likeness *likeness);

/* Both give a correlation, in thousandths. */
enum { GG_NOT_BUILT_IN = -2000 };
int gg_likeness_to(struct gg_likeness *likeness, const struct gg_shape *shape, uint32_t code);
/* To the nearest letter or digit, or also to the nearest everyday hanzi. */
int gg_likeness_search(struct gg_likeness *likeness, const struct gg_shape *shape, bool hanzi);
