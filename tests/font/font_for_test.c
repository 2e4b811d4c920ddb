/* --font-for: which font a character comes from. */
#include "support/command.h"

#define SONG "$X11/gb16fs.pcf.gz"

Test(font_for, its_characters_come_from_its_font_and_no_others_do)
{
    expect_same("bytes 电子 --font-for U+5B50=" SONG,
                "{ bytes 电; bytes 子 -F " SONG "; } | xargs");
    expect_same("bytes 电子 -F " SONG " --font-for U+5B50=builtin",
                "{ bytes 电 -F " SONG "; bytes 子; } | xargs");
    expect_failure("glyphgen 电子 -F $DEJAVU --font-for U+5B50=builtin", 1,
                   "no font that may draw 电");
    expect_failure("glyphgen 电A --font-for gb2312=$DEJAVU", 1, "no font that may draw 电");
}

/* DejaVu has its ligature fl at U+F002, where icon fonts have theirs. */
Test(font_for, it_takes_a_code_from_an_earlier_font)
{
    write_file("icon.art", "U+F002\n#..#\n.##.\n.##.\n#..#\n");
    expect_different("dots -c U+F002 -s 4 -F $DEJAVU -F icon.art", "echo '#..# .##. .##. #..#'");
    expect_output("dots -c U+F002 -s 4 -F $DEJAVU --font-for digits,0xF000-0xF8FF=icon.art",
                  "#..# .##. .##. #..#");
}

Test(font_for, several_fonts_for_one_character_are_tried_in_order)
{
    expect_same("bytes 电 --font-for gb2312=$DEJAVU --font-for gb2312-1=" SONG,
                "bytes 电 -F " SONG);
}

Test(font_for, its_letters_stand_on_the_baseline_of_the_others)
{
    expect_output("ink_rows HE -s 24 --font-for U+45=$DEJAVU | tr ' -' '\\n' | sed -n '2p; 4p' | "
                  "uniq | wc -l",
                  "1");
}

Test(font_for, the_file_names_it_without_a_path_and_depends_on_it)
{
    expect_output("glyphgen 1 --font-for digits=$DEJAVU -o a.h --depfile a.d; grep -o 'digits=[^ "
                  "]*' a.h; grep -c DejaVuSans.ttf: a.d",
                  "digits=DejaVuSans.ttf\n1");
}

Test(font_for, a_slip_gets_a_message)
{
    expect_failure("glyphgen 1 --font-for $DEJAVU", 2, "it takes SET=FONT");
    expect_failure("glyphgen 1 --font-for numbers=builtin", 2, "'numbers'");
    expect_failure("glyphgen 1 --font-for digits=absent.ttf", 1, "absent.ttf");
    expect_warning("glyphgen 电 --font-for digits=builtin", "--font-for digits has no effect");
}
