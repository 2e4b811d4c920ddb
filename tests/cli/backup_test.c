/* Source code never replaces the user's own work without a backup, and rebuilding leaves none. */
#include "support/command.h"

#define EIGHT "0x01,0x02,0x03,0x04,0x05,0x06,0x07,0x08"
#define LOGO "const unsigned char my_logo[] = {" EIGHT "};"

Test(backup, keeps_a_hand_made_file_and_names_what_is_lost)
{
    write_file("main.c", "const char *s = \"春夏\";\n");
    write_file("art.h", "const unsigned char OLED_F6x8[] = {" EIGHT "};\r\n" LOGO "\r\n");
    expect_warning("cp art.h ../was; glyphgen --from-source . -p jiangxie -o art.h",
                   "kept as art.h.bak. The new one lacks my_logo.");
    expect_output("cmp art.h.bak ../was; glyphgen --from-source . -p jiangxie -o art.h; ls | xargs",
                  "art.h art.h.bak main.c");
}

Test(backup, never_goes_over_another_file)
{
    expect_output("for n in 1 2 3; do echo \"int v$n;\" >f.h; glyphgen -q A -o f.h; done;"
                  "echo 'int v4;' >f.h; glyphgen -q A -o f.h --index f.h.bak4;"
                  "cat f.h.bak f.h.bak[2-5] | xargs",
                  "int v1; int v2; int v3; A int v4;");
}

Test(backup, is_made_of_a_header_and_of_assembler_too)
{
    expect_warning("echo 'void show(void);' >f.h; glyphgen A -o f.c --header f.h", "f.h.bak");
    expect_warning("printf 'LOGO:\\n DB 01H,02H\\n' >t.a51; glyphgen A -o t.a51", "lacks LOGO.");
}

Test(backup, is_made_of_what_pctolcd2002_wrote_unless_that_format_is_rebuilt)
{
    expect_warning("cp $PCTOLCD/text/c51.txt hz.h; glyphgen 温 -o hz.h", "hz.h.bak");
    expect_output("cmp hz.h.bak $PCTOLCD/text/c51.txt", "");
}

Test(backup, is_made_of_a_source_that_any_other_output_replaces)
{
    static const char *const slips[] = {"-f bin -o main.c", "-f art -o main.c",
                                        "-o f.h --index main.c", "-o f.h --depfile main.c"};
    write_file("../was", "int main(void)\n{\n    return 0;\n}\n");
    for (size_t i = 0; i < GG_COUNT(slips); i++)
        expect_output(
            text("cp ../was main.c; for o in 电 '-c ascii' 子; do glyphgen -q $o %s; done;"
                 "cmp main.c.bak ../was; ls main*; rm main*",
                 slips[i]),
            "main.c\nmain.c.bak");
}

/* A file of this size is looked through on another thread. */
Test(backup, is_made_of_a_large_table_only_once_it_is_edited)
{
    expect_output("glyphgen -c gb2312 -o f.h; glyphgen -c gb2312-1 -o f.h; ls", "f.h");
    expect_warning("echo '" LOGO "' >>f.h; cp f.h ../was; glyphgen -c gb2312 -o f.h",
                   "lacks my_logo.");
    expect_output("cmp f.h.bak ../was; grep -c U+ f.h", "7445");
}

Test(backup, is_not_left_by_a_run_that_fails)
{
    expect_failure("echo 'int mine;' >f.h; glyphgen A -o f.h --index none/i", 1, "none/i");
    expect_output("ls -A; cat f.h", "f.h\nint mine;");
}

Test(backup, is_made_of_our_output_once_somebody_has_added_to_it)
{
    static const char *const cases[][2] = {
        {"-o f.h", "$a" LOGO},
        {"-o f.h", "$i" LOGO},
        {"-o f.h", "$iconst char f_logo[] = {1};"},
        {"-o f.h", "1i// Copyright ACME"},
        {"-o f.h", "/f.*COUNT.*= {/i#define LOGO_WIDTH 12"},
        {"-o f.h", "/#include/a#include \"board.h\""},
        {"-o f.h", "/^};/i{" EIGHT "}, /*\"温\",2*/"},
        {"-o f.h", "/^};/i{ /* 0: U+6E29 温 */ " EIGHT "},"},
        {"-o f.h", "/^};/i{" EIGHT "},"},
        {"-o f.h", "/^};/i{0X00, 0X11},"},
        {"-o f.h", "/^};/i{0, 17},"},
        {"-o f.c --lookup", "0,/^};/s//0x11,0x22,\\n};/"},
        {"-o f.h --word 16", "/^};/i{0x0011, 0x0022},"},
        {"-o f.h -p zjy-oled", "$aconst unsigned char F6x8[][6] = {{0}};"},
        {"-o f.h", "1s/$/ Ask Li./"},
        {"-o f.h", "2a\\ *   P0 drives the rows"},
        {"-o f.h", "$a#warning check the wiring"},
        {"-o f.a51", "2a; P0 drives the rows"},
        {"-o f.h", "/0: U+/a//" EIGHT ","},
        {"-o f.h", "s/电 /电 mended by Li /"},
        {"-o f.h", "/Glyphs:/a\\ * Mended by Li"},
        {"-o f.h", "s/ = {/ __attribute__((section(\".font\"))) = {/"},
        {"-o f.h", "/define F_BYTES/a#define F_WIDTH 128"},
        {"-o f.h", "$iint f_read(void) { return P0; }"},
        {"-o f.h", "$istatic int f_width = 3;"},
        {"-o f.h", "$a/* Layout: main screen */\\nint main(void) { return 0; }"},
        {"-o f.h --lookup", "/return F_WIDTH/itrace();"},
        {"-o f.c -f lvgl", "/[.]dsc =/a.fallback = &lv_font_montserrat_14,"},
        {"-o f.h -p zjy-oled", "/^};/i{" EIGHT "},"},
        {"-o f.a51", "$a\\    DB 01H,02H"},
        {"-o f.c --lookup", "$avoid show(void) { }"},
        {"-o f.c -p jiangxie -s 16", "/ends the table/i{\"温\", {" EIGHT "}},"},
        {"-o f.c -p jiangxie -s 16", "$a" LOGO},
        {"-o f.c -p waveshare -s 16", "$acFONT Mine = {0};"},
        {"-o f.c -f u8g2", "$a" LOGO},
        {"-o f.a51", "$aLOGO: DB 01H"},
        {"-o f.a51", "$a\\    DB 01H ;\"温\",2"},
        {"-o f.a51", "1i\\    LJMP MAIN"},
        {"-o f.h -f pctolcd", "$a" LOGO},
        {"-o f.h -f pctolcd", "$a{" EIGHT "},/*\"温\",2*/"},
        {"-o f.h -f pctolcd", "1d"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++) {
        write_file("../edit", cases[i][1]);
        expect_warning(
            text("rm -f f.*; o='%s'; glyphgen -q 电子 $o; sed -i -f ../edit f.*; cp f.* ../was;"
                 "glyphgen 电子 $o; cmp f.*.bak ../was # %s",
                 cases[i][0], cases[i][1]),
            ".bak");
    }
}

/* Each is replaced by the next, so that neither the glyphs nor the format stay the same. */
Test(backup, is_never_left_by_rebuilding)
{
    const char *jobs =
        "'电A' '电 --lookup --keys gbk --dialect avr' 'A --word 16 --bpp 2 --decimal -n Big' "
        "'电A --half-width --rotate 90 --dialect c51' '-i a.png' '电A -f a51' "
        "'-i a.png -f a51 --word 16' '电A -f u8g2' '电A -f gfx' '电 -f lvgl --bpp 8' "
        "'　 -f lvgl' "
        "'-p alientek'{,-oled}' -s 12' '电 -p "
        "'{zjy-tft,zjy-oled,zjy-oled-mid,zjy-oled-old,jiangxie,"
        "lcdwiki-tft,waveshare}' -s 16' '电 -p waveshare -s '{12,24} '-p wildfire -s 16' '-c "
        "gb2312 -f lvgl -s 40' A";
    expect_output(
        text("cp $PCTOLCD/probe.png a.png; touch f.h; for o in %s; do for f in f.h f.c; do "
             "glyphgen -q $o -o $f; done; ls *.bak 2>/dev/null && echo \"before $o\"; done; true",
             jobs),
        "");
    expect_output("for n in 1 2; do glyphgen $(printf '电%.0s' {1..150})$n -o ../long.a51; done",
                  "");
    expect_output(
        "for o in 电 '子 --lookup' '电 -f gfx' '电 -f lvgl' A; do glyphgen $o -o g.c --header g.h; "
        "done;"
        "for o in 电 '-i a.png' '-c ascii --decimal' 子; do glyphgen $o -f pctolcd -o t; done;"
        "for ini in $PCTOLCD/text/*.ini; do rm -f t; for o in 电子A '\"(1)' '-i a.png' 温; do "
        "glyphgen $o --ini $ini -o t; done; done; ls | xargs",
        "a.png f.c f.h g.c g.h t");
}

Test(backup, is_not_made_of_our_output_as_an_editor_saves_it)
{
    static const char *const savers[] = {"sed 's/$/\\r/'",     "to gbk",
                                         "to utf-16",          "sed '1s/^/\\xEF\\xBB\\xBF/'",
                                         "sed 's/    /\\t/g'", "sed 's/$/ /'"};
    for (size_t i = 0; i < GG_COUNT(savers); i++)
        expect_output(text("for f in 'c --lookup' a51 pctolcd; do glyphgen 电子 -f $f | %s >f;"
                           "glyphgen 温 -f $f -o f; rm f; done; ls",
                           savers[i]),
                      "");
}

Test(backup, a_table_pasted_into_a_source_hides_nothing_else)
{
    expect_ok(
        "{ glyphgen -c digits; echo 'show(\"温度\");'; } >main.c; cp main.c ../was;"
        "{ echo 'char *a = \"湿\";'; glyphgen 电 -p jiangxie -s 16; glyphgen '?子' -f gfx; } >b.c;"
        "{ glyphgen 'A\"' -f pctolcd; echo 'char *c = \"计\";'; } >c.h");
    expect_output("chars --from-source .", "度温湿计");
    expect_failure("glyphgen --from-source . --lookup -o main.c", 2, "would overwrite");
    expect_output("cmp main.c ../was; ls | xargs", "b.c c.h main.c");
    expect_failure("echo 'show(\"😀\");' >>main.c; glyphgen --from-source main.c --lookup", 1,
                   text("main.c:%d", (int)strtol(expect_ok("wc -l <../was").out, NULL, 10) + 1));
}

Test(backup, a_function_named_like_the_table_is_the_users)
{
    expect_ok("{ glyphgen -c digits -n menu; echo 'void Menu(void) { show(\"菜\"); }';"
              "echo 'const char *menu_keys[] = {\"单\"};'; } >main.c");
    expect_output("chars --from-source .", "单菜");
    expect_failure("glyphgen --from-source . --lookup -o main.c", 2, "would overwrite");
}

Test(backup, a_logo_added_to_our_font_does_not_stop_the_build)
{
    write_file("main.c", "const char *s = \"春\";\n");
    expect_warning("glyphgen 夏 --lookup -o f.h; echo '" LOGO "' >>f.h;"
                   "glyphgen --from-source main.c --from-source f.h --lookup -o f.h",
                   "lacks my_logo.");
}
