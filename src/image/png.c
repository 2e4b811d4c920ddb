/* PNG, through libpng's classic interface: the simplified one applies gamma, which would give a
 * picture other dots at 16 bits than at 8, or than as a BMP. */
#include <png.h>

#include "image/pixels.h"

struct source {
    const struct gg_file *file;
    size_t position;
    struct gg_error *error;
};

static void read_bytes(png_structp png, png_bytep bytes, size_t size)
{
    struct source *source = png_get_io_ptr(png);
    if (size > source->file->size - source->position) {
        gg_error_set(source->error, false, "%s is a cut or damaged PNG: it ends early",
                     source->file->name);
        png_longjmp(png, 1);
    }
    memcpy(bytes, source->file->data + source->position, size);
    source->position += size;
}

static void on_error(png_structp png, png_const_charp cause)
{
    const struct source *source = png_get_error_ptr(png);
    gg_error_set(source->error, false, "%s is a cut or damaged PNG: %s", source->file->name, cause);
    png_longjmp(png, 1);
}

/* Warnings are about colour profiles and the like, which are not used. */
static void on_warning(png_structp png, png_const_charp cause)
{
    (void)png;
    (void)cause;
}

static bool decode(png_structp png, png_infop info, struct source *source, struct gg_image *image)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_read_fn(png, source, read_bytes);
    png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); /* our own check comes later */
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
    /* By default libpng drops a damaged optional chunk, but transparency (tRNS) is one of those. */
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT, PNG_CRC_ERROR_QUIT);
    png_read_info(png, info);
    if (!gg_image_allocate(image, png_get_image_width(png, info), png_get_image_height(png, info),
                           source->file->name, source->error))
        return false;
    /* Whatever the file holds, ask for RGBA at 8 bits each. */
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFF, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);
    for (int pass = 0; pass < passes; pass++)
        for (int y = 0; y < image->height; y++)
            png_read_row(png, (png_bytep)(image->pixels + (size_t)y * (size_t)image->width), NULL);
    png_read_end(png, NULL);
    return true;
}

bool gg_png_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error)
{
    _Static_assert(sizeof(struct gg_colour) == 4, "libpng writes RGBA straight into the pixels");
    struct source source = {file, 0, error};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &source, on_error, on_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool ok = info ? decode(png, info, &source, image) : gg_fail(error, "libpng cannot start");
    png_destroy_read_struct(&png, &info, NULL);
    return ok;
}
