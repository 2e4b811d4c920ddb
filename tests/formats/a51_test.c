#include "support/command.h"

Test(a51, an_including_program_assembles_to_the_bytes_of_bin)
{
    write_file("main.asm", "    ORG 0\n    INCLUDE font.a51\n    END\n");
    static const char *const options[] = {"电子 --size 8 --anode",
                                          "-c ascii 电 --half-width --decimal",
                                          "电子 --word 16 --output-encoding gbk"};
    for (size_t i = 0; i < GG_COUNT(options); i++)
        expect_same(text("rm -f main.hex; glyphgen %s -o font.a51; mcu8051ide --assemble main.asm "
                         ">&2; srec_cat main.hex -intel -o - -binary | hex",
                         options[i]),
                    text("bytes $(sed 's/--decimal.*//; s/--output.*//' <<<'%s')", options[i]));
}

Test(a51, has_a_label_and_no_end)
{
    expect_output("glyphgen 电 -f a51 | grep -E '^\\w+:|END'", "GLYPHS:");
    expect_output("glyphgen 电 -o mov.asm; grep -E '^\\w+:' mov.asm", "GLYPHS:");
    expect_failure("glyphgen 电 -f a51 --word 32", 2, "--word 32");
}

Test(a51, a_long_command_stays_in_short_comment_lines)
{
    expect_output("glyphgen \"$(chars -c gb2312:16-20)\" -s 8 -f a51 | iconv -f utf-8 | LC_ALL=C "
                  "awk 'length > 250 || !/^(;|GLYPHS|    )/' | wc -l",
                  "0");
}
