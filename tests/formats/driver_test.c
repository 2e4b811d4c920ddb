/* Each vendor's file is read by a reader of our own, tests/formats/readers/draw.c, which knows the
 * drivers' names, types and layouts. */
#include "support/command.h"

static const char *const reader = "$ROOT/tests/formats/readers";

/* `sizes` are those in which the driver draws "Ag", then those in which it draws 电子. */
static void expect_drawn(const char *preset, const char *driver, const char *ascii,
                         const char *hanzi)
{
    expect_same(text("glyphgen -q %s -p %s -f c -o font.inc; for cc in 'gcc -x c' 'g++ -x c++'; do "
                     "$cc $STRICT -fsanitize=address -D%s -I. -I%s %s/draw.c -o draw; ./draw | "
                     "xargs; done | uniq",
                     *hanzi ? "电子" : "", preset, driver, reader, reader),
                text("{ for s in %s; do dots -q Ag -s $s; done; for s in %s; do dots -q 电子 -s "
                     "$s; done; } | xargs",
                     ascii, hanzi));
}

Test(driver, alientek)
{
    expect_drawn("alientek", "ALIENTEK", "6x12 8x16 12x24 16x32", "");
}
Test(driver, alientek_under_the_names_of_its_hal_drivers)
{
    expect_drawn("alientek", "ALIENTEK_HAL", "6x12 8x16 12x24", "");
    expect_drawn("alientek-oled", "ALIENTEK_HAL", "6x12 8x16 12x24", "");
    expect_ok("glyphgen -q -p alientek -o lcd.c; glyphgen -p alientek-oled -o oled.c;"
              "gcc -shared lcd.c oled.c");
    /* The vendor's tables live on, so the warning about the backup must not call them lost. */
    expect_output("echo 'char oled_asc2_1206[] = {1}, logo[] = {2};' >oledfont.h;"
                  "glyphgen -p alientek -s 12 -o oledfont.h 2>&1 | grep -o 'oled_asc2\\|logo'",
                  "logo");
}
Test(driver, zjy_tft)
{
    expect_drawn("zjy-tft", "ZJY_TFT", "6x12 8x16 12x24 16x32", "12 16 24 32");
}
Test(driver, zjy_oled)
{
    expect_drawn("zjy-oled", "ZJY_OLED", "6x8 6x12 8x16 12x24", "16 24 32 64");
}
Test(driver, zjy_oled_mid)
{
    expect_drawn("zjy-oled-mid", "ZJY_OLED_MID", "6x12 8x16 12x24", "16 24 32 64");
}
Test(driver, zjy_oled_old)
{
    expect_drawn("zjy-oled-old", "ZJY_OLED_OLD", "6x8 8x16", "16");
}
Test(driver, jiangxie)
{
    expect_drawn("jiangxie", "JIANGXIE", "6x8 8x16", "16");
}
Test(driver, lcdwiki_tft)
{
    expect_drawn("lcdwiki-tft", "LCDWIKI_TFT", "6x12 8x16", "16 24 32");
}
Test(driver, waveshare)
{
    expect_drawn("waveshare Ag", "WAVESHARE", "8x16 16x32", "16 32");
}
Test(driver, wildfire)
{
    expect_drawn("wildfire", "WILDFIRE", "8x16 16x24 24x32", "");
}

Test(driver, size_picks_heights_and_the_driver_still_links)
{
    expect_output(
        "glyphgen 电子 -p zjy-tft --size 12,16 -f c -o font.inc; grep -ac U+7535 font.inc", "2");
    expect_ok(text("gcc -w -DZJY_TFT -I. %s/draw.c -o draw", reader));
    expect_failure("glyphgen 电 -p zjy-tft --size 20", 2, "12 16 24 32");
}

/* The font's 电, and the same read from the driver's table with the first dot in this bit. */
static void expect_first_dot_in_bit(const char *options, int bit)
{
    write_file("show.c", "#include <stdio.h>\n"
                         "#include \"font.h\"\n"
                         "int main(void) {\n"
                         "    for (int dot = 0; dot < 16 * 16; dot++) {\n"
                         "        int bit = FIRST_BIT == 0 ? dot % 8 : 7 - dot % 8;\n"
                         "        putchar(tfont16[0].Msk[dot / 8] >> bit & 1 ? '#' : '.');\n"
                         "    }\n"
                         "}\n");
    expect_same(text("glyphgen -q 电 -F $PCTOLCD/probe.bdf -F builtin -s 16 %s -o font.h;"
                     "gcc -DFIRST_BIT=%d show.c -o show; ./show | fold -w16 | xargs",
                     options, bit),
                "bdf_dots 30005 16 16 14 <$PCTOLCD/probe.bdf");
}

Test(driver, a_given_bit_order_wins_over_the_vendors)
{
    expect_first_dot_in_bit("-p lcdwiki-tft", 7);
    expect_first_dot_in_bit("-p lcdwiki-tft --lsb", 0);
    expect_first_dot_in_bit("-p zjy-tft", 0);
    expect_first_dot_in_bit("-p zjy-tft --msb", 7);
}

/* `key_bytes` is the longest key that the project's OLED_Data.h makes room for, if it has one. */
static void expect_size_as_compiled(const char *arguments, int key_bytes)
{
    expect_ok(text("cp %s/fonts.h .; sed 's/WIDTH 3/WIDTH %d/' %s/OLED_Data.h >OLED_Data.h;"
                   "glyphgen -q %s -o font.c; gcc -c font.c;"
                   "nm -S -td font.o | awk '$3 == \"R\" { sum += $2 } END { print sum }' >size",
                   reader, key_bytes, reader, arguments));
    expect_same("grep -aoP 'Size: +\\K[0-9]+' font.c", "cat size");
    expect_ok(text("glyphgen %s --max-bytes $(cat size)", arguments));
    expect_failure(text("glyphgen %s --max-bytes $(($(cat size) - 1))", arguments), 1,
                   "--max-bytes");
}

Test(driver, flash_size_is_the_compilers_with_keys_and_padding)
{
    expect_size_as_compiled("-p alientek", 0);
    expect_size_as_compiled("电子 -p zjy-tft", 0);
    expect_size_as_compiled("电子 -p lcdwiki-tft --size 16", 0);
    expect_size_as_compiled("电子 -p zjy-oled-old", 0);
    expect_size_as_compiled("电子A -p waveshare", 0);
    expect_size_as_compiled("电子 -p jiangxie --keys gbk", 2);
    expect_size_as_compiled("电子 -p jiangxie --keys utf-8", 4);
}

Test(driver, keys_are_never_raw_text)
{
    expect_output("for p in zjy-tft lcdwiki-tft waveshare jiangxie 'jiangxie --keys gbk'; do "
                  "glyphgen -q 数誠 -p $p | gcc -fpreprocessed -E -P - |"
                  "LC_ALL=C grep -c '[^ -~]' || true; done | uniq",
                  "0");
}

Test(driver, a_header_set_for_other_keys_stops_the_build)
{
    expect_failure(text("glyphgen 电 -p jiangxie --keys gbk -o a.c; gcc -I%s -c a.c", reader), 1,
                   "--keys utf-8");
}

Test(driver, what_a_driver_cannot_reach_is_an_error)
{
    expect_ok("glyphgen -c U+4E00-U+4EFE -p jiangxie");
    expect_failure("glyphgen -c U+4E00-U+4EFF -p jiangxie", 1, "reaches only 255");
    expect_failure("glyphgen -c U+4E00-U+4F00 -p zjy-oled-old", 1, "reaches only 256");
    expect_failure("glyphgen 电 -p alientek", 1, "alientek-gbk");
    expect_failure("glyphgen 25°C -p waveshare --keys utf-8", 1, "U+00B0");
    expect_failure("glyphgen 电 -p zjy-tft --keys utf-8", 2, "only GBK");
    expect_failure("glyphgen 电 -p zjy-tft -f bin", 2, "C file");
}

Test(driver, big5_keys_are_found_by_a_string_in_big5)
{
    write_file("find.c", "#include <string.h>\n#include \"font.h\"\n"
                         "int main(int argc, char **argv) {\n"
                         "    return memcmp(tfont16[0].Index, argv[1], 2) ||\n"
                         "           memcmp(tfont16[1].Index, argv[1] + 2, 2);\n"
                         "}\n");
    expect_ok("for p in zjy-tft lcdwiki-tft; do glyphgen 許溫 -p $p -s 16 --keys big5 -o font.h;"
              "gcc find.c -o find; ./find \"$(echo 許溫 | to big5)\"; done");
    expect_size_as_compiled("許溫 -p jiangxie --keys big5", 2);
    expect_output("grep -cF '\"\\xB3\\x5C\"' font.c", "1");
    expect_failure("glyphgen Я -p jiangxie --keys cp1251", 2, "one byte a character");
}

Test(driver, what_only_its_second_version_finds_is_a_warning)
{
    expect_warning("glyphgen 25°C℃ -p jiangxie --keys utf-8", "so not ° (U+00B0);");
    expect_output("glyphgen ° -p jiangxie --keys gbk -o a.c; glyphgen ℃ -p jiangxie -o b.c", "");
}

Test(presets, displays_have_their_controllers_layouts)
{
    static const char *const layouts[][2] = {
        {"ssd1306 sh1106 st7565 pcd8544 ks0108", "page.lsb.cathode"},
        {"st7920 max7219", "row.msb.cathode"},
        {"ht1632", "column.msb.cathode"},
        {"hc595-anode", "row.msb.anode"},
    };
    for (size_t i = 0; i < GG_COUNT(layouts); i++)
        expect_same(
            text("for p in %s; do bytes -i $PCTOLCD/probe.png -p $p; done | uniq", layouts[i][0]),
            text("grep '^%s' $PCTOLCD/layouts.tsv | cut -f4", layouts[i][1]));
}

Test(presets, other_options_win_wherever_they_stand)
{
    expect_same("bytes 电 --msb -p ssd1306", "bytes 电 --scan page --msb");
    expect_same("bytes 电 -p ssd1306 --anode", "bytes 电 --scan page --lsb --anode");
    expect_output("glyphgen --list-presets | grep -A1 ^ssd1306 | grep -o -- --.*",
                  "--scan page --lsb --cathode");
}
