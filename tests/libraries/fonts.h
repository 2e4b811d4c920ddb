/* Fonts that tests draw themselves, and reading back what is made of them. */
#pragma once

#include "base/buffer.h"
#include "support/command.h"

#define READERS "$ROOT/tests/libraries/readers"
#define CC "gcc $STRICT -pedantic -std=c99 -I" READERS
#define CXX "g++ $STRICT -pedantic -std=c++20 -I" READERS

extern const char *const libraries[3];

/* Start from {0}. */
struct test_font {
    struct gg_buffer bdf, characters;
    struct gg_buffer shown; /* what a reader should print of the glyphs */
    int count;
};

/* In the order of their codes. `rows` are as for picture(), and tight; NULL for a space. The corner
 * is at x, y from the pen, with y down. */
void font_add(struct test_font *font, uint32_t code, int advance, int x, int y, const char *rows);
/* Rows with `percent` of their dots lit, and two opposite corners. */
const char *random_rows(uint32_t *seed, int width, int height, int percent);
/* Writes test.bdf, 8 px high, and its characters as test.txt, and frees the font. Returns `shown`,
 * less the last line break. */
const char *font_save(struct test_font *font);
#define TEST_FONT "-F test.bdf -T test.txt"

/* A command line that makes font.c with these arguments, and prints it with the library's reader.
 * $CFLAGS goes to the compiler. */
const char *read_font(const char *library, const char *arguments);
/* The same without the first line, or only that. */
const char *read_glyphs(const char *library, const char *arguments);
const char *read_line(const char *library, const char *arguments);
