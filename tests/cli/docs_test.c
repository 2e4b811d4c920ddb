#include "cli/options.h"
#include "support/command.h"

/* Each page starts in a folder with the files that any reader has: a logo, and an example's own. */
Test(docs, the_commands_that_they_show_run)
{
    struct outcome pages =
        expect_ok("for page in $ROOT/README*.md $ROOT/docs/*.md "
                  "$ROOT/examples/{batch,make-header}/README.md; do"
                  "  sed -n '/^```sh$/,/^```$/{//!p}' $page | sed 's|^\\./dev run|glyphgen|; "
                  "/\\.\\/dev /d' >../script;"
                  "  [ -s ../script ] || continue;"
                  "  rm -rf ./*; cp $PCTOLCD/probe.png logo.png;"
                  "  [[ $page != */examples/* ]] || cp -r $(dirname $page)/. .;"
                  "  bash -e ../script >../log 2>&1 || { echo $page; tail ../log; exit 1; } >&2;"
                  "  echo -n .;"
                  "done");
    cr_expect_geq(pages.out_size, 10);
}

Test(docs, the_examples_in_help_and_the_man_page_run)
{
    expect_output("cp $PCTOLCD/probe.png logo.png; cp -r $ROOT/examples/make-header/src .;"
                  "{ glyphgen --help; sed -n '/^.EX/,/^.EE/{s/\\\\-/-/g; s/^/  /p}' "
                  "$ROOT/man/glyphgen.1; } | grep '^  glyphgen ' >script;"
                  "bash -e script >log 2>&1; wc -l <script",
                  "10");
}

Test(docs, links_lead_somewhere)
{
    expect_output("cd $ROOT; for page in *.md docs/*.md examples/*.md examples/*/*.md; do"
                  "  { grep -oP '\\]\\(\\K(?!http)[^)#]+' $page || true; } | while read -r link; do"
                  "    [ -e $(dirname $page)/$link ] || echo $page: $link; done; done",
                  "");
}

Test(docs, the_chinese_pages_show_the_same_commands_and_headings)
{
    expect_output("shape() { grep -oE '^(#+ |\\| |glyphgen [^#]* -[^#]*[^# ])' $1; }; cd $ROOT;"
                  "for page in *.zh-CN.md docs/*.zh-CN.md; do diff <(shape $page) <(shape "
                  "${page/.zh-CN/}); done",
                  "");
}

Test(docs, the_man_page_has_exactly_the_options_and_formats)
{
    const char *names = "";
    for (const struct option_row *row = option_rows; row->name; row++)
        names = text("%s --%s", names, row->name);
    expect_same("grep -A1 '^.TP' $ROOT/man/glyphgen.1 | sed 's/\\\\-/-/g' | grep -oE -e "
                "'--[a-z-]+' | sort -u",
                text("printf '%%s\\n' %s | sort", names));
    for (size_t i = 0; gg_formats[i]; i++)
        expect_ok(text("sed -n '/^.SH FORMATS/,/^.SH LIMITS/p' $ROOT/man/glyphgen.1 | grep '^\\.B' "
                       "| grep -w %s",
                       gg_formats[i]->name));
    expect_output("man --warnings -l $ROOT/man/glyphgen.1 >/dev/null", "");
}

Test(docs, the_pictures_of_the_built_in_sizes_are_todays)
{
    expect_output("for s in 8 12 16 24; do glyphgen 电子明单片机Ag -s $s $([ $s = 8 ] || echo "
                  "--half-width) -f png | pngtopnm |"
                  "cmp - <(pngtopnm $ROOT/docs/images/builtin-$s.png); done",
                  "");
}

Test(install, gives_a_command_a_man_page_and_completions)
{
    expect_ok("meson install -C $BUILD --no-rebuild --destdir $PWD/root");
    expect_same("cd /; PATH=/usr/bin:/bin $OLDPWD/root/usr/local/bin/glyphgen 电子 --anode",
                "glyphgen 电子 --anode");
    expect_ok(
        "cd root/usr/local/share; test -s man/man1/glyphgen.1 -a -s doc/glyphgen/licences.md");
    expect_output(". root/usr/local/share/bash-completion/completions/glyphgen;"
                  "_glyphgen glyphgen p --scan; echo ${COMPREPLY[*]}; _glyphgen glyphgen --an x; "
                  "echo ${COMPREPLY[*]}",
                  "page\n--anode");
    expect_output("fish -c 'source root/usr/local/share/fish/vendor_completions.d/glyphgen.fish; "
                  "complete -C \"glyphgen -p ssd\"' | cut -f1",
                  "ssd1306");
    expect_output("zsh -fc '_arguments() { print -l -- $@ }; . "
                  "root/usr/local/share/zsh/site-functions/_glyphgen' | grep -o ':SCAN:.*'",
                  ":SCAN:(row column page strip)");
}
