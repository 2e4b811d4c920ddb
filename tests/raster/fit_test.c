#include "raster/scale.h"
#include "raster/turn.h"

#include <stdio.h>

#include "support/command.h"
#include "support/picture.h"

Test(fit, a_narrow_glyph_is_centred_with_the_odd_dot_on_the_right)
{
    write_file("a.art", "A\n##\n#.\n");
    expect_output("dots A -F a.art -s 5x2", ".##.. .#...");
    expect_output("dots A -F a.art -s 4 --glyph-size 2", ".... .##. .#.. ....");
}

Test(fit, latin_from_an_outline_font_fits_8x16_on_one_baseline)
{
    for (int i = 0; i < 3; i++) {
        const char *font = (const char *[]){"$DEJAVU", "$MICROHEI", "$ZENHEI"}[i];
        expect_output(text("glyphgen -c ascii -s 8x16 -F %s -o a.h", font), "");
        /* W, H and x stand on one row; g, j and _ go below it. */
        expect_output(text("ink_rows WHxgj_ -s 8x16 -F %s | tr - ' ' |"
                           "awk '{ print ($2 == $4 && $4 == $6 && $8 > $2 + 1 && $10 > $2 + 1 && "
                           "$12 > $2 && $2 - $1 >= 9) }'",
                           font),
                      "1");
    }
}

Test(fit, fallback_fonts_share_the_baseline)
{
    expect_ok("glyphgen Hx -s 8x16 --offset 0,-3 -o high.bdf");
    expect_output("ink_rows HE -s 16 -F high.bdf -F builtin | tr - ' ' | awk '{ print $2, $4 }'",
                  "10 10");
    expect_output("ink_rows HE -s 16 -F high.bdf -F $DEJAVU | tr - ' ' | awk '{ print $2, $4 }'",
                  "10 10");
}

Test(fit, hanzi_from_an_outline_font_fill_the_cell)
{
    expect_output("for s in 8 12 16 24 32; do ink_rows 中 -s $s -F $MICROHEI | awk -F- -v s=$s '{ "
                  "print ($2 - $1 + 1 >= 0.87 * s) }'; done | uniq",
                  "1");
}

/* Left to itself, FreeType draws Zen Hei's 电 as 山 at 8 px, and 单 without its long bar at 16. */
Test(fit, outline_strokes_survive_at_every_small_size)
{
    expect_output("for s in 8 9 10 12 13 14 16; do for f in $ZENHEI $MICROHEI; do glyphgen 三目 -s "
                  "$s -F $f -f art |"
                  "awk -v RS= -F '\\n' '{ n = 0; for (i = 2; i <= NF; i++) n += $i ~ /####/; "
                  "printf \"%d \", n }';"
                  "echo; done; done | uniq",
                  "3 4 ");
}

/* Micro Hei's strokes are a little over a dot wide at these sizes, so each should light one.
 * Eroding by a 2x2 square, ImageMagick leaves ink only where a stroke came out doubled. */
Test(fit, plain_outline_strokes_are_one_dot_thick)
{
    for (int size = 14; size <= 18; size++) {
        expect_ok(text("{ echo P4 %d %d; glyphgen 十工土王干里 -s %d -F $MICROHEI -f bin; } >a.pbm",
                       size, 6 * size, size));
        expect_output(
            "convert a.pbm -negate -format '%[fx:maxima] ' -write info: -virtual-pixel black "
            "-morphology Erode 2x2:1,1,1,1 info:",
            "1 0 ");
    }
}

Test(fit, lost_and_moved_dots_are_named)
{
    expect_warning("glyphgen 电.子 --offset 0,1", "lost from 电 (U+7535), 子 (U+5B50).");
    expect_warning("glyphgen iW -s 4x8", "squeezed into it: W (U+0057).");
    expect_output("glyphgen . --offset 0,1 -o a.h", "");
    expect_warning("sed 's/^BBX 8 16 0 -2/BBX 8 16 0 9/' $PCTOLCD/probe.bdf >a.bdf; glyphgen 'A' "
                   "-F a.bdf -s 16 --offset 0,-5",
                   "A (U+0041)");
}

Test(fit, styles_work_on_bitmap_fonts)
{
    write_file("a.art", "A\n#..#.#..\n#..#.#..\n\nI\n...#....\n...#....\n...#....\n...#....\n...#.."
                        "..\n...#....\n...#....\n........\n");
    expect_output("dots A -F a.art --bold", "##.#.##. ##.#.##.");
    expect_output("dots A -F a.art --underline", "#..#.#.. ########");
    expect_output("dots I -F a.art -s 8 --italic",
                  "....#... ....#... ...#.... ...#.... ...#.... ...#.... ..#..... ........");
    expect_output("glyphgen 电子W --bold --italic --half-width -o a.h", "");
}

Test(turn, matches_the_recorded_transforms)
{
    FILE *table = fopen(SOURCE_ROOT "/tests/data/pctolcd/transforms.tsv", "r");
    cr_assert(table);
    char line[512], *field[2];
    int rows = 0;
    while (fgets(line, sizeof line, table) && split_fields(line, '\t', field, 2) == 2)
        if (rows++ > 0)
            expect_output(text("bytes 电子A -F $PCTOLCD/probe.bdf --half-width %s", field[0]),
                          field[1]);
    fclose(table);
    cr_expect_eq(rows, 1 + 4);
}

Test(turn, offset_comes_before_rotation_and_rotation_before_flips)
{
    struct gg_bitmap cell = picture("##. #..");
    cr_expect(
        gg_turn_apply(&cell, &(struct gg_turn){.offset_x = 1, .quarters = 1, .flip_v = true}));
    expect_picture(&cell, ".# ## ..");
    cr_expect(gg_turn_apply(&cell, &(struct gg_turn){.quarters = 2}));
    expect_picture(&cell, ".. ## #.");
    cr_expect_not(gg_turn_apply(&cell, &(struct gg_turn){.offset_y = 1}));
    gg_bitmap_free(&cell);
}

Test(scale, enlarging_keeps_strokes_thin)
{
    struct gg_bitmap cross = picture("..#.. ..#.. ##### ..#.. ..#..");
    gg_scale_strokes(&cross, 7, 7);
    expect_picture(&cross, "...#... ...#... ...#... ####### ...#... ...#... ...#...");
    gg_bitmap_free(&cross);
}

Test(scale, any_size_keeps_some_ink)
{
    uint32_t seed = 3;
    for (int round = 0; round < 300; round++) {
        struct gg_bitmap bitmap =
            random_picture(&seed, 1 + random_below(&seed, 40), 1 + random_below(&seed, 40));
        bool blank = gg_bitmap_is_blank(&bitmap);
        int width = 1 + random_below(&seed, 40), height = 1 + random_below(&seed, 40);
        gg_scale_strokes(&bitmap, width, height);
        cr_assert(bitmap.width == width && bitmap.height == height &&
                      gg_bitmap_is_blank(&bitmap) == blank,
                  "round %d", round);
        gg_bitmap_free(&bitmap);
    }
}
