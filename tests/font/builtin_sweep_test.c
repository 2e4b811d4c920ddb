/* The rules that the built-in glyphs keep, over whole sets and at every size. */
#include <stdlib.h>

#include "font/rasterizer.h"
#include "support/command.h"
#include "text/unicode.h"

static const int sizes[] = {8, 10, 12, 13, 14, 16, 20, 24, 32, 48};

enum place { SQUARE, HALF, PROPORTIONAL };

struct pen {
    struct gg_raster *raster;
    int size;
    enum place place;
    const char *name;
};

static void for_each_pen(struct gg_style style, void (*check)(const struct pen *))
{
    static const struct gg_font_source builtin = {.builtin = GG_BUILTIN_ANY};
    static const char *const places[] = {"a square cell", "a half cell", "proportional text"};
    for (size_t i = 0; i < GG_COUNT(sizes); i++) {
        for (enum place place = SQUARE; place <= PROPORTIONAL; place++) {
            struct gg_raster_settings settings = {&builtin,
                                                  1,
                                                  place == HALF ? gg_max(sizes[i] / 2, 6)
                                                                : sizes[i],
                                                  sizes[i],
                                                  .style = style,
                                                  .proportional = place == PROPORTIONAL};
            struct gg_error error = {0};
            struct pen pen = {gg_raster_new(&settings, &error), sizes[i], place,
                              text("%s of %d px", places[place], sizes[i])};
            cr_assert_not_null(pen.raster);
            check(&pen);
            gg_raster_free(pen.raster);
        }
    }
}

/* What is measured of a glyph: its ink, from the pen on the baseline, and its advance. */
struct shape {
    int width, top, bottom, advance, dots;
    unsigned flaws;
};

static struct gg_glyph draw(const struct pen *pen, uint32_t code, unsigned *flaws)
{
    struct gg_glyph glyph;
    cr_assert(gg_raster_draw(pen->raster, code, &glyph, flaws, &(struct gg_error){0}));
    return glyph;
}

static struct shape measure(const struct pen *pen, uint32_t code)
{
    unsigned flaws = 0;
    struct gg_glyph glyph = draw(pen, code, &flaws);
    gg_glyph_trim(&glyph);
    struct shape shape = {glyph.bitmap.width, glyph.y, glyph.y + glyph.bitmap.height, glyph.advance,
                          .flaws = flaws};
    for (size_t i = 0; i < gg_bitmap_area(&glyph.bitmap); i++)
        shape.dots += glyph.bitmap.dots[i] != 0;
    gg_bitmap_free(&glyph.bitmap);
    return shape;
}

/* ---- Letters ---- */

#define FLAT_CAPITALS "ÈÉÊËÌÍÎÏĒŁŹΓΔΕΖΗΙΚΜΝΠΣΤБВГЕЁИЙКМНПРТШЫЬЯ"
#define FLAT_SMALL "ìíîïñīǐńźвгийкмнптшыья"
#define ROUND "àáâãäåèéêëòóôõöùúûüāǎēěōǒūǔǖǘǚǜßœÀÄÖÜαεοσυωάέόώΟΩабеёосэюОСЭЮ"
#define MORE_TEXT "çÇµ°±×÷’“”«»€βγζημξρφχψдруфцщДЦЩЖж"

static void check_baseline(const struct pen *pen)
{
    int baseline = measure(pen, 'H').bottom;
    const char *flat = FLAT_CAPITALS FLAT_SMALL, *round = ROUND;
    for (uint32_t code; (code = gg_utf8_next(&flat));)
        cr_expect_eq(measure(pen, code).bottom, baseline, "U+%04X in %s", code, pen->name);
    int overshoot = pen->size > 24; /* an outline's curves may dip a row */
    for (uint32_t code; (code = gg_utf8_next(&round));) {
        int below = measure(pen, code).bottom - baseline;
        cr_expect(below >= 0 && below <= overshoot, "U+%04X in %s", code, pen->name);
    }
}

Test(builtin_sweep, letters_stand_on_the_baseline_of_ascii)
{
    for_each_pen((struct gg_style){0}, check_baseline);
}

static void check_full_width(const struct pen *pen)
{
    if (pen->size <= 24)
        return; /* the Chinese bitmap fonts draw these as their designers chose */
    for (const char *letters = "ｇｐｑｙ"; *letters;)
        cr_expect_leq(abs(measure(pen, gg_utf8_next(&letters)).top - measure(pen, U'ａ').top), 1,
                      "in %s", pen->name);
}

Test(builtin_sweep, full_width_letters_with_descenders_are_not_pushed_up)
{
    for_each_pen((struct gg_style){0}, check_full_width);
}

static void check_line(const struct pen *pen)
{
    const struct gg_raster_settings *settings = gg_raster_settings(pen->raster);
    if (pen->place != PROPORTIONAL || pen->size <= 24)
        return;
    cr_expect_eq(settings->ascent + settings->descent, pen->size, "in %s", pen->name);
    cr_expect_eq(settings->descent, pen->size / 8, "in %s", pen->name);
}

/* Firmware's screens are laid out for it. */
Test(builtin_sweep, outlines_keep_the_line_of_the_released_bitmaps)
{
    for_each_pen((struct gg_style){0}, check_line);
}

static void check_degrees(const struct pen *pen)
{
    if (pen->place != HALF)
        return;
    unsigned flaws;
    struct gg_glyph glyph = draw(pen, U'℃', &flaws);
    gg_glyph_trim(&glyph);
    int under_ring = 0; /* the lit dots in the lower left corner */
    for (int y = glyph.bitmap.height / 2; y < glyph.bitmap.height; y++)
        for (int x = 0; x < glyph.bitmap.width / 4; x++)
            under_ring += gg_bitmap_row(&glyph.bitmap, y)[x] != 0;
    cr_expect_eq(under_ring, 0, "in %s", pen->name);
    gg_bitmap_free(&glyph.bitmap);
}

Test(builtin_sweep, the_ring_of_celsius_stands_beside_its_letter_in_a_half_cell)
{
    for_each_pen((struct gg_style){0}, check_degrees);
}

static void check_advances(const struct pen *pen)
{
    if (pen->place != PROPORTIONAL)
        return;
    int digit = measure(pen, '0').advance, widest = measure(pen, 'W').advance;
    const char *all = FLAT_CAPITALS FLAT_SMALL ROUND MORE_TEXT, *signs = "°±×µ’";
    for (uint32_t code; digit == widest && (code = gg_utf8_next(&all));)
        cr_expect_eq(measure(pen, code).advance, digit, "U+%04X in %s", code, pen->name);
    for (uint32_t code; (code = gg_utf8_next(&signs));)
        cr_expect_leq(measure(pen, code).advance, digit * 9 / 8, "U+%04X in %s", code, pen->name);
    const char *pairs = "eéuüaǎEÉOÖ";
    for (uint32_t plain; (plain = gg_utf8_next(&pairs));)
        cr_expect_eq(measure(pen, gg_utf8_next(&pairs)).advance, measure(pen, plain).advance,
                     "accented %c in %s", plain, pen->name);
}

Test(builtin_sweep, proportional_letters_and_signs_are_as_wide_as_ascii)
{
    for_each_pen((struct gg_style){0}, check_advances);
}

/* Greek and Cyrillic letters that look like Latin ones show any difference of size or weight. */
static void check_twins(const struct pen *pen)
{
    const char *pairs = "AАBВEЕHНOОPРTТXХoоcсeеxхAΑBΒEΕHΗNΝOΟTΤZΖoο";
    for (uint32_t latin; (latin = gg_utf8_next(&pairs));) {
        uint32_t code = gg_utf8_next(&pairs);
        struct shape model = measure(pen, latin), twin = measure(pen, code);
        cr_expect_leq(abs(twin.top - model.top), 1, "height of U+%04X in %s", code, pen->name);
        cr_expect_leq(abs(twin.width - model.width), 2, "width of U+%04X in %s", code, pen->name);
        cr_expect_leq(5 * abs(twin.dots - model.dots), 2 * gg_max(twin.dots, model.dots),
                      "weight of U+%04X in %s", code, pen->name);
    }
}

Test(builtin_sweep, greek_and_cyrillic_have_the_size_and_weight_of_ascii)
{
    for_each_pen((struct gg_style){0}, check_twins);
}

static void check_accents(const struct pen *pen)
{
    const char *row = "aàáâäāǎ eèéêëēě oòóôöōǒ uùúûüūǔ EÈÉÊË ий ИЙ её αά εέ οό";
    struct gg_glyph seen[8];
    size_t count = 0;
    for (uint32_t code = 1; code;) {
        code = gg_utf8_next(&row);
        unsigned flaws = 0;
        if (code > ' ') {
            seen[count] = draw(pen, code, &flaws);
            for (size_t i = 0; i < count; i++)
                cr_expect_not(gg_bitmap_equal(&seen[i].bitmap, &seen[count].bitmap), "U+%04X in %s",
                              code, pen->name);
            count++;
        }
        while (code <= ' ' && count)
            gg_bitmap_free(&seen[--count].bitmap);
    }
}

Test(builtin_sweep, accents_can_be_told_apart)
{
    for_each_pen((struct gg_style){0}, check_accents);
}

/* ---- Symbols ---- */

static void check_filling(const struct pen *pen)
{
    const char *symbols = "℃★☆●○◎◆◇■□▲△…—→←∞№※①⑴";
    for (uint32_t code; pen->place != HALF && (code = gg_utf8_next(&symbols));)
        cr_expect_geq(8 * measure(pen, code).width, 5 * pen->size, "U+%04X in %s", code, pen->name);
}

Test(builtin_sweep, symbols_fill_a_square)
{
    for_each_pen((struct gg_style){0}, check_filling);
}

static const char *gb2312_symbols;

static void check_whole(const struct pen *pen)
{
    const char *all = text("%s%s", gb2312_symbols, FLAT_CAPITALS FLAT_SMALL ROUND MORE_TEXT);
    bool is_own_size = pen->size % 8 == 0 || pen->size == 12;
    for (uint32_t code; (code = gg_utf8_next(&all));) {
        struct shape shape = measure(pen, code);
        cr_expect(shape.dots || gg_code_is_space(code), "U+%04X is blank in %s", code, pen->name);
        cr_expect_eq(shape.flaws & (is_own_size ? ~0U : ~(unsigned)GG_COARSE), 0,
                     "U+%04X has the flaws %u in %s", code, shape.flaws, pen->name);
    }
}

Test(builtin_sweep, every_symbol_of_gb2312_has_ink_and_loses_none)
{
    gb2312_symbols = expect_ok("chars -c gb2312 | grep -oP '^.{682}' | tr -d '\\n'").out;
    cr_assert_not_null(strstr(gb2312_symbols, "╋")); /* the last of them */
    for_each_pen((struct gg_style){0}, check_whole);
}

/* ---- Boxes ---- */

enum edge { LEFT, RIGHT, UP, DOWN };

/* The dots along an edge of the character's place on the line, as a string. */
static const char *edge_of(const struct pen *pen, uint32_t code, enum edge edge)
{
    const struct gg_raster_settings *settings = gg_raster_settings(pen->raster);
    unsigned flaws = 0;
    struct gg_glyph glyph = draw(pen, code, &flaws);
    if (pen->place == PROPORTIONAL)
        gg_glyph_reframe(&glyph,
                         (struct gg_box){-glyph.x, -settings->ascent - glyph.y, glyph.advance,
                                         settings->ascent + settings->descent});
    const struct gg_bitmap *cell = &glyph.bitmap;
    char dots[128] = "";
    for (int i = 0; i < (edge <= RIGHT ? cell->height : cell->width); i++) {
        int x = edge == LEFT ? 0 : edge == RIGHT ? cell->width - 1 : i;
        int y = edge == UP ? 0 : edge == DOWN ? cell->height - 1 : i;
        dots[i] = gg_bitmap_get(cell, x, y) ? '#' : '.';
    }
    gg_bitmap_free(&glyph.bitmap);
    return text("%s", dots);
}

/* Lines such as "250C;BOX DRAWINGS LIGHT DOWN AND RIGHT". */
static const char *box_names;

static void check_edge(const struct pen *pen, uint32_t code, const char *name, enum edge edge)
{
    static const char *const words[] = {"LEFT", "RIGHT", "UP", "DOWN"};
    const char *dots = edge_of(pen, code, edge);
    bool has_arm = strstr(name, words[edge]) || strstr(name, edge <= RIGHT ? "HORIZ" : "VERT");
    bool meets_a_line = false;
    const char *lines = edge <= RIGHT ? "─━═" : "│┃║";
    for (uint32_t line; (line = gg_utf8_next(&lines));)
        meets_a_line |= strcmp(dots, edge_of(pen, line, edge ^ 1)) == 0;
    cr_expect(has_arm ? meets_a_line && strchr(dots, '#') : !strchr(dots, '#'),
              "the %s edge of U+%04X in %s: %s", words[edge], code, pen->name, dots);
}

static void check_boxes(const struct pen *pen)
{
    for (const char *line = box_names; *line; line = strchr(line, '\n') + 1)
        for (enum edge edge = LEFT; edge <= DOWN; edge++)
            check_edge(pen, (uint32_t)strtoul(line, NULL, 16),
                       text("%.*s", (int)strcspn(line, "\n"), line), edge);
    for (enum edge edge = LEFT; edge <= DOWN; edge++)
        cr_expect_null(strchr(edge_of(pen, U'█', edge), '.'), "█ in %s", pen->name);
}

Test(builtin_sweep, boxes_join_where_their_names_say_also_in_bold_italics)
{
    box_names = expect_ok("cut -d';' -f1,2 /usr/share/unicode/UnicodeData.txt | "
                          "grep '^25..;BOX DRAWINGS' | grep -vE 'DASH|DIAGONAL'")
                    .out;
    for_each_pen((struct gg_style){0}, check_boxes);
    for_each_pen((struct gg_style){.bold = true, .italic = true}, check_boxes);
}

static void check_dashes(const struct pen *pen)
{
    const char *dashed = "╌┄┈";
    int dashes = 2;
    for (uint32_t code; pen->place == SQUARE && (code = gg_utf8_next(&dashed)); dashes++) {
        unsigned flaws = 0;
        struct gg_glyph glyph = draw(pen, code, &flaws);
        gg_glyph_trim(&glyph);
        int found = 0;
        for (int x = 0; x < glyph.bitmap.width; x++)
            found += gg_bitmap_get(&glyph.bitmap, x, 0) && !gg_bitmap_get(&glyph.bitmap, x - 1, 0);
        cr_expect_eq(found, dashes, "U+%04X in %s", code, pen->name);
        gg_bitmap_free(&glyph.bitmap);
    }
}

Test(builtin_sweep, dashed_lines_have_their_number_of_dashes)
{
    for_each_pen((struct gg_style){0}, check_dashes);
}
