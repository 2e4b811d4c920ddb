#include "font/strike.h"

#include "base/alloc.h"
#include "text/unicode.h"

static int compare_glyphs(const void *a, const void *b)
{
    return gg_compare(((const struct gg_strike_glyph *)a)->code,
                      ((const struct gg_strike_glyph *)b)->code);
}

const struct gg_strike_glyph *gg_strike_find(const struct gg_strike *strike, uint32_t code)
{
    if (!strike->count)
        return NULL;
    if (code < strike->count && strike->glyphs[code].code == code)
        return &strike->glyphs[code]; /* Unifont has no gaps */
    struct gg_strike_glyph key = {.code = code};
    const void *found = bsearch(&key, strike->glyphs, strike->count, sizeof key, compare_glyphs);
    key.code = gg_code_twin(code);
    if (!found && key.code != code)
        found = bsearch(&key, strike->glyphs, strike->count, sizeof key, compare_glyphs);
    return found;
}

int64_t gg_strike_distance(int width, int height, const struct gg_font_request *request)
{
    int64_t tallness = 2 * abs(height - request->height) + (height < request->height);
    int64_t spare = (int64_t)request->width * height - (int64_t)width * request->height;
    return (tallness << 41) + (spare >= 0 ? spare : ((int64_t)1 << 40) - spare);
}

static int stride_bytes(int width)
{
    return (width + 7) / 8;
}

void gg_strike_draw(const struct gg_strike *strike, const struct gg_strike_glyph *found,
                    const struct gg_font_request *request, struct gg_glyph *glyph)
{
    *glyph = (struct gg_glyph){
        .bitmap = gg_bitmap_from_bits(strike->bits + found->offset, found->width, strike->height,
                                      stride_bytes(found->width)),
        .y = -strike->ascent,
        .advance = found->width,
        .ascent = strike->ascent,
        .line_px = strike->height,
        .wide = found->code >= 0x80 && found->width >= strike->height,
        .exact = true,
    };
    if (glyph->wide && strike->bordered && request->height < strike->height) {
        glyph->tight = true;
        glyph->advance--;
        glyph->ascent--;
        glyph->line_px--;
    }
}

/* ---- Strikes that are read from a file ---- */

struct loaded {
    struct gg_strike strike; /* looks at the two below */
    struct gg_strike_glyph *glyphs;
    struct gg_buffer bits;
    struct loaded *next;
};

static struct loaded *strike_of_height(struct gg_font *font, int height)
{
    struct loaded *last = NULL;
    for (struct loaded *at = font->data; at; last = at, at = at->next)
        if (at->strike.height == height)
            return at;
    struct loaded *added = gg_alloc(1, sizeof *added);
    added->strike = (struct gg_strike){.height = height, .ascent = height - height / 8};
    if (last)
        last->next = added;
    else
        font->data = added;
    return added;
}

void gg_strikes_add(struct gg_font *font, uint32_t code, const struct gg_bitmap *cell)
{
    struct loaded *loaded = strike_of_height(font, cell->height);
    if (loaded == font->data) {
        font->height = cell->height;
        font->width = gg_max(font->width, cell->width);
    }
    loaded->glyphs = gg_grow(loaded->glyphs, loaded->strike.count, sizeof *loaded->glyphs);
    loaded->glyphs[loaded->strike.count++] =
        (struct gg_strike_glyph){code, (uint32_t)loaded->bits.size, cell->width};
    for (int y = 0; y < cell->height; y++) {
        char *bytes = gg_buffer_extend(&loaded->bits, (size_t)stride_bytes(cell->width));
        for (int x = 0; x < cell->width; x += 8) {
            int byte = 0;
            for (int bit = 0; bit < 8; bit++)
                byte = byte << 1 | (gg_bitmap_get(cell, x + bit, y) != 0);
            *bytes++ = (char)byte;
        }
    }
}

static bool check_repeats(const struct gg_font *font, const struct gg_strike *strike,
                          struct gg_error *error)
{
    for (size_t i = 1; i < strike->count; i++) {
        const struct gg_strike_glyph *a = &strike->glyphs[i - 1], *b = &strike->glyphs[i];
        size_t size = (size_t)stride_bytes(a->width) * (size_t)strike->height;
        if (a->code == b->code &&
            (a->width != b->width ||
             memcmp(strike->bits + a->offset, strike->bits + b->offset, size) != 0))
            return gg_fail(error, "%s has two different glyphs for U+%04X; remove one",
                           font->file->name, a->code);
    }
    return true;
}

bool gg_strikes_finish(struct gg_font *font, struct gg_error *error)
{
    for (struct loaded *at = font->data; at; at = at->next) {
        qsort(at->glyphs, at->strike.count, sizeof *at->glyphs, compare_glyphs);
        at->strike.glyphs = at->glyphs;
        at->strike.bits = (const uint8_t *)at->bits.data;
        if (!check_repeats(font, &at->strike, error))
            return false;
    }
    return font->data || gg_fail(error, "%s holds no glyphs", font->file->name);
}

const struct gg_strike *gg_strikes_first(const struct gg_font *font)
{
    return &((const struct loaded *)font->data)->strike;
}

enum gg_drawn gg_strikes_draw(struct gg_font *font, uint32_t code,
                              const struct gg_font_request *request, struct gg_glyph *glyph,
                              struct gg_error *error)
{
    (void)error;
    const struct gg_strike *best = NULL;
    int64_t least = INT64_MAX;
    for (const struct loaded *at = font->data; at; at = at->next) {
        const struct gg_strike_glyph *found = gg_strike_find(&at->strike, code);
        int64_t distance =
            found ? gg_strike_distance(found->width, at->strike.height, request) : least;
        if (distance < least) {
            least = distance;
            best = &at->strike;
        }
    }
    if (!best)
        return GG_ABSENT;
    gg_strike_draw(best, gg_strike_find(best, code), request, glyph);
    return GG_DRAWN;
}

void gg_strikes_close(struct gg_font *font)
{
    for (struct loaded *at = font->data, *next; at; at = next) {
        next = at->next;
        free(at->glyphs);
        gg_buffer_free(&at->bits);
        free(at);
    }
}
