#include "decode/colour.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/split.h"

/* ---- The byte order, if nothing states it ---- */

/* How far the dots are from their neighbours. A wrong reading is nearly noise. */
static int64_t roughness(const struct gg_reading *reading, const uint8_t *bytes)
{
    struct gg_bitmap picture =
        gg_layout_unpack(&reading->layout, bytes, reading->width, reading->height);
    int64_t sum = 0;
    for (int plane = 0; plane < GG_CHANNELS; plane++) {
        struct gg_bitmap levels = gg_bitmap_plane(&picture, plane);
        for (int y = 0; y < levels.height; y++) {
            const uint8_t *row = gg_bitmap_row(&levels, y);
            const uint8_t *above = gg_bitmap_row(&levels, gg_max(y - 1, 0));
            for (int x = 0; x < levels.width; x++)
                sum += abs(row[x] - row[gg_max(x - 1, 0)]) + abs(row[x] - above[x]);
        }
    }
    gg_bitmap_free(&picture);
    return sum;
}

static bool is_clearly_smoother(const struct gg_reading *reading, const struct gg_reading *other,
                                const uint8_t *bytes)
{
    return 3 * roughness(reading, bytes) < 2 * roughness(other, bytes);
}

/* Of 16-bit dots, counts the values whose two bytes differ. */
static size_t count_uneven_values(const uint8_t *bytes, size_t size)
{
    bool *seen = gg_alloc(UINT16_MAX + 1, sizeof *seen);
    size_t count = 0;
    for (size_t i = 0; i + 1 < size; i += 2) {
        size_t value = (size_t)bytes[i] << 8 | bytes[i + 1];
        count += !seen[value] && bytes[i] != bytes[i + 1];
        seen[value] = true;
    }
    free(seen);
    return count;
}

/* Shades tell the byte order. A few flat colours are as smooth either way. */
static void settle_byte_order(const struct gg_colour_table *source, struct gg_decoded *decoded,
                              const struct gg_error *error)
{
    enum { LEAST_SHADES = 16 };
    struct gg_reading *reading = &decoded->reading;
    if (source->table->size < gg_layout_size(&reading->layout, reading->width, reading->height))
        return; /* its pictures are smaller than the cell, as only those of ours can be */
    const uint8_t *bytes = source->table->bytes;
    size_t shades = count_uneven_values(bytes, source->table->size);
    struct gg_reading swapped = *reading;
    swapped.layout.little_endian = true;
    if (shades >= LEAST_SHADES && is_clearly_smoother(&swapped, reading, bytes)) {
        *reading = swapped;
        decoded->basis = GG_BASIS_DOTS;
    } else if (shades &&
               (shades < LEAST_SHADES || !is_clearly_smoother(reading, &swapped, bytes))) {
        gg_warn(error,
                "%s: its dots do not tell which byte of a colour comes first, so the high one is "
                "taken; add big or little to --decode-as",
                source->name);
    }
}

/* ---- The pictures ---- */

static bool check_reading(const struct gg_colour_table *source, struct gg_error *error)
{
    const struct gg_layout *layout = &source->spec.reading.layout;
    const char *colour = gg_colour_name(layout->colour);
    if (!gg_spec_has(&source->spec, GG_SPEC_CELL))
        return gg_fail_usage(error,
                             "the size of a colour picture cannot be worked out; give it, as in "
                             "--decode-as 40x40,%s",
                             colour);
    bool is_rgb = gg_colour_is_rgb(layout->colour);
    bool dot_after_dot = layout->scan <= GG_SCAN_COLUMN && !layout->lsb && !layout->anode;
    if (layout->bpp > 1 || (is_rgb && !dot_after_dot))
        return gg_fail_usage(error,
                             "in --decode-as, %s does not go with greys; and RGB does not go with "
                             "page, strip, lsb or anode",
                             colour);
    if (is_rgb && layout->word_bits > 8 && (layout->colour != GG_RGB565 || layout->word_bits > 16))
        return gg_fail(error, "%s holds words of %d bits, which %s cannot be", source->name,
                       layout->word_bits, colour);
    return true;
}

static bool refuse_size(const struct gg_colour_table *source, struct gg_error *error)
{
    const struct gg_reading *reading = &source->spec.reading;
    return gg_fail(error,
                   "a picture of %dx%d in %s takes %zu bytes, which does not fit the %zu bytes of "
                   "%s; check that it is whole, or change --decode-as",
                   reading->width, reading->height, gg_colour_name(reading->layout.colour),
                   gg_layout_size(&reading->layout, reading->width, reading->height),
                   source->table->size + (source->red ? source->red->size : 0), source->name);
}

static struct gg_bitmap unpack(const struct gg_colour_table *source, const struct gg_layout *layout,
                               struct gg_slice slice)
{
    struct gg_buffer bytes = {0};
    gg_buffer_append(&bytes, source->table->bytes + slice.start, slice.size);
    if (source->red)
        gg_buffer_append(&bytes, source->red->bytes + slice.start, slice.size);
    struct gg_bitmap picture =
        gg_layout_unpack(layout, (const uint8_t *)bytes.data, slice.width, slice.height);
    gg_buffer_free(&bytes);
    return picture;
}

bool gg_decode_colour(const struct gg_colour_table *source, struct gg_decoded *decoded,
                      struct gg_error *error)
{
    if (!check_reading(source, error))
        return false;
    struct gg_reading stored = decoded->reading = source->spec.reading;
    if (source->red)
        stored.layout = gg_layout_of_plane(stored.layout);
    struct gg_split split;
    if (!gg_split_make(&split, source->table,
                       gg_layout_size(&stored.layout, stored.width, stored.height)) ||
        (source->red && source->red->size != source->table->size))
        return refuse_size(source, error);
    size_t picture_dots = (size_t)stored.width * (size_t)stored.height;
    if (split.count > GG_MAX_GLYPHS || split.count > GG_MAX_IMAGE_DOTS / picture_dots)
        return gg_fail(error, "%s has more than the limit of %zu million dots; split it",
                       source->name, GG_MAX_IMAGE_DOTS / GG_MB);
    if (stored.layout.colour == GG_RGB565 && !gg_spec_has(&source->spec, GG_SPEC_ENDIAN))
        settle_byte_order(source, decoded, error);

    decoded->extents = gg_alloc(split.count, sizeof *decoded->extents);
    for (size_t i = 0; i < split.count; i++) {
        struct gg_slice slice = gg_split_glyph(&split, i);
        int width, height;
        if (!gg_slice_cell(&slice, &stored, &width, &height))
            return refuse_size(source, error);
        slice.width = width;
        slice.height = height;
        struct gg_picture picture = {unpack(source, &decoded->reading.layout, slice),
                                     .code = slice.code};
        gg_turn_undo(&picture.bitmap, &stored.turn);
        gg_pictures_add(&decoded->pictures, picture);
    }
    return true;
}
