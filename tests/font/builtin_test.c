#include "support/command.h"

Test(builtin, at_16_px_is_unifont_exactly)
{
    expect_same("glyphgen -c U+4E00-U+9FA5 -f bin | xxd -p -u -c 32",
                "sed -n '/^4E00:/,/^9FA5:/s/.*://p' $UNIFONT");
    expect_same("glyphgen -c ascii -s 8x16 -f bin | xxd -p -u -c 16",
                "sed -n '/^0020:/,/^007E:/s/.*://p' $UNIFONT");
}

Test(builtin, other_sizes_are_their_fonts_as_pcf2bdf_reads_them)
{
    static const struct {
        const char *text, *size, *file, *cell;
    } cases[] = {
        {"电", "12", "wenquanyi_9pt.pcf", "30005 12 12 11"},
        {"电", "24", "gb24st.pcf.gz", "13671 24 24 22"},
        {"g", "6x8", "clR6x8.pcf.gz", "103 6 8 7"},
        {"W", "8", "clR8x8.pcf.gz", "87 8 8 7"},
        {"g", "6x12", "6x12.pcf.gz", "103 6 12 10"},
        {"g", "12x24", "12x24.pcf.gz", "103 12 24 22"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_same(text("dots %s -s %s", cases[i].text, cases[i].size),
                    text("pcf2bdf $X11/%s | bdf_dots %s", cases[i].file, cases[i].cell));
}

Test(builtin, covers_gb2312_and_ascii_at_every_size)
{
    /* Only the two spaces may be blank. */
    expect_output(
        "for s in 8 11 12 16 24 32; do glyphgen -q -c gb2312,ascii --missing error -s $s -f art |"
        "awk -v RS= '!/\\n[.]*#/ { blank++ } END { print NR, blank }'; done | uniq",
        "7540 2");
}

Test(builtin, derived_sizes_hint_at_font_and_its_own_do_not)
{
    expect_warning("glyphgen 电 -s 20", "--font");
    expect_warning("glyphgen 電 -s 24", "--font");
    expect_output("for s in 8 12 16 24; do glyphgen 电A -s $s -o a.h; done", "");
}

Test(builtin, a_whole_multiple_repeats_the_dots)
{
    expect_same("dots -q 電 -s 32", "art 電 | sed '1d; s/./&&/g; p' | xargs");
}

Test(builtin, symbols_at_16_px_are_those_of_a_chinese_font)
{
    /* By their GB2312 codes without the high bits, as X11 has them. */
    static const struct {
        const char *symbol;
        int code;
    } cases[] = {{"℃", 0x2166}, {"★", 0x216F}, {"●", 0x2171}, {"…", 0x212D}, {"°", 0x2163}};
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_same(text("dots %s", cases[i].symbol),
                    text("pcf2bdf $X11/gb16st.pcf.gz | bdf_dots %d 16 16 14", cases[i].code));
}

Test(builtin, an_accent_stands_on_the_ascii_letter_itself)
{
    /* The small letters start at row 2 of 8, and at row 8 of 24. */
    for (const char *pair = "aǎeēoōuǜ"; *pair; pair += 3) {
        expect_same(text("dots %.1s -s 8 | cut -d' ' -f3-", pair),
                    text("dots %.2s -s 8 | cut -d' ' -f3-", pair + 1));
        expect_same(text("dots %.1s -s 24 | cut -d' ' -f9-", pair),
                    text("dots %.2s -s 24 | cut -d' ' -f9-", pair + 1));
    }
}

Test(builtin, infinity_at_12_px_has_two_closed_loops)
{
    expect_output("dots ∞ -s 12 | tr ' ' '\\n' | grep '#' | xargs",
                  ".###...###.. #...#.#...#. #....#....#. #....#....#. #...#.#...#. .###...###..");
}

Test(builtin, turns_to_sans_above_24_px_and_for_greys_without_a_warning)
{
    static const char *const options[] = {"-s 25", "-s 48", "-s 20 --bpp 4", "-s 16 --bpp 2",
                                          "-s 32 --half-width"};
    for (size_t i = 0; i < GG_COUNT(options); i++) {
        expect_output(text("glyphgen 温度25℃ %s -o a.h", options[i]), "");
        expect_same(text("bytes 温度25℃ %s", options[i]),
                    text("bytes 温度25℃ %s -F builtin-sans", options[i]));
    }
    expect_different("bytes 温 -s 24", "bytes 温 -s 24 -F builtin-sans");
}

#define NOTO_CJK "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc:2"

Test(builtin, sans_has_the_hanzi_of_the_whole_font_for_simplified_chinese)
{
    expect_same("glyphgen -c gb2312-1,gb2312-2 -s 20 --bpp 4 -f bin | cksum",
                "glyphgen -c gb2312-1,gb2312-2 -s 20 --bpp 4 -f bin -F " NOTO_CJK " | cksum");
}

Test(builtin, sans_covers_gb2312_latin_1_greek_and_cyrillic_and_borrows_nothing)
{
    expect_output("for s in 32 16x32; do glyphgen -F builtin-sans -s $s --missing error -o a.bin "
                  "-c gb2312,U+20-U+7E,U+A0-U+17F,U+38E-U+3A1,U+3A3-U+3CE,U+400-U+45F; done",
                  "");
    expect_failure("glyphgen 電 -F builtin-sans", 1, "no font has 電");
}

Test(builtin, beside_an_outline_font_it_is_sans_on_that_fonts_baseline)
{
    expect_same("dots 温 -s 32 -F $DEJAVU -F builtin", "dots 温 -s 32 -F builtin-sans");
    /* Micro Hei has no ǎ. */
    expect_output(
        "ink_rows aǎ -s 32 -F $MICROHEI -F builtin | tr ' ' '\\n' | cut -d- -f2 | uniq | wc -l",
        "1");
}

Test(builtin, a_letter_outside_ascii_keeps_its_whole_cell_beside_half_cells)
{
    expect_output(
        "for s in 16 32; do glyphgen eé°П -s $s --half-width -f bin | wc -c; done | xargs",
        "112 448");
}

Test(builtin, dian_at_8_px_has_the_body_that_tutorials_draw)
{
    expect_output("bytes 电 -s 8 --anode | cut -c1-20", "ef 01 6d 01 6d 01 ee");
}

Test(builtin, lists_each_font_with_its_licence)
{
    expect_output("glyphgen --list-fonts | grep -cE 'embedding exception|X11 style|public domain'",
                  "13");
    expect_output("glyphgen --list-fonts | grep -A2 builtin-sans | tail -n 1", "  SIL OFL 1.1");
    expect_output("glyphgen --list-fonts | grep -m1 -o 文泉驿微米黑", "文泉驿微米黑");
}

Test(builtin, a_build_without_a_font_says_so_and_refuses_its_sizes)
{
    expect_output("meson setup b $ROOT -Dtests=disabled -Dbuildtype=plain -Dwqy_font=/none/wqy.pcf "
                  "-Dnoto_cjk_font=/none/cjk.ttc | grep WARNING | grep -oE "
                  "'xfonts-wqy|fonts-noto-cjk' | uniq | xargs",
                  "xfonts-wqy fonts-noto-cjk");
    expect_ok("ninja -C b");
    expect_failure("b/cli/glyphgen 电 -s 12", 1, "xfonts-wqy");
    expect_failure("b/cli/glyphgen 电 -s 8", 1, "xfonts-wqy");
    expect_failure("b/cli/glyphgen 电 -s 32", 1, "fonts-noto-cjk");
    expect_same("b/cli/glyphgen 电A", "glyphgen 电A");
}

Test(builtin, no_two_letters_or_digits_are_alike_at_any_size)
{
    expect_output(
        "for s in 6x8 8 $(seq 9 26 | awk '{ print int(($1 + 1) / 2) \"x\" $1, $1 }'); do"
        "  glyphgen -q -c digits,U+41-U+5A,U+61-U+7A -s $s -f art | awk -v RS= -F '\\n' -v s=$s"
        "  '{ name = $1; $1 = \"\" } $0 in seen { print s, seen[$0], name } { seen[$0] = name }'; "
        "done",
        "");
}
