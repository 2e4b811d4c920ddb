#include "font/bdf_subset.h"

#include "base/alloc.h"
#include "font/samples.h"

/* From CJK Extension A to the last hangul syllable. */
enum { FIRST_DROPPED = 0x3400, LAST_DROPPED = 0xD7A3 };

/* The next line after `at` that starts with `keyword`, or `end`. */
static const char *find_line(const char *at, const char *end, const char *keyword)
{
    while (at < end && (at = memchr(at + 1, *keyword, (size_t)(end - at - 1))))
        if (at[-1] == '\n' && gg_bytes_start_with(at, (size_t)(end - at), keyword))
            return at;
    return end;
}

static const char *next_line(const char *at, const char *end)
{
    const char *line_end = memchr(at, '\n', (size_t)(end - at));
    return line_end ? line_end + 1 : end;
}

/* The number after ENCODING on a glyph's second line, or 0. */
static uint32_t code_of(const char *glyph, const char *end)
{
    static const char keyword[] = "ENCODING ";
    const char *at = next_line(glyph, end);
    if (!gg_bytes_start_with(at, (size_t)(end - at), keyword))
        return 0;
    uint32_t code = 0;
    for (at += strlen(keyword); at < end && *at >= '0' && *at <= '9' && code <= GG_MAX_CODE; at++)
        code = 10 * code + (uint32_t)(*at - '0');
    return code;
}

/* For each code up to LAST_DROPPED, whether its glyph is needed. */
static bool *mark_needed(const struct gg_chars *wanted)
{
    bool *needed = gg_alloc(LAST_DROPPED + 1, sizeof *needed);
    for (size_t i = 0; i < wanted->count; i++)
        if (wanted->items[i].code <= LAST_DROPPED)
            needed[wanted->items[i].code] = true;
    const char *samples = GG_HANZI_SAMPLES GG_LINE_SAMPLES;
    for (uint32_t code; (code = gg_utf8_next(&samples));)
        if (code <= LAST_DROPPED)
            needed[code] = true;
    return needed;
}

/* Appends the needed glyphs and the end of the file. Returns how many they are, or 0 if the font
 * lacks the first of the samples: its other hanzi are then measured instead, so all must stay. */
static size_t copy_glyphs(const char *glyph, const char *end, const bool *needed,
                          struct gg_buffer *out)
{
    const char *samples = GG_HANZI_SAMPLES;
    uint32_t first_sample = gg_utf8_next(&samples);
    bool has_sample = false;
    size_t count = 0;
    for (const char *next; glyph < end; glyph = next) {
        next = find_line(glyph, end, "STARTCHAR");
        uint32_t code = code_of(glyph, next);
        has_sample |= code == first_sample;
        if (code < FIRST_DROPPED || code > LAST_DROPPED || needed[code] || next == end) {
            gg_buffer_append(out, glyph, (size_t)(next - glyph));
            count++;
        }
    }
    return has_sample ? count : 0;
}

void gg_bdf_subset(struct gg_file *file, const struct gg_chars *wanted)
{
    enum { COUNT_DIGITS = 10 };
    if (!gg_file_starts_with(file, "STARTFONT"))
        return;
    const char *start = (const char *)file->data, *end = start + file->size;
    const char *glyphs = find_line(start, end, "STARTCHAR");
    const char *count_line = find_line(start, glyphs, "CHARS ");
    if (count_line == glyphs || find_line(start, glyphs, "CHARSET_REGISTRY \"ISO10646\"") == glyphs)
        return;

    struct gg_buffer subset = {0};
    gg_buffer_append(&subset, start, (size_t)(count_line - start));
    /* The count is filled in once it is known. */
    size_t count_at = subset.size + strlen("CHARS ");
    gg_buffer_printf(&subset, "CHARS %*s\n", COUNT_DIGITS, "");
    bool *needed = mark_needed(wanted);
    size_t count = copy_glyphs(glyphs, end, needed, &subset);
    free(needed);
    if (!count) {
        gg_buffer_free(&subset);
        return;
    }
    char digits[32];
    size_t digit_count = (size_t)snprintf(digits, sizeof digits, "%zu", count);
    memcpy(subset.data + count_at, digits, digit_count);
    gg_file_take_over(file, &subset);
}
