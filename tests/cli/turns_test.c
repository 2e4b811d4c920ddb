/* Runs that meet other runs, editors and signals. No test here passes or fails by the clock. */
#include "support/command.h"

/* reading ARGUMENT...: starts a run that has read its table, and waits for text on descriptor 3.
 *     More blank lines than a pipe holds show that it has come so far.
 * saving ARGUMENT...: starts a run that has its turn and its drafts, and is stuck in writing a
 * large index to descriptor 4. `finish` lets it go on. bash would have it ignore Ctrl-C. deciding
 * FILE ARGUMENT...: starts a run that has looked at the file that it will replace, which its
 * warning about the name shows. */
static const char helpers[] =
    "reading() { mkfifo ../in; glyphgen -T - \"$@\" <../in & held=$!; exec 3>../in;"
    "  head -c 200000 /dev/zero | tr '\\0' '\\n' >&3; };"
    "saving() { rm -f ../index; mkfifo ../index; env ${signals---default-signal} glyphgen -q"
    "  -c U+4E00-U+9FFF,U+AC00-U+D7A3 --index - \"$@\" >../index & held=$!; exec 4<../index;"
    "  head -c 1 <&4 >/dev/null; };"
    "finish() { cat <&4 >/dev/null; wait $held; };"
    "deciding() { : >../said; glyphgen --name printf -o \"$@\" 2>../said 4<&- & second=$!;"
    "  until grep -q 'C library' ../said; do kill -0 $second; sleep 0.02; done; };"
    "holds() { glyphgen -q --decode \"$1\" -f bin -o sorted --sort unicode --index - --keys utf-8;"
    "  rm sorted; };";

static const char *with_helpers(const char *line)
{
    return text("%s%s", helpers, line);
}

/* Standard error may hold notes. */
static void expect_printed(const char *line, const char *expected)
{
    cr_assert_str_eq(expect_ok(with_helpers(line)).out, expected);
}

/* ---- Other runs ---- */

Test(turns, two_updates_of_one_file_both_take_effect)
{
    expect_printed("mkdir d; glyphgen -q 温 -p zjy-tft -o l.h; reading --update l.h:tfont16;"
                   "glyphgen 湿 --update d/../l.h:tfont24; echo 度 >&3; exec 3>&-; wait $held;"
                   "holds l.h:tfont16; holds l.h:tfont24; ls -A | xargs",
                   "度温\n温湿\nd l.h\n");
}

Test(turns, so_they_do_through_a_link_and_with_text_from_a_fifo)
{
    skip_on_windows("these are POSIX's links and FIFOs");
    expect_printed("glyphgen 温 -o f.h; ln -s f.h link.h; mkfifo text;"
                   "glyphgen -T text --update link.h & exec 3>text; glyphgen 湿 --update f.h;"
                   "echo 度 >&3; exec 3>&-; wait $!; test -L link.h; holds f.h",
                   "度温湿\n");
}

Test(turns, a_crowd_of_updates_loses_nothing)
{
    expect_printed("glyphgen 一 -o f.h; for c in 丁 七 万 丈 三 上 下 不 与 丐 丑 专; do"
                   "  glyphgen $c --update f.h & runs+=($!); done;"
                   "for run in ${runs[@]}; do wait $run; done; holds f.h; ls -A",
                   "一丁七万丈三上下不与丐丑专\nf.h\n");
}

Test(turns, an_update_adds_to_what_another_run_has_made_meanwhile)
{
    expect_printed("glyphgen 温 -o f.h; reading --update f.h; glyphgen 湿 -o f.h;"
                   "echo 度 >&3; exec 3>&-; wait $held; holds f.h",
                   "度湿\n");
}

/* The pause only gives a run that does not wait the time to show it. */
Test(turns, a_run_waits_while_another_saves_its_file)
{
    expect_printed("mkdir d; glyphgen 温 -o f.h; saving -o f.h; deciding d/../f.h 湿; sleep 1;"
                   "holds f.h; finish; wait $second; holds f.h",
                   "温\n湿\n");
}

Test(turns, a_run_on_another_file_does_not_wait)
{
    expect_printed("glyphgen 温 -o f.h; cp f.h g.h; saving -o f.h; glyphgen 湿 --update g.h;"
                   "glyphgen 度 -o new.h; finish; holds g.h; holds new.h",
                   "温湿\n度\n");
}

Test(turns, a_killed_run_keeps_nobody_waiting)
{
    expect_printed("glyphgen 温 -o f.h; saving -o f.h; deciding f.h 湿; kill -KILL $held;"
                   "wait $second; holds f.h",
                   "湿\n");
}

/* Were files locked as they are named, one run would get a and the other b, once c is free. */
Test(turns, runs_that_name_their_outputs_in_opposite_orders_both_end)
{
    expect_printed("touch a.c b.c c; saving -f bin -o c;"
                   "deciding a.c 温 --header c --index b.c; first=$second;"
                   "deciding b.c 温 --header c --index a.c; sleep 1; finish; wait $first;"
                   "wait $second; find . -name '.glyphgen-*'",
                   "");
}

Test(turns, a_pipeline_may_write_one_file_at_both_ends)
{
    expect_printed("glyphgen 温 -o f.h; glyphgen -q --decode f.h | glyphgen --decode - -o f.h;"
                   "{ head -c 200000 /dev/zero | tr '\\0' '\\n'; glyphgen 湿 -o f.h --index -; } |"
                   "  glyphgen 度 -T - --update f.h; holds f.h",
                   "度湿\n");
}

/* Builds ../shim.so, and has the rest of the line load it into glyphgen. */
static const char *with_shim(const char *code, const char *line)
{
    skip_on_windows("there is no LD_PRELOAD");
    write_file("../shim.c", code);
    return text("gcc -w -shared -fPIC ../shim.c -o ../shim.so; shimmed() { LD_PRELOAD=../shim.so"
                "  ASAN_OPTIONS=verify_asan_link_order=0 glyphgen \"$@\"; }; %s",
                line);
}

Test(turns, a_file_system_without_locks_or_links_still_works)
{
    expect_printed(with_shim("#include <errno.h>\n"
                             "int fcntl() { errno = ENOLCK; return -1; }\n"
                             "int fcntl64() { return fcntl(); }\n"
                             "int link() { errno = EPERM; return -1; }\n",
                             "shimmed 温 -o f.h; shimmed 湿 --update f.h; holds f.h; ls -A"),
                   "温湿\nf.h\n");
}

Test(turns, a_makefile_may_take_its_own_lock_on_the_file)
{
    expect_printed("glyphgen 温 -o f.h; flock f.h glyphgen 湿 --update f.h; holds f.h", "温湿\n");
}

/* ---- Editors ---- */

Test(turns, an_update_keeps_what_an_editor_saves_meanwhile)
{
    /* In place, with the same size and time; in place, and much shorter; by renaming. */
    static const char *const saves[] = {
        "sed s/before/edited/ f.h >new; touch -r f.h new; cp -p new f.h",
        "{ glyphgen 温 -n f; echo '// edited'; } >f.h",
        "sed -i s/before/edited/ f.h",
    };
    for (size_t i = 0; i < GG_COUNT(saves); i++)
        expect_printed(text("rm -f ../in; { seq -f '// %%g' 5000; glyphgen 温 -n f;"
                            "  echo '// before'; } >f.h; reading --update f.h; %s;"
                            "echo 度 >&3; exec 3>&-; wait $held; holds f.h; tail -n 1 f.h",
                            saves[i]),
                       "度温\n// edited\n");
}

Test(turns, a_backup_is_decided_on_what_the_file_holds_at_last)
{
    expect_printed("glyphgen 温 -o f.h; echo old >busy; saving -f bin -o busy;"
                   "deciding f.h 湿 --index busy; echo 'int mine;' >f.h; kill -KILL $held;"
                   "wait $second; holds f.h; cat f.h.bak",
                   "湿\nint mine;\n");
}

Test(turns, a_run_that_has_written_to_a_stream_stops_at_a_change)
{
    static const char *const before[] = {"rm -f f.h", "glyphgen 温 -o f.h"};
    for (size_t i = 0; i < GG_COUNT(before); i++) {
        expect_failure(with_helpers(text("rm -f f.h; %s; saving -o f.h --depfile f.d;"
                                         "echo mine >f.h; finish",
                                         before[i])),
                       1, "f.h changed while glyphgen was working");
        expect_output("ls -A; cat f.h", "f.h\nmine");
    }
}

Test(turns, a_file_that_appears_at_the_last_moment_is_kept)
{
    expect_printed(
        with_shim("int link(char *from, char *to) {\n"
                  "    system(\"echo 'int mine;' >f.h\");\n"
                  "    return linkat(-100, from, -100, to, 0);\n"
                  "}\n"
                  "__attribute__((constructor)) void once() { unsetenv(\"LD_PRELOAD\"); }",
                  "shimmed 温 -o f.h; holds f.h; cat f.h.bak"),
        "温\nint mine;\n");
}

/* ---- Signals ---- */

static void expect_tidy_end(const char *signal, int status)
{
    expect_printed(
        text("echo old | tee f.c >f.h; saving -o f.c --header f.h; ls -A | grep -c ^.gly;"
             "kill -%s $held; wait $held || echo $?; ls -A | xargs; cat f.c f.h",
             signal),
        text("4\n%d\nf.c f.h\nold\nold\n", status));
}

/* Wine makes Ctrl-C of the signal. Windows' status for it, 0xC000013A, is cut to a byte. */
Test(turns, ctrl_c_during_a_save_leaves_the_old_files_and_nothing_else)
{
    expect_tidy_end("INT", testing_windows() ? 0x3A : 130);
}

Test(turns, so_does_a_request_to_end)
{
    skip_on_windows("these are POSIX's signals");
    expect_tidy_end("TERM", 143);
    expect_tidy_end("HUP", 129);
}

Test(turns, a_signal_between_two_renames_waits_for_the_second)
{
    expect_printed(with_shim("int rename(char *from, char *to) {\n"
                             "    raise(15);\n"
                             "    return renameat(-100, from, -100, to);\n"
                             "}\n",
                             "touch f.c f.h; shimmed 温 -o f.c --header f.h || echo $?;"
                             "find . -type f -size +0 | sort | xargs"),
                   "143\n./f.c ./f.h\n");
}

Test(turns, a_signal_that_is_ignored_stays_so)
{
    skip_on_windows("these are POSIX's signals");
    expect_printed("signals=--ignore-signal=HUP saving -o f.h; kill -HUP $held; finish; ls -A",
                   "f.h\n");
}
