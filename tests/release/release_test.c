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

/* The first release lacks the commands that came later. */
static bool is_recorded(const char *file)
{
    return run(text("cut -f3- $RELEASE/results.tsv | tr '\\t' '\\n' | grep -xF %s", file)).status ==
           0;
}

/* ---- Writing the same ---- */

/* One correction: 1.0.0 left a word with commas bare in the Command: comment, where PowerShell
 * would read a list. */
#define QUOTE_COMMAS "LC_ALL=C sed -E '/ Command: /s/ ([[:alnum:]]+(,[[:alnum:]]+)+)/ \"\\1\"/g'"

/* Another: its u8g2 fonts had an ascent that put setFontPosTop() one row too low. */
#define HIDE_ASCENT "LC_ALL=C sed -E '/[*] header [*]/ { n; s/0x..,( 0x.., )0x..,$/\\1/; }'"

/* Table format 2 added this line, and changed nothing else. */
#define HIDE_STAMP "LC_ALL=C sed -E '/^ ?[^ ]+ glyphgen-stamp:2 .* crc=[0-9A-F]{8}$/d'"

static void compare_with_today(void)
{
    /* A later release may have more commands and files, so only what was recorded is compared. */
    expect_output("comm -23 <(sort $RELEASE/results.tsv) <(sort today/results.tsv)", "");
    expect_output("for old in $RELEASE/*; do new=today/${old##*/}; case $old in"
                  "  */results.tsv) ;;"
                  /* Another zlib may pack the same pixels differently. */
                  "  *.png) cmp <(pngtopam -alphapam $old | pamdepth -quiet 255)"
                  "             <(pngtopam -alphapam $new | pamdepth -quiet 255) ;;"
                  "  *) diff -a -U1 <(" QUOTE_COMMAS " $old | " HIDE_ASCENT " | " HIDE_STAMP ")"
                  "                <(" HIDE_ASCENT " $new | " HIDE_STAMP ") ;;"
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
#define GLYPH_LINES                                                                                \
    "sed '/^;/d' | awk -v RS= -F '\\n' '{ split($1, label, \" \"); $1 = label[1]; print }'"

/* A character's line as the font has it, without glyphgen's help. ASCII is half-width. */
static const char *font_line(const char *font, uint32_t code)
{
    if (strcmp(font, "probe.bdf") == 0)
        return text("echo U+%04X $(bdf_dots %u %d 16 14 <$PCTOLCD/probe.bdf);", code, code,
                    code < 0x80 ? 8 : 16);
    return text("<$DATA/release-inputs/%s %s | awk '$1 == \"U+%04X\" && !seen++';", font,
                GLYPH_LINES, code);
}

static const char *font_lines(const char *font, const char *characters)
{
    const char *lines = "";
    for (uint32_t code; (code = gg_utf8_next(&characters));)
        lines = text("%s%s", lines, font_line(font, code));
    return lines;
}

struct reading {
    const char *arguments; /* run in the release's folder */
    const char *font, *characters;
};

static const struct reading readings[] = {
    {"--decode c.h", "probe.bdf", "电子啊A"},
    {"--decode a51.a51", "probe.bdf", "电子啊"},
    {"--decode pctolcd.txt", "probe.bdf", "电子啊"},
    {"--decode mif.mif", "probe.bdf", "电子"},
    {"--decode memh.memh", "probe.bdf", "电子"},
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

static const struct reading later_readings[] = {
    {"--decode lookup_big5.h", "small.art", "上正"},
    {"--decode lookup_cp1251.h", "cyrillic.art", "БЯ"},
    {"--decode esp8266.h", "small.art", "上正"},
    {"--decode zigzag.h", "small.art", "上下正"},
    {"--decode exclude.h", "small.art", "上F正"},
    {"--decode grown.h", "small.art", "上下正L"},
    {"--decode grown_lookup.h", "small.art", "下上正"},
    {"--decode grown_old.h", "small.art", "上下正"},
};

static const char *glyph_lines_from(const char *arguments)
{
    return text("cd $RELEASE; glyphgen -q %s -f art | %s", arguments, GLYPH_LINES);
}

static void expect_reading(const struct reading *reading)
{
    expect_same(glyph_lines_from(reading->arguments),
                font_lines(reading->font, reading->characters));
}

static void read_glyphs_back(void)
{
    for (size_t i = 0; i < GG_COUNT(readings); i++)
        expect_reading(&readings[i]);
    if (is_recorded("grown.h"))
        for (size_t i = 0; i < GG_COUNT(later_readings); i++)
            expect_reading(&later_readings[i]);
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
    if (!is_recorded("rgb565.h"))
        return;

    /* colours.png is red, green, blue, white; then black, C86432, red, 102040. */
    expect_output("bytes -q --decode $RELEASE/rgb565.h",
                  "f8 00 07 e0 00 1f ff ff 00 00 cb 26 f8 00 11 08");
    expect_same("bytes -q --decode $RELEASE/ws2812.h --color rgb888",
                "pngtopam $DATA/release-inputs/colours.png | tail -c 24 | hex");
    expect_output("bytes -q --decode $RELEASE/animation.h",
                  "fc 00 00 00 00 00 00 00 40 40 40 40 40 40 40 00");
}

Test(release, binary_tables_and_pictures_read_back_to_the_same_dots)
{
    for_each_release(read_unlabelled_dots_back);
}

/* Every table of a vendor's file, with as many glyphs as the file labels. */
static void read_vendors_tables_back(void)
{
    static const char *const files[] = {"zjy_tft_16.h", "zjy_oled_old.h", "jiangxie_gbk.c",
                                        "waveshare.c"};
    for (size_t i = 0; i < GG_COUNT(files); i++)
        expect_same(
            text("f=$RELEASE/%s; awk '/^const/ { name = $0 } / U[+]/ { print name }' $f | uniq |"
                 "grep -o '[A-Za-z0-9_]*\\[' | grep '^[A-Za-z]' | tr -d [ | while read -r name; do"
                 "  glyphgen -q --decode $f:$name -f art | grep -o '^U+[0-9A-F]*'; done",
                 files[i]),
            text("grep -ao 'U+[0-9A-F]*' $RELEASE/%s", files[i]));
}

Test(release, vendors_files_read_back_whole)
{
    for_each_release(read_vendors_tables_back);
}

/* ---- Adding to it ---- */

static const struct update {
    const char *file, *array; /* the array is "" or ":NAME" */
    const char *font, *old, *added_font, *added;
    const char *compiler_options; /* for show.c */
} updates[] = {
    {"ssd1306.h", "", "probe.bdf", "电子啊", "vendor.art", "上", "-DBY_POSITION=ssd1306 -DPAGES"},
    {"comments_gbk.h", "", "probe.bdf", "电子啊", "vendor.art", "上", "-DBY_POSITION=comments_gbk"},
    {"sources.h", "", "small.art", "F上下正", "small.art", "L", "-DBY_POSITION=sources -DSIDE=8"},
    {"grown.h", "", "small.art", "上下正L", "small.art", "F", "-DBY_POSITION=max7219 -DSIDE=8"},
    {"lookup_utf8.h", "", "probe.bdf", "电子啊A", "vendor.art", "上", "-DLOOKUP=lookup_utf8"},
    {"lookup_gbk.c", "", "probe.bdf", "电子啊A", "vendor.art", "上",
     "-DLOOKUP=lookup_gbk -fexec-charset=GBK"},
    {"lookup_big5.h", "", "small.art", "上正", "small.art", "下",
     "-DLOOKUP=lookup_big5 -fexec-charset=BIG5"},
    {"lookup_cp1251.h", "", "cyrillic.art", "БЯ", "cyrillic.art", "Г",
     "-DLOOKUP=lookup_cp1251 -fexec-charset=CP1251"},
    {"zjy_tft_16.h", ":tfont16", "probe.bdf", "电子啊", "vendor.art", "上",
     "-DKEYED=tfont16 -DDOTS=Msk -DLSB -fexec-charset=GBK"},
    {"jiangxie_gbk.c", ":OLED_CF16x16", "probe.bdf", "电子啊", "vendor.art", "上",
     "-DKEYED=OLED_CF16x16 -DDOTS=Data -DPAGES -fexec-charset=GBK"},
};

static void update_and_run(const struct update *update)
{
    expect_ok(text("cp $RELEASE/%s .; glyphgen -q %s -F $DATA/release-inputs/%s --update %s%s",
                   update->file, update->added, update->added_font, update->file, update->array));
    expect_same(text("gcc -I. -Dcode= -DPROGMEM= -include %s '-DTEXT=\"%s%s\"' %s "
                     "$ROOT/tests/release/show.c; ./a.out",
                     update->file, update->old, update->added, update->compiler_options),
                text("{ %s %s } | cut -d' ' -f2- | tr ' ' '\\n'",
                     font_lines(update->font, update->old),
                     font_lines(update->added_font, update->added)));
}

static void update_tables(void)
{
    for (size_t i = 0; i < GG_COUNT(updates); i++)
        if (is_recorded(updates[i].file))
            update_and_run(&updates[i]);

    /* In this table lit is 0. */
    expect_ok(
        "cp $RELEASE/a51.a51 .; glyphgen -q 上 -F $DATA/release-inputs/vendor.art --update a51.a51;"
        "echo END >>a51.a51; mcu8051ide --assemble a51.a51");
    expect_same(
        "srec_cat a51.hex -intel -o - -binary | xxd -b -c2 | awk '{ print $2 $3 }' | tr 01 '#.'",
        text("{ %s %s } | cut -d' ' -f2- | tr ' ' '\\n'", font_lines("probe.bdf", "电子啊"),
             font_lines("vendor.art", "上")));
}

Test(release, updated_tables_build_and_show_the_old_glyphs_and_the_new)
{
    expect_ok("mkdir avr; touch avr/pgmspace.h;"
              "sed 's/WIDTH 3/WIDTH 2/' $ROOT/tests/formats/readers/OLED_Data.h >OLED_Data.h");
    for_each_release(update_tables);
}
