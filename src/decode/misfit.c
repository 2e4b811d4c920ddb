#include "decode/misfit.h"

#include "base/bounds.h"

static bool ends_line(const struct gg_array *array, const struct gg_body *dots, size_t number)
{
    uint32_t end = dots->spans[number].end, next = dots->spans[number + 1].start;
    return end < next && memchr(array->text + end, '\n', next - end);
}

/* Where glyphs of so many numbers stop ending with their lines. 0 if they never did, or always do.
 */
static int find_ragged_line(const struct gg_array *array, const struct gg_body *dots,
                            size_t glyph_numbers)
{
    if (!array || !glyph_numbers)
        return 0;
    size_t start = 0;
    while (start + glyph_numbers < dots->count && ends_line(array, dots, start + glyph_numbers - 1))
        start += glyph_numbers;
    if (!start || dots->count % glyph_numbers == 0 || !dots->spans[start].end)
        return 0;
    return gg_array_line_at(array, dots->spans[start].start);
}

bool gg_refuse_size(const struct gg_raw_table *table, const struct gg_spec *spec,
                    const struct gg_array *array, const struct gg_body *dots, const char *name,
                    struct gg_error *error)
{
    const struct gg_reading *given = &spec->reading;
    if (!(spec->given & GG_SPEC_CELL))
        return gg_fail(
            error,
            "no usual cell fits the %zu bytes of %s; check that it is whole, or give the "
            "cell with --decode-as WxH",
            table->size, name);
    size_t bytes = gg_layout_size(&given->layout, given->width, given->height);
    if (table->size / bytes > GG_MAX_GLYPHS)
        return gg_fail(error, "%s would be more than the limit of %zu glyphs; split it", name,
                       GG_MAX_GLYPHS);
    int line = find_ragged_line(array, dots, bytes / gg_layout_word_bytes(&given->layout));
    if (line && !table->glyph_bytes)
        return gg_fail_at(error, gg_at(name, line),
                          "a glyph of %dx%d takes %zu bytes, and the one here has more or "
                          "fewer; mend it",
                          given->width, given->height, bytes);
    bool scan_given = gg_spec_has(spec, GG_SPEC_SCAN);
    if (table->glyph_bytes && scan_given)
        return gg_fail(error,
                       "a glyph of %dx%d takes %zu bytes, which does not fit the %zu bytes of each "
                       "glyph in %s; change --decode-as, or leave the cell out of it",
                       given->width, given->height, bytes, table->glyph_bytes, name);
    if (table->glyph_bytes)
        return gg_fail(error,
                       "a glyph of %dx%d takes %zu bytes by row, which does not fit the %zu bytes "
                       "of each glyph in %s; change --decode-as, or leave the cell out of it",
                       given->width, given->height, bytes, table->glyph_bytes, name);
    if (scan_given)
        return gg_fail(error,
                       "a glyph of %dx%d takes %zu bytes, which does not fit the %zu bytes of %s; "
                       "change --decode-as, or leave the cell out of it",
                       given->width, given->height, bytes, table->size, name);
    return gg_fail(error,
                   "a glyph of %dx%d takes %zu bytes by row, which does not fit the %zu bytes of "
                   "%s; change --decode-as, or leave the cell out of it",
                   given->width, given->height, bytes, table->size, name);
}
