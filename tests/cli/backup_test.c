/* An output never replaces the user's own work without a backup, and rebuilding leaves none. */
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
        {"-o f.h", "$a#warning check the wiring"},
        {"-o f.h", "/0: U+/a//" EIGHT ","},
        {"-o f.h", "s/电 /电 mended by Li /"},
        {"-o f.h", "s/电 /电 改过 /"},
        {"-o f.h", "/#include/d"},
        {"-o f.h", "/0: U+/{n;s|.*|/* & */|}"},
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
        {"-o f.h -f pctolcd", "1i/* Copyright ACME */"},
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
                                         "to utf-16",          "to utf-16be",
                                         "tr '\\n' '\\r'",     "sed '1s/^/\\xEF\\xBB\\xBF/'",
                                         "sed 's/    /\\t/g'", "sed 's/$/ /'"};
    for (size_t i = 0; i < GG_COUNT(savers); i++)
        expect_output(text("for f in 'c --lookup' a51 art bdf py mif coe memh pctolcd; do glyphgen "
                           "电子 -f $f | %s >f;"
                           "glyphgen 温 -f $f -o f; rm f; done; ls",
                           savers[i]),
                      "");
}

Test(backup, is_not_made_of_gbk_that_was_saved_as_utf8_or_could_pass_for_it)
{
    expect_output("glyphgen 电子 --lookup --keys gbk | iconv -f gbk -t utf-8 >f; glyphgen 温 -o f;"
                  "glyphgen 一 -f art | to gbk >g; glyphgen 温 -o g; ls | xargs",
                  "f g");
}

/* It wraps the stamp, reflows comments, sorts #include lines and continues macros. */
Test(backup, is_not_made_of_our_output_as_clang_format_leaves_it)
{
    static const char *const jobs[] = {
        "--lookup --dialect avr",
        "--lookup --dialect esp8266 --keys gbk",
        "-f u8g2",
        "-f gfx",
        "-f lvgl --fallback other",
        "-f vlw",
        "-f parola",
        "-p zjy-tft -s 12",
        "-p jiangxie -s 16",
        "-p waveshare -s 16",
        "'a * b' \"$(printf 'word * %.0s' {1..30})\"",
    };
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_output(
            text("for style in LLVM Google Microsoft '{ColumnLimit: 40}'; do"
                 "  glyphgen -q 电子 %s -o f.h; cp f.h ../was; clang-format -i --style=\"$style\" "
                 "f.h;"
                 "  if cmp -s f.h ../was; then echo unchanged; fi; glyphgen A -o f.h; done; ls",
                 jobs[i]),
            "f.h");
    expect_output(
        "glyphgen 电 --dialect avr | sed '/<avr/{h;d}; /<stdint/G' >f.h; glyphgen A -o f.h; ls",
        "f.h");
}

Test(backup, is_made_once_one_dot_has_changed)
{
    static const char *const cases[][2] = {
        {"f.h", "0,/0x00/s//0x01/"},
        {"f.a51", "0,/000H/s//001H/"},
        {"f.art", "3s/^[.]/#/"},
        {"f.bdf", "0,/^0000$/s//0001/"},
        {"f.py", "/_DOTS = /,$s/x00/x01/"},
        {"f.mif", "0,/: 00;/s//: 01;/"},
        {"f.coe", "0,/^00,/s//01,/"},
        {"f.memh", "0,/^00$/s//01/"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_warning(
            text("f=%s; glyphgen 一 -o $f; sed -i '%s' $f; cp $f ../was; glyphgen 一 -o $f;"
                 "cmp $f.bak ../was",
                 cases[i][0], cases[i][1]),
            text("kept as %s.bak", cases[i][0]));
}

Test(backup, is_made_of_a_file_without_a_stamp_unless_only_its_top_comment_differs)
{
    static const char *const files[] = {"c.h",     "a51.a51", "art.art",  "bdf.bdf",
                                        "mif.mif", "coe.coe", "memh.memh"};
    for (size_t i = 0; i < GG_COUNT(files); i++)
        expect_output(
            text("f=%s; cp $PCTOLCD/probe.bdf .; old=$DATA/release-1.0.0/$f;"
                 "options=$(grep -P \"^${f%%.*}\\t\" $ROOT/tests/release/commands.tsv | cut -f2);"
                 "sed 's/$/\\r/' $old >$f; glyphgen $options; ls $f*;"
                 "cp $old $f; glyphgen -q A $options --size 12; cmp $f.bak $old",
                 files[i]),
            files[i]);
    expect_output("glyphgen 电 -o f; sed -i '1s/$/ Ask Li./' f; glyphgen 电 -o f; ls f*", "f");
    expect_warning("sed -i '1s/$/ Ask Li./' f; glyphgen 子 -o f", "f.bak");
}

Test(backup, is_not_made_by_outputs_that_have_no_comments)
{
    expect_output("for f in bin ihex; do echo notes >f; echo notes >i; echo notes >d;"
                  "glyphgen A -f $f -o f --index i --depfile d; done;"
                  "glyphgen A -o t.h; glyphgen A -f bin -o t.h; ls | xargs",
                  "d f i t.h");
}

/* ---- --update with -o ---- */

Test(backup, is_not_left_by_an_update_of_an_output_that_nobody_edited)
{
    static const char *const jobs[] = {"-f c",
                                       "--decimal --per-line 1",
                                       "-f a51 --decimal",
                                       "-p waveshare -s 16",
                                       "-p jiangxie -s 16",
                                       "-p zjy-oled-old",
                                       "--output-encoding gbk"};
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_output(text("rm -f out; glyphgen 温度计 %s >f; for t in 湿 湿警 警告 告警; do "
                           "glyphgen -q $t --update f -o out; done; ls | xargs",
                           jobs[i]),
                      "f out");
}

Test(backup, is_made_by_an_update_of_an_output_with_a_changed_number)
{
    expect_warning(
        "{ echo '#define CONTRAST 40'; glyphgen 温度; } >f; glyphgen -q 湿 --update f -o out;"
        "sed -i s/CONTRAST.40/'CONTRAST 55'/ out; glyphgen 湿 --update f -o out",
        "out.bak");
}

Test(backup, is_made_once_for_a_rule_that_edits_its_own_output)
{
    expect_output("for i in 1 2 3 4; do glyphgen 温度 -o f.h 2>/dev/null; glyphgen -q 警 --update "
                  "f.h; done; ls | xargs",
                  "f.h f.h.bak");
}

/* Each mends the last byte of 一, which is 0, to what the next glyph has too. */
Test(backup, is_made_by_an_update_of_an_output_with_a_mended_dot)
{
    static const char *const cases[][2] = {
        {"--per-line 2", "s/0x00,$/0x40,/"},
        {"--per-line 1", "s/0x00,$/0x40,/"},
        {"--per-line 1 --decimal", "s/0,$/64,/"},
        {"-f a51 --per-line 1 --decimal", "s/DB 0$/DB 64/"},
        {"-f a51 --per-line 4", "s/000H$/040H/"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_output(text("rm -f out*; glyphgen 温度 %s >f; glyphgen -q 一 --update f -o out;"
                           "n=$(grep -nE '^ +(DB )?[0-9]' out | tail -n 1 | cut -d: -f1); sed -i "
                           "\"$n\"'%s' out;"
                           "cp out ../was; glyphgen -q 一警 --update f -o out; cmp out.bak ../was",
                           cases[i][0], cases[i][1]),
                      "");
}

/* ---- Sources that hold a table ---- */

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
