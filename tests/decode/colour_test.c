#include "support/command.h"

/* array NAME START: standard input's bytes as Image2Lcd spells an array, with START after the
 * brace. dots565 ARGUMENT...: the bytes of a BMP that ImageMagick writes in RGB565: low first, top
 * down. */
#define TOOLS                                                                                      \
    "array() { echo \"const unsigned char $1[] = { $2\"; xxd -p -u -c 16 | sed 's/../0X&,/g';"     \
    "  echo '};'; };"                                                                              \
    "dots565() { convert a.png \"$@\" -flip -define bmp:subtype=RGB565 bmp:- | tail -c 3200; };"

static void make(const char *line)
{
    expect_ok(text("%s convert rose: -resize 50x32! -type TrueColor png24:a.png;"
                   "dots565 >plain.bin; dd conv=swab status=none <plain.bin >big.bin; %s",
                   TOOLS, line));
}

/* The picture that was made, upright, in whatever way the table holds it. */
static void expect_picture(const char *arguments, const char *note)
{
    expect_warning(text("glyphgen --decode %s -p st7789 -o out.bin", arguments), note);
    expect_ok("cmp out.bin big.bin");
}

Test(decode_colour, image2lcds_header_is_read_as_bytes_or_in_a_comment)
{
    make("array gImage '/* 0X00,0X10,0X32,0X00,0X20,0X00,0X01,0X1B, */' <plain.bin >comment.c;"
         "array gImage 0X10,0X10,0X00,0X32,0X00,0X20,0X01,0X1B, <big.bin >bytes.c;"
         "{ xxd -r -p <<<'01 10 3200 2000 01 1b'; dots565 -transpose; } >columns.bin");
    expect_picture("comment.c", "by Image2Lcd's header, --decode-as 50x32,row,rgb565,little");
    expect_picture("comment.c --decode-as 50x32,rgb565", "50x32,row,rgb565,little");
    expect_picture("bytes.c", "50x32,row,rgb565,big");
    expect_picture("bytes.c --decode-as 50x32,rgb565", "50x32,row,rgb565,big");
    expect_picture("columns.bin", "50x32,column,rgb565,little");
    expect_same("bytes -q --decode comment.c", "hex <plain.bin");
}

Test(decode_colour, a_header_that_is_not_rgb565_is_never_read_as_glyphs)
{
    make("array gImage '/* 0X00,0X10,0X32,0X00,0X20,0X00,0X00,0X1B, */' <plain.bin >555.c;"
         "convert a.png rgb:- | array gImage 0X00,0X18,0X32,0X00,0X20,0X00,0X00,0X1B, >24.c");
    expect_failure("glyphgen --decode 555.c", 1, "16 bits a dot that are not RGB565");
    expect_failure("glyphgen --decode 24.c", 1, "24 bits a dot");
    expect_same("bytes -q --decode 24.c --decode-as rgb888", "convert a.png rgb:- | hex");
}

Test(decode_colour, a_header_without_colour_gives_all_but_the_polarity)
{
    make("convert a.png -threshold 50% -crop 24x20+9+9 +repage a.pbm; pnmtopng a.pbm >bits.png;"
         "tail -c 60 a.pbm | array gImage 0X00,0X01,0X18,0X00,0X14,0X00, >rows.c;"
         "pamflip -ccw a.pbm | tail -c 72 | tee turned.bin | array gImage '/* "
         "0X81,0X01,0X18,0X00,0X14,0X00, */' >turned.c;"
         "convert a.png -colorspace gray -depth 4 gray:- | tee grey.bin | array gImage "
         "0X00,0X04,0X32,0X00,0X20,0X00, >grey.c");
    expect_same("dots -q --decode rows.c --decode-as cathode", "dots -i bits.png");
    /* By column from the right is what netpbm's turn to the left gives by row. */
    expect_same("dots -q --decode turned.c --decode-as cathode", "dots -i bits.png");
    expect_same("bytes -q --decode turned.c --decode-as cathode", "hex <turned.bin");
    expect_same("bytes -q --decode grey.c --decode-as anode", "hex <grey.bin");
    expect_warning("glyphgen --decode grey.c --decode-as anode", "50x32,row,msb,anode,4bpp");
}

Test(decode_colour, a_header_yields_to_another_reading_and_may_stand_over_several_frames)
{
    make("cat plain.bin plain.bin | array gImage '/* 0X00,0X10,0X32,0X00,0X20,0X00,0X01,0X1B, */' "
         ">two.c;"
         "xxd -r -p <<<'0001 0800 0a00 0102030405060708090a' >font.bin");
    expect_warning("glyphgen --decode two.c", "2 in colour");
    expect_same("bytes -q --decode two.c --decode-as 100x32,8bpp,row,msb,cathode",
                "cat plain.bin plain.bin | hex");
    expect_same("bytes -q --decode font.bin --decode-as 8x8,row,msb,cathode", "hex <font.bin");
}

Test(decode_colour, the_red_plane_can_be_read_alone)
{
    make("glyphgen -i a.png --color bwr -o t.h");
    expect_same("bytes -q --decode t.h:t_red",
                "glyphgen -i a.png --color bwr -f bin | tail -c 224 | hex");
}

Test(decode_colour, without_a_header_the_shades_tell_the_byte_order)
{
    make("dots565 -transpose >columns.bin;"
         "{ echo 'const uint16_t pic[] = {'; xxd -p -c 2 big.bin | sed 's/.*/0x&,/'; echo '};'; } "
         ">words.c");
    expect_picture("big.bin --decode-as 50x32,rgb565",
                   "as given, --decode-as 50x32,row,rgb565,big");
    expect_picture("plain.bin --decode-as 50x32,rgb565",
                   "by its dots, --decode-as 50x32,row,rgb565,little");
    expect_picture("columns.bin --decode-as 50x32,column,rgb565", "50x32,column,rgb565,little");
    expect_picture("words.c --decode-as 50x32,rgb565", "rgb565,word16,big");
    expect_warning("xxd -r -p <<<f800f800001f001f >flat.bin; glyphgen --decode flat.bin "
                   "--decode-as 2x2,rgb565",
                   "add big or little");
}

Test(decode_colour, our_own_tables_come_back_whole_from_every_format)
{
    static const char *const layouts[] = {
        "--color rgb565 --endian little --scan column",
        "--color rgb565 --word 16 --rotate 90",
        "--color rgb332 --dither --flip h",
        "--color grb888 --zigzag",
        "--color bwr --scan page --lsb --anode",
        "--color bwr --word 16 --zigzag",
        "--zigzag --scan column",
    };
    make("convert a.png -crop 11x7+20+9 +repage b.png");
    for (size_t i = 0; i < GG_COUNT(layouts); i++)
        expect_output(
            text("for images in '-i a.png' '-i a.png -i b.png' '-i a.png --tile 25x16'; do"
                 "  for file in t.h t.c t.a51 t.memh; do glyphgen $images %s -o $file;"
                 "    glyphgen -q --decode $file -f bin | cmp - <(glyphgen $images %s -f bin);"
                 "  done; done",
                 layouts[i], layouts[i]),
            "");
}

Test(decode_colour, its_pictures_go_on_as_images_do)
{
    make("glyphgen -i a.png --color rgb888 --scan column -o t.h");
    static const char *const options[] = {"--color rgb565 -s 20 --background 0000FF",
                                          "--color bwr --dither", "-p ssd1306", "--threshold 90",
                                          "--color rgb332 --tile 10x16"};
    for (size_t i = 0; i < GG_COUNT(options); i++)
        expect_same(text("bytes -q --decode t.h %s", options[i]),
                    text("bytes -i a.png %s", options[i]));
    expect_warning("glyphgen --decode t.h -f art", "colours are lost");
}

Test(decode_colour, what_does_not_fit_is_refused)
{
    make("glyphgen -i a.png --color rgb565 -o t.h; cp t.h before; head -c 3000 big.bin >cut.bin");
    expect_failure("glyphgen --decode cut.bin --decode-as 50x32,rgb565", 1, "takes 3200 bytes");
    expect_failure("glyphgen --decode big.bin --decode-as rgb565", 2,
                   "as in --decode-as 40x40,rgb565");
    expect_failure("glyphgen --decode big.bin --decode-as 50x32,rgb565,page", 2,
                   "does not go with");
    expect_failure("glyphgen --decode t.h --bold", 2, "holds colour pictures");
    expect_failure("glyphgen 电 --update t.h:t", 1, "holds colour pictures");
    expect_ok("cmp t.h before");
}
