/* A FreeType face, opened with care and addressed by Unicode whatever its own encoding. */
#pragma once

#include <ft2build.h>
#include FT_FREETYPE_H

#include "os/files.h"
#include "text/codec.h"

struct gg_face {
    FT_Library library;
    FT_Face ft;
    struct gg_codec *codec; /* from Unicode to the font's codes; NULL if they are Unicode */
    bool seven_bit;         /* two-byte codes may lack their high bits, as X11's do */
};

bool gg_face_recognise(const struct gg_file *file);
/* `which` is a face's number, its family, a style, or a family and a style. NULL is the first face,
 * and of a variable font its Regular. Close the face also if this fails. */
bool gg_face_open(struct gg_face *face, const struct gg_file *file, const char *which,
                  struct gg_error *error);
void gg_face_close(struct gg_face *face);

/* The glyph for the code or, failing that, for its gg_code_twin(); 0 if there is none. */
FT_UInt gg_face_index(const struct gg_face *face, uint32_t code);
