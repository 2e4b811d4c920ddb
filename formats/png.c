/* A sheet of the glyphs as an LED panel shows them, each under its label. */
#include <png.h>

#include "font/rasterizer.h"
#include "formats/shared/format.h"
#include "text/unicode.h"

/* The sheet has a palette: a ramp from the ground to a lit dot, and one colour for labels. */
enum { RAMP = 63, UNLIT = 9, LABEL = RAMP + 1, LABEL_PX = 12, LABEL_WIDTH_PX = 48, GAP_PX = 6 };
enum { MAX_PITCH = 12, MAX_SHEET_PIXELS = 1 << 27 };

struct sheet {
    const struct gg_table *table;
    int pitch; /* pixels from dot to dot */
    int columns, rows;
    int cell_width, cell_height;        /* with the label and the gaps */
    uint8_t disc[MAX_PITCH][MAX_PITCH]; /* how much of each pixel a dot covers, out of 16 */
};

static void draw_disc(struct sheet *sheet)
{
    /* Sampled 4x4 a pixel, in eighths of a pixel from the centre. */
    int across = 4 * sheet->pitch, radius = sheet->pitch > 2 ? across * 7 / 8 : 2 * across;
    for (int v = 0; v < across; v++) {
        for (int u = 0; u < across; u++) {
            int dx = 2 * u + 1 - across, dy = 2 * v + 1 - across;
            if (dx * dx + dy * dy <= radius * radius)
                sheet->disc[v / 4][u / 4]++;
        }
    }
}

/* The more dots, the smaller each, so that viewers can still open the sheet. */
static bool plan_sheet(struct sheet *sheet, const struct gg_table *table)
{
    static const struct {
        size_t dots;
        int pitch;
    } pitches[] = {{1 << 13, MAX_PITCH}, {1 << 17, 6}, {1 << 21, 4},
                   {1 << 23, 3},         {1 << 24, 2}, {SIZE_MAX, 1}};
    size_t step = 0;
    while (table->count * (size_t)table->width * (size_t)table->height > pitches[step].dots)
        step++;
    *sheet = (struct sheet){table, pitches[step].pitch, .columns = 1};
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

static void draw_dots(const struct sheet *sheet, const struct gg_entry *entry,
                      struct gg_bitmap *band, int left)
{
    struct gg_bitmap cell = gg_table_unpack(sheet->table, entry);
    for (int y = 0; y < cell.height * sheet->pitch; y++) {
        uint8_t *row = gg_bitmap_row(band, LABEL_PX + 2 + y) + left;
        const uint8_t *dots = gg_bitmap_row(&cell, y / sheet->pitch),
                      *disc = sheet->disc[y % sheet->pitch];
        for (int x = 0; x < cell.width; x++) {
            int brightness = UNLIT + dots[x] * (RAMP - UNLIT) / GG_LIT;
            for (int i = 0; i < sheet->pitch; i++)
                *row++ = (uint8_t)(brightness * disc[i] / 16);
        }
    }
    gg_bitmap_free(&cell);
}

/* "7535 电", or a picture's number. */
static bool draw_label(struct gg_raster *pen, const struct gg_entry *entry, size_t index,
                       struct gg_bitmap *band, int left, struct gg_error *error)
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
        unsigned remarks;
        ok = gg_raster_draw(pen, code, &glyph, &remarks, error);
        for (int y = 0; y < glyph.bitmap.height; y++)
            for (int x = 0; x < glyph.bitmap.width; x++)
                if (gg_bitmap_get(&glyph.bitmap, x, y))
                    gg_bitmap_fill(band, (struct gg_box){left + x, y, 1, 1}, LABEL);
        left += glyph.bitmap.width;
        gg_bitmap_free(&glyph.bitmap);
    }
    gg_buffer_free(&label);
    return ok;
}

/* ---- The file, a band of glyphs at a time ---- */

static void append_bytes(png_structp png, png_bytep bytes, size_t size)
{
    gg_buffer_append(png_get_io_ptr(png), bytes, size);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void start_png(png_structp png, png_infop info, int width, int height)
{
    png_color palette[LABEL + 1] = {[LABEL] = {190, 190, 196}};
    for (int i = 0; i <= RAMP; i++)
        palette[i] = (png_color){(png_byte)(16 + 239 * i / RAMP), (png_byte)(16 + 64 * i / RAMP),
                                 (png_byte)(20 + 28 * i / RAMP)};
    png_set_IHDR(png, info, (png_uint_32)width, (png_uint_32)height, 8, PNG_COLOR_TYPE_PALETTE,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_PLTE(png, info, palette, LABEL + 1);
    png_write_info(png, info);
}

static bool write_bands(png_structp png, const struct sheet *sheet, struct gg_raster *pen,
                        struct gg_bitmap *band, struct gg_error *error)
{
    const struct gg_table *table = sheet->table;
    for (int y = 0; y < GAP_PX; y++)
        png_write_row(png, band->dots);
    for (size_t i = 0; i < table->count; i++) {
        int column = (int)i % sheet->columns, left = GAP_PX + column * sheet->cell_width;
        draw_dots(sheet, &table->entries[i], band, left);
        if (!draw_label(pen, &table->entries[i], i, band, left, error))
            return false;
        if (column + 1 < sheet->columns && i + 1 < table->count)
            continue;
        for (int y = 0; y < band->height; y++)
            png_write_row(png, gg_bitmap_row(band, y));
        memset(band->dots, 0, gg_bitmap_area(band));
    }
    png_write_end(png, NULL);
    return true;
}

static bool encode(png_structp png, png_infop info, const struct sheet *sheet,
                   struct gg_raster *pen, struct gg_bitmap *band, struct gg_error *error)
{
    if (setjmp(png_jmpbuf(png)))
        return gg_fail(error, "libpng cannot write the sheet");
    start_png(png, info, band->width, GAP_PX + sheet->rows * sheet->cell_height);
    return write_bands(png, sheet, pen, band, error);
}

static bool write_png(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    static const struct gg_font_source builtin = {.builtin = true};
    static const struct gg_raster_settings labels = {&builtin, 1, LABEL_PX, LABEL_PX,
                                                     .ascii = GG_ASCII_HALF};
    struct sheet sheet;
    if (!plan_sheet(&sheet, document->table))
        return gg_fail(error, "the sheet would pass the limit of %d pixels; draw fewer glyphs",
                       MAX_SHEET_PIXELS);
    struct gg_raster *pen = gg_raster_new(&labels, error);
    struct gg_bitmap band =
        gg_bitmap_new(GAP_PX + sheet.columns * sheet.cell_width, sheet.cell_height);
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool ok = pen && (info || gg_fail(error, "libpng cannot start"));
    if (ok) {
        png_set_write_fn(png, &written->file, append_bytes, flush_nothing);
        ok = encode(png, info, &sheet, pen, &band, error);
    }
    png_destroy_write_struct(&png, &info);
    gg_bitmap_free(&band);
    gg_raster_free(pen);
    return ok;
}

const struct gg_format gg_format_png = {
    .name = "png",
    .extensions = "png",
    .summary = "a picture of the glyphs on an LED panel",
    .takes = GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_GREY,
    .binary = true,
    .write = write_png,
};
