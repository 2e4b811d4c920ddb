/* A BDF's box and baseline, on the way in and on the way out. */
#include "libraries/fonts.h"

static const char *with_row(int width, const char *row)
{
    struct test_font font = {0};
    font_add(&font, 'H', 8, 0, -1, "#");
    font_save(&font);
    return text("sed -i 's/^BBX 1/BBX %d/; s/^80$/%s/' test.bdf; glyphgen H -F test.bdf -o a.h",
                width, row);
}

Test(bdf, dots_outside_their_box_get_a_warning)
{
    static const struct {
        int width;
        const char *fits, *sticks_out;
    } rows[] = {{5, "F8", "FC"}, {4, "F0", "F8"}, {3, "E0", "E1"}, {8, "FF00", "FF01"}};
    for (size_t i = 0; i < GG_COUNT(rows); i++) {
        expect_output(with_row(rows[i].width, rows[i].fits), "");
        expect_warning(with_row(rows[i].width, rows[i].sticks_out), "test.bdf:19: ");
    }
}

/* The height of the lowest lit row of a BDF's one glyph, over the baseline. */
#define FOOT                                                                                       \
    " -f bdf | awk '/^BBX/ { y = $3 + $5 } /^ENDCHAR/ { rows = 0 }"                                \
    "  rows { y--; if (/[^0]/) foot = y } /^BITMAP/ { rows = 1 } END { print foot }'"

Test(bdf, letters_stand_on_the_baseline)
{
    static const char *const jobs[] = {
        "H -s 32 -F $DEJAVU",
        "x -s 32 -F $DEJAVU",
        "H -s 12",
        "H -s 16",
        "H -s 24",
        "L -s 48",
        "H -s 20 -F $MICROHEI",
        "H -s 32 --glyph-size 20 -F $DEJAVU",
        "H -F $X11/6x12.pcf.gz",
    };
    for (size_t i = 0; i < GG_COUNT(jobs); i++)
        expect_output(text("glyphgen -q %s" FOOT, jobs[i]), "0");
    expect_output("glyphgen H -s 32 -F $DEJAVU -o a.h; glyphgen -q --decode a.h" FOOT, "0");
}

Test(bdf, the_baseline_is_the_same_for_any_characters_and_styles)
{
    expect_same("glyphgen g --underline -s 32 -F $DEJAVU -f bdf | grep SCENT",
                "glyphgen H -s 32 -F $DEJAVU -f bdf | grep SCENT");
}
