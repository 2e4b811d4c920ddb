/* BMP, in all the versions that Windows and OS/2 programs write. */
#include <stdlib.h>

#include "image/pixels.h"

/* Sizes in bytes. The second header's size tells its version; the core one is OS/2's. */
enum { FILE_HEADER = 14, CORE_HEADER = 12, INFO_HEADER = 40, HEADER_WITH_ALPHA = 56 };
/* Kinds of compression. */
enum { PLAIN, RLE8, RLE4, BIT_FIELDS, ALPHA_BIT_FIELDS = 6 };
/* Where the headers' fields are in the file. */
enum { AT_DATA_OFFSET = 10, AT_HEADER_SIZE = 14 };
enum { AT_WIDTH = 18, AT_HEIGHT = 22, AT_BITS = 28, AT_COMPRESSION = 30, AT_COLOURS = 46 };
enum { AT_CORE_HEIGHT = 20, AT_CORE_BITS = 24 };

struct bmp {
    const struct gg_file *file;
    struct gg_image *image;
    struct gg_error *error;
    size_t data_offset;
    uint32_t header_size, bits, compression;
    bool top_down;
    uint32_t masks[4]; /* red, green, blue, alpha */
    struct gg_colour palette[256];
    uint32_t colours;
};

static bool fail_as_cut_short(const struct bmp *bmp)
{
    return gg_fail(bmp->error, "%s is a cut or damaged BMP: it ends early", bmp->file->name);
}

/* Little-endian. Bytes past the end read as 0; whoever needs them checks the size. */
static uint32_t number_at(const struct bmp *bmp, size_t offset, size_t size)
{
    uint32_t number = 0;
    for (size_t i = size; i-- > 0;)
        number = number << 8 | (offset + i < bmp->file->size ? bmp->file->data[offset + i] : 0);
    return number;
}

static struct gg_colour *pixel_at(const struct bmp *bmp, int x, int stored_row)
{
    int y = bmp->top_down ? stored_row : bmp->image->height - 1 - stored_row;
    return &bmp->image->pixels[(size_t)y * (size_t)bmp->image->width + (size_t)x];
}

static bool put_index(const struct bmp *bmp, int x, int stored_row, uint32_t index)
{
    if (index >= bmp->colours)
        return gg_fail(bmp->error, "%s is a cut or damaged BMP: a pixel is not in its palette",
                       bmp->file->name);
    *pixel_at(bmp, x, stored_row) = bmp->palette[index];
    return true;
}

/* ---- Headers ---- */

static bool read_palette(struct bmp *bmp)
{
    size_t start = FILE_HEADER + (size_t)bmp->header_size;
    size_t entry_bytes = bmp->header_size == CORE_HEADER ? 3 : 4;
    uint32_t stated = bmp->header_size == CORE_HEADER ? 0 : number_at(bmp, AT_COLOURS, 4);
    size_t room = (bmp->data_offset - start) / entry_bytes;
    bmp->colours = stated && stated < 1U << bmp->bits ? stated : 1U << bmp->bits;
    if (room < bmp->colours)
        bmp->colours = (uint32_t)room;
    for (size_t i = 0; i < bmp->colours; i++) {
        const uint8_t *entry = bmp->file->data + start + i * entry_bytes;
        bmp->palette[i] = (struct gg_colour){entry[2], entry[1], entry[0], 255};
    }
    if (!bmp->colours)
        return gg_fail(bmp->error, "%s is a cut or damaged BMP: it has no palette",
                       bmp->file->name);
    return true;
}

static void read_masks(struct bmp *bmp)
{
    static const uint32_t plain16[] = {0x7C00, 0x03E0, 0x001F, 0};
    static const uint32_t plain32[] = {0xFF0000, 0x00FF00, 0x0000FF, 0xFF000000};
    memcpy(bmp->masks, bmp->bits == 16 ? plain16 : plain32, sizeof bmp->masks);
    if (bmp->compression == PLAIN)
        return;
    /* The masks follow the 40-byte header, whether or not a later version counts them in. */
    bool has_alpha = bmp->header_size >= HEADER_WITH_ALPHA || bmp->compression == ALPHA_BIT_FIELDS;
    for (size_t i = 0; i < 4; i++)
        bmp->masks[i] =
            i < 3 || has_alpha ? number_at(bmp, FILE_HEADER + INFO_HEADER + 4 * i, 4) : 0;
}

static bool is_supported(uint32_t bits, uint32_t compression)
{
    if (compression == RLE8 || compression == RLE4)
        return bits == (compression == RLE8 ? 8 : 4);
    if (compression == BIT_FIELDS || compression == ALPHA_BIT_FIELDS)
        return bits == 16 || bits == 32;
    if (compression != PLAIN)
        return false;
    return bits == 1 || bits == 2 || bits == 4 || bits == 8 || bits == 16 || bits == 24 ||
           bits == 32;
}

static bool read_headers(struct bmp *bmp)
{
    bmp->data_offset = number_at(bmp, AT_DATA_OFFSET, 4);
    bmp->header_size = number_at(bmp, AT_HEADER_SIZE, 4);
    bool core = bmp->header_size == CORE_HEADER;
    if ((!core && bmp->header_size < INFO_HEADER) || bmp->data_offset > bmp->file->size ||
        FILE_HEADER + (size_t)bmp->header_size > bmp->data_offset)
        return gg_fail(bmp->error, "%s is a cut or damaged BMP: its header is incomplete",
                       bmp->file->name);
    int64_t width =
        core ? (int64_t)number_at(bmp, AT_WIDTH, 2) : (int32_t)number_at(bmp, AT_WIDTH, 4);
    int64_t height =
        core ? (int64_t)number_at(bmp, AT_CORE_HEIGHT, 2) : (int32_t)number_at(bmp, AT_HEIGHT, 4);
    bmp->top_down = height < 0;
    bmp->bits = number_at(bmp, core ? AT_CORE_BITS : AT_BITS, 2);
    bmp->compression = core ? PLAIN : number_at(bmp, AT_COMPRESSION, 4);
    if (!is_supported(bmp->bits, bmp->compression))
        return gg_fail(bmp->error,
                       "%s is a kind of BMP that cannot be read (%u bits, compression %u); save it "
                       "as a plain BMP or a PNG",
                       bmp->file->name, bmp->bits, bmp->compression);
    read_masks(bmp);
    if (bmp->bits <= 8 && !read_palette(bmp))
        return false;
    return gg_image_allocate(bmp->image, width, llabs(height), bmp->file->name, bmp->error);
}

/* ---- Pixels ---- */

/* The bits under the mask, scaled to 0..255. */
static uint8_t channel(uint32_t value, uint32_t mask)
{
    return (uint8_t)(mask ? ((uint64_t)(value & mask) * 255 + mask / 2) / mask : 0);
}

/* `bit` is how far into its row the pixel starts, and `value` holds the bytes that it lies in. */
static bool put_pixel(const struct bmp *bmp, int x, int stored_row, uint32_t value, size_t bit)
{
    if (bmp->bits <= 8) {
        size_t shift = 8 - bmp->bits - bit % 8; /* the first pixel is in the high bits */
        return put_index(bmp, x, stored_row, value >> shift & ((1U << bmp->bits) - 1));
    }
    *pixel_at(bmp, x, stored_row) =
        (struct gg_colour){channel(value, bmp->masks[0]), channel(value, bmp->masks[1]),
                           channel(value, bmp->masks[2]), channel(value, bmp->masks[3])};
    return true;
}

/* Each row is padded to four bytes, though the last one's padding may be missing. */
static bool read_rows(const struct bmp *bmp)
{
    size_t row_bits = (size_t)bmp->image->width * bmp->bits, stride = (row_bits + 31) / 32 * 4;
    if (stride * (size_t)(bmp->image->height - 1) + (row_bits + 7) / 8 >
        bmp->file->size - bmp->data_offset)
        return fail_as_cut_short(bmp);
    bool has_alpha = false;
    for (int row = 0; row < bmp->image->height; row++) {
        for (int x = 0; x < bmp->image->width; x++) {
            size_t bit = (size_t)x * bmp->bits;
            uint32_t value = number_at(bmp, bmp->data_offset + (size_t)row * stride + bit / 8,
                                       (bmp->bits + 7) / 8);
            if (!put_pixel(bmp, x, row, value, bit))
                return false;
            has_alpha |= pixel_at(bmp, x, row)->alpha != 0;
        }
    }
    /* Programs that do not use the fourth byte leave it 0. */
    for (int row = 0; !has_alpha && row < bmp->image->height; row++)
        for (int x = 0; x < bmp->image->width; x++)
            pixel_at(bmp, x, row)->alpha = 255;
    return true;
}

/* `count` pixels from the file's offset `at`: one byte that is `repeated`, or byte after byte. */
static bool put_run(const struct bmp *bmp, int x, int row, size_t count, size_t at, bool repeated)
{
    if (row >= bmp->image->height)
        return gg_fail(bmp->error, "%s is a cut or damaged BMP: it has more rows than it says",
                       bmp->file->name);
    /* Some writers code a row's padding too. */
    for (size_t i = 0; i < count && x + (int)i < bmp->image->width; i++) {
        uint32_t byte = number_at(bmp, repeated ? at : at + i * bmp->bits / 8, 1);
        uint32_t half_byte = i % 2 ? byte & 15 : byte >> 4;
        uint32_t index = bmp->bits == 8 ? byte : half_byte;
        if (!put_index(bmp, x + (int)i, row, index))
            return false;
    }
    return true;
}

/* Run-length encoding: pairs of a count and a pixel. After a count of 0 comes a command, or the
 * number of plain pixels that follow, padded to two bytes. */
static bool read_runs(const struct bmp *bmp)
{
    enum { END_OF_ROW, END_OF_IMAGE, SKIP };
    for (int row = 0; row < bmp->image->height; row++)
        for (int x = 0; x < bmp->image->width; x++)
            *pixel_at(bmp, x, row) = bmp->palette[0]; /* what skipped pixels get */
    int x = 0, row = 0;
    for (size_t at = bmp->data_offset; at + 2 <= bmp->file->size; at += 2) {
        uint32_t count = number_at(bmp, at, 1), command = number_at(bmp, at + 1, 1);
        if (count) {
            if (!put_run(bmp, x, row, count, at + 1, true))
                return false;
            x += (int)count;
        } else if (command > SKIP) {
            uint32_t plain_pixels = command;
            if (!put_run(bmp, x, row, plain_pixels, at + 2, false))
                return false;
            x += (int)plain_pixels;
            at += ((size_t)plain_pixels * bmp->bits + 15) / 16 * 2;
        } else if (command == END_OF_IMAGE) {
            return true;
        } else if (command == END_OF_ROW) {
            x = 0;
            row++;
        } else {
            at += 2;
            x += (int)number_at(bmp, at, 1);
            row += (int)number_at(bmp, at + 1, 1);
        }
        x = gg_min(x, bmp->image->width);
        row = gg_min(row, bmp->image->height);
    }
    if (row < bmp->image->height)
        return fail_as_cut_short(bmp);
    return true;
}

bool gg_bmp_read(const struct gg_file *file, struct gg_image *image, struct gg_error *error)
{
    struct bmp bmp = {.file = file, .image = image, .error = error};
    if (!read_headers(&bmp))
        return false;
    return bmp.compression == RLE8 || bmp.compression == RLE4 ? read_runs(&bmp) : read_rows(&bmp);
}
