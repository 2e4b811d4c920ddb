/* A PNG's optional chunks. */
#include "support/command.h"

/* Flips a bit of a.png, so many bytes after the start of a chunk's name. */
#define SPOIL                                                                                      \
    "spoil() { at=$(($(grep -abo $1 a.png | head -1 | cut -d: -f1) + $2));"                        \
    "  printf '%x: %02x' $at $(($(od -An -tu1 -j$at -N1 a.png) ^ 1)) | xxd -r - a.png; };"

Test(png, damage_to_a_chunk_that_is_not_used_does_no_harm)
{
    static const char *const chunks[] = {"tEXt", "gAMA", "pHYs", "tIME", "bKGD"};
    expect_ok("echo 'P1 3 1 1 0 1' | convert - -density 72 -set comment hello whole.png");
    for (size_t i = 0; i < GG_COUNT(chunks); i++)
        expect_output(text("%s cp whole.png a.png; spoil %s 4; ! cmp -s a.png whole.png || exit 1;"
                           "dots -i a.png",
                           SPOIL, chunks[i]),
                      "#.#");
}

Test(png, damage_to_what_makes_the_dots_is_refused)
{
    static const char *const chunks[] = {"PLTE", "tRNS", "IDAT"};
    expect_ok("convert xc:red xc:none xc:blue -background none +append png8:whole.png");
    for (size_t i = 0; i < GG_COUNT(chunks); i++)
        expect_failure(
            text("%s cp whole.png a.png; spoil %s 4; glyphgen -i a.png", SPOIL, chunks[i]), 1,
            text("damaged PNG: %s", chunks[i]));
}

Test(png, an_animation_says_that_frames_are_left_out)
{
    expect_ok("echo 'P1 3 1 1 0 0' | pnmtopng >f1.png; echo 'P1 3 1 0 1 0' | pnmtopng >f2.png;"
              "echo 'P1 3 1 0 0 1' | pnmtopng >f3.png; apngasm a.png f1.png");
    expect_warning("glyphgen -i a.png", "a.png is an animation of 3 frames");
    expect_output("dots -q -i a.png", "#..");
}
