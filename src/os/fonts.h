/* The fonts that are installed on this machine. */
#pragma once

#include "base/buffer.h"
#include "base/names.h"

/* Finds a family, by any of its names, or a font's file name. Never a substitute.
 * Of a family of bitmap fonts it takes the nearest to `height`. */
bool gg_os_find_font(const char *name, int height, struct gg_buffer *path, int *face);
/* One line a family, with all its names; sorted. */
void gg_os_list_fonts(struct gg_names *families);
