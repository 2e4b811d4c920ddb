/* What becomes of a decoded table. It is in a font of its own, so that a redrawn glyph shows. */
#include "support/command.h"

#define OLD "-F $X11/gb16fs.pcf.gz"

Test(decode_convert, a_preset_or_option_sets_another_layout)
{
    expect_ok("glyphgen 温度湿计 " OLD " --anode --word 16 -o old.h");
    expect_same("bytes -q --decode old.h -p ssd1306", "bytes 温度湿计 " OLD " -p ssd1306");
    expect_same("bytes -q --decode old.h --scan page",
                "bytes 温度湿计 " OLD " --anode --word 16 --scan page");
    expect_same("dots -q --decode old.h --size 32", "dots -q 温度湿计 " OLD " --size 32");
}

Test(decode_convert, old_glyphs_stay_and_only_lacking_ones_are_added)
{
    expect_ok("glyphgen 温度温 " OLD " -p ssd1306 -f pctolcd -o old.txt");
    expect_same("bytes -q 湿度湿 -c U+4E00 --decode old.txt",
                "{ bytes 温度温 " OLD " -p ssd1306; bytes 湿一 -p ssd1306; } | xargs");
    expect_output("chars -q 湿度 --decode old.txt --unique", "温度湿");
}

Test(decode_convert, glyphs_without_labels_stay)
{
    expect_ok("glyphgen 欢迎使用温度湿计 " OLD " -o old.bin");
    expect_same("bytes -q 温 --decode old.bin", "{ hex <old.bin; bytes 温; } | xargs");
    expect_failure("glyphgen --decode old.bin --lookup", 1, "no character");
}

Test(decode_convert, added_glyphs_get_matching_cells)
{
    expect_same("glyphgen 温度A --half-width | bytes -q B湿 --decode -",
                "bytes 温度AB湿 --half-width");
    expect_same("glyphgen 温度A | glyphgen -q B --decode - -f pctolcd",
                "glyphgen 温度AB --full-width -f pctolcd");
    expect_same("glyphgen Hello -f pctolcd | bytes -q W温 --decode -",
                "bytes HelloW温 --half-width");
    expect_same("glyphgen Hello -s 6x8 | bytes -q W --decode -", "bytes HelloW -s 6x8");
}

Test(decode_convert, added_glyphs_are_turned_like_the_old_ones)
{
    expect_ok(
        "glyphgen 温度A --half-width --rotate 90 -o old.h; glyphgen -q 湿 --decode old.h -o new.h");
    expect_same("bytes -q 计B --decode new.h", "bytes 温度A湿计B --half-width --rotate 90");
    expect_same("bytes -q --decode old.h --rotate 270", "bytes 温度A --half-width");
    expect_same("glyphgen 温度湿 --flip v -f pctolcd | bytes -q 计 --decode -",
                "bytes 温度湿计 --flip v");
}

Test(decode_convert, into_a_vendors_file)
{
    expect_ok("glyphgen 温度 " OLD
              " -p ssd1306 -o old.h; glyphgen -q 湿 --decode old.h -p zjy-tft -o lcdfont.h");
    expect_same("bytes -q --decode lcdfont.h:tfont16",
                "{ bytes 温度 " OLD " --lsb; bytes 湿 --lsb; } | xargs");
    expect_same("bytes -q --decode lcdfont.h:tfont24", "bytes 温度湿 -s 24 --lsb");
    expect_warning("glyphgen --decode old.h -p zjy-tft --size 24", "draws these anew: 温");
    expect_ok("glyphgen -q A --decode old.h -p waveshare -o a.c; glyphgen -q --decode "
              "a.c:Font12CN_Table -p waveshare -o b.c");
    expect_same("bytes -q --decode b.c:Font12CN_Table", "bytes -q --decode a.c:Font12CN_Table");
}

Test(decode_convert, into_a_font)
{
    expect_ok("glyphgen 温度 " OLD " --anode --scan strip | glyphgen -q --decode - -o font.bdf");
    expect_same("dots 温度 -F font.bdf -s 16", "dots 温度 " OLD);
}

Test(decode_convert, the_table_is_an_input)
{
    expect_ok("glyphgen 温度 -o old.h");
    expect_failure("glyphgen 湿 --decode old.h:old -o old.h", 2, "would overwrite the input");
    expect_ok("glyphgen --decode old.h:old -o new.h --depfile new.d; grep -q old.h new.d");
}

Test(decode_convert, a_cell_smaller_than_the_glyphs_is_refused)
{
    expect_ok("glyphgen -q -c digits -s 32 --half-width -o d.c");
    expect_failure("glyphgen --decode d.c --decode-as 16x16 -o x.png", 1, "not fit");
    expect_failure("glyphgen --decode d.c --decode-as 16x16 -f u8g2", 1, "not fit");
}

Test(decode_convert, empty_slots_are_no_glyphs)
{
    expect_ok("glyphgen 温度 " OLD " -p hzk -o H; glyphgen -q --decode H -o f.bdf");
    expect_same("grep -w CHARS f.bdf; dots 温度 -F f.bdf", "echo CHARS 3; dots 温度 " OLD);
    expect_output("chars -q --decode H", "　度温");
}
