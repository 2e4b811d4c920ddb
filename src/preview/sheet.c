#include "preview/sheet.h"

#include "base/alloc.h"
#include "font/rasterizer.h"
#include "preview/strip.h"
#include "text/unicode.h"

/* Places in the palette. */
enum { UNLIT = 9, BRIGHTEST = GG_SHEET_COLOURS - 2, LABEL = GG_SHEET_COLOURS - 1 };
enum { LABEL_PX = 12, LABEL_WIDTH_PX = 48, GAP_PX = 6 };
enum { MAX_PITCH = 12, MAX_SHEET_PIXELS = 1 << 27 };

static const struct gg_rgb label_colour = {{190, 190, 196}};
/* Lighter than the ground of LEDs, so that black shows on it. */
static const struct gg_rgb colour_ground = {{52, 52, 58}};

struct gg_sheet {
    const struct gg_table *table;
    struct gg_table strip; /* what `table` points to, for a sign in modules */
    int pitch;             /* pixels from dot to dot */
    int columns, rows;
    int cell_width, cell_height;        /* with the label and the gaps */
    uint8_t disc[MAX_PITCH][MAX_PITCH]; /* how much of each pixel a dot covers, out of 16 */

    struct gg_raster *pen; /* for the labels */
    struct gg_bitmap band; /* one row of cells */
    uint8_t *colour_row;   /* one of its rows, pixel by pixel; NULL without colour */
    int next_y;
};

static void draw_disc(struct gg_sheet *sheet)
{
    /* Sampled 4x4 a pixel, in eighths of a pixel from the centre. */
    enum gg_colour_mode colour = sheet->table->layout.colour;
    bool round = sheet->pitch > 2 && (!colour || colour == GG_GRB888); /* a screen's are square */
    int across = 4 * sheet->pitch, radius = round ? across * 7 / 8 : 2 * across;
    for (int v = 0; v < across; v++) {
        for (int u = 0; u < across; u++) {
            int dx = 2 * u + 1 - across, dy = 2 * v + 1 - across;
            if (dx * dx + dy * dy <= radius * radius)
                sheet->disc[v / 4][u / 4]++;
        }
    }
}

/* The more dots, the smaller each, so that viewers can still open the sheet. */
static bool plan_sheet(struct gg_sheet *sheet, const struct gg_table *table)
{
    static const struct {
        size_t dots;
        int pitch;
    } pitches[] = {{1 << 13, MAX_PITCH}, {1 << 17, 6}, {1 << 21, 4},
                   {1 << 23, 3},         {1 << 24, 2}, {SIZE_MAX, 1}};
    enum { COLOUR_WEIGHT = 8 }; /* a colour picture is no clearer for being large */
    size_t step = 0;
    size_t dots = table->count * (size_t)table->width * (size_t)table->height;
    while (dots * (table->layout.colour ? COLOUR_WEIGHT : 1) > pitches[step].dots)
        step++;
    sheet->table = table;
    sheet->pitch = pitches[step].pitch;
    sheet->columns = 1;
    sheet->cell_width = gg_max((table->width + 1) * sheet->pitch, LABEL_WIDTH_PX) + GAP_PX;
    sheet->cell_height = table->height * sheet->pitch + LABEL_PX + 2 + GAP_PX;
    /* A row up to a screen's width; after that, about square. */
    int count = (int)table->count;
    while (sheet->columns < count && (2 * sheet->columns * sheet->cell_width <= 1800 ||
                                      (int64_t)2 * sheet->columns * sheet->cell_width <=
                                          (int64_t)(count / sheet->columns) * sheet->cell_height))
        sheet->columns *= 2;
    sheet->columns = gg_min(sheet->columns, count);
    sheet->rows = (count + sheet->columns - 1) / sheet->columns;
    draw_disc(sheet);
    return (int64_t)count * sheet->cell_width * sheet->cell_height <= MAX_SHEET_PIXELS;
}

static void draw_plane(const struct gg_sheet *sheet, const struct gg_bitmap *cell, int plane,
                       int left)
{
    struct gg_bitmap from = gg_bitmap_plane(cell, plane), to = gg_bitmap_plane(&sheet->band, plane);
    int ground = sheet->band.background.channels[plane];
    for (int y = 0; y < from.height * sheet->pitch; y++) {
        uint8_t *row = gg_bitmap_row(&to, LABEL_PX + 2 + y) + left;
        const uint8_t *dots = gg_bitmap_row(&from, y / sheet->pitch),
                      *disc = sheet->disc[y % sheet->pitch];
        for (int x = 0; x < from.width; x++) {
            int value = cell->in_colour ? dots[x] : UNLIT + dots[x] * (BRIGHTEST - UNLIT) / GG_LIT;
            for (int i = 0; i < sheet->pitch; i++)
                *row++ = (uint8_t)((value * disc[i] + ground * (16 - disc[i])) / 16);
        }
    }
}

static void draw_dots(const struct gg_sheet *sheet, const struct gg_entry *entry, int left)
{
    struct gg_bitmap cell = gg_table_unpack(sheet->table, entry);
    for (int plane = 0; plane < gg_bitmap_planes(&cell); plane++)
        draw_plane(sheet, &cell, plane, left);
    gg_bitmap_free(&cell);
}

static void put_label_pixel(const struct gg_bitmap *band, int x, int y)
{
    for (int plane = 0; plane < gg_bitmap_planes(band); plane++) {
        struct gg_bitmap levels = gg_bitmap_plane(band, plane);
        gg_bitmap_fill(&levels, (struct gg_box){x, y, 1, 1},
                       band->in_colour ? label_colour.channels[plane] : LABEL);
    }
}

/* "7535 电", or a picture's number. */
static bool draw_label(struct gg_raster *pen, const struct gg_entry *entry, size_t index,
                       const struct gg_bitmap *band, int left, struct gg_error *error)
{
    struct gg_buffer label = {0};
    if (entry->code == GG_NO_CODE) {
        gg_buffer_printf(&label, "#%zu", index);
    } else {
        gg_buffer_printf(&label, "%04X ", entry->code);
        gg_utf8_append(&label, entry->code);
    }
    const char *text = label.data;
    bool ok = true;
    for (uint32_t code; ok && (code = gg_utf8_next(&text));) {
        struct gg_glyph glyph = {0};
        unsigned flaws;
        ok = gg_raster_draw(pen, code, &glyph, &flaws, error);
        for (int y = 0; y < glyph.bitmap.height; y++)
            for (int x = 0; x < glyph.bitmap.width; x++)
                if (gg_bitmap_get(&glyph.bitmap, x, y))
                    put_label_pixel(band, left + x, y);
        left += glyph.bitmap.width;
        gg_bitmap_free(&glyph.bitmap);
    }
    gg_buffer_free(&label);
    return ok;
}

static bool draw_band(struct gg_sheet *sheet, int row, struct gg_error *error)
{
    const struct gg_table *table = sheet->table;
    gg_bitmap_replace(&sheet->band,
                      gg_bitmap_new_like(&sheet->band, sheet->band.width, sheet->band.height));
    size_t index = (size_t)row * (size_t)sheet->columns;
    for (int column = 0; column < sheet->columns && index < table->count; column++, index++) {
        int left = GAP_PX + column * sheet->cell_width;
        draw_dots(sheet, &table->entries[index], left);
        if (!draw_label(sheet->pen, &table->entries[index], index, &sheet->band, left, error))
            return false;
    }
    return true;
}

static const uint8_t *row_of_band(struct gg_sheet *sheet, int y)
{
    const struct gg_bitmap *band = &sheet->band;
    if (!band->in_colour)
        return gg_bitmap_row(band, y);
    for (size_t x = 0, width = (size_t)band->width; x < width; x++) {
        struct gg_rgb colour = gg_bitmap_colour(band, (size_t)y * width + x);
        memcpy(sheet->colour_row + x * GG_CHANNELS, colour.channels, GG_CHANNELS);
    }
    return sheet->colour_row;
}

const uint8_t *gg_sheet_next_row(struct gg_sheet *sheet, struct gg_error *error)
{
    int y = sheet->next_y++ - GAP_PX;
    if (y < 0) /* the top margin, from the band while that is still blank */
        return row_of_band(sheet, 0);
    if (y % sheet->cell_height == 0 && !draw_band(sheet, y / sheet->cell_height, error))
        return NULL;
    return row_of_band(sheet, y % sheet->cell_height);
}

static void fill_palette(uint8_t palette[GG_SHEET_COLOURS][3])
{
    static const int ground[] = {16, 16, 20}, lit[] = {255, 80, 48};
    for (int channel = 0; channel < 3; channel++) {
        for (int i = 0; i <= BRIGHTEST; i++)
            palette[i][channel] =
                (uint8_t)(ground[channel] + (lit[channel] - ground[channel]) * i / BRIGHTEST);
        palette[LABEL][channel] = label_colour.channels[channel];
    }
}

struct gg_sheet *gg_sheet_new(const struct gg_table *table, struct gg_sheet_picture *picture,
                              struct gg_error *error)
{
    static const struct gg_font_source builtin = {.builtin = GG_BUILTIN_ANY};
    static const struct gg_raster_settings labels = {&builtin, 1, LABEL_PX, LABEL_PX,
                                                     .ascii = GG_ASCII_HALF};
    struct gg_sheet *sheet = gg_alloc(1, sizeof *sheet);
    if (plan_sheet(sheet, gg_table_to_show(table, &sheet->strip)))
        sheet->pen = gg_raster_new(&labels, error);
    else
        gg_error_set(error, false, "the sheet would pass the limit of %d pixels; draw fewer glyphs",
                     MAX_SHEET_PIXELS);
    if (!sheet->pen) {
        gg_sheet_free(sheet);
        return NULL;
    }
    picture->width = GAP_PX + sheet->columns * sheet->cell_width;
    picture->height = GAP_PX + sheet->rows * sheet->cell_height;
    picture->in_colour = table->layout.colour != GG_NO_COLOUR;
    if (picture->in_colour) {
        sheet->band = gg_bitmap_new_colour(picture->width, sheet->cell_height, colour_ground);
        sheet->colour_row = gg_alloc((size_t)picture->width, GG_CHANNELS);
    } else {
        fill_palette(picture->palette);
        sheet->band = gg_bitmap_new(picture->width, sheet->cell_height);
    }
    return sheet;
}

void gg_sheet_free(struct gg_sheet *sheet)
{
    if (!sheet)
        return;
    gg_bitmap_free(&sheet->band);
    gg_table_free(&sheet->strip);
    free(sheet->colour_row);
    gg_raster_free(sheet->pen);
    free(sheet);
}
