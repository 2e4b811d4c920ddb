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
    expect_same("dots 电 -s 48", "glyphgen 电 -s 24 -f art | sed '1d; s/./&&/g; p' | xargs");
}

Test(builtin, dian_at_8_px_has_the_body_that_tutorials_draw)
{
    expect_output("bytes 电 -s 8 --anode | cut -c1-20", "ef 01 6d 01 6d 01 ee");
}

Test(builtin, lists_each_font_with_its_licence)
{
    expect_output("glyphgen --list-fonts | grep -cE 'embedding exception|X11 style|public domain'",
                  "7");
    expect_output("glyphgen --list-fonts | grep -m1 -o 文泉驿微米黑", "文泉驿微米黑");
}

Test(builtin, a_build_without_a_font_says_so_and_refuses_its_sizes)
{
    expect_output("meson setup b $ROOT -Dtests=disabled -Dbuildtype=plain -Dwqy_font=/none/wqy.pcf "
                  "| grep -c 'WARNING.*xfonts-wqy'",
                  "1");
    expect_ok("ninja -C b");
    expect_failure("b/cli/glyphgen 电 -s 12", 1, "xfonts-wqy");
    expect_failure("b/cli/glyphgen 电 -s 8", 1, "xfonts-wqy");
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
