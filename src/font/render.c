#include "font/render.h"

#include FT_BITMAP_H
#include <stdlib.h>

#include "text/unicode.h"

static bool copy_dots(const struct gg_face *face, bool grey, const FT_Bitmap *from,
                      struct gg_bitmap *to)
{
    int width = (int)from->width, height = (int)from->rows;
    if (from->pixel_mode == FT_PIXEL_MODE_MONO || !width || !height) {
        *to = gg_bitmap_from_bits(from->buffer, width, height, from->pitch);
        return true;
    }
    FT_Bitmap bytes;
    FT_Bitmap_Init(&bytes);
    bool ok = FT_Bitmap_Convert(face->library, from, &bytes, 1) == 0;
    if (ok)
        *to = gg_bitmap_new(width, height);
    for (int y = 0; ok && y < height; y++) {
        for (int x = 0; x < width; x++) {
            int level = bytes.buffer[y * bytes.pitch + x] * GG_LIT / gg_max(bytes.num_grays - 1, 1);
            if (!grey)
                level = level > GG_LIT / 2 ? GG_LIT : 0;
            gg_bitmap_row(to, y)[x] = (uint8_t)level;
        }
    }
    FT_Bitmap_Done(face->library, &bytes);
    return ok;
}

/* FreeType's lengths are in 64ths of a dot. */
static bool is_too_large(FT_GlyphSlot slot)
{
    return slot->metrics.width / 64 > GG_MAX_GLYPH_PX ||
           slot->metrics.height / 64 > GG_MAX_GLYPH_PX ||
           labs(slot->advance.x / 64) > GG_MAX_GLYPH_PX;
}

enum gg_drawn gg_render(const struct gg_face *face, const struct gg_hinting *hinting, bool grey,
                        uint32_t code, struct gg_glyph *glyph)
{
    FT_UInt index = gg_face_index(face, code);
    if (!index)
        return GG_ABSENT;
    FT_GlyphSlot slot = face->ft->glyph;
    if (!gg_hinting_load(face, hinting, index) || is_too_large(slot))
        return GG_FAILED;
    *glyph = (struct gg_glyph){.exact = slot->format == FT_GLYPH_FORMAT_BITMAP};
    if (FT_Render_Glyph(slot, grey ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO) != 0 ||
        !copy_dots(face, grey, &slot->bitmap, &glyph->bitmap))
        return GG_FAILED;
    glyph->x = slot->bitmap_left;
    glyph->y = -slot->bitmap_top;
    glyph->advance = gg_max(0, (int)((slot->advance.x + 32) / 64));
    /* Many fonts list characters that nobody drew. An outline that is merely too thin to light a
     * dot at this size is not one of them. */
    bool empty = glyph->exact ? gg_bitmap_is_blank(&glyph->bitmap) : !slot->outline.n_points;
    if (empty && !gg_code_is_space(code)) {
        gg_bitmap_free(&glyph->bitmap);
        return GG_ABSENT;
    }
    return GG_DRAWN;
}
