#include "font/rasterizer.h"

#include <limits.h>

#include "base/alloc.h"
#include "font/marks.h"
#include "font/samples.h"
#include "raster/fit.h"
#include "text/unicode.h"

enum { ROOMY_PX = 12, MATRIX_PX = 8 };

struct member {
    struct gg_font font;
    int drop; /* moves its Latin text down to the common baseline */
};

struct gg_raster {
    struct gg_raster_settings settings;
    int digit_advance; /* of tabular digits, before their styles; else 0 */
    struct member members[];
};

/* ---- Drawing ---- */

static bool is_half(const struct gg_raster_settings *settings, uint32_t code)
{
    return code < 0x80 && (settings->ascii != GG_ASCII_FULL || settings->proportional);
}

static int halved_if(bool half, int width)
{
    return half ? gg_max(width / 2, 1) : width;
}

static struct gg_font_request request_for(const struct gg_raster_settings *settings, uint32_t code)
{
    return (struct gg_font_request){halved_if(is_half(settings, code), settings->glyph_width),
                                    settings->glyph_height,
                                    settings->grey,
                                    settings->proportional,
                                    settings->ascent,
                                    settings->descent};
}

static enum gg_drawn draw_from(struct member *member, uint32_t code,
                               const struct gg_font_request *request, struct gg_glyph *glyph,
                               unsigned *flaws, struct gg_error *error)
{
    enum gg_drawn drawn = member->font.kind->draw(&member->font, code, request, glyph, error);
    if (drawn != GG_DRAWN)
        return drawn;
    if (glyph->line_px != request->height) {
        /* At 8 px a reduced bitmap is as good as it gets. */
        if (glyph->exact && (request->height != MATRIX_PX || member->font.pinned) &&
            !gg_code_is_space(code))
            *flaws |= GG_COARSE;
        gg_glyph_scale(glyph, request->height, request->grey);
        glyph->exact = false;
    }
    if (!glyph->wide && request->proportional)
        glyph->y += member->drop;
    else if (!glyph->wide)
        glyph->ascent += member->drop;
    if (!glyph->exact && !gg_code_is_space(code) && gg_bitmap_is_blank(&glyph->bitmap))
        *flaws |= GG_LOST;
    return GG_DRAWN;
}

/* A glyph that is a whole cell. */
static struct gg_glyph cell_glyph(struct gg_bitmap cell)
{
    int ascent = cell.height - cell.height / 8;
    return (struct gg_glyph){cell, .y = -ascent, .advance = cell.width, .ascent = ascent,
                             .line_px = cell.height};
}

static unsigned turn_cell(const struct gg_raster_settings *settings, struct gg_glyph *glyph)
{
    bool whole = gg_turn_apply(&glyph->bitmap, &settings->turn);
    *glyph = cell_glyph(glyph->bitmap);
    return whole ? 0 : GG_LOST;
}

static void drop_faint_dots(struct gg_bitmap *bitmap, int faintest)
{
    for (size_t i = 0; i < gg_bitmap_area(bitmap); i++)
        if (bitmap->dots[i] < faintest)
            bitmap->dots[i] = 0;
}

/* Takes a glyph that is drawn for the height to its final form. */
static unsigned finish(const struct gg_raster_settings *settings, bool half,
                       const struct gg_style *style, struct gg_glyph *glyph)
{
    if (settings->proportional) {
        drop_faint_dots(&glyph->bitmap, settings->faintest);
        gg_fit_ink(glyph, style, settings->grey);
        if (glyph->bitmap.width) {
            glyph->x += settings->turn.offset_x;
            glyph->y += settings->turn.offset_y;
        }
        return 0;
    }
    int inner = halved_if(half, settings->glyph_width), outer = halved_if(half, settings->width);
    unsigned flaws = gg_fit_cell(glyph, inner, style, settings->grey) ? 0 : GG_MOVED;
    struct gg_box cell = {-((outer - inner) / 2), -((settings->height - glyph->line_px) / 2),
                          settings->ascii == GG_ASCII_LEFT ? settings->width : outer,
                          settings->height};
    if (cell.width != inner || cell.height != glyph->line_px)
        gg_glyph_reframe(glyph, cell);
    return flaws | turn_cell(settings, glyph);
}

static bool is_reserved(const struct gg_raster_settings *settings, uint32_t code)
{
    for (size_t i = 0; i < settings->font_count; i++)
        if (settings->fonts[i].only && settings->fonts[i].only[code])
            return true;
    return false;
}

static enum gg_drawn draw_from_any(struct gg_raster *raster, uint32_t code, struct gg_glyph *glyph,
                                   unsigned *flaws, struct gg_error *error)
{
    struct gg_font_request request = request_for(&raster->settings, code);
    enum gg_drawn drawn = GG_ABSENT;
    bool reserved = is_reserved(&raster->settings, code);
    for (size_t i = 0; i < raster->settings.font_count && drawn == GG_ABSENT; i++) {
        const bool *only = raster->settings.fonts[i].only;
        if (only ? only[code] : !reserved)
            drawn = draw_from(&raster->members[i], code, &request, glyph, flaws, error);
    }
    return drawn;
}

bool gg_raster_draw(struct gg_raster *raster, uint32_t code, struct gg_glyph *glyph,
                    unsigned *flaws, struct gg_error *error)
{
    const struct gg_raster_settings *settings = &raster->settings;
    struct gg_font_request request = request_for(settings, code);
    *flaws = 0;
    enum gg_drawn drawn =
        code == GG_NO_CODE ? GG_ABSENT : draw_from_any(raster, code, glyph, flaws, error);
    if (drawn == GG_FAILED)
        return false;
    if (drawn == GG_DRAWN)
        gg_mark_place(code, settings->proportional, glyph);
    /* Before the styles, so that an underline spans the new advance. */
    if (drawn == GG_DRAWN && gg_code_is_digit(code) && glyph->advance < raster->digit_advance) {
        glyph->x += (raster->digit_advance - glyph->advance) / 2;
        glyph->advance = raster->digit_advance;
    }
    if (drawn == GG_ABSENT) {
        *flaws = code == GG_NO_CODE ? 0 : GG_MISSING;
        bool box = *flaws && settings->box_if_missing;
        *glyph = cell_glyph((box ? gg_bitmap_box : gg_bitmap_new)(request.width, request.height));
    }
    bool styled = drawn == GG_DRAWN && !glyph->joins;
    *flaws |= finish(settings, is_half(settings, code),
                     styled ? &settings->style : &(struct gg_style){0}, glyph);
    return true;
}

unsigned gg_raster_adopt(const struct gg_raster *raster, const struct gg_picture *picture,
                         enum gg_picture_fit fit, struct gg_glyph *glyph)
{
    bool refit = fit == GG_PICTURE_REFIT;
    const struct gg_raster_settings *settings = &raster->settings;
    const struct gg_bitmap *dots = &picture->bitmap;
    struct gg_box frame = {0, 0, dots->width, dots->height};
    if (fit == GG_PICTURE_CENTRED) {
        frame.width = gg_max(dots->width, settings->width);
        frame.height = gg_max(dots->height, settings->height);
        frame.x = -((frame.width - dots->width) / 2);
        frame.y = -((frame.height - dots->height) / 2);
    }
    *glyph = cell_glyph(gg_bitmap_cut(dots, frame));
    if (!refit && !settings->proportional)
        return turn_cell(settings, glyph);
    glyph->wide = picture->code >= 0x80;
    glyph->exact = glyph->line_px == settings->glyph_height;
    unsigned flaws = refit && !glyph->exact ? GG_COARSE : 0;
    if (flaws)
        gg_glyph_scale(glyph, settings->glyph_height, settings->grey);
    gg_mark_place(picture->code, settings->proportional, glyph);
    return flaws | finish(settings, is_half(settings, picture->code), &(struct gg_style){0}, glyph);
}

int gg_raster_cell_ascent(struct gg_raster *raster)
{
    const struct gg_raster_settings *settings = &raster->settings;
    /* The foot of the H shows the baseline. Without one, the font's word is taken for it. */
    const char *samples = "H0A" GG_HANZI_SAMPLES;
    for (uint32_t code; (code = gg_utf8_next(&samples));) {
        struct gg_glyph glyph;
        unsigned flaws = 0;
        if (draw_from_any(raster, code, &glyph, &flaws, &(struct gg_error){0}) != GG_DRAWN)
            continue;
        gg_glyph_trim(&glyph);
        int ascent = glyph.ascent + (code == 'H' ? glyph.y + glyph.bitmap.height : 0);
        gg_bitmap_free(&glyph.bitmap);
        return gg_clamp(ascent + (settings->height - glyph.line_px) / 2, 0, settings->height);
    }
    return 0;
}

/* ---- Setting up ---- */

/* The first font sets the height. The width is what any of them needs, so that a few half-width
 * glyphs in front of another font do not halve the cell. */
static void choose_own_cell(struct gg_raster *raster)
{
    struct gg_raster_settings *settings = &raster->settings;
    int first_height = settings->font_count ? raster->members[0].font.height : 0;
    settings->height = first_height ? first_height : GG_USUAL_PX;
    for (size_t i = 0; i < settings->font_count; i++) {
        const struct gg_font *font = &raster->members[i].font;
        bool own = font->height == settings->height;
        settings->width = gg_max(settings->width, own ? font->width : settings->height);
    }
    /* A font of half cells alone: its glyphs are the halves that were asked for. */
    if (settings->ascii == GG_ASCII_HALF && settings->width < settings->height)
        settings->width *= 2;
    settings->width = gg_max(settings->width, 1);
}

static bool settle_sizes(struct gg_raster *raster, struct gg_error *error)
{
    struct gg_raster_settings *settings = &raster->settings;
    if (!settings->height)
        choose_own_cell(raster);
    if (settings->ascii == GG_ASCII_HALF_IF_ROOMY) {
        bool roomy = settings->width == settings->height && settings->height >= ROOMY_PX;
        settings->ascii = roomy ? GG_ASCII_HALF : GG_ASCII_FULL;
    }
    if (!settings->glyph_height) {
        settings->glyph_width = settings->width;
        settings->glyph_height = settings->height;
    }
    if (settings->glyph_width > settings->width || settings->glyph_height > settings->height)
        return gg_fail_usage(gg_blame(error, "glyph-size"),
                             "--glyph-size %dx%d is larger than the %dx%d cell; raise --size",
                             settings->glyph_width, settings->glyph_height, settings->width,
                             settings->height);
    return true;
}

/* All fonts stand on the baseline of the first one that has Latin text. It is taken from the foot
 * of the H, since a font's stated baseline can be a row off. */
static void align_baselines(struct gg_raster *raster)
{
    struct gg_font_request request = request_for(&raster->settings, 'H');
    int common = INT_MIN;
    for (size_t i = 0; i < raster->settings.font_count; i++) {
        struct member *member = &raster->members[i];
        struct gg_error ignored = {0}; /* it comes again if the font is really needed */
        struct gg_glyph h;
        unsigned flaws = 0;
        const bool *only = raster->settings.fonts[i].only;
        if (only && common == INT_MIN)
            continue; /* it has no baseline to move to, and sets none */
        if (member->font.pinned ||
            draw_from(member, 'H', &request, &h, &flaws, &ignored) != GG_DRAWN)
            continue;
        gg_glyph_trim(&h);
        int foot = (request.proportional ? 0 : h.ascent) + h.y + h.bitmap.height;
        common = common == INT_MIN ? foot : common;
        member->drop = common - foot;
        gg_bitmap_free(&h.bitmap);
    }
}

/* The line is measured on the same tall and deep characters whatever the table will hold, so that
 * all subsets of a font get the same. It is no lower than the size. */
static void measure_line(struct gg_raster *raster)
{
    const char *samples = GG_LINE_SAMPLES;
    struct gg_raster_settings *settings = &raster->settings;
    int above = 0, below = 0;
    for (uint32_t code; (code = gg_utf8_next(&samples));) {
        struct gg_error ignored = {0};
        struct gg_glyph glyph;
        unsigned flaws = 0;
        if (draw_from_any(raster, code, &glyph, &flaws, &ignored) != GG_DRAWN)
            continue;
        gg_fit_ink(&glyph, &settings->style, settings->grey);
        above = gg_max(above, -glyph.y);
        below = gg_max(below, glyph.y + glyph.bitmap.height);
        gg_bitmap_free(&glyph.bitmap);
    }
    settings->descent = gg_max(below, gg_min(settings->height / 8, settings->height - above));
    settings->ascent = gg_max(above, settings->height - settings->descent);
    if (!settings->line_px)
        return;
    int own_px = gg_max(settings->ascent + settings->descent, 1);
    settings->ascent = gg_max((settings->ascent * settings->line_px + own_px / 2) / own_px, 1);
    settings->descent = settings->line_px - settings->ascent;
}

/* All ten, whatever the table will hold, so that subsets of a font line up. */
static void measure_digits(struct gg_raster *raster)
{
    for (uint32_t code = '0'; code <= '9'; code++) {
        struct gg_glyph glyph;
        unsigned flaws = 0;
        if (draw_from_any(raster, code, &glyph, &flaws, &(struct gg_error){0}) != GG_DRAWN)
            continue;
        raster->digit_advance = gg_max(raster->digit_advance, glyph.advance);
        gg_bitmap_free(&glyph.bitmap);
    }
}

struct gg_raster *gg_raster_new(const struct gg_raster_settings *settings, struct gg_error *error)
{
    size_t count = settings->font_count;
    struct gg_raster *raster = gg_alloc(1, sizeof *raster + count * sizeof raster->members[0]);
    raster->settings = *settings;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i++) {
        const struct gg_font_source *source = &settings->fonts[i];
        if (source->builtin)
            gg_builtin_open(&raster->members[i].font, source->builtin);
        else
            ok = gg_font_open(&raster->members[i].font, &source->file, source->face, error);
    }
    ok = ok && settle_sizes(raster, error);
    struct gg_font_request request = request_for(&raster->settings, GG_NO_CODE);
    for (size_t i = 0; ok && i < count; i++)
        ok = gg_font_prepare(&raster->members[i].font, &request, error);
    if (!ok) {
        gg_raster_free(raster);
        return NULL;
    }
    if (count > 1)
        align_baselines(raster);
    if (settings->proportional)
        measure_line(raster);
    if (settings->tabular)
        measure_digits(raster);
    return raster;
}

void gg_raster_free(struct gg_raster *raster)
{
    for (size_t i = 0; raster && i < raster->settings.font_count; i++)
        gg_font_close(&raster->members[i].font);
    free(raster);
}

const struct gg_raster_settings *gg_raster_settings(const struct gg_raster *raster)
{
    return &raster->settings;
}

const struct gg_font *gg_raster_font(const struct gg_raster *raster, size_t index)
{
    return &raster->members[index].font;
}
