#include "raster/reduce.h"

#include <criterion/criterion.h>
#include <stdbool.h>
#include <string.h>

#include "support/picture.h"

static size_t size_of(const struct gg_bitmap *bitmap)
{
    return (size_t)bitmap->width * (size_t)bitmap->height;
}

static bool has_ink(const struct gg_bitmap *bitmap)
{
    return memchr(bitmap->dots, 255, size_of(bitmap)) != NULL;
}

/* Starts from dots that are neither lit nor unlit, to catch any left unwritten. */
static struct gg_bitmap reduced(const struct gg_bitmap *from, int width, int height)
{
    struct gg_bitmap to = gg_bitmap_new(width, height);
    memset(to.dots, 1, size_of(&to));
    gg_reduce(from, &to);
    cr_assert_null(memchr(to.dots, 1, size_of(&to)));
    return to;
}

static void expect_reduced(const char *rows, int width, int height, const char *expected)
{
    struct gg_bitmap from = picture(rows), to = reduced(&from, width, height);
    expect_picture(&to, expected);
    gg_bitmap_free(&from);
    gg_bitmap_free(&to);
}

Test(reduce, equal_sizes_copy)
{
    expect_reduced("##. ### .#.", 3, 3, "##. ### .#.");
}

Test(reduce, blank_stays_blank)
{
    expect_reduced(".... .... ....", 3, 2, "... ...");
    expect_reduced(".... .... ....", 1, 1, ".");
}

Test(reduce, strokes_and_the_gaps_between_them_survive)
{
    expect_reduced("####### #.....# #.....# ####### #.....# #.....# #######", 5, 5,
                   "##### #...# ##### #...# #####");
}

Test(reduce, a_middle_stroke_stays_in_the_middle_of_an_even_width)
{
    expect_reduced("...#... ...#... ####### ...#... ...#...", 6, 5,
                   "..#... ..#... #####. ..#... ..#...");
}

Test(reduce, a_large_picture_keeps_its_proportions)
{
    enum { SIDE = 2048 };
    struct gg_bitmap from = gg_bitmap_new(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++)
        memset(gg_bitmap_row(&from, y), 255, y < SIDE / 2 ? SIDE / 4 : SIDE);
    struct gg_bitmap to = reduced(&from, 4, 4);
    expect_picture(&to, "#... #... #### ####");
    gg_bitmap_free(&from);
    gg_bitmap_free(&to);
}

Test(reduce, ink_never_vanishes_at_any_size)
{
    uint32_t seed = 1;
    for (int trial = 0; trial < 3000; trial++) {
        int width = 1 + random_below(&seed, 36), height = 1 + random_below(&seed, 36);
        struct gg_bitmap from = random_picture(&seed, width, height);
        if (trial % 2 == 1) {
            memset(from.dots, 0, size_of(&from));
            for (int specks = 1 + random_below(&seed, 3); specks > 0; specks--)
                from.dots[random_below(&seed, width * height)] = 255;
        }
        int to_width = 1 + random_below(&seed, width), to_height = 1 + random_below(&seed, height);
        struct gg_bitmap to = reduced(&from, to_width, to_height);
        cr_assert_eq(has_ink(&to), has_ink(&from), "trial %d", trial);
        gg_bitmap_free(&from);
        gg_bitmap_free(&to);
    }
}

Test(reduce, symmetric_glyphs_stay_symmetric)
{
    enum { FROM = 11, TO = 9 };
    uint32_t seed = 2;
    for (int trial = 0; trial < 500; trial++) {
        struct gg_bitmap from = random_picture(&seed, FROM, FROM);
        from.dots[0] = 255; /* the ink spans the box */
        for (int i = 0; i < FROM * FROM; i++)
            from.dots[i / FROM * FROM + FROM - 1 - i % FROM] = from.dots[i];
        struct gg_bitmap to = reduced(&from, TO, TO);
        for (int i = 0; i < TO * TO; i++)
            cr_assert_eq(to.dots[i / TO * TO + TO - 1 - i % TO], to.dots[i], "trial %d", trial);
        gg_bitmap_free(&from);
        gg_bitmap_free(&to);
    }
}
