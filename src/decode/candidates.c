#include "decode/candidates.h"

#include <string.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "text/unicode.h"

/* Where nothing shows the size of a glyph, only cells that fonts have are tried. */
enum { MIN_FONT_PX = 5, MAX_FONT_PX = 128, MAX_FONT_BYTES = 2048, SAMPLE_DOTS = 24 * 1024 };

struct search {
    struct gg_candidates *candidates;
    const struct gg_raw_table *table;
    const struct gg_spec *spec;
    struct gg_candidate candidate;    /* as far as it is chosen */
    uint8_t *set_in_any, *set_in_all; /* the bits of the full cells, taken together */
};

void gg_candidates_add(struct gg_candidates *candidates, const struct gg_candidate *candidate)
{
    candidates->items = gg_grow(candidates->items, candidates->count, sizeof *candidate);
    candidates->items[candidates->count++] = *candidate;
}

bool gg_candidate_fits(const struct gg_candidate *candidate)
{
    const struct gg_split *split = &candidate->split;
    for (size_t i = 0; i < (split->table->mixed.count ? split->count : 1); i++) {
        struct gg_slice slice = gg_split_glyph(split, i);
        int width, height;
        if (!gg_slice_cell(&slice, &candidate->reading, &width, &height))
            return false;
    }
    return true;
}

struct gg_bitmap gg_candidate_glyph(const struct gg_candidate *candidate, size_t index)
{
    struct gg_slice slice = gg_split_glyph(&candidate->split, index);
    int width, height;
    gg_slice_cell(&slice, &candidate->reading, &width, &height);
    return gg_layout_unpack(&candidate->reading.layout, candidate->split.table->bytes + slice.start,
                            width, height);
}

/* ---- Stroke continuity ---- */

/* A wrong layout tears strokes apart, which lengthens their outline and adds no ink. */
static void measure_roughness(struct gg_candidate *candidate, int *lit_percent)
{
    int64_t outline = 0, ink = 0, area = 0;
    size_t dots = (size_t)candidate->reading.width * (size_t)candidate->reading.height;
    size_t step = 1 + dots * candidate->sample_count / SAMPLE_DOTS;
    for (size_t i = 0; i < candidate->sample_count; i += step) {
        struct gg_bitmap cell = gg_candidate_glyph(candidate, candidate->samples[i]);
        for (int y = 0; y <= cell.height; y++) {
            for (int x = 0; x <= cell.width; x++) {
                int level = gg_bitmap_get(&cell, x, y);
                outline += abs(level - gg_bitmap_get(&cell, x - 1, y)) +
                           abs(level - gg_bitmap_get(&cell, x, y - 1));
                ink += level;
            }
        }
        area += GG_LIT * (int64_t)gg_bitmap_area(&cell);
        gg_bitmap_free(&cell);
    }
    /* Measured against the rarer kind of dot, so that both polarities come out alike. */
    int64_t rarer = ink < area - ink ? ink : area - ink;
    candidate->roughness = (int)(1000 * (outline + GG_LIT) / (rarer + GG_LIT) % INT32_MAX);
    *lit_percent = area ? (int)(100 * ink / area) : 0;
}

/* ---- Cells ---- */

static bool is_vertical(enum gg_scan scan)
{
    return scan == GG_SCAN_COLUMN || scan == GG_SCAN_PAGE;
}

/* How likely a cell is. */
enum { RARE_CELL, KNOWN_CELL, USUAL_CELL, HINTED_CELL };

static int usualness(int width, int height)
{
    bool round_height = height % 4 == 0 && height >= 8;
    bool square = width == height, half = 2 * width == height;
    if (round_height && square)
        return USUAL_CELL;
    if (round_height && half && height > 8)
        return USUAL_CELL;
    if (height == 8 && (width == 5 || width == 6))
        return USUAL_CELL;
    if (square || half || (width == 5 && height == 7))
        return KNOWN_CELL;
    bool between_half_and_square = width < height && height < 2 * width; /* as 16x24 is */
    return round_height && width % 8 == 0 && between_half_and_square ? KNOWN_CELL : RARE_CELL;
}

static bool is_hinted(const struct gg_raw_table *table, const struct gg_reading *reading)
{
    return reading->width == table->hint_width && reading->height == table->hint_height;
}

static int rank_trimmed_cell(const struct gg_raw_table *table, const struct gg_reading *reading)
{
    if (is_hinted(table, reading))
        return HINTED_CELL;
    /* 5x8 fonts are stored by column. By row it is 6x8 or 8x8 with blank columns. */
    if (reading->width == 5 && reading->height == 8 && !is_vertical(reading->layout.scan))
        return RARE_CELL;
    return usualness(reading->width, reading->height);
}

/* Padding looks like blank dots, so 12x12 by row has the bytes of 16x12. The side that words run
 * along becomes the one that is hinted at, or the shortest usual one that holds the ink. */
static void trim_padding(const struct search *search, struct gg_reading *reading)
{
    const struct gg_layout *layout = &reading->layout;
    const uint8_t *lit_in_any = layout->anode ? search->set_in_all : search->set_in_any;
    struct gg_bitmap overlay =
        gg_layout_unpack(layout, lit_in_any, reading->width, reading->height);
    struct gg_box ink = gg_bitmap_ink(&overlay);
    gg_bitmap_free(&overlay);

    bool vertical = is_vertical(layout->scan);
    int *side = vertical ? &reading->height : &reading->width;
    int ink_end = vertical ? ink.y + ink.height : ink.x + ink.width;
    int shortest = gg_max(ink_end, *side - layout->word_bits / layout->bpp + 1);
    int best_side = *side, best_rank = KNOWN_CELL;
    for (; *side >= shortest; --*side) {
        int rank = rank_trimmed_cell(search->table, reading);
        if (rank >= best_rank) {
            best_rank = rank;
            best_side = *side;
        }
    }
    *side = best_side;
}

/* Whether there are as many glyphs as ASCII, GB2312 or GBK has. */
static bool is_whole_set(const struct gg_split *split)
{
    for (enum gg_implied implied = GG_IMPLIED_GB2312; implied <= GG_IMPLIED_FROM_ZERO; implied++)
        if (gg_implied_fits(implied, split))
            return true;
    return false;
}

/* In thousandths of likeness. */
static int find_plausibility(const struct search *search, const struct gg_reading *reading,
                             int lit_percent)
{
    enum { USUAL_BONUS = 20, WHOLE_SET_BONUS = 40, HINT_BONUS = 30, ROW_BONUS = 20 };
    enum { MOST_LIT_PERCENT = 45, COST_OF_A_PERCENT = 6 }; /* text is mostly blank */
    const struct gg_raw_table *table = search->table;
    const struct gg_split *split = &search->candidate.split;
    int usual = gg_max(usualness(reading->width, reading->height),
                       usualness(reading->height, reading->width));
    int plausibility = USUAL_BONUS * usual;
    if (usual != RARE_CELL && is_whole_set(split))
        plausibility += WHOLE_SET_BONUS;
    if (is_hinted(table, reading))
        plausibility += HINT_BONUS;
    if (split->count > 1 && split->count == table->hints.count)
        plausibility += HINT_BONUS;
    if (split->glyph_bytes == table->row_bytes || split->glyph_bytes == table->declared_bytes)
        plausibility += ROW_BONUS;
    return plausibility - COST_OF_A_PERCENT * gg_max(lit_percent - MOST_LIT_PERCENT, 0);
}

/* With one word to a line of dots, or one line, row and strip are the same scan, and so are column
 * and page. Only the one with the usual name is tried. */
static bool has_usual_name(const struct gg_reading *reading)
{
    const struct gg_layout *layout = &reading->layout;
    bool vertical = is_vertical(layout->scan);
    int line_dots = vertical ? reading->height : reading->width;
    int lines = vertical ? reading->width : reading->height;
    if (line_dots > layout->word_bits / layout->bpp && lines > 1)
        return true;
    if (!vertical)
        return layout->scan == GG_SCAN_ROW;
    return layout->scan == (layout->lsb ? GG_SCAN_PAGE : GG_SCAN_COLUMN);
}

static void try_reading(struct search *search, struct gg_reading reading)
{
    const struct gg_spec *spec = search->spec;
    struct gg_candidate *candidate = &search->candidate;
    if (gg_reading_differences(&reading, &spec->reading) & spec->given & ~(unsigned)GG_SPEC_TURN)
        return;
    if (!(spec->given & GG_SPEC_CELL))
        trim_padding(search, &reading);
    if (!(spec->given & GG_SPEC_SCAN) && !has_usual_name(&reading))
        return;
    candidate->reading = reading;
    if (!gg_candidate_fits(candidate) && !(spec->given & GG_SPEC_TURN))
        candidate->reading.turn.quarters = 1; /* which halves the other side */
    if (!gg_candidate_fits(candidate))
        return;
    int lit_percent;
    measure_roughness(candidate, &lit_percent);
    candidate->plausibility = find_plausibility(search, &reading, lit_percent);
    gg_candidates_add(search->candidates, candidate);
}

static void try_cell(struct search *search, enum gg_scan scan, int width, int height)
{
    struct gg_reading reading = search->spec->reading;
    reading.width = width;
    reading.height = height;
    reading.layout.scan = scan;
    int choices = reading.layout.word_bits > 8 ? 8 : 4; /* bytes have no byte order */
    for (int choice = 0; choice < choices; choice++) {
        reading.layout.lsb = choice & 1;
        reading.layout.anode = choice & 2;
        reading.layout.little_endian = choice & 4;
        try_reading(search, reading);
    }
}

static bool is_worth_trying(const struct search *search, int width, int height)
{
    enum { LONG_PICTURE_PX = 64 }; /* only pictures longer than this may be thin */
    const struct gg_split *split = &search->candidate.split;
    int shorter = gg_min(width, height), longer = gg_max(width, height);
    bool size_is_known = split->count == 1 || search->table->glyph_bytes;
    if (size_is_known) {
        int most_ratio = longer > LONG_PICTURE_PX ? 8 : 3;
        return longer <= GG_MAX_CELL_PX && longer <= most_ratio * shorter;
    }
    bool braces_agree = split->glyph_bytes == search->table->row_bytes;
    int least_px = braces_agree ? MIN_FONT_PX - 1 : MIN_FONT_PX;
    return shorter >= least_px && longer <= MAX_FONT_PX && longer <= 3 * shorter;
}

static void try_cells(struct search *search, enum gg_scan scan)
{
    const struct gg_reading *given = &search->spec->reading;
    if (search->spec->given & GG_SPEC_CELL) {
        try_cell(search, scan, given->width, given->height);
        return;
    }
    size_t bytes = search->candidate.split.glyph_bytes, word = gg_layout_word_bytes(&given->layout);
    for (size_t lines = 1; lines <= GG_MAX_CELL_PX; lines++) {
        size_t dots = bytes / lines * 8 / (size_t)given->layout.bpp;
        if (bytes % (lines * word) || dots > GG_MAX_CELL_PX)
            continue;
        int width = (int)(is_vertical(scan) ? lines : dots);
        int height = (int)(is_vertical(scan) ? dots : lines);
        if (is_worth_trying(search, width, height))
            try_cell(search, scan, width, height);
    }
}

/* ---- Sizes of a glyph ---- */

static bool is_flat(const uint8_t *bytes, size_t size)
{
    return (*bytes == 0 || *bytes == UINT8_MAX) && memcmp(bytes, bytes + 1, size - 1) == 0;
}

/* Picks the samples, and finds the bits that are in use. */
static void survey_glyphs(struct search *search)
{
    struct gg_candidate *candidate = &search->candidate;
    const struct gg_split *split = &candidate->split;
    uint32_t *inked = gg_alloc(split->count, sizeof *inked);
    size_t count = 0;
    memset(search->set_in_all, UINT8_MAX, split->glyph_bytes);
    for (size_t i = 0; i < split->count; i++) {
        struct gg_slice slice = gg_split_glyph(split, i);
        const uint8_t *bytes = split->table->bytes + slice.start;
        if (!is_flat(bytes, slice.size))
            inked[count++] = (uint32_t)i;
        for (size_t n = 0; slice.size == split->glyph_bytes && n < slice.size; n++) {
            search->set_in_any[n] |= bytes[n];
            search->set_in_all[n] &= bytes[n];
        }
    }
    if (count == 0)
        count = 1; /* all are blank, so the first stands for them */
    candidate->sample_count = count < GG_MAX_SAMPLES ? count : GG_MAX_SAMPLES;
    for (size_t i = 0; i < candidate->sample_count; i++)
        candidate->samples[i] = inked[(2 * i + 1) * count / (2 * candidate->sample_count)];
    free(inked);
}

enum { ALL_SCANS = -1 };

/* `only` is a scan, or ALL_SCANS. */
static void try_size(struct search *search, size_t glyph_bytes, int only)
{
    struct gg_split *split = &search->candidate.split;
    if (!gg_split_make(split, search->table, glyph_bytes) || split->count > GG_MAX_GLYPHS)
        return;
    search->set_in_any = gg_alloc(glyph_bytes, 1);
    search->set_in_all = gg_alloc(glyph_bytes, 1);
    survey_glyphs(search);
    for (enum gg_scan scan = GG_SCAN_ROW; scan <= GG_SCAN_STRIP; scan++)
        if (only == ALL_SCANS || only == (int)scan)
            try_cells(search, scan);
    free(search->set_in_any);
    free(search->set_in_all);
}

void gg_candidates_find(struct gg_candidates *candidates, const struct gg_raw_table *table,
                        const struct gg_spec *spec)
{
    struct search search = {candidates, table, .spec = spec};
    if (table->glyph_bytes) {
        try_size(&search, table->glyph_bytes, ALL_SCANS);
    } else if (spec->given & GG_SPEC_CELL) {
        struct gg_layout layout = spec->reading.layout;
        for (layout.scan = GG_SCAN_ROW; layout.scan <= GG_SCAN_STRIP; layout.scan++)
            try_size(&search, gg_layout_size(&layout, spec->reading.width, spec->reading.height),
                     (int)layout.scan);
    } else {
        for (size_t bytes = 4; bytes <= MAX_FONT_BYTES; bytes++)
            if (!table->row_bytes || bytes % table->row_bytes == 0)
                try_size(&search, bytes, ALL_SCANS);
        if (table->size > MAX_FONT_BYTES)
            try_size(&search, table->size, ALL_SCANS);
    }
}
