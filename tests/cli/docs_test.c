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
                  "  rm -rf ./*; cp $PCTOLCD/probe.png logo.png; cp $INTER $AWESOME .;"
                  "  convert logo.png -duplicate 1 heart.gif;"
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

Test(docs, the_readmes_show_the_table_that_their_command_prints)
{
    static const char *const pages[] = {"README.md", "README.zh-CN.md"};
    for (size_t i = 0; i < GG_COUNT(pages); i++)
        expect_same(text("sed -n '/^```c$/,/^```$/{//!p}' $ROOT/%s", pages[i]),
                    text("grep -m1 -oP '^`\\Kglyphgen [^`]+' $ROOT/%s >script;"
                         "bash -e script | sed -n '/ = {$/,/^};$/p'",
                         pages[i]));
}

/* `links PAGE` prints what a page links to within the project. */
#define LINKS "links() { grep -oP '\\]\\(\\K(?!http)[^)]+' $1 || true; };"

Test(docs, links_lead_to_a_file_and_a_heading_that_exist)
{
    expect_output(LINKS
                  "anchors() { sed -nE 's/^#+ //p' $1 | sed 's/[^[:alnum:]_ -]//g; s/ /-/g'; };"
                  "cd $ROOT; for page in *.md docs/*.md examples/*.md examples/*/*.md; do"
                  "  links $page | while IFS='#' read -r file anchor; do"
                  "    target=$(dirname $page)/${file:-$(basename $page)};"
                  "    [ -e $target ] || echo $page: $file;"
                  "    [ -z \"$anchor\" ] || grep -qixFe $anchor <(anchors $target) ||"
                  "      echo $page: $file $anchor;"
                  "  done; done",
                  "");
}

/* Without their .md or .zh-CN.md. */
static const char *const translated[] = {
    "README",    "docs/build-systems", "docs/decode",  "docs/fonts",           "docs/pctolcd",
    "docs/page", "docs/pictures",      "docs/presets", "docs/troubleshooting", "docs/update",
};

Test(docs, the_chinese_pages_show_the_same_headings_tables_and_code)
{
    /* The level of each heading, the cells of each row, and all code but its comments and messages.
     */
    const char *shape = "awk '/^```/ { in_code = !in_code; print; next }"
                        "     /^glyphgen: / { sub(/ .*--decode-as|(: |：).*[湿度].*/, \"\") }"
                        "     in_code { sub(/ +# .*/, \"\"); print; next }"
                        "     /^#/ { print $1 }"
                        "     /^[|]/ { gsub(/[^|]/, \"\"); print }'";
    for (size_t i = 0; i < GG_COUNT(translated); i++)
        expect_same(text("%s $ROOT/%s.zh-CN.md", shape, translated[i]),
                    text("%s $ROOT/%s.md", shape, translated[i]));
    expect_output("ls $ROOT/*.zh-CN.md $ROOT/docs/*.zh-CN.md | wc -l",
                  text("%zu", GG_COUNT(translated)));
}

Test(docs, a_page_links_to_its_translation_and_otherwise_keeps_to_its_language)
{
    for (size_t i = 0; i < GG_COUNT(translated); i++) {
        const char *enter = text(LINKS "cd $ROOT/$(dirname %s); page=$(basename %s);",
                                 translated[i], translated[i]);
        expect_same(text("%s links $page.md | grep zh-CN", enter),
                    text("%s echo $page.zh-CN.md", enter));
        expect_same(text("%s for file in $(links $page.zh-CN.md | cut -d '#' -f 1); do"
                         "  [ ! -e ${file%%.md}.zh-CN.md ] || echo $file; done",
                         enter),
                    text("%s echo $page.md", enter));
    }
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
    expect_output("for s in 8 12 16 24 32; do glyphgen 电子单片机℃Ag -s $s $([ $s = 8 ] || echo "
                  "--half-width) -f png | pngtopnm |"
                  "cmp - <(pngtopnm $ROOT/docs/images/builtin-$s.png); done",
                  "");
}

Test(docs, the_pictures_of_signs_and_colours_are_todays)
{
    expect_output("$ROOT/tests/image/guide_pictures.sh .; for file in *.png; do"
                  "  pngtopnm $file | cmp - <(pngtopnm $ROOT/docs/images/$file); done; ls | wc -l",
                  "5");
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
