#include "support/command.h"

/* Writes out the glyphs of its argument, through the functions alone. */
static const char walker[] =
    "#include <stdio.h>\n#include \"font.h\"\n"
    "int main(int argc, char **argv) {\n"
    "    const char *text = argv[argc - 1]; unsigned long key; unsigned n;\n"
    "    while ((key = font_next(&text)) != 0) {\n"
    "        int glyph = font_find(key);\n"
    "        if (font_length(glyph) != (font_width(glyph) + 7) / 8 * font_height(glyph)) return "
    "1;\n"
    "        if (argc > 2) printf(key == FONT_BROKEN ? \"? \" : \"%lX \", key);\n"
    "        else for (n = 0; n < font_length(glyph); n++) "
    "putchar(font_read(glyph, n));\n"
    "    }\n"
    "    return 0;\n}\n";

static void build(const char *options)
{
    write_file("walk.c", walker);
    expect_ok(text("glyphgen %s --lookup -o font.h; g++ $STRICT -Dcode= -x c++ walk.c -o walk;"
                   "gcc -std=c89 -pedantic -Wconversion -Wshadow $STRICT -Dcode= "
                   "-fsanitize=address walk.c -o walk",
                   options));
}

Test(lookup, finds_every_character_of_a_utf8_string)
{
    build("-c gb2312,ascii");
    expect_same("./walk \"$(chars -c gb2312,ascii)\"",
                "glyphgen -c gb2312,ascii --half-width -f bin");
}

Test(lookup, finds_every_character_of_a_gbk_string)
{
    build("-c gb2312:16-21,ascii 誠丂 --keys gbk --dialect c51");
    expect_same("./walk \"$(echo 誠A丂啊~电 | to gbk)\"",
                "glyphgen 誠A丂啊~电 --half-width -f bin");
}

Test(lookup, finds_every_character_of_a_string_in_another_code_page)
{
    /* 許, 功 and 蓋 end in a backslash. KOI8-R's letters are not in Unicode's order. */
    static const char *const cases[][2] = {
        {"big5", "許功蓋A溫度，一龜"}, {"cp1251", "Ёжик №5, эхо я"}, {"KOI8-R", "Юный чабан"},
        {"latin1", "café 25°C ÿ"},     {"cp1258", "Đà ơ"},           {"cp437", "ß░é"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++) {
        write_file("a.txt", cases[i][1]);
        build(text("-T a.txt --encoding utf-8 --keys %s --index index", cases[i][0]));
        expect_same(text("./walk \"$(to %s <a.txt)\" | hex", cases[i][0]),
                    "bytes -T a.txt --encoding utf-8 --half-width");
        expect_same(text("iconv -f %s -t utf-8 index | grep -o . | sort", cases[i][0]),
                    "grep -o . a.txt | sort -u");
        /* It is ASCII, so that it suits a project in any encoding, and it is known as ours. */
        expect_output("iconv -f ascii font.h >/dev/null; glyphgen A -o font.h", "");
    }
}

Test(lookup, a_code_page_that_cannot_serve_is_an_error)
{
    expect_failure("glyphgen 电 --lookup --keys cp1251", 1, "in CP1251 cannot hold 电");
    expect_failure("glyphgen 电 --lookup --keys big5", 1, "in BIG5 cannot hold 电");
    expect_failure("glyphgen ế --lookup --keys cp1258", 1, "cannot hold ế");
    expect_failure("glyphgen A --lookup --keys shift_jis", 2, "single-byte code page");
    expect_failure("glyphgen A --lookup --keys utf-16", 2, "--keys cannot be 'utf-16'");
    expect_failure("glyphgen A --lookup --keys big5 --sort unicode", 2, "sorted by its keys");
}

Test(lookup, handles_characters_past_the_first_plane_and_turned_cells)
{
    build("😀A电 -F $DEJAVU -F builtin --rotate 90");
    expect_same("./walk 电😀A",
                "glyphgen 电😀A -F $DEJAVU -F builtin --rotate 90 --half-width -f bin");
}

Test(lookup, an_unknown_character_is_a_blank_cell)
{
    build("电 -s 8 --anode");
    expect_output("./walk 子 | hex", "ff ff ff ff ff ff ff ff");
}

Test(lookup, survives_broken_bytes_and_finds_its_step_again)
{
    build("电");
    expect_output("./walk keys $'\\x80A\\xE7\\x94B\\xC0\\x80\\xED\\xA0\\x80电\\xFF\\xF0\\x9F'",
                  "? 41 ? 42 ? ? 7535 ? ? ");
    build("电 --keys gbk");
    expect_output("./walk keys $'\\x80\\xB5 \\xB5\\xE7\\xCA\\xFD\\xFDA\\xB5'",
                  "? ? 20 B5E7 CAFD 41 ? ");
}

Test(lookup, tells_a_lead_byte_fd_from_one_that_is_repeated_for_keil)
{
    build("三龍电A --keys gbk");
    expect_output("./walk keys \"$(echo 三龍三电 | to gbk)\"", "C8FD FD88 C8FD B5E7 ");
    expect_output("./walk keys $'\\xC8\\xFD\\xFD\\xFD\\x88\\xC8\\xFD\\xFDA\\xC8\\xFD\\xFD'",
                  "C8FD FD88 C8FD 41 C8FD ");
}

Test(lookup, keys_survive_saving_the_file_in_another_encoding)
{
    build("你好A --keys gbk");
    expect_same("iconv -f gbk font.h >other; mv other font.h; gcc $STRICT walk.c -o walk; ./walk "
                "\"$(echo 你好A | to gbk)\"",
                "glyphgen 你好A --half-width -f bin");
}

Test(lookup, two_fonts_live_in_one_program_without_libc)
{
    write_file("a.c", "#include \"big.h\"\n#include \"tiny.h\"\nint f(const char *s) { return "
                      "big_find(big_next(&s)) + tiny_read(tiny_find(65), 0); }\n");
    expect_output("glyphgen 电A --lookup -o big.h; glyphgen A -s 6x8 --lookup -o tiny.h; gcc "
                  "-ffreestanding -fno-stack-protector $STRICT -c a.c; nm -u a.o",
                  "");
}

Test(lookup, builds_without_a_word_for_the_8051_and_avr)
{
    write_file("a.c",
               "#include \"font.h\"\nvolatile unsigned char out;\nint main(void) { const char *s = "
               "\"A\"; out = (unsigned char)font_read(font_find(font_next(&s)), 3); return 0; }\n");
    expect_output("for more in '' '--keys gbk' '--full-width --word 16'; do glyphgen 电A --lookup "
                  "$more --dialect sdcc -o font.h; sdcc --Werror a.c;"
                  "glyphgen 电A --lookup $more --dialect avr -o font.h; avr-g++ -mmcu=atmega328p "
                  "$STRICT -c -x c++ a.c;"
                  "avr-gcc -mmcu=atmega328p -Os $STRICT a.c -o a.elf; done",
                  "");
    /* Nothing of the font is in RAM. */
    expect_output("avr-size -A a.elf | awk '$1 == \".data\" { print ($2 <= 2) }'", "1");
}

Test(lookup, a_character_without_a_key_is_an_error)
{
    expect_failure("glyphgen 한 --lookup --keys gbk", 1, "한 (U+D55C)");
    expect_failure("glyphgen \u00B7\u30FB --lookup --keys gbk", 1, "one character in GBK");
    expect_failure("glyphgen -i $PCTOLCD/probe.png --lookup", 1, "label");
}

Test(lookup, any_name_can_be_the_tables)
{
    expect_output("for name in glyph key text n low found lead; do glyphgen 电A --lookup -n $name "
                  ">a.c; gcc $STRICT -c a.c; done",
                  "");
}

Test(lookup, an_index_does_not_change_the_keys)
{
    expect_output(
        "glyphgen 电 --ini $PCTOLCD/text/c51.ini --lookup -f c --index a.txt | grep -c 0x7535,",
        "1");
}
