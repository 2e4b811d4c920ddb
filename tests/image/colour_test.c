#include "support/command.h"

/* rgb ARGUMENT...: the bytes that ImageMagick's convert makes of them, in hexadecimal.
 * high_bits R G B: standard input's RGB bytes, cut to so many bits each and joined, likewise.
 * near N FILE FILE: whether no two bytes differ by more than N. */
#define TOOLS                                                                                      \
    "rgb() { convert \"$@\" -depth 8 rgb:- | hex; };"                                              \
    "high_bits() { od -An -v -tu1 -w3 | awk -v r=$1 -v g=$2 -v b=$3 '{"                            \
    "  n = int($1 / 2^(8-r)) * 2^(g+b) + int($2 / 2^(8-g)) * 2^b + int($3 / 2^(8-b));"             \
    "  if (r + g + b > 8) printf \"%02x \", int(n / 256); printf \"%02x \", n % 256 }' | xargs; "  \
    "};"                                                                                           \
    "near() { paste <(od -An -v -tu1 -w1 $2) <(od -An -v -tu1 -w1 $3) |"                           \
    "  awk -v most=$1 'NF != 2 || ($1 - $2)^2 > most^2 { exit 1 }' && test -s $2; };"

static const char *with_tools(const char *line)
{
    return text("%s %s", TOOLS, line);
}

static void expect_bytes(const char *options, const char *expected_line)
{
    expect_same(text("bytes -i a.png %s", options), with_tools(expected_line));
}

Test(colour, each_mode_keeps_the_high_bits_of_imagemagicks_dots)
{
    expect_ok("convert rose: a.png");
    expect_bytes("--color rgb888", "rgb a.png");
    expect_bytes("--color grb888", "rgb a.png -separate -swap 0,1 -combine");
    expect_bytes("--color rgb565", "convert a.png rgb:- | high_bits 5 6 5");
    expect_bytes("--color rgb332", "convert a.png rgb:- | high_bits 3 3 2");
    expect_bytes("--color rgb565 --word 16", "convert a.png rgb:- | high_bits 5 6 5");
    expect_bytes(
        "--color rgb565 --endian little",
        "convert a.png rgb:- | high_bits 5 6 5 | xxd -r -p | dd conv=swab status=none | hex");
}

Test(colour, turns_scans_and_tiles_are_imagemagicks)
{
    static const char *const cases[][2] = {
        {"--scan column", "-transpose"},
        {"--rotate 90", "-rotate 90"},
        {"--rotate 180 --flip h", "-flip"},
        {"--rotate 270 --flip v", "-rotate 270 -flip"},
        {"--tile 35x23", "-crop 35x23 +repage"},
        {"--size 80x46 --background 102030", "-background '#102030' -gravity center -extent 80x46"},
        {"--offset 3,-2 --background '#00ff80' -q", "-background '#00ff80' -extent 70x46-3+2"},
    };
    expect_ok("convert rose: a.png");
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_bytes(text("--color rgb888 %s", cases[i][0]), text("rgb a.png %s", cases[i][1]));
    expect_warning("glyphgen -i a.png --color rgb888 --offset 1,0", "dots are lost");
}

#define FLOP(row) "\\( -clone " row " -flop \\) -swap " row " +delete "

Test(colour, zigzag_reverses_every_second_row_or_column)
{
    expect_ok("convert rose: -crop 5x3+30+20 +repage a.png");
    expect_bytes("--color rgb888 --zigzag", "rgb a.png -crop 5x1 +repage " FLOP("1"));
    expect_bytes("--color rgb888 --zigzag --scan column",
                 "rgb a.png -transpose +repage -crop 3x1 +repage " FLOP("1") FLOP("3"));
    write_file("a.art", "#..\n#..\n##.\n");
    expect_output("bytes -i a.art --zigzag", "80 20 c0");
    expect_output("bytes -i a.art --zigzag --scan column --lsb --anode", "f8 fe ff");
}

Test(colour, shrinking_averages_the_dots_in_front_of_the_background)
{
    expect_ok(with_tools(
        "convert rose: -resize 120x90! \\( -size 120x90 gradient: \\) -alpha off"
        "  -compose CopyOpacity -composite png32:a.png;"
        "glyphgen -i a.png --color rgb888 --size 28x21 --background 3060F0 -o ours.bin;"
        "convert a.png -background '#3060F0' -flatten -scale 28x21 -depth 8 rgb:theirs.bin;"
        "near 1 ours.bin theirs.bin"));
    expect_output("pbmmake -gray 64 64 | pnmtopng >a.png; bytes -i a.png --color rgb888 -s 1",
                  "80 80 80");
}

Test(colour, bwr_takes_the_nearest_ink_as_netpbm_does)
{
    expect_ok("convert rose: a.png; echo 'P3 3 1 255  0 0 0  255 255 255  255 0 0' >inks.ppm;"
              "pngtopnm a.png | pnmremap -nofloyd -mapfile=inks.ppm >inked.ppm 2>log;"
              "for ink in black red; do ppmcolormask -color=$ink inked.ppm >$ink.pbm; done");
    expect_bytes("--color bwr",
                 "for ink in black red; do tail -c $((9 * 46)) $ink.pbm; done | hex");
    expect_bytes("--color bwr --scan page --lsb --anode",
                 "for ink in black red; do pnmtopng $ink.pbm >$ink.png; done;"
                 "bytes -i black.png -i red.png --scan page --lsb --anode");
    expect_output("convert -size 4x2 xc:none png32:a.png; bytes -i a.png --color bwr -s 8x2",
                  "00 00 00 00");
}

Test(colour, dithering_keeps_the_mean_colour_of_each_area)
{
    static const char *const cases[][2] = {
        {"rgb332", "#203050-#E0A070"}, {"rgb565", "#070307-#0F0707"}, {"bwr", "#400000-#F0C0C0"}};
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_ok(with_tools(
            text("convert -size 64x64 gradient:'%s' -depth 8 png24:a.png;"
                 "glyphgen -i a.png --color %s --dither -o a.h;"
                 "glyphgen -q --decode a.h --color rgb888 -o dithered.bin;"
                 "convert -size 64x64 -depth 8 rgb:dithered.bin -scale 2x2 rgb:ours.bin;"
                 "convert a.png -scale 2x2 -depth 8 rgb:theirs.bin; near 2 ours.bin theirs.bin",
                 cases[i][1], cases[i][0])));
}

static void write_printer(const char *body)
{
    write_file("main.c",
               text("#include <stdio.h>\n#include \"pic.h\"\nint main(void) { %s }", body));
}

Test(colour, the_c_arrays_hold_what_the_binary_does)
{
    expect_ok("convert rose: a.png");
    write_printer("fwrite(pic, PIC_BYTES, PIC_COUNT, stdout); return PIC_BPP != 16;");
    expect_same("glyphgen -i a.png --color rgb565 --endian little -o pic.h; gcc $STRICT main.c; "
                "./a.out | hex",
                "bytes -i a.png --color rgb565 --endian little");
    expect_same(
        "glyphgen -i a.png --color rgb565 --word 16 -o pic.h; gcc $STRICT main.c; ./a.out | hex",
        "bytes -i a.png --color rgb565 --endian little");
    write_printer(
        "for (int i = 0; i < PIC_COUNT; i++) { fwrite(pic_black[i], PIC_BYTES, 1, stdout);"
        "fwrite(pic_red[i], PIC_BYTES, 1, stdout); }");
    expect_same("glyphgen -i a.png --color bwr --tile 35x23 -o pic.c --header pic.h;"
                "gcc $STRICT main.c pic.c; ./a.out | hex",
                "bytes -i a.png --color bwr --tile 35x23");
}

#define MAKE_GIF                                                                                   \
    "convert -delay 7 -size 4x2 xc:red -delay 25 xc:lime -delay 7000 xc:blue -loop 0 a.gif;"

Test(colour, an_animation_has_its_frames_and_their_delays)
{
    write_printer(
        "for (int i = 0; i < PIC_COUNT; i++) printf(\"%lu \", (unsigned long)pic_delays_ms[i]);");
    expect_same(MAKE_GIF "bytes -i a.gif --color rgb888", with_tools("rgb a.gif -coalesce"));
    expect_output("glyphgen -i a.gif --color grb888 --zigzag -o pic.h; gcc $STRICT main.c; ./a.out",
                  "70 250 70000 ");
    expect_output("glyphgen -i a.gif --tile 2x2 -o pic.h; gcc $STRICT main.c; ./a.out",
                  "70 70 250 250 70000 70000 ");
    expect_output(
        "glyphgen -i a.gif -p ws2812 -o old.h; glyphgen -q --decode old.h -p st7735 -o pic.h;"
        "gcc $STRICT main.c; ./a.out",
        "70 250 70000 ");
    expect_failure("glyphgen -i a.gif -o pic.h; glyphgen A --update pic.h:pic", 1,
                   "holds an animation");
    expect_ok("convert xc:red still.gif; glyphgen -i still.gif -o pic.h; ! grep delays pic.h");
}

Test(colour, rebuilding_leaves_no_backup)
{
    static const char *const options[] = {"--color rgb565 --endian little", "--color bwr --zigzag",
                                          "-p hd44780", "-p ws2812"};
    expect_ok(MAKE_GIF);
    for (size_t i = 0; i < GG_COUNT(options); i++)
        expect_output(text("for file in p.h p.c p.a51 p.py; do for size in 6 9; do"
                           "  glyphgen -i a.gif abc %s -s $size -o $file; done; done; ls",
                           options[i]),
                      "a.gif\np.a51\np.c\np.h\np.py");
}

Test(colour, presets_give_pictures_colour_and_text_one_bit)
{
    expect_ok("convert rose: a.png");
    static const char *const screens[] = {"st7735", "st7789", "ili9341"};
    for (size_t i = 0; i < GG_COUNT(screens); i++) {
        expect_bytes(text("-p %s", screens[i]), "convert a.png rgb:- | high_bits 5 6 5");
        expect_same(text("bytes 电A -p %s", screens[i]), "bytes 电A");
    }
    expect_bytes("-p ws2812", "rgb a.png -separate -swap 0,1 -combine");
    expect_bytes("-p st7789 --threshold 90", "bytes -i a.png --threshold 90");
    expect_warning("glyphgen -i a.png -p st7789 --negative", "--negative is for one bit a dot");
    expect_failure("glyphgen -i a.png -p st7789 -s 240 --dialect avr", 1, "Give a smaller --size");
    expect_warning("glyphgen -i a.png -p st7789 -f pctolcd", "colours are lost");
    write_file("a.art", "#.\n");
    expect_output("bytes -i a.art -p st7789", "ff ff 00 00");
    expect_output("bytes -i a.art --color bwr", "80 00");
}

/* A bell, with one corner lit to tell left from right. The data sheet has the left dot in bit 4. */
Test(colour, hd44780_has_a_row_in_the_low_five_bits)
{
    write_file("bell.art", "#.#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n.....\n");
    expect_output("bytes -i bell.art -p hd44780", "14 0e 0e 0e 1f 00 04 00");
    expect_same("glyphgen -i bell.art -p hd44780 -o a.h; dots -q --decode a.h", "dots -i bell.art");
    expect_same("glyphgen AB -p hd44780 -o a.h; glyphgen -q C --update a.h; bytes -q --decode a.h",
                "bytes ABC -p hd44780");
}

Test(colour, the_previews_show_the_colours_that_were_packed)
{
    expect_ok("convert xc:'#FF0000' xc:'#47C3FB' xc:black +append a.png");
    expect_output("glyphgen -i a.png --color rgb332 -o a.h --preview 2>&1", "#0\nRRCC.\n");
    /* RGB332 keeps 2 of 7, 6 of 7 and 3 of 3. */
    expect_output("glyphgen -i a.png --color rgb332 -o sheet.png; convert sheet.png -crop 36x1+6+26"
                  " +repage -sample 3x1! -depth 8 rgb:- | hex",
                  "ff 00 00 49 db ff 00 00 00");
}

Test(colour, micropython_is_told_its_format)
{
    expect_output("convert rose: a.png; glyphgen R -i a.png -p st7789 -o m.py;"
                  "python3 -Bc 'import m; d, w, h = m.glyph(\"R\"); print(m.FORMAT, len(d), w, h)'",
                  "1 6440 70 46");
    expect_output("glyphgen R --zigzag -f py | grep ^FORMAT", "FORMAT = None");
}

Test(colour, what_cannot_be_honoured_is_refused)
{
    static const char *const cases[][2] = {
        {"A --color rgb565", "--color needs --image"},
        {"-i a.png --background 000000", "--background needs --color"},
        {"-i a.png --color rgb565 --background red", "six hexadecimal digits"},
        {"-i a.png --color rgb565 --scan page", "row or column, not page"},
        {"-i a.png --color rgb565 -p ssd1306", "row or column, not page"},
        {"-i a.png --color rgb888 --word 16", "only rgb565 can be words"},
        {"-i a.png --color rgb565 --word 32", "only rgb565 can be words"},
        {"-i a.png --color rgb565 --lsb", "--lsb does not apply"},
        {"-i a.png --color rgb565 --anode", "--anode does not apply"},
        {"-i a.png --color rgb565 --bpp 4", "--bpp does not apply"},
        {"-i a.png --color bwr --threshold 9", "--threshold does not apply"},
        {"-i a.png --color bwr --negative", "--negative does not apply"},
        {"-i a.png --color bwr --lookup A", "--lookup does not apply"},
        {"电 -i a.png -p ws2812 --address gb2312", "--address does not apply"},
        {"电 -i a.png --color bwr -p hzk", "--address does not apply"},
        {"-i a.png --color rgb888 --dither", "--dither does not apply"},
        {"-i a.png --color rgb888 --endian little -f bin", "--endian does not apply"},
        {"-i a.png --color rgb565 -f art", "does not apply to the format art"},
        {"A --zigzag -p zjy-oled", "does not apply to the preset"},
    };
    expect_ok("convert rose: a.png");
    for (size_t i = 0; i < GG_COUNT(cases); i++)
        expect_failure(text("glyphgen %s", cases[i][0]), 2, cases[i][1]);
    expect_failure(
        "convert -size 8x8 xc:red -duplicate 8 a.gif; glyphgen -i a.gif -s 1024 --color rgb565", 1,
        "past the limit of 8388608 dots");
}
