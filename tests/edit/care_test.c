/* What --update says, what it refuses, and what it leaves alone. */
#include "edit/tables.h"

Test(update_care, it_gives_the_numbers_to_use)
{
    expect_warning(BY_POSITION "glyphgen 湿度 --update f.h", "f.h:hz: added 湿 as 6, 度 as 7");
    expect_warning("glyphgen 警夏 --update f.h", "it already had 夏 as 1");
}

Test(update_care, a_file_that_lacks_nothing_is_not_touched)
{
    expect_ok(BY_POSITION "touch -d 2020-01-01 f.h");
    expect_warning("glyphgen 春夏 --update f.h", "there is nothing to add");
    expect_output("date -r f.h +%Y", "2020");
}

Test(update_care, the_file_keeps_its_mode_and_its_link)
{
    skip_on_windows("it has no such modes");
    expect_output(BY_POSITION "chmod 750 f.h; ln -s f.h link.h; glyphgen -q 湿 --update link.h; "
                              "stat -c %a f.h; grep -c 湿 f.h; ls",
                  "750\n1\nf.h\nlink.h");
}

Test(update_care, an_output_leaves_the_file_alone)
{
    expect_ok(BY_POSITION "cp f.h before; glyphgen -q 湿 --update f.h -o - >new; cmp f.h before");
    expect_same("cat new", "glyphgen -q 湿 --update f.h -o out.h --depfile out.d; cat out.h");
    expect_same("cat f.h", "glyphgen -q 春 --update f.h -o -");
    expect_output("grep -c '^  f.h' out.d", "1");
    expect_output("glyphgen -q 湿度 --update f.h -o out.h; ls out.h*", "out.h");
    expect_warning("echo 'int mine;' >>out.h; glyphgen 湿度警 --update f.h -o out.h", "out.h.bak");
    expect_same("cat new", "glyphgen -q 湿 --update f.h -o ./f.h; cat f.h");
}

Test(update_care, of_several_tables_of_hanzi_one_must_be_picked)
{
    expect_ok(BY_POSITION "rows '欢 迎 光 临' '-s 24' | array 'char big[]' >>f.h; "
                          "numbers -c ascii -s 8x16 | array 'char F8X16[]' >>f.h");
    expect_refusal("湿 --update f.h", 2, "hz (line 1, 16x16), big (line 9, 24x24)");
    expect_refusal("湿 --update f.h -s 32", 2, "no table of hanzi in that --size");
    expect_refusal("湿 --update f.h:hz -s 24", 2, "are 16x16");
    expect_refusal("湿 --update f.h:F8X16", 1, "by their codes");
    expect_warning("glyphgen 湿 --update f.h -s 24", "f.h:big: added 湿 as 4");
}

Test(update_care, glyphs_without_labels_are_mentioned)
{
    expect_warning(TABLES "numbers 春夏秋冬山水 | array 'char hz[]' >f.h; glyphgen 春 --update f.h",
                   "6 glyphs have no label");
}

Test(update_care, a_layout_that_is_not_sure_must_be_given)
{
    expect_ok(TABLES "echo '{\"口\", {'$(printf '0x5A,%.0s' {1..32})'}}' | array 'cell t[]' >f.h");
    expect_refusal("湿 --update f.h", 1, "give --decode-as");
    expect_ok("glyphgen -q 湿 --update f.h --decode-as 16,page,lsb,anode,upright");
    expect_same("tail -n 2 f.h | grep -o '0x..' | cut -c3- | tr A-F a-f | xargs",
                "bytes 湿 --scan page --lsb --anode");
}

Test(update_care, a_key_that_the_file_cannot_hold_is_an_error)
{
    expect_ok(KEYED "to gbk <f.h >g.h");
    expect_refusal("😀 --missing box --update f.h", 1, "longer than any");
    expect_warning("glyphgen ° --update f.h", "shorter than the others");
    expect_ok("mv g.h f.h");
    expect_refusal("湿한 --update f.h", 1, "GBK, which lacks 한");
}

Test(update_care, a_character_stays_text_in_keys_and_comments)
{
    /* In GBK, 昞 ends in a backslash. */
    expect_output(KEYED "sed -i 's|{\"\\(.\\)\".*|& // \\1|' f.h; to gbk <f.h >g.h; "
                        "glyphgen -q 昞 --update g.h; tail -n 2 g.h | sed 's/{0x.*}}//'",
                  "{\"\\x95\\x5C\", , // U+661E\n};");
    expect_output(TABLES "keyed 'A B C 1 2 3 k' | sed 's|{\"\\(.\\)\".*|& /*\"\\1\"*/|' | "
                         "array 'struct { char k[2], d[32]; } t[]' >a.h; "
                         "glyphgen -q '\"\\*/' --update a.h; gcc -fsyntax-only -w -x c a.h; "
                         "chars -q --decode a.h",
                  "ABC123k\"\\*/");
}

Test(update_care, ascii_goes_only_where_it_belongs)
{
    expect_warning(KEYED "glyphgen '湿度: 25' --update f.h", "left out :");
    write_file("main.c", "const char *s = \"警告: %d 春\";\n");
    expect_output("glyphgen -q --from-source . --update f.h; chars -q --decode f.h",
                  "春夏秋冬山水湿度告警");
    expect_output("glyphgen -q 2 --update f.h; chars -q --decode f.h", "春夏秋冬山水湿度告警2");
}

Test(update_care, keys_that_ascend_go_on_doing_so)
{
    expect_output(TABLES "keyed '冬 夏 山 春 水 湖 秋 雨' | array 'cell t[]' >f.h; cp f.h g.h; "
                         "glyphgen -q 龙度一 --update f.h; chars -q --decode f.h",
                  "一冬夏山度春水湖秋雨龙");
    expect_output(
        "echo 'cell *last = &t[7];' >>g.h; glyphgen -q 一 --update g.h; chars -q --decode g.h",
        "冬夏山春水湖秋雨一");
    expect_output(TABLES "keyed '上 下 左 高' | array 'cell t[]' >f.h; glyphgen -q 中 --update "
                         "f.h; chars -q --decode f.h",
                  "上下左高中");
}

Test(update_care, a_last_entry_for_the_unknown_stays_last)
{
    expect_output(TABLES "keyed '春 夏 秋 冬 ？' | array 'cell t[]' >f.h; glyphgen -q 湿 --update "
                         "f.h; chars -q --decode f.h",
                  "春夏秋冬湿？");
    expect_output(KEYED
                  "sed -i '$i {\"END\", {0}}' f.h; glyphgen -q 湿 --update f.h; tail -n 2 f.h",
                  "{\"END\", {0}}\n};");
}

Test(update_care, new_keys_go_outside_a_condition)
{
    expect_output(
        KEYED "sed -i '7i #ifdef MORE' f.h; sed -i '$i #endif' f.h; glyphgen -q 湿 --update f.h; "
              "gcc -E -P -x c f.h | chars -q --decode -",
        "春夏秋冬山湿");
}

Test(update_care, an_icon_is_not_taken_for_the_table)
{
    expect_ok(TABLES "{ numbers 日 -s 8 | array 'char battery[]'; echo 'char steps[] = "
                     "{1,2,4,8,16,32,64,128};'; } >f.h");
    expect_refusal("湿 --update f.h", 2, "battery (line 1, 8 bytes)");
}

Test(update_care, a_drivers_limit_is_checked)
{
    expect_ok("glyphgen -q -c gb2312:16-17 -p jiangxie -o f.h");
    expect_refusal("-c gb2312:18 --update f.h", 1, "counts only to 255");
}

Test(update_care, a_field_that_follows_no_rule_is_refused)
{
    expect_ok(KEYED "sed -i 's/}},/}, 15},/; 4s/15}/14}/' f.h");
    expect_refusal("湿 --update f.h", 1, "'15' differs from entry to entry");
}

Test(update_care, notes_and_old_entries_in_comments_are_not_copied)
{
    expect_output(BY_POSITION "sed -i '7i // 0x01,0x02,0x03,0x04,0x05, 旧的\\n// 新加的' f.h; "
                              "sed -i '9s|$| // 不要删|' f.h; glyphgen -q 湿 --update f.h; "
                              "tail -n 3 f.h | sed 's/0x..,//g'",
                  " /*\"水\"*/ // 不要删\n /*\"湿\"*/\n};");
}

Test(update_care, a_label_behind_the_table_stays_with_its_glyph)
{
    expect_output(BY_POSITION "sed -i '$d' f.h; sed -i '$s|, /\\*|};/*|' f.h; "
                              "glyphgen -q 湿 --update f.h; chars -q --decode f.h",
                  "春夏秋冬山水湿");
}

Test(update_care, positions_that_depend_on_a_condition_are_refused)
{
    expect_ok(BY_POSITION "sed -i '3i #ifdef BIG' f.h; sed -i '5i #endif' f.h");
    expect_refusal("湿 --update f.h", 1, "depend on this condition");
    expect_warning("sed -i 's/#ifdef BIG/#if 0/' f.h; glyphgen 湿 --update f.h", "湿 as 5");
}

Test(update_care, in_a_keyed_table_odd_entries_stay_as_they_are)
{
    expect_ok(TABLES "{ keyed " OLD "; keyed '欢 迎 光' '-s 24'; } | array 'cell t[]' >f.h");
    expect_warning("glyphgen 湿欢 --update f.h", "has 3 of other sizes");
    expect_output(
        "glyphgen -q 度 --update f.h --decode-as 24; awk -F0x 'NF > 1 {print NF - 1}' f.h | xargs",
        "32 32 32 32 32 32 72 72 72 32 72");
}

Test(update_care, new_glyphs_stand_where_the_old_ones_do_in_a_roomy_cell)
{
    expect_ok(TABLES
              "rows '春 夏 秋 冬' '--glyph-size 12 --offset -2,-2' | array 'char hz[]' >f.h; "
              "glyphgen -q 警 --update f.h --decode-as 16");
    expect_output(
        "dots -q --decode f.h --decode-as 16 | tr ' ' '\\n' | tail -n 16 | "
        "awk '/#/ && (NR > 12 || /#.?.?.?$/) {out++} /#/ {rows++} END {print out + 0, (rows > 7)}'",
        "0 1");
}

Test(update_care, options_for_a_new_table_are_refused)
{
    expect_ok(BY_POSITION "glyphgen 春夏秋冬 -o f.bin");
    expect_refusal("湿 --update f.h --lsb", 2, "--lsb does not go with --update");
    expect_refusal("湿 --update f.h -p ssd1306", 2, "--preset does not go with --update");
    expect_refusal("--update f.h", 2, "needs the characters");
    expect_refusal("湿 --update f.bin", 1, "cannot edit it");
}

Test(update_care, a_word_does_not_make_a_binary_search)
{
    expect_output(
        TABLES "{ echo '// humidity, middle, bsearch'; keyed '度 温 计' | array 'cell t[]'; } >f.h;"
               "glyphgen -q 一 --update f.h; chars -q --decode f.h",
        "度温计一");
    expect_output(TABLES
                  "keyed '度 温 计' | array 'cell t[]' >f.h; echo 'int find(char *s) {"
                  "int a = 0, b = 2; while (a <= b) { int m = (a + b) / 2, c = strcmp(t[m].key, s);"
                  "if (!c) return m; if (c < 0) a = m + 1; else b = m - 1; } return -1; }' >>f.h;"
                  "glyphgen -q 一 --update f.h; chars -q --decode f.h; grep -o 'b = [0-9]' f.h",
                  "一度温计\nb = 3");
}

Test(update_care, a_key_before_smaller_dots_is_not_read_as_dots)
{
    expect_ok(
        TABLES
        "small() { glyphgen -q $1 -s 14 --scan page --lsb -f bin; }; "
        "for c in 春 夏 秋 冬; do echo \"/* $c */ {$({ printf '%s\\0' $c; small $c; } | xxd -i | "
        "xargs)},\"; "
        "done | array 'const unsigned char t[][32]' >f.h; cp f.h g.h; glyphgen -q 报 --update f.h;"
        "glyphgen -q 报 --update g.h --decode-as 14x14,page,lsb,cathode; cmp f.h g.h");
    expect_same("grep 报 f.h | grep -o '0x..' | cut -c3- | xargs",
                "echo e6 8a a5 00 $(bytes 报 -s 14 --scan page --lsb)");
}

Test(update_care, entries_that_lack_their_structs_key_are_refused)
{
    expect_ok(TABLES "{ echo 'typedef struct { char code[2], dots[32]; } Cell;'; rows " OLD
                     " | array 'Cell t[]'; } >f.h");
    expect_refusal("湿 --update f.h", 1, "has a key, but its entries have none");
}

Test(update_care, a_users_array_of_keys_grows_too)
{
    write_file("main.c", "#include <stdio.h>\n#include \"f.h\"\nint main(void) {\n"
                         "  printf(\"%zu %zu %s\", sizeof hz / 32, sizeof hz_keys / sizeof "
                         "*hz_keys, hz_keys[6]);\n}\n");
    expect_output(
        BY_POSITION
        "echo 'const char *hz_keys[] = {\"春\", \"夏\", \"秋\", \"冬\", \"山\", \"水\"};' >>f.h;"
        "glyphgen -q 湿 --update f.h; gcc -w main.c; ./a.out",
        "7 7 湿");
}

Test(update_care, an_array_that_may_go_with_the_table_is_named)
{
    expect_warning(
        BY_POSITION
        "echo 'char widths[] = {16, 15, 16, 16, 14, 16};"
        "void f(int i) { draw(hz + 32 * i, widths[i]); }' >>f.h; glyphgen 湿 --update f.h",
        "if widths has an element for each glyph of hz");
}

Test(update_care, a_long_command_in_our_comment_does_not_make_the_file_binary)
{
    expect_ok(
        "all=$(chars -c gb2312:16-31); glyphgen \"$all\" -o f.h; glyphgen -q 鼎魔 --update f.h");
    expect_same("chars -q --decode f.h", "echo $(chars -c gb2312:16-31)魔");
}

Test(update_care, thousands_of_pointers_to_glyphs_are_a_table_like_any_other)
{
    expect_ok(
        "glyphgen -c U+4E00-U+6E6B -f bin | xxd -i -c 32 | sed 's/,$//' | "
        "awk '{ print \"const char g\" NR \"[] = {\" $0 \"};\" } END { print \"T t[] = {\";"
        "for (i = 1; i <= NR; i++) printf \"{0x%X, g%d},\\n\", 19967 + i, i; print \"};\" }' >f.h");
    expect_warning("glyphgen 龙 --update f.h", "it now has 8301 entries");
    expect_same("glyphgen -q --decode f.h -f bin | cksum",
                "glyphgen -c U+4E00-U+6E6B -c U+9F99 -f bin | cksum");
}

Test(update_care, a_librarys_font_is_named_with_the_way_to_make_it_again)
{
    static const char *const formats[] = {"lvgl", "u8g2", "gfx"};
    for (size_t i = 0; i < GG_COUNT(formats); i++) {
        expect_ok(text("glyphgen -q 北京上海 -f %s -n city -o - | tail -n +9 >f.h", formats[i]));
        expect_refusal("州 --update f.h", 1, text("and -f %s", formats[i]));
    }
}

Test(update_care, the_name_of_the_old_glyphs_font_is_not_given_to_new_ones)
{
    expect_output(TABLES "for c in 春 夏 秋 冬; do echo \"/*-- 文字: $c --*/\"; echo '/*-- 宋体12; "
                         "宽x高=16x16 --*/';"
                         "numbers $c; done | array 'char hz[]' >f.h; glyphgen -q 湿 --update f.h;"
                         "grep -c 宋体 f.h; grep -c 文字 f.h",
                  "4\n5");
}

Test(update_care, a_key_that_keil_would_break_is_named)
{
    expect_ok(KEYED "sed 's/cell/cell code/' f.h | to gbk >g.h");
    expect_warning("glyphgen 数 --update g.h",
                   "Keil C51 drops the byte FD from strings, and so from the key of 数");
    cr_assert_null(strstr(expect_ok("glyphgen 湿 --update g.h").err, "FD"));
}

/* The file gives another meaning to a number that only the new glyph has. */
Test(update_care, a_table_that_would_not_read_back_is_not_saved)
{
    expect_ok("binary() { glyphgen -q $1 -f bin | xxd -b -c 32 | cut -c 11-297 | sed "
              "'s/[01]\\{8\\}/B&,/g'; };"
              "{ echo 'char hz[] = {'; for c in 山 水 日 月; do echo \"$(binary $c) "
              "/*\\\"$c\\\"*/\"; done; echo '};'; } >g.h;"
              "cp g.h f.h; glyphgen -q 警 --update g.h;"
              "new=$(comm -13 <(grep -o 'B[01]*' f.h | sort -u) <(grep -o 'B[01]*' g.h | sort -u) "
              "| tail -n 1);"
              "sed -i \"1i #define $new 0\" f.h");
    expect_refusal("警 --update f.h", 1, "would not read back");
}

Test(update_care, a_glyph_that_code_finds_by_position_does_not_move)
{
    expect_ok(TABLES "keyed '冬 夏 山 春 水 湖 秋 雨' | array 'cell t[]' >sorted; keyed '是 否 退 "
                     "出 ？' | array 'cell t[]' >asks");
    expect_warning("{ cat sorted; echo 'void show(int n) { draw(t[n].dots); }'; } >f.h; glyphgen "
                   "一 --update f.h",
                   "the new ones went to the end");
    expect_output("{ cat sorted; echo '#define RAIN t[7]'; } >f.h; glyphgen -q 一 --update f.h "
                  "2>/dev/null; chars -q --decode f.h",
                  "冬夏山春水湖秋雨一");
    expect_output("{ cat asks; echo 'void show(int n) { draw(t[n].dots); }'; } >f.h; glyphgen -q "
                  "一 --update f.h 2>/dev/null; chars -q --decode f.h",
                  "是否退出？一");
    expect_ok("{ cat asks; echo 'cell *f(char *s) { for (k = 0; k < 4; k++) if (t[k].key[0] == *s) "
              "return t + k; return &t[4]; }'; } >f.h");
    expect_refusal("一 --update f.h", 1, "code counts on its position");
}

Test(update_care, a_binary_search_is_seen_in_a_function_that_is_given_the_table)
{
    expect_output(
        TABLES
        "keyed '度 温 计' | array 'cell t[]' >f.h; echo 'int find(cell *p, int n, char *s) {"
        "int a = 0, b = n - 1; while (a <= b) { int m = (a + b) / 2, c = strcmp(p[m].key, s);"
        "if (!c) return m; if (c < 0) a = m + 1; else b = m - 1; } } void g(void) { find(t, 3, s); "
        "}' >>f.h;"
        "glyphgen -q 一 --update f.h; chars -q --decode f.h; grep -o 't, [0-9]' f.h",
        "一度温计\nt, 4");
}

/* 录 is C2 BC in GBK, which is also ¼ in UTF-8; а is D0 B0 in UTF-8, which is also 邪 in GBK. */
Test(update_care, a_key_of_two_bytes_is_in_the_encoding_of_the_others)
{
    static const char *const cases[][3] = {{"春 夏 秋 冬", "gbk", "录"},
                                           {"春 À 秋 Б 冬", "utf-8", "а"}};
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_output(
            text(
                TABLES
                "for c in %s; do echo \"{{$(printf $c | to %s | xxd -i)}, {$(numbers $c "
                "--full-width)}},\"; done |"
                "array 'cell t[]' >f.h; glyphgen -q %s --update f.h --decode-as 16,row,msb,cathode;"
                "chars -q --decode f.h --decode-as 16,row,msb,cathode | grep -o '.$'",
                cases[i][0], cases[i][1], cases[i][2]),
            cases[i][2]);
}

Test(update_care, pointers_to_entries_and_a_picture_are_no_second_table)
{
    expect_warning(KEYED "echo 'cell *title[] = {&t[0], &t[1], &t[2]};' >>f.h;"
                         "{ numbers 欢迎光临 -s 8; echo '/*\"未命名文件\",0*/'; } | array 'char "
                         "BMP[]' >>f.h; glyphgen 湿 --update f.h",
                   "f.h:t: added 湿");
}

Test(update_care, all_of_gb2312_with_labels_is_still_found_by_code)
{
    expect_ok("{ echo 'char hz[] = {'; glyphgen -c gb2312:16-55 -f pctolcd | grep 0x | tr -d "
              "'{}'; echo '};'; } >f.h");
    expect_refusal("喆 --update f.h", 1, "by their codes");
}

Test(update_care, a_key_of_numbers_may_stand_among_strings)
{
    expect_output(
        TABLES
        "{ for c in 春 夏 秋 冬; do echo \"{$(numbers $c) \\\"$c\\\"},\"; done; echo \"{$(numbers "
        "无) 0,0},\"; } |"
        "array 'cell t[]' >f.h; glyphgen -q 湿 --update f.h; tail -n 3 f.h | sed 's/0x..,//g'",
        "{ \"湿\"},\n{ 0,0},\n};");
    expect_output(KEYED "sed -i 's/\"春\"/{0xE6, 0x98, 0xA5}/; s/\"秋\"/{0xE7, 0xA7, 0x8B}/' f.h; "
                        "glyphgen -q 秋湿 --update f.h; chars -q --decode f.h",
                  "春夏秋冬山水湿");
}

Test(update_care, another_table_that_shares_the_keys_is_named)
{
    expect_warning(TABLES "{ echo 'char *keys[] = {\"春\", \"夏\", \"秋\", \"冬\"};'; for s in 16 "
                          "24; do for c in 春 夏 秋 冬; do "
                          "echo \"{$(numbers $c -s $s)},\"; done | array \"char hz$s[][$((s * s / "
                          "8))]\"; done; } >f.h; glyphgen 湿 --update f.h:hz16",
                   "if hz24 has an element for each glyph of hz16");
}

Test(update_care, what_is_no_table_of_hanzi_gets_none)
{
    expect_ok(
        TABLES
        "n=0; for c in 春 夏 秋 冬; do n=$((n + 1)); rows $c | array \"char pic$n[]\"; done >f.h");
    expect_refusal("湿 --update f.h:pic1", 1, "has an array or a label of its own");
    expect_ok(TABLES "keyed 'A B C ° ± 1 2' '-s 6x12' | array 'cell t[]' >f.h");
    expect_refusal("湿 --update f.h --decode-as 6x12", 1, "no shape for hanzi");
}
