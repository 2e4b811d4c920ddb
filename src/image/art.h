/* Reading art: glyphs as text, for people to edit. docs/art.md has the format. */
#pragma once

#include "os/files.h"
#include "raster/pictures.h"

/* By its extension, or by a row of # and . near its start. */
bool gg_art_recognise(const struct gg_file *file);
bool gg_art_read(const struct gg_file *file, struct gg_pictures *pictures, struct gg_error *error);
