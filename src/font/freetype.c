/* Drawing through FreeType.
 *
 * A font's own metrics describe a line of running text, which is taller than a cell, and they are
 * often wrong. So sample glyphs are measured instead, and the font is set up twice: hanzi get the
 * whole em, centred, and Latin text gets the largest size at which all of ASCII fits. */
#include "font/emoji.h"
#include "font/render.h"
#include "font/samples.h"

#include FT_SIZES_H

#include "base/alloc.h"
#include "base/bounds.h"
#include "font/font.h"
#include "text/unicode.h"

enum {
    SMALL_PX = 12,       /* at this size and below, hanzi drawn from outlines lose strokes */
    REDUCE_FROM_PX = 16, /* so they are drawn at this size, and reduced */
    MAX_SAMPLES = 16,
};

static const char letter_samples[] = "SHbdfhlgjpqy0";
static const char ascii_samples[] = "Hbdfhlgjpqy0Q$()[]{}|/_@`^,;";

/* How one class of characters is drawn: the wide ones, such as hanzi, or the narrow ones. */
struct class_setup {
    FT_Size size;
    struct gg_hinting hinting;
    int line_px, ascent;
    /* Hanzi that will be reduced are first cropped to a square. 0 if they are not. */
    int square_px;
    int square_left; /* from the pen */
    bool tight;      /* the square has no blank border */
};

struct freetype_font {
    struct gg_face face;
    struct gg_hinting hinting; /* goes with the size that is active */
    bool grey;
    struct gg_buffer hanzi_samples; /* those that the font has, in UTF-8 */
    int hanzi_advance;              /* in a bitmap font */
    struct class_setup wide, narrow;
    FT_Size emoji_size; /* NULL if the font has no colours */
};

static enum gg_drawn render(const struct freetype_font *state, uint32_t code,
                            struct gg_glyph *glyph)
{
    return gg_render(&state->face, &state->hinting, state->grey, code, glyph);
}

/* ---- Measuring ---- */

/* The box around the ink of some sample glyphs, all drawn at one pen. */
struct extent {
    bool found;       /* the font has at least one of them */
    bool exact;       /* the first of them is a designed bitmap */
    int above, below; /* from the baseline */
    int left, right;  /* from the pen */
    int advance;      /* the largest */
};

static struct extent measure(const struct freetype_font *state, const char *samples)
{
    struct extent all = {0};
    for (uint32_t code; (code = gg_utf8_next(&samples));) {
        struct gg_glyph glyph;
        if (render(state, code, &glyph) != GG_DRAWN)
            continue;
        gg_glyph_trim(&glyph);
        if (!all.found)
            all = (struct extent){.found = true,
                                  .exact = glyph.exact,
                                  .above = -glyph.y,
                                  .below = glyph.y,
                                  .left = glyph.x,
                                  .right = glyph.x};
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
static void find_hanzi_samples(struct freetype_font *state)
{
    const char *samples = GG_HANZI_SAMPLES;
    for (uint32_t code; (code = gg_utf8_next(&samples));)
        if (gg_face_index(&state->face, code))
            gg_utf8_append(&state->hanzi_samples, code);
    size_t wanted = state->hanzi_samples.size ? 0 : MAX_SAMPLES;
    for (uint32_t code = 0x4E00; wanted && code <= 0x9FA5; code++) {
        if (gg_face_index(&state->face, code)) {
            gg_utf8_append(&state->hanzi_samples, code);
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
    return line > 0 && line <= GG_MAX_GLYPH_PX ? line : em_px(ft);
}

/* The height that a strike (a font's bitmaps of one size) was drawn for. If it has hanzi, that is
 * the em, since they do not reach into the space between lines. */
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
static void place_wide(struct freetype_font *state, const struct extent *hanzi, int line)
{
    FT_Face ft = state->face.ft;
    int ascent = (ascender_px(ft) * line + line_px(ft) / 2) / line_px(ft);
    /* A bitmap font whose line is the cell has placed its hanzi already. */
    bool already_placed = !FT_IS_SCALABLE(ft) && line_px(ft) == line;
    if (hanzi->found && !already_placed)
        ascent = hanzi->above + (line - hanzi->above - hanzi->below + 1) / 2;
    state->wide = (struct class_setup){
        .size = ft->size, .hinting = state->hinting, .line_px = line, .ascent = ascent};
}

/* For hanzi that will be reduced: few or none of the dots should go to a blank border. */
static void crop_wide_to_ink(struct freetype_font *state, const struct extent *hanzi, int height)
{
    struct class_setup *wide = &state->wide;
    int border = height >= SMALL_PX ? 1 : 0;
    int side = gg_max(hanzi->above + hanzi->below, hanzi->right - hanzi->left) + border;
    if (!hanzi->found || side < height || side > wide->line_px)
        return;
    if (4 * side < 3 * wide->line_px) /* such small samples say little about the other hanzi */
        return;
    wide->line_px = side;
    wide->ascent = hanzi->above + border;
    wide->square_px = side;
    wide->square_left = hanzi->left;
    wide->tight = !border;
}

/* Keeps the baseline as near to `ascent` as ASCII allows. If not all of it fits, letters win. */
static void place_narrow(struct freetype_font *state, int line, int ascent)
{
    const char *const samples[] = {ascii_samples, letter_samples};
    for (size_t i = 0; i < GG_COUNT(samples); i++) {
        struct extent extent = measure(state, samples[i]);
        if (extent.found)
            ascent = gg_clamp(ascent, extent.above, line - extent.below);
    }
    state->narrow = (struct class_setup){
        .size = state->face.ft->size, .hinting = state->hinting, .line_px = line, .ascent = ascent};
}

static bool prepare_strike(struct freetype_font *state, const struct gg_font_request *request)
{
    FT_Face ft = state->face.ft;
    if (FT_Select_Size(ft, nearest_strike(ft, request->height)) != 0)
        return false;
    struct extent hanzi = measure(state, gg_buffer_text(&state->hanzi_samples));
    state->hanzi_advance = hanzi.advance;
    /* Any cell from the em to the full line is the font's own size. */
    bool native = request->height >= gg_min(em_px(ft), line_px(ft)) &&
                  request->height <= gg_max(em_px(ft), line_px(ft));
    int line = native ? request->height : own_height(ft, &hanzi);
    place_wide(state, &hanzi, line);
    place_narrow(state, line, state->wide.ascent);
    if (request->height < line)
        crop_wide_to_ink(state, &hanzi, request->height);
    return true;
}

static bool new_size(FT_Face ft, int size_px)
{
    FT_Size size;
    return FT_New_Size(ft, &size) == 0 && FT_Activate_Size(size) == 0 &&
           FT_Set_Pixel_Sizes(ft, 0, (FT_UInt)size_px) == 0;
}

static bool shrink_until_ascii_fits(struct freetype_font *state, int height)
{
    for (int size_px = height; size_px > 1;) {
        struct extent ascii = measure(state, ascii_samples);
        int needed = ascii.above + ascii.below;
        if (needed <= height || (ascii.exact && size_px == height))
            break;
        size_px = gg_clamp(size_px * height / needed + 1, 1, size_px - 1);
        if (FT_Set_Pixel_Sizes(state->face.ft, 0, (FT_UInt)size_px) != 0)
            return false;
    }
    return true;
}

/* The size to draw a class of characters at: the one asked for or, where strokes would drop out or
 * clot, one to reduce from. Letters, having few strokes, only give way to a designed bitmap. */
static int drawing_size(const struct freetype_font *state, const char *samples, int height,
                        bool wide)
{
    FT_Face ft = state->face.ft;
    if (height > SMALL_PX || state->grey || has_strike(ft, height) ||
        gg_hinting_traces_pixels(&state->face, samples))
        return height;
    if (has_strike(ft, SMALL_PX))
        return SMALL_PX;
    return wide ? REDUCE_FROM_PX : height;
}

/* Gives a class a size and hinting of its own, and makes them active. Returns the size, or 0. */
static int activate_class(struct freetype_font *state, const char *samples, int height, bool wide)
{
    if (!new_size(state->face.ft, height))
        return 0;
    int size_px = drawing_size(state, samples, height, wide);
    if (FT_Set_Pixel_Sizes(state->face.ft, 0, (FT_UInt)size_px) != 0)
        return 0;
    state->hinting = gg_hinting_choose(&state->face, samples, state->grey);
    return size_px;
}

static bool prepare_outlines(struct freetype_font *state, const struct gg_font_request *request)
{
    int wide_px =
        activate_class(state, gg_buffer_text(&state->hanzi_samples), request->height, true);
    if (!wide_px)
        return false;
    struct extent hanzi = measure(state, gg_buffer_text(&state->hanzi_samples));
    place_wide(state, &hanzi, wide_px);
    int ascent = state->wide.ascent;
    if (wide_px != request->height)
        crop_wide_to_ink(state, &hanzi, request->height);

    int narrow_px = activate_class(state, letter_samples, request->height, false);
    if (!narrow_px)
        return false;
    bool keeps_size =
        request->proportional || gg_hinting_traces_pixels(&state->face, letter_samples);
    if (!keeps_size && !shrink_until_ascii_fits(state, narrow_px))
        return false;
    place_narrow(state, narrow_px, ascent * narrow_px / wide_px);
    return true;
}

/* ---- The font ---- */

/* A bitmap font's cell is as wide as its hanzi or, without any, as its widest ASCII. */
static void find_own_cell(struct gg_font *font, const struct freetype_font *state)
{
    char ascii['~' - ' ' + 2] = "";
    for (int c = ' '; c <= '~'; c++)
        ascii[c - ' '] = (char)c;
    FT_Face ft = state->face.ft;
    struct extent hanzi = measure(state, gg_buffer_text(&state->hanzi_samples));
    struct extent widest = hanzi.found ? hanzi : measure(state, ascii);
    int width = widest.found ? widest.advance : (int)(ft->size->metrics.max_advance / 64);
    font->width = gg_clamp(width, 1, GG_MAX_CELL_PX);
    font->height = gg_min(own_height(ft, &hanzi), GG_MAX_CELL_PX);
}

static bool open_freetype(struct gg_font *font, const char *face, struct gg_error *error)
{
    enum { USUAL_PX = 16 };
    struct freetype_font *state = font->data = gg_alloc(1, sizeof *state);
    if (!gg_face_open(&state->face, font->file, face, error))
        return false;
    FT_Face ft = state->face.ft;
    if (ft->family_name && *ft->family_name)
        snprintf(font->name, sizeof font->name, "%s", ft->family_name);
    font->slow_to_open = !FT_IS_SFNT(ft);
    find_hanzi_samples(state);
    if (FT_IS_SCALABLE(ft))
        return true;
    if (!ft->num_fixed_sizes || FT_Select_Size(ft, nearest_strike(ft, USUAL_PX)) != 0)
        return gg_fail(error, "%s has neither outlines nor bitmaps", font->file->name);
    find_own_cell(font, state);
    return true;
}

static bool prepare_freetype(struct gg_font *font, const struct gg_font_request *request,
                             struct gg_error *error)
{
    struct freetype_font *state = font->data;
    state->grey = request->grey;
    bool ok = FT_IS_SCALABLE(state->face.ft) ? prepare_outlines(state, request)
                                             : prepare_strike(state, request);
    if (!ok)
        return gg_fail(error, "%s cannot be set to %d px; it may be damaged", font->file->name,
                       request->height);
    state->emoji_size = gg_emoji_new_size(state->face.ft);
    return true;
}

/* A letter too wide for its cell is drawn again from a narrower em, and hinted for that. Squeezing
 * its dots instead would blur a W. */
static enum gg_drawn condense(const struct freetype_font *state, uint32_t code, int width,
                              struct gg_glyph *glyph)
{
    FT_Face ft = state->face.ft;
    int size_px = em_px(ft), across_px = size_px;
    enum gg_drawn drawn = GG_DRAWN;
    gg_glyph_trim(glyph);
    int room = width - (glyph->bitmap.width < glyph->advance); /* letters keep a column apart */
    while (drawn == GG_DRAWN && glyph->advance > width && glyph->bitmap.width > room &&
           across_px > 1) {
        across_px = gg_clamp(across_px * (room + 1) / glyph->bitmap.width, 1, across_px - 1);
        gg_bitmap_free(&glyph->bitmap);
        drawn = FT_Set_Pixel_Sizes(ft, (FT_UInt)across_px, (FT_UInt)size_px) == 0
                    ? render(state, code, glyph)
                    : GG_FAILED;
        if (drawn == GG_DRAWN)
            gg_glyph_trim(glyph);
    }
    if (across_px != size_px)
        FT_Set_Pixel_Sizes(ft, 0, (FT_UInt)size_px);
    return drawn;
}

/* A CJK bitmap font draws symbols such as ℃ and → in the hanzi's square. */
static bool fills_hanzi_square(const struct freetype_font *state, uint32_t code,
                               const struct gg_glyph *glyph)
{
    if (!glyph->exact || code < 0x80 || !state->hanzi_samples.size)
        return false;
    int wide_em_px = state->wide.size->metrics.y_ppem;
    if (wide_em_px != state->narrow.size->metrics.y_ppem)
        return false;
    return glyph->advance >= (state->hanzi_advance ? state->hanzi_advance : wide_em_px);
}

static enum gg_drawn draw_plain(struct freetype_font *state, uint32_t code,
                                const struct gg_font_request *request, struct gg_glyph *glyph)
{
    bool wide = gg_code_is_wide(code);
    FT_Activate_Size(wide ? state->wide.size : state->narrow.size);
    state->hinting = wide ? state->wide.hinting : state->narrow.hinting;
    gg_hinting_adapt(&state->hinting, code);
    enum gg_drawn drawn = render(state, code, glyph);
    bool drawn_for_cell = !request->proportional && state->narrow.line_px == request->height;
    if (drawn == GG_DRAWN && !wide && !glyph->exact && drawn_for_cell)
        drawn = condense(state, code, request->width, glyph);
    if (drawn != GG_DRAWN)
        return drawn;

    glyph->wide = wide || fills_hanzi_square(state, code, glyph);
    const struct class_setup *setup = glyph->wide ? &state->wide : &state->narrow;
    glyph->ascent = setup->ascent;
    glyph->line_px = setup->line_px;
    if (setup->square_px) {
        glyph->tight = setup->tight;
        glyph->x -= setup->square_left;
        glyph->advance = setup->square_px;
    }
    return GG_DRAWN;
}

/* A font of colour outlines may have plain ones too, which were designed for one colour. */
static enum gg_drawn draw_freetype(struct gg_font *font, uint32_t code,
                                   const struct gg_font_request *request, struct gg_glyph *glyph,
                                   struct gg_error *error)
{
    struct freetype_font *state = font->data;
    bool has_colour_bitmaps = state->emoji_size && FT_HAS_FIXED_SIZES(state->face.ft);
    enum gg_drawn drawn = GG_ABSENT;
    if (has_colour_bitmaps)
        drawn = gg_emoji_draw(&state->face, state->emoji_size, code, request, glyph);
    if (drawn == GG_ABSENT)
        drawn = draw_plain(state, code, request, glyph);
    if (drawn == GG_ABSENT && state->emoji_size && !has_colour_bitmaps)
        drawn = gg_emoji_draw(&state->face, state->emoji_size, code, request, glyph);
    if (drawn == GG_FAILED)
        gg_error_set(error, false, "%s is damaged: its glyph for U+%04X cannot be drawn",
                     font->file->name, code);
    return drawn;
}

static void close_freetype(struct gg_font *font)
{
    struct freetype_font *state = font->data;
    gg_face_close(&state->face);
    gg_buffer_free(&state->hanzi_samples);
    free(state);
}

const struct gg_font_kind gg_font_freetype = {
    .recognise = gg_face_recognise,
    .open = open_freetype,
    .prepare = prepare_freetype,
    .draw = draw_freetype,
    .close = close_freetype,
    .has_faces = true,
};
