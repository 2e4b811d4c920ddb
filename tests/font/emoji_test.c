#include "support/command.h"

/* The font's own picture, as ImageMagick sees its shape at 16 px. */
static const char *shape_of(const char *code)
{
    return expect_ok(text("convert bitmaps/*/*%s.png -alpha extract -threshold 50%% -trim +repage "
                          "-scale 16x16 -background black -gravity north -extent 16x16 "
                          "-threshold 50%% -compress none pbm:- | tail -n +3 | tr -d ' ' | "
                          "tr 01 '#.' | xargs",
                          code))
        .out;
}

/* Light and dark ones alike. Their rims may differ, and a few details are cut out. */
Test(emoji, keep_their_shape_whatever_their_colour)
{
    static const char *const emoji[] = {"1F319", "2B50", "1F44D", "1F5A4", "26AA"};
    expect_ok(
        "fonttools subset $EMOJI --text=🌙⭐👍🖤⚪ --layout-features= --output-file=a.ttf;"
        "fonttools ttx -q -z extfile -t CBDT a.ttf");
    for (size_t i = 0; i < GG_COUNT(emoji); i++) {
        const char *shape = shape_of(emoji[i]);
        struct outcome drawn = expect_ok(text("dots -c U+%s -s 16 -F $EMOJI", emoji[i]));
        cr_assert_str_empty(drawn.err);
        cr_assert_eq(strlen(drawn.out), strlen(shape));
        int lit = 0, wrong = 0;
        for (size_t n = 0; shape[n]; n++) {
            lit += shape[n] == '#';
            wrong += shape[n] != drawn.out[n];
        }
        cr_expect_lt(5 * wrong, lit, "%s is\n%sand not\n%s", emoji[i], drawn.out, shape);
    }
}

/* The unlit areas that ImageMagick finds within the shape. */
static const char *count_holes(const char *arguments)
{
    return text("{ echo P4 32 32; glyphgen -s 32 %s -f bin; } | convert - -bordercolor white "
                "-border 1 -define connected-components:verbose=true -connected-components 4 "
                "null: | grep 'gray(255)' | sed 1d | wc -l",
                arguments);
}

Test(emoji, darker_and_lighter_details_are_cut_out)
{
    expect_output(count_holes("😐 -F $EMOJI"), "3"); /* two eyes and a mouth */
    /* The middle row of a white bar on red. */
    expect_output("dots ⛔ -s 16 -F $EMOJI | cut -d' ' -f8 | tr -s '#.'", "#.#");
    expect_output(count_holes("⚠ -F $EMOJI"), "2");
}

Test(emoji, all_faces_can_be_told_apart)
{
    static const char *const looks[] = {"-s 16", "-s 32", "-s 16 --bpp 4"};
    for (size_t i = 0; i < GG_COUNT(looks); i++)
        expect_output(text("glyphgen -c U+1F600-U+1F64F %s -F $EMOJI -o a.bin;"
                           "od -An -v -w$(($(wc -c <a.bin) / 80)) a.bin | sort -u | wc -l",
                           looks[i]),
                      "80");
}

Test(emoji, in_running_text_one_is_as_wide_as_the_size_and_a_dot_from_the_next)
{
    expect_output("glyphgen 😐 -s 20 -F $EMOJI -f lvgl | grep -oP '^    \\{0, \\K.*(?=, 0, .*U\\+)'",
                  "336, 20, 19");
}

/* ⭐ is an empty glyph, with a black • on a yellow ■ for its layers. */
Test(emoji, layers_are_drawn_if_there_is_no_plain_outline)
{
    write_file("layers.ttx",
               "<?xml version='1.0'?><ttFont><cmap><tableVersion version='0'/>"
               "<cmap_format_4 platformID='3' platEncID='1' language='0'>"
               "<map code='0x2B50' name='space'/><map code='0x25A0' name='filledbox'/>"
               "</cmap_format_4></cmap>"
               "<COLR><version value='0'/><ColorGlyph name='space'>"
               "<layer colorID='0' name='filledbox'/><layer colorID='1' name='bullet'/>"
               "</ColorGlyph><ColorGlyph name='filledbox'><layer colorID='0' name='bullet'/>"
               "</ColorGlyph></COLR>"
               "<CPAL><version value='0'/><numPaletteEntries value='2'/><palette index='0'>"
               "<color index='0' value='#FFE000FF'/><color index='1' value='#000000FF'/>"
               "</palette></CPAL></ttFont>");
    expect_ok("fonttools subset $DEJAVU --text=' ■•' --glyph-names --output-file=plain.ttf;"
              "fonttools ttx -q -m plain.ttf -o layers.ttf layers.ttx");
    expect_output(count_holes("⭐ -F layers.ttf"), "1");
    expect_same("dots ■ -F layers.ttf", "dots ■ -F plain.ttf");
}
