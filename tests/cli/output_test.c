#include "support/command.h"

#define UNTOUCHED "ls -A | xargs; cat a.h"

Test(output, a_failed_run_leaves_the_old_file_and_nothing_else)
{
    write_file("a.h", "old");
    expect_failure("glyphgen 😀 -o a.h", 1, "U+1F600");
    expect_failure("glyphgen 电 -o a.h --index none/a.txt", 1, "none/a.txt: No such file");
    expect_failure("glyphgen 电 -o a.h --index /dev/full", 1, "No space left");
    expect_output(UNTOUCHED, "a.h\nold");
}

Test(output, a_limit_on_file_size_leaves_the_old_file_and_nothing_else)
{
    skip_on_windows("there is no ulimit");
    write_file("a.h", "old");
    expect_failure("ulimit -f 8; glyphgen -c gb2312 -o a.h", 1, "a.h: File too large");
    expect_failure("ulimit -f 200; glyphgen -c gb2312 -o new.h", 1, "new.h: File too large");
    expect_output(UNTOUCHED, "a.h\nold");
}

Test(output, a_full_disk_is_an_error)
{
    expect_failure("glyphgen 电 >/dev/full", 1, "standard output: No space left");
    expect_failure("glyphgen 电 -o /dev/full", 1, "No space left");
    expect_failure("glyphgen --help >/dev/full", 1, "cannot write");
}

Test(output, a_kill_at_any_moment_leaves_the_old_file_or_the_whole_new_one)
{
    expect_output(
        "glyphgen -c gb2312 -s 24 -n a >new; echo old >old; for ms in 02 05 08 12 16 20 25 30 40 "
        "60; do cp old a.h;"
        "(timeout -s KILL 0.0$ms glyphgen -c gb2312 -s 24 -n a -o a.h || true) 2>/dev/null;"
        "cmp -s a.h old || diff <(sed 1,8d a.h) <(sed 1,8d new); done",
        "");
}

/* A large output is the same in a file as on standard output. */
Test(output, a_large_file_is_what_a_stream_gets)
{
    static const char *const jobs[] = {"-c gb2312 -f c", "-c gb2312 -f c --lookup --keys gbk",
                                       "-c gb2312:16-30 -f a51 --output-encoding gbk"};
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_same(text("glyphgen -q %s -n font -o out; without_command <out", jobs[i]),
                    text("glyphgen -q %s -n font | without_command | tee whole", jobs[i]));
    expect_output("test $(wc -c <whole) -gt 200000; ls -A | xargs", "out whole");
}

Test(output, a_large_job_that_fails_late_leaves_the_old_file_and_nothing_else)
{
    expect_ok("glyphgen A -o a.h; cp a.h kept");
    expect_failure("glyphgen -c gb2312 -o a.h --max-bytes 1000", 1, "more than --max-bytes");
    expect_failure("glyphgen -c gb2312 -o a.h --index none/a.txt", 1, "none/a.txt: No such file");
    expect_failure("glyphgen -c gb2312 -o none/a.h", 1, "none/a.h: No such file");
    expect_output("cmp a.h kept; ls -A | xargs", "a.h kept");
}

Test(output, links_fifos_and_devices_are_written_through)
{
    skip_on_windows("these are POSIX's links, FIFOs and /dev/stdout");
    expect_same(
        "mkdir d; ln -s ../real d/link; glyphgen 电 -f bin -o d/link; test -L d/link; cat real",
        "glyphgen 电 -f bin");
    expect_same("mkfifo pipe; glyphgen 电 -f bin -o pipe & cat pipe; wait $!; test -p pipe",
                "glyphgen 电 -f bin");
    expect_same("echo log >log; glyphgen 电 -f bin -o /dev/stdout >>log; cat log",
                "echo log; glyphgen 电 -f bin");
    expect_failure("ln -s loop loop; glyphgen 电 -o loop", 1, "symbolic links");
}

Test(output, a_folder_is_refused)
{
    expect_failure("mkdir d; glyphgen 电 -o d", 1, "folder");
}

Test(output, keeps_the_mode_of_the_file_that_it_replaces)
{
    skip_on_windows("files have no modes");
    expect_output("umask 027; glyphgen A -o new.h; touch old.h; chmod 604 old.h; glyphgen A -o "
                  "old.h; stat -c %a new.h old.h | xargs",
                  "640 604");
}

Test(output, never_overwrites_an_input)
{
    write_file("main.c", "f() {\"电\"}\n");
    expect_ok("glyphgen 电 -o a.art; cp a.art kept; ln a.art same.art; echo 电 >t");
    expect_failure("glyphgen 电 -F a.art -o ./a.art", 2, "would overwrite");
    expect_failure("glyphgen -i a.art -o same.art", 2, "would overwrite");
    expect_failure("glyphgen -T t --index t", 2, "would overwrite");
    expect_failure("glyphgen --from-source main.c --lookup -o main.c", 2, "would overwrite");
    expect_failure("glyphgen --from-source . --lookup -o main.c", 2, "would overwrite");
    expect_failure("echo 'char *a = \"子\";' >s.h; glyphgen --from-source . --lookup -o s.h", 2,
                   "would overwrite");
    expect_failure("glyphgen 电 -o b.c --header ./b.c", 2, "two outputs");
    expect_output("cmp a.art kept; cat t main.c | xargs -d '\\n'", "电 f() {\"电\"}");
}

Test(output, never_overwrites_standard_input)
{
    skip_on_windows("Wine cannot identify a file that bash opened; windows_paths uses cmd.exe");
    write_file("t", "电");
    expect_failure("glyphgen -T - -o t <t", 2, "would overwrite");
    expect_output("cat t", "电");
}

Test(output, the_extension_picks_the_format)
{
    expect_output("for e in H a51 asm bin FON hex mif coe art bdf png; do glyphgen A -o x.$e; head "
                  "-c 2 x.$e | tr -c ' -~' _; echo; done | xargs -d '\\n'",
                  "/* ;  ;  __ __ :1 -- ;  ;  ST _P");
    expect_output("glyphgen A -o x; head -c 2 x", "/*");
}

Test(output, warns_when_a_preset_overrules_the_extension)
{
    expect_warning("glyphgen 电 -p hzk -o a.hex", "add -f ihex");
    expect_output("glyphgen 电 --ini $PCTOLCD/text/c51.ini -o a.h", "");
}
