/* FreeType reads all the glyphs of a BDF into memory before it draws one. A Chinese font has tens
 * of thousands, of which a job needs few. */
#pragma once

#include "os/files.h"
#include "text/chars.h"

/* If the file is a BDF in Unicode, takes out the hanzi and hangul that are not `wanted`. What is
 * drawn from the rest stays the same. */
void gg_bdf_subset(struct gg_file *file, const struct gg_chars *wanted);
