/* Continuity is cheap, and rules out most readings. It cannot tell a glyph from its mirror image or
 * from two stacked ones, so likeness ranks the rest. All scores are in thousandths of likeness. */
#include "decode/guess.h"

#include <string.h>

#include "base/alloc.h"
#include "text/unicode.h"

enum {
    MAX_SCORED = 40,       /* readings, upright */
    MAX_TURNED = 8,        /* of them, also in the other turns */
    MAX_COMPARED = 16,     /* glyphs of each */
    MAX_LABELLED_PX = 128, /* anything larger is a picture */
    MAX_SEARCHED_PX = 48,  /* and so is this, if nothing says what it shows */

    ROUGH_COST = 500,    /* for twice the outline of the smoothest reading */
    TURN_COST = 80,      /* few tables are stored turned */
    LABEL_BONUS = 80,    /* to look like one given glyph is harder than to look like any */
    IMPLIED_SLACK = 110, /* so implied characters may fall this far short of a search */

    LEAST_LABELLED = 520, /* the likeness that text has to its own characters */
    LEAST_FOUND = 720,    /* and to the nearest that a search finds */
    LEAST_PLAUSIBILITY = -100,

    /* To be sure, the best reading must lead by LEAST_LEAD, plus one of the next two divided by the
     * number of glyphs that were compared. */
    LEAST_LEAD = 10,
    LEAD_FOR_ONE_LABELLED = 50,
    LEAD_FOR_ONE_FOUND = 110,
    PICTURE_LEAD = 60, /* where nothing looks like text */
};

/* ---- Likeness ---- */

struct tally {
    int sum, count;
};

struct tallies {
    struct tally labelled; /* the likeness to their labels */
    struct tally found;    /* of the other glyphs, to the nearest that a search finds */
    struct tally implied[GG_IMPLIED_COUNT];  /* of those, to the characters that are implied */
    struct tally found_in[GG_IMPLIED_COUNT]; /* what a search makes of those same glyphs */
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
                    const struct gg_references *references)
{
    if (code == GG_NO_CODE)
        return false;
    int likeness = gg_likeness_to(references->likeness, shape, code);
    if (likeness == GG_NOT_BUILT_IN)
        return false;
    count_in(tally, likeness);
    return true;
}

static void tally_glyph(const struct gg_candidate *candidate, size_t index,
                        const struct gg_references *references, struct tallies *tallies)
{
    const struct gg_split *split = &candidate->split;
    struct gg_bitmap cell = gg_candidate_glyph(candidate, index);
    gg_turn_undo(&cell, &candidate->reading.turn);
    struct gg_shape shape = gg_shape_of(&cell);
    bool may_be_hanzi = 4 * cell.width > 3 * cell.height && cell.height >= 8;
    gg_bitmap_free(&cell);
    if (compare(&tallies->labelled, &shape, gg_split_glyph(split, index).code, references))
        return;
    int found = gg_likeness_search(references->likeness, &shape, may_be_hanzi);
    count_in(&tallies->found, found);
    if (split->table->labels_are_ours)
        return; /* they name every character, so the rest are pictures */
    for (enum gg_implied implied = 1; implied < GG_IMPLIED_COUNT; implied++) {
        if (!gg_implied_fits(implied, split))
            continue;
        uint32_t code = gg_implied_code(implied, split, index, references->gbk);
        if (compare(&tallies->implied[implied], &shape, code, references))
            count_in(&tallies->found_in[implied], found);
    }
}

static int glyphs_compared(const struct gg_candidate *candidate)
{
    return gg_clamp((int)candidate->sample_count, 1, MAX_COMPARED);
}

/* Whether enough of the glyphs look like the characters that are implied for them. */
static bool is_confirmed(const struct tallies *tallies, enum gg_implied implied)
{
    const struct tally *tally = &tallies->implied[implied];
    if (!tally->count || 3 * tally->count < tallies->found.count)
        return false;
    return mean(tally) >= (tally->count > 2 ? LEAST_LABELLED : LEAST_FOUND);
}

/* Returns what the implied characters add to the likeness. Their kinds come in the order of trust,
 * so a later one must be clearly better. */
static int choose_implied(struct gg_candidate *candidate, const struct tallies *tallies)
{
    int best_gain = 0, margin = 0;
    candidate->implied = GG_IMPLIED_NONE;
    for (enum gg_implied implied = 1; implied < GG_IMPLIED_COUNT; implied++) {
        int gain =
            mean(&tallies->implied[implied]) - mean(&tallies->found_in[implied]) + IMPLIED_SLACK;
        if (is_confirmed(tallies, implied) && gain > best_gain + margin) {
            candidate->implied = implied;
            best_gain = gain;
            margin = IMPLIED_SLACK / 2;
        }
    }
    return best_gain;
}

static int longer_side(const struct gg_candidate *candidate)
{
    return gg_max(candidate->reading.width, candidate->reading.height);
}

static enum gg_evidence find_evidence(const struct gg_candidate *candidate,
                                      const struct tallies *tallies)
{
    if (tallies->labelled.count >= tallies->found.count)
        return mean(&tallies->labelled) >= LEAST_LABELLED ? GG_AS_LABELLED : GG_NO_TEXT;
    if (candidate->implied)
        return GG_AS_LABELLED;
    if (longer_side(candidate) > MAX_SEARCHED_PX || candidate->plausibility < LEAST_PLAUSIBILITY)
        return GG_NO_TEXT;
    return candidate->likeness >= LEAST_FOUND ? GG_SOME_TEXT : GG_NO_TEXT;
}

static void measure_likeness(struct gg_candidate *candidate, const struct gg_references *references)
{
    struct tallies tallies = {0};
    int count = glyphs_compared(candidate);
    if (longer_side(candidate) <= MAX_LABELLED_PX)
        for (int i = 0; i < count; i++)
            tally_glyph(candidate, gg_candidate_sample(candidate, i, count), references, &tallies);
    int sum = tallies.labelled.sum + LABEL_BONUS * tallies.labelled.count + tallies.found.sum;
    candidate->likeness = sum / count + choose_implied(candidate, &tallies);
    candidate->evidence = find_evidence(candidate, &tallies);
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

static void sort_best_first(struct gg_candidates *candidates)
{
    if (candidates->count)
        qsort(candidates->items, candidates->count, sizeof *candidates->items, by_score);
}

/* From here on, a candidate's plausibility includes its continuity. */
static void keep_smoothest(struct gg_candidates *candidates)
{
    enum { HOPELESS = 300 }; /* so far behind the first, no likeness makes up for it */
    int64_t least = INT32_MAX;
    for (size_t i = 0; i < candidates->count; i++)
        least = candidates->items[i].roughness < least ? candidates->items[i].roughness : least;
    for (size_t i = 0; i < candidates->count; i++) {
        struct gg_candidate *candidate = &candidates->items[i];
        int64_t cost = ROUGH_COST * (candidate->roughness - least) / (least + 1);
        candidate->plausibility -= cost < 1000 ? (int)cost : 1000;
        candidate->score = candidate->plausibility;
    }
    sort_best_first(candidates);
    if (candidates->count > MAX_SCORED)
        candidates->count = MAX_SCORED;
    while (candidates->count > GG_MAX_GUESSES &&
           candidates->items[candidates->count - 1].plausibility <
               candidates->items->plausibility - HOPELESS)
        candidates->count--;
}

static void score_turn(struct gg_candidates *scored, struct gg_candidate candidate,
                       const struct gg_turn *turn, int cost, const struct gg_references *references)
{
    candidate.reading.turn = *turn;
    if (!gg_candidate_fits(&candidate))
        return;
    measure_likeness(&candidate, references);
    bool sideways = turn->quarters % 2;
    int width = sideways ? candidate.reading.height : candidate.reading.width;
    int height = sideways ? candidate.reading.width : candidate.reading.height;
    candidate.score =
        candidate.likeness + candidate.plausibility - cost - (width > height ? TURN_COST : 0);
    gg_candidates_add(scored, &candidate);
}

static bool is_upright_twin(const struct gg_candidate *other, const struct gg_candidate *turned)
{
    if (!gg_turn_is_upright(&other->reading.turn) || other->split.count != turned->split.count)
        return false;
    if (other->reading.layout.anode != turned->reading.layout.anode)
        return false;
    return abs(other->likeness - turned->likeness) <= 1;
}

/* A turn can move padding to the other side, and so make a more usual cell of the same glyphs. That
 * alone must not win. */
static void prefer_upright(struct gg_candidates *scored)
{
    const struct gg_candidate *best = scored->items;
    if (!scored->count || gg_turn_is_upright(&best->reading.turn))
        return;
    for (size_t i = 1; i < scored->count; i++) {
        struct gg_candidate *other = &scored->items[i];
        if (is_upright_twin(other, best) &&
            other->plausibility > best->plausibility - 2 * TURN_COST) {
            other->score = best->score + TURN_COST;
            sort_best_first(scored);
            return;
        }
    }
}

/* The later a turn is in the list, the more it costs: of equal readings the plainest wins. */
static struct gg_candidates score_all(const struct gg_candidates *found, const struct gg_spec *spec,
                                      const struct gg_references *references)
{
    struct gg_candidates scored = {0};
    for (size_t i = 0; i < found->count; i++) {
        score_turn(&scored, found->items[i], &spec->reading.turn, 0, references);
        if (i >= MAX_TURNED || (spec->given & GG_SPEC_TURN))
            continue;
        for (int turn = 1; turn < GG_TURNS; turn++)
            score_turn(&scored, found->items[i], &gg_turns[turn], TURN_COST + turn, references);
    }
    sort_best_first(&scored);
    prefer_upright(&scored);
    return scored;
}

/* ---- Telling readings apart ---- */

/* Whether two readings would make the same upright glyph of any bytes, as row and a transposed
 * column do. Each pass lights the bits whose positions have a 1 in one binary digit. Two bits
 * differ in some digit, so if any bit lands elsewhere, some pass shows it. */
static bool are_alike(const struct gg_candidate *a, const struct gg_candidate *b)
{
    const struct gg_reading *readings[] = {&a->reading, &b->reading};
    if (a->split.glyph_bytes != b->split.glyph_bytes ||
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

static bool leads(const struct gg_candidate *best, const struct gg_candidate *other)
{
    if (best->evidence == GG_NO_TEXT)
        return best->score - other->score >= PICTURE_LEAD;
    /* A symmetric glyph looks as good turned, which is no reason to doubt the upright reading. */
    bool only_other_is_turned =
        gg_turn_is_upright(&best->reading.turn) && !gg_turn_is_upright(&other->reading.turn);
    int lead = best->score - other->score + (only_other_is_turned ? TURN_COST / 2 : 0);
    int for_one = best->evidence == GG_AS_LABELLED ? LEAD_FOR_ONE_LABELLED : LEAD_FOR_ONE_FOUND;
    return lead >= LEAST_LEAD + for_one / glyphs_compared(best);
}

static bool is_sure(const struct gg_guess *guess, const struct gg_spec *spec)
{
    /* Continuity can find a picture's scan, but not its cell or polarity. */
    if (guess->best->evidence == GG_NO_TEXT && !gg_spec_has(spec, GG_SPEC_CELL | GG_SPEC_POLARITY))
        return false;
    for (size_t i = 1; i < guess->count; i++)
        if (!leads(guess->best, &guess->best[i]))
            return false;
    return true;
}

/* How many of the glyphs that are compared look like an earlier one. */
static int count_repeats(const struct gg_candidate *candidate)
{
    enum { SAME_SHAPE = 900 };
    struct gg_shape shapes[MAX_COMPARED];
    int count = glyphs_compared(candidate), repeats = 0;
    for (int i = 0; i < count; i++) {
        struct gg_bitmap cell =
            gg_candidate_glyph(candidate, gg_candidate_sample(candidate, i, count));
        shapes[i] = gg_shape_of(&cell);
        gg_bitmap_free(&cell);
        int earlier = 0;
        while (earlier < i && gg_shapes_likeness(&shapes[earlier], &shapes[i]) < SAME_SHAPE)
            earlier++;
        repeats += earlier < i;
    }
    return repeats;
}

/* Pieces of lines and frames pass for l, L and 三. But they repeat, as a font's glyphs seldom do,
 * and they join up when the whole table is read as one picture. */
static bool is_cut_up_picture(const struct gg_candidate *best, const struct gg_candidates *found)
{
    bool joins_up = false;
    for (size_t i = 0; i < found->count; i++)
        joins_up |= found->items[i].split.count == 1 && found->items[i].roughness < best->roughness;
    return joins_up && best->evidence == GG_SOME_TEXT &&
           3 * count_repeats(best) > glyphs_compared(best);
}

/* Likeness is noise where nothing looks like text, so continuity ranks those; and a picture is more
 * often wide than tall. */
static void rank_as_pictures(struct gg_candidates *scored, const struct gg_spec *spec)
{
    size_t kept = 0;
    for (size_t i = 0; i < scored->count; i++) {
        struct gg_candidate candidate = scored->items[i];
        candidate.score =
            candidate.plausibility + (candidate.reading.width > candidate.reading.height);
        candidate.implied = GG_IMPLIED_NONE;
        candidate.evidence = GG_NO_TEXT;
        if (!(gg_reading_differences(&candidate.reading, &spec->reading) & GG_SPEC_TURN))
            scored->items[kept++] = candidate;
    }
    if (kept) /* else all are turned, as where half cells fit only sideways */
        scored->count = kept;
    sort_best_first(scored);
}

void gg_guess_layout(struct gg_guess *guess, const struct gg_raw_table *table,
                     const struct gg_spec *spec, const struct gg_references *references)
{
    struct gg_candidates found = {0};
    gg_candidates_find(&found, table, spec);
    keep_smoothest(&found);
    struct gg_candidates scored = score_all(&found, spec, references);
    if (scored.count &&
        (scored.items->evidence == GG_NO_TEXT || is_cut_up_picture(scored.items, &found)))
        rank_as_pictures(&scored, spec);
    guess->count = 0;
    for (size_t i = 0; i < scored.count && guess->count < GG_MAX_GUESSES; i++) {
        bool seen = false;
        for (size_t n = 0; n < guess->count && !seen; n++)
            seen = are_alike(&guess->best[n], &scored.items[i]);
        if (!seen)
            guess->best[guess->count++] = scored.items[i];
    }
    guess->sure = guess->count && is_sure(guess, spec);
    free(found.items);
    free(scored.items);
}
