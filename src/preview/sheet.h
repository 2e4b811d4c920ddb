/* A picture of a table: its glyphs as an LED panel shows them, each under its label. It is drawn a
 * row of pixels at a time, since the whole can be very large. */
#pragma once

#include "base/error.h"
#include "modulo/table.h"

/* A pixel is a place in this palette: a ramp from the ground to a lit dot, then the labels' colour.
 * On a sheet of colour pictures it is three bytes instead: red, green and blue. */
enum { GG_SHEET_COLOURS = 65 };

struct gg_sheet_picture {
    int width, height;
    bool in_colour;
    uint8_t palette[GG_SHEET_COLOURS][3]; /* red, green, blue */
};

struct gg_sheet;

/* Borrows the table, and fills in `picture`. NULL on failure. */
struct gg_sheet *gg_sheet_new(const struct gg_table *table, struct gg_sheet_picture *picture,
                              struct gg_error *error);
/* The next row of pixels from the top, which lasts until the next call. NULL on failure. */
const uint8_t *gg_sheet_next_row(struct gg_sheet *sheet, struct gg_error *error);
void gg_sheet_free(struct gg_sheet *sheet);
