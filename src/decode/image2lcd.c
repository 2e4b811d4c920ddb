#include "decode/image2lcd.h"

#include "base/bounds.h"

enum { SCAN, DEPTH, WIDTH, HEIGHT = 4, IS_565 = 6, ORDER };
enum { GREY_HEADER_BYTES = 6, COLOUR_HEADER_BYTES = GG_IMAGE2LCD_BYTES };
/* The bits of SCAN. */
enum { BY_COLUMN = 0x01, HIGH_BYTE_FIRST = 0x10, BOTTOM_TO_TOP = 0x40, RIGHT_TO_LEFT = 0x80 };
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

static bool describes(const uint8_t *header, size_t picture_bytes)
{
    size_t width = (size_t)read_side(header, WIDTH), height = (size_t)read_side(header, HEIGHT);
    if (!width || !height || width > GG_MAX_IMAGE_PX || height > GG_MAX_IMAGE_PX)
        return false;
    if (header[DEPTH] == 1) /* by row or by column */
        return picture_bytes == (width + 7) / 8 * height ||
               picture_bytes == (height + 7) / 8 * width;
    bool whole_bytes = header[DEPTH] && header[DEPTH] % 8 == 0 && header[DEPTH] <= 32;
    return whole_bytes && picture_bytes == width * height * (header[DEPTH] / 8U);
}

static struct gg_image2lcd read_header(const uint8_t *header)
{
    struct gg_image2lcd found = {header[DEPTH], GG_SPEC_OPEN};
    struct gg_reading *reading = &found.spec.reading;
    reading->width = read_side(header, WIDTH);
    reading->height = read_side(header, HEIGHT);
    found.spec.given = GG_SPEC_CELL;
    if (found.bits_a_dot == 1) /* whose lit bit it does not tell, so the dots must */
        return found;
    reading->layout.scan = header[SCAN] & BY_COLUMN ? GG_SCAN_COLUMN : GG_SCAN_ROW;
    reading->layout.little_endian = !(header[SCAN] & HIGH_BYTE_FIRST);
    reading->turn.flip_h = header[SCAN] & RIGHT_TO_LEFT;
    reading->turn.flip_v = header[SCAN] & BOTTOM_TO_TOP;
    found.spec.given |= GG_SPEC_SCAN | GG_SPEC_ENDIAN | GG_SPEC_TURN;
    if (found.bits_a_dot == 16 && header[IS_565] == 1 && header[ORDER] == RED_GREEN_BLUE) {
        reading->layout.colour = GG_RGB565;
        found.spec.given |= GG_SPEC_COLOUR;
    }
    return found;
}

struct gg_image2lcd gg_image2lcd_take(struct gg_raw_table *table, const struct gg_array *array)
{
    struct gg_image2lcd none = {0, GG_SPEC_OPEN};
    if (table->labels.count || table->word_bits > 8)
        return none;
    if (array && describes(array->image2lcd, table->size))
        return read_header(array->image2lcd);
    if (table->size <= COLOUR_HEADER_BYTES)
        return none;
    const uint8_t *header = table->bytes;
    size_t size = header[DEPTH] == 1 ? GREY_HEADER_BYTES : COLOUR_HEADER_BYTES;
    if (!describes(header, table->size - size))
        return none;
    table->bytes += size;
    table->size -= size;
    return read_header(header);
}
