#include "support/command.h"

Test(font, a_line_taller_than_the_glyphs_still_gives_whole_hanzi_in_16x16)
{
    expect_ok("pcf2bdf -o a.bdf $X11/wenquanyi_12pt.pcf");
    expect_same("dots 警 -F $X11/wenquanyi_12pt.pcf", "bdf_dots 35686 16 16 14 <a.bdf");
    expect_same("bytes -c gb2312 -F a.bdf", "bytes -c gb2312 -F $X11/wenquanyi_12pt.pcf");
    expect_output("glyphgen -c gb2312-1 Hgjpqy -F a.bdf -o a.h", "");
}

Test(font, is_mapped_through_its_registry)
{
    expect_same("dots 电 -F $X11/gb16st.pcf.gz",
                "pcf2bdf $X11/gb16st.pcf.gz | bdf_dots $((0x3567)) 16 16 14");
    expect_same("dots 電 -F $X11/jiskan16.pcf.gz",
                "pcf2bdf $X11/jiskan16.pcf.gz | bdf_dots $((0x4545)) 16 16 14");
    expect_same("dots 한 -F $X11/hanglg16.pcf.gz",
                "pcf2bdf $X11/hanglg16.pcf.gz | bdf_dots $((0x4751)) 16 16 14");
    expect_same("dots Жя -F $X11/6x12-KOI8-R.pcf.gz", "dots Жя -F $X11/6x12.pcf.gz");
    expect_failure("glyphgen A電 -F $X11/gb16st.pcf.gz", 1, "A (U+0041), 電 (U+96FB)");
    const char *rekey = "rekey() { sed \"s/ISO10646/$1/; s/^ENCODING 30005/ENCODING $(($2))/\" "
                        "$PCTOLCD/probe.bdf >a.bdf; };";
    expect_same(text("%s rekey GBK 0xEB8A; dots 電 -F a.bdf", rekey),
                "dots 电 -F $PCTOLCD/probe.bdf");
    expect_same(text("%s rekey Big5.ETen 0xB971; dots 電 -F a.bdf", rekey),
                "dots 电 -F $PCTOLCD/probe.bdf");
    expect_failure(text("%s rekey Martian 1; glyphgen A -F a.bdf", rekey), 1, "Martian");
}

Test(font, a_bdf_reads_however_an_editor_saved_it)
{
    static const char *const savers[] = {"to utf-16", "head -c -1", "sed 's/$/\\r/'",
                                         "sed '1s/^/\\xEF\\xBB\\xBF/'"};
    for (size_t i = 0; i < GG_COUNT(savers); i++)
        expect_same(text("%s <$PCTOLCD/probe.bdf >a.bdf; dots 电A -F a.bdf", savers[i]),
                    "dots 电A -F $PCTOLCD/probe.bdf");
}

/* Only a BDF is cut down to the job's characters before FreeType reads it. */
Test(font, a_large_bdf_draws_what_its_pcf_draws)
{
    static const char *const jobs[] = {"龘A한 --missing box", "-c gb2312:16-17,ascii -s 24",
                                       "鑫g -f u8g2", "鑫 -p zjy-tft -s 16"};
    expect_ok("cp /usr/share/fonts/X11/misc/wenquanyi_12pt.pcf a.pcf; pcf2bdf -o a.bdf a.pcf");
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_same(text("glyphgen -q %s -F a.bdf | without_command", jobs[i]),
                    text("glyphgen -q %s -F a.pcf | without_command", jobs[i]));
}

Test(font, a_bdf_that_was_edited_badly_gets_its_line)
{
    static const char *const edits[] = {"/^0C$/d", "s/^0C$/ZZ/", "s/^0C$/C/", "/^0C$/p"};
    for (size_t i = 0; i < GG_COUNT(edits); i++)
        expect_warning(text("sed '%s' $PCTOLCD/probe.bdf >a.bdf; glyphgen A -F a.bdf", edits[i]),
                       (const char *[]){"a.bdf:58", "a.bdf:47", "a.bdf:47", "a.bdf:59"}[i]);
}

Test(font, the_two_dots_and_the_two_dashes_stand_in_for_each_other)
{
    expect_same("dots \u00B7\u2014 -F $X11/gb16st.pcf.gz",
                "dots \u30FB\u2015 -F $X11/gb16st.pcf.gz");
    expect_same("dots \u2015 -s 12", "dots \u2014 -s 12");
}

Test(font, a_strike_inside_a_ttc_gives_its_own_pixels)
{
    /* Zen Hei Sharp embeds the bitmaps that the PCF has. */
    expect_same(
        "dots 电子明 -s 12 -F $ZENHEI:2 | xargs -n1 | grep '#'",
        "pcf2bdf -o a.bdf $X11/wenquanyi_9pt.pcf;"
        "for c in 30005 23376 26126; do bdf_dots $c 12 12 11 <a.bdf; done | xargs -n1 | grep '#'");
}

Test(font, outlines_that_trace_pixels_give_those_pixels)
{
    expect_same("dots 电子Ag -F /usr/share/fonts/opentype/unifont/unifont.otf", "dots 电子Ag");
}

Test(font, faces_go_by_number_or_name)
{
    expect_different("dots il -F $MICROHEI:1", "dots il -F $MICROHEI");
    expect_same("dots il -F $MICROHEI:1", "dots il -F \"$MICROHEI:WenQuanYi Micro Hei Mono\"");
    expect_failure("glyphgen A -F $MICROHEI:7", 1, "1 (WenQuanYi Micro Hei Mono)");
}

Test(font, a_file_with_a_colon_in_its_name_is_not_split)
{
    skip_on_windows("a file's name cannot hold a colon");
    expect_same("cp $PCTOLCD/probe.bdf a:1; dots 电 -F a:1", "dots 电 -F $PCTOLCD/probe.bdf");
}

Test(font, families_must_really_match)
{
    expect_same("dots 电il -F 文泉驿微米黑", "dots 电il -F $MICROHEI");
    expect_same("dots 电il -F 'wenquanyi micro hei mono'", "dots 电il -F $MICROHEI:1");
    expect_same("dots Ag -F 'DejaVu Sans'", "dots Ag -F $DEJAVU");
    expect_same("dots 电 -F wqy-microhei.ttc", "dots 电 -F $MICROHEI");
    expect_failure("glyphgen A -F 'No Such Sans'", 1, "--list-fonts");
    expect_failure("glyphgen A -F sans-serif", 1, "sans-serif");
}

Test(font, a_family_of_bitmap_fonts_gives_the_nearest_size)
{
    skip_on_windows("X11's fonts cannot be installed");
    expect_same("dots 电 -s 12 -F 'WenQuanYi Bitmap Song'", "dots 电 -s 12");
    expect_same("dots 电 -F 'WenQuanYi Bitmap Song'", "dots 电 -F $X11/wenquanyi_12pt.pcf");
}

Test(font, woff_and_hex_read_as_what_they_hold)
{
    expect_same("cp $DEJAVU a.ttf; sfnt2woff a.ttf; dots Ag -F a.woff", "dots Ag -F $DEJAVU");
    expect_same(
        "grep -E '^(0041|7535):' $UNIFONT | sed 's/$/\\r/' | gzip >a.hex.gz; dots 电A -F a.hex.gz",
        "dots 电A");
    expect_failure("printf '0041:%032d\\n0042:00\\n' 0 >a.hex; glyphgen A -F a.hex", 1, "a.hex:2");
}

Test(font, a_bitmap_font_sets_the_cell)
{
    expect_output("for f in 6x12 12x24 gb24st; do glyphgen -q 0０ --missing skip -F $X11/$f.pcf.gz "
                  "| grep -o 'cell of .*'; done | xargs",
                  "cell of 6x12 cell of 12x24 cell of 24x24");
    expect_warning("glyphgen 电 -F $PCTOLCD/probe.bdf -s 20", "may look coarse");
}

Test(font, a_full_hzk_reads_back)
{
    expect_output("glyphgen -p hzk -o HZK16; wc -c <HZK16", "261696");
    expect_same("bytes -c gb2312 -F HZK16", "bytes -c gb2312");
    expect_same("cp HZK16 any.bin; truncate -s 267616 any.bin; dots 电 -F any.bin", "dots 电");
    expect_same("glyphgen -p hzk -s 12 -o hzk12; dots 电啊 -F hzk12", "dots 电啊 -s 12");
    expect_failure("glyphgen -p hzk --scan column --lsb -o a.bin; glyphgen 电 -F a.bin", 1,
                   "not its layout");
    expect_failure("head -c 220000 HZK16 >HZK16cut; glyphgen 电 -F HZK16cut", 1, "261696");
    expect_failure("glyphgen -p hzk --scan page --lsb -o paged.bin; glyphgen 电 -F paged.bin", 1,
                   "not its layout");
}

/* UCDOS's HZK24S has 498,528 bytes: zones 16 to 87 by column, and spare slots. */
Test(font, hzk24_is_by_column_from_the_first_hanzi_or_by_row)
{
    expect_same("glyphgen -p hzk -s 24 --scan column | tail -c +$((15 * 94 * 72 + 1)) >HZK24S;"
                "truncate -s 498528 HZK24S; dots 啊电 -F HZK24S",
                "dots 啊电 -s 24");
    expect_same("glyphgen -p hzk -s 24 -o HZK24; dots 啊电， -F HZK24", "dots 啊电， -s 24");
}

Test(font, asc16_starts_at_code_0)
{
    expect_same(
        "sed -n '1,256s/.*://p' $UNIFONT | cut -c1-32 | xxd -r -p >ASC16; dots -c ascii -F ASC16",
        "dots -c ascii -s 8x16");
}

Test(font, the_first_font_that_has_a_character_draws_it)
{
    expect_same("dots 电中 -F $PCTOLCD/probe.bdf -F builtin",
                "{ dots 电 -F $PCTOLCD/probe.bdf; dots 中; } | xargs");
}

Test(font, missing_characters_are_named_and_never_a_silent_box)
{
    expect_failure("glyphgen A中文 -F $DEJAVU", 1, "中 (U+4E2D), 文 (U+6587)");
    expect_failure("glyphgen 😀", 1, "😀 (U+1F600)");
    expect_warning("glyphgen -c U+41,U+4E2D -F $DEJAVU", "left blank: 中");
    expect_failure("glyphgen -c U+41,U+4E2D -F $DEJAVU --missing error", 1, "中");
    expect_output("dots -q 😀 -s 6 --missing box", "...... .####. .#..#. .#..#. .####. ......");
    expect_output("bytes -q 😀 -s 2 --missing blank --anode", "ff ff");
    expect_output("chars -q A😀B --missing skip", "AB");
    expect_failure("glyphgen 😀 --missing skip", 1, "no characters");
    /* Micro Hei lists ℃, with no outline. */
    expect_failure("glyphgen ℃ -F $MICROHEI", 1, "U+2103");
}

Test(font, cut_and_wrong_files_are_refused)
{
    const char *const files[] = {"$DEJAVU", "$MICROHEI", "$PCTOLCD/probe.bdf", "$X11/gb16st.pcf.gz",
                                 "$X11/wenquanyi_9pt.pcf"};
    for (size_t i = 0; i < GG_COUNT(files); i++)
        for (int percent = 5; percent < 100; percent += 21)
            expect_failure(text("head -c $(($(wc -c <%s) * %d / 100)) %s >cut; glyphgen A电 "
                                "--missing blank -F cut",
                                files[i], percent, files[i]),
                           1, "cut ");
    expect_failure("glyphgen A -F $PCTOLCD/probe.png", 1, "is not a font");
    expect_failure("touch a.ttf; glyphgen A -F a.ttf", 1, "a.ttf is empty");
    expect_failure("glyphgen A -F ./none.ttf", 1, "No such file");
}
