/* --bpp: in the plain formats, in LVGL, from images, and in both previews. */
#include "libraries/fonts.h"

/* Five dots, from white to black. Dark is lit, so their levels are 0, 0x44, 0x88, 0xCC and 0xFF. */
static void save_ramp(void)
{
    expect_ok("echo 'P2 5 1 255 255 187 119 51 0' | pnmtopng > ramp.png");
}

Test(libraries_grey, an_image_s_levels_go_to_the_nearest_step)
{
    save_ramp();
    expect_output("bytes -i ramp.png --bpp 8", "00 44 88 cc ff");
    expect_output("bytes -i ramp.png --bpp 4", "04 8c f0");
    expect_output("bytes -i ramp.png --bpp 2", "1a c0");
    expect_output("bytes -i ramp.png --bpp 1", "38");
    expect_output("bytes -i ramp.png --bpp 4 --negative", "fb 73 00");
}

Test(libraries_grey, levels_follow_the_layout)
{
    save_ramp();
    expect_output("bytes -i ramp.png --bpp 4 --lsb", "40 c8 0f");
    expect_output("bytes -i ramp.png --bpp 4 --anode", "fb 73 0f");
    expect_output("bytes -i ramp.png --bpp 4 --scan page", "00 40 80 c0 f0");
    expect_output("bytes -i ramp.png --bpp 4 --word 16 --lsb", "40 c8 0f 00");
    expect_output("bytes -i ramp.png --bpp 4 --flip h", "fc 84 00");
}

Test(libraries_grey, the_plain_formats_hold_the_same_bytes)
{
    save_ramp();
    const char *ramp = "glyphgen -i ramp.png --bpp 4";
    write_file("main.c", "#include <stdio.h>\n#include \"a.h\"\n"
                         "int main(void) { return !fwrite(a, A_BYTES, A_BPP == 4, stdout); }\n");
    expect_output(text("%s -o a.h; gcc main.c; ./a.out | hex", ramp), "04 8c f0");
    expect_output(text("%s -f ihex | srec_cat - -intel -o - -binary | hex", ramp), "04 8c f0");
    expect_output(text("%s -f a51 | grep -o 'DB.*'", ramp), "DB 004H,08CH,0F0H");
    static const char *const fpga[] = {"memh", "coe", "mif"};
    for (size_t i = 0; i < GG_COUNT(fpga); i++)
        expect_output(text("%s -f %s | grep -v -E '^ *(//|;|--)' | grep -owE '04|8C|F0' | xargs",
                           ramp, fpga[i]),
                      "04 8C F0");
    expect_failure(text("%s -f art", ramp), 2, "does not apply");
}

Test(libraries_grey, dithering_keeps_the_mean_between_two_steps)
{
    /* A level of 127 is half-way from 85 to 170. */
    expect_ok("pgmmake 0.5 32 32 | pnmtopng > flat.png");
    expect_output("bytes -i flat.png --bpp 2 | tr ' ' '\\n' | sort -u", "55");
    expect_ok(
        "glyphgen -i flat.png --bpp 2 --dither -f bin | xxd -b -c 1 | cut -d' ' -f2 | fold -w2 | "
        "awk '/10/ { n++ } /00|11/ { n = -9999 } END { exit n < 480 || n > 540 }'");
}

Test(libraries_grey, text_from_outlines_is_smoothed_and_from_bitmaps_is_not)
{
    const char *levels = "| tr -d ' \\n' | fold -w1 | sort -u | tr -d '\\n'";
    expect_output(text("bytes -F $MICROHEI 永So --bpp 4 %s", levels), "0123456789abcdef");
    expect_output(text("bytes -F $UNIFONT 永So --bpp 4 %s", levels), "0f");
    expect_same("bytes -F $UNIFONT 永 --bpp 8 | sed 's/00/./g; s/ff/#/g; s/ //g'",
                "dots 永 | tr -d ' '");
}

Test(libraries_grey, lvgl_takes_a_grey_image)
{
    save_ramp();
    expect_output(read_glyphs("lvgl", "-i ramp.png A --bpp 8"), "41 +5 1,-1 48C#");
    expect_output(read_glyphs("lvgl", "-i ramp.png A --bpp 4"), "41 +5 1,-1 48C#");
    expect_output(read_glyphs("lvgl", "-i ramp.png A --bpp 2"), "41 +5 1,-1 5AA#");
}

Test(libraries_grey, lvgl_s_hanzi_have_the_levels_of_the_plain_table)
{
    const char *lit = "tr -d '.\\n/' | tr A-F# a-ff";
    expect_same(
        text("%s | cut -d' ' -f4 | %s", read_glyphs("lvgl", "-F $MICROHEI 国电 --bpp 4"), lit),
        "bytes -F $MICROHEI 国电 --bpp 4 | tr -d '0 \\n'");
}

Test(libraries_grey, boxes_are_tight_around_the_dots_that_survive_packing)
{
    const char *blank_edge =
        "{ rows = \"/\" $4 \"/\" } "
        "rows ~ /^\\/\\.+\\/|\\/\\.+\\/$/ || rows !~ /\\/[^.]/ || rows !~ /[^.]\\//";
    expect_output(
        text("%s | awk '%s'", read_glyphs("lvgl", "-F $MICROHEI -c gb2312:16 --bpp 2"), blank_edge),
        "");
}

Test(libraries_grey, the_preview_shows_the_levels)
{
    save_ramp();
    const char *preview = "glyphgen -i ramp.png --preview -o a.h";
    expect_output(text("%s --bpp 2 2>&1 | sed -n 2p", preview), ". ::++++##");
    expect_output(text("%s --bpp 4 A -f lvgl 2>&1 | sed -n 2p", preview), ". ::++++##");
}

Test(libraries_grey, on_a_terminal_each_level_is_a_lighter_background)
{
    skip_on_windows("the console is coloured by attributes, not by xterm's sequences");
    save_ramp();
    const char *preview = "glyphgen -i ramp.png --preview -o a.h";
    expect_output(
        text("unset NO_COLOR; TERM=xterm script -qec 'stty cols 80; %s --bpp 4' /dev/null | "
             "grep -o '48;5;[0-9]*' | cut -c6- | tee shades | wc -l; sort -nuc shades",
             preview),
        "5");
}

Test(libraries_grey, the_png_sheet_shows_the_levels)
{
    save_ramp();
    /* The dots are 12 pixels apart, in the 12 rows above the bottom margin. */
    expect_output("glyphgen -i ramp.png --bpp 4 -o sheet.png; for n in 0 1 2 3 4; do "
                  "convert sheet.png -gravity southwest -crop 1x1+$((12 + 12 * n))+12 "
                  "-format '%[fx:int(255 * (r + g + b))]\\n' info:; done | tee shades | wc -l; "
                  "sort -nuc shades",
                  "5");
}
