#include "decode/decode.h"

#include <string.h>

#include "base/alloc.h"
#include "base/bounds.h"
#include "decode/colour.h"
#include "decode/confirm.h"
#include "decode/dots.h"
#include "decode/halves.h"
#include "decode/image2lcd.h"
#include "decode/misfit.h"
#include "text/unicode.h"

struct decoder {
    const struct gg_table_file *tables;
    const char *name;
    const struct gg_array *array; /* NULL for a binary file */
    struct gg_raw_table table;
    struct gg_spec given;  /* by the user, and by how the numbers are written */
    struct gg_spec stated; /* by glyphgen's own comment */
    struct gg_references references;
    struct gg_guess guess;
    struct gg_decoded *decoded;
    struct gg_error *error;
};

/* ---- Choosing the reading ---- */

/* Words that were written as numbers have no byte order, and are stored big-endian. */
static bool settle_words(struct decoder *decoder, bool in_colour)
{
    struct gg_layout *layout = &decoder->given.reading.layout;
    int written = decoder->table.word_bits;
    decoder->decoded->stored_as_bytes = !written;
    if (!written) {
        if (layout->word_bits == 8 && !in_colour)
            decoder->given.given &= ~(unsigned)GG_SPEC_ENDIAN;
        return true;
    }
    if ((decoder->given.given & GG_SPEC_WORD) && layout->word_bits != written)
        return gg_fail(decoder->error, "%s holds words of %d bits; leave word%d out of --decode-as",
                       decoder->name, written, layout->word_bits);
    layout->word_bits = written;
    decoder->given.given |= GG_SPEC_WORD;
    if (in_colour) /* some drivers take their colours with the bytes swapped */
        return true;
    layout->little_endian = decoder->stated.reading.layout.little_endian = false;
    decoder->given.given |= GG_SPEC_ENDIAN;
    return true;
}

static void warn_of_comment(const struct decoder *decoder, bool fits_size)
{
    struct gg_buffer stated = {0};
    gg_reading_spell(&decoder->stated.reading, &stated);
    if (fits_size)
        gg_warn(decoder->error,
                "%s: its comment says %s, but its dots say otherwise; --decode-as overrules both",
                decoder->name, stated.data);
    else
        gg_warn(decoder->error,
                "%s: its comment says %s, which does not fit the size of its glyphs", decoder->name,
                stated.data);
    gg_buffer_free(&stated);
}

static bool is_clearly_better(const struct gg_guess *by_dots, const struct gg_candidate *by_comment)
{
    enum { CLEARLY = 100 }; /* thousandths of likeness */
    if (!by_dots->count || by_dots->best->evidence != GG_AS_LABELLED)
        return false;
    return by_dots->best->likeness >= by_comment->likeness + CLEARLY;
}

/* Our own comment is the only witness for pictures, greys and small tables, so it is believed. But
 * people paste other bytes under it, so it yields to labelled glyphs that clearly say otherwise. */
static void choose_with_comment(struct decoder *decoder)
{
    struct gg_spec with_comment = decoder->given;
    struct gg_guess *guess = &decoder->guess, by_comment;
    gg_spec_fill(&with_comment, &decoder->stated, GG_SPEC_ALL);
    gg_guess_layout(&by_comment, &decoder->table, &with_comment, &decoder->references);
    if (!by_comment.count) {
        warn_of_comment(decoder, false);
        gg_guess_layout(guess, &decoder->table, &decoder->given, &decoder->references);
        return;
    }
    const struct gg_candidate *best = by_comment.best;
    size_t middle_sample = gg_candidate_sample(best, 0, 1);
    bool labelled = gg_split_glyph(&best->split, middle_sample).code != GG_NO_CODE;
    if (labelled)
        gg_guess_layout(guess, &decoder->table, &decoder->given, &decoder->references);
    if (!is_clearly_better(guess, best)) {
        *guess = by_comment;
        guess->sure = true;
        decoder->decoded->basis = GG_BASIS_COMMENT;
    } else if (gg_reading_differences(&guess->best->reading, &best->reading) & GG_SPEC_LAYOUT) {
        warn_of_comment(decoder, true);
    }
}

/* The user has given all but perhaps the turn. Only glyphs that look like their own characters are
 * reason enough to add one, and then the reading is no longer what was given. */
static void keep_to_given(struct decoder *decoder)
{
    struct gg_guess *guess = &decoder->guess, upright;
    bool adds_turn = guess->count && !(decoder->given.given & GG_SPEC_TURN) &&
                     !gg_turn_is_upright(&guess->best->reading.turn);
    if (adds_turn && guess->best->evidence == GG_AS_LABELLED)
        return;
    if (adds_turn) {
        decoder->given.given |= GG_SPEC_TURN;
        gg_guess_layout(&upright, &decoder->table, &decoder->given, &decoder->references);
        *guess = upright.count ? upright : *guess;
    }
    decoder->decoded->basis = GG_BASIS_GIVEN;
}

static void choose_reading(struct decoder *decoder)
{
    const struct gg_spec *stated = &decoder->stated;
    bool complete = gg_spec_has(&decoder->given, GG_SPEC_LAYOUT);
    unsigned in_both = stated->given & decoder->given.given;
    unsigned disputed = in_both & gg_reading_differences(&stated->reading, &decoder->given.reading);
    bool agreed = stated->given && !disputed;
    decoder->decoded->basis = GG_BASIS_DOTS;
    /* What cannot be guessed is taken even from a disputed comment. */
    gg_spec_fill(&decoder->given, stated, agreed && complete ? GG_SPEC_ALL : GG_SPEC_UNGUESSED);
    if (agreed && !complete)
        choose_with_comment(decoder);
    else
        gg_guess_layout(&decoder->guess, &decoder->table, &decoder->given, &decoder->references);
    if (complete)
        keep_to_given(decoder);
}

static struct gg_reading as_reported(const struct decoder *decoder, struct gg_reading reading)
{
    if (decoder->table.word_bits)
        reading.layout.little_endian = reading.layout.lsb; /* as --endian has it by default */
    return reading;
}

/* ---- Failing ---- */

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

static bool refuse_to_guess(const struct decoder *decoder)
{
    decoder->decoded->evidence = decoder->guess.best->evidence;
    for (size_t i = 0; i < decoder->guess.count; i++) {
        const struct gg_candidate *other = &decoder->guess.best[i];
        decoder->decoded->candidates[i] = as_reported(decoder, other->reading);
        gg_pictures_add(&decoder->decoded->candidate_pictures,
                        (struct gg_picture){stack_samples(other), .code = GG_NO_CODE});
    }
    return gg_fail(decoder->error,
                   "not sure how %s is laid out; give --decode-as for the candidate that looks "
                   "right, or with what you know, such as the cell",
                   decoder->name);
}

/* ---- The glyphs ---- */

/* Whether its padding has lit bits, which packing it again would not give. */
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

static bool is_addressed_by_labels(const struct decoder *decoder, enum gg_implied implied)
{
    const struct gg_split *split = &decoder->guess.best->split;
    if (!gg_implied_fits(implied, split) || decoder->table.labels.count != split->count)
        return false;
    for (size_t i = 0; i < split->count; i++) {
        uint32_t code = gg_split_glyph(split, i).code;
        uint32_t expected = gg_implied_code(implied, split, i, decoder->references.gbk);
        if (code != GG_NO_CODE && code != expected && gg_code_twin(code) != expected)
            return false;
    }
    return true;
}

static void take_glyphs(struct decoder *decoder)
{
    const struct gg_candidate *best = decoder->guess.best;
    struct gg_decoded *decoded = decoder->decoded;
    size_t clipped = 0, number_bytes = (size_t)gg_max(decoder->table.word_bits / 8, 1);
    decoded->extents = gg_alloc(best->split.count, sizeof *decoded->extents);
    for (size_t i = 0; i < best->split.count; i++) {
        struct gg_slice slice = gg_split_glyph(&best->split, i);
        struct gg_picture picture = {gg_candidate_glyph(best, i), .code = slice.code};
        const struct gg_bitmap *cell = &picture.bitmap;
        decoded->extents[i] = (struct gg_extent){slice.start / number_bytes,
                                                 (slice.start + slice.size) / number_bytes};
        clipped += has_ink_outside(&best->reading.layout, cell, decoder->table.bytes + slice.start,
                                   slice.size);
        bool is_smaller = cell->width < best->reading.width || cell->height < best->reading.height;
        decoded->half_width |= slice.code < 0x80 && is_smaller;
        gg_turn_undo(&picture.bitmap, &best->reading.turn);
        if (slice.code == GG_NO_CODE) {
            /* An empty slot is a character that the font lacks. */
            uint32_t code =
                gg_implied_code(best->implied, &best->split, i, decoder->references.gbk);
            picture.code = gg_bitmap_is_blank(cell) && !gg_code_is_space(code) ? GG_NO_CODE : code;
        }
        gg_pictures_add(&decoded->pictures, picture);
    }
    if (clipped)
        gg_warn(decoder->error,
                "%s: %zu glyphs have lit bits outside their cell, which are dropped; to keep them, "
                "give a larger cell with --decode-as",
                decoder->name, clipped);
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
static void warn_of_greys(const struct decoder *decoder)
{
    const struct gg_pictures *pictures = &decoder->decoded->pictures;
    if (decoder->decoded->basis != GG_BASIS_DOTS || (decoder->given.given & GG_SPEC_BPP))
        return;
    if (has_paired_dots(pictures, 1, 0) != has_paired_dots(pictures, 0, 1))
        gg_warn(
            decoder->error,
            "%s: every dot is doubled, as if there were several bits to a dot; if so, add 2bpp, "
            "4bpp or 8bpp to --decode-as",
            decoder->name);
}

static bool finish(struct decoder *decoder)
{
    const struct gg_candidate *best = decoder->guess.best;
    struct gg_decoded *decoded = decoder->decoded;
    if (decoder->table.size * 8 / (size_t)best->reading.layout.bpp > GG_MAX_TABLE_BYTES)
        return gg_fail(decoder->error, "%s has more than the limit of %zu million dots; split it",
                       decoder->name, GG_MAX_TABLE_BYTES / GG_MB);
    decoded->reading = as_reported(decoder, best->reading);
    decoded->implied = best->implied;
    decoded->evidence = best->evidence;
    take_glyphs(decoder);
    warn_of_greys(decoder);
    gg_confirm_labels(&decoded->pictures, best, decoder->references.likeness, decoder->name,
                      decoder->error);
    gg_find_narrow_halves(&decoder->table, decoded);
    for (enum gg_implied implied = GG_IMPLIED_GB2312; implied <= GG_IMPLIED_GBK; implied++) {
        if (best->implied == implied || is_addressed_by_labels(decoder, implied)) {
            decoded->addressed = true;
            decoded->address = implied == GG_IMPLIED_GBK ? GG_ADDRESS_GBK : GG_ADDRESS_GB2312;
        }
    }
    if (decoder->table.garbled_labels && !best->implied)
        gg_warn(decoder->error,
                "%s: %zu labels are garbled or longer than a character, so those glyphs stay "
                "without one; type them again, or name the right --encoding",
                decoder->name, decoder->table.garbled_labels);
    return true;
}

/* ---- Pictures ---- */

static bool decode_colour(struct decoder *decoder, const struct gg_spec *header)
{
    struct gg_colour_table source = {decoder->name, &decoder->table, .spec = decoder->given};
    gg_spec_fill(&source.spec, &decoder->stated, GG_SPEC_ALL);
    gg_spec_fill(&source.spec, header, GG_SPEC_ALL);
    unsigned disputed = decoder->stated.given &
                        gg_reading_differences(&decoder->stated.reading, &source.spec.reading);
    if (!disputed && !gg_spec_has(&decoder->given, GG_SPEC_CELL | GG_SPEC_COLOUR))
        decoder->decoded->basis = header->given ? GG_BASIS_HEADER : GG_BASIS_COMMENT;

    const struct gg_array_list *arrays = &decoder->tables->arrays;
    const struct gg_array *red = NULL;
    if (decoder->array && source.spec.reading.layout.colour == GG_BWR)
        red = gg_array_list_column(arrays, decoder->array, "_red");
    if (!red)
        return gg_decode_colour(&source, decoder->decoded, decoder->error);
    struct gg_raw_table red_plane = {0};
    struct gg_body red_dots = gg_dots_of(arrays, red);
    source.red = &red_plane;
    bool ok = gg_array_check(red, decoder->name, decoder->error) &&
              gg_raw_table_from_array(&red_plane, red, &red_dots, &source.spec, false,
                                      decoder->name, decoder->error) &&
              gg_decode_colour(&source, decoder->decoded, decoder->error);
    gg_raw_table_free(&red_plane);
    gg_body_free(&red_dots);
    return ok;
}

static bool is_in_colour(const struct decoder *decoder, const struct gg_spec *header)
{
    return decoder->given.reading.layout.colour || decoder->stated.reading.layout.colour ||
           header->reading.layout.colour;
}

/* An animation of ours keeps its timing. */
static void take_delays(const struct decoder *decoder)
{
    struct gg_pictures *frames = &decoder->decoded->pictures;
    const struct gg_array *delays =
        decoder->array
            ? gg_array_list_column(&decoder->tables->arrays, decoder->array, "_delays_ms")
            : NULL;
    for (size_t i = 0; delays && i < delays->written.count && i < frames->count; i++) {
        frames->items[i].is_frame = true;
        frames->items[i].delay_ms = (uint32_t)delays->written.numbers[i];
    }
}

/* ---- Any table ---- */

static bool decode(struct decoder *decoder)
{
    struct gg_image2lcd header = {0, GG_SPEC_OPEN};
    if (!decoder->stated.given)
        header = gg_image2lcd_take(&decoder->table, decoder->array, &decoder->given);
    decoder->decoded->turn_is_headers = header.bits_a_dot && !(decoder->given.given & GG_SPEC_TURN);
    bool in_colour = is_in_colour(decoder, &header.spec);
    if (!settle_words(decoder, in_colour))
        return false;
    if (in_colour)
        return decode_colour(decoder, &header.spec);
    if (header.bits_a_dot >= 8 && !gg_spec_has(&decoder->given, GG_SPEC_BPP))
        return gg_fail(decoder->error,
                       "%s is a picture of Image2Lcd's, with %d bits a dot that are not RGB565; if "
                       "they are 8bpp, rgb332, rgb888 or grb888, give that with --decode-as",
                       decoder->name, header.bits_a_dot);
    /* A reading that the user gives whole has no turn but its own. */
    bool is_whole = gg_spec_has(&decoder->given, GG_SPEC_LAYOUT);
    gg_spec_fill(&decoder->given, &header.spec, is_whole ? GG_SPEC_BPP : GG_SPEC_ALL);
    choose_reading(decoder);
    if (header.bits_a_dot && !is_whole)
        decoder->decoded->basis = GG_BASIS_HEADER;
    if (!decoder->guess.sure && decoder->table.word_bits == 16 && !decoder->table.labels.count)
        gg_warn(
            decoder->error,
            "if %s is a colour picture, give its size and colour, as in --decode-as 40x40,rgb565",
            decoder->name);
    if (!decoder->guess.count)
        return gg_refuse_size(&decoder->table, &decoder->given, decoder->array,
                              &decoder->decoded->dots, decoder->name, decoder->error);
    if (!decoder->guess.sure)
        return refuse_to_guess(decoder);
    return finish(decoder);
}

bool gg_decode_array(const struct gg_table_file *tables, const struct gg_array *array,
                     const struct gg_decode_settings *settings, struct gg_decoded *decoded,
                     struct gg_error *error)
{
    struct gg_codec *gbk = tables->arrays.gbk;
    struct decoder decoder = {tables,
                              tables->name,
                              array,
                              .given = settings->spec,
                              .stated = array ? array->stated.spec : GG_SPEC_OPEN,
                              .references = {gg_likeness_new(gbk), gbk},
                              .decoded = decoded,
                              .error = error};
    *decoded = (struct gg_decoded){0};
    bool ok = true;
    if (array) {
        decoded->dots = gg_dots_of(&tables->arrays, array);
        ok = gg_raw_table_from_array(&decoder.table, array, &decoded->dots, &settings->spec,
                                     settings->skips_odd_entries, tables->name, error);
    } else {
        decoder.table = gg_table_file_bytes(tables);
    }
    ok = ok && decode(&decoder);
    if (ok)
        take_delays(&decoder);
    gg_raw_table_free(&decoder.table);
    gg_likeness_free(decoder.references.likeness);
    return ok;
}

static bool decode_chosen(const struct gg_table_file *tables,
                          const struct gg_decode_settings *settings, struct gg_decoded *decoded,
                          struct gg_error *error)
{
    const char *file = tables->name;
    if (tables->is_binary && settings->array)
        return gg_fail(error, "%s is binary, and has no arrays; leave out ':%s'", file,
                       settings->array);
    if (tables->is_binary)
        return gg_decode_array(tables, NULL, settings, decoded, error);
    const struct gg_array *array =
        gg_array_list_choose(&tables->arrays, file, settings->array, "decode", error);
    return array && gg_array_check(array, file, error) &&
           gg_decode_array(tables, array, settings, decoded, error);
}

bool gg_decode(const struct gg_file *file, const struct gg_decode_settings *settings,
               struct gg_decoded *decoded, struct gg_error *error)
{
    struct gg_table_file tables;
    *decoded = (struct gg_decoded){0};
    bool ok = gg_table_file_read(&tables, file, settings->encoding, &settings->spec, error) &&
              decode_chosen(&tables, settings, decoded, error);
    gg_table_file_free(&tables);
    return ok;
}

void gg_decoded_free(struct gg_decoded *decoded)
{
    free(decoded->extents);
    gg_body_free(&decoded->dots);
    gg_pictures_free(&decoded->pictures);
    gg_pictures_free(&decoded->candidate_pictures);
}
