#include "support/command.h"

Test(bdf, freetype_and_a_plain_reader_get_the_glyphs_back)
{
    expect_ok("glyphgen -c ascii,gb2312:16 电 --half-width -s 12 -o a.bdf");
    expect_same("dots -c ascii,gb2312:16 电 --half-width -F a.bdf",
                "dots -c ascii,gb2312:16 电 --half-width -s 12");
    expect_same("bdf_dots 30005 12 12 10 <a.bdf", "dots 电 -s 12");
    expect_output("fc-query -f '%{family} %{pixelsize}' a.bdf", "a 12");
}

Test(png, shows_round_lit_and_unlit_dots_under_a_label)
{
    write_file("a.art", "A\n#.\n.#\n");
    expect_ok("glyphgen A -F a.art -o a.png");
    /* Red at the dots' centres, then at a lit dot's corner. The dots are 12 apart, from 6,20. */
    expect_output("for at in 12,26 24,26 12,38 24,38 6,20; do convert a.png -format "
                  "\"%[fx:round(p{$at}.r * 10)] \" info:; done",
                  "10 2 2 10 1 ");
    expect_different("convert a.png -crop 48x12+6+6 gray:-",
                     "glyphgen B -i a.art -f png | convert - -crop 48x12+6+6 gray:-");
}

Test(png, all_of_gb2312_makes_a_sheet_that_viewers_open)
{
    expect_output("glyphgen -c gb2312 -o a.png; pngtopnm a.png >a.ppm; pamfile -size a.ppm | awk "
                  "'{ print ($1 "
                  "< 10000 && $2 < 10000 && $1 * $2 > 7445 * 256 * 16) }'",
                  "1");
}
