/* The table's sheet, as a PNG. */
#include <png.h>

#include "formats/shared/format.h"
#include "preview/sheet.h"

static void append_bytes(png_structp png, png_bytep bytes, size_t size)
{
    gg_buffer_append(png_get_io_ptr(png), bytes, size);
}

static void flush_nothing(png_structp png)
{
    (void)png;
}

static void set_palette(png_structp png, png_infop info, const struct gg_sheet_picture *picture)
{
    png_color palette[GG_SHEET_COLOURS];
    for (size_t i = 0; i < GG_COUNT(palette); i++)
        palette[i] =
            (png_color){picture->palette[i][0], picture->palette[i][1], picture->palette[i][2]};
    png_set_PLTE(png, info, palette, GG_SHEET_COLOURS);
}

static void start_png(png_structp png, png_infop info, const struct gg_sheet_picture *picture)
{
    png_set_IHDR(png, info, (png_uint_32)picture->width, (png_uint_32)picture->height, 8,
                 picture->in_colour ? PNG_COLOR_TYPE_RGB : PNG_COLOR_TYPE_PALETTE,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (!picture->in_colour)
        set_palette(png, info, picture);
    png_write_info(png, info);
}

static bool encode(png_structp png, png_infop info, struct gg_sheet *sheet,
                   const struct gg_sheet_picture *picture, struct gg_error *error)
{
    if (setjmp(png_jmpbuf(png)))
        return gg_fail(error, "libpng cannot write the sheet");
    start_png(png, info, picture);
    for (int y = 0; y < picture->height; y++) {
        const uint8_t *row = gg_sheet_next_row(sheet, error);
        if (!row)
            return false;
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
    return true;
}

static bool write_png(const struct gg_document *document, struct gg_written *written,
                      struct gg_error *error)
{
    struct gg_sheet_picture picture;
    struct gg_sheet *sheet = gg_sheet_new(document->table, &picture, error);
    if (!sheet)
        return false;
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool ok = info || gg_fail(error, "libpng cannot start");
    if (ok) {
        png_set_write_fn(png, &written->file, append_bytes, flush_nothing);
        ok = encode(png, info, sheet, &picture, error);
    }
    png_destroy_write_struct(&png, &info);
    gg_sheet_free(sheet);
    return ok;
}

const struct gg_format gg_format_png = {
    .name = "png",
    .extensions = "png",
    .summary = GG_MESSAGE("a picture of the glyphs on an LED panel"),
    .takes = GG_TAKES_CELLS | GG_TAKES_IMAGES | GG_TAKES_GREY | GG_TAKES_COLOUR,
    .binary = true,
    .write = write_png,
};
