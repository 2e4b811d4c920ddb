/* What holds for all three libraries: the glyphs, the line, and the C around them. */
#include "libraries/fonts.h"
#include "support/picture.h"

static void expect_in_all(const char *arguments, const char *shown)
{
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_output(read_glyphs(libraries[i], arguments), shown);
}

static const char *save_small_font(void)
{
    struct test_font font = {0};
    font_add(&font, ' ', 3, 0, 0, NULL);
    font_add(&font, 'A', 4, 0, -3, ".#. ### #.#");
    font_add(&font, 'j', 2, -1, -2, ".# .# .# #.");
    font_add(&font, 0x4E2D, 8, 1, -6, "..#.. ##### #.#.# ##### ..#..");
    return font_save(&font);
}

/* ---- Glyphs ---- */

Test(libraries, random_fonts_come_back_dot_for_dot)
{
    static const uint32_t starts[] = {'!', 'Z', 0xC0, 0xF8, 0xE000, 0xF800};
    for (uint32_t round = 0, seed = 8; round < 6; round++) {
        struct test_font font = {0};
        int side = 2 + 4 * (int)round;
        for (size_t n = 0; n < GG_COUNT(starts); n++) {
            for (uint32_t i = 0; i < (starts[n] == 0xE000 ? 150 : 30); i++) {
                int width = 1 + random_below(&seed, side), height = 1 + random_below(&seed, side);
                const char *rows = random_rows(&seed, width, height, random_below(&seed, 120) - 10);
                int advance = random_below(&seed, 2 * side), x = random_below(&seed, 9) - 4;
                if (random_below(&seed, 4))
                    font_add(&font, starts[n] + i, advance, x, random_below(&seed, 30) - 20, rows);
            }
        }
        expect_in_all(TEST_FONT, font_save(&font));
    }
}

/* These bytes were drawn correctly by u8g2 2.37.1, LVGL 8.4.0 and 9.5.0, and Adafruit GFX 1.12.6.
 */
Test(libraries, the_numbers_are_those_that_the_real_libraries_drew)
{
    static const char numbers[] = "glyphgen " TEST_FONT " -f %s | grep -E '^    (0x|[{(])' | "
                                  "grep -v '0},$' | sed 's|/\\*.*||; s/0x//g' | tr -d ' \\n'";
    save_small_font();
    expect_output(text(numbers, "u8g2"),
                  "04,00,01,01,03,03,02,02,05,08,08,FF,FE,05,FE,05,FE,00,04,00,0A,00,12,"
                  "20,04,80,4E,41,06,9B,D2,73,03,6A,06,62,C8,A7,00,00,00,"
                  "00,04,FF,FF,4E,2D,0A,ED,E3,2C,F3,9D,2F,2B,00,00,");
    expect_output(text(numbers, "lvgl"),
                  "5E,80,56,27,EB,F2,00,"
                  "{0,0,0,0,0,0},{0,48,0,0,0,0},{0,64,3,3,0,0},{2,32,2,4,-1,-2},{3,128,5,5,1,1},"
                  "0000,0021,004A,4E0D,{.range_start=0020,.range_length=19982,.glyph_id_start=1,");
    expect_output(text("%s | cut -d'(' -f1", text(numbers, "gfx")),
                  "5E,80,56,27,EB,F2,00,"
                  "{0,0,0,3,0,0},{0,3,3,4,0,-2},{2,2,4,2,-1,-1},{3,5,5,8,1,-5},");
}

Test(libraries, all_of_gb2312_is_the_font_s_own_dots_and_advances)
{
    write_file("shown.awk",
               "/^ENCODING/ { code = sprintf(\"%X\", $2) }\n"
               "/^DWIDTH/ { advance = $2 }\n"
               "/^BBX/ { left = $4; y = -$5 - $3 }\n"
               "/^ENDCHAR/ { rows = 0; print code, \"+\" advance dots }\n"
               "rows { for (x = 0; x < 4 * length($0); x++) {\n"
               "    digit = index(\"123456789ABCDEF\", toupper(substr($0, int(x / 4) + 1, 1)))\n"
               "    if (int(digit / 2 ^ (3 - x % 4)) % 2) dots = dots \" \" left + x \",\" y\n"
               "  }; y++ }\n"
               "/^BITMAP/ { rows = 1; dots = \"\" }\n");
    write_file("lit.awk", "{ dots = \"\"; split($3, corner, \",\"); count = split($4, row, \"/\")\n"
                          "  for (y = 0; y < count; y++) for (x = 0; x < length(row[y + 1]); x++)\n"
                          "    if (substr(row[y + 1], x + 1, 1) == \"#\")\n"
                          "      dots = dots \" \" corner[1] + x \",\" corner[2] + y\n"
                          "  print $1, $2 dots }\n");
    expect_ok("pcf2bdf $X11/wenquanyi_12pt.pcf | awk -f shown.awk | sort > whole");
    for (size_t i = 0; i < 2; i++)
        expect_output(text("%s | awk -f lit.awk | sort | comm -12 - whole | wc -l",
                           read_glyphs(libraries[i], "-F $X11/wenquanyi_12pt.pcf -c ascii,gb2312")),
                      "7540");
}

Test(libraries, a_font_may_have_no_dots_at_all)
{
    save_small_font();
    expect_in_all("-F test.bdf ' '", "20 +3");
    expect_in_all("-F test.bdf ' ' --offset 200,-200", "20 +3");
}

Test(libraries, characters_come_once_and_in_order)
{
    const char *shown = save_small_font();
    expect_in_all("-F test.bdf 'j中 AjA'", shown);
}

Test(libraries, styles_and_offsets_move_the_dots_and_the_advance)
{
    save_small_font();
    expect_in_all("-F test.bdf A --offset -2,5", "41 +4 -2,2 .#./###/#.#");
    expect_in_all("-F test.bdf A --bold", "41 +5 0,-3 .##./####/#.##");
    expect_in_all("-F test.bdf j --italic", "6A +2 -2,-2 ..#/..#/.#./#..");
    expect_in_all("-F test.bdf ' A' --underline",
                  "20 +3 0,1 ###\n41 +4 0,-3 .#../###./#.#./..../####");
}

Test(libraries, a_missing_character_can_be_blank_or_a_box)
{
    save_small_font();
    expect_output(read_glyphs("u8g2", "-F test.bdf -s 8 B电 --missing blank"), "42 +4\n7535 +8");
    expect_output(read_glyphs("u8g2", "-F test.bdf -s 8 电 --missing box"),
                  "7535 +8 1,-6 ######/#....#/#....#/#....#/#....#/######");
}

Test(libraries, a_labelled_picture_is_a_glyph)
{
    write_file("icon.art", "....\n.##.\n.#..\n");
    expect_in_all("-i icon.art ☀", "2600 +4 1,-2 ##/#.");
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_failure(text("glyphgen -i icon.art -f %s", libraries[i]), 1, "label them");
}

/* ---- The line ---- */

Test(libraries, a_fallback_font_stands_on_the_first_font_s_baseline)
{
    struct test_font font = {0};
    font_add(&font, 'H', 4, 0, -3, "#.# ### #.#");
    font_save(&font);
    expect_ok("mv test.bdf first.bdf");
    font_add(&font, 'H', 4, 0, -5, "#.# ### #.#");
    font_add(&font, 'L', 3, 0, -4, "#. ##");
    font_save(&font);
    expect_output(read_glyphs("lvgl", "-F first.bdf -F test.bdf HL"),
                  "48 +4 0,-3 #.#/###/#.#\n4C +3 0,-2 #./##");
}

Test(libraries, subsets_of_a_font_share_its_line)
{
    static const char *const fonts[] = {"-F $MICROHEI -s 16", "-F $DEJAVU -F builtin -s 12"};
    for (size_t n = 0; n < GG_COUNT(fonts); n++)
        for (size_t i = 0; i < GG_COUNT(libraries); i++)
            expect_same(read_line(libraries[i], text("%s .", fonts[n])),
                        read_line("lvgl", text("%s -c ascii,gb2312:16-20", fonts[n])));
}

Test(libraries, a_font_of_cells_has_its_cell_for_a_line)
{
    for (size_t i = 0; i < GG_COUNT(libraries); i++) {
        expect_output(read_line(libraries[i], "-F $UNIFONT ."), "line 16 base 14");
        expect_output(read_line(libraries[i], "-F $X11/6x13.pcf.gz ."), "line 13 base 11");
    }
}

Test(libraries, the_line_grows_to_hold_a_glyph_that_sticks_out)
{
    save_small_font();
    expect_output(read_line("lvgl", "-F test.bdf A"), "line 8 base 6");
    expect_output(read_line("lvgl", "-F test.bdf A --offset 0,-7"), "line 12 base 10");
    expect_output(read_line("u8g2", "-F test.bdf A --offset 0,5"), "line 11 base 6");
}

/* ---- Files ---- */

Test(libraries, headers_are_self_contained_in_c_and_cxx)
{
    write_file("main.c", "#include \"a.h\"\n#include \"a.h\"\n#include \"b.h\"\n"
                         "int main(void) { return sizeof a && A_LINE_HEIGHT == 16 ? 0 : 1; }\n");
    write_file("other.c", "#include \"a.h\"\n");
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_ok(text("glyphgen -c ascii 电 -f %s -o a.h; glyphgen 子 -f %s -n b > b.h; " CC
                       " main.c other.c; ./a.out; " CXX " -x c++ main.c other.c; ./a.out",
                       libraries[i], libraries[i]));
}

Test(libraries, a_c_file_links_with_either_language)
{
    write_file("main.c", "#include \"font.h\"\n"
                         "int main(void) { const void *volatile at = &font; return !at; }\n");
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_ok(text("glyphgen A电 -f %s -o font.c --header font.h; " CC " -c font.c; " CXX
                       " -x c++ main.c -x none font.o; " CXX " -x c++ -c font.c; " CC
                       " main.c font.o",
                       libraries[i]));
}

Test(libraries, on_avr_the_font_is_in_flash_unasked_and_its_size_is_as_stated)
{
    for (size_t i = 0; i < GG_COUNT(libraries); i += 2) {
        const char *build =
            text("glyphgen -c digits 电 -f %s -o font.c $dialect; avr-gcc $STRICT -Os "
                 "-mmcu=atmega328p -I" READERS " -c font.c; avr-size -A font.o",
                 libraries[i]);
        expect_output(text("dialect=; %s | awk '/^.(ro)?data/ { n += $2 } END { print n }'", build),
                      "0");
        expect_same(text("dialect='--dialect avr'; %s | awk '/progmem/ { print $2 }'", build),
                    "awk '/Size:/ { print $3 }' font.c");
    }
}

Test(libraries, the_budget_counts_the_whole_font)
{
    save_small_font();
    /* u8g2's 57 are listed above. The others have 7 of bitmaps, and a 32-bit target's structures.
     */
    const int sizes[] = {57, 7 + 5 * 8 + 4 * 2 + 20 + 24 + 36, 7 + (0x80 - ' ' + 1) * (8 + 2) + 16};
    for (size_t i = 0; i < GG_COUNT(libraries); i++) {
        const char *line = text("glyphgen " TEST_FONT " -f %s --max-bytes", libraries[i]);
        expect_ok(text("%s %d", line, sizes[i]));
        expect_failure(text("%s %d", line, sizes[i] - 1), 1, text("needs %d bytes", sizes[i]));
    }
}

Test(libraries, from_source_passes_over_an_earlier_font)
{
    write_file("main.c", "char *s = \"电\";\n");
    expect_output("glyphgen --from-source . -f gfx -o old.h; glyphgen 子 -f lvgl -o older.c; "
                  "glyphgen --from-source . -f u8g2 -o new.h --index -",
                  "电");
}

Test(libraries, gbk_sources_get_a_warning_where_the_library_reads_utf8)
{
    expect_ok("echo 'char *s = \"电子温度\";' | to gbk > main.c");
    expect_warning("glyphgen --from-source main.c -f u8g2",
                   "reads strings as UTF-8, but main.c is GBK");
    expect_warning("glyphgen --from-source main.c -f lvgl", "reads strings as UTF-8");
    expect_output("glyphgen --from-source main.c -f gfx -o font.h", "");
}

Test(libraries, comments_follow_the_output_encoding)
{
    for (size_t i = 0; i < GG_COUNT(libraries); i++)
        expect_output(
            text("glyphgen '电$name*/' -f %s --output-encoding ascii --decimal --per-line 3 "
                 "-o font.c; " CC " -c font.c; tr -d '\\n -~' < font.c",
                 libraries[i]),
            "");
}

Test(libraries, options_for_cells_and_layouts_are_refused)
{
    static const char *const refused[] = {"--anode",      "--scan page",  "--word 16",
                                          "--rotate 90",  "--half-width", "--lookup",
                                          "--address gbk"};
    for (size_t i = 0; i < GG_COUNT(libraries); i++) {
        for (size_t n = 0; n < GG_COUNT(refused); n++)
            expect_failure(text("glyphgen A -f %s %s", libraries[i], refused[n]), 2,
                           "does not apply");
        expect_failure(text("glyphgen A -f %s -s 8x16", libraries[i]), 2, "give --size 16");
    }
    expect_failure("glyphgen A -f u8g2 --bpp 2", 2, "does not apply");
    expect_failure("glyphgen A -f gfx --bpp 2", 2, "does not apply");
    expect_failure("glyphgen A -f lvgl --dialect avr", 2, "does not apply");
    expect_failure("glyphgen A -f lvgl --keys gbk", 2, "has no keys");
    expect_failure("glyphgen A -f gfx --dialect c51", 2, "is C++");
}
