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

/* AUX and COM1 are not tried, since Wine leads them to a real serial port. */
Test(windows_paths, a_device_with_an_extension_is_refused)
{
    static const char *const options[] = {"-o nul.h", "-o CON.h", "-T nul.txt",
                                          "-o a.c --header '.\\nul.h'"};
    for (size_t i = 0; i < GG_COUNT(options); i++)
        expect_failure(text("glyphgen A %s", options[i]), 1, "whatever the extension");
    expect_output("glyphgen A -o null.h; ls -A", "null.h");
    expect_failure("mkdir s; echo '\"电\"' >s/nul.c; glyphgen A --from-source s", 1,
                   "s/nul.c cannot be a file");
}

/* Two hard links share a number, as two unrelated files may on a drive that reuses its numbers. */
Test(windows_paths, off_ntfs_files_are_told_apart_by_their_paths)
{
    const char *make = "echo 电 >t.txt; ln t.txt link.txt; mkdir s; echo '\"子\"' >s/a.c";
    expect_failure(text("%s; glyphgen -T t.txt --index link.txt", make), 2, "would overwrite");
    expect_ok(text("cd $FAT_DRIVE; %s; ln -s . s/loop", make));
    expect_ok("glyphgen -T F:/t.txt --index F:/link.txt");
    expect_failure("glyphgen -T F:/t.txt --index F:/s/../T.TXT", 2, "would overwrite");
    expect_output("glyphgen --from-source F:/s/ --lookup -o a.h --depfile d; grep -c a.c: d", "1");
}

/* Wine lists the file of a socket but cannot open it, even for root, who is denied nothing. */
Test(windows_paths, what_cannot_be_looked_at_is_not_taken_for_absent)
{
    expect_ok("mkdir s t; python3 -c \"import os, stat\n"
              "for name in 's/a.c', 't/sub': os.mknod(name, stat.S_IFSOCK | 0o666)\"");
    expect_failure("glyphgen A --from-source s", 1, "cannot read s/a.c");
    expect_failure(batch("glyphgen A --from-source s\\*.c"), 1, "cannot read s\\a.c");
    expect_warning("glyphgen A --from-source t", "t/sub cannot be looked at");
    expect_failure("glyphgen A -o s/a.c", 1, "cannot write s/a.c");
    expect_ok("test -S s/a.c");
}

Test(windows_paths, what_is_both_hidden_and_system_is_passed_over)
{
    expect_ok("mkdir -p s/bin; echo '\"甲\"' >s/bin/a.c; echo '\"乙\"' >s/both.c;"
              "echo '\"丙\"' >s/hidden.c; echo '\"丁\"' >s/system.c");
    /* Wine keeps the attributes here, and its attrib cannot set them all. Hidden is 2, system 4. */
    expect_ok("cd s; python3 -c \"import os\n"
              "for name, bits in ('bin', 6), ('both.c', 6), ('hidden.c', 2), ('system.c', 4):\n"
              "    os.setxattr(name, 'user.DOSATTRIB', hex(bits).encode())\"");
    expect_output("chars --from-source s", "丁丙");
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
