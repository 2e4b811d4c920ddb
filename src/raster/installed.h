/* The fonts that are installed on this machine, through fontconfig. */
#pragma once

#include "buffer.h"
#include "names.h"

/* Finds a family, by any of its names, or a font's file name. Never a substitute.
 * Of a family of bitmap fonts it takes the nearest to `height`. */
bool gg_installed_find(const char *name, int height, struct gg_buffer *path, int *face);
/* One line a family, with all its names; sorted. */
void gg_installed_list(struct gg_names *families);
