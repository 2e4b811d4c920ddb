/* The examples with LED matrices. Times here are simulated ones, the same on every machine. */
#include "examples/sim.h"

/* Every frame is the next window on the picture, and comes `step_ms` after the one before. */
static void expect_scroll(const struct pictures *frames, const char *picture, int dx, int dy,
                          int step_ms)
{
    int steps = (int)frames->count - 1;
    for (int n = 0; n <= steps; n++)
        expect_frame(frames, (size_t)n, window(picture, n * dx, n * dy, 16, 16));
    cr_expect_eq(frames->at_ms[steps] - frames->at_ms[1], (steps - 1) * step_ms);
}

Test(example_8x8, shows_each_glyph_in_turn)
{
    copy_example("8051-8x8");
    struct pictures frames = simulate("");
    cr_expect_eq(frames.count, 3);
    expect_frame(&frames, 0, glyphs_down("-s 8 电"));
    expect_frame(&frames, 1, glyphs_down("-s 8 子"));
    expect_frame(&frames, 2, glyphs_down("-s 8 电"));
}

Test(example_8x8, wrong_bit_order_or_polarity_is_seen)
{
    copy_example("8051-8x8");
    const char *right = glyphs_down("-s 8 电");
    expect_garbled("SIM_MS=30 LAYOUT='--anode --lsb'", right);
    expect_garbled("SIM_MS=30 LAYOUT='--cathode --msb'", right);
}

Test(example_16x16, scrolls_up_and_wraps_round_at_1_ms_a_row)
{
    copy_example("8051-16x16");
    struct pictures frames = simulate("SIM_MS=3200");
    cr_assert_eq((int)frames.count, 3 * 16 + 2);
    expect_scroll(&frames, glyphs_down("单片机"), 0, 1, 4 * 16);
}

Test(example_16x16, scrolls_a_table_of_more_than_256_bytes)
{
    copy_example("8051-16x16");
    edit("main.a51", "/^SCANS/s/4/1/");
    struct pictures frames = simulate("SIM_MS=2400 TEXT=欢迎学习单片机原理");
    cr_assert_gt((int)frames.count, 9 * 16);
    expect_scroll(&frames, glyphs_down("欢迎学习单片机原理"), 0, 1, 16);
}

Test(example_16x16, wrong_bit_order_or_polarity_is_seen)
{
    copy_example("8051-16x16");
    const char *right = glyphs_down("单片机");
    expect_garbled("SIM_MS=40 LAYOUT='--anode --lsb'", right);
    expect_garbled("SIM_MS=40 LAYOUT='--cathode --msb'", right);
}

Test(example_16x16, lack_of_blanking_is_seen)
{
    copy_example("8051-16x16");
    edit("main.a51", "/SETB *BLANK/d");
    expect_garbled("SIM_MS=40", glyphs_down("单片机"));
}

Test(example_16x16, an_assembler_error_stops_make)
{
    copy_example("8051-16x16");
    expect_ok("make");
    edit("main.a51", "s/ACALL *SHOW/ACALL NOWHERE/");
    expect_failure("make -s -W main.a51", 2, "not defined: nowhere");
}

/* A step that changes no dot, as when all is blank, makes no frame. */
static void expect_message(const struct pictures *frames, const char *picture, int width)
{
    size_t seen = 0;
    for (int x = 0; seen < frames->count; x++) {
        const char *expected = window(picture, x, 0, width, 8);
        if (!seen || strcmp(expected, frames->dots[seen - 1]) != 0)
            expect_frame(frames, seen++, expected);
    }
}

Test(example_max7219, scrolls_the_message_through_and_starts_again)
{
    copy_example("avr-max7219");
    struct pictures frames = simulate("SIM_MS=6500");
    const char *picture = glyphs_across("-s 8 '    Hi, 电子!'");
    cr_expect_gt((int)frames.count, 11 * 8);
    expect_message(&frames, picture, 32);
    /* The table takes no RAM. */
    expect_output("avr-nm build/firmware.elf | grep -c '^0000.... t glyphs$'", "1");
}

Test(example_max7219, drives_a_chain_of_another_length)
{
    copy_example("avr-max7219");
    struct pictures frames = simulate("MODULES=2 TEXT=电子");
    cr_expect_gt(frames.count, 24);
    expect_message(&frames, glyphs_across("-s 8 '  电子'"), 16);
}

Test(example_max7219, ends_a_display_test_that_was_left_on)
{
    copy_example("avr-max7219");
    struct pictures cold = simulate("SIM_MS=500");
    struct pictures warm = pictures_from(
        "python3 -B $ROOT/tests/examples/models/board_avr_max7219.py build/pins.txt 4 warm");
    cr_expect_null(strchr(warm.dots[0], '.'), "a display test lights every dot");
    cr_assert_gt(cold.count, 2);
    expect_frame(&warm, warm.count - 1, cold.dots[cold.count - 1]);
}

Test(example_max7219, wrong_bit_order_or_polarity_is_seen)
{
    copy_example("avr-max7219");
    const char *right = glyphs_across("-s 8 '    Hi, 电子!'");
    expect_garbled("LAYOUT=--lsb", right);
    expect_garbled("LAYOUT=--anode", right);
}

Test(example_fpga, scrolls_left_and_wraps_round)
{
    copy_example("fpga-16x16");
    struct pictures frames = simulate("SIM_MS=7290");
    cr_assert_eq((int)frames.count, 7 * 16 + 2);
    expect_scroll(&frames, glyphs_across("嵌入式系统设计"), 1, 0, 4 * 16);
}

Test(example_fpga, the_rom_follows_the_text)
{
    copy_example("fpga-16x16");
    struct pictures frames = simulate("TEXT=电子 SIM_MS=2170");
    cr_assert_eq((int)frames.count, 2 * 16 + 2);
    expect_scroll(&frames, glyphs_across("电子"), 1, 0, 4 * 16);
}

Test(example_fpga, wrong_bit_order_or_polarity_is_seen)
{
    copy_example("fpga-16x16");
    const char *right = glyphs_across("嵌入式系统设计");
    expect_garbled("SIM_MS=40 LAYOUT='--scan column --word 16 --lsb'", right);
    expect_garbled("SIM_MS=40 LAYOUT='--scan column --word 16 --anode'", right);
}

Test(example_fpga, lack_of_blanking_is_seen)
{
    copy_example("fpga-16x16");
    edit("matrix.v", "s/blank <= .*/blank <= 0;/");
    expect_garbled("SIM_MS=40", glyphs_across("嵌入式系统设计"));
}
