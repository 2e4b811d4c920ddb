/* EXIF is a small TIFF file: a byte order, the offset of a directory, and there a count and that
 * many entries. Only the first directory is about the photo; the next is about its thumbnail. */
#include "image/exif.h"

enum { SIGNATURE_BYTES = 6, AT_DIRECTORY_OFFSET = 4, COUNT_BYTES = 2 };
/* An entry has a tag, a type, a count and a value. */
enum { ENTRY_BYTES = 12, AT_TYPE = 2, AT_VALUE = 8 };
enum { ORIENTATION_TAG = 0x0112, TYPE_LONG = 4 };

struct tiff {
    const uint8_t *data;
    size_t size;
    bool big_endian;
};

/* 0 if it is past the end. */
static uint32_t number_at(const struct tiff *tiff, uint64_t offset, size_t size)
{
    if (offset + size > tiff->size)
        return 0;
    uint32_t number = 0;
    for (size_t i = 0; i < size; i++)
        number = number << 8 | tiff->data[offset + (tiff->big_endian ? i : size - 1 - i)];
    return number;
}

/* 0 if there is none. */
static uint32_t orientation_number(const struct tiff *tiff)
{
    uint64_t directory = number_at(tiff, AT_DIRECTORY_OFFSET, 4);
    uint32_t count = number_at(tiff, directory, COUNT_BYTES);
    uint64_t entry = directory + COUNT_BYTES;
    for (uint32_t i = 0; i < count && entry < tiff->size; i++, entry += ENTRY_BYTES) {
        if (number_at(tiff, entry, 2) != ORIENTATION_TAG)
            continue;
        /* The standard asks for a short, but some programs write a long. */
        bool is_long = number_at(tiff, entry + AT_TYPE, 2) == TYPE_LONG;
        return number_at(tiff, entry + AT_VALUE, is_long ? 4 : 2);
    }
    return 0;
}

bool gg_exif_orientation(const uint8_t *segment, size_t size, struct gg_orientation *orientation)
{
    static const struct gg_orientation by_number[] = {
        [2] = {.flip_x = true},
        [3] = {.flip_x = true, .flip_y = true},
        [4] = {.flip_y = true},
        [5] = {.swap_axes = true},
        [6] = {.flip_y = true, .swap_axes = true},
        [7] = {.flip_x = true, .flip_y = true, .swap_axes = true},
        [8] = {.flip_x = true, .swap_axes = true},
    };
    if (size < SIGNATURE_BYTES || !gg_bytes_start_with(segment, size, "Exif"))
        return false;
    struct tiff tiff = {segment + SIGNATURE_BYTES, size - SIGNATURE_BYTES, false};
    tiff.big_endian = gg_bytes_start_with(tiff.data, tiff.size, "MM");
    uint32_t number = orientation_number(&tiff);
    if (number < 1 || number >= GG_COUNT(by_number))
        return false;
    *orientation = by_number[number];
    return true;
}
