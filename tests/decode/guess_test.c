/* Working out the layout. tests/bench/decode.py measures how often that succeeds. */
#include "decode/spec.h"
#include "support/command.h"
#include "support/picture.h"

#define FANGSONG "-F $X11/gb16fs.pcf.gz"

Test(decode_guess, all_sixteen_layouts_from_bare_bytes)
{
    static const char *const scans[] = {"row", "column", "page", "strip"};
    for (int i = 0; i < 16; i++) {
        const char *bits = i & 4 ? "lsb" : "msb", *polarity = i & 8 ? "anode" : "cathode";
        expect_warning(text("glyphgen 欢迎使用温度湿计 " FANGSONG
                            " --scan %s --%s --%s -f bin | glyphgen --decode -",
                            scans[i % 4], bits, polarity),
                       text("--decode-as 16x16,%s,%s,%s (", scans[i % 4], bits, polarity));
    }
}

Test(decode_guess, the_finding_is_a_note_in_both_terms)
{
    expect_ok("glyphgen 温度湿计 -s 12 -p ssd1306 --anode -f pctolcd -o old.txt");
    expect_output("glyphgen --decode old.txt 2>&1 >/dev/null",
                  "glyphgen: old.txt: 4 glyphs; by its dots, --decode-as 12x12,page,lsb,anode "
                  "(PCtoLCD2002: 阳码 列行式 逆向)");
    expect_output("glyphgen -q --decode old.txt >/dev/null", "");
    expect_same("dots -q --decode old.txt --decode-as '阳码 列行式 逆向'", "dots 温度湿计 -s 12");
}

Test(decode_guess, the_tutorials_tables)
{
    const char *rows = "awk -F'\\t' '$2 == \"16x16\" && $5 == \"anode\"' $DATA/tutorial-tables.tsv";
    expect_warning(text("%s | cut -f7 | glyphgen --decode -", rows), "16x16,row,msb,anode (");
    const char *one =
        "awk -F'\\t' '{ print $7, \"/*\\\"\" $1 \"\\\",0*/\" }' | glyphgen --decode -";
    expect_warning(text("grep ^吴 $DATA/tutorial-tables.tsv | %s", one),
                   "16x16,column,lsb,cathode (");
    expect_warning(text("grep '^电.*\tv\t' $DATA/tutorial-tables.tsv | %s", one),
                   "8x8,row,msb,anode,flip-v (");
}

Test(decode_guess, an_ascii_table_gets_its_characters)
{
    expect_ok("glyphgen -c ascii -F $X11/5x7.pcf.gz -s 6x8 -p ssd1306 -o ascii.bin");
    expect_same("chars -q --decode ascii.bin", "chars -c ascii");
    expect_ok("glyphgen ' ' -c U+4E00-U+4E5D -o hanzi.bin");
    expect_warning("glyphgen --decode hanzi.bin", "95 glyphs, 95 without a character");
}

Test(decode_guess, a_gap_in_an_ascii_table_mislabels_no_letter)
{
    expect_ok("glyphgen -c U+0020-U+006F,U+0071-U+007E -s 8x16 -o gap.bin");
    expect_output("glyphgen -q --decode gap.bin -f art | awk '/^U.007[2-9]/' | wc -l", "0");
}

Test(decode_guess, a_glyph_that_was_pasted_in_another_layout_is_named)
{
    expect_warning("{ glyphgen 欢迎使用温度 -f pctolcd; glyphgen 湿 -p ssd1306 -f pctolcd; } | "
                   "glyphgen --decode -",
                   "do not look like their labels: 湿");
}

Test(decode_guess, font_files_get_their_characters)
{
    expect_ok("glyphgen -q -p hzk " FANGSONG " -o HZK16");
    expect_warning("glyphgen --decode HZK16 -o copy.bin && cmp HZK16 copy.bin",
                   "GB2312 by position");
    expect_ok("glyphgen -q --decode HZK16 -p alientek-gbk -o GBK16.FON");
    expect_same("cksum <GBK16.FON", "glyphgen -q -c gb2312 " FANGSONG " -p alientek-gbk | cksum");
    expect_warning("glyphgen --decode GBK16.FON -o again.bin && cmp GBK16.FON again.bin",
                   "16x16,column,msb,cathode");
}

Test(decode_guess, words_and_greys_in_binary_are_given)
{
    expect_ok("glyphgen 温度湿计 --word 16 --lsb -o words.bin; glyphgen 温度湿计 -F $MICROHEI "
              "--bpp 4 -o grey.bin");
    expect_same("dots -q --decode words.bin --decode-as word16,little", "dots 温度湿计");
    expect_warning("glyphgen --decode grey.bin --decode-as 4bpp", "16x16,row,msb,cathode,4bpp");
}

Test(decode_guess, doubt_shows_the_candidates_and_writes_nothing)
{
    write_file("diagonal.txt", "80 40 20 10 08 04 02 01\n");
    struct outcome got = run("glyphgen --decode diagonal.txt --decode-as 8x8 -o new.h");
    cr_expect(got.status == 1 && strstr(got.err, "not sure") &&
                  strstr(got.err, "#1  --decode-as 8x8,"),
              "%s", got.err);
    expect_ok("test ! -e new.h");
}

Test(decode_guess, noise_is_never_taken_for_a_font)
{
    uint32_t seed = 3;
    for (size_t size = 32; size <= 512; size += 96) {
        uint8_t bytes[512];
        for (size_t i = 0; i < size; i++)
            bytes[i] =
                (uint8_t)(random_below(&seed, 256) & (size % 64 ? 255 : random_below(&seed, 256)));
        write_bytes("noise.bin", bytes, size);
        expect_failure("glyphgen --decode noise.bin", 1, "not sure");
    }
}

Test(decode_guess, a_bad_spec_is_bad_usage)
{
    expect_failure("glyphgen --decode x --decode-as 16x16,diagonal", 2, "'diagonal'");
    expect_failure("glyphgen --decode x --decode-as 0x16", 2, "'0x16'");
    expect_failure("glyphgen --decode x --decode-as msb,lsb", 2, "contradicts");
    expect_failure("glyphgen A --decode-as 16x16", 2, "needs --decode");
}

Test(decode_guess, turns_join_and_undo)
{
    uint32_t seed = 9;
    for (int i = 0; i < GG_TURNS * GG_TURNS; i++) {
        const struct gg_turn *first = &gg_turns[i / GG_TURNS], *second = &gg_turns[i % GG_TURNS];
        struct gg_turn both = gg_turn_join(first, second);
        struct gg_bitmap before = random_picture(&seed, 5, 7);
        struct gg_bitmap after = gg_bitmap_cut(&before, (struct gg_box){0, 0, 5, 7});
        gg_turn_apply(&after, first);
        gg_turn_apply(&after, second);
        gg_turn_undo(&after, &both);
        cr_expect(gg_bitmap_equal(&before, &after), "turns %d and %d", i / GG_TURNS, i % GG_TURNS);
        gg_bitmap_free(&before);
        gg_bitmap_free(&after);
    }
}
