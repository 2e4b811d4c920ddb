#include "font/builtin.h"

/* Written by bake.c at build time. */
extern const struct gg_strike gg_baked_unifont, gg_baked_song12, gg_baked_song24, gg_baked_6x8,
    gg_baked_8x8, gg_baked_6x12, gg_baked_12x24;

#define SCHUMACHER GG_MESSAGE("(c) 1989 Dale Schumacher; free use with this notice (X11 style)")

const struct gg_builtin gg_builtins[] = {
    {&gg_baked_unifont, 16, true, true, "GNU Unifont",
     GG_MESSAGE("all of Unicode's plane 0; 8x16 ASCII"),
     GG_MESSAGE("GPL 2 or later with the font embedding exception, or SIL OFL 1.1"), "unifont"},
    {&gg_baked_song12, 12, false, true, "WenQuanYi Bitmap Song",
     GG_MESSAGE("GB2312, GBK hanzi, Big5"), GG_MESSAGE("GPL 2 with the font embedding exception"),
     "xfonts-wqy"},
    {&gg_baked_song24, 24, false, true, "ISAS Song Ti", "GB2312",
     GG_MESSAGE("(c) 1988 The Institute of Software, Academia Sinica; free use with this notice "
                "(X11 style)"),
     "xfonts-base"},
    {&gg_baked_6x8, 6, true, false, "Schumacher Clean", "ASCII", SCHUMACHER, "xfonts-base"},
    {&gg_baked_8x8, 8, true, false, "Schumacher Clean", "ASCII", SCHUMACHER, "xfonts-base"},
    {&gg_baked_6x12, 6, true, false, "X11 Fixed", "ASCII, Latin-1", GG_MESSAGE("public domain"),
     "xfonts-base"},
    {&gg_baked_12x24, 12, true, false, "Sony Fixed", "ASCII, Latin-1",
     GG_MESSAGE("(c) 1989 Sony Corp.; free use with this notice (X11 style)"), "xfonts-base"},
};
const size_t gg_builtin_count = GG_COUNT(gg_builtins);

/* A font that the build lacked still competes for whatever it may have had, so that its place is
 * never taken by other pixels. */
static int64_t distance(const struct gg_builtin *builtin, uint32_t code,
                        const struct gg_font_request *request)
{
    const struct gg_strike *strike = builtin->strike;
    bool may_have = code < 0x80 ? builtin->has_latin : builtin->has_more || code < 0x100;
    const struct gg_strike_glyph *found = may_have ? gg_strike_find(strike, code) : NULL;
    if (!may_have || (strike->count && !found))
        return INT64_MAX;
    return gg_strike_distance(found ? found->width : builtin->width, strike->height, request);
}

static enum gg_drawn draw_builtin(struct gg_font *font, uint32_t code,
                                  const struct gg_font_request *request, struct gg_glyph *glyph,
                                  struct gg_error *error)
{
    (void)font;
    const struct gg_builtin *best = NULL;
    int64_t least = INT64_MAX;
    for (size_t i = 0; i < gg_builtin_count; i++) {
        if (best && best->strike->height == request->height &&
            gg_builtins[i].strike->height != request->height)
            continue; /* spares the search */
        int64_t candidate = distance(&gg_builtins[i], code, request);
        if (candidate < least) {
            least = candidate;
            best = &gg_builtins[i];
        }
    }
    if (!best)
        return GG_ABSENT;
    if (!best->strike->count) {
        gg_error_set(error, false,
                     "this glyphgen was built without its %dx%d font, %s. Install the package %s "
                     "and build it again, or give a --font",
                     best->width, best->strike->height, best->name, best->package);
        return GG_FAILED;
    }
    gg_strike_draw(best->strike, gg_strike_find(best->strike, code), request, glyph);
    return GG_DRAWN;
}

void gg_builtin_open(struct gg_font *font)
{
    static const struct gg_font_kind kind = {.draw = draw_builtin};
    *font = (struct gg_font){.kind = &kind, .name = "builtin"};
}

bool gg_builtin_has_height(int height)
{
    for (size_t i = 0; i < gg_builtin_count; i++)
        if (gg_builtins[i].has_more && gg_builtins[i].strike->height == height)
            return true;
    return false;
}
