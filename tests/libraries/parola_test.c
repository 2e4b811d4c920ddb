/* Fonts for MD_Parola and MD_MAX72XX. */
#include "libraries/fonts.h"

/* Prints the header, and then the columns of each character of its argument, once remapped. */
static const char reader[] =
    "#include <stdio.h>\n"
    "#include \"font.h\"\n"
    "int main(int argc, char **argv)\n"
    "{\n"
    "    char line[64];\n"
    "    printf(\"%c%d %02x-%02x %d\", font[0], font[1], font[2], font[3], font[4]);\n"
    "    for (char *c = font_remap(line, sizeof line, argv[argc - 1]); *c; c++) {\n"
    "        const uint8_t *glyph = font + 5;\n"
    "        for (int code = font[2]; code < (uint8_t)*c; code++)\n"
    "            glyph += 1 + *glyph;\n"
    "        printf(\" \");\n"
    "        for (int i = 1; i <= *glyph; i++)\n"
    "            printf(\"%02x\", glyph[i]);\n"
    "    }\n"
    "    printf(\"\\n\");\n"
    "}\n";

static const char *columns(const char *arguments, const char *shown)
{
    write_file("read.c", reader);
    return text("glyphgen %s -f parola -o font.h; " CC " read.c; ./a.out \"%s\"", arguments, shown);
}

/* MD_Parola draws these columns as the glyphs, with the top row in bit 0. */
Test(parola, a_glyph_is_the_columns_of_its_ink)
{
    struct test_font font = {0};
    font_add(&font, ' ', 5, 0, 0, NULL);
    font_add(&font, 'L', 6, 1, -7, "#. #. ##");
    font_add(&font, 'j', 3, -1, -2, ".# .# #.");
    font_add(&font, 0x7535, 9, 2, -4, "#.# #..");
    font_save(&font);
    expect_output(columns(TEST_FONT, "L j电"), "F1 20-80 8 0704 000000 8060 180008");
}

Test(parola, the_built_in_font_is_8_high_and_its_hanzi_are_those_of_a_matrix)
{
    expect_same(text("%s | cut -d' ' -f4", columns("-c ascii 电", "电")),
                "bytes 电 -s 8 --scan column --lsb | tr -d ' '");
    expect_same(columns("电A", "电A"), columns("电A --keys gbk", "$(echo 电A | to gbk)"));
}

Test(parola, a_font_keeps_its_own_size_if_that_fits)
{
    expect_output("for font in $X11/5x7.pcf.gz $UNIFONT; do"
                  "  glyphgen A -F $font -f parola | grep -o 'at . px'; done | xargs",
                  "at 7 px at 8 px");
}

Test(parola, digits_of_one_advance_have_one_width)
{
    struct test_font font = {0};
    font_add(&font, '0', 4, 0, -7, "###");
    font_add(&font, '1', 4, 1, -7, "#");
    font_add(&font, '7', 3, 0, -7, "##");
    font_save(&font);
    expect_output(columns(TEST_FONT, "017"), "F1 30-37 8 010101 000100 0101");
}

Test(parola, a_glyph_that_sticks_out_is_moved_and_named)
{
    struct test_font font = {0};
    font_add(&font, 'a', 2, 0, -1, "#");
    font_add(&font, 'b', 2, 0, -8, "# #");
    font_add(&font, 'c', 2, 0, 0, "# #");
    font_save(&font);
    expect_output(columns("-q " TEST_FONT, "abc"), "F1 61-63 8 40 03 c0");
    expect_warning("glyphgen " TEST_FONT " -f parola", "8 rows: b (U+0062), c (U+0063)");
}

Test(parola, what_it_cannot_hold_is_an_error_that_gives_the_limit)
{
    expect_failure("glyphgen 电 -s 16 -f parola", 1, "past MD_Parola's limit of 8");
    expect_failure("glyphgen -c U+4E00-U+4EFD -f parola", 1, "past MD_Parola's limit of 253");
    expect_failure("pbmmake -black 128 8 | pnmtopng >a.png; glyphgen A -i a.png -f parola", 1,
                   "past MD_Parola's limit of 127");
    expect_failure("glyphgen A -f parola --dialect c51", 2, "MD_Parola is C++");
}

Test(parola, the_largest_font_is_all_in_an_avr_s_flash)
{
    expect_output("pbmmake -black 127 $((253 * 8)) | pnmtopng >a.png;"
                  "glyphgen $(chars -c U+4E00-U+4EFC) -i a.png --tile 127x8 -f parola -o font.c;"
                  "avr-g++ $STRICT -mmcu=atmega2560 -Os -c font.c; grep -o 'Size.*' font.c;"
                  "avr-size -A font.o | awk '/data|bss/ && $2 { print $1, $2 }'",
                  "Size:    32901 bytes\n.progmem.data 32901");
}

Test(parola, is_known_for_ours_and_neither_decoded_nor_updated)
{
    expect_output("echo 'f(\"温A\");' >main.c; glyphgen 电1 -f parola -o a.h;"
                  "glyphgen --from-source . -f parola -o a.h; chars -q --from-source .; ls | xargs",
                  "A温\na.h main.c");
    expect_failure("glyphgen --decode a.h:a", 1, "a.h is a font in the format parola");
    expect_failure("glyphgen 子 --update a.h", 1, "a.h is a font in the format parola");
}
