#include "support/command.h"
#include "support/picture.h"

static void expect_found(const char *name, const char *source, const char *characters)
{
    write_file(name, source);
    expect_output(text("chars --from-source %s", name), characters);
}

Test(sources, takes_literals_and_leaves_comments_and_includes)
{
    expect_found("a.c",
                 "#include \"头.h\"\n# pragma message(\"注\")\nextern \"C\" {\n"
                 "show(\"温度:%d℃\"); // 注释 \"不\"\n/* \"不\" */ c = 'x';\n#define T \"宏\"\n",
                 "-0123456789:x℃宏度温");
}

Test(sources, comment_marks_and_quotes_inside_literals_are_text)
{
    expect_found("a.c", "a(\"//电\", '\"', \"/*\", '\\'', \"子\\\"*/\\\\\"); // \"不\"",
                 "\"'*/\\子电");
}

Test(sources, escapes_are_decoded)
{
    expect_found("a.c", "\"\\xE7\\x94\\xB5\\n\\t\\0\"; \"\\345\\255\" \"\\220\";", "子电");
    expect_found("a.c", "\"\\xB5\\xE7\" \"A\\x42\\103\"", "ABC电");
    expect_found("a.cpp", "u8\"\\u7535\" L\"\\x5B50\" U'\\U00004E2D'", "中子电");
}

Test(sources, bytes_that_are_no_text_are_left_out_with_a_warning)
{
    write_file("a.c", "\nshow(\"\\xAA \\xAA\"); show(\"电\"); c = '\\xFF';");
    expect_warning("chars --from-source a.c", "a.c:2: the bytes from \\xAA");
    expect_output("chars --from-source a.c 2>log; wc -l <log", " 电\n1");
}

Test(sources, packets_and_dots_in_strings_are_left_out_in_silence)
{
    expect_found("a.c", "send(\"\\xAA\\x01\"); show(\"电\");", "电");
    expect_found("a.c", "memcmp(p, \"\\xEB\\x76\\x90\" \"EX\", 5);", "EXv");
    expect_found("a.c", "f[] = \"_\\0\\3\\2\\376C\\260\\241\"\n\"\\12\\353<\\5\"; s = \"电\";",
                 "电");
    expect_found("a.py", "i2c.write(b'\\xe1'); g = b'\\0\\0\\xb0\\xa1\\x01~\\xfe\\0\\0'; s = '电'",
                 "电");
    expect_found("a.c", "\"\\xB5\\xE7\\0\\xD7\\xD3\\0\\xD6\\xD0\\0\\x0D\\x0A\"", "中子电");
}

Test(sources, raw_strings_splices_and_digit_separators)
{
    expect_found("a.cpp", "R\"x(电\\n)\"\n子)x\"; n = 1'000'000; // '不'", "\")\\n子电");
    expect_found("a.ino", "\"电\\\n子\" // 注释 \\\n \"不\"\n/\\\n* \"不\" */", "子电");
    expect_found("a.c", "#if 0\ndon't\n#endif\n\"电\"", "电");
}

Test(sources, printf_conversions_bring_what_they_print)
{
    expect_found("a.c", "\"%02X\"", "0123456789ABCDEF");
    expect_found("a.c", "\"%3bu%%%s%c\"", " %0123456789");
    expect_found("a.c", "\"%+.1f\"", "+-.0123456789afin");
    expect_found("a.c", "\"%\" PRIx32", "0123456789abcdef");
    expect_found("a.c", "\"5% off\"", " %01234567fo");
}

Test(sources, reads_a51)
{
    expect_found("a.a51", "$TITLE ('不')\nINCLUDE \"不.inc\"\nM: DB '电''', \"子;\\\", 0 ; '不'\n",
                 "';\\子电");
}

Test(sources, reads_micropython)
{
    expect_found(
        "a.py",
        "\"\"\"不\n要\"\"\"\n# '不'\nshow('电' \"\\u5b50\", r'\\d', b'\\xe4\\xb8\\xad', '\\xb0')\n"
        "s = '''多\n行'''\n",
        "\\d°中多子电行");
    expect_found("a.py", "f\"温{t:02X}{{{'开' if on else '关'}\"", " -.0123456789ABCDEF{关开温");
}

Test(sources, a_trail_byte_that_is_a_backslash_does_not_escape_the_quote)
{
    expect_output("echo 'a(\"誠\"); // 注释 \"不\" 电子温度湿度中文汉字' | to gbk >a.c; chars "
                  "--from-source a.c",
                  "誠");
    expect_same("echo 'a(\"誠\", \"A\");' | to gbk >a.c; chars --from-source a.c", "echo A誠");
}

Test(sources, keil_is_warned_of_and_its_workaround_is_read)
{
    expect_ok("echo 'a(\"电数正过\");' | to gbk >bare.c; echo 'a(\"数\\xFD正\\xfd电\");' | to gbk "
              ">fixed.c");
    expect_warning("glyphgen --from-source bare.c --lookup --dialect c51",
                   "数 (U+6570) at bare.c:1, 正 (U+6B63)");
    expect_ok("echo 'sbit a;' | tee -a bare.c >>fixed.c");
    expect_output("chars --from-source fixed.c", "数正电");
    expect_output("glyphgen --from-source bare.c --lookup --dialect sdcc -o f.h", "");
    expect_output("glyphgen -q --from-source bare.c --lookup 数 -o f.h; LC_ALL=C grep -c $'\\xFD' "
                  "f.h || true",
                  "0");
}

Test(sources, a_character_that_starts_with_fd_has_its_own_cure)
{
    expect_ok(
        "echo 'a(\"龍\");' | to gbk >bare.c; echo 'a(\"龍\\xFD\");' | to gbk >wrong.c;"
        "echo 'a(\"电\\xFD\\x88\");' | to gbk >fixed.c; echo 'a(\"数龍\");' | to gbk >both.c");
    expect_ok("echo 'sbit a;' | tee -a *.c");
    expect_warning("chars --from-source bare.c --encoding gbk", "the first byte of 龍");
    expect_warning("chars --from-source wrong.c --encoding gbk", "the first byte of 龍");
    expect_warning("chars --from-source both.c --encoding gbk",
                   "which breaks 数 (U+6570) at both.c:1. For");
    expect_output("chars --from-source fixed.c --encoding gbk", "电龍");
    expect_output("glyphgen --from-source bare.c --encoding gbk --lookup --dialect sdcc -o f.h",
                  "");
}

/* Root is denied nothing, until it gives up those powers. */
#define AS_A_USER "$([ $UID != 0 ] || echo setpriv --bounding-set=-dac_override,-dac_read_search) "

Test(sources, a_folder_that_cannot_be_searched_is_not_taken_for_empty)
{
    skip_on_windows("these are POSIX's permissions");
    expect_ok("mkdir -p s t/sub u; echo '\"电\"' | tee s/a.c >t/sub/a.c; ln -s none u/a.c;"
              "chmod a-x s t");
    expect_failure(AS_A_USER "glyphgen A --from-source s", 1, "cannot read s/a.c: Permission");
    expect_failure(AS_A_USER "glyphgen A --from-source t/sub", 1, "cannot read t/sub: Permission");
    expect_warning(AS_A_USER "glyphgen A --from-source t", "t/sub cannot be looked at");
    expect_output("chmod u+x s t; chars A --from-source u", "A");
}

Test(sources, one_source_reads_the_same_however_it_was_saved)
{
    write_file("a", "/* 注释 */\nshow(\"温度\\\n一\");\n");
    expect_output("for e in utf-8 gbk utf-16 utf-16le; do for end in '' '\\r'; do sed "
                  "\"s/\\$/$end/\" a | to $e >a.c;"
                  "chars --from-source a.c; done; done | uniq -c | xargs",
                  "8 一度温");
}

Test(sources, garbage_in_a_comment_is_harmless_and_in_a_literal_an_error)
{
    expect_output(
        "{ echo 'a(\"电子温度\");'; echo '// 注' | to gbk; } >a.c; chars --from-source a.c",
        "子度温电");
    expect_failure("{ echo '// 这里是很长的注释' | to gbk; echo 'a(\"电子\");'; } >a.c; chars "
                   "--from-source a.c",
                   1, "a.c:2: broken text");
}

Test(sources, files_that_disagree_warn_and_a_keyed_table_needs_keys)
{
    expect_ok("mkdir s; echo '\"电子\"' | to gbk >s/a.c; echo '\"温度\"' >s/b.c");
    expect_warning("glyphgen --from-source s", "s/b.c is UTF-8, s/a.c is GBK");
    expect_failure("glyphgen --from-source s --lookup", 1, "--keys");
    expect_output("glyphgen -q --from-source s --lookup --keys gbk | grep -ac 0xB5E7", "1");
    expect_output("glyphgen --from-source s/a.c --lookup | grep -ac 0xB5E7", "1");
    expect_output("glyphgen --from-source s/b.c --lookup | grep -ac 0x6E29", "1");
    expect_failure("glyphgen --from-source s/b.c -p zjy-tft", 1, "reads GBK, but s/b.c is UTF-8");
}

Test(sources, folders_are_walked_past_loops_hidden_folders_and_our_own_tables)
{
    expect_ok(
        "mkdir -p s/deep s/.git; echo '\"电\"' >s/deep/a.C; echo '\"子\"' >s/b.h; echo '\"不\"' "
        ">s/.git/c.c;"
        "echo '\"不\"' >s/notes.txt; ln -s .. s/deep/up; ln -s gone s/broken.c; mkfifo s/pipe.c;"
        "glyphgen 中 -p jiangxie -o s/made.c; glyphgen 'A\"B\"' -f pctolcd -o s/old.h; echo "
        "'\"不\", {0x1,0x2,0x3,0x4,0x5,0x6,0x7,0x8}' >s/font.h");
    expect_output("glyphgen -q --from-source s -o s/font.h --index -", "子电");
}

Test(sources, a_missing_glyph_is_reported_where_it_is_used)
{
    write_file("a.c", "\n\nshow(\"A😀\");");
    expect_failure("glyphgen --from-source a.c --lookup", 1, "😀 (U+1F600) at a.c:3");
    expect_failure("glyphgen -c U+1F600 --from-source a.c --lookup", 1, "at a.c:3");
    expect_failure("touch a.txt; glyphgen --from-source a.txt", 1, "--text-file");
}

Test(sources, a_table_without_keys_warns_that_positions_shift)
{
    expect_warning("echo '\"电\"' >a.c; glyphgen --from-source a.c", "positions will shift");
}

/* The compiler is the judge: whatever it puts in the strings is what must be found. */
Test(sources, agrees_with_gcc_on_random_literals)
{
    static const char *const pieces[] = {"电",
                                         "\\u5B50",
                                         "\\xE4\\xB8\\xAD\"\"",
                                         "\\\"",
                                         "\\\\",
                                         "'",
                                         "/*",
                                         "*/",
                                         "//",
                                         "\\\n",
                                         "\\101",
                                         "\" /* 不 \" */ \"",
                                         "\"\n// \"要\n\"",
                                         "z",
                                         " ",
                                         "\\?",
                                         "\\346\\270\\251"};
    uint32_t seed = 5;
    for (int round = 0; round < 12; round++) {
        const char *literal = "#";
        for (int i = 0; i < 8; i++)
            literal = text("%s%s", literal, pieces[random_below(&seed, GG_COUNT(pieces))]);
        write_file("a.c", text("#include <stdio.h>\nint main(void) { return puts(\"%s\") < 0; }\n",
                               literal));
        expect_same("chars --from-source a.c",
                    "gcc -w a.c -o a; ./a | chars -T - -u --sort unicode");
    }
}

Test(sources, rarer_conversions_and_fields)
{
    expect_found("a.c", "\"%1$u\"", "0123456789");
    expect_found("a.c", "\"%-05u\"", " 0123456789");
    expect_found("a.c", "\"Duty%set\"", "%Destuy");
    expect_found("a.py", "x = '%(t)u' % d", "0123456789");
    expect_found("a.py", "x = f\"{'\\u5f00' if on else '关'}{t:*^+8,d}\"", " *+,-.0123456789关开");
    expect_found("a.py", "x = f\'\'\'{t\n}\'\'\'", "-.0123456789");
}

Test(sources, typed_text_outranks_escapes_that_may_be_a_protocols)
{
    write_file("a.c", "send(\"\\xB0\\xA1\");");
    expect_warning("glyphgen --from-source a.c --lookup", "because of the escapes in a.c");
    expect_output("echo '\"温\"' >b.c; glyphgen --from-source . --lookup | grep -c 0x6E29", "1");
}

Test(sources, one_long_line_of_literals)
{
    expect_output("python3 -c 'print(\"\\\"a\\\",\" * 400000 + \"\\\"电\\\"\")' >a.c; chars "
                  "--from-source a.c",
                  "a电");
}

Test(sources, what_does_not_end_is_warned_of)
{
    write_file("a.c", "\"电\";\n\"子\n/* \"不\"");
    expect_warning("chars --from-source a.c", "a.c:2: this string does not end");
    expect_warning("chars --from-source a.c", "a.c:3: this comment does not end");
    expect_same("chars --from-source a.c", "echo 子电");
}

Test(sources, keil_is_warned_of_only_with_a_sign_of_an_8051)
{
    static const char *const signs[] = {"#include <REGX52.H>", "# include \"stc15.h\"",
                                        "sbit LED = P1^0;", "char code s[2];", "int xdata n;"};
    expect_ok("mkdir a z; echo 'show(\"正数\");' | to gbk >a/main.c");
    write_file("z/board.h", "#include \"stm32f10x.h\"\n/* sbit a */ int code, xdata[2];\n"
                            "void f(int code) { puts(\"code a\"); }\n#error no code here\n");
    expect_output("chars --from-source . | tail -c7", "数正");
    for (size_t i = 0; i < GG_COUNT(signs); i++) {
        write_file("z/board.h", signs[i]);
        expect_warning("chars --from-source a --from-source z", "Keil C51 drops");
    }
}

Test(sources, a_doubt_about_the_encoding_matters_only_in_a_string)
{
    expect_ok(
        "echo '/* the chip’s clock */ int x;' | to cp1252 >a.c;"
        "echo '/* © */ int y;' >b.c; echo '/* 雪 */' | to gbk >c.c;"
        "echo \"/* it’s */ switch (c) { case 'µ': ; }\" | to cp1252 >d.c; echo '\"春\"' >e.c");
    expect_output("chars --from-source .", "春");
    expect_output("{ cat a.c; echo '\"25°C\"'; } >mixed.c; chars --from-source mixed.c", "25C°");
    expect_warning("echo '\"the chip’s\"' | to cp1252 >a.c; chars --from-source a.c", "--encoding");
}

/* ---- Old font tables ---- */

#define EIGHT "0x01,0x02,0x03,0x04,0x05,0x06,0x07,0x08,"
#define DOTS EIGHT EIGHT EIGHT EIGHT

/* The dots of 春 and 夏 in a font that is not built in: with commas, in escapes, and for A51. */
#define GLYPHS                                                                                       \
    "dots_of() { glyphgen -q $1 -F $X11/gb16fs.pcf.gz -f bin | hex | sed \"s/[^ ]*/$2/g; s/ "        \
    "//g\"; }; "                                                                                     \
    "fill() { sed \"s/CHUN/$(dots_of 春 \"$1\" | sed 's/\\\\/&&/g')/g; s/XIA/$(dots_of 夏 \"$1\" " \
    "| sed 's/\\\\/&&/g')/g\"; }; "

/* CHUN and XIA in the source stand for those dots. */
static void write_font(const char *name, const char *source, const char *number)
{
    write_file("template", source);
    expect_ok(text(GLYPHS "fill '%s' <template >%s", number, name));
}

static void expect_found_beside_font(const char *name, const char *source, const char *number,
                                     const char *characters)
{
    write_font(name, source, number);
    expect_output(text("chars --from-source %s", name), characters);
}

Test(sources, the_keys_of_an_old_table_are_no_text)
{
    static const char *const tables[] = {
        "T t[] = {{\"春\", CHUN}, /* 夏 */ {\"夏\", {XIA}}};",
        "T t[] =\n{\n\"春\", CHUN\n\"夏\", XIA \"\", CHUN};",
        "T t[] = {{{CHUN}, \"春\"}, {{XIA}, \"夏\"}};",
        "T t[] = {{.key = \"\\xB4\\xBA\", .width = 16, .dots = {CHUN}}};",
        "T t[] = {{\"春\", CHUN}, {\"夏\", XIA}, {\"\uFFFD\", XIA}};",
        "char b[] PROGMEM={XIA}, a[32]={CHUN};\nT t[]={{\"春\", a, 16}, {\"夏\", b, 16}};",
    };
    for (size_t i = 0; i < GG_COUNT(tables); i++)
        expect_found_beside_font(
            "a.c", text("char *a = \"开\";\n%s\nchar *b[] = {\"关\"};", tables[i]), "0x&,", "关开");
    expect_found_beside_font("a.py", "f = {\n'春': [CHUN],\n'夏': bytearray((XIA))}\nshow('开')",
                             "0x&,", "开");
    expect_found_beside_font("a.py", "f = {'春': b'CHUN', '夏': b'XIA'}\ng = {'开': 1}", "\\\\x&",
                             "开");
    expect_found_beside_font("a.a51", "T: DB '春'\nDB CHUN\n\n; x\nDB '夏'\nDB XIA\nM: DB '开',0\n",
                             "0&H,", "开");
    write_font("a.c", "T t[] = {\"春\",\nCHUN};\nshow(\"😀\");", "0x&,");
    expect_failure("glyphgen --from-source a.c --lookup", 1, "at a.c:3");
}

Test(sources, the_index_of_an_old_table_is_no_text)
{
    expect_ok(
        "echo \"char *a = \\\"开\\\", hz[] = {$(glyphgen 春夏秋冬 -f bin | xxd -i)};\" >table");
    expect_output(
        "{ cat table; echo 'char hz_index[] = \"春夏\" \"秋冬\";'; } >a.c; chars --from-source a.c",
        "开");
    expect_output("{ cat table; echo 'char *hz_keys[] = {\"春\", \"夏\", \"秋\", \"冬\"};'; } "
                  ">a.c; chars --from-source a.c",
                  "开");
}

Test(sources, a_character_beside_numbers_that_are_not_its_glyph_is_text)
{
    expect_found("a.c",
                 "struct cmd cmds[] = {{\"开\", {0x01,0x05,0x00,0x00,0xFF,0x00,0x8C,0x3A}},\n"
                 "{\"关\", {0x01,0x05,0x00,0x00,0x00,0x00,0xCD,0xCA}}};",
                 "关开");
    expect_output("echo \"T m[] = {{\\\"快\\\", {$(seq -s, 0 8 248)}}, {\\\"慢\\\", {$(seq -s, 0 4 "
                  "124)}}};\" >a.c; "
                  "chars --from-source a.c",
                  "快慢");
    expect_found_beside_font("a.c", "T t[] = {{\"开\", {CHUN}}, {\"关\", {XIA}}};", "0x&,", "关开");
}

Test(sources, it_sees_a_font_just_where_decode_does)
{
    static const char *const arrays = "char pic_a[] = {CHUN}, pic_b[] = {XIA};\nchar *s = \"A\";\n";
    expect_found_beside_font("a.c", text("%sT t[] = {{\"春\", pic_a}, {\"夏\", pic_b}};", arrays),
                             "0x&,", "A");
    expect_output("chars -q --decode a.c", "春夏");
    expect_found_beside_font("a.c", text("%sT t[] = {{\"口\", pic_a}, {\"川\", pic_b}};", arrays),
                             "0x&,", "A口川");
    expect_failure("glyphgen --decode a.c", 1, "not sure");
}

Test(sources, strings_that_only_look_like_keys_are_text)
{
    static const char *const sources[] = {
        "char g[] = {" DOTS "}; void f(void) { x = draw(\"晴\", g); draw(\"雨\", " DOTS "); }",
        "char icon_a[] = {" DOTS "}, icon_b[] = {" DOTS "};"
        "T t[] = {{\"晴\", icon_a}, {\"雨\", icon_b}};",
        "char a[] = {" DOTS "}; T t[] = {{\"晴\", a}, {\"雨\", a}, {\"晴雨\", a}};",
        "T t[] = {{\"晴\", 8,0,12,0,14,0,18,0}, {\"雨\", 8,0,12,0,14,0,18,0}};",
        "T t[] = {{\"晴雨\", " DOTS "}};",
        "char title[] = \"晴雨\"; char hz[] = {" DOTS DOTS "};",
        "char index[] = \"晴雨\";",
    };
    for (size_t i = 0; i < GG_COUNT(sources); i++)
        expect_found("a.c", sources[i], "晴雨");
}

Test(sources, a_table_by_position_gets_a_hint_when_no_string_has_hanzi)
{
    write_file("main.c", "put(0); say(\"ok\");");
    write_file("hz.h", "char Hzk[][32] = {\n{" DOTS "},/*\"春\",0*/\n};");
    expect_warning("chars --from-source .", "--update ./hz.h");
    expect_output("chars --from-source . 春", "ko春");
    expect_warning("glyphgen --from-source . -p zjy-oled-old -o hz.h", "--update ./hz.h");
    expect_output("glyphgen -q 春 -o hz.h; chars --from-source .", "ko");
    write_file("hz.h", "char a[] = {\n/*--  文字:  春  --*/\n" DOTS "};");
    expect_warning("chars --from-source .", "--update ./hz.h");
    write_file("hz.h", "char crc[] = { // 校验表\n" DOTS "}; int year = 0; // 年");
    expect_output("chars --from-source .", "ko");
}

/* ---- --exclude ---- */

static void make_tree(void)
{
    expect_ok("mkdir -p s/lib/deep s/app/lib; cd s; echo '\"a\"' >a.c; echo '\"b\"' >lib/b.c;"
              "echo '\"c\"' >lib/deep/c.h; echo '\"d\"' >app/d.c; echo '\"e\"' >app/lib/e.c");
}

Test(sources, exclude_takes_a_name_or_a_path_from_the_scanned_folder)
{
    static const char *const cases[][2] = {
        {"lib", "ad"},       {"LIB/", "ad"},
        {"./lib", "ade"},    {"'app\\lib'", "abcd"},
        {"'*.h'", "abde"},   {"'lib/*.?'", "acde"},
        {"'*/lib'", "abcd"}, {"'**/lib/*.c'", "acd"},
        {"'app/**'", "abc"}, {"'?.h' --exclude app", "ab"},
        {".git", "abcde"},
    };
    make_tree();
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_output(text("chars --from-source s --exclude %s", cases[i][0]), cases[i][1]);
    expect_output("chars --exclude app/lib --from-source s/", "abcd");
    expect_output("chars --from-source s/a.c --from-source s/app/d.c --exclude a.c", "d");
}

Test(sources, exclude_is_never_without_effect_in_silence)
{
    make_tree();
    expect_failure("glyphgen A --exclude lib", 2, "--exclude needs --from-source");
    expect_warning("chars --from-source s --exclude s/lib", "--exclude s/lib matches nothing");
    expect_output("chars --from-source s/lib --from-source s/app --exclude d.c", "bce");
}

Test(sources, what_is_excluded_is_neither_read_nor_a_dependency)
{
    make_tree();
    expect_output("printf '\"\\xFF\"' >s/lib/b.c; glyphgen --from-source s --exclude lib --exclude "
                  "'app\\d.c' --lookup -o f.h --depfile f.d; grep ':$' f.d | xargs",
                  "s/a.c: s: s/app:");
    expect_output("grep -o -- '--exclude.*d.c' f.h", "--exclude lib --exclude app/d.c");
}

Test(sources, an_update_takes_the_strings_of_its_own_file_and_honours_exclude)
{
    expect_ok("glyphgen 春夏 -p jiangxie -s 16 -o font.c; echo 'char *s = \"秋\";' >>font.c;"
              "echo '\"冬\"' >main.c; echo '\"不\"' >debug.c;"
              "glyphgen --from-source . --exclude debug.c --update font.c");
    expect_output("chars -q --decode font.c:OLED_CF16x16", "春夏冬秋");
}
