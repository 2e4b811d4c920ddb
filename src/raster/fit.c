#include "raster/fit.h"

bool gg_fit_height(struct gg_glyph *glyph, bool grey)
{
    int top = glyph->ascent + glyph->y, height = glyph->bitmap.height;
    int rows_inside = gg_min(top + height, glyph->line_px) - gg_max(top, 0);
    if (!height || rows_inside == height)
        return true;
    /* A letter from an outline, É say, is squeezed and keeps its foot on the baseline. Designed
     * dots, hanzi and small marks had better move. */
    bool squeeze = !glyph->exact && !glyph->wide && 3 * rows_inside >= 2 * height;
    int new_height = squeeze ? rows_inside : gg_min(height, glyph->line_px);
    gg_glyph_resize(glyph, glyph->bitmap.width, new_height, grey);
    glyph->y = gg_clamp(top, 0, glyph->line_px - new_height) - glyph->ascent;
    if (squeeze)
        return true;
    bool left_baseline = !glyph->wide;
    bool lost_designed_dots = glyph->exact && new_height != height;
    return !left_baseline && !lost_designed_dots;
}

/* Brings the ink within `width`, less `style_px` columns for the styles to grow into. False if a
 * designed letter was too wide for the cell, even without its styles. */
static bool fit_width(struct gg_glyph *glyph, int width, int style_px, bool grey)
{
    enum { NARROWEST_WITH_GAP_PX = 6 };
    int ink_px = glyph->bitmap.width, room_px = width - style_px;
    bool crowded = glyph->advance > width;
    /* Squeezed letters keep a column between them, if they had one. */
    bool keeps_gap =
        crowded && !glyph->wide && ink_px < glyph->advance && width >= NARROWEST_WITH_GAP_PX;
    if (ink_px > room_px || (keeps_gap && ink_px == room_px && !glyph->exact))
        gg_glyph_resize(glyph, keeps_gap ? room_px - 1 : room_px, glyph->bitmap.height, grey);

    /* The ink's middle keeps its place in the advance, which is scaled to the cell or centred. */
    int twice_middle = 2 * glyph->x + ink_px;
    if (crowded)
        twice_middle = (twice_middle * width + glyph->advance / 2) / glyph->advance;
    else
        twice_middle += (width - glyph->advance) / 2 * 2;
    glyph->x = (twice_middle - glyph->bitmap.width) / 2;
    return ink_px <= width || glyph->wide || !glyph->exact;
}

/* Most glyphs need no more than centring. False, with nothing changed, for one that does. */
static bool centre_if_plain(struct gg_glyph *glyph, int width, const struct gg_style *style)
{
    if (style->bold || style->italic || glyph->advance > width)
        return false;
    int left = glyph->x + (width - glyph->advance) / 2;
    if (left < 0 || left + glyph->bitmap.width > width)
        return false;
    int top = glyph->ascent + glyph->y;
    if (top < 0 || top + glyph->bitmap.height > glyph->line_px)
        return false;
    glyph->x = left;
    return true;
}

bool gg_fit_cell(struct gg_glyph *glyph, int width, const struct gg_style *style, bool grey)
{
    bool unharmed = true;
    if (!centre_if_plain(glyph, width, style)) {
        gg_glyph_trim(glyph);
        unharmed = gg_fit_height(glyph, grey);
        unharmed &= fit_width(glyph, width, gg_glyph_style_growth(glyph, style), grey);
        gg_glyph_style(glyph, style, grey);
        if (glyph->bitmap.width > width) /* a cell too narrow even for the slant */
            gg_glyph_resize(glyph, width, glyph->bitmap.height, grey);
        glyph->x = gg_clamp(glyph->x, 0, width - glyph->bitmap.width);
    }
    struct gg_box cell = {-glyph->x, -glyph->ascent - glyph->y, width, glyph->line_px};
    if (glyph->bitmap.width != cell.width || glyph->bitmap.height != cell.height)
        gg_bitmap_replace(&glyph->bitmap, gg_bitmap_cut(&glyph->bitmap, cell));
    glyph->x = 0;
    glyph->y = -glyph->ascent;
    glyph->advance = width;
    if (style->underline) {
        int weight = gg_glyph_stroke_px(glyph);
        gg_bitmap_fill(&glyph->bitmap, (struct gg_box){0, cell.height - weight, width, weight},
                       GG_LIT);
    }
    return unharmed;
}

/* One row under the baseline, across the whole advance, so that neighbours join up. */
static void underline_advance(struct gg_glyph *glyph)
{
    struct gg_box line = {-glyph->x, 1 - glyph->y, glyph->advance, gg_glyph_stroke_px(glyph)};
    struct gg_box both = {gg_min(line.x, 0), gg_min(line.y, 0), 0, 0};
    both.width = gg_max(line.x + line.width, glyph->bitmap.width) - both.x;
    both.height = gg_max(line.y + line.height, glyph->bitmap.height) - both.y;
    gg_glyph_reframe(glyph, both);
    line.x -= both.x;
    line.y -= both.y;
    gg_bitmap_fill(&glyph->bitmap, line, GG_LIT);
    gg_glyph_trim(glyph);
}

void gg_fit_ink(struct gg_glyph *glyph, const struct gg_style *style, bool grey)
{
    gg_glyph_style(glyph, style, grey);
    bool takes_room = glyph->advance != 0; /* an accent takes none, however bold */
    if (takes_room && glyph->tight)
        glyph->advance++; /* its border comes back, or neighbours would touch */
    if (takes_room && style->bold)
        glyph->advance += gg_glyph_stroke_px(glyph);
    if (style->underline)
        underline_advance(glyph);
}
