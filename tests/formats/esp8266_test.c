/* An ESP8266 keeps plain constants in RAM, and can read its flash only in aligned words. */
#include "support/command.h"

#define XTENSA "xtensa-lx106-elf-"

static void compile(const char *arguments, const char *flags)
{
    expect_ok(text("glyphgen -q %s --dialect esp8266 -o font.c; " XTENSA
                   "gcc $STRICT -ffreestanding %s -c font.c",
                   arguments, flags));
}

/* The bytes in the sections whose names match. */
static const char *bytes_in(const char *sections)
{
    return text(XTENSA "size -A font.o | awk '$1 ~ /%s/ { sum += $2 } END { print sum + 0 }'",
                sections);
}

Test(esp8266, all_the_data_is_in_flash)
{
    static const char *const jobs[] = {"-c gb2312-1 --lookup", "-c gb2312-1 -f u8g2",
                                       "电子 -p zjy-tft -s 16"};
    for (size_t i = 0; i < GG_COUNT(jobs); i++) {
        compile(jobs[i], "-Os");
        expect_output(bytes_in("rodata|data|bss"), "0");
        expect_ok(text("[ $(%s) -ge $(awk '/Size:/ { print $3 }' font.c) ]", bytes_in("^.irom")));
    }
}

/* Only NAME_next() may load bytes, since it reads the firmware's string. */
Test(esp8266, the_lookup_functions_load_only_words)
{
    static const char *const jobs[] = {"电A --lookup", "电A --lookup --full-width --word 16",
                                       "电A --lookup --rotate 90 --word 32"};
    const char *count =
        XTENSA "objdump -d font.o | awk '/>:$/ { name = $2 } "
               "/\\tl(8ui|16[us]i)/ && name !~ /_next/ { n++ } END { print (n > 0) }'";
    for (size_t i = 0; i < GG_COUNT(jobs); i++) {
        compile(jobs[i], "-O2");
        expect_output(count, "0");
    }
    expect_output(text("glyphgen 电A --lookup -o font.c; " XTENSA
                       "gcc -ffreestanding -O2 -c font.c; %s",
                       count),
                  "1");
}

/* This machine is little-endian too. Its sanitizer stops at a word that is not aligned. */
Test(esp8266, reading_in_words_gives_the_right_bytes)
{
    write_file("main.c",
               "#include <stdio.h>\n#include \"a.h\"\n#include \"b.h\"\nint main(void) {\n"
               "  for (const char *s = \"子A电\"; *s;) {\n"
               "    int glyph = a_find(a_next(&s));\n"
               "    for (unsigned i = 0; i < a_length(glyph); i++) putchar(a_read(glyph, i));\n"
               "  }\n}\n");
    expect_ok("for f in a b; do glyphgen 电子A -s 14x13 --half-width --lookup --dialect esp8266 -o "
              "$f.h; done;"
              "gcc $STRICT -fsanitize=alignment -fno-sanitize-recover main.c; g++ $STRICT "
              "-fsyntax-only -x c++ main.c");
    expect_same("./a.out | hex", "bytes 子A电 -s 14x13 --half-width");
}

Test(esp8266, its_output_is_rebuilt_read_back_and_added_to)
{
    expect_output("for text in 电 电子; do glyphgen $text --lookup --dialect esp8266 -o f.h; "
                  "glyphgen $text -f u8g2 --dialect esp8266 -o u.h; done; "
                  "glyphgen -q 一 --update f.h; chars -q --decode f.h; ls | xargs",
                  "一子电\nf.h u.h");
}

/* As in the Arduino core, where it names another section at each use. */
Test(esp8266, the_core_s_progmem_causes_no_conflict_of_sections)
{
    write_file("pgmspace.h",
               "#define QUOTE(n) #n\n#define NUMBER(n) QUOTE(n)\n"
               "#define PROGMEM __attribute__((section(\".irom.text.\" NUMBER(__COUNTER__))))\n");
    compile("电A --lookup --header font.h", "-DARDUINO -I.");
    expect_output(bytes_in("rodata|data|bss"), "0");
}

Test(esp8266, a_font_that_takes_up_our_progmem_reads_its_keys_in_words)
{
    expect_output("glyphgen 电 --dialect esp8266 -o a.h; glyphgen 子 -f parola -o b.h;"
                  "printf '#include \"a.h\"\n#include \"b.h\"\nint f(int k) { return b_code(k); }' "
                  ">c.c;" XTENSA "gcc -ffreestanding -O2 -c c.c;" XTENSA
                  "objdump -d c.o | grep -oE 'l(8u|16[us]|32)i' | sort -u",
                  "l32i");
}

Test(esp8266, a_vendor_s_driver_must_be_changed_to_read_flash)
{
    expect_warning("glyphgen 电 -p zjy-tft --dialect esp8266 -o a.h", "pgm_read_byte()");
}
