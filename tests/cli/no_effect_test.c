/* An option that does nothing is never passed over in silence. */
#include "support/command.h"

#define INI "--ini $PCTOLCD/text/c51.ini"

Test(no_effect, gets_a_warning)
{
    static const char *const cases[][2] = {
        {"--decode t.c --bold", "--bold has no effect"},
        {"--decode t.c --italic", "--italic has no effect"},
        {"--decode t.c --underline", "--underline has no effect"},
        {"电 --decode t.c --glyph-size 8", "--glyph-size has no effect"},
        {"--decode t.c -s 16 --glyph-size 8", "--glyph-size has no effect"},
        {"--decode t.c -F $PCTOLCD/probe.bdf", "--font has no effect"},
        {"--decode t.c --missing box", "--missing has no effect"},
        {"--decode grey.c -f art", "greys are lost"},
        {"电 -p hc595-anode -f u8g2", "preset hc595-anode has no effect"},
        {"电 -p hzk -f lvgl", "preset hzk has no effect"},
        {"电 -f art " INI, "c51.ini has no effect"},
        {"电 -f bin --endian little", "--endian has no effect"},
        {"电 --bpp 8 --lsb", "--lsb has no effect"},
        {"-c digits --encoding gbk", "--encoding has no effect"},
        {"电 -p hzk --missing skip", "--missing skip has no effect"},
        {"-p zjy-oled -o f.png", "f.png is written as C"},
        {"-p zjy-oled -o f.a51", "f.a51 is written as C"},
        {"电 -o f.hex " INI, "add -f ihex"},
        {"电 -o f.mif " INI, "add -f mif"},
        {"电 -f bin --index -", "run together"},
        {"电 -o f.c --header - --depfile -", "run together"},
    };
    expect_ok("glyphgen 电子 -o t.c; glyphgen 电子 --bpp 2 -o grey.c");
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_warning(text("glyphgen %s", cases[i][0]), cases[i][1]);
}

Test(no_effect, is_not_said_of_an_option_that_has_one)
{
    expect_ok("glyphgen 电子 -o t.c");
    expect_output("for o in '温 --decode t.c --bold --glyph-size 12' '电 -p hzk -f c' "
                  "'--decode t.c -s 24 --glyph-size 16' '电 -f bin --word 16 --endian little' "
                  "'电 -o f.a51 " INI
                  "' '电 -p zjy-oled -s 16 -o f.inc' '电 -o f.bin --index -'; do "
                  "eval glyphgen $o 2>>said >/dev/null; done; grep warning said || true",
                  "");
}
