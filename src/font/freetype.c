/* Drawing through FreeType.
 *
 * A font's own metrics describe a line of running text, which is taller than a cell, and they are
 * often wrong. So sample glyphs are measured instead, and the font is set up twice: hanzi get the
 * whole em, centred, and Latin text gets the largest size at which all of ASCII fits. */
#include "font/hinting.h"

#include FT_BITMAP_H
#include FT_SIZES_H

#include "base/alloc.h"
#include "base/bounds.h"
#include "font/font.h"
#include "text/unicode.h"

enum { SMALL_PX = 12, RESCUE_PX = 16, MAX_SAMPLES = 16, MAX_GLYPH_PX = 4 * GG_MAX_CELL_PX };

static const char hanzi_samples[] = "国中永电子東南あ한글";
static const char letter_samples[] = "SHbdfhlgjpqy0";
static const char ascii_samples[] = "Hbdfhlgjpqy0Q$()[]{}|/_@`^,;";

/* How one class of characters is drawn. */
struct setting {
    FT_Size size;
    struct gg_hinting hinting;
    int line_px, ascent;
    int square_px, left; /* if hanzi are cropped to a square before they are reduced */
    bool tight;
};

struct drawer {
    struct gg_face face;
    struct gg_hinting hinting; /* goes with the size that is active */
    bool grey;
    struct gg_buffer hanzi; /* samples that the font has */
    int hanzi_advance;      /* in a bitmap font */
    struct setting wide, narrow;
};

/* ---- One glyph ---- */

static bool copy_dots(const struct drawer *drawer, const FT_Bitmap *from, struct gg_bitmap *to)
{
    int width = (int)from->width, height = (int)from->rows;
    if (from->pixel_mode == FT_PIXEL_MODE_MONO || !width || !height) {
        *to = gg_bitmap_from_bits(from->buffer, width, height, from->pitch);
        return true;
    }
    FT_Bitmap bytes;
    FT_Bitmap_Init(&bytes);
    bool ok = FT_Bitmap_Convert(drawer->face.library, from, &bytes, 1) == 0;
    if (ok)
        *to = gg_bitmap_new(width, height);
    for (int y = 0; ok && y < height; y++) {
        for (int x = 0; x < width; x++) {
            int level = bytes.buffer[y * bytes.pitch + x] * GG_LIT / gg_max(bytes.num_grays - 1, 1);
            gg_bitmap_row(to, y)[x] = (uint8_t)(drawer->grey ? level : level > 127 ? GG_LIT : 0);
        }
    }
    FT_Bitmap_Done(drawer->face.library, &bytes);
    return ok;
}

/* At the size that is active. Leaves the glyph's line for the caller to fill in. */
static enum gg_drawn render(const struct drawer *drawer, uint32_t code, struct gg_glyph *glyph)
{
    FT_UInt index = gg_face_index(&drawer->face, code);
    if (!index)
        return GG_ABSENT;
    FT_GlyphSlot slot = drawer->face.ft->glyph;
    if (!gg_hinting_load(&drawer->face, &drawer->hinting, index) ||
        slot->metrics.width / 64 > MAX_GLYPH_PX || slot->metrics.height / 64 > MAX_GLYPH_PX ||
        labs(slot->advance.x / 64) > MAX_GLYPH_PX)
        return GG_FAILED;
    *glyph = (struct gg_glyph){.exact = slot->format == FT_GLYPH_FORMAT_BITMAP};
    if (FT_Render_Glyph(slot, drawer->grey ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO) != 0 ||
        !copy_dots(drawer, &slot->bitmap, &glyph->bitmap))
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

/* ---- Measuring ---- */

struct extent {
    bool found, exact;
    int above, below, left, right, advance;
};

static struct extent measure(const struct drawer *drawer, const char *samples)
{
    struct extent all = {0};
    for (uint32_t code; (code = gg_utf8_next(&samples));) {
        struct gg_glyph glyph;
        if (render(drawer, code, &glyph) != GG_DRAWN)
            continue;
        gg_glyph_trim(&glyph);
        if (!all.found)
            all = (struct extent){true, glyph.exact, -glyph.y, glyph.y, glyph.x, glyph.x, 0};
        all.above = gg_max(all.above, -glyph.y);
        all.below = gg_max(all.below, glyph.y + glyph.bitmap.height);
        all.left = gg_min(all.left, glyph.x);
        all.right = gg_max(all.right, glyph.x + glyph.bitmap.width);
        all.advance = gg_max(all.advance, glyph.advance);
        gg_bitmap_free(&glyph.bitmap);
    }
    return all;
}

/* The usual samples or, in a subset that has none of them, the first hanzi that it has. */
static void find_hanzi(struct drawer *drawer)
{
    const char *samples = hanzi_samples;
    for (uint32_t code; (code = gg_utf8_next(&samples));)
        if (gg_face_index(&drawer->face, code))
            gg_utf8_append(&drawer->hanzi, code);
    size_t wanted = drawer->hanzi.size ? 0 : MAX_SAMPLES;
    for (uint32_t code = 0x4E00; wanted && code <= 0x9FA5; code++) {
        if (gg_face_index(&drawer->face, code)) {
            gg_utf8_append(&drawer->hanzi, code);
            wanted--;
        }
    }
}

static int em_px(FT_Face ft)
{
    return gg_max(1, ft->size->metrics.y_ppem);
}

static int ascender_px(FT_Face ft)
{
    return (int)(ft->size->metrics.ascender / 64);
}

static int line_px(FT_Face ft)
{
    int line = ascender_px(ft) - (int)(ft->size->metrics.descender / 64);
    return line > 0 && line <= MAX_GLYPH_PX ? line : em_px(ft);
}

/* The height that a strike was drawn for: the em if it has hanzi, which ignore the line's leading.
 */
static int own_height(FT_Face ft, const struct extent *hanzi)
{
    return hanzi->found ? gg_max(em_px(ft), hanzi->above + hanzi->below) : line_px(ft);
}

/* ---- Setting up ---- */

static bool has_strike(FT_Face ft, int size_px)
{
    for (int i = 0; i < ft->num_fixed_sizes; i++)
        if ((ft->available_sizes[i].y_ppem + 32) / 64 == size_px)
            return true;
    return false;
}

static int nearest_strike(FT_Face ft, int size_px)
{
    int best = 0;
    for (int i = 1; i < ft->num_fixed_sizes; i++)
        if (labs(ft->available_sizes[i].y_ppem - 64L * size_px) <=
            labs(ft->available_sizes[best].y_ppem - 64L * size_px))
            best = i;
    return best;
}

/* Centres the hanzi in the line, or keeps the font's own proportions if it has none. */
static void place_wide(struct drawer *drawer, const struct extent *hanzi, int line)
{
    FT_Face ft = drawer->face.ft;
    int ascent = (ascender_px(ft) * line + line_px(ft) / 2) / line_px(ft);
    bool cell_font = !FT_IS_SCALABLE(ft) && line_px(ft) == line;
    if (hanzi->found && !cell_font)
        ascent = hanzi->above + (line - hanzi->above - hanzi->below + 1) / 2;
    drawer->wide = (struct setting){ft->size, drawer->hinting, line, .ascent = ascent};
}

/* For hanzi that will be reduced: few or none of the dots should go to a blank border. */
static void tighten_wide(struct drawer *drawer, const struct extent *hanzi, int height)
{
    int border = height >= SMALL_PX;
    int side = gg_max(hanzi->above + hanzi->below, hanzi->right - hanzi->left) + border;
    if (hanzi->found && side >= height && side <= drawer->wide.line_px &&
        4 * side >= 3 * drawer->wide.line_px)
        drawer->wide =
            (struct setting){drawer->wide.size, drawer->hinting, side, hanzi->above + border, side,
                             hanzi->left,       !border};
}

/* Keeps the baseline as near to `ascent` as ASCII allows. If not all of it fits, letters win. */
static void place_narrow(struct drawer *drawer, int line, int ascent)
{
    const char *const samples[] = {ascii_samples, letter_samples};
    for (size_t i = 0; i < GG_COUNT(samples); i++) {
        struct extent extent = measure(drawer, samples[i]);
        if (extent.found)
            ascent = gg_clamp(ascent, extent.above, line - extent.below);
    }
    drawer->narrow =
        (struct setting){drawer->face.ft->size, drawer->hinting, line, .ascent = ascent};
}

static bool prepare_strike(struct drawer *drawer, const struct gg_font_request *request)
{
    FT_Face ft = drawer->face.ft;
    if (FT_Select_Size(ft, nearest_strike(ft, request->height)) != 0)
        return false;
    struct extent hanzi = measure(drawer, gg_buffer_text(&drawer->hanzi));
    drawer->hanzi_advance = hanzi.advance;
    /* Any cell from the em to the full line is the font's own size. */
    bool native = request->height >= gg_min(em_px(ft), line_px(ft)) &&
                  request->height <= gg_max(em_px(ft), line_px(ft));
    int line = native ? request->height : own_height(ft, &hanzi);
    place_wide(drawer, &hanzi, line);
    place_narrow(drawer, line, drawer->wide.ascent);
    if (request->height < line)
        tighten_wide(drawer, &hanzi, request->height);
    return true;
}

static bool new_size(FT_Face ft, int size_px)
{
    FT_Size size;
    return FT_New_Size(ft, &size) == 0 && FT_Activate_Size(size) == 0 &&
           FT_Set_Pixel_Sizes(ft, 0, (FT_UInt)size_px) == 0;
}

static bool shrink_until_ascii_fits(struct drawer *drawer, int height)
{
    for (int size_px = height; size_px > 1;) {
        struct extent ascii = measure(drawer, ascii_samples);
        int needed = ascii.above + ascii.below;
        if (needed <= height || (ascii.exact && size_px == height))
            break;
        size_px = gg_clamp(size_px * height / needed + 1, 1, size_px - 1);
        if (FT_Set_Pixel_Sizes(drawer->face.ft, 0, (FT_UInt)size_px) != 0)
            return false;
    }
    return true;
}

/* The size to draw a class of characters at: the one asked for or, where strokes would drop out or
 * clot, one to reduce from. Letters, having few strokes, only give way to a designed bitmap. */
static int drawing_size(const struct drawer *drawer, const char *samples, int height, bool wide)
{
    FT_Face ft = drawer->face.ft;
    if (height > SMALL_PX || drawer->grey || has_strike(ft, height) ||
        gg_hinting_traces_pixels(&drawer->face, samples))
        return height;
    return has_strike(ft, SMALL_PX) ? SMALL_PX : wide ? RESCUE_PX : height;
}

/* Returns the size that is now active, or 0. */
static int start_class(struct drawer *drawer, const char *samples, int height, bool wide)
{
    if (!new_size(drawer->face.ft, height))
        return 0;
    int size_px = drawing_size(drawer, samples, height, wide);
    if (FT_Set_Pixel_Sizes(drawer->face.ft, 0, (FT_UInt)size_px) != 0)
        return 0;
    drawer->hinting = gg_hinting_choose(&drawer->face, samples, drawer->grey);
    return size_px;
}

static bool prepare_outlines(struct drawer *drawer, const struct gg_font_request *request)
{
    int wide_px = start_class(drawer, gg_buffer_text(&drawer->hanzi), request->height, true);
    if (!wide_px)
        return false;
    struct extent hanzi = measure(drawer, gg_buffer_text(&drawer->hanzi));
    place_wide(drawer, &hanzi, wide_px);
    int ascent = drawer->wide.ascent;
    if (wide_px != request->height)
        tighten_wide(drawer, &hanzi, request->height);

    int narrow_px = start_class(drawer, letter_samples, request->height, false);
    bool fixed = request->proportional || gg_hinting_traces_pixels(&drawer->face, letter_samples);
    if (!narrow_px || (!fixed && !shrink_until_ascii_fits(drawer, narrow_px)))
        return false;
    place_narrow(drawer, narrow_px, ascent * narrow_px / wide_px);
    return true;
}

/* ---- The font ---- */

static void find_own_cell(struct gg_font *font, const struct drawer *drawer)
{
    char ascii['~' - ' ' + 2] = "";
    for (int c = ' '; c <= '~'; c++)
        ascii[c - ' '] = (char)c;
    FT_Face ft = drawer->face.ft;
    struct extent hanzi = measure(drawer, gg_buffer_text(&drawer->hanzi));
    struct extent widest = hanzi.found ? hanzi : measure(drawer, ascii);
    int width = widest.found ? widest.advance : (int)(ft->size->metrics.max_advance / 64);
    font->width = gg_clamp(width, 1, GG_MAX_CELL_PX);
    font->height = gg_min(own_height(ft, &hanzi), GG_MAX_CELL_PX);
}

static bool open_freetype(struct gg_font *font, const char *face, struct gg_error *error)
{
    enum { USUAL_PX = 16 };
    struct drawer *drawer = font->data = gg_alloc(1, sizeof *drawer);
    if (!gg_face_open(&drawer->face, font->file, face, error))
        return false;
    FT_Face ft = drawer->face.ft;
    if (ft->family_name && *ft->family_name)
        snprintf(font->name, sizeof font->name, "%s", ft->family_name);
    font->slow_to_open = !FT_IS_SFNT(ft);
    find_hanzi(drawer);
    if (FT_IS_SCALABLE(ft))
        return true;
    if (!ft->num_fixed_sizes || FT_Select_Size(ft, nearest_strike(ft, USUAL_PX)) != 0)
        return gg_fail(error, "%s has neither outlines nor bitmaps", font->file->name);
    find_own_cell(font, drawer);
    return true;
}

static bool prepare_freetype(struct gg_font *font, const struct gg_font_request *request,
                             struct gg_error *error)
{
    struct drawer *drawer = font->data;
    drawer->grey = request->grey;
    return (FT_IS_SCALABLE(drawer->face.ft) ? prepare_outlines : prepare_strike)(drawer, request) ||
           gg_fail(error, "%s cannot be set to %d px; it may be damaged", font->file->name,
                   request->height);
}

/* A letter too wide for its cell is drawn again from a narrower em, and hinted for that. Squeezing
 * its dots instead would blur a W. */
static enum gg_drawn condense(const struct drawer *drawer, uint32_t code, int width,
                              struct gg_glyph *glyph)
{
    FT_Face ft = drawer->face.ft;
    int size_px = em_px(ft), across_px = size_px;
    enum gg_drawn drawn = GG_DRAWN;
    gg_glyph_trim(glyph);
    int room = width - (glyph->bitmap.width < glyph->advance); /* letters keep a column apart */
    while (drawn == GG_DRAWN && glyph->advance > width && glyph->bitmap.width > room &&
           across_px > 1) {
        across_px = gg_clamp(across_px * (room + 1) / glyph->bitmap.width, 1, across_px - 1);
        gg_bitmap_free(&glyph->bitmap);
        drawn = FT_Set_Pixel_Sizes(ft, (FT_UInt)across_px, (FT_UInt)size_px) == 0
                    ? render(drawer, code, glyph)
                    : GG_FAILED;
        if (drawn == GG_DRAWN)
            gg_glyph_trim(glyph);
    }
    if (across_px != size_px)
        FT_Set_Pixel_Sizes(ft, 0, (FT_UInt)size_px);
    return drawn;
}

static enum gg_drawn draw_freetype(struct gg_font *font, uint32_t code,
                                   const struct gg_font_request *request, struct gg_glyph *glyph,
                                   struct gg_error *error)
{
    struct drawer *drawer = font->data;
    bool wide = gg_code_is_wide(code);
    FT_Activate_Size(wide ? drawer->wide.size : drawer->narrow.size);
    drawer->hinting = wide ? drawer->wide.hinting : drawer->narrow.hinting;
    gg_hinting_adapt(&drawer->hinting, code);
    enum gg_drawn drawn = render(drawer, code, glyph);
    if (drawn == GG_DRAWN && !wide && !glyph->exact && !request->proportional &&
        drawer->narrow.line_px == request->height)
        drawn = condense(drawer, code, request->width, glyph);
    if (drawn == GG_FAILED)
        gg_error_set(error, false, "%s is damaged: its glyph for U+%04X cannot be drawn",
                     font->file->name, code);
    if (drawn != GG_DRAWN)
        return drawn;

    /* A CJK bitmap font draws symbols such as ℃ and → in the hanzi's square. */
    int square = drawer->hanzi_advance ? drawer->hanzi_advance : drawer->wide.size->metrics.y_ppem;
    bool same_size = drawer->wide.size->metrics.y_ppem == drawer->narrow.size->metrics.y_ppem;
    glyph->wide = wide || (glyph->exact && same_size && drawer->hanzi.size && code >= 0x80 &&
                           glyph->advance >= square);
    const struct setting *setting = glyph->wide ? &drawer->wide : &drawer->narrow;
    glyph->ascent = setting->ascent;
    glyph->line_px = setting->line_px;
    if (setting->square_px) {
        glyph->tight = setting->tight;
        glyph->x -= setting->left;
        glyph->advance = setting->square_px;
    }
    return GG_DRAWN;
}

static void close_freetype(struct gg_font *font)
{
    struct drawer *drawer = font->data;
    gg_face_close(&drawer->face);
    gg_buffer_free(&drawer->hanzi);
    free(drawer);
}

const struct gg_font_kind gg_font_freetype = {
    .recognise = gg_face_recognise,
    .open = open_freetype,
    .prepare = prepare_freetype,
    .draw = draw_freetype,
    .close = close_freetype,
    .has_faces = true,
};
