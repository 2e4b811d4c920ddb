/* An updated table of our own is the one that the command would have made with all the characters,
 * apart from the command and the checksum in its top comment. */
#include "support/command.h"

static void expect_as_if_made(const char *old, const char *added, const char *options,
                              const char *file)
{
    expect_ok(text("glyphgen -q %s %s -o %s; glyphgen -q %s --update %s", old, options, file, added,
                   file));
    expect_same(text("without_command <%s", file),
                text("rm %s; glyphgen -q %s%s %s -o %s; without_command <%s", file, old, added,
                     options, file, file));
}

Test(update_own, a_table_by_position_grows_at_its_end)
{
    expect_as_if_made("温度", "湿警", "", "f.h");
    expect_as_if_made("温度", "湿警", "-s 24 --word 32 --lsb --anode --decimal --dialect avr",
                      "f.c");
    expect_as_if_made("温度", "湿警", "--scan page --rotate 90 --flip v --output-encoding gbk",
                      "f.h");
    expect_as_if_made("温度", "湿警", "--bpp 4 --output-encoding ascii --dialect c51", "f.h");
    expect_as_if_made("温度", "湿警", "-s 12 --per-line 5", "f.a51");
    expect_as_if_made("温A", "B湿", "--half-width", "f.h");
    expect_as_if_made("Hello", "W", "-s 6x8", "f.h");
}

Test(update_own, a_lookup_table_stays_sorted)
{
    expect_as_if_made("温度", "一湿龙", "--lookup", "f.h");
    expect_as_if_made("温度", "啊湿座A", "--lookup --keys gbk --dialect c51", "f.c");
    expect_as_if_made("温度", "一湿A", "--lookup --full-width --word 16", "f.h");
    expect_as_if_made("012", "湿A", "--lookup", "f.h"); /* the last glyph's length changes */
}

Test(update_own, firmware_finds_the_new_and_the_old_glyphs)
{
    write_file("main.c",
               "#include <stdio.h>\n#include \"f.h\"\nint main(void) {\n"
               "  for (const char *s = \"温湿A度\"; *s;) {\n"
               "    int glyph = f_find(f_next(&s));\n"
               "    for (unsigned i = 0; i < f_length(glyph); i++) putchar(f_read(glyph, i));\n"
               "  }\n}\n");
    expect_ok("glyphgen 温度 --lookup -o f.h; glyphgen -q 湿A --update f.h; gcc $STRICT main.c");
    expect_same("./a.out | hex", "bytes 温湿A度 --half-width");
}

Test(update_own, a_vendors_file_keeps_its_lengths_and_its_terminator)
{
    static const char *const presets[] = {"jiangxie", "zjy-oled-old", "zjy-tft -s 16",
                                          "waveshare -s 16", "zjy-oled-mid -s 24"};
    for (size_t i = 0; i < GG_COUNT(presets); i++) {
        const char *make =
            text("-p %s -o f.h; without_command <f.h | grep -av Size:; rm f.h", presets[i]);
        expect_ok(text("glyphgen -q 温度计 -p %s -o f.h; glyphgen -q 湿 --update f.h", presets[i]));
        expect_same("without_command <f.h | grep -av Size:; rm f.h",
                    text("glyphgen -q 温度计湿 %s", make));
    }
}

Test(update_own, keys_in_another_code_page_stay_in_it_or_are_refused)
{
    expect_as_if_made("許溫", "度一", "--lookup --keys big5", "f.h");
    expect_as_if_made("Привет", "Ёж", "--lookup --keys cp1251", "f.h");
    expect_failure(
        "glyphgen 許溫 -p zjy-tft -s 16 --keys big5 -o g.h; glyphgen 度 --update g.h:tfont16", 1,
        "not the characters in its comments");
}

Test(update_own, a_file_for_keil_gets_no_byte_fd)
{
    expect_as_if_made("温度", "数", "--lookup --keys gbk --dialect c51", "f.h");
    expect_output("hex <f.h | grep -c fd || true", "0");
}

Test(update_own, keys_without_labels_are_read_in_their_own_encoding)
{
    expect_output(
        "glyphgen 한국어 --lookup | sed 's|/\\* [0-9]*: U+.*\\*/||' >f.h; chars -q --decode f.h",
        "국어한");
}

Test(update_own, a_header_that_is_now_behind_is_named)
{
    expect_ok("glyphgen 温度 -o f.c --header f.h");
    expect_warning("glyphgen 湿 --update f.c", "change this 2 to 3");
}

Test(update_own, what_a_column_cannot_hold_is_refused)
{
    expect_ok("glyphgen 温度 --lookup --keys gbk -o g.h; glyphgen 温度 --lookup -o u.h; cat g.h "
              "u.h >both");
    expect_failure("glyphgen 한 --update g.h", 1, "GBK, which lacks 한");
    expect_failure("glyphgen 😀 --missing box --update u.h", 1, "cannot hold the new values");
    expect_ok("cat g.h u.h | cmp - both");
}

Test(update_own, making_it_again_leaves_a_backup_only_if_it_comes_out_otherwise)
{
    expect_output("glyphgen 温度 --lookup -o f.h; glyphgen -q 一湿 --update f.h; "
                  "glyphgen 温度一湿 --lookup -o f.h; ls",
                  "f.h");
    expect_warning("glyphgen -q 警 --update f.h; cp f.h was; glyphgen 温度 --lookup -o f.h;"
                   "cmp was f.h.bak",
                   "f.h.bak");
}
