/* Each library's own rules. A limit is tried from both sides: the last font that fits is read back.
 */
#include "libraries/fonts.h"

static const char *save_block(int width, int height, int advance, int x, int y)
{
    struct test_font font = {0};
    font_add(&font, 'A', advance, x, y, random_rows(&(uint32_t){1}, width, height, 100));
    return font_save(&font);
}

static void expect_fits(const char *library, const char *shown)
{
    expect_output(read_glyphs(library, TEST_FONT), shown);
}

static void expect_refused(const char *library, const char *part)
{
    expect_failure(text("glyphgen " TEST_FONT " -f %s", library), 1, part);
}

/* `count` glyphs with private codes. */
static const char *save_many(int count, int width, int height)
{
    struct test_font font = {0};
    for (uint32_t i = 0, seed = 1; i < (uint32_t)count; i++)
        font_add(&font, 0xE000 + i, 9, 0, -7, random_rows(&seed, width, height, 50));
    return font_save(&font);
}

/* ---- u8g2 ---- */

Test(libraries_u8g2, gb2312_is_no_larger_than_bdfconv_makes_it)
{
    expect_ok("glyphgen -F $X11/wenquanyi_12pt.pcf -c gb2312 -f u8g2 -o font.c; gcc -c font.c; "
              "test $(size -A font.o | awk '/rodata/ { print $2 }') -le 307062");
}

Test(libraries_u8g2, metrics_are_signed_bytes)
{
    expect_fits("u8g2", save_block(127, 126, 127, -128, -126));
    expect_fits("u8g2", save_block(1, 1, 0, 127, 0));
    save_block(128, 1, 1, 0, 0);
    expect_refused("u8g2", "width of A (U+0041) is 128 px, past u8g2's limit of 127");
    save_block(1, 128, 1, 0, -64);
    expect_refused("u8g2", "height of A");
    save_block(1, 1, 128, 0, 0);
    expect_refused("u8g2", "advance of A");
    save_block(1, 1, 1, 128, 0);
    expect_refused("u8g2", "x offset of A");
    save_block(1, 1, 1, -129, 0);
    expect_refused("u8g2", "limit of -128");
    save_block(1, 1, 1, 0, 128);
    expect_refused("u8g2", "y offset of A");
    save_block(1, 1, 1, 0, -127);
    expect_refused("u8g2", "line is 128 px high");
}

Test(libraries_u8g2, a_record_has_255_bytes_at_most)
{
    const char *longest = NULL, *shown = save_many(1, 8, 100);
    for (int width = 9; run("glyphgen " TEST_FONT " -f u8g2").status == 0; width++) {
        expect_ok("cp test.bdf fits.bdf");
        longest = shown;
        shown = save_many(1, width, 100);
    }
    expect_refused("u8g2", "past u8g2's limit of 255 for a glyph");
    expect_output(read_glyphs("u8g2", "-F fits.bdf -T test.txt"), longest);
    /* A column more or less is about 20 bytes; the 31 are the header and the rest of the font. */
    expect_ok("test $(awk '/Size:/ { print $3 }' font.c) -gt $((31 + 255 - 30))");
}

Test(libraries_u8g2, runs_are_coded_to_suit_the_longest_glyph_if_need_be)
{
    struct test_font font = {0};
    uint32_t seed = 3;
    font_add(&font, 'A', 9, 0, -99, random_rows(&seed, 100, 100, 0));
    for (uint32_t i = 0; i < 200; i++)
        font_add(&font, 0xE000 + i, 9, 0, -7, random_rows(&seed, 16, 16, 50));
    expect_fits("u8g2", font_save(&font));
}

Test(libraries_u8g2, blocks_of_the_jump_table_may_end_with_the_font)
{
    for (int count = 199; count <= 201; count++)
        expect_fits("u8g2", save_many(count, 3, 3));
}

Test(libraries_u8g2, codes_have_16_bits)
{
    expect_failure("glyphgen -q 😀 --missing box -f u8g2", 1,
                   "limit is U+FFFD, so it cannot hold 😀");
}

Test(libraries_u8g2, small_targets_have_their_limits_and_their_keywords)
{
    expect_failure("glyphgen -c gb2312:16-30 -f u8g2 --dialect avr", 1, "AVR's limit of 32767");
    expect_failure("glyphgen -c gb2312 -f u8g2 --dialect c51", 1, "8051's limit of 65535");
    expect_ok("glyphgen 电 -f u8g2 --dialect sdcc -o font.c; sdcc --Werror -c font.c; grep -q "
              "__code font.c");
}

/* ---- LVGL ---- */

Test(libraries_lvgl, gb2312_is_within_3_percent_of_lv_font_conv)
{
    /* 254,014 bytes from lv_font_conv 1.5.3, measured as docs/libraries.md says. */
    expect_ok("glyphgen -q -F $MICROHEI -c gb2312 --missing skip -f lvgl -o font.c; " CC
              " -fno-pic -c font.c; "
              "test $(size -A font.o | awk '/rodata/ { print $2 }') -le $((254014 * 103 / 100))");
}

Test(libraries_lvgl, ranges_that_touch_hide_no_glyph)
{
    static const uint32_t codes[] = {'A',          'B',           'A' + 0xFFFE, 'A' + 0xFFFF,
                                     'B' + 0xFFFF, 'A' + 0x1FFFD, 0x10FFFD};
    struct test_font font = {0};
    for (size_t i = 0; i < GG_COUNT(codes); i++)
        font_add(&font, codes[i], (int)i, 0, -1, "#");
    expect_fits("lvgl", font_save(&font));
}

static void expect_large(const char *shown)
{
    expect_warning("glyphgen " TEST_FONT " -f lvgl -o font.c", "LV_FONT_FMT_TXT_LARGE");
    expect_failure(CC " -c font.c", 1, "needs LV_FONT_FMT_TXT_LARGE");
    expect_output(text("CFLAGS=-DLV_FONT_FMT_TXT_LARGE; %s", read_glyphs("lvgl", TEST_FONT)),
                  shown);
}

Test(libraries_lvgl, large_metrics_do_not_build_without_the_large_format)
{
    expect_fits("lvgl", save_block(255, 255, 255, -128, -127));
    expect_large(save_block(256, 1, 1, 0, 0));
    expect_large(save_block(1, 256, 1, 0, -128));
    expect_large(save_block(1, 1, 256, 0, 0));
    expect_large(save_block(1, 1, 1, 128, 0));
    expect_large(save_block(1, 1, 1, 0, -129));
}

Test(libraries_lvgl, nor_do_bitmaps_that_start_past_1_mb)
{
    /* Each tile is 128 x 128 bytes, so the 65th starts at 1 MB. */
    const char *line = "pbmmake -black 128 $((128 * %d)) | pnmtopng > a.png; "
                       "glyphgen -i a.png --tile 128x128 -c U+E000-U+%X --bpp 8 -f lvgl -o font.c";
    expect_output(text("%s; " CC " -c font.c", text(line, 64, 0xE000 + 63)), "");
    expect_warning(text(line, 65, 0xE000 + 64), "LV_FONT_FMT_TXT_LARGE");
    expect_failure(CC " -c font.c", 1, "needs LV_FONT_FMT_TXT_LARGE");
}

Test(libraries_lvgl, arabic_needs_its_presentation_forms)
{
    expect_warning("glyphgen باب -f lvgl", "add -c U+FE80-U+FEFC");
    expect_output(
        "glyphgen باب -c U+FE80-U+FEFC -f lvgl -o a.c; glyphgen ٢٥ --encoding utf-8 -f lvgl -o b.c",
        "");
}

Test(libraries_lvgl, glyphs_are_numbered_in_16_bits)
{
    save_block(1, 1, 1, 0, 0);
    const char *line = "glyphgen -q -F test.bdf -c U+F0000-U+FFFFD --missing blank -f lvgl";
    expect_ok(text("%s A > /dev/null", line));
    expect_failure(text("%s AB", line), 1, "65536 glyphs, past LVGL's limit of 65535");
}

Test(libraries_lvgl, one_file_suits_each_version_or_says_why_not)
{
    const char *build = CXX " -DLVGL_VERSION_MAJOR=9 -x c++ -c font.c -DLVGL_VERSION_MINOR";
    expect_ok(text("glyphgen A -f lvgl --bpp 4 -o font.c; %s=2; %s=6", build, build));
    expect_ok(text("glyphgen A -f lvgl --bpp 8 -o font.c; %s=3", build));
    expect_failure(text("%s=2", build), 1, "9.0 to 9.2 cannot draw 8 bpp");
}

Test(libraries_lvgl, the_header_is_also_found_in_a_folder_called_lvgl)
{
    expect_ok("mkdir lvgl; cp " READERS
              "/lvgl.h lvgl; glyphgen A -f lvgl -o font.c; gcc -c font.c");
}

/* ---- Adafruit GFX ---- */

Test(libraries_gfx, metrics_are_bytes)
{
    expect_fits("gfx", save_block(255, 255, 255, -128, -129));
    save_block(256, 1, 1, 0, 0);
    expect_refused("gfx", "past Adafruit GFX's limit of 255");
    save_block(1, 256, 1, 0, -128);
    expect_refused("gfx", "height of A");
    save_block(1, 1, 256, 0, 0);
    expect_refused("gfx", "advance of A");
    save_block(1, 1, 1, 128, 0);
    expect_refused("gfx", "x offset of A");
    save_block(1, 1, 1, 0, -130);
    expect_refused("gfx", "limit of -128");
    save_block(1, 255, 1, 0, -2);
    expect_refused("gfx", "line is 260 px high");
}

Test(libraries_gfx, there_are_253_codes)
{
    expect_fits("gfx", save_many(253, 3, 3));
    save_many(254, 3, 3);
    expect_refused("gfx", "254 glyphs, past Adafruit GFX's limit of 253");
    const char *full = "-c ascii,U+4E00-U+4E9D";
    expect_same(read_font("gfx", full), read_font("u8g2", full));
}

Test(libraries_gfx, offsets_do_not_wrap)
{
    expect_fits("gfx", save_many(128, 64, 64));
    expect_failure("glyphgen " TEST_FONT " -f gfx --dialect avr", 1, "AVR's limit of 32767");
    save_many(129, 64, 64);
    expect_refused("gfx", "66048 bytes, past Adafruit GFX's limit of 65536");
}

/* Prints what font_remap() makes of its last argument in a buffer of 8 or, given two, in place. */
static void build_remapper(const char *arguments)
{
    write_file("main.c",
               "#include <stdio.h>\n#include \"font.h\"\n"
               "int main(int count, char **words) {\n"
               "    char out[8];\n"
               "    font_remap(NULL, 0, words[count - 1]);\n"
               "    if (count == 2) fputs(font_remap(out, sizeof out, words[1]), stdout);\n"
               "    else fputs(font_remap(words[2], 99, words[2]), stdout);\n"
               "    return 0;\n}\n");
    expect_ok(text("glyphgen %s -f gfx -o font.h; " CC " main.c -o remap", arguments));
}

Test(libraries_gfx, latin1_keeps_its_codes_and_the_rest_count_from_0x80)
{
    build_remapper("'A电子°😀' --missing box");
    expect_output("./remap '子A°电😀' | hex", "80 41 b0 81 82");
    expect_output("./remap in-place $'电子\\r\\n电' | hex", "81 80 0d 0a 81");
    expect_output("./remap 电电电电电电电电电 | hex", "81 81 81 81 81 81 81");
    expect_output("./remap $'B温A\\xE7' | hex", "41");
}

Test(libraries_gfx, what_the_font_lacks_is_a_question_mark)
{
    build_remapper("'A?'");
    expect_output("./remap $'B温A\\xE7'", "??A?");
}

Test(libraries_gfx, strings_may_be_in_another_code_page)
{
    build_remapper("AЖя --keys koi8-r");
    expect_output("./remap \"$(printf яAЖ | to koi8-r)\" | hex", "81 41 80");
    build_remapper("A功許 --keys big5");
    expect_output("./remap \"$(printf 許A功 | to big5)\" | hex", "81 41 80");
}

Test(libraries_gfx, strings_may_be_gbk)
{
    build_remapper("A电子 --keys gbk");
    expect_output("./remap \"$(printf 电A子 | to gbk)\" | hex", "81 41 80");
    expect_ok("echo 'char *s = \"电子温度\";' | to gbk > strings.c");
    build_remapper("--from-source strings.c");
    expect_output("./remap \"$(printf 电子 | to gbk)\" | hex", "83 80");
    expect_failure("glyphgen 한 -f gfx --keys gbk", 1, "a string in GBK cannot hold");
}
