/* Bitmaps for tests, written as rows of # and . with spaces between the rows. */
#pragma once

#include "raster/bitmap.h"

struct gg_bitmap picture(const char *rows);
void expect_picture(const struct gg_bitmap *got, const char *rows);

/* The same on every machine, for a given seed. */
int random_below(uint32_t *seed, int limit);
struct gg_bitmap random_picture(uint32_t *seed, int width, int height);
