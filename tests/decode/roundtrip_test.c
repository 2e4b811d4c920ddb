/* What glyphgen writes, it reads back. */
#include "support/command.h"
#include "support/picture.h"

/* The table that is read back has the bytes and the characters of the one that was written. */
static void expect_round_trip(const char *glyphs, const char *spelling, const char *reading)
{
    expect_ok(text("glyphgen -q %s %s -o table", glyphs, spelling));
    const char *again = text("--decode table %s", reading);
    const char *show = "show() { bytes -q \"$@\"; glyphgen -q \"$@\" | sed -nE 's/.* ([0-9]+: "
                       "(U.[0-9A-F]+|picture)).*/\\1/p'; }";
    expect_same(text("%s; show %s", show, again), text("%s; show %s", show, glyphs));
}

Test(decode_ours, every_dialect_and_encoding)
{
    static const char *const spellings[] = {
        "-f c --dialect c51 --decimal",
        "-f c --dialect sdcc --per-line 5",
        "-f c --dialect avr --output-encoding gbk",
        "-f c --output-encoding ascii",
        "-f a51",
        "-f a51 --decimal --output-encoding gbk",
        "-f pctolcd",
        "-f pctolcd --decimal --per-line 7",
        "-f pctolcd --output-encoding ascii",
        "-f pctolcd --output-encoding gbk",
    };
    for (size_t i = 0; i < GG_COUNT(spellings); i++)
        expect_round_trip("'温度 数誠温℃A\"*/\\;(?' --half-width --scan page --lsb", spellings[i],
                          "");
}

Test(decode_ours, random_settings)
{
    static const char *const scans[] = {"row", "column", "page", "strip"};
    static const char *const turns[] = {
        "", "", "--rotate 90", "--rotate 180", "--flip h", "--rotate 270 --flip v"};
    uint32_t seed = 6;
    for (int i = 0; i < 40; i++) {
        int width = 1 + random_below(&seed, 40), height = 1 + random_below(&seed, 40);
        int word = 8 << random_below(&seed, 3), bpp = 1 << random_below(&seed, 4);
        const char *scan = scans[random_below(&seed, 4)], *turn = turns[random_below(&seed, 6)];
        int flags = random_below(&seed, 32);
        expect_round_trip(text("电子Ag子 --size %dx%d --word %d --bpp %d --scan %s %s %s %s %s",
                               width, height, word, bpp, scan, turn, flags & 1 ? "--lsb" : "",
                               flags & 2 ? "--anode" : "", flags & 4 ? "--half-width" : ""),
                          text("-f %s %s", flags & 8 && word < 32 ? "a51" : "c --dialect c51",
                               flags & 16 ? "--decimal" : ""),
                          "");
    }
}

Test(decode_ours, pctolcd_text_in_small_odd_and_turned_cells)
{
    expect_round_trip("温度湿A1 --size 12 --half-width --scan column --anode", "-f pctolcd", "");
    expect_round_trip("温度湿AR --size 8 --half-width", "-f pctolcd", "");
    expect_round_trip("温度湿AR --half-width --rotate 90", "-f pctolcd", "");
    expect_round_trip("温度A --size 19x13 --half-width --scan page", "-f pctolcd",
                      "--decode-as 19x13");
    expect_same("glyphgen -c ascii -f pctolcd | glyphgen -q --decode - -f pctolcd",
                "glyphgen -c ascii -f pctolcd");
    expect_same("glyphgen 温度AR -s 8 -f pctolcd | dots -q --decode -",
                "dots 温度AR -s 8 --half-width");
}

Test(decode_ours, lookup_tables_with_their_other_arrays)
{
    expect_ok("glyphgen 温度25℃ --lookup --keys gbk -o font.c --header font.h");
    expect_same("dots -q --decode font.c", "dots 温度25℃ --half-width --sort gbk");
    expect_output("chars -q --decode font.c", "25℃度温");
    expect_output("gcc -E -P -fpreprocessed font.c | chars -q --decode -", "25℃度温");
}

Test(decode_ours, images)
{
    expect_ok("printf 'picture\\n#.#\\n.##\\n\\npicture\\n#....\\n.###.\\n#...#\\n' >frames.art");
    expect_round_trip("-i frames.art --scan page --rotate 90", "-f c", "");
    expect_round_trip("-i $PCTOLCD/probe.png --anode", "-f a51", "");
}

Test(decode_ours, slots)
{
    expect_ok("glyphgen 啊电子℃ --address gb2312 -s 12 -o font.h");
    expect_same("glyphgen -q --decode font.h -f bin | cksum",
                "glyphgen 啊电子℃ --address gb2312 -s 12 -f bin | cksum");
    expect_same("glyphgen -q 温 --decode font.h -f bin | cksum",
                "glyphgen 啊电子℃温 --address gb2312 -s 12 -f bin | cksum");
    expect_ok("glyphgen 啊电子℃ --address gbk -f pctolcd -o font.txt");
    expect_same("glyphgen -q --decode font.txt -f bin | cksum",
                "glyphgen 啊电子℃ --address gbk -f bin | cksum");
}

Test(decode_ours, the_vendors_files)
{
    static const char *const tables[][3] = {
        {"alientek", "asc2_1206", "-c ascii -s 6x12 --scan column"},
        {"zjy-tft", "tfont12", "温度 -s 12 --lsb"},
        {"zjy-oled", "Hzk4", "温度 -s 64 -p ssd1306"},
        {"zjy-oled-mid", "Hzk2", "温度 -s 24 -p ssd1306"},
        {"zjy-oled-old", "Hzk", "温度 -p ssd1306"},
        {"zjy-oled-old", "F8X16", "-c ascii -s 8x16 -p ssd1306"},
        {"jiangxie", "OLED_CF16x16", "温度 -p ssd1306"},
        {"lcdwiki-tft", "tfont24", "温度 -s 24"},
        {"waveshare", "Font12CN_Table", "温度 -s 16x21 --glyph-size 16"},
        {"wildfire", "ASCII16x24_Table", "-c ascii -s 16x24"},
    };
    for (size_t i = 0; i < GG_COUNT(tables); i++) {
        const char *glyphs = tables[i][2], *table = tables[i][1];
        expect_ok(
            text("glyphgen -q %s -p %s -o font.h", *glyphs == '-' ? "" : "温度", tables[i][0]));
        expect_same(text("bytes -q --decode font.h:%s; chars -q --decode font.h:%s", table, table),
                    text("bytes -q %s; chars -q %s", glyphs, glyphs));
    }
}

Test(decode_ours, a_comment_that_the_dots_contradict_yields_with_a_warning)
{
    expect_ok("glyphgen 温度湿计 --scan page --lsb | sed s/page,lsb/row,msb/ >edited.h");
    expect_warning("glyphgen --decode edited.h", "its comment says 16x16,row,msb,cathode, but");
    expect_same("dots -q --decode edited.h", "dots 温度湿计");
    expect_ok("glyphgen 温度湿计 | sed s/16x16,/24x24,/ >resized.h");
    expect_warning("glyphgen --decode resized.h", "does not fit");
    expect_same("dots -q --decode resized.h", "dots 温度湿计");
}

Test(decode_ours, a_comment_describes_only_the_next_array)
{
    expect_ok("{ glyphgen 电; echo 'char more[] = {'; glyphgen 温度湿计 --scan page -f pctolcd | "
              "tail -n +2; echo '};'; } >two.h");
    expect_warning("glyphgen --decode two.h:more", "by its dots, --decode-as 16x16,page,msb");
}

Test(decode_ours, text_in_every_word_size_and_bit_order)
{
    static const char *const spellings[] = {"-f memh", "-f memh --per-line 3", "-f c --decimal"};
    for (int i = 0; i < 18; i++) {
        const char *glyphs = text("电子A --half-width --word %d %s --bpp %d", 8 << i % 3,
                                  i / 3 % 2 ? "--lsb" : "--msb --rotate 90", 1 << i % 4);
        expect_round_trip(glyphs, spellings[i / 6], "");
    }
}

Test(decode_ours, memh_without_its_comments)
{
    for (int i = 0; i < 6; i++)
        expect_same(text("glyphgen 电子温度 -s 32 --word %d %s -f memh | grep -v // >a.mem; dots "
                         "-q --decode a.mem",
                         8 << i % 3, i < 3 ? "--lsb" : "--msb --per-line 4"),
                    "dots 电子温度 -s 32");
    expect_warning("glyphgen 电子 -f bin | xxd -p -c 2 | glyphgen --decode - | grep -q uint8_t",
                   "add word16");
    expect_warning("glyphgen 电子 -F $X11/gb24st.pcf.gz --lsb --bpp 2 --scan page -f memh | "
                   "grep -v // | glyphgen --decode -",
                   "add 2bpp, 4bpp or 8bpp");
}
