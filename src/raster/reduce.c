/* Scaling a small glyph either drops its strokes or clots them. Instead, this file merges the
 * neighbouring rows, and columns, that can best spare it, and thin.c then clears dots where the
 * result came out crowded. reduce_weights.c has the numbers by which both choose. */
#include "raster/reduce.h"

#include <limits.h>
#include <string.h>

#include "raster/thin.h"

enum {
    MAX_RATIO = 3,            /* beyond it there are no strokes left to save */
    MAX_BAND = 2 * MAX_RATIO, /* the most lines that can merge into one */
    NEVER = INT_MAX,          /* the harm of the impossible */
};

/* The places to the left and to the right of these dots. */
static uint32_t beside(uint32_t dots)
{
    return dots << 1 | dots >> 1;
}

/* One bit for each two dots that stand side by side. */
static uint32_t pairs(uint32_t dots)
{
    return dots & dots >> 1;
}

static int count_dots(uint32_t dots)
{
    int count = 0;
    for (; dots; dots &= dots - 1)
        count++;
    return count;
}

static uint32_t merge_lines(const struct bit_glyph *glyph, int begin, int end)
{
    uint32_t merged = 0;
    for (int y = begin; y < end; y++)
        merged |= glyph->lines[y];
    return merged;
}

static struct bit_glyph transpose(const struct bit_glyph *glyph)
{
    struct bit_glyph turned = {.width = glyph->height, .height = glyph->width};
    for (int y = 0; y < glyph->height; y++)
        for (int x = 0; x < glyph->width; x++)
            turned.lines[x] |= (glyph->lines[y] >> x & 1) << y;
    return turned;
}

/* ---- Planning ---- */

static bool is_symmetric(const struct bit_glyph *glyph, int first, int end)
{
    for (int y = first; y < end; y++)
        if (glyph->lines[y] != glyph->lines[first + end - 1 - y])
            return false;
    return true;
}

/* Rounds up only from three quarters, which leaves more lines to the ink. */
static int scale_margin(int margin, int height, int to_height)
{
    return (margin * to_height + height / 4) / height;
}

/* Finds the ink and the lines that it will fill, but not yet the cuts. With `may_resize`, the ink
 * may get a line more or less than its share, to stay symmetric. */
static struct merge_plan place_ink(const struct bit_glyph *glyph, int to_height, bool may_resize)
{
    int height = glyph->height, first = 0, end = height;
    while (!glyph->lines[first])
        first++;
    while (!glyph->lines[end - 1])
        end--;
    int to_first = gg_min(scale_margin(first, height, to_height), to_height - 1);
    int to_end = gg_max(to_height - scale_margin(height - end, height, to_height), to_first + 1);
    struct merge_plan plan = {.first = first, .count = end - first};
    plan.bands = gg_min(to_end - to_first, plan.count);
    plan.symmetric = is_symmetric(glyph, first, end);

    /* A stroke or a gap down the middle (中, 非) needs an odd number of lines to stay there. */
    int middle = first + plan.count / 2;
    if (plan.symmetric && plan.count % 2 == 1 && plan.bands % 2 == 0 &&
        glyph->lines[middle] != glyph->lines[middle - 1]) {
        if (!may_resize) {
            plan.symmetric = false;
        } else if (plan.bands < to_height) {
            plan.bands++;
        } else {
            plan.bands--;
            to_end--;
        }
    }
    plan.to_first = gg_max(to_end - plan.bands, 0);
    return plan;
}

/* The harm of making lines [begin, end) the plan's band number `band`. */
static int band_harm(const struct bit_glyph *glyph, const struct merge_plan *plan,
                     const struct gg_merge_harms *harms, int band, int begin, int end)
{
    uint32_t level_strokes = beside(merge_lines(glyph, begin, end));
    uint32_t merged_so_far = 0;
    int harm = 0, drift = 0;
    for (int y = begin; y < end; y++) {
        uint32_t line = glyph->lines[y], up = line_at(glyph, y - 1), down = line_at(glyph, y + 1);
        uint32_t near_up = up | beside(up), near_down = down | beside(down);
        /* Dots that stood alone in their line, and become part of a level stroke. */
        uint32_t sunk = line & ~beside(line) & level_strokes;
        harm += harms->fused * count_dots(line & merged_so_far & ~up);
        harm += harms->tip * count_dots(sunk & ((down & ~near_up) | (up & ~near_down)));
        harm += harms->slant * count_dots(sunk & near_up & near_down & ~(up & down));
        harm += harms->upright * count_dots(sunk & up & down);
        if (y > begin) {
            harm += harms->shared * count_dots(line & up);
            harm += harms->corner_up * count_dots(line & beside(up) & ~up);
            harm += harms->corner_down * count_dots(up & beside(line) & ~line);
        }
        merged_so_far |= line;

        /* From the band's middle to where plain scaling would put the line's, in half UNITs. */
        int scaled_middle = (2 * (y - plan->first) + 1) * plan->bands * UNIT / plan->count;
        int distance = scaled_middle - (2 * band + 1) * UNIT;
        drift += count_dots(line) * distance * (harms->drift * distance + harms->lean * UNIT);
    }
    int extra_lines = end - begin - gg_max(plan->count / plan->bands, 1);
    if (band == 0)
        harm += harms->first_band * extra_lines;
    if (extra_lines > 1)
        harm += harms->oversize;
    return harm + drift / (4 * UNIT * UNIT);
}

/* The harm of laying the bands [begin, cut) and [cut, end) side by side. */
static int seam_harm(const struct bit_glyph *glyph, const struct gg_merge_harms *harms, int begin,
                     int cut, int end)
{
    uint32_t up = glyph->lines[cut - 1], down = glyph->lines[cut];
    uint32_t touched_before = (up & (down | beside(down))) | (down & beside(up));
    uint32_t touching = merge_lines(glyph, begin, cut) & merge_lines(glyph, cut, end);
    return harms->closed * count_dots(touching & ~touched_before) +
           harms->solid * count_dots(pairs(touching) & ~pairs(up & down));
}

/* Whether a band may span [begin, end) of the ink: in a symmetric plan the middle must be kept. */
static bool band_fits(const struct merge_plan *plan, int band, int begin, int end)
{
    if (begin < band || (band == 0 && begin > 0))
        return false;
    if (!plan->symmetric || band != (plan->bands - 1) / 2)
        return true;
    return plan->bands % 2 == 1 ? begin + end == plan->count : end == plan->count / 2;
}

/* The least harm with which a band and all those before it can be laid. */
struct best_way {
    int harm;
    int size_before; /* the lines of the band before it, on that way */
};

/* Lays lines [begin, end) after the best of `before`: the bands that end at `begin`, by size. */
static struct best_way best_way_after(const struct bit_glyph *glyph,
                                      const struct gg_merge_harms *harms,
                                      const struct best_way *before, int largest, int begin,
                                      int end)
{
    struct best_way best = {NEVER, 0};
    for (int size = 1; size <= largest; size++) {
        if (before[size].harm == NEVER)
            continue;
        int harm = before[size].harm + seam_harm(glyph, harms, begin - size, begin, end);
        if (harm < best.harm)
            best = (struct best_way){harm, size};
    }
    return best;
}

/* Chooses the least harmful cuts by dynamic programming, as the Viterbi algorithm does.
 * best[b][end][size] is the best way for band b to be the `size` lines before `end`. */
static void choose_cuts(const struct bit_glyph *glyph, struct merge_plan *plan,
                        const struct gg_merge_harms *harms)
{
    struct best_way best[MAX_SIDE][MAX_SIDE + 1][MAX_BAND + 1];
    int bands = plan->bands, count = plan->count, first = plan->first;
    int largest = gg_min((count + bands - 1) / bands + 1, MAX_BAND);
    for (int band = 0; band < bands; band++)
        for (int end = band + 1; end <= count - bands + band + 1; end++)
            for (int size = 1; size <= largest; size++) {
                int begin = end - size;
                struct best_way way = {0};
                if (!band_fits(plan, band, begin, end))
                    way.harm = NEVER;
                else if (band > 0)
                    way = best_way_after(glyph, harms, best[band - 1][begin], largest,
                                         first + begin, first + end);
                if (way.harm != NEVER)
                    way.harm += band_harm(glyph, plan, harms, band, first + begin, first + end);
                best[band][end][size] = way;
            }

    /* Trace the best way back from the last band. */
    int size = 1;
    for (int other = 2; other <= largest; other++)
        if (best[bands - 1][count][other].harm < best[bands - 1][count][size].harm)
            size = other;
    plan->cuts[bands] = count;
    for (int band = bands - 1; band >= 0; band--) {
        plan->cuts[band] = plan->cuts[band + 1] - size;
        size = best[band][plan->cuts[band + 1]][size].size_before;
    }
    /* The second half of a symmetric plan mirrors the first. */
    for (int band = 0; plan->symmetric && 2 * band < bands; band++)
        plan->cuts[bands - band] = count - plan->cuts[band];
}

/* ---- Merging ---- */

/* Carries a plan out. The result is transposed, ready for the other direction. */
static struct bit_glyph merge_bands(const struct bit_glyph *glyph, const struct merge_plan *plan,
                                    int to_height)
{
    struct bit_glyph merged = {.width = glyph->width, .height = to_height};
    for (int band = 0; band < plan->bands; band++)
        merged.lines[plan->to_first + band] =
            merge_lines(glyph, plan->first + plan->cuts[band], plan->first + plan->cuts[band + 1]);
    return transpose(&merged);
}

static void reduce_strokes(const struct gg_bitmap *from, struct gg_bitmap *to,
                           const struct gg_reduce_weights *weights)
{
    struct bit_glyph original = {.width = from->width, .height = from->height};
    for (int y = 0; y < from->height; y++)
        for (int x = 0; x < from->width; x++)
            original.lines[y] |= (uint32_t)(from->dots[y * from->width + x] != 0) << x;
    if (!merge_lines(&original, 0, original.height))
        return;
    struct bit_glyph turned = transpose(&original);
    /* The rows may not be resized, since the baseline would move. */
    struct merge_plan rows = place_ink(&original, to->height, false);
    struct merge_plan columns = place_ink(&turned, to->width, true);

    /* The best rows depend on the columns and the other way round, so the columns go twice. */
    choose_cuts(&turned, &columns, &weights->columns);
    struct bit_glyph narrow = merge_bands(&turned, &columns, to->width);
    choose_cuts(&narrow, &rows, &weights->rows);
    struct bit_glyph low = merge_bands(&original, &rows, to->height);
    choose_cuts(&low, &columns, &weights->columns);
    struct bit_glyph small = merge_bands(&low, &columns, to->width);
    gg_thin(&small, &original, &columns, &rows, weights);
    for (int y = 0; y < to->height; y++)
        for (int x = 0; x < to->width; x++)
            to->dots[y * to->width + x] = small.lines[y] >> x & 1 ? GG_LIT : 0;
}

/* ---- Large pictures ---- */

/* How much of dot `index` of `count` lies under dot `to_index` of `to_count`. */
static int64_t overlap(int64_t index, int count, int64_t to_index, int to_count)
{
    int64_t begin = index * to_count - to_index * count, end = begin + to_count;
    return (end < count ? end : count) - (begin > 0 ? begin : 0);
}

static int64_t ink_under(const struct gg_bitmap *from, const struct gg_bitmap *to, int64_t to_x,
                         int64_t to_y)
{
    int64_t ink = 0, left = to_x * from->width, top = to_y * from->height;
    for (int64_t y = top / to->height; y * to->height < top + from->height; y++)
        for (int64_t x = left / to->width; x * to->width < left + from->width; x++)
            if (from->dots[y * from->width + x])
                ink += overlap(x, from->width, to_x, to->width) *
                       overlap(y, from->height, to_y, to->height);
    return ink;
}

/* A box filter. A dot is lit if it covers half as much ink as the dot that covers most, so that a
 * drawing in hairlines survives too. */
static void reduce_in_proportion(const struct gg_bitmap *from, struct gg_bitmap *to)
{
    int64_t most = 1;
    for (int64_t y = 0; y < to->height; y++)
        for (int64_t x = 0; x < to->width; x++) {
            int64_t ink = ink_under(from, to, x, y);
            most = ink > most ? ink : most;
        }
    for (int64_t y = 0; y < to->height; y++)
        for (int64_t x = 0; x < to->width; x++)
            to->dots[y * to->width + x] = 2 * ink_under(from, to, x, y) >= most ? GG_LIT : 0;
}

void gg_reduce_weighted(const struct gg_bitmap *from, struct gg_bitmap *to,
                        const struct gg_reduce_weights *weights)
{
    size_t size = (size_t)to->width * (size_t)to->height;
    if (size == 0)
        return;
    memset(to->dots, 0, size);
    if (to->width == from->width && to->height == from->height)
        memcpy(to->dots, from->dots, size);
    else if (from->width <= gg_min(MAX_SIDE, MAX_RATIO * to->width) &&
             from->height <= gg_min(MAX_SIDE, MAX_RATIO * to->height))
        reduce_strokes(from, to, weights);
    else
        reduce_in_proportion(from, to);
}

void gg_reduce(const struct gg_bitmap *from, struct gg_bitmap *to)
{
    gg_reduce_weighted(from, to, &gg_fitted_weights);
}
