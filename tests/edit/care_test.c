/* What --update says, what it refuses, and what it leaves alone. */
#include "support/command.h"

/* Shell functions that print entries. The old glyphs are in a font of their own. */
#define TABLES                                                                                     \
    "numbers() { glyphgen -q \"$@\" -F $X11/gb16fs.pcf.gz -F builtin -f bin | hex | "              \
    "sed 's/[^ ]*/0x&,/g; s/ //g'; }; "                                                            \
    "rows() { for c in $1; do echo \"$(numbers $c ${2-}) /*\\\"$c\\\"*/\"; done; }; "              \
    "keyed() { for c in $1; do echo \"{\\\"$c\\\", {$(numbers $c ${2-})}},\"; done; }; "           \
    "array() { echo \"$1 = {\"; cat; echo '};'; }; "
#define OLD "'春 夏 秋 冬 山 水'"
#define BY_POSITION TABLES "rows " OLD " | array 'char hz[]' >f.h; "
#define KEYED TABLES "keyed " OLD " | array 'cell t[]' >f.h; "

static void expect_refusal(const char *arguments, int status, const char *part)
{
    expect_failure(text("cp f.h before; glyphgen %s", arguments), status, part);
    expect_ok("cmp f.h before");
}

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

Test(update_care, a_count_that_is_not_sure_is_named_and_left)
{
    expect_ok(KEYED "sed -i '1i #define LED_NUM 6\\n#define t_count 50' f.h; cp f.h before");
    write_file("lcd.c",
               "void f(void) {\n  for (k = 0; k < 6; k++)\n    if (t[k].key[0] == c) g();\n}\n");
    struct outcome outcome = expect_ok("glyphgen 湿 --update f.h");
    cr_assert(strstr(outcome.err, "if this 6 is the count or length of t, make it 7"), "%s",
              outcome.err);
    cr_assert(strstr(outcome.err, "lcd.c") && strstr(outcome.err, "change this 6 to 7"), "%s",
              outcome.err);
    expect_same("grep -v 湿 f.h", "cat before");
    expect_warning("sed 's/t\\[\\]/t[ELSEWHERE]/' before >f.h; glyphgen 湿 --update f.h",
                   "see that it is at least 7");
}

Test(update_care, a_number_that_only_equals_the_count_is_never_changed)
{
    static const char *const lines[] = {
        "#define FONT_NUM 6",
        "#define SAMPLE_HZ_N 6",
        "font f = {.table = t, .x = 6};",
        "void title(void) { for (i = 0; i < 6; i++) draw(t[i].dots); }",
        "void f(void) { for (i = 0; i < 6; i++) { g(); } if (t[i].key[0] == c) g(); }",
        "void f(void) { cell *p = t; while (p->key[0] != c) { if (++i >= 6) return; p++; } }",
    };
    expect_ok(KEYED "mv f.h table");
    for (size_t i = 0; i < GG_COUNT(lines); i++) {
        expect_warning(text("{ cat table; echo '%s'; } >f.h; glyphgen 湿 --update f.h", lines[i]),
                       "if this 6 is the count");
        expect_output("tail -n 1 f.h", lines[i]);
    }
}

Test(update_care, of_a_product_only_the_count_is_raised)
{
    expect_output(TABLES "{ echo '#define ROWS 6'; rows " OLD
                         " | array 'char hz[ROWS * 32 * 6 / 6]'; } >f.h; "
                         "glyphgen -q 湿 --update f.h; head -n 2 f.h",
                  "#define ROWS 6\nchar hz[ROWS * 32 * 7 / 6] = {");
    expect_ok(TABLES "rows " OLD " | array 'char hz[100 + 92]' >f.h");
    expect_refusal("湿 --update f.h", 1, "make it at least 224");
}

Test(update_care, a_count_is_not_taken_past_eight_bits)
{
    expect_ok(
        "glyphgen -q -c U+4E00-U+4EFE -p zjy-tft -s 16 -o f.h; sed -i '/Layout:\\|stamp/d' f.h; cp "
        "f.h g.h; "
        "echo 'unsigned char tfont16_num = 255;' >>f.h");
    expect_refusal("湿 --update f.h", 1, "may not fit its type");
    expect_warning("glyphgen 湿 --update g.h", "does not count them in 8 bits");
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

Test(update_care, a_length_with_room_to_spare_stays)
{
    expect_output(TABLES "rows " OLD " | array 'char hz[7][32]' >f.h; glyphgen -q 湿 --update f.h; "
                         "head -n 1 f.h; glyphgen -q 度警 --update f.h; head -n 1 f.h",
                  "char hz[7][32] = {\nchar hz[9][32] = {");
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
