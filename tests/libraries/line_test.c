/* --tabular, --line-height, and where a line starts. */
#include "libraries/fonts.h"

/* A line of 8 px, 7 of them above the baseline. */
static void save_digits(void)
{
    struct test_font font = {0};
    font_add(&font, '0', 6, 1, -5, "#### #..# #..# #..# ####");
    font_add(&font, '1', 2, 0, -5, "# # # # #");
    font_add(&font, '7', 5, 0, -5, "#### ...# ...# ...# ...#");
    font_add(&font, 'H', 4, 0, -7, "#.# #.# #.# ### #.# #.# #.#");
    font_save(&font);
}

Test(line, tabular_digits_are_centred_in_the_widest_advance)
{
    save_digits();
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_output(
            text("%s | cut -d' ' -f1-3", read_glyphs(libraries[i], "-F test.bdf 17H --tabular")),
            "31 +6 2,-5\n37 +6 0,-5\n48 +4 0,-7");
    expect_warning("glyphgen 电 -f lvgl --tabular", "has no digits");
    expect_failure("glyphgen 1 --tabular", 2, "--tabular does not apply");
}

Test(line, an_underline_spans_a_tabular_digit_s_advance)
{
    save_digits();
    expect_output(
        text("%s | grep -oE '#+$'", read_glyphs("gfx", "-F test.bdf 1 --tabular --underline")),
        "######");
}

#define LINE " | awk '/^#define GLYPHS_(LINE_HEIGHT|BASELINE)/ { print $3 }' | xargs"

Test(line, its_height_can_be_set_with_the_baseline_in_proportion)
{
    save_digits();
    expect_output("glyphgen 1H -F test.bdf -f lvgl" LINE, "8 7");
    expect_output("glyphgen 1H -F test.bdf -f lvgl --line-height 16" LINE, "16 14");
    expect_output("glyphgen 1 -F test.bdf -f u8g2 --line-height 6" LINE, "6 5");
    expect_output("glyphgen -q 1H -F test.bdf -f gfx --line-height 6" LINE, "6 4");
    expect_warning("glyphgen 1H -F test.bdf -f lvgl --line-height 6",
                   "touch the next line: H (U+0048)");
    expect_failure("glyphgen 1 -f u8g2 --line-height 400", 1, "past u8g2's limit");
    expect_failure("glyphgen 1 -f parola --line-height 8", 2, "--line-height does not apply");
    expect_failure("glyphgen 1 --line-height 20", 2, "--line-height does not apply");
}

Test(line, boxes_still_join_from_line_to_line)
{
    expect_output(text("%s | tr -cd '#' | wc -c", read_glyphs("lvgl", "│ --line-height 22")), "22");
}

/* setFontPosTop() moves the pen down by the header's ascent, its 14th byte, and one more. */
Test(line, u8g2_puts_the_top_row_at_the_y_that_it_is_given)
{
    expect_output("glyphgen 高事草 -f u8g2 -o a.h; grep -A1 '/. header' a.h | awk -F, 'NR == 2 { "
                  "print $14 }' | xargs printf '%d\\n'",
                  "13");
    expect_output(text("%s | cut -d' ' -f3 | cut -d, -f2 | sort -u", read_glyphs("u8g2", "高事草")),
                  "-14");
}
