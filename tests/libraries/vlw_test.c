/* The smooth font of TFT_eSPI and LovyanGFX. */
#include "libraries/fonts.h"

/* Both libraries' loaders draw these bytes as the glyphs of save_sample(). */
static const char sample[] = "00000003 0000000b 00000008 00000000 00000007 00000002 "
                             "00000020 00000000 00000000 00000002 00000000 00000000 00000000 "
                             "0000006a 00000003 00000002 00000003 00000001 ffffffff 00000000 "
                             "00007535 00000002 00000003 00000009 00000007 00000002 00000000 "
                             "00ff00ff ff00ffff ff00ff00 00000000 01";

static void save_sample(void)
{
    struct test_font font = {0};
    font_add(&font, ' ', 5, 0, 0, NULL);
    font_add(&font, 'j', 3, -1, -1, ".# .# #.");
    font_add(&font, 0x7535, 9, 2, -7, "### .#.");
    font_save(&font);
}

#define AS_WORDS " | xxd -p -c 4 | xargs"

Test(vlw, is_what_the_libraries_read)
{
    save_sample();
    expect_output("glyphgen " TEST_FONT " -o a.vlw; cat a.vlw" AS_WORDS, sample);
    expect_output("glyphgen " TEST_FONT " -f vlw --bpp 1" AS_WORDS, sample);
}

Test(vlw, under_the_name_of_a_c_file_it_is_an_array_of_the_same_bytes)
{
    save_sample();
    write_file("dump.c", "#include <stdio.h>\n#include \"font.h\"\n"
                         "int main(void) { return fwrite(font, 125, 1, stdout) != 1; }\n");
    expect_output("glyphgen " TEST_FONT " -f vlw -o font.h; " CXX " dump.c; ./a.out" AS_WORDS,
                  sample);
    expect_output("glyphgen " TEST_FONT " -f vlw -o font.c --header font.h; " CC
                  " dump.c font.c; ./a.out" AS_WORDS,
                  sample);
    expect_output("grep -oE 'Size: .*|FONT_(LINE|BASE).*' font.h | xargs",
                  "Size: 125 bytes FONT_LINE_HEIGHT 9 FONT_BASELINE 7");
    expect_failure("glyphgen A -o a.vlw --name a", 2, "--name does not apply");
}

/* The different levels among the dots of a font of one glyph. */
#define LEVELS " | tail -c +53 | head -c -5 | xxd -p -c 1 | sort -u"

Test(vlw, has_greys_unless_told_otherwise)
{
    expect_ok("test $(glyphgen 永 -f vlw" LEVELS " | wc -l) -gt 16");
    expect_output("glyphgen 永 -f vlw --bpp 2" LEVELS " | xargs", "00 55 aa ff");
    expect_output("glyphgen 永 -f vlw --bpp 1" LEVELS " | xargs", "00 ff");
}

Test(vlw, keeps_the_greys_of_an_image)
{
    expect_output("echo 'P2 3 1 255 0 55 200' | pnmtopng -force >a.png;"
                  "glyphgen A -i a.png -f vlw" LEVELS " | xargs",
                  "37 c8 ff");
    expect_output("glyphgen A -i a.png -f vlw --threshold 128" LEVELS, "ff");
}

Test(vlw, what_it_cannot_hold_is_an_error_that_gives_the_limit)
{
    expect_failure("glyphgen 😀 -F $DEJAVU -f vlw", 1, "(U+1F600) is past VLW's limit of U+FFFF");
    expect_failure("glyphgen 国 -s 300 -f vlw", 1, "past VLW's limit of 255");
    expect_failure("glyphgen 国 --offset 130,0 -f vlw -o a.h", 1, "past VLW's limit of 127");
    save_sample();
    expect_failure("glyphgen " TEST_FONT " -f vlw --max-bytes 124", 1, "needs 125 bytes");
}

Test(vlw, its_array_is_known_for_ours)
{
    expect_output("echo 'f(\"温\");' >main.c; glyphgen 电 -f vlw -o a.h;"
                  "glyphgen 子 --from-source . -f vlw -o a.h; chars -q --from-source .; ls | xargs",
                  "温\na.h main.c");
}

Test(vlw, is_neither_decoded_nor_updated)
{
    expect_ok("glyphgen 电 -o a.vlw; glyphgen 电 -f vlw -o a.h");
    expect_failure("glyphgen --decode a.vlw", 1, "a.vlw is a font in the format vlw");
    expect_failure("glyphgen 子 --update a.h", 1, "a.h is a font in the format vlw");
}
