#include "support/command.h"

Test(usage, bad_commands_exit_2_and_name_the_cause)
{
    static const char *const cases[][2] = {
        {"", "no characters"},
        {"A --colour", "'--colour'"},
        {"A -Z", "'-Z'"},
        {"A --ano", "did you mean --anode"},
        {"A --size", "--size needs a value"},
        {"A --anode=1", "takes no value"},
        {"A --size 0", "1 to 1024"},
        {"A --size 1025", "1 to 1024"},
        {"A --size 8x", "'8x'"},
        {"A --size 12,16", "only with a vendor's preset"},
        {"A --offset 1", "X,Y"},
        {"A --per-line 0", "--per-line"},
        {"A --scan diagonal", "row column page strip"},
        {"A -f pdf", "c a51 bin"},
        {"A -p ssd1307", "ssd1306"},
        {"A --dialect keil", "c51 is for the 8051"},
        {"A --msb --lsb", "--msb contradicts --lsb"},
        {"A -s 8 -s 16", "given twice"},
        {"A -o a.xyz", "give --format"},
        {"A -f bin --dialect avr", "--dialect does not apply to the format bin"},
        {"A -f art --anode", "--anode does not apply"},
        {"A --endian big", "--endian does not apply"},
        {"A --tile 8", "--tile needs --image"},
        {"-i a.png --bold", "--bold does not go with --image"},
        {"A --glyph-size 20", "larger than the 16x16 cell"},
        {"A -o a.h --header b.h", "-o NAME.c"},
        {"A --depfile a.d", "needs --output"},
        {"A --keys gbk", "no keys"},
        {"A --lookup --sort gbk", "sorted by its keys"},
    };
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_failure(text("glyphgen %s", cases[i][0]), 2, cases[i][1]);
}

Test(usage, no_characters_is_a_failure_of_the_work)
{
    expect_failure("glyphgen ''", 1, "no characters");
    expect_failure("echo | glyphgen -T -", 1, "no characters");
    expect_failure("glyphgen -T none.txt", 1, "none.txt: No such file");
    expect_failure("glyphgen -T .", 1, "Is a directory");
}

Test(usage, help_opens_with_examples_and_fits_80_columns)
{
    expect_output("glyphgen --help | sed -n 3,4p | xargs -d '\\n'",
                  "Examples:   glyphgen \"电子\" --size 16 --anode");
    expect_output("glyphgen --help | wc -L | awk '{ print ($1 <= 80) }'", "1");
    expect_output("glyphgen -V", "glyphgen " GG_VERSION);
}

Test(usage, quiet_silences_warnings_but_not_errors)
{
    expect_output("glyphgen -q 电 -s 20 -o a.h", "");
    expect_failure("glyphgen -q 😀", 1, "U+1F600");
}

Test(usage, the_slips_of_a_chinese_input_method_are_named)
{
    static const char *const lines[] = {"-p zjy-tft --size 12，16", "--offset 1，2",
                                        "-c gb2312：16-20", "--decode font.h：Hzk"};
    for (size_t i = 0; i < GG_COUNT(lines); i++)
        expect_failure(text("glyphgen A %s", lines[i]), 2, "full-width comma or colon");
    expect_warning("glyphgen 电 －－size 16", "for the option, type --size");
    expect_warning("glyphgen 电 —o a.h", "for the option, type --output");
    expect_output("glyphgen ——电 — A，B： -o 一，二.h; glyphgen -q --decode 一，二.h -o b.h", "");
}

Test(usage, messages_are_inert_on_a_terminal)
{
    expect_failure("glyphgen -T $'a\\e[2J\\n\\u202Eb'", 1, "a\\x1B[2J\\x0A\\xE2\\x80\\xAEb");
}

Test(usage, messages_spell_out_a_byte_that_is_not_text)
{
    skip_on_windows("arguments are UTF-16, not bytes");
    expect_failure("glyphgen -T $'a\\xFFb'", 1, "a\\xFFb");
}

Test(usage, a_message_about_a_line_starts_with_that_line)
{
    write_file("a b.c", "\n\"😀\"\n");
    const char *place = testing_windows() ? "a b.c(2)" : "a b.c:2";
    const char *start = "2>&1 || true; } | grep 😀 | sed 's/: [^:]*😀.*//; s/: in no font.*//'";
    expect_output(text("{ glyphgen --from-source a*.c --lookup %s", start),
                  text("%s: error", place));
    expect_output(text("{ glyphgen --from-source a*.c --lookup --missing box -o a.h %s", start),
                  text("%s: warning", place));
    expect_failure("glyphgen A -F 'no:1: such:2'", 1, "glyphgen: there is no font");
}

Test(usage, binary_is_not_written_to_a_terminal)
{
    expect_output("{ script -qec 'glyphgen A -f bin' /dev/null || echo exit $?; } | "
                  "grep -oE 'give -o FILE|exit [0-9]+' | xargs",
                  "give -o FILE exit 2");
}

/* The job waits for its input until it has been seen to say so. */
Test(progress, shows_on_a_terminal_only)
{
    expect_output(
        "mkfifo in; touch log; { until grep -q reading log; do sleep 0.1; done; echo 电; } >in &"
        "script -qfec 'glyphgen -T in -o a.h' log >/dev/null; grep -c U+7535 a.h",
        "1");
    expect_output("{ sleep 1.3; echo 电; } | glyphgen -T - -o a.h", "");
}

Test(preview, draws_square_dots_from_the_packed_bytes)
{
    write_file("a.art", "A\n##.\n..#\n");
    expect_output("glyphgen A -F a.art --anode --scan page --preview -o a.h 2>&1",
                  "U+0041 A\n####.\n. . ##\n");
}

Test(preview, wraps_to_the_terminal)
{
    expect_output("COLUMNS=70 glyphgen 电子明 --preview -o a.h 2>&1 | grep U+ | tr -s ' '",
                  "U+7535 电 U+5B50 子\nU+660E 明");
    expect_output("COLUMNS=20 glyphgen 电 --preview -o a.h 2>&1 | wc -L", "20");
    expect_output("TERM=xterm script -qec 'stty cols 40; glyphgen 电子 --preview -o a.h' /dev/null "
                  "| sed 's/\\x1b\\[[0-9;?]*[a-zA-Z]//g; s/\\r//g' | wc -L",
                  "32");
}

/* Wine and ASan reserve far more address space than the cap allows. */
static void expect_limit(const char *line, const char *part)
{
#ifdef __SANITIZE_ADDRESS__
    bool capped = false;
#else
    bool capped = !testing_windows();
#endif
    expect_failure(text("%s%s", capped ? "ulimit -v 524288; " : "", line), 1, part);
}

Test(limits, are_named_and_come_before_the_memory_is_taken)
{
    expect_limit("glyphgen -c gbk -s 1024", "limit of 256 MB");
    expect_limit("truncate -s 2G a; glyphgen -T a", "limit of 32 MB");
    expect_limit("glyphgen -T /dev/zero", "limit of 32 MB");
    expect_limit("glyphgen A -F a", "limit of 128 MB");
    expect_limit("glyphgen A --ini a", "limit of 1 MB");
    expect_limit("head -c 140M /dev/zero | gzip -1 >a.gz; glyphgen A -F a.gz", "limit of 128 MB");
    expect_limit("head -c 2M /dev/zero | tr '\\0' A | glyphgen -T -", "limit of 1200000");
    expect_limit("pbmmake 20000 2 | pnmtopng >a.png; glyphgen -i a.png", "limit of 16384");
    expect_limit("pbmmake 8000 8000 | pnmtopng >a.png; glyphgen -i a.png", "33554432 in all");
    expect_limit("pbmmake 64 64 | pnmtopng >a.png; glyphgen -i a.png --tile 1 -s 1024", "limit");
    expect_limit(
        "{ printf '\"'; head -c 5M /dev/zero | tr '\\0' A; } >a.c; glyphgen --from-source a.c",
        "a.c:1: a literal is longer than the limit");
    expect_limit("mkdir -p s/$(printf 'd/%.0s' {1..70}); glyphgen --from-source s", "limit of 64");
}

Test(threads, a_large_old_file_is_read_while_the_new_one_is_drawn)
{
    expect_output("for n in 1 2; do glyphgen -c gb2312 -o f.h; cksum f.h; done | uniq | wc -l; ls",
                  "1\nf.h");
}

Test(threads, output_and_warnings_are_the_same_for_any_count)
{
    static const char *const jobs[] = {
        "-c gb2312:1-20 -F $MICROHEI --offset 0,2", "-c gb2312:1-20,ascii -s 8 --lookup",
        "-c gb2312:1-9 -F $DEJAVU -F $X11/gb16st.pcf.gz --missing skip -s 8x16"};
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_output(text("for n in 1 2 5; do GLYPHGEN_THREADS=$n glyphgen %s 2>&1 | cksum; done "
                           "| uniq | wc -l",
                           jobs[i]),
                      "1");
}

Test(usage, a_cell_may_be_spelled_with_a_star_or_a_times_sign)
{
    expect_same("glyphgen 电 -s '24*16' --glyph-size 12×12",
                "glyphgen 电 -s 24x16 --glyph-size 12x12");
    expect_ok("glyphgen 电 -f art -o a.art; glyphgen 电 -o a.bin");
    expect_same("glyphgen -i a.art --tile 8×16", "glyphgen -i a.art --tile 8x16");
    expect_same("dots --decode a.bin --decode-as '16*16,row,msb,cathode'", "dots 电");
    expect_failure("glyphgen 电 -s 16×", 2, "N or WxH");
}
