#include "support/command.h"

/* 5x3, with a grey on each side of the threshold. */
#define MAKE_GREYS "echo 'P2 5 3 255  0 0 0 0 255  0 255 102 255 255  153 255 255 255 0' >a.pgm; "
#define GREYS_DOTS "####. #.#.. ....#"

Test(image, every_png_colour_type_and_depth_gives_the_same_dots)
{
    static const int kinds[][2] = {{0, 4}, {0, 8}, {0, 16}, {2, 8},  {2, 16}, {3, 2},
                                   {3, 4}, {3, 8}, {4, 8},  {4, 16}, {6, 8},  {6, 16}};
    for (size_t i = 0; i < GG_COUNT(kinds); i++)
        expect_output(
            text(MAKE_GREYS
                 "convert a.pgm %s -define png:color-type=%d -define png:bit-depth=%d a.png;"
                 "echo $(od -An -tu1 -j24 -N2 a.png) $(dots -i a.png)",
                 i % 2 ? "-interlace PNG" : "", kinds[i][0], kinds[i][1]),
            text("%d %d " GREYS_DOTS, kinds[i][1], kinds[i][0]));
    expect_output("echo 'P1 3 1 1 0 1' | pnmtopng >a.png; echo $(od -An -tu1 -j24 -N2 a.png) "
                  "$(dots -i a.png)",
                  "1 0 #.#");
    expect_output("echo 'P2 4 1 3 0 1 2 3' | pnmtopng -force >a.png; echo $(od -An -tu1 -j24 -N2 "
                  "a.png) $(dots -i a.png)",
                  "2 0 ##..");
    expect_output("echo 'P3 2 1 255 0 0 255 255 255 0' | pnmtopng >a.png; echo $(od -An -tu1 -j24 "
                  "-N2 a.png) $(dots -i a.png)",
                  "1 3 #.");
}

Test(image, every_kind_of_bmp_gives_the_dots_of_the_png)
{
    expect_ok("convert rose: -crop 37x21+20+10 +repage -posterize 2 -type TrueColor a.ppm; "
              "pnmtopng a.ppm >a.png");
    static const struct {
        const char *writer, *header_bits_compression;
    } kinds[] = {
        {"ppmtobmp -bpp 4 a.ppm", "40 4 0"},
        {"ppmtobmp -bpp 8 a.ppm", "40 8 0"},
        {"ppmtobmp -bpp 24 a.ppm", "40 24 0"},
        {"convert a.ppm -type Palette -compress RLE bmp3:-", "40 8 1"},
        {"convert a.ppm -type TrueColor bmp:-", "124 24 0"},
        {"convert a.ppm -type TrueColorAlpha bmp:-", "124 32 3"},
        {"convert a.ppm -type TrueColor -define bmp:subtype=RGB565 bmp:-", "124 16 3"},
        {"convert a.ppm -type TrueColor -define bmp:subtype=RGB555 bmp:-", "124 16 3"},
    };
    for (size_t i = 0; i < GG_COUNT(kinds); i++) {
        expect_ok(text("%s >a.bmp", kinds[i].writer));
        expect_output("for at in 14 28 30; do od -An -tu2 -j$at -N2 a.bmp; done | xargs",
                      kinds[i].header_bits_compression);
        expect_same("dots -i a.bmp", "dots -i a.png");
    }
    expect_same("ppmtobmp -os2 a.ppm >a.bmp; dots -i a.bmp", "dots -i a.png");
}

/* For the kinds that no packaged program writes; ImageMagick must read them as we do. */
static void expect_bmp(int header, int height, int bits, int compression, const char *palette,
                       const char *pixels, const char *dots)
{
    expect_ok(text("word() { printf %%08x $(($1 & 0xFFFFFFFF)) | fold -w2 | xargs -n1 | tac; };"
                   "palette=$(xxd -r -p <<<'%s' | wc -c); size=$(xxd -r -p <<<'%s' | wc -c); "
                   "start=$((14 + %d + palette));"
                   "{ echo 424d; for n in $((start + size)) 0 $start %d 3 %d $((%d << 16 | 1)) %d "
                   "$size 0 0 $((palette / 4)) 0; do word $n; done;"
                   "head -c $((%d - 40)) /dev/zero | xxd -p; echo '%s %s'; } | xxd -r -p >a.bmp",
                   palette, pixels, header, header, height, bits, compression, header, palette,
                   pixels));
    expect_output("dots -i a.bmp", dots);
    expect_output("convert a.bmp a.png; dots -i a.png", dots);
}

Test(image, bmp_palette_order_row_order_rle4_and_v4)
{
    expect_bmp(40, 2, 1, 0, "00000000 ffffff00", "60000000 20000000", "##. #..");
    expect_bmp(40, 2, 1, 0, "ffffff00 00000000", "80000000 c0000000", "##. #..");
    expect_bmp(40, -2, 1, 0, "ffffff00 00000000", "80000000 c0000000", "#.. ##.");
    expect_bmp(108, 2, 1, 0, "ffffff00 00000000", "80000000 c0000000", "##. #..");
    expect_bmp(40, 2, 4, 2, "ffffff00 00000000", "0310 0000 0003 1100 0000 0001", "##. #.#");
    expect_bmp(40, 1, 16, 0, "", "0000 ff7f 1f00 0000", "#.#");
    expect_bmp(40, 1, 32, 0, "", "00000000 ffffff00 ff000000", "#.#");
}

Test(image, threshold_negative_and_rec_601_luma)
{
    expect_ok(
        "echo 'P3 5 1 255  127 127 127  128 128 128  255 0 0  0 255 0  0 0 255' | pnmtopng >a.png");
    expect_output("dots -i a.png", "#.#.#");
    expect_output("dots -i a.png --negative", ".#.#.");
    expect_output("dots -i a.png --threshold 76", "....#");
    expect_output("dots -i a.png --threshold 77", "..#.#");
    expect_output("dots -q -i a.png --threshold 0", ".....");
    expect_output("dots -i a.png --threshold 0 --negative", "#####");
}

Test(image, transparent_is_unlit_and_one_colour_on_it_is_lit)
{
    expect_ok("convert xc:black xc:white 'xc:rgba(0,0,0,0)' 'xc:rgba(255,255,255,0)' -background "
              "none +append png32:two.png;"
              "convert xc:yellow xc:none xc:yellow -background none +append png32:one.png");
    expect_output("dots -i two.png", "#...");
    expect_output("dots -i two.png --negative", ".#..");
    expect_output("dots -i two.png --negative --dither --threshold 1", ".#..");
    expect_output("dots -i one.png", "#.#");
    expect_output("convert one.png png8:keyed.png; dots -i keyed.png", "#.#");
}

Test(image, dithering_keeps_the_tone)
{
    expect_output("pgmmake 0.75 64 64 | pnmtopng >a.png; dots -i a.png --dither | tr -cd '#' | wc "
                  "-c | awk '{ print ($1 > 980 && $1 < 1070) }'",
                  "1");
}

/* The textbook's algorithm, in floating point. In this picture no dot comes within 3 greys of the
 * threshold, so rounding decides nothing, and any weight given to another neighbour shows. */
Test(image, dithering_is_floyd_and_steinbergs)
{
    write_file("dither.awk", "NR > 1 {\n"
                             "    y = NR\n"
                             "    for (x = 1; x <= NF; x++) {\n"
                             "        grey = $x + carried[x, y]\n"
                             "        dark = grey < 127.5\n"
                             "        error = grey - (dark ? 0 : 255)\n"
                             "        carried[x + 1, y]     += error * 7 / 16\n"
                             "        carried[x - 1, y + 1] += error * 3 / 16\n"
                             "        carried[x,     y + 1] += error * 5 / 16\n"
                             "        carried[x + 1, y + 1] += error * 1 / 16\n"
                             "        printf \"%s\", dark ? \"#\" : \".\"\n"
                             "    }\n"
                             "    print \"\"\n"
                             "}\n");
    expect_ok("{ echo P2 12 8 255; for y in {0..7}; do for x in {0..11}; do"
              "  echo $((28 + (8 * x + 36 * y) % 200)); done | xargs; done; } >a.pgm");
    expect_same("pnmtopng a.pgm >a.png; dots -i a.png --dither", "awk -f dither.awk a.pgm | xargs");
}

Test(image, is_fitted_into_size_in_proportion)
{
    expect_output("pbmmake -black 8 4 | pnmtopng >a.png; dots -i a.png -s 4",
                  ".... #### #### ....");
    write_file("a.art", "#.\n.#\n");
    expect_output("dots -i a.art -s 7x4", ".##.... .##.... ...##.. ...##..");
}

Test(image, tiles_and_frames_can_be_labelled)
{
    write_file("a.art", "#..#\n##..\n");
    expect_output("dots -i a.art --tile 2x1", "#. .# ## ..");
    expect_output("chars -i a.art --tile 2x1 上下左右", "上下左右");
    expect_output("chars -i a.art --tile 2x1 上下左", "上下左");
    expect_output("bytes -i a.art -i a.art", "90 c0 90 c0");
    expect_failure("glyphgen -i a.art --tile 2x1 上下", 1, "3 pictures but 2 characters");
    expect_failure("glyphgen -i a.art --tile 3x1", 1, "4x2");
}

Test(image, the_type_is_told_from_the_content)
{
    expect_same("cp $PCTOLCD/probe.bmp a.png; dots -i a.png", "dots -i $PCTOLCD/probe.png");
    expect_output("echo 'P1 3 1 1 0 1' | convert - jpg:a.png; dots -i a.png", "#.#");
    expect_output("echo 'P1 3 1 1 0 1' | convert - gif:a.bmp; dots -i a.bmp", "#.#");
    expect_failure("convert rose: webp:a.png; glyphgen -i a.png", 1,
                   "WebP format; save it as PNG or JPEG");
    expect_failure("printf '\\0\\0\\0\\30ftypheic' >a.jpg; glyphgen -i a.jpg", 1, "HEIC");
    expect_failure("printf '\\0\\0\\0\\34ftypavif' >a.jpg; glyphgen -i a.jpg", 1, "AVIF");
    expect_failure("glyphgen -i $DEJAVU", 1, "not an image");
}

Test(image, a_file_cut_anywhere_is_refused)
{
    expect_output("for f in png bmp; do for n in $(seq 4 3 97); do head -c $n $PCTOLCD/probe.$f >a;"
                  "{ glyphgen -i a 2>&1 || echo $?; } | grep -oE 'cut or damaged|^1$' | xargs; "
                  "done; done | uniq",
                  "cut or damaged 1");
}

Test(image, a_picture_that_comes_out_blank_says_so)
{
    expect_warning("pgmmake 0.8 4 4 | pnmtopng >a.png; glyphgen -i a.png",
                   "no dot of a.png is lit");
    expect_output("convert 'xc:rgba(255,255,0,0.4)' xc:none -background none +append png32:a.png; "
                  "dots -i a.png --threshold 200",
                  "#.");
}

Test(image, two_pictures_cannot_share_a_key)
{
    write_file("a.art", "A\n#.\nA\n.#\n");
    expect_failure("glyphgen -i a.art --lookup", 1, "different pictures for A");
    expect_output("dots -i a.art -u", "#.");
}
