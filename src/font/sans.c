#include "font/sans.h"

#include <ctype.h>

#include "base/alloc.h"
#include "font/role.h"
#include "raster/fit.h"

/* Written by bake_outlines.py at build time. They are empty if the build lacked a font. */
extern const struct gg_file gg_baked_sans_chinese, gg_baked_sans_letters, gg_baked_sans_mono;

struct gg_sans {
    struct gg_font chinese, letters, mono;
    bool confined; /* all of a glyph must lie within the size */
};

bool gg_sans_is_in_build(void)
{
    return gg_baked_sans_chinese.size && gg_baked_sans_letters.size && gg_baked_sans_mono.size;
}

/* Letters hang lower than hanzi do. At seven eighths of a cell they have room for that, and the
 * capitals stand level with the middle of the hanzi. */
static struct gg_font_request request_for_letters(const struct gg_sans *sans,
                                                  const struct gg_font_request *request)
{
    struct gg_font_request letters = *request;
    if (sans->confined)
        letters.height -= request->height / 8;
    return letters;
}

static bool open_part(struct gg_font *font, const struct gg_file *file,
                      struct gg_font_request request, struct gg_error *error)
{
    request.proportional = true; /* the size is chosen here, and is not to shrink further */
    return gg_font_open(font, file, NULL, error) && gg_font_prepare(font, &request, error);
}

struct gg_sans *gg_sans_new(const struct gg_font_request *request, enum gg_sans_line line,
                            struct gg_error *error)
{
    if (!gg_sans_is_in_build()) {
        gg_error_set(error, false,
                     "this glyphgen was built without builtin-sans. Install the packages %s and "
                     "build it again, or give another --font",
                     GG_SANS_PACKAGES);
        return NULL;
    }
    struct gg_sans *sans = gg_alloc(1, sizeof *sans);
    sans->confined = !request->proportional || line == GG_SANS_BITMAP_LINE;
    struct gg_font_request letters = request_for_letters(sans, request);
    if (open_part(&sans->chinese, &gg_baked_sans_chinese, *request, error) &&
        open_part(&sans->letters, &gg_baked_sans_letters, letters, error) &&
        open_part(&sans->mono, &gg_baked_sans_mono, letters, error))
        return sans;
    gg_sans_free(sans);
    return NULL;
}

void gg_sans_free(struct gg_sans *sans)
{
    if (!sans)
        return;
    gg_font_close(&sans->chinese);
    gg_font_close(&sans->letters);
    gg_font_close(&sans->mono);
    free(sans);
}

static enum gg_drawn draw_letter(struct gg_sans *sans, uint32_t code,
                                 const struct gg_font_request *request, struct gg_glyph *glyph,
                                 struct gg_error *error)
{
    enum { DESCENT_PERCENT = 24 }; /* of the em, in both fonts */
    bool in_half_cell = !request->proportional && gg_is_half_cell(request);
    struct gg_font *font = in_half_cell ? &sans->mono : &sans->letters;
    struct gg_font_request letters = request_for_letters(sans, request);
    enum gg_drawn drawn = font->kind->draw(font, code, &letters, glyph, error);
    if (drawn == GG_DRAWN) {
        glyph->line_px = request->height;
        glyph->ascent = request->height - (letters.height * DESCENT_PERCENT + 99) / 100;
    }
    return drawn;
}

/* The Chinese font's own ｐ hangs below the hanzi's square, and would have to leave the baseline.
 */
static enum gg_drawn draw_full_width(struct gg_sans *sans, uint32_t ascii,
                                     const struct gg_font_request *request, struct gg_glyph *glyph,
                                     struct gg_error *error)
{
    enum gg_drawn drawn = draw_letter(sans, ascii, request, glyph, error);
    if (drawn == GG_DRAWN && request->proportional) {
        glyph->x += (request->height - glyph->advance) / 2;
        glyph->advance = request->height;
    }
    return drawn;
}

/* These symbols are read together with the digits beside them. */
static bool belongs_to_number(uint32_t code)
{
    return code == U'℃' || code == U'℉' || code == U'№' || code == U'‰';
}

static enum gg_drawn draw_from_any(struct gg_sans *sans, uint32_t code,
                                   const struct gg_font_request *request, struct gg_glyph *glyph,
                                   struct gg_error *error)
{
    uint32_t ascii = code - (U'Ａ' - 'A');
    if (sans->confined && ascii < 0x80 && isalnum((int)ascii))
        return draw_full_width(sans, ascii, request, glyph, error);
    bool letters_first = (!request->proportional && gg_is_half_cell(request)) ||
                         gg_role_of(code, request) == GG_ROLE_TEXT || belongs_to_number(code);
    enum gg_drawn drawn = GG_ABSENT;
    if (letters_first)
        drawn = draw_letter(sans, code, request, glyph, error);
    if (drawn != GG_ABSENT)
        return drawn;

    drawn = sans->chinese.kind->draw(&sans->chinese, code, request, glyph, error);
    if (drawn == GG_DRAWN)
        glyph->wide = true; /* its symbols too are drawn for the hanzi's square */
    if (drawn != GG_ABSENT || letters_first)
        return drawn;
    return draw_letter(sans, code, request, glyph, error);
}

/* The glyph stands in the line as it would in a cell, and the line hangs from the pen as the bitmap
 * fonts' does. So a screen that is laid out for one size suits all kinds of built-in glyph. */
static void move_to_bitmap_line(struct gg_glyph *glyph, bool grey)
{
    gg_glyph_trim(glyph);
    gg_fit_height(glyph, grey);
    int ascent = glyph->line_px - glyph->line_px / 8;
    glyph->y += glyph->ascent - ascent;
    glyph->ascent = ascent;
}

enum gg_drawn gg_sans_draw(struct gg_sans *sans, uint32_t code,
                           const struct gg_font_request *request, struct gg_glyph *glyph,
                           struct gg_error *error)
{
    enum gg_drawn drawn = draw_from_any(sans, code, request, glyph, error);
    if (drawn == GG_DRAWN && sans->confined && request->proportional)
        move_to_bitmap_line(glyph, request->grey);
    return drawn;
}
