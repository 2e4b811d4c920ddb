#include "decode/candidates.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "text/unicode.h"

/* Where nothing shows the size of a glyph, only cells that fonts have are tried. */
enum { MIN_FONT_PX = 5, MAX_FONT_PX = 128, MAX_FONT_BYTES = 2048, SAMPLE_DOTS = 24 * 1024 };

struct search {
    struct gg_candidates *candidates;
    const struct gg_packed *packed;
    const struct gg_spec *spec;
    struct gg_candidate candidate; /* as far as it is chosen */
    uint8_t *any, *all;            /* the bits that are set in any full cell, and in all */
};

void gg_candidates_add(struct gg_candidates *candidates, const struct gg_candidate *candidate)
{
    candidates->items = gg_grow(candidates->items, candidates->count, sizeof *candidate);
    candidates->items[candidates->count++] = *candidate;
}

bool gg_candidate_fits(const struct gg_candidate *candidate)
{
    const struct gg_cut *cut = &candidate->cut;
    for (size_t i = 0; i < (cut->packed->mixed.count ? cut->count : 1); i++) {
        struct gg_slice slice = gg_cut_slice(cut, i);
        int width, height;
        if (!gg_slice_cell(&slice, &candidate->reading, &width, &height))
            return false;
    }
    return true;
}

struct gg_bitmap gg_candidate_glyph(const struct gg_candidate *candidate, size_t index)
{
    struct gg_slice slice = gg_cut_slice(&candidate->cut, index);
    int width, height;
    gg_slice_cell(&slice, &candidate->reading, &width, &height);
    return gg_layout_unpack(&candidate->reading.layout, candidate->cut.packed->bytes + slice.start,
                            width, height);
}

/* ---- Stroke continuity ---- */

/* A wrong layout tears strokes apart, which lengthens their outline and adds no ink. */
static void measure(struct gg_candidate *candidate, int *lit_percent)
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

/* 2 for the cells of most fonts, 1 for those of some. */
static int usualness(int width, int height)
{
    bool round = height % 4 == 0 && height >= 8;
    if ((round && (width == height || (2 * width == height && height > 8))) ||
        (height == 8 && (width == 6 || width == 5)))
        return 2;
    return width == height || 2 * width == height || (width == 5 && height == 7) ||
           (round && width % 8 == 0 && width < height && height < 2 * width);
}

/* Padding looks like blank dots, so 12x12 by row has the bytes of 16x12. The side that words run
 * along becomes the one that is hinted at, or the shortest usual one that holds the ink. */
static void trim_padding(const struct search *search, struct gg_reading *reading)
{
    const struct gg_layout *layout = &reading->layout;
    struct gg_bitmap all = gg_layout_unpack(layout, layout->anode ? search->all : search->any,
                                            reading->width, reading->height);
    struct gg_box ink = gg_bitmap_ink(&all);
    gg_bitmap_free(&all);
    bool vertical = is_vertical(layout->scan);
    int *side = vertical ? &reading->height : &reading->width, padded = *side, best = padded;
    int least = gg_max(vertical ? ink.y + ink.height : ink.x + ink.width,
                       padded - layout->word_bits / layout->bpp + 1);
    for (int most = 1; *side >= least; --*side) {
        bool hinted = reading->width == search->packed->hint_width &&
                      reading->height == search->packed->hint_height;
        int rank = hinted ? 3 : usualness(reading->width, reading->height);
        if (rank >= most &&
            !(reading->width == 5 && reading->height == 8 && !vertical && !hinted)) {
            most = rank;
            best = *side;
        }
    }
    *side = best;
}

static int find_prior(const struct search *search, const struct gg_reading *reading,
                      int lit_percent)
{
    const struct gg_packed *packed = search->packed;
    size_t bytes = search->candidate.cut.glyph_bytes;
    bool hinted = reading->width == packed->hint_width && reading->height == packed->hint_height;
    int usual = gg_max(usualness(reading->width, reading->height),
                       usualness(reading->height, reading->width));
    bool whole_set = false;
    for (enum gg_series series = 1; series <= GG_SERIES_FROM_ZERO; series++)
        whole_set |= gg_series_fits(series, &search->candidate.cut);
    return 20 * usual + (whole_set && usual ? 40 : 0) + (hinted ? 30 : 0) +
           (bytes == packed->row_bytes || bytes == packed->declared_bytes ? 20 : 0) -
           6 * gg_max(lit_percent - 45, 0);
}

/* With one word to a line, or one line, two scans are the same. It goes by the usual name. */
static bool has_usual_name(const struct gg_reading *reading)
{
    const struct gg_layout *layout = &reading->layout;
    bool vertical = is_vertical(layout->scan);
    int along = vertical ? reading->height : reading->width;
    if (along > layout->word_bits / layout->bpp &&
        (vertical ? reading->width : reading->height) > 1)
        return true;
    return layout->scan == (!vertical ? GG_SCAN_ROW : layout->lsb ? GG_SCAN_PAGE : GG_SCAN_COLUMN);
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
    measure(candidate, &lit_percent);
    candidate->prior = find_prior(search, &reading, lit_percent);
    gg_candidates_add(search->candidates, candidate);
}

static void try_cell(struct search *search, enum gg_scan scan, int width, int height)
{
    struct gg_reading reading = search->spec->reading;
    reading.width = width;
    reading.height = height;
    reading.layout.scan = scan;
    for (int choice = 0; choice < (reading.layout.word_bits > 8 ? 8 : 4); choice++) {
        reading.layout.lsb = choice & 1;
        reading.layout.anode = choice & 2;
        reading.layout.little_endian = choice & 4;
        try_reading(search, reading);
    }
}

static bool is_worth_trying(const struct search *search, int width, int height)
{
    enum { BANNER_PX = 64 }; /* only pictures wider than this may be long and thin */

    const struct gg_cut *cut = &search->candidate.cut;
    int shorter = gg_min(width, height), longer = gg_max(width, height);
    if (cut->count == 1 || search->packed->glyph_bytes)
        return longer <= GG_MAX_CELL_PX && longer <= (longer > BANNER_PX ? 8 : 3) * shorter;
    return shorter >= MIN_FONT_PX - (cut->glyph_bytes == search->packed->row_bytes) &&
           longer <= MAX_FONT_PX && longer <= 3 * shorter;
}

static void try_cells(struct search *search, enum gg_scan scan)
{
    const struct gg_reading *given = &search->spec->reading;
    if (search->spec->given & GG_SPEC_CELL) {
        try_cell(search, scan, given->width, given->height);
        return;
    }
    size_t bytes = search->candidate.cut.glyph_bytes, word = gg_layout_word_bytes(&given->layout);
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

/* ---- Cuts ---- */

static bool is_flat(const uint8_t *bytes, size_t size)
{
    return (*bytes == 0 || *bytes == UINT8_MAX) && memcmp(bytes, bytes + 1, size - 1) == 0;
}

/* Picks the samples, and finds the bits that are in use. */
static void survey(struct search *search)
{
    struct gg_candidate *candidate = &search->candidate;
    const struct gg_cut *cut = &candidate->cut;
    uint32_t *inked = gg_alloc(cut->count, sizeof *inked);
    size_t count = 0;
    memset(search->all, UINT8_MAX, cut->glyph_bytes);
    for (size_t i = 0; i < cut->count; i++) {
        struct gg_slice slice = gg_cut_slice(cut, i);
        const uint8_t *bytes = cut->packed->bytes + slice.start;
        if (!is_flat(bytes, slice.size))
            inked[count++] = (uint32_t)i;
        for (size_t n = 0; slice.size == cut->glyph_bytes && n < slice.size; n++) {
            search->any[n] |= bytes[n];
            search->all[n] &= bytes[n];
        }
    }
    count += !count;
    candidate->sample_count = count < GG_MAX_SAMPLES ? count : GG_MAX_SAMPLES;
    for (size_t i = 0; i < candidate->sample_count; i++)
        candidate->samples[i] = inked[(2 * i + 1) * count / (2 * candidate->sample_count)];
    free(inked);
}

/* `only` is a scan, or -1 for all. */
static void try_size(struct search *search, size_t glyph_bytes, int only)
{
    struct gg_cut *cut = &search->candidate.cut;
    if (!gg_cut_make(cut, search->packed, glyph_bytes) || cut->count > GG_MAX_GLYPHS)
        return;
    search->any = gg_alloc(glyph_bytes, 1);
    search->all = gg_alloc(glyph_bytes, 1);
    survey(search);
    for (enum gg_scan scan = GG_SCAN_ROW; scan <= GG_SCAN_STRIP; scan++)
        if (only < 0 || only == (int)scan)
            try_cells(search, scan);
    free(search->any);
    free(search->all);
}

void gg_candidates_find(struct gg_candidates *candidates, const struct gg_packed *packed,
                        const struct gg_spec *spec)
{
    struct search search = {candidates, packed, .spec = spec};
    if (packed->glyph_bytes) {
        try_size(&search, packed->glyph_bytes, -1);
    } else if (spec->given & GG_SPEC_CELL) {
        struct gg_layout layout = spec->reading.layout;
        for (layout.scan = GG_SCAN_ROW; layout.scan <= GG_SCAN_STRIP; layout.scan++)
            try_size(&search, gg_layout_size(&layout, spec->reading.width, spec->reading.height),
                     (int)layout.scan);
    } else {
        for (size_t bytes = 4; bytes <= MAX_FONT_BYTES; bytes++)
            if (!packed->row_bytes || bytes % packed->row_bytes == 0)
                try_size(&search, bytes, -1);
        if (packed->size > MAX_FONT_BYTES)
            try_size(&search, packed->size, -1);
    }
}
