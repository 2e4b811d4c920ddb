/* Each example is a folder that works wherever it is copied. */
#include "examples/sim.h"

static void expect_builds_and_cleans(const char *name, const char *product)
{
    copy_example(name);
    const char *before = expect_ok("find . | sort").out;
    expect_output(text("make -s && test -s build/%s && make -sq", product), "");
    expect_ok("make clean");
    cr_expect_str_eq(expect_ok("find . | sort").out, before);
}

Test(example_8x8, builds_and_cleans_outside_the_checkout)
{
    expect_builds_and_cleans("8051-8x8", "firmware.hex");
}

Test(example_16x16, builds_and_cleans_outside_the_checkout)
{
    expect_builds_and_cleans("8051-16x16", "firmware.hex");
}

Test(example_ks0108, builds_and_cleans_outside_the_checkout)
{
    expect_builds_and_cleans("8051-ks0108", "firmware.hex");
}

Test(example_max7219, builds_and_cleans_outside_the_checkout)
{
    expect_builds_and_cleans("avr-max7219", "firmware.hex");
}

Test(example_ssd1306, builds_and_cleans_outside_the_checkout)
{
    expect_builds_and_cleans("ssd1306-flash", "flash.bin");
}

Test(example_fpga, builds_and_cleans_outside_the_checkout)
{
    expect_builds_and_cleans("fpga-16x16", "glyphs.mif");
}
