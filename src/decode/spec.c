#include "decode/spec.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "text/encoding.h"

/* ---- Turns ---- */

const struct gg_turn gg_turns[GG_TURNS] = {
    {0},
    {.flip_v = true},
    {.flip_h = true},
    {.quarters = 2},
    {.quarters = 1},
    {.quarters = 3},
    {.quarters = 1, .flip_h = true},
    {.quarters = 1, .flip_v = true},
};

bool gg_turn_is_upright(const struct gg_turn *turn)
{
    return !turn->quarters && !turn->flip_h && !turn->flip_v;
}

void gg_turn_undo(struct gg_bitmap *cell, const struct gg_turn *turn)
{
    gg_turn_apply(cell, &(struct gg_turn){.flip_h = turn->flip_h, .flip_v = turn->flip_v});
    gg_turn_apply(cell, &(struct gg_turn){.quarters = (4 - turn->quarters) % 4});
}

struct gg_turn gg_turn_join(const struct gg_turn *first, const struct gg_turn *second)
{
    /* A quarter turn trades the axes of the flips that came before it. */
    bool trade = second->quarters % 2;
    struct gg_turn both = *second;
    both.quarters = (first->quarters + second->quarters) % 4;
    both.flip_h ^= trade ? first->flip_v : first->flip_h;
    both.flip_v ^= trade ? first->flip_h : first->flip_v;
    return both;
}

/* ---- Parts ---- */

/* So that parts can be compared and copied alike, the value of each is one number: the place of its
 * word in this list, or for the cell, width * CELL_RADIX + height. What has no word,
 * such as no flip, is -1. */
static const struct {
    enum gg_spec_part part;
    const char *words;
} choices[] = {
    {GG_SPEC_SCAN, GG_SCAN_NAMES},
    {GG_SPEC_SCAN, GG_SCAN_NAMES_ZH},
    {GG_SPEC_BITS, "msb lsb"},
    {GG_SPEC_BITS, "顺向 逆向"},
    {GG_SPEC_POLARITY, "cathode anode"},
    {GG_SPEC_POLARITY, "阴码 阳码"},
    {GG_SPEC_WORD, "word8 word16 word32"},
    {GG_SPEC_ENDIAN, "big little"},
    {GG_SPEC_BPP, "1bpp 2bpp 4bpp 8bpp"},
    {GG_SPEC_ROTATE, "upright rotate90 rotate180 rotate270"},
    {GG_SPEC_FLIP, "flip-h flip-v flip-hv"},
    {GG_SPEC_COLOUR, GG_COLOUR_NAMES},
    {GG_SPEC_ZIGZAG, "zigzag"},
    {GG_SPEC_LOW_BITS, "low"},
};

enum { CELL_RADIX = GG_MAX_IMAGE_PX + 1 };

static int get_part(const struct gg_reading *reading, unsigned part)
{
    const struct gg_layout *layout = &reading->layout;
    switch (part) {
    case GG_SPEC_CELL:
        return reading->width * CELL_RADIX + reading->height;
    case GG_SPEC_SCAN:
        return (int)layout->scan;
    case GG_SPEC_BITS:
        return layout->lsb;
    case GG_SPEC_POLARITY:
        return layout->anode;
    case GG_SPEC_WORD:
        return layout->word_bits / 16;
    case GG_SPEC_ENDIAN:
        return layout->little_endian;
    case GG_SPEC_BPP:
        return __builtin_ctz((unsigned)layout->bpp);
    case GG_SPEC_ROTATE:
        return reading->turn.quarters;
    case GG_SPEC_COLOUR:
        return (int)layout->colour - 1;
    case GG_SPEC_ZIGZAG:
        return layout->zigzag - 1;
    case GG_SPEC_LOW_BITS:
        return layout->low_bits - 1;
    default:
        return reading->turn.flip_h + 2 * reading->turn.flip_v - 1;
    }
}

static void set_part(struct gg_spec *spec, unsigned part, int value)
{
    struct gg_reading *reading = &spec->reading;
    spec->given |= part;
    if (part == GG_SPEC_CELL) {
        reading->width = value / CELL_RADIX;
        reading->height = value % CELL_RADIX;
    } else if (part == GG_SPEC_SCAN) {
        reading->layout.scan = (enum gg_scan)value;
    } else if (part == GG_SPEC_BITS) {
        reading->layout.lsb = value;
    } else if (part == GG_SPEC_POLARITY) {
        reading->layout.anode = value;
    } else if (part == GG_SPEC_WORD) {
        reading->layout.word_bits = 8 << value;
    } else if (part == GG_SPEC_ENDIAN) {
        reading->layout.little_endian = value;
    } else if (part == GG_SPEC_BPP) {
        reading->layout.bpp = 1 << value;
    } else if (part == GG_SPEC_ROTATE) {
        reading->turn.quarters = value;
    } else if (part == GG_SPEC_COLOUR) {
        reading->layout.colour = (enum gg_colour_mode)(value + 1);
    } else if (part == GG_SPEC_ZIGZAG) {
        reading->layout.zigzag = value + 1;
    } else if (part == GG_SPEC_LOW_BITS) {
        reading->layout.low_bits = value + 1;
    } else {
        reading->turn.flip_h = (value + 1) & 1;
        reading->turn.flip_v = (value + 1) & 2;
    }
}

unsigned gg_reading_differences(const struct gg_reading *a, const struct gg_reading *b)
{
    unsigned parts = 0;
    for (unsigned part = 1; part & GG_SPEC_ALL; part <<= 1)
        if (get_part(a, part) != get_part(b, part))
            parts |= part;
    return parts;
}

void gg_spec_fill(struct gg_spec *spec, const struct gg_spec *other, unsigned parts)
{
    for (unsigned part = 1; part & GG_SPEC_ALL; part <<= 1)
        if (part & parts & other->given & ~spec->given)
            set_part(spec, part, get_part(&other->reading, part));
}

/* ---- Text ---- */

/* "16" or "8x16". -1 if it is neither. */
static int parse_cell(const char *word)
{
    char *end;
    long width = strtol(word, &end, 10), height = width;
    if (width < 1 || width > GG_MAX_IMAGE_PX)
        return -1;
    if (*end && *end != 'x' && *end != 'X')
        return -1;
    if (*end && !gg_parse_number(end + 1, 1, GG_MAX_IMAGE_PX, &height))
        return -1;
    return (int)(width * CELL_RADIX + height);
}

static bool parse_word(const char *word, struct gg_spec *spec, struct gg_error *error)
{
    unsigned part = GG_SPEC_CELL;
    int value = parse_cell(word);
    for (size_t i = 0; value < 0 && i < GG_COUNT(choices); i++) {
        part = choices[i].part;
        value = gg_word_index(choices[i].words, word);
    }
    if (value < 0)
        return gg_fail_usage(error,
                             "--decode-as cannot hold '%s'; its parts are N or WxH (1 to %d a "
                             "side), row|column|page|strip, msb|lsb, cathode|anode, "
                             "word8|word16|word32, big|little, 1bpp|2bpp|4bpp|8bpp, "
                             "rgb565|rgb332|rgb888|grb888|bwr, zigzag, low, "
                             "upright|rotate90|rotate180|rotate270 and flip-h|flip-v|flip-hv",
                             word, GG_MAX_IMAGE_PX);
    if ((spec->given & part) && get_part(&spec->reading, part) != value)
        return gg_fail_usage(error, "in --decode-as, '%s' contradicts an earlier part; keep one",
                             word);
    set_part(spec, part, value);
    return true;
}

bool gg_spec_parse(const char *text, struct gg_spec *spec, struct gg_error *error)
{
    char *words = gg_strdup(text), *rest = NULL;
    bool ok = true;
    *spec = GG_SPEC_OPEN;
    for (char *word = strtok_r(words, ", ", &rest); ok && word; word = strtok_r(NULL, ", ", &rest))
        ok = parse_word(word, spec, error);
    if (spec->given & GG_SPEC_TURN)
        spec->given |= GG_SPEC_TURN;
    free(words);
    return ok;
}

void gg_reading_spell(const struct gg_reading *reading, struct gg_buffer *out)
{
    const struct gg_turn *turn = &reading->turn;
    gg_layout_spell(&reading->layout, reading->width, reading->height, out);
    if (turn->quarters)
        gg_buffer_printf(out, ",rotate%d", 90 * turn->quarters);
    if (turn->flip_h || turn->flip_v)
        gg_buffer_printf(out, ",flip-%s%s", turn->flip_h ? "h" : "", turn->flip_v ? "v" : "");
}
