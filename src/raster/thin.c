/* Thinning compares outlines. The 2x2 dots around a corner of the grid make a pattern, which is a
 * small piece of outline. A pattern is worth having where the original has the same one nearby,
 * unless the result has it nearby already. Ink is weighed in the same way. Dots are then cleared
 * greedily, for as long as that lowers the cost. */
#include "raster/thin.h"

#include <assert.h>
#include <limits.h>
#include <stdlib.h>

enum { SWEEPS = 5 };
enum { INK = 0 }; /* the blank pattern is never wanted, so its slot holds what ink is worth */

static const int DOTS_IN[GG_CORNER_PATTERNS] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};

/* Corner (x, y) is the top left one of dot (x, y). */
struct corners {
    const struct gg_reduce_weights *weights;
    /* The result's patterns, with a blank border: that of corner (x, y) is at [y + 1][x + 1]. */
    uint8_t patterns[MAX_SIDE + 3][MAX_SIDE + 3];
    /* What each pattern would be worth at [y][x], going by the original. */
    int wanted[MAX_SIDE + 1][MAX_SIDE + 1][GG_CORNER_PATTERNS];
};

static int pattern_at(const struct bit_glyph *glyph, int x, int y)
{
    uint64_t up = line_at(glyph, y - 1), down = line_at(glyph, y);
    uint64_t upper_dots = up << 1 >> x & 3, lower_dots = down << 1 >> x & 3;
    return (int)(upper_dots | lower_dots << 2);
}

/* How much counts as "nearby": UNIT at no distance, 3/8 of that a dot away, nothing at two. */
static int nearness(int distance)
{
    int within_one = UNIT - abs(distance) * 5 / 8;
    int within_two = (2 * UNIT - abs(distance)) * 3 / 8;
    return gg_max(gg_max(within_one, within_two), 0);
}

/* ---- What the original asks for ---- */

/* Where the edge before the ink's line `line` lands in the result, in UNITs. */
static int place_in_proportion(const struct merge_plan *plan, int line)
{
    return plan->to_first * UNIT + line * plan->bands * UNIT / plan->count;
}

static int place_as_merged(const struct merge_plan *plan, int line)
{
    int band = 0;
    while (plan->cuts[band + 1] < line)
        band++;
    int begin = plan->cuts[band], size = plan->cuts[band + 1] - begin;
    return (plan->to_first + band) * UNIT + (line - begin) * UNIT / size;
}

/* Makes a pattern, and its ink, worth more at the corners near a place, which is in UNITs. */
static void want_pattern(struct corners *corners, int pattern, int at_x, int at_y, int worth,
                         int worth_of_a_dot)
{
    int ink_worth = DOTS_IN[pattern] * worth_of_a_dot;
    for (int y = gg_max(at_y / UNIT - 1, 0); y <= gg_min(at_y / UNIT + 2, MAX_SIDE); y++)
        for (int x = gg_max(at_x / UNIT - 1, 0); x <= gg_min(at_x / UNIT + 2, MAX_SIDE); x++) {
            int share = nearness(x * UNIT - at_x) * nearness(y * UNIT - at_y);
            corners->wanted[y][x][pattern] += share * worth;
            corners->wanted[y][x][INK] += share * ink_worth;
        }
}

static void want_original(struct corners *corners, const struct bit_glyph *original,
                          const struct merge_plan *columns, const struct merge_plan *rows)
{
    assert(rows->count > 0 && columns->count > 0); /* a blank glyph is never planned for */
    const struct gg_pattern_weights *ink = &corners->weights->ink;
    for (int y = 0; y <= rows->count; y++)
        for (int x = 0; x <= columns->count; x++) {
            int pattern = pattern_at(original, columns->first + x, rows->first + y);
            if (!pattern)
                continue;
            const struct gg_pattern_weights *own = &corners->weights->patterns[pattern];
            want_pattern(corners, pattern, place_in_proportion(columns, x),
                         place_in_proportion(rows, y), own->in_proportion, ink->in_proportion);
            want_pattern(corners, pattern, place_as_merged(columns, x), place_as_merged(rows, y),
                         own->as_merged, ink->as_merged);
        }
}

/* ---- Clearing dots ---- */

/* Of having this pattern at corner (x, y), in UNITs squared. */
static int pattern_cost(const struct corners *corners, int x, int y, int pattern)
{
    if (!pattern)
        return 0;
    int same_nearby = UNIT * UNIT, ink_nearby = UNIT * UNIT * DOTS_IN[pattern];
    for (int dy = -1; dy <= 1; dy++)
        for (int dx = -1; dx <= 1; dx++) {
            int other = corners->patterns[y + 1 + dy][x + 1 + dx];
            /* A neighbour counts twice, since this pattern adds as much to the neighbour's cost. */
            int share = dx || dy ? 2 * nearness(dx * UNIT) * nearness(dy * UNIT) : 0;
            same_nearby += share * (other == pattern);
            ink_nearby += share * DOTS_IN[other];
        }
    const struct gg_pattern_weights *own = &corners->weights->patterns[pattern];
    const int *wanted = corners->wanted[y][x];
    int outline_cost = own->cost * UNIT * UNIT + own->repeated * same_nearby - wanted[pattern];
    int dot_cost = corners->weights->ink.repeated * ink_nearby - wanted[INK];
    return outline_cost + DOTS_IN[pattern] * dot_cost;
}

/* Whether dot (x, y) is in a 2x2 square that has three or four dots lit. */
static bool is_crowded(const struct corners *corners, int x, int y)
{
    for (int i = 0; i < 4; i++)
        if (DOTS_IN[corners->patterns[y + 1 + i / 2][x + 1 + i % 2]] >= 3)
            return true;
    return false;
}

/* Clears a lit dot from the patterns of its four corners, if that gains more than `least_gain`.
 * Seen from its corner i, in reading order, the dot is the bit 8 >> i. */
static bool try_clearing(struct corners *corners, int x, int y, int least_gain)
{
    int gain = 0;
    for (int i = 0; i < 4; i++) {
        int corner_x = x + i % 2, corner_y = y + i / 2;
        uint8_t *pattern = &corners->patterns[corner_y + 1][corner_x + 1];
        gain += pattern_cost(corners, corner_x, corner_y, *pattern);
        *pattern ^= (uint8_t)(8 >> i);
        gain -= pattern_cost(corners, corner_x, corner_y, *pattern);
    }
    if (gain > least_gain)
        return true;
    for (int i = 0; i < 4; i++) /* put it back */
        corners->patterns[y + 1 + i / 2][x + 1 + i % 2] ^= (uint8_t)(8 >> i);
    return false;
}

/* One pass over the glyph. In a symmetric one, a dot and its mirror image go together. */
static void sweep(struct bit_glyph *glyph, struct corners *corners,
                  const struct merge_plan *columns, bool only_crowded, int least_gain)
{
    for (int y = 0; y < glyph->height; y++)
        for (int x = 0; x < glyph->width; x++) {
            bool lit = glyph->lines[y] >> x & 1;
            if (!lit || (only_crowded && !is_crowded(corners, x, y)))
                continue;
            int mirror_x = columns->symmetric ? 2 * columns->to_first + columns->bands - 1 - x : x;
            uint32_t rest = glyph->lines[y] & ~(1U << x | 1U << mirror_x);
            if (!rest) /* no row loses all of its ink */
                continue;
            if (!try_clearing(corners, x, y, least_gain))
                continue;
            if (mirror_x != x)
                try_clearing(corners, mirror_x, y, INT_MIN);
            glyph->lines[y] = rest;
        }
}

void gg_thin(struct bit_glyph *glyph, const struct bit_glyph *original,
             const struct merge_plan *columns, const struct merge_plan *rows,
             const struct gg_reduce_weights *weights)
{
    struct corners corners = {.weights = weights};
    want_original(&corners, original, columns, rows);
    for (int y = 0; y <= glyph->height; y++)
        for (int x = 0; x <= glyph->width; x++)
            corners.patterns[y + 1][x + 1] = (uint8_t)pattern_at(glyph, x, y);

    /* Only a glyph that loses a fifth of its rows can gain by a break in a thin stroke. */
    bool only_crowded = 5 * rows->bands > 4 * rows->count;
    for (int steps = SWEEPS - 1; steps >= 0; steps--)
        sweep(glyph, &corners, columns, only_crowded, steps * weights->sweep_step * UNIT * UNIT);
}
