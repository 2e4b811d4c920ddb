/* PNG, through libpng's classic interface: the simplified one applies gamma, which would give a
 * picture other dots at 16 bits than at 8, or than as a BMP. */
#include <png.h>

#include "image/pixels.h"

enum { ANIMATION_CHUNK_BYTES = 8 }; /* the number of frames, and of plays */

struct source {
    const struct gg_file *file;
    size_t position;
    struct gg_error *error;
    uint32_t frames; /* of an animated PNG */
};

static bool is_in_chunk(png_structp png, const char *type)
{
    return png_get_io_chunk_type(png) == png_get_uint_32((png_const_bytep)type);
}

/* Sees the contents of every chunk go by, also of those that libpng skips. */
static void watch_chunk(png_structp png, struct source *source, png_const_bytep bytes, size_t size)
{
    /* Of the optional chunks, only transparency changes the dots, so only its damage matters. */
    png_set_crc_action(png, PNG_CRC_ERROR_QUIT,
                       is_in_chunk(png, "tRNS") ? PNG_CRC_ERROR_QUIT : PNG_CRC_WARN_DISCARD);
    if (is_in_chunk(png, "acTL") && size == ANIMATION_CHUNK_BYTES)
        source->frames = png_get_uint_32(bytes);
}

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
    if (png_get_io_state(png) & PNG_IO_CHUNK_DATA)
        watch_chunk(png, source, bytes, size);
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
    struct source source = {file, .error = error};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &source, on_error, on_warning);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    bool ok = info ? decode(png, info, &source, image) : gg_fail(error, "libpng cannot start");
    png_destroy_read_struct(&png, &info, NULL);
    if (ok && source.frames > 1)
        gg_warn(error,
                "%s is an animation of %u frames, and only its first picture is read. Save each "
                "frame as a file of its own, and give each with --image",
                file->name, (unsigned)source.frames);
    return ok;
}
