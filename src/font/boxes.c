#include "font/boxes.h"

#include "base/alloc.h"

/* A pattern's size, and where its thin lines cross. */
enum { COLUMNS = 8, ROWS = 16, MIDDLE_COLUMN = 4, MIDDLE_ROW = 7 };

enum {
    SOLID_LINES = 0x2500, /* ─━│┃; each kind of dashed line has these four */
    THREE_DASHES = 0x2504,
    FOUR_DASHES = 0x2508,
    TWO_DASHES = 0x254C,
    RISING = 0x2571,
    FALLING = 0x2572,
    CROSSED = 0x2573,
    FIRST_BLOCK = 0x2580,
    FIRST_SHADE = 0x2591,
    LAST_SHADE = 0x2593,
    LAST_BLOCK = 0x259F,
};

bool gg_boxes_has(uint32_t code)
{
    return code >= SOLID_LINES && code <= LAST_BLOCK;
}

static int count_dashes(uint32_t code)
{
    switch (code - code % 4) {
    case TWO_DASHES:
        return 2;
    case THREE_DASHES:
        return 3;
    case FOUR_DASHES:
        return 4;
    default:
        return 0;
    }
}

/* Clears the last third of each dash's share of the line. */
static void cut_into_dashes(struct gg_bitmap *cell, int dashes, bool upright)
{
    int length = upright ? cell->height : cell->width;
    dashes = gg_min(dashes, length / 2);
    for (int dash = 1; dash <= dashes; dash++) {
        int gap = gg_max(length / dashes / 3, 1), start = dash * length / dashes - gap;
        struct gg_box rows = {0, start, cell->width, gap}, columns = {start, 0, gap, cell->height};
        gg_bitmap_fill(cell, upright ? rows : columns, 0);
    }
}

static void draw_diagonal(struct gg_bitmap *cell, bool rising, int stroke_px)
{
    for (int y = 0; y < cell->height; y++) {
        for (int x = 0; x < cell->width; x++) {
            int off_line = abs((2 * x + 1) * cell->height - (2 * y + 1) * cell->width);
            if (off_line <= stroke_px * gg_max(cell->width, cell->height))
                gg_bitmap_row(cell, y)[rising ? cell->width - 1 - x : x] = GG_LIT;
        }
    }
}

/* One direction of the cell and of the pattern. */
struct axis {
    int length, stroke_start;
    int pattern_length, pattern_middle;
};

/* Which row or column of the pattern shows at `at`. A shade is tiled, and a block is stretched. For
 * lines, the pattern's middle is enlarged to the weight of a stroke, and its edges go on. */
static int place_in_pattern(uint32_t code, const struct axis *axis, int at, int stroke_px)
{
    if (code >= FIRST_SHADE && code <= LAST_SHADE)
        return at % axis->pattern_length;
    if (code >= FIRST_BLOCK)
        return (2 * at + 1) * axis->pattern_length / (2 * axis->length);
    int dots_in = at - axis->stroke_start + axis->pattern_middle * stroke_px;
    return gg_clamp(dots_in / stroke_px, 0, axis->pattern_length - 1);
}

/* `pattern` has a byte for each row. */
static void draw_pattern(struct gg_bitmap *cell, uint32_t code, const uint8_t *pattern,
                         int stroke_px)
{
    int width = cell->width, height = cell->height;
    struct axis across = {width, (width - stroke_px + 1) / 2, COLUMNS, MIDDLE_COLUMN};
    struct axis down = {height, (height - stroke_px) / 2, ROWS, MIDDLE_ROW};
    uint8_t *masks = gg_alloc((size_t)width, 1);
    for (int x = 0; x < width; x++)
        masks[x] = (uint8_t)(0x80 >> place_in_pattern(code, &across, x, stroke_px));
    for (int y = 0; y < height; y++) {
        uint8_t bits = pattern[place_in_pattern(code, &down, y, stroke_px)];
        uint8_t *row = gg_bitmap_row(cell, y);
        for (int x = 0; x < width; x++)
            row[x] = bits & masks[x] ? GG_LIT : 0;
    }
    free(masks);
}

static void draw_cell(struct gg_bitmap *cell, const struct gg_strike *patterns, uint32_t code,
                      int stroke_px)
{
    if (code == RISING || code == CROSSED)
        draw_diagonal(cell, true, stroke_px);
    if (code == FALLING || code == CROSSED)
        draw_diagonal(cell, false, stroke_px);
    if (code >= RISING && code <= CROSSED)
        return;
    int dashes = count_dashes(code);
    uint32_t solid = dashes ? SOLID_LINES + code % 4 : code;
    draw_pattern(cell, code, patterns->bits + gg_strike_find(patterns, solid)->offset, stroke_px);
    cut_into_dashes(cell, dashes, code % 4 >= 2);
}

void gg_boxes_draw(const struct gg_strike *patterns, uint32_t code,
                   const struct gg_font_request *request, struct gg_glyph *glyph)
{
    bool has_line = request->ascent > 0;
    int height = has_line ? request->ascent + request->descent : request->height;
    int ascent = has_line ? request->ascent : height - height / 8;
    *glyph = (struct gg_glyph){
        .bitmap = gg_bitmap_new(request->width, height),
        .y = -ascent,
        .advance = request->width,
        .ascent = ascent,
        .line_px = request->height,
        .wide = true,
        .exact = true,
        .joins = true,
    };
    int stroke_px = gg_max(gg_min(request->width / COLUMNS, request->height / ROWS), 1);
    draw_cell(&glyph->bitmap, patterns, code, stroke_px);
}
