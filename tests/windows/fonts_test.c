/* Installed fonts. All tests share one Windows, so each installs fonts under names of its own. */
#include "windows/batch.h"

#define RENAME "python3 $ROOT/tests/windows/rename_font.py "

Test(windows_fonts, simsun_is_found_by_every_name_and_drawn_from_its_bitmaps)
{
    expect_ok(RENAME "$UMING 0 SimSun 宋体 $WINEPREFIX/drive_c/windows/Fonts/simsun.ttc");
    static const char *const names[] = {"宋体", "SimSun", "simsun", "\"SimSun Regular\"",
                                        "SIMSUN.TTC"};
    for (size_t i = 0; i < GG_COUNT(names); i++)
        expect_same(batch(text("glyphgen 电子Ag -f bin -F %s", names[i])),
                    "$NATIVE 电子Ag -f bin -F $UMING");
    /* Without the table that locates the bitmaps, the outlines are drawn. */
    expect_different("bytes 警 -F 宋体",
                     "LC_ALL=C sed s/EBLC/EBLX/g $UMING >outlines.ttc; bytes 警 -F outlines.ttc");
    expect_output("windows 936 glyphgen --list-fonts | iconv -f gbk | grep -o 'SimSun.*'",
                  "SimSun, 宋体");
    expect_failure("glyphgen A -F SimSu", 1, "no font file or installed family");
}

Test(windows_fonts, the_users_own_are_found_with_the_right_face)
{
    expect_ok("folder=$(echo $WINEPREFIX/drive_c/users/*/AppData/Local)/Microsoft/Windows/Fonts;"
              "mkdir -p $folder; " RENAME "$MICROHEI 1 Own 自备 $folder/own.ttc");
    expect_same("bytes Wil -F 自备", "$NATIVE Wil -F $MICROHEI:1 -f bin | hex");
    expect_different("bytes Wil -F 自备", "bytes Wil -F own.ttc");
}

Test(windows_fonts, one_that_only_the_registry_lists_is_found)
{
    expect_ok(RENAME "$MICROHEI 1 Elsewhere 别处 别处.ttc");
    expect_ok(batch("reg add \"HKCU\\Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts\" /f "
                    "/v Elsewhere /d \"%cd%\\别处.ttc\""));
    expect_same("bytes Wil -F Elsewhere", "$NATIVE Wil -F $MICROHEI:1 -f bin | hex");
}

Test(windows_fonts, a_variable_font_is_found_with_its_style)
{
    expect_ok("cp $INTER draft; mv draft $WINEPREFIX/drive_c/windows/Fonts/variable.ttf");
    static const char *const names[] = {"Inter:Bold", "'Inter Bold'", "variable.ttf:Bold"};
    for (size_t i = 0; i < GG_COUNT(names); i++)
        expect_same(text("bytes Hag -F %s", names[i]), "$NATIVE Hag -F $INTER:Bold -f bin | hex");
    expect_same("bytes Hag -F Inter", "$NATIVE Hag -F $INTER -f bin | hex");
    expect_failure("glyphgen A -F Inter:Heavy", 1, "Semi Bold");
}

Test(windows_fonts, every_format_gives_the_bytes_of_linux)
{
    expect_ok("cp $DEJAVU a.ttf; woff2_compress a.ttf");
    static const char *const jobs[] = {"-c ascii -F a.woff2 -s 20",
                                       "-c gb2312-1 -F $MICROHEI",
                                       "-c gb2312:1-20 -F $ZENHEI -s 12",
                                       "-c gb2312:16-20,ascii -F $UMING -s 32 --bpp 4",
                                       "-c gb2312 -s 8",
                                       "-c U+1F600-U+1F64F -F $EMOJI -s 16",
                                       "-c ascii -F $INTER:Bold -s 24",
                                       "电子 -f png"};
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_same(text("glyphgen %s", jobs[i]), text("$NATIVE %s", jobs[i]));
}
