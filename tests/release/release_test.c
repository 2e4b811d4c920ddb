/* Holds today's code to what each release wrote for commands.tsv: tests/data/release-VERSION/.
 *
 * A recording is never made again. If a release's result was wrong and has been corrected, delete
 * that one file, and say why in the commit. */
#include <glob.h>
#include <stdlib.h>

#include "support/command.h"
#include "text/unicode.h"

/* Runs `check` for each release, with $RELEASE set to its folder. */
static void for_each_release(void (*check)(void))
{
    glob_t folders;
    cr_assert_eq(glob(SOURCE_ROOT "/tests/data/release-[0-9]*", 0, NULL, &folders), 0);
    for (size_t i = 0; i < folders.gl_pathc; i++) {
        setenv("RELEASE", folders.gl_pathv[i], 1);
        check();
    }
    globfree(&folders);
}

/* ---- Writing the same ---- */

/* One correction: 1.0.0 left a word with commas bare in the Command: comment, where PowerShell
 * would read a list. */
#define QUOTE_COMMAS "LC_ALL=C sed -E '/ Command: /s/ ([[:alnum:]]+(,[[:alnum:]]+)+)/ \"\\1\"/g'"

/* Another: its u8g2 fonts had an ascent that put setFontPosTop() one row too low. */
#define HIDE_ASCENT "LC_ALL=C sed -E '/[*] header [*]/ { n; s/0x..,( 0x.., )0x..,$/\\1/; }'"

static void compare_with_today(void)
{
    /* A later release may have more commands and files, so only what was recorded is compared. */
    expect_output("comm -23 <(sort $RELEASE/results.tsv) <(sort today/results.tsv)", "");
    expect_output("for old in $RELEASE/*; do new=today/${old##*/}; case $old in"
                  "  */results.tsv) ;;"
                  /* Another zlib may pack the same pixels differently. */
                  "  *.png) cmp <(pngtopam -alphapam $old | pamdepth -quiet 255)"
                  "             <(pngtopam -alphapam $new | pamdepth -quiet 255) ;;"
                  "  *) diff -a -U1 <(" QUOTE_COMMAS " $old | " HIDE_ASCENT ") <(" HIDE_ASCENT
                  " $new) ;;"
                  "esac || echo $new differs; done",
                  "");
}

Test(release, commands_write_the_same_files_and_exit_the_same)
{
    expect_ok("$ROOT/tests/release/record.sh today glyphgen");
    for_each_release(compare_with_today);
    /* No command lacks a recording. */
    expect_output("comm -13 <(cat $DATA/release-*/results.tsv | sort) <(sort today/results.tsv)",
                  "");
}

/* ---- Reading it back ---- */

/* Makes one line of each glyph of an art file: "U+4E0A ..#.. ..### ...". */
#define GLYPH_LINES "awk -v RS= -F '\\n' '!/^;/ { split($1, label, \" \"); $1 = label[1]; print }'"

/* A character's line as the font has it, without glyphgen's help. ASCII is half-width. */
static const char *font_line(const char *font, uint32_t code)
{
    if (strcmp(font, "probe.bdf") == 0)
        return text("echo U+%04X $(bdf_dots %u %d 16 14 <$PCTOLCD/probe.bdf);", code, code,
                    code < 0x80 ? 8 : 16);
    return text("%s $DATA/release-inputs/%s | awk '$1 == \"U+%04X\" && !seen++';", GLYPH_LINES,
                font, code);
}

static const struct {
    const char *arguments; /* run in the release's folder */
    const char *font, *characters;
} readings[] = {
    {"--decode c.h", "probe.bdf", "电子啊A"},
    {"--decode a51.a51", "probe.bdf", "电子啊"},
    {"--decode pctolcd.txt", "probe.bdf", "电子啊"},
    {"--decode ssd1306.h", "probe.bdf", "电子啊"},
    {"--decode word16.h", "probe.bdf", "电子啊"},
    {"--decode comments_gbk.h", "probe.bdf", "电子啊"},
    {"--decode converted.h", "probe.bdf", "电子啊A"},
    {"--decode lookup_utf8.h", "probe.bdf", "A啊子电"},
    {"--decode lookup_gbk.c", "probe.bdf", "A啊电子"},
    {"--decode rotate.h --rotate 90 --flip h", "probe.bdf", "电子啊"}, /* twice is no turn */
    {"--decode zjy_tft_16.h:tfont16", "probe.bdf", "电子啊"},
    {"--decode jiangxie_gbk.c:OLED_CF16x16", "probe.bdf", "电子啊"},
    {"--decode zjy_oled_old.h:Hzk", "vendor.art", "上"},
    {"--decode max7219.h", "small.art", "上下正"},
    {"--decode hc595.h", "small.art", "上下正"},
    {"--decode sdcc.c", "small.art", "上下正"},
    {"--decode lookup_avr.h", "small.art", "上下正"},
    {"--decode comments_ascii.h", "small.art", "上下正"},
    {"--decode grey4.h", "small.art", "上下正"},
    {"--decode sources.h", "small.art", "F上下正"},
    {"--decode added.h", "small.art", "上下正"},
    {"--font art.art --half-width 电子啊A", "probe.bdf", "电子啊A"},
    {"--font bdf.bdf --half-width 电子啊A", "probe.bdf", "电子啊A"},
    {"--image art.art", "probe.bdf", "电子啊A"},
};

static const char *glyph_lines_from(const char *arguments)
{
    return text("cd $RELEASE; glyphgen -q %s -f art | %s", arguments, GLYPH_LINES);
}

static void read_glyphs_back(void)
{
    for (size_t i = 0; i < GG_COUNT(readings); i++) {
        const char *expected = "", *characters = readings[i].characters;
        for (uint32_t code; (code = gg_utf8_next(&characters));)
            expected = text("%s%s", expected, font_line(readings[i].font, code));
        expect_same(glyph_lines_from(readings[i].arguments), expected);
    }
}

Test(release, tables_and_art_read_back_as_their_fonts_have_them)
{
    for_each_release(read_glyphs_back);
}

static void read_unlabelled_dots_back(void)
{
    const char *hanzi = "for code in 30005 23376 21834; do"
                        "  bdf_dots $code 16 16 14 <$PCTOLCD/probe.bdf; done | xargs";
    expect_same("dots -q --decode $RELEASE/bin.bin --decode-as 16x16,strip,msb,cathode", hanzi);

    /* PBM has 1 for black, and two lines of header. */
    const char *probe = "pngtopam $PCTOLCD/probe.png | ppmtopgm | pgmtopbm -threshold -plain |"
                        "tail -n +3";
    expect_same("dots -q --decode $RELEASE/picture.h", text("%s | tr 10 '#.' | xargs", probe));
    expect_same("dots --image $RELEASE/bmp.art", text("%s | tr 01 '#.' | xargs", probe));
}

Test(release, binary_tables_and_pictures_read_back_to_the_same_dots)
{
    for_each_release(read_unlabelled_dots_back);
}
