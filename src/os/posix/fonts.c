/* fontconfig only lists the fonts. Its own matching always finds something, and what it finds
 * depends on the machine's settings. */
#include "os/fonts.h"

#include <fontconfig/fontconfig.h>

#include "base/alloc.h"

static const char *text_of(const FcPattern *font, const char *property, int n)
{
    FcChar8 *text;
    return FcPatternGetString(font, property, n, &text) == FcResultMatch ? (const char *)text
                                                                         : NULL;
}

static int number_of(const FcPattern *font, const char *property, int otherwise)
{
    int number;
    return FcPatternGetInteger(font, property, 0, &number) == FcResultMatch ? number : otherwise;
}

static struct gg_names names_of(const FcPattern *font, const char *property)
{
    struct gg_names names = {0};
    const char *name;
    for (int n = 0; (name = text_of(font, property, n)); n++)
        gg_names_add(&names, name);
    return names;
}

static int oddness(const FcPattern *font)
{
    return abs(number_of(font, FC_WEIGHT, FC_WEIGHT_REGULAR) - FC_WEIGHT_REGULAR) +
           abs(number_of(font, FC_WIDTH, FC_WIDTH_NORMAL) - FC_WIDTH_NORMAL) +
           number_of(font, FC_SLANT, FC_SLANT_ROMAN);
}

/* Besides its instances, a variable font is listed as a whole, with ranges for its weight. */
static bool is_whole_variable_font(const FcPattern *font)
{
    FcBool variable;
    return FcPatternGetBool(font, FC_VARIABLE, 0, &variable) == FcResultMatch && variable;
}

static void add_face(const FcPattern *font, struct gg_installed_faces *faces)
{
    const char *path = text_of(font, FC_FILE, 0);
    if (!path || is_whole_variable_font(font))
        return;
    faces->items = gg_grow(faces->items, faces->count, sizeof *faces->items);
    faces->items[faces->count++] = (struct gg_installed_face){
        .path = gg_strdup(path),
        .index = number_of(font, FC_INDEX, 0),
        .size_px = number_of(font, FC_PIXEL_SIZE, 0),
        .oddness = oddness(font),
        .families = names_of(font, FC_FAMILY),
        .styles = names_of(font, FC_STYLE),
        .full_names = names_of(font, FC_FULLNAME),
    };
}

void gg_os_read_fonts(struct gg_installed_faces *faces)
{
    /* Without a language, the locale would decide which of a font's names comes first. */
    FcPattern *any = FcPatternBuild(NULL, FC_NAMELANG, FcTypeString, "en", (char *)NULL);
    FcObjectSet *properties =
        FcObjectSetBuild(FC_FAMILY, FC_STYLE, FC_FULLNAME, FC_FILE, FC_INDEX, FC_WEIGHT, FC_WIDTH,
                         FC_SLANT, FC_PIXEL_SIZE, FC_VARIABLE, (char *)NULL);
    FcFontSet *fonts = any && properties ? FcFontList(NULL, any, properties) : NULL;
    for (int i = 0; fonts && i < fonts->nfont; i++)
        add_face(fonts->fonts[i], faces);
    if (fonts)
        FcFontSetDestroy(fonts);
    if (properties)
        FcObjectSetDestroy(properties);
    if (any)
        FcPatternDestroy(any);
    FcFini();
}

bool gg_os_same_font_name(const char *a, const char *b)
{
    return FcStrCmpIgnoreCase((const FcChar8 *)a, (const FcChar8 *)b) == 0;
}
