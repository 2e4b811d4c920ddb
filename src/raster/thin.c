#include "raster/thin.h"

#include <limits.h>
#include <stdlib.h>

/* Thinning looks at the four dots round each corner of the grid. Their pattern is a bit of outline,
 * numbered with 1 and 2 for the upper dots and 4 and 8 for the lower.
 *
 * A pattern is worth having where the original has the same one nearby, unless the result has it
 * nearby already. The amount of ink is weighed in the same way, in the blank pattern's slot. */
enum { INK, PATTERNS = 16, SWEEPS = 5 };
static const int INK_IN[PATTERNS] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
static const struct {
    int cost, repeated;           /* for being there, and for each like it nearby */
    int as_merged, in_proportion; /* for each in the original, by where it went and ought to go */
} WORTH[PATTERNS] = {
    {0, 10, 6, 6},          /* ink */
    {-6, 405, 264, 259},    /* #. .. */
    {10, 564, 210, 688},    /* .# .. */
    {-144, 106, 4, 19},     /* ## .. */
    {45, 15, 338, 159},     /* .. #. */
    {-106, 292, 105, 210},  /* #. #. */
    {-221, 96, 312, -145},  /* .# #. */
    {-448, 57, 239, -137},  /* ## #. */
    {-26, 102, 248, -26},   /* .. .# */
    {-125, -18, 361, -400}, /* #. .# */
    {-88, 189, -45, 186},   /* .# .# */
    {-44, -109, 401, 26},   /* ## .# */
    {27, 92, 139, -15},     /* .. ## */
    {-166, 236, 292, -70},  /* #. ## */
    {14, -41, -181, 259},   /* .# ## */
    {-243, 38, 500, -184},  /* ## ## */
};
static const int STEP = 200; /* each sweep settles for this much less gain than the last */

struct thinning {
    uint8_t patterns[MAX_SIDE + 3][MAX_SIDE + 3];     /* of corner (x, y) at [y + 1][x + 1] */
    int wanted[MAX_SIDE + 1][MAX_SIDE + 1][PATTERNS]; /* what each would be worth there */
};

static int pattern_at(const struct glyph *glyph, int x, int y)
{
    uint64_t up = line_at(glyph, y - 1), down = line_at(glyph, y);
    return (int)((up << 1 >> x & 3) | (down << 1 >> x & 3) << 2);
}

/* "Nearby": UNIT at no distance, 3/8 of that a dot away, nothing at two. */
static int nearness(int distance)
{
    return gg_max(gg_max(UNIT - abs(distance) * 5 / 8, (2 * UNIT - abs(distance)) * 3 / 8), 0);
}

/* Where the edge before the ink's line `line` lands, in UNITs. */
static int landing(const struct plan *plan, int line, bool as_merged)
{
    if (!as_merged)
        return plan->to_first * UNIT + line * plan->bands * UNIT / plan->count;
    int band = 0;
    while (plan->cuts[band + 1] < line)
        band++;
    int begin = plan->cuts[band], size = plan->cuts[band + 1] - begin;
    return (plan->to_first + band) * UNIT + (line - begin) * UNIT / size;
}

static void want_pattern(struct thinning *thinning, int pattern, int at_x, int at_y, bool as_merged)
{
    int worth = as_merged ? WORTH[pattern].as_merged : WORTH[pattern].in_proportion;
    int ink = INK_IN[pattern] * (as_merged ? WORTH[INK].as_merged : WORTH[INK].in_proportion);
    for (int y = gg_max(at_y / UNIT - 1, 0); y <= gg_min(at_y / UNIT + 2, MAX_SIDE); y++)
        for (int x = gg_max(at_x / UNIT - 1, 0); x <= gg_min(at_x / UNIT + 2, MAX_SIDE); x++) {
            int near = nearness(x * UNIT - at_x) * nearness(y * UNIT - at_y);
            thinning->wanted[y][x][pattern] += near * worth;
            thinning->wanted[y][x][INK] += near * ink;
        }
}

static int pattern_cost(const struct thinning *thinning, int x, int y, int pattern)
{
    if (!pattern)
        return 0;
    int same = UNIT * UNIT, ink = same * INK_IN[pattern];
    for (int dy = -1; dy <= 1; dy++)
        for (int dx = -1; dx <= 1; dx++) {
            int other = thinning->patterns[y + 1 + dy][x + 1 + dx];
            /* Twice, for each of a pair repeats the other. */
            int near = dx || dy ? 2 * nearness(dx * UNIT) * nearness(dy * UNIT) : 0;
            same += near * (other == pattern);
            ink += near * INK_IN[other];
        }
    const int *wanted = thinning->wanted[y][x];
    return WORTH[pattern].cost * UNIT * UNIT + WORTH[pattern].repeated * same - wanted[pattern] +
           INK_IN[pattern] * (WORTH[INK].repeated * ink - wanted[INK]);
}

static bool is_crowded(const struct thinning *thinning, int x, int y)
{
    bool crowded = false;
    for (int i = 0; i < 4; i++)
        crowded |= INK_IN[thinning->patterns[y + 1 + i / 2][x + 1 + i % 2]] >= 3;
    return crowded;
}

/* Clears a lit dot from the patterns of its four corners if that gains more than `bar`. */
static bool try_clearing(struct thinning *thinning, int x, int y, int bar)
{
    int gain = 0;
    for (int i = 0; i < 4; i++) {
        uint8_t *pattern = &thinning->patterns[y + 1 + i / 2][x + 1 + i % 2];
        gain += pattern_cost(thinning, x + i % 2, y + i / 2, *pattern);
        *pattern ^= (uint8_t)(8 >> i);
        gain -= pattern_cost(thinning, x + i % 2, y + i / 2, *pattern);
    }
    for (int i = 0; gain <= bar && i < 4; i++)
        thinning->patterns[y + 1 + i / 2][x + 1 + i % 2] ^= (uint8_t)(8 >> i);
    return gain > bar;
}

void gg_thin(struct glyph *glyph, const struct glyph *original, const struct plan *columns,
             const struct plan *rows)
{
    struct thinning thinning = {0};
    for (int y = 0; y <= rows->count; y++)
        for (int x = 0; x <= columns->count; x++) {
            int pattern = pattern_at(original, columns->first + x, rows->first + y);
            for (int as_merged = 0; pattern && as_merged <= 1; as_merged++)
                want_pattern(&thinning, pattern, landing(columns, x, as_merged),
                             landing(rows, y, as_merged), as_merged);
        }
    for (int y = 0; y <= glyph->height; y++)
        for (int x = 0; x <= glyph->width; x++)
            thinning.patterns[y + 1][x + 1] = (uint8_t)pattern_at(glyph, x, y);
    /* Only a glyph that loses a fifth of its rows can gain by a break in a thin stroke. */
    bool may_break = 5 * rows->bands <= 4 * rows->count;
    for (int sweep = SWEEPS - 1; sweep >= 0; sweep--)
        for (int y = 0; y < glyph->height; y++)
            for (int x = 0; x < glyph->width; x++) {
                int twin = columns->symmetric ? 2 * columns->to_first + columns->bands - 1 - x : x;
                if (!(glyph->lines[y] >> x & 1) || !(may_break || is_crowded(&thinning, x, y)))
                    continue;
                uint32_t rest = glyph->lines[y] & ~(1U << x | 1U << twin);
                if (!rest || !try_clearing(&thinning, x, y, sweep * STEP * UNIT * UNIT))
                    continue;
                if (twin != x)
                    try_clearing(&thinning, twin, y, INT_MIN);
                glyph->lines[y] = rest;
            }
}
