#include <stdlib.h>

#include "show.h"

extern const uint8_t font[];

enum { UNLIT_BITS = 2, LIT_BITS, WIDTH_BITS, HEIGHT_BITS, X_BITS, Y_BITS, ADVANCE_BITS };
enum {
    LINE_HEIGHT = 10,
    ASCENT = 13,
    UPPER_START = 17,
    LOWER_START = 19,
    WIDE_START = 21,
    BODY = 23
};

static unsigned word(const uint8_t *at)
{
    return at[0] * 256U + at[1];
}

static const uint8_t *find_narrow(unsigned code)
{
    const uint8_t *at = font + BODY;
    if (code >= 'A')
        at += word(font + (code >= 'a' ? LOWER_START : UPPER_START));
    while (at[1] && at[0] != code)
        at += at[1];
    return at[1] ? at + 2 : NULL;
}

static const uint8_t *find_wide(unsigned code)
{
    const uint8_t *jump = font + BODY + word(font + WIDE_START), *at = jump + word(jump);
    for (; word(jump + 2) < code; at += word(jump))
        jump += 4;
    while (word(at) && word(at) != code)
        at += at[2];
    return word(at) ? at + 3 : NULL;
}

struct stream {
    const uint8_t *bytes;
    int bit;
};

static int take(struct stream *stream, int bits)
{
    int value = 0;
    for (int i = 0; i < bits; i++, stream->bit++)
        value |= (stream->bytes[stream->bit / 8] >> stream->bit % 8 & 1) << i;
    return value;
}

static int take_signed(struct stream *stream, int bits)
{
    return take(stream, bits) - (1 << bits) / 2;
}

static void show_record(unsigned code, struct stream stream)
{
    uint8_t dots[128 * 128 / 8] = {0};
    struct shown glyph = {.code = code};
    glyph.width = take(&stream, font[WIDTH_BITS]);
    glyph.height = take(&stream, font[HEIGHT_BITS]);
    glyph.x = take_signed(&stream, font[X_BITS]);
    glyph.y = -glyph.height - take_signed(&stream, font[Y_BITS]);
    glyph.advance = take_signed(&stream, font[ADVANCE_BITS]);
    int at = 0;
    while (at < glyph.width * glyph.height) {
        int unlit = take(&stream, font[UNLIT_BITS]), lit = take(&stream, font[LIT_BITS]);
        do {
            at += unlit;
            for (int end = at + lit; at < end; at++)
                dots[at / 8] |= 0x80 >> at % 8;
        } while (take(&stream, 1));
    }
    /* The library would draw outside the box, or read the next record. */
    if (at != glyph.width * glyph.height ||
        (stream.bit + 7) / 8 + 2 + (code > 0xFF) != stream.bytes[-1])
        abort();
    show_glyph(glyph, dots, 1);
}

int main(void)
{
    show_line((int8_t)font[LINE_HEIGHT], (int8_t)font[ASCENT] + 1); /* as setFontPosTop() does */
    for (unsigned code = 1; code <= 0xFFFF; code++) {
        const uint8_t *record = code <= 0xFF ? find_narrow(code) : find_wide(code);
        if (record)
            show_record(code, (struct stream){record, 0});
    }
    return 0;
}
