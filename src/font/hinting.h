/* How a font's outlines are brought onto the grid, so that strokes come out whole and even. */
#pragma once

#include "font/face.h"

struct gg_hinting {
    FT_Int32 flags;
    FT_Pos trim_x, trim_y; /* taken off upright and level strokes, in 64ths of a dot */
};

/* Both judge by the size that is active, and by the first of the `samples`. */

/* Whether the outlines merely trace pixels of this size, as those of 8 px fonts do. */
bool gg_hinting_traces_pixels(const struct gg_face *face, const char *samples);
struct gg_hinting gg_hinting_choose(const struct gg_face *face, const char *samples, bool grey);

/* Trimming suits strokes, but would break the rings of 。 and Ｏ, which are left as they are. */
void gg_hinting_adapt(struct gg_hinting *hinting, uint32_t code);
/* Loads a glyph into the face's slot, ready to render. */
bool gg_hinting_load(const struct gg_face *face, const struct gg_hinting *hinting, FT_UInt index);
