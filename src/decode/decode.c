#include "decode/decode.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/confirm.h"
#include "decode/load.h"
#include "text/unicode.h"

struct job {
    const char *name;
    struct gg_packed packed;
    struct gg_spec given, claim;
    struct gg_judge judge;
    struct gg_guess guess;
    struct gg_decoded *decoded;
    struct gg_error *error;
};

/* ---- Choosing the reading ---- */

/* Words that were written as numbers have no byte order, and are stored big-endian. */
static bool settle_words(struct job *job)
{
    struct gg_layout *layout = &job->given.reading.layout;
    int written = job->packed.word_bits;
    job->decoded->stored_as_bytes = !written;
    if (!written) {
        if (layout->word_bits == 8)
            job->given.given &= ~(unsigned)GG_SPEC_ENDIAN;
        return true;
    }
    if ((job->given.given & GG_SPEC_WORD) && layout->word_bits != written)
        return gg_fail(job->error, "%s holds words of %d bits; leave word%d out of --decode-as",
                       job->name, written, layout->word_bits);
    layout->word_bits = written;
    layout->little_endian = job->claim.reading.layout.little_endian = false;
    job->given.given |= GG_SPEC_WORD | GG_SPEC_ENDIAN;
    return true;
}

static void warn_of_comment(const struct job *job, const char *trouble)
{
    struct gg_buffer claim = {0};
    gg_reading_spell(&job->claim.reading, &claim);
    gg_warn(job->error, "%s: its comment says %s, %s", job->name, claim.data, trouble);
    gg_buffer_free(&claim);
}

/* Our own comment is the only witness for pictures, greys and small tables, so it is believed. But
 * people paste other bytes under it, so it yields to labelled glyphs that clearly say otherwise. */
static void choose_with_comment(struct job *job)
{
    enum { CLEARLY = 100 };
    struct gg_spec claimed = job->given;
    struct gg_guess *guess = &job->guess, by_comment;
    gg_spec_fill(&claimed, &job->claim, ~0U);
    gg_guess_layout(&by_comment, &job->packed, &claimed, &job->judge);
    if (!by_comment.count) {
        warn_of_comment(job, "which does not fit the size of its glyphs");
        gg_guess_layout(guess, &job->packed, &job->given, &job->judge);
        return;
    }
    const struct gg_candidate *best = by_comment.best;
    if (gg_cut_slice(&best->cut, gg_candidate_sample(best, 0, 1)).code != GG_NO_CODE)
        gg_guess_layout(guess, &job->packed, &job->given, &job->judge);
    if (!guess->count || guess->best->evidence != GG_AS_LABELLED ||
        guess->best->likeness < best->likeness + CLEARLY) {
        *guess = by_comment;
        guess->sure = true;
        job->decoded->basis = GG_BASIS_COMMENT;
    } else if (gg_reading_differences(&guess->best->reading, &best->reading) & GG_SPEC_LAYOUT) {
        warn_of_comment(job, "but its dots say otherwise; --decode-as overrules both");
    }
}

static void choose(struct job *job)
{
    const struct gg_spec *claim = &job->claim;
    bool complete = (job->given.given & GG_SPEC_LAYOUT) == GG_SPEC_LAYOUT;
    bool agreed = claim->given && !(gg_reading_differences(&claim->reading, &job->given.reading) &
                                    claim->given & job->given.given);
    job->decoded->basis = GG_BASIS_DOTS;
    gg_spec_fill(&job->given, claim, agreed && complete ? ~0U : GG_SPEC_BPP);
    if (agreed && !complete)
        choose_with_comment(job);
    else
        gg_guess_layout(&job->guess, &job->packed, &job->given, &job->judge);
    if (complete)
        job->decoded->basis = GG_BASIS_GIVEN;
}

static struct gg_reading as_reported(const struct job *job, struct gg_reading reading)
{
    if (job->packed.word_bits)
        reading.layout.little_endian = reading.layout.lsb; /* as --endian has it by default */
    return reading;
}

/* ---- Failing ---- */

static bool refuse_size(const struct job *job)
{
    const struct gg_packed *packed = &job->packed;
    const struct gg_reading *given = &job->given.reading;
    if (!(job->given.given & GG_SPEC_CELL))
        return gg_fail(
            job->error,
            "no usual cell fits the %zu bytes of %s; check that it is whole, or give the "
            "cell with --decode-as WxH",
            packed->size, job->name);
    size_t bytes = gg_layout_size(&given->layout, given->width, given->height);
    if (packed->size / bytes > GG_MAX_GLYPHS)
        return gg_fail(job->error, "%s would be more than the limit of %zu glyphs; split it",
                       job->name, GG_MAX_GLYPHS);
    return gg_fail(job->error,
                   "a glyph of %dx%d takes %zu bytes%s, which does not fit the %zu bytes of %s%s; "
                   "change --decode-as, or leave the cell out of it",
                   given->width, given->height, bytes,
                   job->given.given & GG_SPEC_SCAN ? "" : " by row",
                   packed->glyph_bytes ? packed->glyph_bytes : packed->size,
                   packed->glyph_bytes ? "each glyph in " : "", job->name);
}

/* A few glyphs, one above the other. */
static struct gg_bitmap stack_samples(const struct gg_candidate *candidate)
{
    enum { ROWS = 34 };
    int width = candidate->reading.width, pitch = candidate->reading.height + 1;
    int count = gg_clamp(ROWS / pitch, 1, (int)candidate->sample_count);
    struct gg_bitmap stack = gg_bitmap_new(width, count * pitch - 1);
    for (int i = 0; i < count; i++) {

        struct gg_bitmap cell =
            gg_candidate_glyph(candidate, gg_candidate_sample(candidate, i, count));
        gg_bitmap_replace(&cell, gg_bitmap_cut(&cell, (struct gg_box){0, 0, width, pitch - 1}));
        memcpy(gg_bitmap_row(&stack, i * pitch), cell.dots, gg_bitmap_area(&cell));
        gg_bitmap_free(&cell);
    }
    return stack;
}

static bool refuse_to_guess(const struct job *job)
{
    for (size_t i = 0; i < job->guess.count; i++) {
        const struct gg_candidate *rival = &job->guess.best[i];
        job->decoded->rivals[i] = as_reported(job, rival->reading);
        gg_pictures_add(&job->decoded->rival_pictures,
                        (struct gg_picture){stack_samples(rival), .code = GG_NO_CODE});
    }
    return gg_fail(job->error,
                   "not sure how %s is laid out; give --decode-as for the candidate that looks "
                   "right, or with what you know, such as the cell",
                   job->name);
}

/* ---- The glyphs ---- */

static bool has_ink_outside(const struct gg_layout *layout, const struct gg_bitmap *cell,
                            const uint8_t *bytes, size_t size)
{
    int word_dots = layout->word_bits / layout->bpp;
    if (cell->width % word_dots == 0 && cell->height % word_dots == 0)
        return false;
    uint8_t *again = gg_alloc(size, 1);
    gg_layout_pack(layout, cell, again);
    bool differs = memcmp(again, bytes, size) != 0;
    free(again);
    return differs;
}

static bool is_addressed_by_labels(const struct job *job, enum gg_series series)
{
    const struct gg_cut *cut = &job->guess.best->cut;
    bool all = gg_series_fits(series, cut) && job->packed.labels.count == cut->count;
    for (size_t i = 0; all && i < cut->count; i++) {
        uint32_t code = gg_cut_slice(cut, i).code;
        uint32_t expected = gg_series_code(series, cut, i, job->judge.gbk);
        all = code == GG_NO_CODE || code == expected || gg_code_twin(code) == expected;
    }
    return all;
}

static void take_glyphs(struct job *job)
{
    const struct gg_candidate *best = job->guess.best;
    struct gg_decoded *decoded = job->decoded;
    size_t clipped = 0;
    for (size_t i = 0; i < best->cut.count; i++) {
        struct gg_slice slice = gg_cut_slice(&best->cut, i);
        struct gg_picture picture = {gg_candidate_glyph(best, i), .code = slice.code};
        const struct gg_bitmap *cell = &picture.bitmap;
        clipped += has_ink_outside(&best->reading.layout, cell, job->packed.bytes + slice.start,
                                   slice.size);
        decoded->half_width |= slice.code < 0x80 && (cell->width < best->reading.width ||
                                                     cell->height < best->reading.height);
        gg_turn_undo(&picture.bitmap, &best->reading.turn);
        if (slice.code == GG_NO_CODE) {
            /* An empty slot is a character that the font lacks. */
            uint32_t code = gg_series_code(best->series, &best->cut, i, job->judge.gbk);
            picture.code = gg_bitmap_is_blank(cell) && !gg_code_is_space(code) ? GG_NO_CODE : code;
        }
        gg_pictures_add(&decoded->pictures, picture);
    }
    if (clipped)
        gg_warn(job->error,
                "%s: %zu glyphs have lit bits outside their cell, which are dropped; to keep them, "
                "give a larger cell with --decode-as",
                job->name, clipped);
}

/* Up to 8 dots wide, a half cell by row has as many bytes as a full one. Only the ink tells. */
static void find_narrow_halves(struct gg_decoded *decoded)
{
    struct gg_pictures *pictures = &decoded->pictures;
    size_t ascii = 0;
    for (size_t i = 0; i < pictures->count; i++) {
        const struct gg_bitmap *cell = &pictures->items[i].bitmap;
        struct gg_box ink = gg_bitmap_ink(cell);
        if (pictures->items[i].code < 0x80 &&
            (cell->width > 8 || ink.x + ink.width > cell->width / 2))
            return;
        ascii += pictures->items[i].code < 0x80 && ink.width;
    }
    decoded->half_width |= ascii > 0;
    for (size_t i = 0; ascii && i < pictures->count; i++) {
        struct gg_bitmap *cell = &pictures->items[i].bitmap;
        if (pictures->items[i].code < 0x80)
            gg_bitmap_replace(
                cell, gg_bitmap_cut(cell, (struct gg_box){0, 0, cell->width / 2, cell->height}));
    }
}

/* Whether the dots come in equal pairs: side by side for a step of (1, 0), stacked for (0, 1). */
static bool has_paired_dots(const struct gg_pictures *pictures, int step_x, int step_y)
{
    for (size_t i = 0; i < pictures->count; i++) {
        const struct gg_bitmap *cell = &pictures->items[i].bitmap;
        for (int y = 0; y < cell->height; y += 1 + step_y)
            for (int x = 0; x < cell->width; x += 1 + step_x)
                if (gg_bitmap_get(cell, x, y) != gg_bitmap_get(cell, x + step_x, y + step_y))
                    return false;
    }
    return true;
}

/* Read at one bit a dot, a glyph of greys falls into stretched pieces that can pass for text. A
 * font that was merely enlarged is stretched both ways. */
static void warn_of_greys(const struct job *job)
{
    const struct gg_pictures *pictures = &job->decoded->pictures;
    if (job->decoded->basis != GG_BASIS_DOTS || (job->given.given & GG_SPEC_BPP))
        return;
    if (has_paired_dots(pictures, 1, 0) != has_paired_dots(pictures, 0, 1))
        gg_warn(
            job->error,
            "%s: every dot is doubled, as if there were several bits to a dot; if so, add 2bpp, "
            "4bpp or 8bpp to --decode-as",
            job->name);
}

static bool finish(struct job *job)
{
    const struct gg_candidate *best = job->guess.best;
    struct gg_decoded *decoded = job->decoded;
    if (job->packed.size * 8 / (size_t)best->reading.layout.bpp > GG_MAX_TABLE_BYTES)
        return gg_fail(job->error, "%s has more than the limit of %zu million dots; split it",
                       job->name, GG_MAX_TABLE_BYTES / GG_MB);
    decoded->reading = as_reported(job, best->reading);
    decoded->series = best->series;
    take_glyphs(job);
    warn_of_greys(job);
    gg_confirm_labels(&decoded->pictures, best, job->judge.likeness, job->name, job->error);
    if (job->packed.bare && !job->packed.ours && !decoded->half_width && !job->packed.all_ascii &&
        !best->series)
        find_narrow_halves(decoded);
    for (enum gg_series series = GG_SERIES_GB2312; series <= GG_SERIES_GBK; series++) {
        if (best->series == series || is_addressed_by_labels(job, series)) {
            decoded->addressed = true;
            decoded->address = series == GG_SERIES_GBK ? GG_ADDRESS_GBK : GG_ADDRESS_GB2312;
        }
    }
    if (job->packed.garbled && !best->series)
        gg_warn(job->error,
                "%s: %zu labels are garbled or longer than a character, so those glyphs stay "
                "without one; type them again, or name the right --encoding",
                job->name, job->packed.garbled);
    return true;
}

bool gg_decode(const struct gg_file *file, const struct gg_decode_settings *settings,
               struct gg_decoded *decoded, struct gg_error *error)
{
    struct gg_codec *gbk = gg_codec_known("GBK");
    struct job job = {file->name, .given = settings->spec, .judge = {gg_likeness_new(gbk), gbk},
                      .decoded = decoded, .error = error};
    *decoded = (struct gg_decoded){0};
    bool ok =
        gg_packed_load(&job.packed, &job.claim, file, settings, gbk, error) && settle_words(&job);
    if (ok) {
        choose(&job);
        ok = !job.guess.count ? refuse_size(&job)
             : job.guess.sure ? finish(&job)
                              : refuse_to_guess(&job);
    }
    gg_packed_free(&job.packed);
    gg_likeness_free(job.judge.likeness);
    gg_codec_free(gbk);
    return ok;
}

void gg_decoded_free(struct gg_decoded *decoded)
{
    gg_pictures_free(&decoded->pictures);
    gg_pictures_free(&decoded->rival_pictures);
}
