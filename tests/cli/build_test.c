#include "support/command.h"

/* Sets the clock of every file back, so that whatever is touched next is plainly newer. */
#define AGE "find . -exec touch -h -r {} -d '-10 seconds' {} ';'; "
#define HAS "has() { grep -c \" $1 \" $font || true; }; "

/* `build` makes $font, and prints "glyphgen" if it runs that. */
static void expect_follows_sources(const char *font, const char *sources, const char *build)
{
    const char *start =
        text(AGE HAS "font='%s'; s='%s'; build() { { %s; } | grep -c 'glyphgen' || true; }; ", font,
             sources, build);
    expect_output(text("%s build >/dev/null; has 电; build", start), "1\n0");
    expect_output(
        text(
            "%s echo 'const char *a = \"子\";' >\"$s/主 程序.c\"; build >/dev/null; has 电; has 子",
            start),
        "0\n1");
    expect_output(
        text("%s echo 'const char *b = \"新\";' >\"$s/new.c\"; build >/dev/null; has 新", start),
        "1");
    expect_output(text("%s rm \"$s/new.c\"; build >/dev/null; has 新; has 子", start), "0\n1");
    expect_output(text("%s build", start), "0");
}

static void make_sources(void)
{
    expect_ok("mkdir '源 码'; echo 'const char *a = \"电\";' >'源 码/主 程序.c'; echo 'int "
              "main(void) { return 0; }' >'源 码/a$b.c'");
}

Test(depfile, make_follows_the_sources)
{
    make_sources();
    write_file("Makefile", "font.h:\n\tglyphgen --from-source '源 码' -c ascii --lookup -o $@ "
                           "--depfile font.d\n-include font.d\n");
    expect_follows_sources("font.h", "源 码", "make");
}

Test(depfile, ninja_follows_the_sources)
{
    make_sources();
    write_file("build.ninja", "rule font\n  command = glyphgen --from-source '源 码' -c ascii "
                              "--lookup -o $out --depfile font.d\n"
                              "  depfile = font.d\nbuild font.h: font\n");
    expect_follows_sources("font.h", "源 码", "ninja");
}

Test(depfile, a_font_written_among_the_sources_does_not_rebuild_for_ever)
{
    write_file("a.c", "const char *a = \"电\";\n");
    write_file("Makefile", "a.o: font.h\nfont.h: a.c\n\tglyphgen --from-source . --lookup -o $@ "
                           "--depfile font.d\n-include font.d\n");
    expect_ok("make; make -q");
}

Test(depfile, lists_every_file_that_was_read)
{
    expect_output(
        "cp $PCTOLCD/probe.bdf 'f #1.bdf'; cp $PCTOLCD/text/c51.ini .; echo 电 >t; echo 子 | "
        "glyphgen -T t -T - -F f*.bdf --ini c51.ini -o out --depfile d; sed '/^$/q' d",
        "out: \\\n  c51.ini \\\n  t \\\n  f\\ \\#1.bdf\n");
}

Test(depfile, a_folder_may_end_in_a_bracket)
{
    expect_output("mkdir 'lib (old)'; echo '\"电\"' >'lib (old)/a.c'; glyphgen --from-source lib* "
                  "--lookup -o f.h --depfile f.d;"
                  "printf 'f.h:\\n\\tfalse\\n' >>f.d; make -qf f.d f.h",
                  "");
}

Test(depfile, brackets_are_no_pattern)
{
    write_file("Makefile",
               "f.h:\n\tglyphgen -T 'd [x]/a[1].txt' -o $@ --depfile f.d\n-include f.d\n");
    static const char *const lookalikes[] = {"true", "echo 子 >'d [x]/a1.txt'",
                                             "mkdir 'd x'; echo 子 >'d x/a1.txt'"};
    for (size_t i = 0; i < GG_COUNT(lookalikes); i++)
        expect_ok(text("rm -rf d* f.*; mkdir 'd [x]'; echo 电 >'d [x]/a[1].txt'; %s; make;" AGE
                       "make -q; echo 新 >'d [x]/a[1].txt'; make; grep 新 f.h",
                       lookalikes[i]));
}

Test(depfile, a_name_with_a_line_break_is_refused)
{
    skip_on_windows("a file's name cannot hold a line break");
    expect_failure("echo 电 >$'b\\nx:'; glyphgen -T b* -o f.h --depfile f.d", 1, "cannot name");
}

Test(depfile, a_name_that_make_would_run_is_refused)
{
    expect_failure("echo 电 >'a;touch x'; glyphgen -T a* -o f.h --depfile f.d", 1,
                   "cannot name a;touch x");
    expect_output("echo 电 >'$(shell touch x).txt'; glyphgen -T *.txt -o f.h --depfile f.d; make "
                  "-qf f.d; test ! -e x",
                  "");
}

/* The rules are taken from the guide, so that it cannot go stale. */
static void copy_from_guide(const char *language, const char *file)
{
    expect_ok(text(
        "cp -r $ROOT/examples/make-header/src .; echo 'const char *a = \"电\";' >'src/主 程序.c';"
        "sed -n '/^```%s$/,/^```$/{//!p}' $ROOT/docs/build-systems.md >%s; test -s %s",
        language, file, file));
}

Test(guide, the_cmake_rule_follows_the_sources)
{
    copy_from_guide("cmake", "CMakeLists.txt");
    expect_ok("cmake -B b -G Ninja");
    expect_follows_sources("b/font.h", "src", "ninja -C b -v | grep -e --from-source || true");
    expect_ok("b/demo");
}

Test(guide, the_meson_rule_follows_the_sources)
{
    copy_from_guide("meson", "meson.build");
    expect_ok("meson setup b");
    expect_follows_sources("b/font.h", "src", "ninja -C b -v | grep -e --from-source || true");
    expect_ok("b/demo");
}

Test(guide, the_make_rule_builds_once)
{
    copy_from_guide("make", "Makefile");
    expect_ok("rm src/主*; make; ./demo; make -q");
}

Test(example, make_header_draws_its_string)
{
    expect_ok("cp -r $ROOT/examples/make-header/. .; make clean; make; make -q");
    expect_same("./demo", "for c in 温 度 2 5 ℃; do dots $c --half-width | xargs -n1 >$c; done; "
                          "paste -d '' 温 度 2 5 ℃");
}

Test(example, batch_converts_each_subset)
{
    expect_output("cp $ROOT/examples/batch/Makefile .; make -s -j2; make -q; for f in *.bin; do "
                  "echo $(($(wc -c <$f) / 32)); done | xargs",
                  "3755 3008 682 470");
    expect_same("cat gb2312-2.bin", "glyphgen -T gb2312-2.txt -p ssd1306 -f bin");
}
