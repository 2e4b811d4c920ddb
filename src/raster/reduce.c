/* Scaling a small glyph either drops its strokes or clots them. Instead we MERGE the neighbouring
 * rows, and columns, that can best spare it, then THIN the places that came out crowded.
 *
 * The weights were fitted together to what Tesseract reads back of common words at 8x8. Only their
 * ratios mean anything; after changing one, run tests/bench/legibility.py and look at glyphs. */
#include "raster/reduce.h"

#include <limits.h>
#include <string.h>

#include "raster/thin.h"

enum {
    MAX_RATIO = 3,            /* beyond it there are no strokes left to save */
    MAX_BAND = 2 * MAX_RATIO, /* the most lines that can merge into one */
    NEVER = INT_MAX,          /* the harm of the impossible */
};

/* What merging costs. Rows and columns differ because hanzi stack many level strokes, and can lose
 * one, but have few uprights. */
struct harms {
    int fused;      /* a dot that joins another across a gap, which vanishes */
    int closed;     /* a dot that comes to touch another in the band before */
    int solid;      /* a new 2x2 block */
    int shared;     /* a dot that joins the one above it: an upright gets shorter */
    int from_below; /* a dot that joins the line above only at a corner */
    int from_above; /* a dot that joins the line below only at a corner */
    int tip;        /* a stroke's end sunk into a stroke that it crossed: 土 becomes 工 */
    int slant;      /* a dot of a slanting stroke sunk likewise */
    int upright;    /* a dot of an upright sunk likewise */
    int wide;       /* a band of more lines than the scale calls for */
    int first;      /* a line merged into the first band */
    int drift;      /* a dot's distance from its place in proportion, squared */
    int lean;       /* the same distance, signed: ink is best moved down and to the left */
};

static const struct harms ROW_HARMS = {
    .fused = -172,
    .closed = 183,
    .solid = 300,
    .shared = 27,
    .from_below = 94,
    .from_above = 84,
    .tip = 1661,
    .slant = 245,
    .upright = 30,
    .wide = 2276,
    .first = -297,
    .drift = 85,
    .lean = 144,
};
static const struct harms COLUMN_HARMS = {
    .fused = 1037,
    .closed = 294,
    .solid = 386,
    .shared = 41,
    .from_below = 340,
    .from_above = 369,
    .tip = 894,
    .slant = -569,
    .upright = -125,
    .wide = 817,
    .first = -745,
    .drift = 217,
    .lean = -177,
};

static uint32_t beside(uint32_t dots)
{
    return dots << 1 | dots >> 1;
}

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

static uint32_t merge_lines(const struct glyph *glyph, int begin, int end)
{
    uint32_t merged = 0;
    for (int y = begin; y < end; y++)
        merged |= glyph->lines[y];
    return merged;
}

static struct glyph transpose(const struct glyph *glyph)
{
    struct glyph turned = {.width = glyph->height, .height = glyph->width};
    for (int y = 0; y < glyph->height; y++)
        for (int x = 0; x < glyph->width; x++)
            turned.lines[x] |= (glyph->lines[y] >> x & 1) << y;
    return turned;
}

/* Finds the ink and the lines that it will fill. Margins round down, leaving more to the ink. */
static struct plan place_ink(const struct glyph *glyph, int to_height, bool may_resize)
{
    int height = glyph->height, first = 0, end = height;
    while (!glyph->lines[first])
        first++;
    while (!glyph->lines[end - 1])
        end--;
    int to_first = gg_min((first * to_height + height / 4) / height, to_height - 1);
    int to_end = to_height - ((height - end) * to_height + height / 4) / height;
    to_end = gg_max(to_end, to_first + 1);
    struct plan plan = {.first = first, .count = end - first, .symmetric = true};
    plan.bands = gg_min(to_end - to_first, plan.count);
    for (int y = first; y < end; y++)
        plan.symmetric &= glyph->lines[y] == glyph->lines[first + end - 1 - y];

    /* A stroke or a gap down the middle (中, 非) needs an odd number of lines to stay there. */
    int middle = first + plan.count / 2;
    if (plan.symmetric && plan.count % 2 == 1 && plan.bands % 2 == 0 &&
        glyph->lines[middle] != glyph->lines[middle - 1]) {
        if (may_resize) {
            to_end -= plan.bands == to_height;
            plan.bands += plan.bands == to_height ? -1 : 1;
        }
        plan.symmetric = may_resize;
    }
    plan.to_first = gg_max(to_end - plan.bands, 0);
    return plan;
}

/* The harm of making lines [begin, end) the plan's band number `band`. */
static int band_harm(const struct glyph *glyph, const struct plan *plan, const struct harms *harms,
                     int band, int begin, int end)
{
    uint32_t stroke = beside(merge_lines(glyph, begin, end)), seen = 0;
    int harm = 0, drift = 0;
    for (int y = begin; y < end; y++) {
        uint32_t line = glyph->lines[y], up = line_at(glyph, y - 1), down = line_at(glyph, y + 1);
        uint32_t near_up = up | beside(up), near_down = down | beside(down);
        uint32_t sunk = line & ~beside(line) & stroke;
        harm += harms->fused * count_dots(line & seen & ~up);
        harm += harms->tip * count_dots(sunk & ((down & ~near_up) | (up & ~near_down)));
        harm += harms->slant * count_dots(sunk & near_up & near_down & ~(up & down));
        harm += harms->upright * count_dots(sunk & up & down);
        if (y > begin)
            harm += harms->shared * count_dots(line & up) +
                    harms->from_below * count_dots(line & beside(up) & ~up) +
                    harms->from_above * count_dots(up & beside(line) & ~line);
        seen |= line;
        int off = (2 * (y - plan->first) + 1) * plan->bands * UNIT / plan->count;
        off -= (2 * band + 1) * UNIT;
        drift += count_dots(line) * off * (harms->drift * off + harms->lean * UNIT);
    }
    int spare = end - begin - gg_max(plan->count / plan->bands, 1);
    harm += band == 0 ? spare * harms->first : 0;
    return harm + (spare > 1) * harms->wide + drift / (4 * UNIT * UNIT);
}

/* The harm of laying the bands [begin, cut) and [cut, end) side by side. */
static int seam_harm(const struct glyph *glyph, const struct harms *harms, int begin, int cut,
                     int end)
{
    uint32_t up = glyph->lines[cut - 1], down = glyph->lines[cut];
    uint32_t touched = (up & (down | beside(down))) | (down & beside(up));
    uint32_t touching = merge_lines(glyph, begin, cut) & merge_lines(glyph, cut, end);
    return harms->closed * count_dots(touching & ~touched) +
           harms->solid * count_dots(pairs(touching) & ~pairs(up & down));
}

/* Whether a band may span [begin, end) of the ink: in a symmetric plan the middle must be kept. */
static bool band_fits(const struct plan *plan, int band, int begin, int end)
{
    if (begin < band || (band == 0 && begin > 0))
        return false;
    if (!plan->symmetric || band != (plan->bands - 1) / 2)
        return true;
    return plan->bands % 2 == 1 ? begin + end == plan->count : end == plan->count / 2;
}

/* The least harm with which a band and all those before it can be laid. */
struct step {
    int harm, size_before;
};

/* Lays lines [begin, end) after the best of `before`: the bands that end at `begin`, by size. */
static struct step best_step(const struct glyph *glyph, const struct harms *harms,
                             const struct step *before, int largest, int begin, int end)
{
    struct step best = {NEVER, 0};
    for (int size = 1; size <= largest; size++) {
        if (before[size].harm == NEVER)
            continue;
        int harm = before[size].harm + seam_harm(glyph, harms, begin - size, begin, end);
        if (harm < best.harm)
            best = (struct step){harm, size};
    }
    return best;
}

/* Chooses the least harmful cuts by dynamic programming. best[b][end][size] is the best way for
 * band b to be the `size` lines before `end`. */
static void choose_cuts(const struct glyph *glyph, struct plan *plan, const struct harms *harms)
{
    struct step best[MAX_SIDE][MAX_SIDE + 1][MAX_BAND + 1];
    int bands = plan->bands, count = plan->count, first = plan->first;
    int largest = gg_min((count + bands - 1) / bands + 1, MAX_BAND);
    for (int band = 0; band < bands; band++)
        for (int end = band + 1; end <= count - bands + band + 1; end++)
            for (int size = 1; size <= largest; size++) {
                int begin = end - size;
                struct step step = {0};
                if (!band_fits(plan, band, begin, end))
                    step.harm = NEVER;
                else if (band > 0)
                    step = best_step(glyph, harms, best[band - 1][begin], largest, first + begin,
                                     first + end);
                if (step.harm != NEVER)
                    step.harm += band_harm(glyph, plan, harms, band, first + begin, first + end);
                best[band][end][size] = step;
            }

    int size = 1;
    for (int other = 2; other <= largest; other++)
        if (best[bands - 1][count][other].harm < best[bands - 1][count][size].harm)
            size = other;
    plan->cuts[bands] = count;
    for (int band = bands - 1; band >= 0; band--) {
        plan->cuts[band] = plan->cuts[band + 1] - size;
        size = best[band][plan->cuts[band + 1]][size].size_before;
    }
    for (int band = 0; plan->symmetric && 2 * band < bands; band++)
        plan->cuts[bands - band] = count - plan->cuts[band];
}

/* Carries a plan out. The result is transposed, ready for the other direction. */
static struct glyph merge_bands(const struct glyph *glyph, const struct plan *plan, int to_height)
{
    struct glyph merged = {.width = glyph->width, .height = to_height};
    for (int band = 0; band < plan->bands; band++)
        merged.lines[plan->to_first + band] =
            merge_lines(glyph, plan->first + plan->cuts[band], plan->first + plan->cuts[band + 1]);
    return transpose(&merged);
}

static void reduce_strokes(const struct gg_bitmap *from, struct gg_bitmap *to)
{
    struct glyph original = {.width = from->width, .height = from->height};
    for (int y = 0; y < from->height; y++)
        for (int x = 0; x < from->width; x++)
            original.lines[y] |= (uint32_t)(from->dots[y * from->width + x] != 0) << x;
    if (!merge_lines(&original, 0, original.height))
        return;
    struct glyph turned = transpose(&original);
    struct plan rows = place_ink(&original, to->height, false); /* the baseline must not move */
    struct plan columns = place_ink(&turned, to->width, true);

    /* The best rows depend on the columns and the other way round, so the columns go twice. */
    choose_cuts(&turned, &columns, &COLUMN_HARMS);
    struct glyph narrow = merge_bands(&turned, &columns, to->width);
    choose_cuts(&narrow, &rows, &ROW_HARMS);
    struct glyph low = merge_bands(&original, &rows, to->height);
    choose_cuts(&low, &columns, &COLUMN_HARMS);
    struct glyph small = merge_bands(&low, &columns, to->width);
    gg_thin(&small, &original, &columns, &rows);
    for (int y = 0; y < to->height; y++)
        for (int x = 0; x < to->width; x++)
            to->dots[y * to->width + x] = small.lines[y] >> x & 1 ? UINT8_MAX : 0;
}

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

/* Lights the dots with half the ink of the inkiest, so that a drawing in hairlines survives too. */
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
            to->dots[y * to->width + x] = 2 * ink_under(from, to, x, y) >= most ? UINT8_MAX : 0;
}

void gg_reduce(const struct gg_bitmap *from, struct gg_bitmap *to)
{
    size_t size = (size_t)to->width * (size_t)to->height;
    if (size == 0)
        return;
    memset(to->dots, 0, size);
    if (to->width == from->width && to->height == from->height)
        memcpy(to->dots, from->dots, size);
    else if (from->width <= gg_min(MAX_SIDE, MAX_RATIO * to->width) &&
             from->height <= gg_min(MAX_SIDE, MAX_RATIO * to->height))
        reduce_strokes(from, to);
    else
        reduce_in_proportion(from, to);
}
