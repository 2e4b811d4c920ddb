#include "modulo/layout.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/command.h"
#include "support/picture.h"

static void expect_bytes(struct gg_layout layout, const char *rows, const char *expected)
{
    struct gg_bitmap bitmap = picture(rows);
    uint8_t bytes[64];
    gg_layout_pack(&layout, &bitmap, bytes);
    const char *got = "";
    for (size_t i = 0; i < gg_layout_size(&layout, bitmap.width, bitmap.height); i++)
        got = text("%s%s%02x", got, i ? " " : "", bytes[i]);
    cr_expect(strcmp(got, expected) == 0, "%s packs to %s, not %s", rows, got, expected);
    gg_bitmap_free(&bitmap);
}

Test(layout, padding_is_unlit_under_anode)
{
    expect_bytes((struct gg_layout){.anode = true, .word_bits = 8, .bpp = 1}, "#.# .#.", "5f bf");
    expect_bytes((struct gg_layout){GG_SCAN_PAGE, true, true, 8, .bpp = 1}, "#. #. ##", "f8 fb");
}

Test(layout, a_word_is_a_wider_byte)
{
    const char *rows = "#.......#........#";
    expect_bytes((struct gg_layout){.word_bits = 16, .bpp = 1}, rows, "80 80 40 00");
    expect_bytes((struct gg_layout){.word_bits = 16, .little_endian = true, .bpp = 1}, rows,
                 "80 80 00 40");
    expect_bytes((struct gg_layout){.lsb = true, .word_bits = 32, .bpp = 1}, rows, "00 02 01 01");
}

Test(layout, a_lit_grey_dot_is_all_ones_and_the_first_takes_the_high_bits)
{
    expect_bytes((struct gg_layout){.word_bits = 8, .bpp = 2}, "#..##", "c3 c0");
    expect_bytes((struct gg_layout){.lsb = true, .word_bits = 8, .bpp = 4}, "#.#", "0f 0f");
}

Test(layout, a_stream_has_no_padding_between_rows)
{
    expect_bytes((struct gg_layout){GG_SCAN_STREAM, .word_bits = 8, .bpp = 1}, "#.# .#. ###",
                 "ab 80");
}

Test(layout, odd_sizes_round_up_by_line)
{
    cr_expect_eq(gg_layout_size(&GG_LAYOUT_DEFAULT, 17, 13), 39);
    cr_expect_eq(
        gg_layout_size(&(struct gg_layout){GG_SCAN_PAGE, .word_bits = 8, .bpp = 1}, 17, 13), 34);
    expect_output("glyphgen -q A --size 9x25 --word 16 | grep -o '0x[0-9A-F]\\{4\\},' | wc -l",
                  "25");
}

Test(layout, unpacking_gives_back_the_picture)
{
    uint32_t seed = 2002;
    for (int round = 0; round < 3000; round++) {
        struct gg_layout layout = {.scan = (enum gg_scan)random_below(&seed, GG_SCAN_STREAM + 1)};
        layout.lsb = random_below(&seed, 2);
        layout.anode = random_below(&seed, 2);
        layout.word_bits = 8 << random_below(&seed, 3);
        layout.little_endian = random_below(&seed, 2);
        layout.bpp = 1 << random_below(&seed, 4);
        layout.zigzag = random_below(&seed, 2);
        layout.low_bits = random_below(&seed, 2);
        int width = 1 + random_below(&seed, 70), height = 1 + random_below(&seed, 70);
        struct gg_bitmap before = gg_bitmap_new(width, height);
        int brightest = (1 << layout.bpp) - 1;
        for (size_t i = 0; i < gg_bitmap_area(&before); i++)
            before.dots[i] = (uint8_t)(random_below(&seed, brightest + 1) * GG_LIT / brightest);

        uint8_t *bytes = malloc(gg_layout_size(&layout, width, height));
        gg_layout_pack(&layout, &before, bytes);
        struct gg_bitmap after = gg_layout_unpack(&layout, bytes, width, height);
        cr_assert(gg_bitmap_equal(&before, &after), "round %d", round);
        free(bytes);
        gg_bitmap_free(&before);
        gg_bitmap_free(&after);
    }
}

Test(layout, any_bytes_of_rgb_survive_unpacking_and_packing)
{
    uint32_t seed = 565;
    for (int round = 0; round < 1000; round++) {
        struct gg_layout layout = GG_LAYOUT_DEFAULT;
        layout.colour = (enum gg_colour_mode)(GG_RGB565 + random_below(&seed, GG_GRB888));
        layout.scan = random_below(&seed, 2) ? GG_SCAN_ROW : GG_SCAN_COLUMN;
        layout.little_endian = random_below(&seed, 2);
        layout.zigzag = random_below(&seed, 2);
        int width = 1 + random_below(&seed, 20), height = 1 + random_below(&seed, 20);
        uint8_t before[20 * 20 * 3], after[sizeof before];
        size_t size = gg_layout_size(&layout, width, height);
        for (size_t i = 0; i < size; i++)
            before[i] = (uint8_t)random_below(&seed, 256);
        struct gg_bitmap picture = gg_layout_unpack(&layout, before, width, height);
        gg_layout_pack(&layout, &picture, after);
        cr_assert(memcmp(before, after, size) == 0, "round %d", round);
        gg_bitmap_free(&picture);
    }
}

Test(layout, matches_all_sixteen_recordings_from_png_and_bmp)
{
    FILE *table = fopen(SOURCE_ROOT "/tests/data/pctolcd/layouts.tsv", "r");
    cr_assert(table);
    char line[256], *field[4];
    int rows = 0;
    while (fgets(line, sizeof line, table) && split_fields(line, '\t', field, 4) == 4) {
        const char *options = text("--scan %s --%s --%s", field[0], field[1], field[2]);
        if (rows++ == 0)
            continue;
        expect_output(text("bytes -i $PCTOLCD/probe.png %s", options), field[3]);
        expect_output(text("bytes -i $PCTOLCD/probe.bmp %s", options), field[3]);
    }
    fclose(table);
    cr_expect_eq(rows, 1 + 16);
}

/* tutorial-pictures.art holds what each row of the table looks like, upright. */
Test(layout, matches_every_tutorial_table_from_its_picture)
{
    enum { CHARACTER, CELL, SCAN, BITS, POLARITY, FLIP, BYTES, FIELDS };
    FILE *table = fopen(SOURCE_ROOT "/tests/data/tutorial-tables.tsv", "r");
    cr_assert(table);
    char line[256], *field[FIELDS];
    int rows = 0;
    while (fgets(line, sizeof line, table) && split_fields(line, '\t', field, FIELDS) == FIELDS)
        if (rows++ > 0)
            expect_output(
                text("bytes %s -F $DATA/tutorial-pictures.art --size %s --scan %s --%s --%s %s",
                     field[CHARACTER], field[CELL], field[SCAN], field[BITS], field[POLARITY],
                     *field[FLIP] ? "--flip v" : ""),
                field[BYTES]);
    fclose(table);
    cr_expect_eq(rows, 1 + 24);
}

Test(layout, scans_go_by_their_chinese_names_too)
{
    expect_same("for s in 逐行式 逐列式 列行式 行列式; do bytes 电 --scan $s; done",
                "for s in row column page strip; do bytes 电 --scan $s; done");
}

Test(layout, words_are_big_endian_with_msb_and_little_with_lsb)
{
    write_file("a.art", "##.............#\n");
    expect_output("bytes -i a.art --word 16", "c0 01");
    expect_output("bytes -i a.art --word 16 --endian little", "01 c0");
    expect_output("bytes -i a.art --word 16 --lsb", "03 80");
    expect_output("bytes -i a.art --word 16 --lsb --endian big", "80 03");
}
