#include "decode/image2lcd.h"

#include "base/bounds.h"

enum { SCAN, DEPTH, WIDTH, HEIGHT = 4, IS_565 = 6, ORDER };
enum { GREY_HEADER_BYTES = 6, COLOUR_HEADER_BYTES = GG_IMAGE2LCD_BYTES };
/* The bits of SCAN. */
enum { DIRECTION = 0x03, HIGH_BYTE_FIRST = 0x10, LSB_FIRST = 0x20 };
enum { BOTTOM_TO_TOP = 0x40, RIGHT_TO_LEFT = 0x80 };
enum { RED_GREEN_BLUE = 0x1B };

void gg_image2lcd_note_comment(struct gg_array *array, const struct gg_token *comment)
{
    uint8_t bytes[COLOUR_HEADER_BYTES] = {0};
    size_t count = 0;
    for (const char *at = comment->text, *end = at + comment->size; at < end;) {
        if (*at == ' ' || *at == '\t' || *at == ',') {
            at++;
            continue;
        }
        bool is_byte = end - at >= 4 && at[0] == '0' && (at[1] == 'x' || at[1] == 'X') &&
                       gg_hex_digit(at[2]) >= 0 && gg_hex_digit(at[3]) >= 0;
        if (!is_byte || count == sizeof bytes)
            return;
        bytes[count++] = (uint8_t)(16 * gg_hex_digit(at[2]) + gg_hex_digit(at[3]));
        at += 4;
    }
    if (count >= GREY_HEADER_BYTES)
        memcpy(array->image2lcd, bytes, sizeof bytes);
}

static int read_side(const uint8_t *header, size_t at)
{
    const uint8_t *side = header + at;
    return header[SCAN] & HIGH_BYTE_FIRST ? side[0] << 8 | side[1] : side[1] << 8 | side[0];
}

/* Its four directions are our four scans, in the same order. A dot of a byte or more goes by row or
 * by column in all of them. */
static enum gg_scan read_scan(const uint8_t *header)
{
    int direction = header[SCAN] & DIRECTION;
    return (enum gg_scan)(header[DEPTH] < 8 ? direction : direction % 2);
}

/* 0 if these bytes are no header. */
static size_t picture_bytes(const uint8_t *header)
{
    int width = read_side(header, WIDTH), height = read_side(header, HEIGHT), bits = header[DEPTH];
    if (width > GG_MAX_IMAGE_PX || height > GG_MAX_IMAGE_PX)
        return 0;
    if (bits == 1 || bits == 2 || bits == 4) {
        struct gg_layout layout = {read_scan(header), .word_bits = 8, .bpp = bits};
        return gg_layout_size(&layout, width, height);
    }
    return bits % 8 == 0 && bits <= 32 ? (size_t)width * (size_t)height * (size_t)(bits / 8) : 0;
}

static struct gg_image2lcd read_header(const uint8_t *header)
{
    struct gg_image2lcd found = {header[DEPTH], GG_SPEC_OPEN};
    struct gg_reading *reading = &found.spec.reading;
    reading->width = read_side(header, WIDTH);
    reading->height = read_side(header, HEIGHT);
    reading->layout.scan = read_scan(header);
    reading->turn.flip_h = header[SCAN] & RIGHT_TO_LEFT;
    reading->turn.flip_v = header[SCAN] & BOTTOM_TO_TOP;
    found.spec.given = GG_SPEC_CELL | GG_SPEC_SCAN | GG_SPEC_TURN;
    if (found.bits_a_dot < 8) {
        reading->layout.lsb = header[SCAN] & LSB_FIRST;
        reading->layout.bpp = found.bits_a_dot;
        found.spec.given |= GG_SPEC_BITS | GG_SPEC_BPP;
    } else if (found.bits_a_dot == 16) {
        reading->layout.little_endian = !(header[SCAN] & HIGH_BYTE_FIRST);
        found.spec.given |= GG_SPEC_ENDIAN;
    }
    if (found.bits_a_dot == 16 && header[IS_565] == 1 && header[ORDER] == RED_GREEN_BLUE) {
        reading->layout.colour = GG_RGB565;
        found.spec.given |= GG_SPEC_COLOUR;
    }
    return found;
}

static bool is_contradicted(const uint8_t *header, const struct gg_spec *given)
{
    struct gg_image2lcd found = read_header(header);
    if (given->reading.layout.colour)
        return found.bits_a_dot < 8;
    unsigned differences = gg_reading_differences(&found.spec.reading, &given->reading);
    if (differences & given->given & GG_SPEC_CELL)
        return true;
    bool given_as_levels = given->given & (GG_SPEC_BITS | GG_SPEC_POLARITY | GG_SPEC_BPP);
    if (found.bits_a_dot >= 8)
        return given_as_levels && given->reading.layout.bpp != found.bits_a_dot;
    return differences & given->given & GG_SPEC_BPP;
}

struct gg_image2lcd gg_image2lcd_take(struct gg_raw_table *table, const struct gg_array *array,
                                      const struct gg_spec *given)
{
    struct gg_image2lcd none = {0, GG_SPEC_OPEN};
    if (table->labels.count || table->word_bits > 8)
        return none;
    /* People paste more frames under the first one's comment. */
    size_t frame_bytes = array ? picture_bytes(array->image2lcd) : 0;
    if (frame_bytes && table->size % frame_bytes == 0)
        return is_contradicted(array->image2lcd, given) ? none : read_header(array->image2lcd);

    const uint8_t *header = table->bytes;
    frame_bytes = table->size > COLOUR_HEADER_BYTES ? picture_bytes(header) : 0;
    if (!frame_bytes || frame_bytes >= table->size || is_contradicted(header, given))
        return none;
    size_t size = table->size - frame_bytes;
    bool fits = size == GREY_HEADER_BYTES ? header[DEPTH] <= 8
                                          : size == COLOUR_HEADER_BYTES && header[DEPTH] >= 8;
    if (!fits)
        return none;
    table->bytes += size;
    table->size -= size;
    return read_header(header);
}
