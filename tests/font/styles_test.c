/* Styles and variable instances by name. fontTools makes the static fonts to compare with. */
#include "support/command.h"

#define SUBSET "fonttools subset $INTER --text=Hag --layout-features= --name-IDs='*' "

static void expect_font(const char *font, const char *file)
{
    expect_same(text("dots Hag -s 24 -F %s", font), text("dots Hag -s 24 -F %s", file));
}

static void make_static(const char *variable, int weight)
{
    expect_ok(text("fonttools varLib.instancer -q %s wght=%d -o %d.ttf", variable, weight, weight));
}

/* Its default is the instance called Thin, although its name table says Regular. */
static void make_font_with_thin_default(void)
{
    expect_ok(SUBSET "--output-file=a.ttf; fonttools ttx -q -t fvar -t OS/2 -o a.ttx a.ttf;"
                     "sed -i -E '/DefaultValue|usWeightClass/s/400/100/' a.ttx; mkdir fonts;"
                     "fonttools ttx -q -m a.ttf -o fonts/thin.ttf a.ttx");
    make_static("fonts/thin.ttf", 100);
    make_static("fonts/thin.ttf", 400);
    expect_different("dots Hag -s 24 -F 100.ttf", "dots Hag -s 24 -F 400.ttf");
}

Test(styles, an_instance_of_a_file_goes_by_name)
{
    expect_ok(SUBSET "--output-file=a.ttf");
    make_static("a.ttf", 600);
    make_static("a.ttf", 700);
    expect_font("a.ttf:Bold", "700.ttf");
    expect_font("'a.ttf:Semi Bold'", "600.ttf");
    expect_font("a.ttf:semibold", "600.ttf");
    expect_font("'a.ttf:Inter Semi-Bold'", "600.ttf");
    expect_different("dots Hag -s 24 -F a.ttf", "dots Hag -s 24 -F 700.ttf");
}

Test(styles, an_installed_instance_goes_by_family_or_file_name)
{
    skip_on_windows("Wine lists only one file of a family; windows_fonts installs its own");
    static const char *const names[] = {"Inter:Bold", "'inter bold'", "Inter-roman.var.ttf:Bold"};
    for (size_t i = 0; i < GG_COUNT(names); i++)
        expect_font(names[i], "$INTER:$((7 << 16))"); /* the seventh in its fvar table */
}

Test(styles, a_variable_file_gives_its_regular_unless_told)
{
    make_font_with_thin_default();
    expect_font("fonts/thin.ttf", "400.ttf");
    expect_font("fonts/thin.ttf:Regular", "400.ttf");
    expect_font("fonts/thin.ttf:Thin", "100.ttf");
    expect_font("fonts/thin.ttf:0", "100.ttf");
}

Test(styles, a_variable_family_gives_its_regular)
{
    skip_on_windows("it has no fontconfig");
    make_font_with_thin_default();
    write_file("fonts.conf", "<fontconfig><dir prefix='cwd'>fonts</dir>"
                             "<cachedir>cache</cachedir></fontconfig>");
    expect_same("export FONTCONFIG_FILE=$PWD/fonts.conf; dots Hag -s 24 -F Inter",
                "dots Hag -s 24 -F 400.ttf");
}

Test(styles, a_family_s_style_may_be_another_file)
{
    expect_font("'DejaVu Sans:Bold'", "${DEJAVU%.ttf}-Bold.ttf");
    expect_font("'DejaVu Sans Bold Oblique'", "${DEJAVU%.ttf}-BoldOblique.ttf");
    expect_font("'DejaVu Sans:Condensed Bold'", "${DEJAVU%.ttf}Condensed-Bold.ttf");
    expect_font("'DejaVu Sans Condensed:Bold'", "${DEJAVU%.ttf}Condensed-Bold.ttf");
    expect_font("文泉驿微米黑:Regular", "$MICROHEI");
    expect_font("'DejaVu Sans:Regular'", "$DEJAVU");
}

Test(styles, a_collection_gives_a_face_by_its_style)
{
    expect_ok("/usr/bin/python3 -c 'import sys; from fontTools.ttLib import TTCollection, TTFont\n"
              "both = TTCollection(); both.fonts = [TTFont(path) for path in sys.argv[1:]]\n"
              "both.save(\"a.ttc\")' ${DEJAVU%.ttf}-Bold.ttf $DEJAVU");
    expect_font("a.ttc:Book", "$DEJAVU");
    expect_font("a.ttc", "${DEJAVU%.ttf}-Bold.ttf");
    expect_font("'a.ttc:DejaVu Sans'", "${DEJAVU%.ttf}-Bold.ttf");
}

Test(styles, a_family_still_takes_a_face_of_its_file)
{
    expect_font("'WenQuanYi Micro Hei:1'", "$MICROHEI:1");
    expect_font("'WenQuanYi Micro Hei:WenQuanYi Micro Hei Mono'", "$MICROHEI:1");
}

Test(styles, an_unknown_one_lists_those_that_there_are)
{
    expect_failure("glyphgen A -F $INTER:Heavy", 1,
                   "Thin, Extra Light, Light, Regular, Medium, Semi Bold, Bold, Extra Bold, Black");
    expect_failure("glyphgen A -F builtin-sans:Bold", 1, "use --bold");
    expect_failure("glyphgen A -F $DEJAVU:Bold", 1, "choose from 0 (DejaVu Sans), Book");
    expect_failure("glyphgen A -F 'DejaVu Sans:Heavy'", 1, "choose from Bold, Bold Oblique, Book");
    expect_failure("glyphgen A -F 'DejaVu Sans Very Heavy'", 1,
                   "styles of DejaVu Sans are Bold, Bold Oblique, Book");
}
