/* Runs an example in its simulator, and says what its panel should show.
 *
 * A picture is rows of # and . that each end with a line break. All strings last until the test
 * ends. */
#pragma once

#include "support/command.h"

enum { MAX_PICTURES = 200 };

struct pictures {
    size_t count;
    const char *dots[MAX_PICTURES];
    int at_ms[MAX_PICTURES]; /* simulated time, for frames */
};

/* Copies examples/NAME into the test's folder, without any build products. */
void copy_example(const char *name);
/* Changes a file of the copy with sed. The test stops if that changes nothing. */
void edit(const char *file, const char *script);
/* The command that rebuilds the copy with these Make variables, and simulates it. */
const char *make_sim(const char *variables);
/* Runs that, and returns each new picture that the panel showed. */
struct pictures simulate(const char *variables);
/* The pictures that any command prints. */
struct pictures pictures_from(const char *command);

/* The glyphs for these glyphgen arguments, side by side or one below another. They come from
 * `-f art`, which no scan, bit order or polarity has touched. */
const char *glyphs_across(const char *arguments);
const char *glyphs_down(const char *arguments);
/* A window on a picture whose edges wrap round. */
const char *window(const char *picture, int x, int y, int width, int height);
/* Up to four lines of 16-dot text with half-width ASCII, on a 128x64 display. */
const char *screen(const char *const lines[4]);

void expect_frame(const struct pictures *frames, size_t index, const char *expected);
/* The last frame has lit dots, but is not `picture`, nor any step of scrolling through it. */
void expect_garbled(const char *variables, const char *picture);
