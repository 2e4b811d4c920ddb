#include "support/command.h"

#define PROBE "glyphgen 电子A -F $PCTOLCD/probe.bdf "
#define EDIT "edit() { iconv -f gbk $PCTOLCD/text/$1.ini | sed \"$2\" | to gbk >a.ini; }; "

Test(pctolcd, matches_every_recorded_text)
{
    expect_output(
        "for ini in $PCTOLCD/text/*.ini; do font=probe; [[ $ini != *probe2* ]] || font=probe2;"
        "got=$(glyphgen 电子A -F $PCTOLCD/$font.bdf --ini $ini); diff <(echo \"$got\") <(echo "
        "\"$(cat ${ini%ini}txt)\");"
        "echo; done | wc -l",
        "11");
}

Test(pctolcd, matches_the_recorded_library_less_its_line_end)
{
    expect_output(
        "cd $PCTOLCD/library; glyphgen -T input.txt -F ../probe.bdf --ini settings.ini -o "
        "$OLDPWD/font.FON --index $OLDPWD/index.TXT;"
        "head -c -2 font.FON | cmp - $OLDPWD/font.FON; cmp font_index.TXT $OLDPWD/index.TXT",
        "");
}

Test(pctolcd, library_settings_do_not_touch_typed_text)
{
    expect_output("glyphgen 子电子 --ini $PCTOLCD/library/settings.ini | sed -n 1p",
                  " 子(0) 电(1) 子(2)");
}

Test(pctolcd, a_bare_format_is_the_stock_c51_text_by_row)
{
    expect_same("echo \"$(glyphgen 电子A -F $PCTOLCD/probe2.bdf -f pctolcd)\"",
                "echo \"$(cat $PCTOLCD/text/short-c51.probe2.txt)\"");
}

Test(pctolcd, other_options_win_over_the_ini)
{
    expect_same(PROBE "--lsb --ini $PCTOLCD/text/c51.ini --scan page",
                PROBE "--ini $PCTOLCD/text/c51-page-lsb-no-index.ini");
    expect_same(PROBE "--ini $PCTOLCD/text/a51-anode-row.ini -f bin",
                PROBE "--anode --half-width -f bin");
}

Test(pctolcd, decimal_drops_the_marks_of_hexadecimal)
{
    expect_output(EDIT "edit c51 's/输出数制=0/输出数制=1/; s/数据=16/数据=4/'; " PROBE
                       "--ini a.ini | sed -n 3p",
                  "{0,0,15,240},");
    expect_output(EDIT "edit a51-anode-row 's/输出数制=0/输出数制=1/; s/数据=16/数据=3/'; " PROBE
                       "--ini a.ini | sed -n 3p",
                  "DB 255 255 255;");
    expect_output(EDIT "edit c51 's/数据后缀=,/数据后缀=/; s/数据=16/数据=4/'; " PROBE
                       "--ini a.ini | sed -n 3p",
                  "{0x000x000x0F0xF0},");
}

Test(pctolcd, the_index_wraps_and_images_have_none)
{
    expect_output(EDIT "edit c51 's/索引=16/索引=2/'; " PROBE "--ini a.ini | sed -n 1,2p",
                  " 电(0) 子(1)\n A(2)");
    expect_output("glyphgen -i $PCTOLCD/probe.bmp --ini $PCTOLCD/text/c51-size-comment.ini | grep "
                  ". | sed 's/.*}//' | xargs -d '\\n'",
                  ", ,/*\"probe.bmp\",0*/ /* (13 X 11 )*/");
}

Test(ini, reads_the_same_however_it_was_saved)
{
    static const char *const savers[] = {
        "cat u",
        "printf '\\xEF\\xBB\\xBF'; cat u",
        "to utf-16 <u",
        "sed -E 's/=([0-9]+)/=\"\\1\"/' u",
        "tr -d '\\r' <u | sed 's/=/ = /; s/^/  /; s/$/\\t/' | to gbk",
        "cat u; to gbk <u | iconv -f latin1 | grep -av '^\\['", /* garbled copies beside good keys
                                                                 */
        "to gbk <u | iconv -f latin1; to gbk <u", /* and before them, in two encodings */
    };
    expect_ok("iconv -f gbk $PCTOLCD/text/markers.ini >u");
    for (size_t i = 0; i < GG_COUNT(savers); i++)
        expect_same(text("{ %s; } >a.ini; " PROBE "--ini a.ini 2>&1", savers[i]),
                    PROBE "--ini $PCTOLCD/text/markers.ini");
}

Test(ini, missing_keys_take_the_programs_defaults)
{
    write_file("a.ini", "[Option]\n输出索引文件=1\n点阵格式=0\n");
    expect_output(PROBE "--ini a.ini | sed -n 3p",
                  "DB 00H,00H,0FH,F0H,0FH,F0H,09H,20H,09H,20H,09H,20H,09H,20H,3FH,FCH;");
}

Test(ini, faults_get_their_line)
{
    expect_failure(EDIT "edit c51 's/取模方式=0/取模方式=4/'; glyphgen A --ini a.ini", 1,
                   "a.ini:5: 取模方式 is '4'");
    expect_failure(EDIT "edit c51 's/数据=16/数据=0/'; glyphgen A --ini a.ini", 1, "a.ini:8");
    expect_warning(EDIT "edit c51 's/取模方式/鍙栨ā/'; glyphgen A --ini a.ini",
                   "a.ini:5: this line is garbled or unknown, and defaults are used for 取模方式");
    expect_warning(EDIT "edit c51 '$a点阵格式=1'; glyphgen A --ini a.ini", "set again");
    expect_failure(EDIT "edit c51 's/行前缀=/&a\\x1b/'; glyphgen A --ini a.ini", 1, "invisible");
    expect_failure("iconv -f latin1 $PCTOLCD/text/c51.ini >a.ini; glyphgen A --ini a.ini", 1,
                   "garbled");
}
