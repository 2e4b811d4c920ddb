/* A reading is chosen by a sample of the glyphs. This looks at each of them. */
#pragma once

#include "decode/guess.h"
#include "raster/pictures.h"

/* Takes back characters that were only presumed and do not fit, and warns of labels that do not.
 * The `pictures` are the upright glyphs of `chosen`. */
void gg_confirm_labels(struct gg_pictures *pictures, const struct gg_candidate *chosen,
                       struct gg_likeness *likeness, const char *file,
                       const struct gg_error *error);
