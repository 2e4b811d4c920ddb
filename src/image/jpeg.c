/* JPEG, through libjpeg. That library makes up what a damaged file lacks and only warns, so most of
 * its warnings are errors here. Colour profiles are not applied. */
#include <setjmp.h>
#include <stdio.h> /* jpeglib.h needs it first */

#include <jpeglib.h>

#include <jerror.h> /* its list depends on what jpeglib.h defines */

#include "base/bounds.h"
#include "image/exif.h"
#include "image/pixels.h"

struct reader {
    const struct gg_file *file;
    struct gg_error *error;
    struct jpeg_decompress_struct jpeg;
    struct jpeg_error_mgr errors;
    struct jpeg_progress_mgr progress;
    jmp_buf on_failure;
    bool has_orientation;
    struct gg_orientation orientation;
    int scans_counted;
    size_t blocks; /* of 8x8 samples, in those scans together */
};

/* ---- Failures ---- */

static bool fail_as_cut_short(const struct reader *reader)
{
    return gg_fail(reader->error, "%s is a cut or damaged JPEG: it ends early", reader->file->name);
}

static bool fail_as_rare_kind(const struct reader *reader)
{
    return gg_fail(reader->error,
                   "%s is a rare kind of JPEG that cannot be read, such as 12-bit, lossless or "
                   "arithmetic-coded; save it as an ordinary JPEG or as PNG",
                   reader->file->name);
}

static bool fail_as_too_costly(const struct reader *reader)
{
    return gg_fail(reader->error,
                   "%s is a JPEG past the limit of memory or time for reading it; scale it down, "
                   "or save it again without the progressive option",
                   reader->file->name);
}

_Noreturn static void on_error(j_common_ptr common)
{
    struct reader *reader = common->client_data;
    char cause[JMSG_LENGTH_MAX];
    switch (reader->errors.msg_code) {
    case JWRN_JPEG_EOF:
        fail_as_cut_short(reader);
        break;
    case JERR_BAD_PRECISION:
    case JERR_SOF_UNSUPPORTED:
    case JERR_CONVERSION_NOTIMPL:
    case JERR_FRACT_SAMPLE_NOTIMPL:
        fail_as_rare_kind(reader);
        break;
    case JERR_NO_BACKING_STORE: /* it needs more than max_memory_to_use */
    case JERR_OUT_OF_MEMORY:
        fail_as_too_costly(reader);
        break;
    case JERR_IMAGE_TOO_BIG:
        gg_image_check_size(reader->jpeg.image_width, reader->jpeg.image_height, reader->file->name,
                            reader->error);
        break;
    default:
        reader->errors.format_message(common, cause);
        gg_error_set(reader->error, false, "%s is a cut or damaged JPEG: %s", reader->file->name,
                     cause);
    }
    longjmp(reader->on_failure, 1);
}

/* Among the headers, stray bytes do no harm. After a scan, zeros are a camera's padding; anything
 * else is picture data that was left over, because damage put the decoder out of step. */
static bool skipped_only_padding(const struct reader *reader)
{
    if (reader->jpeg.input_scan_number == 0)
        return true;
    size_t count = (size_t)reader->errors.msg_parm.i[0];
    size_t end = reader->file->size - reader->jpeg.src->bytes_in_buffer;
    for (size_t i = 1; i <= count; i++)
        if (i > end || reader->file->data[end - i] != 0)
            return false;
    return true;
}

static bool warning_is_harmless(const struct reader *reader)
{
    switch (reader->errors.msg_code) {
    case JWRN_JFIF_MAJOR:
    case JWRN_NOT_SEQUENTIAL: /* some phones leave zeros in fields that baseline does not use */
        return true;
    case JWRN_EXTRANEOUS_DATA:
        return skipped_only_padding(reader);
    default:
        return false;
    }
}

static void on_message(j_common_ptr common, int level)
{
    bool is_warning = level < 0;
    if (is_warning && !warning_is_harmless(common->client_data))
        on_error(common);
}

/* A scan of a few bytes can make libjpeg visit every block, so each is counted as it begins. */
static void on_progress(j_common_ptr common)
{
    struct reader *reader = common->client_data;
    const struct jpeg_decompress_struct *jpeg = &reader->jpeg;
    if (reader->scans_counted == jpeg->input_scan_number)
        return;
    reader->scans_counted = jpeg->input_scan_number;
    reader->blocks +=
        (size_t)jpeg->MCUs_per_row * jpeg->MCU_rows_in_scan * (size_t)jpeg->blocks_in_MCU;
    if (reader->scans_counted > GG_MAX_JPEG_SCANS || reader->blocks > GG_MAX_JPEG_BLOCKS) {
        fail_as_too_costly(reader);
        longjmp(reader->on_failure, 1);
    }
}

/* ---- Headers ---- */

/* Looks at a segment where it lies; jpeg_save_markers() would copy each, however many there are. */
static boolean on_app1_segment(j_decompress_ptr jpeg)
{
    enum { LENGTH_BYTES = 2 }; /* the length counts itself */
    struct reader *reader = jpeg->client_data;
    const uint8_t *segment = jpeg->src->next_input_byte;
    size_t left = jpeg->src->bytes_in_buffer;
    if (left < LENGTH_BYTES)
        ERREXIT(jpeg, JWRN_JPEG_EOF);
    size_t length = (size_t)gg_max(segment[0] << 8 | segment[1], LENGTH_BYTES);
    if (left < length)
        ERREXIT(jpeg, JWRN_JPEG_EOF);
    if (!reader->has_orientation && jpeg->input_scan_number == 0)
        reader->has_orientation = gg_exif_orientation(segment + LENGTH_BYTES, length - LENGTH_BYTES,
                                                      &reader->orientation);
    jpeg->src->skip_input_data(jpeg, (long)length);
    return TRUE;
}

/* A file that was cut between scans, and then given an end marker, draws no warning. */
static bool has_every_scan(const struct jpeg_decompress_struct *jpeg)
{
    for (int component = 0; component < jpeg->num_components; component++) {
        if (!jpeg->comp_info[component].quant_table) /* set by the component's first scan */
            return false;
        for (int i = 0; jpeg->progressive_mode && i < DCTSIZE2; i++)
            if (jpeg->coef_bits[component][i] != 0) /* the low bits that are still to come */
                return false;
    }
    return true;
}

/* ---- Dots ---- */

static struct gg_colour colour_of_inks(const JSAMPLE *cmyk, bool inverted)
{
    int light[4]; /* what each ink lets through */
    for (int i = 0; i < 4; i++)
        light[i] = inverted ? cmyk[i] : 255 - cmyk[i];
    return (struct gg_colour){(uint8_t)((light[0] * light[3] + 127) / 255),
                              (uint8_t)((light[1] * light[3] + 127) / 255),
                              (uint8_t)((light[2] * light[3] + 127) / 255), 255};
}

/* Puts a stored row where it belongs in the upright picture, which may be a column. */
static void put_row(const struct reader *reader, const JSAMPLE *samples, int row,
                    struct gg_image *image)
{
    const struct jpeg_decompress_struct *jpeg = &reader->jpeg;
    struct gg_orientation turn = reader->orientation;
    int width = (int)jpeg->output_width, height = (int)jpeg->output_height;
    int y = turn.flip_y ? height - 1 - row : row;
    bool is_cmyk = jpeg->out_color_space == JCS_CMYK;
    bool inverted = jpeg->saw_Adobe_marker; /* Adobe's programs store 0 for full ink */
    for (int column = 0; column < width; column++, samples += is_cmyk ? 4 : 3) {
        int x = turn.flip_x ? width - 1 - column : column;
        image->pixels[turn.swap_axes ? x * height + y : y * width + x] =
            is_cmyk ? colour_of_inks(samples, inverted)
                    : (struct gg_colour){samples[0], samples[1], samples[2], 255};
    }
}

static void read_rows(struct reader *reader, struct gg_image *image)
{
    struct jpeg_decompress_struct *jpeg = &reader->jpeg;
    JDIMENSION row_bytes = jpeg->output_width * (JDIMENSION)jpeg->output_components;
    JSAMPARRAY rows = jpeg->mem->alloc_sarray((j_common_ptr)jpeg, JPOOL_IMAGE, row_bytes, 1);
    for (int row = 0; row < (int)jpeg->output_height; row++) {
        jpeg_read_scanlines(jpeg, rows, 1);
        put_row(reader, rows[0], row, image);
    }
}

static bool decode(struct reader *reader, struct gg_image *image)
{
    struct jpeg_decompress_struct *jpeg = &reader->jpeg;
    const struct gg_file *file = reader->file;
    jpeg_create_decompress(jpeg);
    jpeg->progress = &reader->progress;
    jpeg_mem_src(jpeg, file->data, (unsigned long)file->size);
    jpeg_set_marker_processor(jpeg, JPEG_APP0 + 1, on_app1_segment);
    jpeg_read_header(jpeg, TRUE);
    /* Arithmetic decoding is slow, and cannot tell when its data ends early. */
    if (jpeg->arith_code || jpeg->data_precision != 8)
        return fail_as_rare_kind(reader);
    if (jpeg->progressive_mode && file->size > GG_MAX_PROGRESSIVE_BYTES)
        return fail_as_too_costly(reader);

    bool swap = reader->orientation.swap_axes;
    if (!gg_image_allocate(image, swap ? jpeg->image_height : jpeg->image_width,
                           swap ? jpeg->image_width : jpeg->image_height, file->name,
                           reader->error))
        return false;
    size_t image_bytes = (size_t)image->width * (size_t)image->height * sizeof *image->pixels;
    jpeg->mem->max_memory_to_use = (long)(GG_MAX_JPEG_MEMORY - image_bytes - file->size);
    if (jpeg->out_color_space != JCS_CMYK)
        jpeg->out_color_space = JCS_RGB;

    jpeg_start_decompress(jpeg); /* if there are several scans, this reads them all */
    if (!has_every_scan(jpeg))
        return fail_as_cut_short(reader);
    read_rows(reader, image);
    jpeg_finish_decompress(jpeg);
    return true;
}

/* Apart from its caller, since a jump spoils the variables of the function that it lands in. */
static bool try_to_decode(struct reader *reader, struct gg_image *image)
{
    if (setjmp(reader->on_failure))
        return false;
    return decode(reader, image);
}

bool gg_jpeg_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error)
{
    struct reader reader = {file, error, .progress.progress_monitor = on_progress};
    reader.jpeg.client_data = &reader;
    reader.jpeg.err = jpeg_std_error(&reader.errors);
    reader.errors.error_exit = on_error;
    reader.errors.emit_message = on_message;
    bool ok = try_to_decode(&reader, image);
    jpeg_destroy_decompress(&reader.jpeg);
    return ok;
}
