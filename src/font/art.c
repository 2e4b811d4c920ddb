/* An art file as a font: each labelled picture is its character's glyph. */
#include "image/art.h"
#include "font/strike.h"
#include "text/unicode.h"

static bool open_art(struct gg_font *font, const char *face, struct gg_error *error)
{
    (void)face;
    struct gg_pictures pictures = {0};
    bool ok = gg_art_read(font->file, &pictures, error);
    for (size_t i = 0; ok && i < pictures.count; i++) {
        const struct gg_picture *picture = &pictures.items[i];
        if (picture->code == GG_NO_CODE)
            ok = gg_fail_at(error, gg_at(font->file->name, picture->line),
                            "these rows have no character for a label. Give them one, remove "
                            "the blank line above them, or read the file with --image");
        else
            gg_strikes_add(font, picture->code, &picture->bitmap);
    }
    gg_pictures_free(&pictures);
    font->pinned = true;
    return ok && gg_strikes_finish(font, error);
}

const struct gg_font_kind gg_font_art = {
    .recognise = gg_art_recognise,
    .open = open_art,
    .draw = gg_strikes_draw,
    .close = gg_strikes_close,
};
