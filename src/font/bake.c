/* Run by the build: writes a font as the C source of a struct gg_strike, on standard output.
 *
 *     bake SYMBOL HEIGHT ASCENT HEADROOM CODES plain|bordered [FONT [MODEL]]
 *
 * HEIGHT, ASCENT, HEADROOM and `bordered` are as in struct gg_strike. CODES is hexadecimal ranges,
 * such as 0-7E,A0-FF. Without FONT the strike is empty, which is how builtin.c knows that the build
 * lacked it. With MODEL, a font of fixed width, FONT's letters are reshaped to go with its ASCII.
 */
#include <stdlib.h>

#include "font/strike.h"
#include "raster/fit.h"
#include "raster/letter.h"
#include "text/unicode.h"

/* Places in argv. */
enum { SYMBOL = 1, HEIGHT, ASCENT, HEADROOM, CODES, BORDER, FONT, MODEL };

struct source {
    struct gg_file file;
    struct gg_font font;
    struct gg_font_request request;
    /* These are measured only for reshaping. */
    struct gg_letter_heights heights;
    int baseline; /* the rows of a cell that are above the foot of the H */
    int margin;   /* the columns before the H */
};

static bool open_source(struct source *source, const char *path, struct gg_error *error)
{
    return gg_font_load(path, &source->file, error) &&
           gg_font_open(&source->font, &source->file, NULL, error) &&
           gg_font_prepare(&source->font, &source->request, error);
}

static void close_source(struct source *source)
{
    gg_font_close(&source->font);
    gg_os_unload(&source->file);
}

static enum gg_drawn draw(struct source *source, uint32_t code, struct gg_glyph *glyph,
                          struct gg_error *error)
{
    enum gg_drawn drawn =
        source->font.kind->draw(&source->font, code, &source->request, glyph, error);
    if (drawn == GG_DRAWN)
        gg_glyph_trim(glyph);
    return drawn;
}

/* ---- Reshaping ---- */

static bool measure_letters(struct source *source, struct gg_error *error)
{
    int top[3], bottom[3], left[3]; /* in the cell */
    for (int i = 0; i < 3; i++) {
        struct gg_glyph glyph;
        if (draw(source, (uint32_t) "Hxp"[i], &glyph, error) != GG_DRAWN)
            return false;
        top[i] = glyph.ascent + glyph.y;
        bottom[i] = top[i] + glyph.bitmap.height;
        left[i] = glyph.x;
        gg_bitmap_free(&glyph.bitmap);
    }
    source->baseline = bottom[0];
    source->margin = left[0];
    source->heights =
        (struct gg_letter_heights){bottom[0] - top[0], bottom[1] - top[1], bottom[2] - bottom[0]};
    return true;
}

/* Stretches all of the advance but its last column, which keeps the letters apart. */
static void widen(struct gg_glyph *glyph, int advance)
{
    int width = gg_max(glyph->advance - 1, glyph->x + glyph->bitmap.width);
    gg_glyph_reframe(glyph, (struct gg_box){-glyph->x, 0, width, glyph->bitmap.height});
    gg_glyph_resize(glyph, width + advance - glyph->advance, glyph->bitmap.height, false);
    glyph->advance = advance;
}

/* The ASCII letter under the accent of a small letter, or 0. */
static uint32_t plain_letter(uint32_t code)
{
    static const char *const families[] = {
        "aàáâãäåāăǎ", "cćĉċč", "eèéêëēĕėě",       "gĝğġ", "nñńňǹ", "oòóôõöōŏőǒ",
        "rŕř",        "sśŝš",  "uùúûüũūŭůűǔǖǘǚǜ", "wŵ",   "yýÿŷ",  "zźżž",
    };
    for (size_t i = 0; i < GG_COUNT(families); i++)
        if (gg_code_is_among(code, families[i]))
            return (uint32_t)families[i][0];
    return 0;
}

/* The ASCII letter that has the same shape, or 0. */
static uint32_t look_alike(uint32_t code)
{
    const char *foreign = "АВЕКМНОРСТХаеорсхуЅѕІіЈјΑΒΕΖΗΙΚΜΝΟΡΤΥΧο";
    for (const char *ascii = "ABEKMHOPCTXaeopcxySsIiJjABEZHIKMNOPTYXo"; *ascii; ascii++)
        if (gg_utf8_next(&foreign) == code)
            return (uint32_t)*ascii;
    return 0;
}

/* Puts the model's own letter under the accent, since the two stand in the same words. */
static void use_models_body(struct gg_glyph *cell, uint32_t letter, struct source *model)
{
    struct gg_glyph body;
    struct gg_error ignored = {0};
    if (draw(model, letter, &body, &ignored) != GG_DRAWN)
        return;
    gg_fit_cell(&body, cell->bitmap.width, &(struct gg_style){0}, false);
    for (int y = model->baseline - model->heights.small; y < cell->bitmap.height; y++)
        memcpy(gg_bitmap_row(&cell->bitmap, y), gg_bitmap_row(&body.bitmap, y),
               (size_t)cell->bitmap.width);
    gg_bitmap_free(&body.bitmap);
}

/* Makes it a cell of the model's. */
static void reshape(struct gg_glyph *glyph, uint32_t code, const struct source *source,
                    struct source *model)
{
    bool has_fixed_width = source->font.width > 0; /* an outline is fitted to the cell later */
    if (has_fixed_width) {
        widen(glyph, model->font.width);
        glyph->x += model->margin - source->margin;
    }
    gg_letter_match(glyph, &source->heights, &model->heights);
    glyph->ascent = model->baseline;
    glyph->line_px = model->font.height;
    gg_letter_keep_in_line(glyph);
    gg_fit_cell(glyph, model->font.width, &(struct gg_style){0}, false);
    if (plain_letter(code))
        use_models_body(glyph, plain_letter(code), model);
}

/* ---- Gathering ---- */

/* Adds the glyph if it fits a cell of the strike's height with every dot kept. */
static void add_cell(struct gg_font *cells, uint32_t code, struct gg_glyph *glyph, int height)
{
    int width = gg_max(glyph->advance, glyph->bitmap.width);
    if (glyph->line_px != height || glyph->bitmap.height > height || width <= 0)
        return;
    gg_fit_cell(glyph, width, &(struct gg_style){0}, false);
    gg_strikes_add(cells, code, &glyph->bitmap);
}

/* `model` may be NULL. */
static bool collect(struct source *source, struct source *model, int height, char *codes,
                    struct gg_font *cells, struct gg_error *error)
{
    for (char *rest = codes; *rest; rest += *rest == ',') {
        uint32_t first = (uint32_t)strtoul(rest, &rest, 16);
        uint32_t last = *rest == '-' ? (uint32_t)strtoul(rest + 1, &rest, 16) : first;
        for (uint32_t code = first; code <= last; code++) {
            struct gg_glyph glyph;
            uint32_t ascii = model ? look_alike(code) : 0;
            enum gg_drawn drawn =
                ascii ? draw(model, ascii, &glyph, error) : draw(source, code, &glyph, error);
            if (drawn == GG_FAILED)
                return false;
            if (drawn == GG_ABSENT)
                continue;
            if (model && !ascii)
                reshape(&glyph, code, source, model);
            else if (!model && source->font.height > height) /* a font of a larger size */
                gg_glyph_scale(&glyph, height, false);
            add_cell(cells, code, &glyph, height);
            gg_bitmap_free(&glyph.bitmap);
        }
    }
    return gg_strikes_finish(cells, error);
}

static void print_arrays(const struct gg_strike *strike)
{
    puts("static const struct gg_strike_glyph glyphs[] = {");
    int offset = 0; /* the bits are printed in the order of the codes */
    for (size_t i = 0; i < strike->count; i++) {
        printf("{%u,%d,%d},\n", strike->glyphs[i].code, offset, strike->glyphs[i].width);
        offset += (strike->glyphs[i].width + 7) / 8 * strike->height;
    }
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

static bool bake(char **argv, struct gg_error *error)
{
    int height = (int)strtol(argv[HEIGHT], NULL, 10);
    struct source source = {.request = {.width = height, .height = height}}, model = source;
    /* `cells` only gathers the glyphs. Any kind of font that is kept as strikes would do. */
    struct gg_font cells = {.kind = &gg_font_hex, .file = &source.file};
    bool ok = open_source(&source, argv[FONT], error);
    if (ok && argv[MODEL]) {
        ok = open_source(&model, argv[MODEL], error) && measure_letters(&model, error) &&
             measure_letters(&source, error);
        source.request.width = model.font.width;
    }
    ok = ok && collect(&source, argv[MODEL] ? &model : NULL, height, argv[CODES], &cells, error);
    if (ok)
        print_arrays(gg_strikes_first(&cells));
    gg_font_close(&cells);
    close_source(&source);
    close_source(&model);
    return ok;
}

int main(int argc, char **argv)
{
    if (argc < FONT)
        return 2;
    struct gg_error error = {0};
    puts("#include \"font/strike.h\"");
    if (argc > FONT && !bake(argv, &error)) {
        fprintf(stderr, "bake: %s\n", error.failure.text);
        return 1;
    }
    printf("const struct gg_strike %s = {%s, %s, %s, %d, %s};\n", argv[SYMBOL], argv[HEIGHT],
           argv[ASCENT], argv[HEADROOM], strcmp(argv[BORDER], "bordered") == 0,
           argc > FONT ? "glyphs, GG_COUNT(glyphs), bits" : "NULL, 0, NULL");
    return fflush(stdout) == 0 && !ferror(stdout) ? 0 : 1;
}
