/* The fonts that are installed on this machine, through fontconfig. */
#pragma once

#include "buffer.h"
#include "names.h"

/* Finds a family, by any of its names, or a font's file name. Never a substitute. */
bool gg_installed_find(const char *name, struct gg_buffer *path, int *face);
/* One line a family, with all its names; sorted. */
void gg_installed_list(struct gg_names *families);
