/* Arguments, as cmd.exe and .bat files hand them over. */
#include "windows/batch.h"

static const int code_pages[] = {936, 437};

Test(windows_arguments, chinese_text_and_paths_arrive_under_any_code_page)
{
    expect_ok("mkdir '字 库'; echo 子 >'字 库/文 本.txt'");
    for (size_t i = 0; i < GG_COUNT(code_pages); i++)
        expect_same(text("windows %d glyphgen 电 -T '字 库\\文 本.txt' -n a -o '字 库\\字 模.h';"
                         "cat 字*/字*.h; rm 字*/字*.h",
                         code_pages[i]),
                    "$NATIVE 电 -T '字 库/文 本.txt' -n a -o '字 库/字 模.h'; cat 字*/字*.h; "
                    "rm 字*/字*.h");
}

/* As UTF-8 these are valid GBK too, which Linux has to weigh. */
Test(windows_arguments, are_never_guessed_at)
{
    for (size_t i = 0; i < GG_COUNT(code_pages); i++) {
        const char *start =
            text("windows %d glyphgen -f bin -o NUL --index - --keys utf-8", code_pages[i]);
        expect_output(text("%s °é", start), "°é");
        expect_output(text("%s °é --encoding gbk", start), "°é");
    }
}

Test(windows_arguments, binary_passes_through_redirections_and_pipes)
{
    /* Its rows are LF, CR and Ctrl+Z, which text mode would tamper with. */
    write_file("a.art", "A\n....#.#.\n....##.#\n...##.#.\n");
    expect_output(text("%s; hex <out", batch("glyphgen -i a.art -f bin >out")), "0a 0d 1a");
    expect_same(text("%s; cat out", batch("glyphgen 电子 -f png | glyphgen -i - -f bin >out")),
                "$NATIVE 电子 -f png | $NATIVE -i - -f bin");
    expect_same(text("%s; cat out", batch("glyphgen 电子 >out")), "$NATIVE 电子");
}

Test(windows_arguments, the_exit_code_reaches_the_batch_file)
{
    expect_output(
        text("%s | tr -d '\\r' | xargs",
             batch("glyphgen A >NUL\necho %errorlevel%\nglyphgen -T none 2>NUL\n"
                   "echo %errorlevel%\nglyphgen --none 2>NUL\necho %errorlevel%\nexit 0")),
        "0 1 2");
}

Test(windows_arguments, the_command_comment_can_be_pasted_into_cmd)
{
    static const char *const commands[] = {
        "电子 -s 16x16 -F 'my fonts/a.ttc:1' --offset -1,0",
        "'温度: 25℃, it'\\''s <ok> & (A|B)^2!' -c gb2312:1,ascii",
        "-- -5.0 @a 你好，世界",
    };
    expect_ok("mkdir 'my fonts'; cp $MICROHEI 'my fonts/a.ttc'");
    for (size_t i = 0; i < GG_COUNT(commands); i++) {
        const char *native = text("$NATIVE -q %s", commands[i]);
        struct outcome comment = expect_ok(text("%s | sed -n 's/.*Command: //p'", native));
        expect_same(batch(comment.out), native);
    }
}

Test(windows_arguments, slash_question_mark_alone_asks_for_help)
{
    expect_same("windows 437 glyphgen '/?'", "windows 437 glyphgen --help");
    expect_output("chars '/?'", "/?");
}

Test(windows_arguments, single_quotes_are_warned_of)
{
    expect_warning(batch("glyphgen '电子' -o a.h"), "use double quotes");
    expect_warning(batch("glyphgen 'A B' -o a.h"), "the single quotes of 'A are drawn");
    expect_output(batch("glyphgen -q 'A' -o a.h"), "");
    expect_output(batch("glyphgen ' it's 5' -o a.h"), "");
    expect_output("$NATIVE \"'A'\" '?\?' 'A\" -o' -o a.h", "");
}

Test(windows_arguments, a_comment_pasted_from_a_guide_is_pointed_out)
{
    expect_warning(batch("glyphgen A -o a.h  # a C array"), "cmd.exe has no such comments");
    expect_output(batch("glyphgen 1 2 # -o a.h"), "");
}

Test(windows_arguments, a_backslash_before_the_closing_quote_is_explained)
{
    expect_failure(batch("glyphgen --from-source \"src\\\" -o font.h"), 2,
                   "a backslash before the closing quote");
    expect_warning(batch("glyphgen \"A\\\" -o font.h"), "write that backslash twice");
    expect_same(text("%s; cat a.bin", batch("glyphgen \"A\\\\\" -o a.bin")),
                "$NATIVE 'A\\' -f bin");
}

Test(windows_arguments, lost_characters_are_blamed_on_the_batch_file)
{
    expect_warning(batch_in("ascii", 437, "glyphgen -q ?? -o a.h"), "into question marks");
    expect_output(batch_in("ascii", 437, "glyphgen ? A?? -o a.h"), "");
    expect_failure("glyphgen A\uFFFD", 1, "save that as ANSI");
}

Test(windows_wildcards, frames_out_of_the_order_of_their_numbers_are_warned_of)
{
    expect_ok("mkdir fr; for n in 1 2 10; do $NATIVE ${n: -1} -o fr/$n.png; echo $n >$n.txt;"
              "cp fr/$n.png f$(printf %02d $n).png; done; cp f01.png g1.png");
    expect_warning(batch("glyphgen -i fr\\*.png"), "puts fr\\10.png before fr\\2.png");
    expect_same(batch("glyphgen -i fr\\*.png"), "$NATIVE -i fr/1.png -i fr/10.png -i fr/2.png");
    expect_output(batch("glyphgen -i *.png -o a.h"), "");
    expect_output(batch("glyphgen -T *.txt -o a.h"), "");
}

Test(windows_wildcards, an_output_among_the_sources_does_not_change_the_next_run)
{
    const char *make = batch("glyphgen --from-source src\\*.? -o SRC\\font.c --header src\\font.h "
                             "--depfile d");
    expect_ok("mkdir src; echo '\"电\"' >src/a.c");
    expect_same(text("%s; cat src/font.? d", make), text("%s; cat src/font.? d", make));
    expect_failure(batch("glyphgen --from-source src\\*.c -o src\\a.c"), 2, "would overwrite");
}

Test(windows_wildcards, are_expanded_in_the_order_of_a_posix_shell)
{
    expect_ok("mkdir -p d/x d/y; echo 甲 >d/B.txt; echo 乙 >d/a.TXT; echo 丙 >d/文.txt;"
              "echo 丁 >d/.hidden.txt; echo 戊 >d/a.txt2; echo 己 >d/x/t; echo 庚 >d/y/t");
    expect_same(batch("glyphgen -T d\\*.txt"), "$NATIVE -T d/B.txt -T d/a.TXT -T d/文.txt");
    expect_same(batch("glyphgen -T d/?.txt -T *\\*\\t"),
                "$NATIVE -T d/B.txt -T d/a.TXT -T d/文.txt -T d/x/t -T d/y/t");
    expect_failure(batch("glyphgen -T d\\*.none"), 1, "no file matches d\\*.none");
    expect_failure(batch("glyphgen -T none\\*.txt"), 1, "no file matches");
    expect_same(batch("glyphgen *? -f bin"), "$NATIVE '*?' -f bin");
}

Test(windows_wildcards, work_in_every_option_that_reads_files)
{
    expect_ok("cp $MICROHEI a.ttc; cp $PCTOLCD/text/c51.ini .; $NATIVE 电 -o 1.png; $NATIVE 子 -o "
              "2.png; echo '\"电\"' >a.c; echo '\"子\"' >b.c; $NATIVE 电子 -n t -o t.h");
    expect_same(batch("glyphgen -i *.png"), "$NATIVE -i 1.png -i 2.png");
    expect_same(batch("glyphgen A -F *.ttc:1"), "$NATIVE A -F a.ttc:1");
    expect_same(batch("glyphgen --from-source *.c"), "$NATIVE --from-source a.c --from-source b.c");
    expect_same(batch("glyphgen A --ini *.ini"), "$NATIVE A --ini c51.ini");
    expect_same(batch("glyphgen --decode *.h:t"), "$NATIVE --decode t.h:t");
    expect_failure(batch("glyphgen --decode *.c"), 2, "takes one file, but *.c matches 2");
    expect_failure(batch("glyphgen A -o *.h"), 1, "cannot write *.h");
}

Test(windows_garbled, a_batch_file_in_utf8_is_refused)
{
    static const int all_pages[] = {936, 437, 850};
    static const char *const lines[] = {
        "glyphgen 电子 -o a.h",      "glyphgen \"温度计\" -o a.h",    "glyphgen 温度计 -o a.h",
        "glyphgen -o a.h 温度计",    "glyphgen -q A电子B -o a.h",     "glyphgen A -o 字库.h",
        "glyphgen A -F 宋体 -o a.h", "glyphgen \"温度: 25°C\" -o a.h"};
    for (size_t page = 0; page < GG_COUNT(all_pages); page++)
        for (size_t i = 0; i < GG_COUNT(lines); i++)
            expect_failure(batch_in("utf-8", all_pages[page], lines[i]), 2, "saved as UTF-8");
    expect_output("ls", "");
    expect_failure("glyphgen 鐢靛瓙", 2, "'鐢靛瓙' is a garbled '电子'");
    expect_failure("glyphgen $(printf 温度 | iconv -f cp1252)", 2, "is a garbled '温度'");
}

Test(windows_garbled, text_that_swallows_an_option_is_refused)
{
    static const char *const lines[] = {"glyphgen -c digits \"℃\" -o font.h",
                                        "glyphgen 电 -o font.h", "glyphgen \"A·电\" -o font.h",
                                        "glyphgen \"℃\" ABC -o font.h"};
    for (size_t i = 0; i < GG_COUNT(lines); i++)
        expect_failure(batch_in("utf-8", 936, lines[i]), 2, "saved as UTF-8");
    expect_warning(batch_in("utf-8", 936, "glyphgen -o font.h \"A·电\""), "may be a garbled");
    expect_output(batch("glyphgen \"温度? -5\" -o font.h"), "");
}

Test(windows_garbled, what_may_be_meant_is_drawn_with_a_warning)
{
    static const char *const lines[] = {"glyphgen -q -o a.h 电", "glyphgen -q -o a.h \"你\"",
                                        "glyphgen -q -o a.h 25°C", "glyphgen -q -o a.h café",
                                        "glyphgen -q -o a.h Привет"};
    for (size_t i = 0; i < GG_COUNT(lines); i++)
        expect_warning(batch_in("utf-8", 936, lines[i]), "may be a garbled");
    expect_warning(batch_in("utf-8", 437, "glyphgen 25°C"), "may be a garbled '25");
    expect_warning(batch_in("gbk", 437, "glyphgen 电"), "may be a garbled '<U+7535>'");
    expect_warning(batch_in("gbk", 850, "glyphgen 电子"), "may be a garbled '<U+7535><U+5B50>'");
}

Test(windows_garbled, real_text_is_left_alone)
{
    /* Each character of GB2312 as a word of its own. Those named are ° ± ² µ Ω and μ in UTF-8. */
    expect_output("$NATIVE -c gb2312 -f bin -o /dev/null --index - --keys utf-8 | grep -o . >all;"
                  "test $(wc -l <all) = 7445; xargs -n 2000 windows 936 glyphgen -V <all 2>&1 | "
                  "iconv -f gbk | grep garbled | cut -d \\' -f 2 | xargs",
                  "掳 卤 虏 碌 惟 渭");
    expect_output(
        "cat $ROOT/*.zh-CN.md $ROOT/docs/*.zh-CN.md $ROOT/tests/bench/signs*.txt | "
        "grep -oP '[\\x{3000}-\\x{9FFF}\\x{FF00}-\\x{FFEF}]+' | grep -v 鐢 | sort -u >words;"
        "test $(wc -l <words) -gt 300; xargs -n 300 windows 936 glyphgen -V <words | uniq",
        "glyphgen " GG_VERSION);
    expect_output("windows 437 glyphgen -V 电子 25°C café Größe ¿Qué? ±5µs",
                  "glyphgen " GG_VERSION);
    expect_output("echo 电 >鐢靛瓙.txt; chars -T 鐢靛瓙.txt", "电");
}
