#include "os/fonts.h"

#include <fontconfig/fontconfig.h>
#include <stdlib.h>
#include <string.h>

#include "os/paths.h"

/* Every font is listed and judged here, because fontconfig's own matching always finds something,
 * and what it finds depends on the machine's settings. */
static FcFontSet *list_fonts(FcObjectSet *properties)
{
    FcPattern *any = FcPatternCreate();
    FcFontSet *fonts = any && properties ? FcFontList(NULL, any, properties) : NULL;
    if (any)
        FcPatternDestroy(any);
    if (properties)
        FcObjectSetDestroy(properties);
    return fonts;
}

static void release_fonts(FcFontSet *fonts)
{
    if (fonts)
        FcFontSetDestroy(fonts);
    FcFini();
}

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

static bool is_called(const FcPattern *font, const char *property, const char *name)
{
    const char *text;
    for (int n = 0; (text = text_of(font, property, n)); n++)
        if (FcStrCmpIgnoreCase((const FcChar8 *)text, (const FcChar8 *)name) == 0)
            return true;
    return false;
}

/* 0 for the regular style of a family, and of a bitmap family for the size that is wanted. */
static int oddness(const FcPattern *font, int height)
{
    int size_px = number_of(font, FC_PIXEL_SIZE, height);
    return abs(size_px - height) +
           abs(number_of(font, FC_WEIGHT, FC_WEIGHT_REGULAR) - FC_WEIGHT_REGULAR) +
           abs(number_of(font, FC_WIDTH, FC_WIDTH_NORMAL) - FC_WIDTH_NORMAL) +
           number_of(font, FC_SLANT, FC_SLANT_ROMAN);
}

/* Files and faces break a tie, so that the order of the list does not. */
static bool is_better(const FcPattern *font, const FcPattern *best, int height)
{
    int order = oddness(font, height) - oddness(best, height);
    if (!order)
        order = strcmp(text_of(font, FC_FILE, 0), text_of(best, FC_FILE, 0));
    return order ? order < 0 : number_of(font, FC_INDEX, 0) < number_of(best, FC_INDEX, 0);
}

bool gg_os_find_font(const char *name, int height, struct gg_buffer *path, int *face)
{
    FcFontSet *fonts =
        list_fonts(FcObjectSetBuild(FC_FAMILY, FC_FULLNAME, FC_FILE, FC_INDEX, FC_WEIGHT, FC_WIDTH,
                                    FC_SLANT, FC_PIXEL_SIZE, (char *)NULL));
    const FcPattern *best = NULL;
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        const FcPattern *font = fonts->fonts[i];
        const char *file = text_of(font, FC_FILE, 0);
        if (!file)
            continue;
        bool named = is_called(font, FC_FAMILY, name) || is_called(font, FC_FULLNAME, name) ||
                     (strcmp(gg_path_base(file), name) == 0 && !number_of(font, FC_INDEX, 0));
        if (named && (!best || is_better(font, best, height)))
            best = font;
    }
    bool found = best != NULL;
    if (found) {
        gg_buffer_puts(path, text_of(best, FC_FILE, 0));
        *face = number_of(best, FC_INDEX, 0);
    }
    release_fonts(fonts);
    return found;
}

void gg_os_list_fonts(struct gg_names *families)
{
    FcFontSet *fonts = list_fonts(FcObjectSetBuild(FC_FAMILY, (char *)NULL));
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        struct gg_buffer line = {0};
        const char *name;
        for (int n = 0; (name = text_of(fonts->fonts[i], FC_FAMILY, n)); n++)
            gg_buffer_printf(&line, "%s%s", n ? ", " : "", name);
        if (line.size)
            gg_names_add(families, line.data);
        gg_buffer_free(&line);
    }
    gg_names_sort(families);
    release_fonts(fonts);
}
