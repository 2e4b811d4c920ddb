/* Windows' paths, devices and locks. Z: is Wine's drive for the root of this machine. */
#include "windows/batch.h"

Test(windows_paths, a_drive_is_not_the_file_of_a_part)
{
    expect_failure("glyphgen A -F 'C:\\x.ttf'", 1, "cannot read C:\\x.ttf: No such file");
    expect_failure("glyphgen A -F 'C:x.ttf'", 1, "cannot read C:x.ttf: No such file");
    expect_failure("glyphgen A -F 'd\\x.ttf:1'", 1, "cannot read d\\x.ttf: No such file");
    expect_failure("glyphgen --decode 'C:\\x.h'", 1, "cannot read C:\\x.h: No such file");
    expect_same("glyphgen A -F \"Z:${MICROHEI//\\//\\\\}:1\"", "$NATIVE A -F $MICROHEI:1");
}

Test(windows_paths, no_form_of_an_absolute_path_reaches_the_output)
{
    static const char *const starts[] = {"Z:$here",
                                         "z:$PWD",
                                         "$here",
                                         "\\\\\\\\?\\\\Z:$here",
                                         "\\\\\\\\.\\\\Z:$here",
                                         "\\\\\\\\server\\\\$share"};
    /* Wine finds a server's shares in this folder. */
    const char *names = "here=${PWD//\\//\\\\}; share=$(basename $HOME); "
                        "shares=$WINEPREFIX/dosdevices/unc/server";
    expect_ok(text("%s; mkdir -p src $shares; ln -s $PWD $shares/$share; echo '\"电\"' >src/a.c;"
                   "$NATIVE --from-source $PWD/src -o $PWD/a.h; mv a.h expected",
                   names));
    for (size_t i = 0; i < GG_COUNT(starts); i++)
        expect_output(text("%s; start=%s; glyphgen -q --from-source \"$start\\\\src\\\\\" -o "
                           "\"$start\\\\a.h\"; cmp a.h expected; rm a.h",
                           names, starts[i]),
                      "");
    expect_ok(text("%s; rm $shares/$share", names));
}

Test(windows_paths, may_be_longer_than_260_characters)
{
    expect_output(
        "d=$(printf '一个很长的文件夹名字-0123456789-0123456789/%.0s' {1..10}); mkdir -p $d;"
        "echo '\"电\"' >${d}a.c; glyphgen -q --from-source 一* -o \"${d//\\//\\\\}a.h\";"
        "test ${#d} -gt 300; grep -c U+7535 ${d}a.h",
        "1");
}

Test(windows_paths, names_that_differ_in_case_are_one_file)
{
    expect_failure("echo 电 >t.txt; glyphgen -T t.txt --index '.\\T.TXT'", 2, "would overwrite");
    expect_failure("glyphgen 电 -o b.c --header B.C", 2, "two outputs");
    expect_failure(batch("glyphgen -T - -o a.h --index t.txt <t.txt"), 2, "standard input");
}

Test(windows_encodings, one_that_is_not_built_in_is_refused)
{
    expect_failure("echo A | glyphgen -T - --encoding tcvn", 2, "unknown --encoding 'tcvn'");
}

Test(windows_paths, nul_is_a_device)
{
    expect_output("glyphgen 电 -f bin -o NUL --index nul; ls -A", "");
    expect_failure("glyphgen -T NUL", 1, "no characters");
}

Test(windows_paths, sources_are_walked_in_the_order_of_linux)
{
    expect_same(
        "mkdir -p s/_ s/Z; for f in s/{a,B,_/c,Z/d,é,电,Ａ,𠀀}.c; do echo '\"电\"' >$f; done;"
        "glyphgen --from-source 's\\' -o a.h --depfile d; cat d",
        "$NATIVE --from-source s/ -o a.h --depfile d; cat d");
}

Test(windows_depfile, has_slashes_and_leaves_the_colon_of_a_drive_bare)
{
    expect_output(
        "mkdir out '源 码'; echo 电 >'源 码/t'; glyphgen -T '源 码\\t' -F "
        "\"Z:${DEJAVU//\\//\\\\}\" "
        "-F builtin -o 'out\\a.h' --depfile a.d; sed '/^$/q' a.d",
        "out/a.h: \\\n  源\\ 码/t \\\n  Z:/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf\n");
    /* Ninja reads a depfile alike on every platform. */
    write_file("build.ninja", "rule r\n  command = cp a.d b.d\n  depfile = b.d\n  deps = gcc\n"
                              "build out/a.h: r\n");
    expect_output("ninja >/dev/null; ninja -t deps | sed -n 's/^  *//p'",
                  "源 码/t\nZ:/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
}

#define UNTOUCHED "ls -A | xargs; cat a.c a.h"

/* cmd.exe holds the file that a command's output is redirected to. */
Test(windows_saving, a_file_that_another_program_holds_keeps_all_the_old_files)
{
    write_file("a.c", "old ");
    write_file("a.h", "files");
    expect_failure(batch("glyphgen 电 -o a.c --header a.h >>a.c"), 1,
                   "cannot write a.c: another program has it open");
    expect_failure(batch("glyphgen 电 -o a.c --header a.h >>a.h"), 1,
                   "cannot write a.h: another program has it open");
    expect_output(UNTOUCHED, "a.c a.h\nold files");
}

Test(windows_saving, a_read_only_file_is_named_and_kept)
{
    write_file("a.c", "old ");
    write_file("a.h", "files");
    expect_failure("chmod a-w a.h; glyphgen 电 -o a.c --header a.h", 1, "a.h: it is read-only");
    expect_output(UNTOUCHED, "a.c a.h\nold files");
}

Test(windows_saving, other_faults_are_told_in_the_words_of_windows)
{
    expect_failure("glyphgen A -o 'a|b.h'", 1, "(Windows error 123)");
    expect_output("{ windows 936 glyphgen A -o 'a?.h' 2>&1 || true; } | iconv -f gbk | "
                  "grep -cP 'a\\?.h: .*[\\x{4E00}-\\x{9FFF}]'",
                  "1");
}
