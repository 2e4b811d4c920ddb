/* The faces in a font file, under the names that Windows knows them by. */
#pragma once

#include "os/fonts.h"

/* Adds those of each file that is a TrueType or OpenType font. */
void gg_installed_faces_read(const struct gg_names *paths, struct gg_installed_faces *faces);
