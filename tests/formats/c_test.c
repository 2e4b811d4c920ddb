#include "support/command.h"

/* Prints the table as the compiler built it. */
#define DUMP                                                                                       \
    "#include <stdio.h>\n#include \"font.h\"\nint main(void) { return !fwrite(font, sizeof font, " \
    "1, stdout); }\n"

Test(c, gcc_and_gxx_build_the_bytes_of_bin)
{
    write_file("dump.c", DUMP);
    static const char *const options[] = {
        "电子 --anode",
        "-c ascii -s 8x16 --decimal --per-line 5",
        "电A --half-width --rotate 90",
        "电子 --word 16 --lsb",
        "电 -s 33 --word 32 --lsb --scan page",
        "电子 --bpp 4",
    };
    for (size_t i = 0; i < GG_COUNT(options); i++)
        expect_same(text("glyphgen %s -o font.h; gcc -std=c89 -pedantic $STRICT dump.c -o a; g++ "
                         "$STRICT -x c++ dump.c -o b; ./a; ./b",
                         options[i]),
                    text("glyphgen $(sed 's/--decimal.*//' <<<'%s') -f bin >a.bin; cat a.bin a.bin",
                         options[i]));
}

Test(c, standard_output_is_self_contained_and_static)
{
    expect_output("glyphgen 电子 --lookup >a.c; gcc $STRICT -c a.c; g++ $STRICT -c -x c++ a.c -o "
                  "b.o; nm -g a.o b.o | grep -c glyphs || true",
                  "0");
}

Test(c, sdcc_puts_the_bytes_of_bin_in_code_space)
{
    write_file(
        "main.c",
        "#include \"font.h\"\nvolatile unsigned char i;\nvoid main(void) { i = font[i][i]; }\n");
    expect_output("for d in sdcc c99; do glyphgen 电子 --anode --dialect $d -o font.h; sdcc "
                  "--Werror main.c; makebin -p main.ihx | hex |"
                  "grep -c \"$(bytes 电子 --anode)\"; done | xargs",
                  "1 1");
}

Test(c, c51_has_code_and_no_stdint)
{
    write_file("dump.c", DUMP);
    expect_output(
        "glyphgen 电 --dialect c51 -o font.h; grep -c -e stdint -e uint8_t font.h || true", "0");
    expect_output("grep -o 'const unsigned char code font' font.h",
                  "const unsigned char code font");
    expect_same("gcc -Dcode= $STRICT dump.c -o a; ./a", "glyphgen 电 -f bin");
}

Test(c, a_c_file_and_its_header_link_from_c_and_cxx)
{
    write_file("dump.c", DUMP);
    expect_same("glyphgen 电子 --lookup -o font.c --header font.h; gcc $STRICT "
                "-Wmissing-prototypes -c font.c;"
                "g++ $STRICT -x c++ dump.c -x none font.o -o a; g++ $STRICT -c -x c++ font.c; gcc "
                "$STRICT dump.c font.o -o b; ./a; ./b",
                "glyphgen 子电子电 -f bin");
}

Test(c, is_named_after_its_file)
{
    expect_output("for f in my-font.16.h 字库.h 16.h int.h; do glyphgen A -o $f; grep -oP "
                  "'\\w+(?=\\[\\w+_COUNT)' $f; done | xargs",
                  "my_font_16 glyphs glyphs glyphs");
    expect_output("glyphgen A -n Logo | grep -c -e 'define LOGO_COUNT 1' -e ' Logo\\['", "2");
    expect_failure("glyphgen A -n 2x", 2, "--name");
    expect_failure("glyphgen A -n class", 2, "reserved");
}

Test(c, a_mixed_table_has_offsets_and_widths)
{
    write_file("a.c", "#include <stdio.h>\n#include \"f.h\"\nint main(void) { int i; for (i = 0; i "
                      "< F_COUNT; i++) printf(\"%d:%d \", f_offsets[i], f_widths[i]); }");
    expect_output("glyphgen 电A子 --half-width -o f.h; gcc $STRICT a.c -o a; ./a",
                  "0:16 32:8 48:16 ");
}

Test(c, the_top_comment_tells_all_and_its_command_makes_the_file_again)
{
    expect_output(
        "glyphgen 电 -F $MICROHEI -p ssd1306 | grep -cE 'cell of "
        "16x16|Layout:  16x16,page,lsb,cathode|阴码 列行式 逆向|WenQuanYi Micro Hei|32 bytes'",
        "5");
    expect_output("glyphgen 电 -F $MICROHEI -o $PWD/a.h; grep -c -e /usr -e $PWD a.h || true", "0");
    static const char *const commands[] = {
        "电子 -s 12 -p ssd1306 --offset -1,0 -F $MICROHEI",
        "\"it's */ ?\"'?/ $x\\' '' --output-encoding utf-8",
        "电数誠 --output-encoding ascii",
        "-f a51 -- -5 --",
    };
    for (size_t i = 0; i < GG_COUNT(commands); i++)
        expect_same(text("glyphgen %s", commands[i]),
                    text("eval \"$(glyphgen %s | sed -n 's/.*Command: //p')\"", commands[i]));
}

Test(c, an_ordinary_command_has_only_the_quotes_that_every_shell_knows)
{
    const char *command = "glyphgen 电子 '温度: 25!' \"it's\" @a -c gb2312:1,ascii -s 16x16 "
                          "-F 'my fonts/a.ttc:1' --offset -1,0 -q";
    expect_ok("mkdir 'my fonts'; cp $MICROHEI 'my fonts/a.ttc'");
    expect_output(text("%s | sed -n 's/.*Command: //p' | tee again", command),
                  "glyphgen 电子 \"温度: 25!\" \"it's\" \"@a\" -c \"gb2312:1,ascii\" --size 16x16 "
                  "-F \"my fonts/a.ttc:1\" --offset \"-1,0\"");
    expect_same("sh again", command);
}

#define BUILD_FONT "gcc -std=c99 $STRICT -c -x c font.h; g++ -trigraphs $STRICT -c -x c++ font.h"

/* Saves a font whose own name would end a comment, and draws a table from it. */
static void expect_odd_font_builds(const char *quoted_path)
{
    write_file(
        "count.c",
        "#include \"font.h\"\nint main(void) { return sizeof font / sizeof font[0] != 95; }\n");
    expect_ok(text("sed 's|\"Probe\"|\"*/ ?''?/ /* \\\\\"|' $PCTOLCD/probe.bdf >%s", quoted_path));
    expect_ok(text("glyphgen -c ascii -s 16 -F %s -F builtin -o font.h; %s; gcc $STRICT count.c -o "
                   "a; ./a",
                   quoted_path, BUILD_FONT));
}

Test(c, text_and_names_cannot_break_the_code)
{
    expect_odd_font_builds("a.bdf");
    expect_ok("glyphgen '*/' '/*' '?''?/' '\\' 誠 --output-encoding gbk -o font.h; " BUILD_FONT);
    expect_ok("glyphgen -c U+202A-U+202E,U+A-U+D -o font.h; " BUILD_FONT);
}

Test(c, file_names_cannot_break_the_code)
{
    skip_on_windows("a file's name cannot hold * ? \\ or a line break");
    expect_ok("mkdir -p 'a*' 'b?''?'; cp $PCTOLCD/probe.png 'a*/*'");
    expect_odd_font_builds("$'b?''?/x\\n#error\\\\'");
    expect_ok("glyphgen -i 'a*/*' -o font.h; " BUILD_FONT);
}

Test(c, comments_are_in_the_output_encoding)
{
    expect_output(
        "glyphgen 电数 --output-encoding gbk | iconv -f gbk | grep -o ': U+.*/' | xargs -d '\\n'",
        ": U+7535 电 */ : U+6570 */");
    expect_output(
        "glyphgen 电 -F 文泉驿微米黑 --output-encoding ascii | iconv -f ascii | grep -o ': U+.*/'",
        ": U+7535 */");
}

Test(c, targets_have_limits)
{
    expect_ok("glyphgen -c U+4E00-U+51FE --dialect avr -o font.h; avr-gcc -mmcu=atmega2560 $STRICT "
              "-c -x c font.h");
    expect_failure("glyphgen -c U+4E00-U+51FF --dialect avr", 1, "limit of 32767");
    expect_ok("glyphgen -c U+4E00-U+55FE --dialect sdcc");
    expect_failure("glyphgen -c U+4E00-U+55FF --dialect sdcc", 1, "-p hzk");
    expect_failure("glyphgen -c U+4E00-U+55FE --dialect c51 --lookup", 1, "64 KB");
    expect_failure("glyphgen -c gb2312-1 -f a51", 1, "64 KB");
    expect_ok("glyphgen 电子 --max-bytes 64");
    expect_failure("glyphgen 电子 --max-bytes 63 -f bin", 1, "needs 64 bytes");
    expect_failure("glyphgen 电子 -s 8 --lookup --max-bytes 19", 1, "needs 20 bytes");
}

Test(c, a_name_that_a_compiler_would_refuse_is_refused)
{
    expect_output(
        "glyphgen A -n NAME_ >good.h; for n in uint8_t nullptr NULL int_fast16_t INT8_MAX "
        "size_t _Bool constexpr not_eq __attribute__; do "
        "  { echo '#include <stddef.h>'; sed \"s/ NAME_\\[/ $n[/\" good.h; } >a.c;"
        "  if gcc -c a.c 2>/dev/null && g++ -c a.c 2>/dev/null; then echo $n builds; fi;"
        "  if glyphgen A -n $n >/dev/null 2>&1; then echo $n is allowed; fi; done",
        "");
    expect_failure("glyphgen A -n sfr16", 2, "reserved");
    expect_failure("glyphgen A -n TMOD -f a51", 2, "reserved");
    expect_output(
        "for n in Class internal_t INTRO_MAX _font; do glyphgen A -n $n >a.c; g++ -c a.c; "
        "done",
        "");
}

Test(c, a_file_is_not_named_into_a_clash_with_string_h)
{
    expect_warning("glyphgen A -o index.h", "the table in index.h is called 'glyphs'");
    expect_output("glyphgen -q A -o index.c; printf '#include <string.h>\\n"
                  "#include \"index.h\"\\nint f(void) { return glyphs[0][0]; }\\n' >a.c;"
                  "gcc $STRICT -c a.c index.c",
                  "");
    expect_warning("glyphgen A -o clock.h; grep -q ' clock\\[' clock.h", "has a 'clock' too");
}

/* One release called the table `index`, and the next `glyphs`. Row 6 of 上 is 0xFE. */
Test(c, a_program_written_for_either_name_of_index_h_builds)
{
    write_file("first", "#include \"index.h\"\nint main(void) { const char *s = \"上\";\n"
                        "  return !(sizeof index == 16 && INDEX_COUNT == 2 && index[0][6] == 0xFE\n"
                        "    && index_keys[1] == 0x4E0B\n"
                        "    && index_read(index_find(index_next(&s)), 6) == 0xFE); }\n");
    write_file("second",
               "#include \"index.h\"\n#include <string.h>\nint main(void) {\n"
               "  int index = glyphs_find(0x4E0A);\n"
               "  return !(GLYPHS_COUNT == strlen(\"ab\") && glyphs[index][6] == 0xFE); }\n");
    write_file("third",
               "#include <string.h>\n#include \"index.h\"\n"
               "int main(void) { return !(index(\"ab\", 'b') && glyphs[0][6] == 0xFE); }\n");
    static const char *const outputs[] = {"-o $n.h; : >$n.c", "-o $n.c --header $n.h"};
    for (size_t i = 0; i < GG_COUNT(outputs); i++)
        expect_output(
            text("for n in index rindex; do rm -f $n.*;"
                 "  glyphgen -q 上下 -F $DATA/release-inputs/small.art --lookup --full-width %s;"
                 "  gcc -c $STRICT $n.c; for p in first second third; do"
                 "    sed \"s/index/$n/g; s/INDEX/${n^^}/g\" $p >main.c;"
                 "    for cc in gcc 'gcc -O2' 'g++ -O2'; do $cc $STRICT main.c $n.o; ./a.out; done;"
                 "done; done",
                 outputs[i]),
            "");
    expect_output("for n in index glyphs; do glyphgen -q A -n $n -o index.h;"
                  "grep -o 'define [A-Z]*_COUNT' index.h; done",
                  "define INDEX_COUNT\ndefine GLYPHS_COUNT");
}
