/* What the user reads. Under `script`, Wine gives the program a console, and draws that on the
 * terminal with escape sequences. */
#include "windows/batch.h"

#define NO_ESCAPES "sed 's/\\x1b\\[[0-9;?]*C/ /g; s/\\x1b\\[[0-9;?]*[a-zA-Z]//g; s/\\r//g'"

Test(windows_console, shows_chinese_under_a_western_code_page)
{
    expect_output("{ script -qec 'windows 437 glyphgen -T 没有' /dev/null || true; } | " NO_ESCAPES
                  " | grep -o 'read 没有'",
                  "read 没有");
    static const char *const outputs[] = {"", "-o CON -f c"};
    for (size_t i = 0; i < GG_COUNT(outputs); i++)
        expect_output(text("script -qec 'windows 437 glyphgen 电 %s' /dev/null | " NO_ESCAPES
                           " | grep -o 'U+7535 电'",
                           outputs[i]),
                      "U+7535 电");
    expect_output("{ script -qec 'windows 437 glyphgen A -f bin -o CON' /dev/null || true; } | "
                  "grep -o binary",
                  "binary");
}

Test(windows_console, the_preview_is_coloured_without_escape_sequences)
{
    write_file("a.art", "A\n#.\n");
    const char *preview =
        "script -qec 'windows 936 glyphgen A -F a.art --preview -o a.h' /dev/null";
    /* Bright white, then blue. One of our own sequences would show as text. */
    expect_output(text("%s >screen; grep -oE '\\[(107|44)m|48;5' screen | uniq | xargs", preview),
                  "[107m [44m");
    expect_output(text("NO_COLOR=1 %s | grep -o '##\\.'", preview), "##.");
}

Test(windows_console, the_preview_has_four_shades)
{
    expect_output("echo 'P2 4 1 255 255 170 85 0' | pnmtopng >ramp.png; script -qec 'windows 936 "
                  "glyphgen -i ramp.png --bpp 2 --preview -o a.h' /dev/null | "
                  "grep -oE '\\[(4|10)[0-7]m' | xargs",
                  "[44m [100m [47m [107m");
}

Test(windows_console, a_colour_picture_takes_the_consoles_colours)
{
    expect_output(
        "convert xc:red xc:navy xc:yellow xc:white +append a.png; script -qec 'windows 936 "
        "glyphgen -i a.png --color rgb565 --preview -o a.h' /dev/null | "
        "grep -oE '\\[(4|10)[0-7]m' | xargs",
        "[101m [44m [103m [107m");
}

Test(windows_console, progress_shows_while_input_is_awaited)
{
    expect_output(
        "mkfifo in; touch log; { until grep -q reading log; do sleep 0.1; done; echo 电; } "
        ">in & script -qfec 'glyphgen -T - -o a.h <in' log >/dev/null; grep -c U+7535 a.h",
        "1");
}

/* Started by `script` alone, the program is the only one on its console, as after a double click.
 */
Test(windows_console, a_double_click_explains_and_waits_for_a_key)
{
    expect_output("touch log; { until grep -q 'any key' log; do sleep 0.1; done; sleep 1; "
                  "grep -c 'ended 0' log >early || true; echo; } | "
                  "script -qfec 'glyphgen; echo ended $?' log >/dev/null;"
                  "cat early; grep -o 'ended 0' log",
                  "0\nended 0");
}

Test(windows_console, a_shell_or_a_build_tool_is_never_kept_waiting)
{
    static const char *const lines[] = {"windows 936 glyphgen", "glyphgen >out",
                                        "glyphgen </dev/null"};
    for (size_t i = 0; i < GG_COUNT(lines); i++)
        expect_output(text("script -qec '%s' /dev/null >screen || echo $?", lines[i]), "2");
}

Test(windows_redirected, messages_come_in_the_ansi_code_page)
{
    expect_output("{ windows 936 glyphgen -T 没有😀 2>&1 || true; } | iconv -f gbk",
                  "glyphgen: cannot read 没有<U+1F600>: No such file or directory\r");
    expect_output("{ windows 437 glyphgen -T é没 2>&1 || true; } | iconv -f cp1252",
                  "glyphgen: cannot read é<U+6CA1>: No such file or directory\r");
}

Test(windows_redirected, a_warning_starts_as_keil_expects)
{
    expect_output(
        "mkdir 源; printf 'sbit a;\\n\"正\"' | to gbk >源/a.c; windows 936 glyphgen --from-source "
        "'源\\a.c' -o a.h 2>&1 | iconv -f gbk | grep FD | cut -d ' ' -f 1-3",
        "源\\a.c(2): warning: Keil");
    expect_output(
        "printf '\\n\\n\"😀\"' >b.c; { glyphgen -q --from-source \"Z:$PWD/b.c\" 2>&1 || true; } "
        "| sed \"s|$PWD||\" | cut -d ' ' -f 1-2",
        "Z:/b.c(3): error:");
}

/* Wine hands on the variables that chose its language, which a real Windows would not have. */
#define NO_LANGUAGE "set LANGUAGE=\nset LC_ALL=\nset LC_MESSAGES=\nset LANG=\n"

Test(windows_redirected, the_display_language_alone_gives_chinese)
{
    expect_output(
        text("{ %s 2>&1 || true; } | iconv -f gbk", batch(NO_LANGUAGE "glyphgen -T 没有")),
        "glyphgen: 无法读取 没有：文件或文件夹不存在\r");
    expect_same(text("%s | iconv -f gbk", batch(NO_LANGUAGE "glyphgen --help")),
                "LANGUAGE=zh_CN $NATIVE --help");
    expect_failure(batch_in("ascii", 437, NO_LANGUAGE "glyphgen -T none"), 1, "cannot read none");
}

Test(windows_redirected, a_code_page_without_chinese_gets_english)
{
    expect_failure("LANGUAGE=zh_CN windows 437 glyphgen -T none", 1, "cannot read none");
    expect_output(
        "{ LANGUAGE=zh_CN script -qec 'windows 437 glyphgen -T none' /dev/null || true; } "
        "| " NO_ESCAPES " | grep -o 无法读取",
        "无法读取");
}
