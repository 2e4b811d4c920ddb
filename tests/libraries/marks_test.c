/* Marks take no room, and stand over their letter. */
#include "libraries/fonts.h"

static void expect_in_all(const char *arguments, const char *shown)
{
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_output(read_glyphs(libraries[i], arguments), shown);
}

Test(marks, one_with_a_cell_of_its_own_moves_onto_its_letter)
{
    struct test_font font = {0};
    font_add(&font, 0x00B4, 6, 2, -7, ".# #."); /* the accent that stands alone */
    font_add(&font, 0x0301, 6, 2, -7, ".# #.");
    font_add(&font, 0x05B4, 6, 3, 0, "#");      /* Hebrew is reversed, so its letter follows */
    font_add(&font, 0x093E, 3, 1, -3, "# # #"); /* a vowel sign that takes room */
    font_add(&font, 0x0E34, 6, 1, -7, "####");
    font_add(&font, 0x0E48, 0, -2, -7, "#"); /* placed by the font */
    font_save(&font);
    expect_in_all(TEST_FONT, "B4 +6 2,-7 .#/#.\n"
                             "301 +0 -4,-7 .#/#.\n"
                             "5B4 +0 3,0 #\n"
                             "93E +3 1,-3 #/#/#\n"
                             "E34 +0 -5,-7 ####\n"
                             "E48 +0 -2,-7 #");
}

/* Each glyph's advance, as "E34 +0". */
static const char *advances(const char *arguments)
{
    return text("%s | cut -d' ' -f1,2", read_glyphs("lvgl", arguments));
}

Test(marks, those_of_every_script_have_no_advance_at_any_size)
{
    static const char *const looks[] = {"-s 12", "-s 16 --bold", "-s 24"};
    for (size_t i = 0; i < GG_COUNT(looks); i++)
        expect_same(
            text("%s | sed -n 's/ +0$//p'",
                 advances(text("-c U+0591-U+05C7,U+0900-U+097F,U+0E01-U+0E3A %s", looks[i]))),
            "grep -E '^(059|05[AB]|05C[0-7]|09[0-7]|0E[0-3]).*;Mn;' "
            "/usr/share/unicode/UnicodeData.txt | cut -c2-4");
}

Test(marks, a_monospaced_outline_font_s_stand_over_their_letter_too)
{
    /* otf2bdf gives the mark the letter's advance, and ink within it. */
    expect_same(text("%s | awk -F '[ ,]' '{ print $2, $3 }'",
                     read_glyphs("lvgl", "-c U+0301 -s 20 -F ${DEJAVU%.ttf}Mono.ttf")),
                "{ otf2bdf -r 72 -p 20 -l 769 ${DEJAVU%.ttf}Mono.ttf || true; } |"
                "awk '/^DWIDTH/ { advance = $2 } /^BBX/ { print \"+0\", $4 - advance }'");
}

Test(marks, only_a_table_of_cells_warns_of_accents)
{
    expect_warning("glyphgen e\u0301", "combining marks get cells of their own");
    expect_output("for f in lvgl u8g2 gfx bdf; do glyphgen e\u0301 -f $f -o $f.out; done", "");
}

/* Each glyph's DWIDTH, then its box's width and left edge. */
#define BDF_PLACES " | awk '/^DWIDTH/ { print $2 } /^BBX/ { print $2, $4 }' | xargs"

Test(marks, in_a_bdf_their_cell_lies_on_their_letter_s)
{
    expect_output("glyphgen ทิ -f bdf" BDF_PLACES, "16 16 0 0 16 -16");
    expect_same("glyphgen ทิe\u0301 --half-width -o a.bdf; dots -q ทิe\u0301 --half-width -F a.bdf",
                "dots -q ทิe\u0301 --half-width");
    expect_output("glyphgen e\u0301 --half-width -F $DEJAVU -f bdf" BDF_PLACES, "8 8 0 0 16 -12");
}
