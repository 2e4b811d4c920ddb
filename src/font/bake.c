/* Run by the build: writes a font as the C source of a struct gg_strike, on standard output.
 *
 *     bake SYMBOL HEIGHT ASCENT HEADROOM LAST_CODE plain|bordered [FONT]
 *
 * HEIGHT, ASCENT, HEADROOM and `bordered` are as in struct gg_strike. LAST_CODE is hexadecimal.
 * Without FONT the strike is empty, which is how builtin.c knows that the build lacked it. */
#include <stdlib.h>

#include "font/strike.h"
#include "raster/fit.h"

/* Places in argv. */
enum { SYMBOL = 1, HEIGHT, ASCENT, HEADROOM, LAST_CODE, BORDER, FONT };

/* Copies the glyphs that fit a cell of the strike's height with every dot kept. */
static bool collect(struct gg_font *font, int height, uint32_t last_code, struct gg_font *cells,
                    struct gg_error *error)
{
    struct gg_font_request request = {.width = height, .height = height};
    if (!gg_font_prepare(font, &request, error))
        return false;
    for (uint32_t code = 0; code <= last_code; code++) {
        struct gg_glyph glyph;
        enum gg_drawn drawn = font->kind->draw(font, code, &request, &glyph, error);
        if (drawn == GG_FAILED)
            return false;
        if (drawn == GG_ABSENT)
            continue;
        gg_glyph_trim(&glyph);
        int width = gg_max(glyph.advance, glyph.bitmap.width);
        if (glyph.line_px == height && glyph.bitmap.height <= height && width > 0) {
            gg_fit_cell(&glyph, width, &(struct gg_style){0}, false);
            gg_strikes_add(cells, code, &glyph.bitmap);
        }
        gg_bitmap_free(&glyph.bitmap);
    }
    return gg_strikes_finish(cells, error);
}

static void print_arrays(const struct gg_strike *strike)
{
    puts("static const struct gg_strike_glyph glyphs[] = {");
    for (size_t i = 0; i < strike->count; i++)
        printf("{%u,%u,%d},\n", strike->glyphs[i].code, strike->glyphs[i].offset,
               strike->glyphs[i].width);
    /* A string, since compilers read one far faster than a list of numbers. */
    puts("};\nstatic const uint8_t bits[] =");
    for (size_t i = 0; i < strike->count; i++) {
        const struct gg_strike_glyph *glyph = &strike->glyphs[i];
        putchar('"');
        for (int n = 0; n < (glyph->width + 7) / 8 * strike->height; n++)
            printf("\\%o", strike->bits[glyph->offset + (uint32_t)n]);
        puts("\"");
    }
    puts(";");
}

static bool bake(const char *path, int height, uint32_t last_code, struct gg_error *error)
{
    struct gg_file file = {0};
    /* `cells` only gathers the glyphs. Any kind of font that is kept as strikes would do. */
    struct gg_font font = {0}, cells = {.kind = &gg_font_hex, .file = &file};
    bool ok = gg_font_load(path, &file, error) && gg_font_open(&font, &file, NULL, error) &&
              collect(&font, height, last_code, &cells, error);
    if (ok)
        print_arrays(gg_strikes_first(&cells));
    gg_font_close(&cells);
    gg_font_close(&font);
    gg_os_unload(&file);
    return ok;
}

int main(int argc, char **argv)
{
    if (argc < FONT)
        return 2;
    struct gg_error error = {0};
    puts("#include \"font/strike.h\"");
    if (argc > FONT && !bake(argv[FONT], (int)strtol(argv[HEIGHT], NULL, 10),
                             (uint32_t)strtoul(argv[LAST_CODE], NULL, 16), &error)) {
        fprintf(stderr, "bake: %s\n", error.message);
        return 1;
    }
    printf("const struct gg_strike %s = {%s, %s, %s, %d, %s};\n", argv[SYMBOL], argv[HEIGHT],
           argv[ASCENT], argv[HEADROOM], strcmp(argv[BORDER], "bordered") == 0,
           argc > FONT ? "glyphs, GG_COUNT(glyphs), bits" : "NULL, 0, NULL");
    return fflush(stdout) == 0 && !ferror(stdout) ? 0 : 1;
}
