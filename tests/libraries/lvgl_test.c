/* What only LVGL has: binary fonts, compression, a fallback, and icons with names. */
#include "libraries/fonts.h"

#define COMPRESSED "CFLAGS=-DLV_USE_FONT_COMPRESSED;"

/* As read_font(), through a binary font. */
static const char *read_binary(const char *arguments)
{
    return text("glyphgen -q %s -f lvgl-bin -o font.bin; " CC " ${CFLAGS-} -DFROM_FILE " READERS
                "/lvgl.c -o read; ./read <font.bin",
                arguments);
}

/* The codes that the font lists: "41 F00C". */
static const char *read_codes(const char *arguments)
{
    return text("%s | cut -d' ' -f1 | xargs", read_glyphs("lvgl", arguments));
}

/* ---- Binary and compressed ---- */

/* Its glyphs have counts of each form. */
static const char *save_sample(void)
{
    struct test_font font = {0};
    font_add(&font, ' ', 3, 0, 0, NULL);
    font_add(&font, 'A', 4, 0, -3, ".#. #.# ###");
    font_add(&font, 'g', 5, -1, -1, "....# ....# ....# ....# ####.");
    font_add(&font, 0x4E00, 14, 1, -4, "#############");
    font_add(&font, 0x20000, 9, 0, -7, "#....... ........ ........ ........ .......#");
    return font_save(&font);
}

/* These bytes were drawn correctly by LVGL 8.4.0, 9.0.0, 9.2.2 and 9.5.0. The C font has the
 * same bits as the compressed binary one, with each glyph starting at a byte. */
Test(lvgl, the_bytes_are_those_that_lvgl_accepted)
{
    save_sample();
    expect_output(
        "glyphgen " TEST_FONT " -f lvgl-bin | hex",
        "30 00 00 00 68 65 61 64 01 00 00 00 03 00 08 00 07 00 fc ff 07 00 fc ff 00 00 fc ff 07 00 "
        "00 00 00 00 00 00 00 01 03 04 0a 00 00 00 ff ff 01 00 36 00 00 00 63 6d 61 70 02 00 00 00 "
        "2c 00 00 00 00 00 02 00 01 00 05 00 01 00 03 00 2e 00 00 00 20 00 00 00 e1 4d 01 00 04 00 "
        "03 00 00 00 00 00 21 00 47 00 e0 4d 18 00 00 00 6c 6f 63 61 06 00 00 00 08 00 0b 00 0e 00 "
        "13 00 1a 00 1f 00 27 00 00 00 67 6c 79 66 00 00 00 00 c0 00 01 00 33 57 80 01 7c 55 08 42 "
        "1f 00 03 8b d1 ff f8 02 42 85 80 00 00 00 01");
    expect_output(
        "glyphgen " TEST_FONT " -f lvgl-bin --bpp 4 --compress | hex",
        "30 00 00 00 68 65 61 64 01 00 00 00 03 00 08 00 07 00 fc ff 07 00 fc ff 00 00 fc ff 07 00 "
        "00 00 00 00 00 00 00 04 03 04 04 01 00 00 ff ff 01 00 36 00 00 00 63 6d 61 70 02 00 00 00 "
        "2c 00 00 00 00 00 02 00 01 00 05 00 01 00 03 00 2e 00 00 00 20 00 00 00 e1 4d 01 00 04 00 "
        "03 00 00 00 00 00 21 00 47 00 e0 4d 18 00 00 00 6c 6f 63 61 06 00 00 00 08 00 0b 00 0e 00 "
        "15 00 1e 00 24 00 2e 00 00 00 67 6c 79 66 00 00 00 30 00 00 40 0c c3 c3 fe 0f 00 5f 15 40 "
        "37 80 7f f0 ff f8 e2 f4 7f ff f7 80 90 a1 7c 03 ef 00 ff e9 78 00");
    expect_output(
        "glyphgen " TEST_FONT " -f lvgl --bpp 4 --compress | sed -n '/_bitmaps.. =/,/^$/p; "
        "/_glyphs.. =/,/^$/p' | sed 's|/\\*.*||' | grep -oP '0x\\K..|-?\\b\\d+\\b' | xargs",
        "0F 0F F8 3C 00 00 DE 01 FF C3 FF E0 FF FF DE F0 0F BC 03 FF A5 E0 00 0 0 0 0 0 0 0 48 0 0 "
        "0 0 0 64 3 3 0 0 5 80 5 5 -1 -4 12 224 13 1 1 3 15 144 8 5 0 2");
}

Test(lvgl, each_form_has_the_dots_and_advances_that_were_drawn)
{
    const char *shown = save_sample();
    expect_output(text("%s | sed 1d", read_binary(TEST_FONT)), shown);
    expect_output(text("%s | sed 1d", read_binary(TEST_FONT " --bpp 2 --compress")), shown);
    expect_output(text(COMPRESSED "%s", read_glyphs("lvgl", TEST_FONT " --bpp 4 --compress")),
                  shown);
}

Test(lvgl, runs_of_every_length_survive_compression)
{
    struct test_font font = {0};
    const char *lit = "#";
    for (int length = 1; length <= 160; length++, lit = text("%s#", lit)) {
        font_add(&font, 0x4E00 + 2 * length, 8, 0, -1, lit);
        font_add(&font, 0x4E01 + 2 * length, 8, 0, -1, text("%s.#", lit));
    }
    const char *shown = font_save(&font);
    expect_output(text("%s | sed 1d", read_binary(TEST_FONT " --bpp 4 --compress")), shown);
    expect_output(text(COMPRESSED "%s", read_glyphs("lvgl", TEST_FONT " --bpp 2 --compress")),
                  shown);
}

/* At 4 and 8 bpp these are past 64 KB, where a binary font's places take 32 bits. */
Test(lvgl, each_form_has_the_greys_of_the_plain_c_font)
{
    for (int bpp = 1; bpp <= 8; bpp *= 2) {
        const char *job = text("-c ascii,gb2312:16-20 -F $MICROHEI -s 24 --bpp %d", bpp);
        const char *compressed = text("%s --compress", job);
        expect_ok(text("%s >plain; %s | cmp - plain", read_font("lvgl", job), read_binary(job)));
        expect_ok(text("%s | cmp - plain", read_binary(compressed)));
        expect_ok(text(COMPRESSED "%s | cmp - plain", read_font("lvgl", compressed)));
    }
}

/* lv_font_conv 1.5.3 made 692,864 bytes of data in C, and a binary font of 691,712. */
Test(lvgl, compressed_fonts_are_within_a_thousandth_of_lv_font_conv_s)
{
    const char *job = "glyphgen -c ascii,gb2312-1 -F $MICROHEI -s 24 --bpp 4 --compress";
    expect_output(text("%s -f lvgl --max-bytes 693556 -o font.c", job), "");
    expect_output(text("%s -f lvgl-bin -o font.bin; [ $(wc -c <font.bin) -le 691712 ]", job), "");
}

Test(lvgl, the_budget_of_a_binary_font_is_its_file)
{
    expect_failure("size=$(glyphgen 电子 -f lvgl-bin | wc -c);"
                   "glyphgen 电子 -f lvgl-bin --max-bytes $size -o a.bin;"
                   "glyphgen 电子 -f lvgl-bin --max-bytes $((size - 1))",
                   1, " 1 more than --max-bytes");
}

Test(lvgl, a_compressed_font_does_not_build_without_the_decompressor)
{
    expect_failure("glyphgen 电 --bpp 4 --compress -f lvgl -o font.c; " CC " -c font.c", 1,
                   "LV_USE_FONT_COMPRESSED set to 1");
}

Test(lvgl, compression_that_cannot_help_gets_a_warning)
{
    expect_warning("glyphgen 电 --compress -f lvgl", "only --bpp 2 and 4");
    expect_same("glyphgen -q 电 --bpp 8 --compress -f lvgl-bin | hex",
                "glyphgen -q 电 --bpp 8 -f lvgl-bin | hex");
    expect_warning("glyphgen . -s 8 --bpp 2 --compress -f lvgl", "makes these bitmaps larger");
    expect_failure("glyphgen 电 --bpp 4 --compress -f c", 2, "does not apply");
}

Test(lvgl, what_it_cannot_hold_or_draw_is_named)
{
    const char *square = "pbmmake -black 512 %d | pnmtopng >a.png; glyphgen -i a.png A --bpp 4 "
                         "--compress -f lvgl-bin -o a.bin";
    expect_warning(text(square, 256), "LV_FONT_FMT_TXT_LARGE");
    expect_failure(text(square, 257), 1, "past the limit of 65536");
    expect_warning("glyphgen A --bpp 8 -f lvgl-bin -o a.bin", "LVGL 9.0 to 9.2");
    expect_failure("glyphgen -q -c U+F0000-U+FFFFD AB --missing blank -s 8 -f lvgl-bin", 1,
                   "limit of 65535");
}

Test(lvgl, a_binary_font_needs_the_large_format_once_a_bitmap_starts_past_1_mb)
{
    /* Each tile takes 8 KB. */
    const char *tiles =
        "pbmmake -black $((128 * %d)) $((128 * %d)) | pnmtopng >a.png; glyphgen -i a.png "
        "--tile 128 -c U+E000-U+%X --bpp 4 -f lvgl-bin -o a.bin";
    expect_output(text(tiles, 2, 64, 0xE000 + 127), "");
    expect_warning(text(tiles, 3, 43, 0xE000 + 128), "LV_FONT_FMT_TXT_LARGE");
}

Test(lvgl, a_file_name_that_suits_the_other_format_gets_a_warning)
{
    expect_warning("glyphgen A -f lvgl -o x.bin", "use -f lvgl-bin");
    expect_warning("glyphgen A -f lvgl-bin -o x.c", "use -f lvgl");
    expect_output("glyphgen A -f lvgl-bin -o y.bin; glyphgen A -f lvgl -o y.c", "");
}

/* ---- The fallback ---- */

Test(lvgl, the_fallback_draws_what_the_font_leaves_out)
{
    expect_ok("glyphgen AB -s 24 -f lvgl -o other.c");
    expect_output(
        text("CFLAGS=other.c; %s | cut -d' ' -f1,2", read_glyphs("lvgl", "A --fallback other")),
        "41 +8\n42 +12");
    expect_ok("for minor in 5 6; do " CXX " -DLVGL_VERSION_MAJOR=9 -DLVGL_VERSION_MINOR=$minor "
              "-x c++ -c font.c; done");
    expect_ok("glyphgen B -f lvgl -o b.h; glyphgen A -f lvgl --fallback b -o a.h;"
              "printf '#include \"%s.h\"\\n' b a >both.c; " CC " -c both.c; " CXX
              " -x c++ -c both.c");
}

Test(lvgl, the_fallback_is_another_font_s_name_in_c)
{
    expect_failure("glyphgen A -f lvgl --fallback '&icons'", 2, "--fallback cannot be '&icons'");
    expect_failure("glyphgen A -f lvgl --fallback int", 2, "--fallback cannot be 'int'");
    expect_failure("glyphgen A -f lvgl --fallback ui -o ui.c", 2, "is this font itself");
    expect_failure("glyphgen A -f lvgl-bin --fallback icons", 2, "font->fallback = &icons;");
    expect_failure("glyphgen A -f u8g2 --fallback icons", 2, "does not apply");
}

Test(lvgl, what_only_a_set_asks_for_and_no_font_has_is_left_out)
{
    expect_warning("glyphgen -c U+0041,U+F078 -F $DEJAVU -f lvgl", "in no font, and skipped");
    expect_output(read_codes("-c U+0041,U+F078 -F $DEJAVU"), "41");
    expect_output(text("%s | sed 1d | cut -d' ' -f1", read_binary("-c U+0041,U+F078 -F $DEJAVU")),
                  "41");
    expect_output(read_codes("-c U+F078 -F $DEJAVU --index index.txt --preview 2>/dev/null"), "");
    expect_output(read_codes("-c U+0041,U+F078 -F $DEJAVU --missing blank"), "41 F078");
    expect_failure("glyphgen -c U+0041,U+F078 \uF078 -F $DEJAVU -f lvgl", 1, "no font has");
    expect_warning("glyphgen -c U+0041,U+F078 -F $DEJAVU -f u8g2", "left blank");
}

Test(lvgl, rebuilding_leaves_no_backup_unless_the_file_was_edited)
{
    expect_output("for o in '--fallback icons' '--bpp 4 --compress --fallback Other_2' "
                  "'-c U+F078 -F DejaVuSans.ttf' '--bpp 2 --compress --decimal' -u; do "
                  "  [[ $o = -c* ]] || o=\"-c ascii $o\";"
                  "  glyphgen -q $o -f lvgl -o a.c --header a.h; glyphgen -q $o -f lvgl -o b.h;"
                  "  sed -i 's/$/\\r/' b.h;"
                  "done; for c in A B; do glyphgen $c -f lvgl-bin -o c.bin; done; ls | xargs",
                  "a.c a.h b.h c.bin");
    expect_warning("glyphgen A -f lvgl --fallback icons -o a.c; sed -i 's/&icons/\\&mine/' a.c;"
                   "glyphgen A -f lvgl --fallback icons -o a.c",
                   "a.c.bak");
}

/* ---- Icons ---- */

#define SOURCE "--from-source ui.c"
#define ICON_FONT " --font-for U+F000-U+F8FF=$AWESOME"

Test(lvgl_icons, are_drawn_from_the_font_that_is_given_for_them)
{
    write_file("ui.c", "show(LV_SYMBOL_OK \"A\"); /* LV_SYMBOL_CUT */ show(LV_SYMBOL_AUDIO);\n"
                       "show(LV_SYMBOL_DUMMY, LV_SYMBOL_OKAY, MY_LV_SYMBOL_UP, LV_SYMBOL_O);\n");
    expect_output("glyphgen " SOURCE " -F $DEJAVU" ICON_FONT " -f lvgl-bin -o a.bin", "");
    expect_output(read_codes(SOURCE " -F $DEJAVU" ICON_FONT), "41 F001 F00C");
    expect_same(text("%s | sed 1d", read_glyphs("lvgl", SOURCE " -F $DEJAVU" ICON_FONT)),
                read_glyphs("lvgl", "-c U+F001,U+F00C -F $AWESOME"));
}

/* DejaVu has a ligature at the code of LV_SYMBOL_AUDIO. */
Test(lvgl_icons, are_otherwise_left_out_with_a_hint)
{
    write_file("ui.c", "show(\"A\");\nshow(LV_SYMBOL_AUDIO LV_SYMBOL_OK LV_SYMBOL_AUDIO);\n");
    const char *job = "glyphgen " SOURCE " -F $DEJAVU";
    expect_output(read_codes(SOURCE " -F $DEJAVU --missing box"), "41");
    expect_warning(text("%s -f lvgl --missing error", job),
                   "ui.c:2: these icons are left out: LV_SYMBOL_AUDIO, LV_SYMBOL_OK. ");
    expect_warning(text("%s -f lvgl", job), "--font-for U+F000-U+F8FF=FONT, or take LVGL's own "
                                            "with --fallback");
    expect_warning(text("%s -f lvgl-bin -o a.bin", job), "set font->fallback");
    expect_output(text("%s -f lvgl --fallback lv_font_montserrat_14 -o a.c", job), "");
}

/* Font Awesome 4 has no backspace. */
Test(lvgl_icons, that_their_font_lacks_are_left_out_too)
{
    write_file("ui.c", "show(LV_SYMBOL_OK LV_SYMBOL_BACKSPACE);\n");
    expect_warning("glyphgen " SOURCE ICON_FONT " -f lvgl --missing error",
                   "left out: LV_SYMBOL_BACKSPACE. ");
    expect_output(read_codes(SOURCE ICON_FONT), "F00C");
    expect_failure("glyphgen " SOURCE " -f lvgl", 1, "these icons are left out");
}

Test(lvgl_icons, the_bullet_is_an_ordinary_character)
{
    write_file("ui.c", "show(LV_SYMBOL_BULLET);\n");
    expect_output(read_codes(SOURCE " -F $DEJAVU"), "2022");
}

Test(lvgl_icons, that_are_asked_for_by_code_come_from_any_font)
{
    write_file("ui.c", "show(LV_SYMBOL_OK);\n");
    expect_output("glyphgen " SOURCE " -c U+F00C -F $AWESOME -f lvgl -o a.c", "");
}

Test(lvgl_icons, mean_nothing_to_other_formats)
{
    write_file("ui.c", "show(LV_SYMBOL_OK LV_SYMBOL_BULLET \"A\");\n");
    expect_output("chars " SOURCE ICON_FONT, "A");
    expect_output("glyphgen " SOURCE " -f u8g2 -o a.c --index -", "A");
}
