#include "support/command.h"

/* pbm OPTION...: one glyph as glyphgen draws it alone.
 * trim SPACING: netpbm takes off its blank columns, and adds the spacing. */
#define TOOLS                                                                                      \
    "pbm() { glyphgen \"$@\" -f art | grep '^[#.]' >rows;"                                         \
    "  { echo P1 $(head -1 rows | tr -d '\\n' | wc -c) $(wc -l <rows); tr '#.' 10 <rows; }; };"    \
    "trim() { pnmcrop -white -left -right | pnmpad -white -right $1; };"

Test(sign, is_the_glyphs_as_netpbm_trims_and_joins_them)
{
    static const struct {
        const char *options;
        int height, space, spacing;
    } cases[] = {{"", 16, 6, 1},
                 {"-s 8", 8, 3, 0},
                 {"-s 12 --bold", 12, 4, 3},
                 {"-s 25 -F $MICROHEI", 25, 9, 2}};
    for (size_t i = 0; i < GG_COUNT(cases); i++) {
        int spacing = cases[i].spacing;
        expect_ok(
            text("%s n=0; for c in 欢 i W ，; do pbm $c %s | trim %d >$n.pbm; n=$((n + 1)); done;"
                 "pbmmake -white %d %d >space.pbm;"
                 "pamcat -lr 0.pbm space.pbm 1.pbm 2.pbm 3.pbm | pnmtopng >strip.png",
                 TOOLS, cases[i].options, spacing, cases[i].space + spacing, cases[i].height));
        expect_same(text("dots '欢 iW，' --join --spacing %d %s", spacing, cases[i].options),
                    "dots -i strip.png");
    }
}

static void write_font(void)
{
    write_file("f.art", "A\n.##.\n.#..\n\nB\n...#\n...#\n");
}

Test(sign, is_cut_into_modules_and_the_last_is_padded)
{
    write_font();
    expect_output("dots 'AB A' -F f.art --join", "##.#...##. #..#...#..");
    expect_output("dots 'AB A' -F f.art --join --tile 4x2", "##.# #..# ...# ...# #... ....");
    expect_output("dots AB -F f.art --join --tile 3x1", "##. #.. #.. #..");
    expect_output("bytes AB -F f.art --join --scan column --anode", "3f 7f ff 3f ff");
    expect_failure("glyphgen AB --join --tile 8x5", 2, "16 dots high");
}

Test(sign, previews_as_one_strip_also_when_it_is_in_modules)
{
    write_font();
    expect_output("glyphgen ABA -F f.art --join --tile 4x1 --preview -o a.h 2>&1",
                  "#0\n####. ##. ####.\n##. . ##. ##. .\n");
    expect_same("glyphgen ABA -F f.art --join --tile 4x1 -f png | hex",
                "glyphgen ABA -F f.art --join -f png | hex");
}

Test(sign, is_moved_turned_and_underlined_as_a_whole)
{
    write_font();
    expect_output("dots AB -F f.art --join --flip h", ".#.## .#..#");
    expect_output("dots AB -F f.art --join --rotate 90", "## .# .. ## ..");
    expect_output("dots AB -F f.art --join --offset 1,0", ".##.# .#..#");
    expect_output("dots AB -F f.art --join --underline", "##.#. #####");
    expect_warning("glyphgen AB -F f.art --join --offset 0,1", "dots are lost");
}

Test(sign, keeps_greys_and_reads_back_at_any_length)
{
    expect_same("bytes H --join --spacing 0 --bpp 8 | tr ' ' '\\n' | grep -v 00",
                "bytes H --bpp 8 | tr ' ' '\\n' | grep -v 00");
    expect_same("glyphgen -c gb2312:16 --join --scan column -o a.h; dots -q --decode a.h",
                "dots -c gb2312:16 --join");
    expect_output("for text in 一 二三; do glyphgen $text --join --tile 8x8 -o b.h; done; ls b.*",
                  "b.h");
}

Test(sign, what_cannot_be_honoured_is_refused)
{
    expect_failure("glyphgen A --spacing 2", 2, "--spacing needs --join");
    expect_failure("glyphgen A --tile 8x8", 2, "--tile needs --image or --join");
    expect_failure("glyphgen A --join --lookup", 2, "--join does not go with --lookup");
    expect_failure("glyphgen A --join -f bdf", 2, "does not apply to the format bdf");
    expect_failure("glyphgen A --join -p zjy-oled", 2, "does not apply to the preset");
    expect_failure("glyphgen -c gb2312-1 --join", 1, "past the limit of 16384");
    expect_failure("glyphgen A𠀀 -F $DEJAVU --join", 1, "no font has");
    expect_failure("glyphgen 电 -F $DEJAVU --join --missing skip", 1, "all were skipped");
}
