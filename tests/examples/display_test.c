/* The examples with 128x64 displays. */
#include "examples/sim.h"

static const char *const lcd_lines[] = {"KS0108 液晶显示", "温度: 25.6℃", "湿度: 48%",
                                        "glyphgen点阵取模"};
static const char *const oled_lines[] = {"外部Flash里存着", "整套GB2312字库，", "任何汉字都能显示",
                                         "（饕餮、魑魅）"};

static void expect_screen(const char *variables, const char *const lines[4])
{
    struct pictures frames = simulate(variables);
    expect_frame(&frames, 0, screen(lines));
}

Test(example_ks0108, shows_the_strings_of_its_source)
{
    copy_example("8051-ks0108");
    expect_screen("", lcd_lines);
}

Test(example_ks0108, the_font_follows_an_edit_and_a_long_line_is_cut_off)
{
    copy_example("8051-ks0108");
    expect_ok("make");
    edit("main.c", "s/湿度: 48%/>一行写不下这么多的汉字/");
    expect_ok("make && grep 写 build/font.h");
    expect_screen(
        "", (const char *[]){lcd_lines[0], lcd_lines[1], ">一行写不下这么多的汉字", lcd_lines[3]});
}

Test(example_ks0108, wrong_bit_order_or_polarity_is_seen)
{
    copy_example("8051-ks0108");
    const char *right = screen(lcd_lines);
    expect_garbled("LAYOUT='--scan page --msb'", right);
    expect_garbled("LAYOUT='--scan page --lsb --anode'", right);
}

Test(example_ks0108, ignoring_the_busy_flag_is_caught)
{
    copy_example("8051-ks0108");
    edit("lcd.c", "s/(BUSY | RESETTING)/RESETTING/");
    expect_failure(make_sim("SIM_MS=20"), 2, "written to while busy");
}

Test(example_ks0108, holding_the_bus_during_a_read_is_caught)
{
    copy_example("8051-ks0108");
    edit("lcd.c", "/BUS = 0xFF/d");
    expect_failure(make_sim("SIM_MS=20"), 2, "both drive the bus");
}

Test(example_ssd1306, wraps_mixed_text)
{
    copy_example("ssd1306-flash");
    expect_screen("", oled_lines);
}

Test(example_ssd1306, finds_the_first_and_last_glyph_of_each_part_of_the_flash)
{
    copy_example("ssd1306-flash");
    expect_screen("TEXT=$'　、╋\\n啊座亍齄\\n !~'",
                  (const char *[]){"　、╋", "啊座亍齄", " !~", NULL});
}

Test(example_ssd1306, marks_what_gb2312_lacks_and_stops_at_the_bottom)
{
    copy_example("ssd1306-flash");
    expect_screen("TEXT=$'朱镕基\\n國A\\n3\\n4\\n5'", (const char *[]){"朱?基", "?A", "3", "4"});
}

Test(example_ssd1306, wrong_bit_order_or_polarity_is_seen)
{
    copy_example("ssd1306-flash");
    const char *right = screen(oled_lines);
    expect_garbled("LAYOUT='--scan page --msb'", right);
    expect_garbled("LAYOUT='--scan page --lsb --anode'", right);
}
