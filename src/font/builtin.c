#include "font/builtin.h"

#include "font/boxes.h"
#include "font/role.h"
#include "font/sans.h"
#include "raster/letter.h"

enum { LARGEST_BITMAP_PX = 24 };

/* Written by bake.c at build time. */
extern const struct gg_strike gg_baked_unifont, gg_baked_symbols16, gg_baked_song12,
    gg_baked_symbols12, gg_baked_song24, gg_baked_6x8, gg_baked_6x8_more, gg_baked_8x8,
    gg_baked_8x8_more, gg_baked_6x12, gg_baked_6x13, gg_baked_7x14, gg_baked_12x24,
    gg_baked_12x24_more;

#define ISAS                                                                                       \
    GG_MESSAGE("(c) 1988 The Institute of Software, Academia Sinica; free use with this notice "   \
               "(X11 style)")
#define SCHUMACHER GG_MESSAGE("(c) 1989 Dale Schumacher; free use with this notice (X11 style)")
#define WENQUANYI GG_MESSAGE("GPL 2 with the font embedding exception")
#define PUBLIC_DOMAIN GG_MESSAGE("public domain")
#define MORE_LETTERS GG_MESSAGE("more Latin, Greek and Cyrillic, reshaped to match")
#define ALPHABETS GG_MESSAGE("Latin, Greek, Cyrillic, symbols")

enum {
    SQUARE = GG_ROLE_HANZI | GG_ROLE_SYMBOL | GG_ROLE_HALF_SYMBOL,
    NARROW = GG_ROLE_TEXT | GG_ROLE_HALF_SYMBOL,
};

/* Of two that suit a character equally, the first draws it. */
const struct gg_builtin gg_builtins[] = {
    {&gg_baked_symbols16, 16, GG_ROLE_SYMBOL, "ISAS Song Ti", GG_MESSAGE("symbols"), ISAS,
     "xfonts-base"},
    {&gg_baked_unifont, 16, SQUARE | NARROW, "GNU Unifont",
     GG_MESSAGE("all of Unicode's plane 0; 8x16 ASCII"),
     GG_MESSAGE("GPL 2 or later with the font embedding exception, or SIL OFL 1.1"), "unifont"},
    {&gg_baked_song12, 12, SQUARE, "WenQuanYi Bitmap Song", GG_MESSAGE("GB2312, GBK hanzi, Big5"),
     WENQUANYI, "xfonts-wqy"},
    {&gg_baked_symbols12, 12, GG_ROLE_SYMBOL, "WenQuanYi Bitmap Song", GG_MESSAGE("symbols"),
     WENQUANYI, "xfonts-wqy"},
    {&gg_baked_song24, 24, SQUARE, "ISAS Song Ti", "GB2312", ISAS, "xfonts-base"},
    {&gg_baked_6x8, 6, GG_ROLE_TEXT, "Schumacher Clean", "ASCII", SCHUMACHER, "xfonts-base"},
    {&gg_baked_6x8_more, 6, NARROW, "X11 Fixed", MORE_LETTERS, PUBLIC_DOMAIN, "xfonts-base"},
    {&gg_baked_8x8, 8, GG_ROLE_TEXT, "Schumacher Clean", "ASCII", SCHUMACHER, "xfonts-base"},
    {&gg_baked_8x8_more, 8, GG_ROLE_TEXT | GG_ROLE_SYMBOL, "X11 Fixed", MORE_LETTERS, PUBLIC_DOMAIN,
     "xfonts-base"},
    {&gg_baked_6x12, 6, NARROW | GG_ROLE_SYMBOL, "X11 Fixed", ALPHABETS, PUBLIC_DOMAIN,
     "xfonts-base"},
    {&gg_baked_6x13, 6, NARROW, "X11 Fixed", ALPHABETS, PUBLIC_DOMAIN, "xfonts-base"},
    {&gg_baked_7x14, 7, NARROW, "X11 Fixed", ALPHABETS, PUBLIC_DOMAIN, "xfonts-base"},
    {&gg_baked_12x24, 12, GG_ROLE_TEXT, "Sony Fixed", "ASCII, Latin-1",
     GG_MESSAGE("(c) 1989 Sony Corp.; free use with this notice (X11 style)"), "xfonts-base"},
    {&gg_baked_12x24_more, 12, NARROW, "Noto Serif", MORE_LETTERS, "SIL OFL 1.1",
     "fonts-noto-core"},
};
const size_t gg_builtin_count = GG_COUNT(gg_builtins);

bool gg_builtin_has_height(int height)
{
    for (size_t i = 0; i < gg_builtin_count; i++)
        if ((gg_builtins[i].roles & GG_ROLE_HANZI) && gg_builtins[i].strike->height == height)
            return true;
    return false;
}

/* ---- The bitmap fonts ---- */

/* A font that the build lacked still competes for whatever it may have had, so that its place is
 * never taken by other pixels. */
static int64_t distance(const struct gg_builtin *builtin, uint32_t code,
                        const struct gg_font_request *request)
{
    const struct gg_strike *strike = builtin->strike;
    const struct gg_strike_glyph *found = gg_strike_find(strike, code);
    if (strike->count && !found)
        return INT64_MAX;
    return gg_strike_distance(found ? found->width : builtin->width, strike->height, request);
}

/* NULL if none has the character. */
static const struct gg_builtin *choose_bitmap_font(uint32_t code, enum gg_role role,
                                                   struct gg_font_request request)
{
    if (role == GG_ROLE_TEXT && request.proportional)
        request.width = request.height / 2; /* as for ASCII */
    const struct gg_builtin *best = NULL;
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < gg_builtin_count && least > 0; i++) {
        if (!(gg_builtins[i].roles & role))
            continue;
        if (best && best->strike->height == request.height &&
            gg_builtins[i].strike->height != request.height)
            continue; /* spares the search */
        int64_t candidate = distance(&gg_builtins[i], code, &request);
        if (candidate < least) {
            least = candidate;
            best = &gg_builtins[i];
        }
    }
    return best;
}

static enum gg_drawn refuse_lacking(const struct gg_builtin *builtin, struct gg_error *error)
{
    gg_error_set(error, false,
                 "this glyphgen was built without its %dx%d font, %s. Install the package %s "
                 "and build it again, or give a --font",
                 builtin->width, builtin->strike->height, builtin->name, builtin->package);
    return GG_FAILED;
}

/* In a cell that is a little lower than the font, text loses its headroom instead of its shape. */
static void drop_headroom(const struct gg_strike *strike, int height, struct gg_glyph *glyph)
{
    int excess = strike->height - height;
    if (excess <= 0 || excess > strike->headroom)
        return;
    glyph->ascent -= excess;
    glyph->line_px -= excess;
    gg_letter_keep_in_line(glyph);
}

static enum gg_drawn draw_bitmap(uint32_t code, const struct gg_font_request *request,
                                 struct gg_glyph *glyph, struct gg_error *error)
{
    enum gg_role role = gg_role_of(code, request);
    const struct gg_builtin *best = choose_bitmap_font(code, role, *request);
    if (!best)
        return GG_ABSENT;
    if (!best->strike->count)
        return refuse_lacking(best, error);
    gg_strike_draw(best->strike, gg_strike_find(best->strike, code), request, glyph);
    if (role == GG_ROLE_TEXT)
        glyph->wide = false; /* also in a square font, such as 8x8 */
    drop_headroom(best->strike, request->height, glyph);
    return GG_DRAWN;
}

/* The narrow fonts set the ring of ℃ on top of its letter, where it reads as an accent. */
static enum gg_drawn draw_narrow_degrees(uint32_t letter, const struct gg_font_request *request,
                                         struct gg_glyph *glyph, struct gg_error *error)
{
    enum gg_drawn drawn = draw_bitmap(letter, request, glyph, error);
    if (drawn == GG_DRAWN)
        gg_letter_add_degree(glyph);
    return drawn;
}

static enum gg_drawn draw_box(uint32_t code, const struct gg_font_request *request,
                              struct gg_glyph *glyph, struct gg_error *error)
{
    const struct gg_builtin *unifont = gg_builtins;
    while (unifont->strike != &gg_baked_unifont)
        unifont++;
    if (!unifont->strike->count)
        return refuse_lacking(unifont, error);
    gg_boxes_draw(unifont->strike, code, request, glyph);
    return GG_DRAWN;
}

/* ---- As fonts. Their data is the struct gg_sans, from the first glyph that needs it. ---- */

static enum gg_drawn draw_outline(struct gg_font *font, enum gg_sans_line line, uint32_t code,
                                  const struct gg_font_request *request, struct gg_glyph *glyph,
                                  struct gg_error *error)
{
    if (!font->data)
        font->data = gg_sans_new(request, line, error);
    return font->data ? gg_sans_draw(font->data, code, request, glyph, error) : GG_FAILED;
}

static enum gg_drawn draw_sans(struct gg_font *font, uint32_t code,
                               const struct gg_font_request *request, struct gg_glyph *glyph,
                               struct gg_error *error)
{
    if (gg_boxes_has(code))
        return draw_box(code, request, glyph, error);
    return draw_outline(font, GG_SANS_OWN_LINE, code, request, glyph, error);
}

static enum gg_drawn draw_any(struct gg_font *font, uint32_t code,
                              const struct gg_font_request *request, struct gg_glyph *glyph,
                              struct gg_error *error)
{
    if (gg_boxes_has(code))
        return draw_box(code, request, glyph, error);
    enum gg_drawn drawn = GG_ABSENT;
    if (request->height > LARGEST_BITMAP_PX || request->grey)
        drawn = draw_outline(font, GG_SANS_BITMAP_LINE, code, request, glyph, error);
    if (drawn == GG_ABSENT && (code == U'℃' || code == U'℉') &&
        gg_role_of(code, request) == GG_ROLE_HALF_SYMBOL)
        return draw_narrow_degrees(code == U'℃' ? 'C' : 'F', request, glyph, error);
    return drawn == GG_ABSENT ? draw_bitmap(code, request, glyph, error) : drawn;
}

static void close_sans(struct gg_font *font)
{
    gg_sans_free(font->data);
}

enum gg_builtin_font gg_builtin_named(const char *name)
{
    if (strcmp(name, "builtin") == 0)
        return GG_BUILTIN_ANY;
    return strcmp(name, "builtin-sans") == 0 ? GG_BUILTIN_SANS : GG_BUILTIN_NONE;
}

void gg_builtin_open(struct gg_font *font, enum gg_builtin_font which)
{
    static const struct gg_font_kind any = {.draw = draw_any, .close = close_sans};
    static const struct gg_font_kind sans = {.draw = draw_sans, .close = close_sans};
    if (which == GG_BUILTIN_SANS)
        *font = (struct gg_font){.kind = &sans, .name = "builtin-sans"};
    else
        *font = (struct gg_font){.kind = &any, .name = "builtin"};
}
