/* Continuity is cheap, and rules out most readings. It cannot tell a glyph from its mirror image or
 * from two stacked ones, so likeness ranks the rest. All scores are in thousandths of likeness. */
#include "decode/guess.h"

#include "base/alloc.h"
#include "text/unicode.h"

enum {
    MAX_JUDGED = 40,       /* readings, upright */
    MAX_TURNED = 8,        /* of them, also in the other turns */
    MAX_COMPARED = 16,     /* glyphs of each */
    MAX_LABELLED_PX = 128, /* anything larger is a picture */
    MAX_SEARCHED_PX = 48,  /* and so is this, if nothing says what it shows */

    ROUGH_COST = 500,   /* for twice the outline of the smoothest reading */
    TURN_COST = 80,     /* few tables are stored turned */
    LABEL_BONUS = 80,   /* to look like one given glyph is harder than to look like any */
    SERIES_SLACK = 110, /* so a series may fall this far short of a search */

    /* Text has this likeness to its own characters, or to whatever is nearest. */
    LEAST_LABELLED = 520,
    LEAST_FOUND = 720,
    LEAST_PRIOR = -100,
    /* The best reading is sure with a lead of the first, and a glyph's share of one of the next. */
    LEAST_LEAD = 10,
    LEAD_FOR_ONE_LABELLED = 50,
    LEAD_FOR_ONE_FOUND = 110,
    PICTURE_LEAD = 60,
};

/* ---- Likeness ---- */

struct tally {
    int sum, count;
};

struct tallies {
    struct tally labelled, found;
    struct tally series[GG_SERIES_COUNT];   /* of the glyphs without a label */
    struct tally found_in[GG_SERIES_COUNT]; /* what a search makes of those same glyphs */
};

static int mean(const struct tally *tally)
{
    return tally->count ? tally->sum / tally->count : 0;
}

static void count_in(struct tally *tally, int likeness)
{
    tally->sum += likeness;
    tally->count++;
}

/* False if there is no built-in glyph to compare with. */
static bool compare(struct tally *tally, const struct gg_shape *shape, uint32_t code,
                    const struct gg_judge *judge)
{
    int likeness =
        code == GG_NO_CODE ? GG_NOT_BUILT_IN : gg_likeness_to(judge->likeness, shape, code);
    if (likeness != GG_NOT_BUILT_IN)
        count_in(tally, likeness);
    return likeness != GG_NOT_BUILT_IN;
}

static void judge_glyph(const struct gg_candidate *candidate, size_t index,
                        const struct gg_judge *judge, struct tallies *tallies)
{
    const struct gg_cut *cut = &candidate->cut;
    struct gg_bitmap cell = gg_candidate_glyph(candidate, index);
    gg_turn_undo(&cell, &candidate->reading.turn);
    struct gg_shape shape = gg_shape_of(&cell);
    bool square = 4 * cell.width > 3 * cell.height && cell.height >= 8;
    gg_bitmap_free(&cell);
    if (compare(&tallies->labelled, &shape, gg_cut_slice(cut, index).code, judge))
        return;
    int found = gg_likeness_search(judge->likeness, &shape, square);
    count_in(&tallies->found, found);
    for (enum gg_series series = 1; !cut->packed->ours && series < GG_SERIES_COUNT; series++)
        if (gg_series_fits(series, cut) &&
            compare(&tallies->series[series], &shape,
                    gg_series_code(series, cut, index, judge->gbk), judge))
            count_in(&tallies->found_in[series], found);
}

static int glyphs_compared(const struct gg_candidate *candidate)
{
    return gg_clamp((int)candidate->sample_count, 1, MAX_COMPARED);
}

/* Returns what the series adds to the likeness. They come in the order of trust, so a later one
 * must be clearly better. */
static int choose_series(struct gg_candidate *candidate, const struct tallies *tallies)
{
    int gain = 0;
    candidate->series = GG_SERIES_NONE;
    for (enum gg_series series = 1; series < GG_SERIES_COUNT; series++) {
        const struct tally *tally = &tallies->series[series];
        int own = mean(tally) - mean(&tallies->found_in[series]) + SERIES_SLACK;
        if (tally->count && 3 * tally->count >= tallies->found.count &&
            mean(tally) >= (tally->count > 2 ? LEAST_LABELLED : LEAST_FOUND) &&
            own > gain + (candidate->series ? SERIES_SLACK / 2 : 0)) {
            candidate->series = series;
            gain = own;
        }
    }
    return gain;
}

static void judge_likeness(struct gg_candidate *candidate, const struct gg_judge *judge)
{
    struct tallies tallies = {0};
    int count = glyphs_compared(candidate);
    int side = gg_max(candidate->reading.width, candidate->reading.height);
    for (int i = 0; i < count && side <= MAX_LABELLED_PX; i++)
        judge_glyph(candidate, gg_candidate_sample(candidate, i, count), judge, &tallies);
    int gain = choose_series(candidate, &tallies);
    candidate->likeness =
        gain +
        (tallies.labelled.sum + LABEL_BONUS * tallies.labelled.count + tallies.found.sum) / count;
    if (tallies.labelled.count >= tallies.found.count)
        candidate->evidence =
            mean(&tallies.labelled) >= LEAST_LABELLED ? GG_AS_LABELLED : GG_NO_TEXT;
    else if (candidate->series)
        candidate->evidence = GG_AS_LABELLED;
    else
        candidate->evidence = candidate->likeness >= LEAST_FOUND && side <= MAX_SEARCHED_PX &&
                                      candidate->prior >= LEAST_PRIOR
                                  ? GG_SOME_TEXT
                                  : GG_NO_TEXT;
}

/* ---- Ranking ---- */

static int by_score(const void *a, const void *b)
{
    const struct gg_candidate *first = a, *second = b;
    if (first->score != second->score)
        return second->score - first->score;
    /* qsort need not be stable, and the result must be the same everywhere. */
    struct gg_buffer names[2] = {{0}};
    gg_reading_spell(&first->reading, &names[0]);
    gg_reading_spell(&second->reading, &names[1]);
    int order = strcmp(names[0].data, names[1].data);
    gg_buffer_free(&names[0]);
    gg_buffer_free(&names[1]);
    return order;
}

static void keep_best(struct gg_candidates *candidates, size_t most)
{
    if (candidates->count)
        qsort(candidates->items, candidates->count, sizeof *candidates->items, by_score);
    candidates->count = candidates->count < most ? candidates->count : most;
}

/* From here on, a candidate's prior includes its continuity. */
static void keep_smoothest(struct gg_candidates *candidates)
{
    enum { HOPELESS = 300 };
    int64_t least = INT32_MAX;
    for (size_t i = 0; i < candidates->count; i++)
        least = candidates->items[i].roughness < least ? candidates->items[i].roughness : least;
    for (size_t i = 0; i < candidates->count; i++) {
        struct gg_candidate *candidate = &candidates->items[i];
        int64_t cost = ROUGH_COST * (candidate->roughness - least) / (least + 1);
        candidate->prior -= cost < 1000 ? (int)cost : 1000;
        candidate->score = candidate->prior;
    }
    keep_best(candidates, MAX_JUDGED);
    while (candidates->count > GG_MAX_RIVALS &&
           candidates->items[candidates->count - 1].prior < candidates->items->prior - HOPELESS)
        candidates->count--;
}

static void judge_turn(struct gg_candidates *judged, struct gg_candidate candidate,
                       const struct gg_turn *turn, int cost, const struct gg_judge *judge)
{
    candidate.reading.turn = *turn;
    if (!gg_candidate_fits(&candidate))
        return;
    judge_likeness(&candidate, judge);
    bool sideways = turn->quarters % 2;
    int width = sideways ? candidate.reading.height : candidate.reading.width;
    int height = sideways ? candidate.reading.width : candidate.reading.height;
    candidate.score =
        candidate.likeness + candidate.prior - cost - (width > height ? TURN_COST : 0);
    gg_candidates_add(judged, &candidate);
}

/* A turn can move padding to the other side, and so make a more usual cell of the same glyphs. That
 * alone must not win. */
static void prefer_upright(struct gg_candidates *judged)
{
    const struct gg_candidate *best = judged->items;
    for (size_t i = 1; i < judged->count && !gg_turn_is_upright(&best->reading.turn); i++) {
        struct gg_candidate *other = &judged->items[i];
        if (gg_turn_is_upright(&other->reading.turn) && other->cut.count == best->cut.count &&
            abs(other->likeness - best->likeness) <= 1 &&
            other->reading.layout.anode == best->reading.layout.anode &&
            other->prior > best->prior - 2 * TURN_COST) {
            other->score = best->score + TURN_COST;
            keep_best(judged, SIZE_MAX);
        }
    }
}

/* The later a turn is in the list, the more it costs: of equal readings the plainest wins. */
static struct gg_candidates judge_all(const struct gg_candidates *found, const struct gg_spec *spec,
                                      const struct gg_judge *judge)
{
    struct gg_candidates judged = {0};
    for (size_t i = 0; i < found->count; i++) {
        judge_turn(&judged, found->items[i], &spec->reading.turn, 0, judge);
        for (int turn = 1; i < MAX_TURNED && !(spec->given & GG_SPEC_TURN) && turn < GG_TURNS;
             turn++)
            judge_turn(&judged, found->items[i], &gg_turns[turn], TURN_COST + turn, judge);
    }
    keep_best(&judged, SIZE_MAX);
    prefer_upright(&judged);
    return judged;
}

/* ---- Telling rivals apart ---- */

/* Whether two readings would make the same upright glyph of any bytes, as row and a transposed
 * column do. Each pass sets the bits whose number has one binary digit, which pins down all. */
static bool are_alike(const struct gg_candidate *a, const struct gg_candidate *b)
{
    const struct gg_reading *readings[] = {&a->reading, &b->reading};
    if (a->cut.glyph_bytes != b->cut.glyph_bytes ||
        a->reading.layout.anode != b->reading.layout.anode)
        return false;
    if (!(gg_reading_differences(readings[0], readings[1]) & ~(unsigned)GG_SPEC_TURN))
        return true; /* the table's own dots are the same */
    size_t size = gg_layout_size(&a->reading.layout, a->reading.width, a->reading.height);
    bool alike = size == gg_layout_size(&b->reading.layout, b->reading.width, b->reading.height);
    uint8_t *bytes = gg_alloc(size, 1);
    for (size_t digit = 1; alike && digit < 8 * size; digit *= 2) {
        memset(bytes, 0, size);
        for (size_t bit = 0; bit < 8 * size; bit++)
            bytes[bit / 8] |= (uint8_t)(((bit & digit) != 0) << bit % 8);
        struct gg_bitmap cells[2];
        for (int i = 0; i < 2; i++) {
            cells[i] = gg_layout_unpack(&readings[i]->layout, bytes, readings[i]->width,
                                        readings[i]->height);
            gg_turn_undo(&cells[i], &readings[i]->turn);
        }
        alike = gg_bitmap_equal(&cells[0], &cells[1]);
        gg_bitmap_free(&cells[0]);
        gg_bitmap_free(&cells[1]);
    }
    free(bytes);
    return alike;
}

static bool leads(const struct gg_candidate *best, const struct gg_candidate *rival)
{
    if (best->evidence == GG_NO_TEXT)
        return best->score - rival->score >= PICTURE_LEAD;
    /* A symmetric glyph looks as good turned, which is no reason to doubt the upright reading. */
    bool idle_turn =
        gg_turn_is_upright(&best->reading.turn) && !gg_turn_is_upright(&rival->reading.turn);
    int share = best->evidence == GG_AS_LABELLED ? LEAD_FOR_ONE_LABELLED : LEAD_FOR_ONE_FOUND;
    return best->score - rival->score + (idle_turn ? TURN_COST / 2 : 0) >=
           LEAST_LEAD + share / glyphs_compared(best);
}

static bool is_sure(const struct gg_guess *guess, const struct gg_spec *spec)
{
    /* Continuity can find a picture's scan, but not its cell or polarity. */
    unsigned needed = guess->best->evidence == GG_NO_TEXT ? GG_SPEC_CELL | GG_SPEC_POLARITY : 0;
    bool sure = (spec->given & needed) == needed;
    for (size_t i = 1; i < guess->count; i++)
        sure &= leads(guess->best, &guess->best[i]);
    return sure;
}

/* Likeness is noise where nothing looks like text, so continuity ranks those; and a picture is more
 * often wide than tall. */
static void rank_as_pictures(struct gg_candidates *judged, const struct gg_spec *spec)
{
    size_t kept = 0;
    for (size_t i = 0; i < judged->count; i++) {
        struct gg_candidate candidate = judged->items[i];
        candidate.score = candidate.prior + (candidate.reading.width > candidate.reading.height);
        candidate.series = GG_SERIES_NONE;
        candidate.evidence = GG_NO_TEXT;
        if (!(gg_reading_differences(&candidate.reading, &spec->reading) & GG_SPEC_TURN))
            judged->items[kept++] = candidate;
    }
    judged->count = kept ? kept : judged->count; /* half cells may fit only sideways */
    keep_best(judged, SIZE_MAX);
}

void gg_guess_layout(struct gg_guess *guess, const struct gg_packed *packed,
                     const struct gg_spec *spec, const struct gg_judge *judge)
{
    struct gg_candidates found = {0};
    gg_candidates_find(&found, packed, spec);
    keep_smoothest(&found);
    struct gg_candidates judged = judge_all(&found, spec, judge);
    if (judged.count && judged.items->evidence == GG_NO_TEXT)
        rank_as_pictures(&judged, spec);
    guess->count = 0;
    for (size_t i = 0; i < judged.count && guess->count < GG_MAX_RIVALS; i++) {
        bool seen = false;
        for (size_t n = 0; n < guess->count && !seen; n++)
            seen = are_alike(&guess->best[n], &judged.items[i]);
        if (!seen)
            guess->best[guess->count++] = judged.items[i];
    }
    guess->sure = guess->count && is_sure(guess, spec);
    free(found.items);
    free(judged.items);
}
