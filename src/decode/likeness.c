/* Directional features, as print OCR has long used them for hanzi. */
#include "decode/likeness.h"

#include <ctype.h>
#include <math.h>

#include "base/alloc.h"
#include "font/builtin.h"

enum { GRID = GG_SHAPE_GRID, DIRECTIONS = 4, UNIT = 4096 /* the length of a shape */ };

/* ---- Shapes ---- */

/* The middle of the ink along one axis, and how far it spreads. */
struct axis {
    float middle, spread;
};

/* From the moments of the ink. A quarter is added so that a line of one dot has some spread. */
static struct axis axis_of(int64_t mass, int64_t sum, int64_t squares)
{
    double middle = mass ? (double)sum / (double)mass : 0;
    double variance = mass ? (double)squares / (double)mass - middle * middle : 0;
    return (struct axis){(float)middle, sqrtf((float)variance + 0.25F)};
}

static void find_axes(const struct gg_bitmap *bitmap, struct axis *across, struct axis *down)
{
    int64_t mass = 0, sums[2] = {0}, squares[2] = {0};
    for (int64_t y = 0; y < bitmap->height; y++) {
        for (int64_t x = 0; x < bitmap->width; x++) {
            int64_t level = gg_bitmap_row(bitmap, (int)y)[x];
            mass += level;
            sums[0] += level * x;
            sums[1] += level * y;
            squares[0] += level * x * x;
            squares[1] += level * y * y;
        }
    }
    *across = axis_of(mass, sums[0], squares[0]);
    *down = axis_of(mass, sums[1], squares[1]);
    /* A thin glyph is widened only in part, or a 1 would fill the grid as an H does. */
    struct axis *thin = across->spread < down->spread ? across : down;
    float widest = across->spread + down->spread - thin->spread;
    thin->spread = 0.75F * thin->spread + 0.25F * widest;
}

/* How a corner between dots shares itself out among the grid's rows or columns. */
static void share_out(const struct axis *axis, int corner, float shares[GRID])
{
    const float spreads_in_grid = 3.9F, reach = 1.7F;
    float place = ((float)corner - 0.5F - axis->middle) / (spreads_in_grid * axis->spread) + 0.5F;
    place = fminf(fmaxf(place, 0), 1) * GRID - 0.5F;
    for (int i = 0; i < GRID; i++) {
        float distance = (place - (float)i) / reach, rest = 1 - distance * distance;
        shares[i] = rest > 0 ? rest * rest : 0;
    }
}

/* Adds the outline at each corner of one row: its slope is split between the nearest straight and
 * the nearest diagonal direction. */
static void add_outline(const struct gg_bitmap *bitmap, int y, const float *column_shares,
                        float sums[DIRECTIONS][GRID])
{
    for (int x = 0; x <= bitmap->width; x++) {
        int falling = gg_bitmap_get(bitmap, x, y) - gg_bitmap_get(bitmap, x - 1, y - 1);
        int rising = gg_bitmap_get(bitmap, x, y - 1) - gg_bitmap_get(bitmap, x - 1, y);
        int dx = falling + rising, dy = falling - rising;
        if (dx == 0 && dy == 0)
            continue;
        float amounts[DIRECTIONS] = {0}; /* level, upright, and the two diagonals */
        amounts[abs(dx) > abs(dy)] = (float)abs(abs(dx) - abs(dy));
        amounts[2 + (dx * dy > 0)] = 1.41F * (float)gg_min(abs(dx), abs(dy));
        for (int direction = 0; direction < DIRECTIONS; direction++)
            for (int i = 0; i < GRID; i++)
                sums[direction][i] += amounts[direction] * column_shares[x * GRID + i];
    }
}

/* Roots even out thick and thin strokes. With the mean taken off, noise looks like nothing. */
static struct gg_shape normalise(float amounts[GG_SHAPE_SIZE])
{
    float mean = 0, squares = 0;
    for (int i = 0; i < GG_SHAPE_SIZE; i++) {
        amounts[i] = sqrtf(amounts[i]);
        mean += amounts[i] / GG_SHAPE_SIZE;
    }
    for (int i = 0; i < GG_SHAPE_SIZE; i++)
        squares += (amounts[i] - mean) * (amounts[i] - mean);
    struct gg_shape shape;
    float scale = UNIT / sqrtf(squares + 1);
    for (int i = 0; i < GG_SHAPE_SIZE; i++)
        shape.amounts[i] = (int16_t)((amounts[i] - mean) * scale);
    return shape;
}

struct gg_shape gg_shape_of(const struct gg_bitmap *bitmap)
{
    struct axis across, down;
    find_axes(bitmap, &across, &down);
    float *column_shares = gg_alloc((size_t)bitmap->width + 1, GRID * sizeof(float));
    for (int x = 0; x <= bitmap->width; x++)
        share_out(&across, x, column_shares + (ptrdiff_t)x * GRID);
    float amounts[GG_SHAPE_SIZE] = {0};
    for (int y = 0; y <= bitmap->height; y++) {
        float sums[DIRECTIONS][GRID] = {{0}}, row_shares[GRID];
        add_outline(bitmap, y, column_shares, sums);
        share_out(&down, y, row_shares);
        for (int row = 0; row < GRID; row++)
            for (int i = 0; row_shares[row] > 0 && i < DIRECTIONS * GRID; i++)
                amounts[row * DIRECTIONS * GRID + i] += row_shares[row] * sums[i / GRID][i % GRID];
    }
    free(column_shares);
    return normalise(amounts);
}

/* ---- The built-in glyphs ---- */

struct shapes {
    struct gg_shape *items;
    size_t count;
};

enum { CACHE_SLOTS = 509 };

struct gg_likeness {
    struct gg_codec *gbk;
    struct shapes letters, hanzi;
    struct cached {
        uint32_t code;
        struct shapes shapes;
    } cache[CACHE_SLOTS];
};

struct gg_likeness *gg_likeness_new(struct gg_codec *gbk)
{
    struct gg_likeness *likeness = gg_alloc(1, sizeof *likeness);
    likeness->gbk = gbk;
    return likeness;
}

void gg_likeness_free(struct gg_likeness *likeness)
{
    if (!likeness)
        return;
    for (size_t i = 0; i < CACHE_SLOTS; i++)
        free(likeness->cache[i].shapes.items);
    free(likeness->letters.items);
    free(likeness->hanzi.items);
    free(likeness);
}

/* From the first `most` fonts that have the character. */
static void add_shapes(struct shapes *shapes, uint32_t code, size_t most)
{
    for (size_t i = 0; i < gg_builtin_count && most; i++) {
        const struct gg_strike *strike = gg_builtins[i].strike;
        const struct gg_strike_glyph *found = gg_strike_find(strike, code);
        if (!found)
            continue;
        struct gg_bitmap cell = gg_bitmap_from_bits(strike->bits + found->offset, found->width,
                                                    strike->height, (found->width + 7) / 8);
        shapes->items = gg_grow(shapes->items, shapes->count, sizeof *shapes->items);
        shapes->items[shapes->count++] = gg_shape_of(&cell);
        gg_bitmap_free(&cell);
        most--;
    }
}

int gg_shapes_likeness(const struct gg_shape *a, const struct gg_shape *b)
{
    int32_t product = 0;
    for (int i = 0; i < GG_SHAPE_SIZE; i++)
        product += a->amounts[i] * b->amounts[i];
    return product / (UNIT * UNIT / 1000);
}

static int nearest(const struct shapes *shapes, const struct gg_shape *shape)
{
    int best = GG_NOT_BUILT_IN;
    for (size_t n = 0; n < shapes->count; n++)
        best = gg_max(best, gg_shapes_likeness(&shapes->items[n], shape));
    return best;
}

int gg_likeness_to(struct gg_likeness *likeness, const struct gg_shape *shape, uint32_t code)
{
    struct cached *cached = &likeness->cache[code % CACHE_SLOTS];
    if (cached->code != code) {
        cached->code = code;
        cached->shapes.count = 0;
        add_shapes(&cached->shapes, code, gg_builtin_count);
    }
    return nearest(&cached->shapes, shape);
}

int gg_likeness_search(struct gg_likeness *likeness, const struct gg_shape *shape, bool hanzi)
{
    enum { FIRST_ZONE = 0xB0, LAST_ZONE = 0xD7 }; /* GB2312's first level */
    if (!likeness->letters.count)
        for (int code = '0'; code <= 'z'; code++)
            if (isalnum(code))
                add_shapes(&likeness->letters, (uint32_t)code, gg_builtin_count);
    if (hanzi && !likeness->hanzi.count)
        for (uint32_t zone = FIRST_ZONE; zone <= LAST_ZONE; zone++)
            for (uint32_t place = 0xA1; place <= 0xFE; place++)
                add_shapes(&likeness->hanzi, gg_codec_decode(likeness->gbk, zone << 8 | place), 1);
    int best = gg_max(nearest(&likeness->letters, shape), 0);
    return hanzi ? gg_max(best, nearest(&likeness->hanzi, shape)) : best;
}
