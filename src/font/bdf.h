/* BDF is text, which people edit and editors re-save. FreeType refuses some of what comes of that,
 * and passes over mistakes in silence. */
#pragma once

#include "os/files.h"

/* If the file is a BDF, puts it in the form that FreeType reads, and warns of damaged rows. */
bool gg_bdf_prepare(struct gg_file *file, struct gg_error *error);
