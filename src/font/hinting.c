#include "font/hinting.h"

#include FT_OUTLINE_H

#include "text/unicode.h"

/* Widths of strokes, in 64ths of a dot. */
enum {
    HAIRLINE = 56,         /* what strokes are trimmed to: just under a dot */
    HEAVIEST_TRIMMED = 95, /* from a dot and a half on, a stroke had better light two */
};

static bool load_sample(const struct gg_face *face, const char *samples, FT_Int32 flags)
{
    FT_UInt index = gg_face_index(face, gg_utf8_next(&samples));
    return index && FT_Load_Glyph(face->ft, index, (FT_Int32)(flags | FT_LOAD_NO_BITMAP)) == 0;
}

/* To within 2/64 of a dot. */
static bool is_on_grid(FT_Pos position)
{
    return ((position + 2) & 63) <= 4;
}

bool gg_hinting_traces_pixels(const struct gg_face *face, const char *samples)
{
    if (!load_sample(face, samples, FT_LOAD_NO_HINTING))
        return false;
    const FT_Outline *outline = &face->ft->glyph->outline;
    for (int i = 0; i < outline->n_points; i++)
        if (!is_on_grid(outline->points[i].x) || !is_on_grid(outline->points[i].y))
            return false;
    return outline->n_points > 4; /* a lone rectangle may be on the grid by chance */
}

/* The ink on a line across the upright of 十, or across the middle of 一. */
static FT_Pos stroke_width(const struct gg_face *face, bool upright)
{
    if (!load_sample(face, upright ? "十" : "一", FT_LOAD_NO_HINTING | FT_LOAD_RENDER))
        return 0;
    const FT_Bitmap *greys = &face->ft->glyph->bitmap;
    int width = (int)greys->width, height = (int)greys->rows;
    if (!width || !height)
        return 0;
    FT_Pos ink = 0;
    if (upright) {
        int y = height * 3 / 4; /* below the crossing */
        for (int x = 0; x < width; x++)
            ink += greys->buffer[y * greys->pitch + x];
    } else {
        for (int y = 0; y < height; y++)
            ink += greys->buffer[y * greys->pitch + width / 2];
    }
    return ink * 64 / 255;
}

struct gg_hinting gg_hinting_choose(const struct gg_face *face, const char *samples, bool grey)
{
    if (gg_hinting_traces_pixels(face, samples))
        return (struct gg_hinting){.flags = FT_LOAD_NO_HINTING};
    if (grey)
        return (struct gg_hinting){.flags = FT_LOAD_TARGET_LIGHT | FT_LOAD_NO_BITMAP};
    /* Most CJK fonts have instructions for a few letters and none for their hanzi, which FreeType
     * would then leave as they are. So each class of characters is asked for itself. */
    if (load_sample(face, samples, FT_LOAD_TARGET_MONO) && face->ft->glyph->control_len > 0)
        return (struct gg_hinting){.flags = FT_LOAD_TARGET_MONO};

    /* A stroke 1.3 dots wide lights one dot or two, as it happens to fall. Trimmed to just under a
     * dot, with dropout control, it always lights one. For hanzi in a plain face, that keeps more
     * gaps open than the auto-hinter does, in less than half the time. */
    if (gg_code_is_wide(gg_utf8_next(&samples))) {
        FT_Pos x = stroke_width(face, true), y = stroke_width(face, false);
        if (x > HAIRLINE && y > HAIRLINE && x <= HEAVIEST_TRIMMED && y <= HEAVIEST_TRIMMED)
            return (struct gg_hinting){FT_LOAD_NO_HINTING, x - HAIRLINE, y - HAIRLINE};
    }
    return (struct gg_hinting){.flags = FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT};
}

void gg_hinting_adapt(struct gg_hinting *hinting, uint32_t code)
{
    /* Symbols and punctuation come before the kana; full-width forms come after the hanzi. */
    bool is_symbol = code < 0x3040 || (code >= 0xFE10 && code <= 0xFFFF);
    if (is_symbol)
        hinting->trim_x = hinting->trim_y = 0;
}

bool gg_hinting_load(const struct gg_face *face, const struct gg_hinting *hinting, FT_UInt index)
{
    if (FT_Load_Glyph(face->ft, index, hinting->flags) != 0)
        return false;
    FT_Outline *outline = &face->ft->glyph->outline;
    if (hinting->trim_x && face->ft->glyph->format == FT_GLYPH_FORMAT_OUTLINE) {
        /* It fails only on an outline without area, which it leaves as it is. */
        if (FT_Outline_EmboldenXY(outline, -hinting->trim_x, -hinting->trim_y) == 0)
            FT_Outline_Translate(outline, hinting->trim_x / 2, hinting->trim_y / 2);
        outline->flags = FT_OUTLINE_SMART_DROPOUTS | FT_OUTLINE_INCLUDE_STUBS;
    }
    return true;
}
