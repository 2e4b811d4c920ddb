#include "decode/library.h"

#include "base/alloc.h"
#include "source/symbols.h"

/* ---- By their bytes ---- */

static size_t big_endian(const uint8_t *bytes, int count)
{
    size_t value = 0;
    while (count--)
        value = value << 8 | *bytes++;
    return value;
}

/* Six words, of which the first counts the glyphs and the second is 11; then seven for each glyph.
 */
static bool is_vlw(const uint8_t *bytes, size_t size)
{
    enum { HEADER_BYTES = 24, RECORD_BYTES = 28, VERSION = 11 };
    if (size < HEADER_BYTES + RECORD_BYTES || big_endian(bytes + 4, 4) != VERSION)
        return false;
    size_t count = big_endian(bytes, 4);
    return count && count <= (size - HEADER_BYTES) / RECORD_BYTES && !big_endian(bytes + 8, 2);
}

/* The header gives the widths of its fields, and where the chain of one-byte codes ends. */
static bool is_u8g2(const uint8_t *bytes, size_t size)
{
    enum { FIRST_WIDTH = 2, LAST_WIDTH = 8, UNICODE_START = 21, HEADER_BYTES = 23 };
    for (int i = FIRST_WIDTH; i <= LAST_WIDTH; i++)
        if (size <= HEADER_BYTES || bytes[i] > 8 || (i < 4 && !bytes[i]))
            return false;
    size_t at = HEADER_BYTES;
    while (at + 1 < size && bytes[at + 1])
        at += bytes[at + 1];
    return at + 1 < size && at + 2 - HEADER_BYTES == big_endian(bytes + UNICODE_START, 2);
}

/* F, a version, the first and last code and the height; then each glyph's width and columns. */
static bool is_parola(const uint8_t *bytes, size_t size)
{
    if (size < 8 || bytes[0] != 'F' || bytes[1] < 1 || bytes[1] > 2)
        return false;
    int code_bytes = bytes[1];
    size_t at = 3 + 2 * (size_t)code_bytes, code = big_endian(bytes + 2, code_bytes);
    for (; code <= big_endian(bytes + 2 + code_bytes, code_bytes) && at < size; code++)
        at += 1U + bytes[at];
    return at == size && code == big_endian(bytes + 2 + code_bytes, code_bytes) + 1;
}

const char *gg_library_of_bytes(const uint8_t *bytes, size_t size)
{
    if (size > 8 && memcmp(bytes + 1, "\0\0\0head", 7) == 0)
        return "lvgl-bin";
    if (is_vlw(bytes, size))
        return "vlw";
    return is_u8g2(bytes, size) ? "u8g2" : is_parola(bytes, size) ? "parola" : NULL;
}

static const char *library_of_numbers(const struct gg_body *body)
{
    uint8_t *bytes = gg_alloc(body->count, 1);
    for (size_t i = 0; i < body->count; i++)
        bytes[i] = (uint8_t)body->numbers[i];
    const char *format = gg_library_of_bytes(bytes, body->count);
    free(bytes);
    return format;
}

/* ---- By their declarations ---- */

static const char *library_of_symbol(const struct gg_symbol *symbol)
{
    static const struct {
        const char *words, *format;
    } marks[] = {
        {"lv_font_t lv_font_fmt_txt_dsc_t lv_font_fmt_txt_glyph_dsc_t lv_font_fmt_txt_cmap_t "
         "lv_font_fmt_txt_kern_pair_t lv_font_fmt_txt_kern_classes_t",
         "lvgl"},
        {"GFXfont GFXglyph", "gfx"},
        {"U8G2_FONT_SECTION", "u8g2"},
        {"fontType_t", "parola"},
        {"_GLYPHGEN_INDEX", "py"},
    };
    if (symbol->kind != GG_VARIABLE || symbol->is_pointer || gg_range_is_empty(symbol->value))
        return NULL;
    struct gg_range head = {symbol->statement.first, symbol->value.first};
    for (size_t i = 0; i < GG_COUNT(marks); i++)
        if (gg_range_find(head, marks[i].words) < head.end)
            return marks[i].format;
    return NULL;
}

/* The symbol's own array, and those that it points to. */
static void mark_parts(struct gg_array_list *arrays, const struct gg_symbol *symbol,
                       const char *format)
{
    struct gg_scope scope = {.source = symbol->source};
    for (const struct gg_token *token = symbol->name; token < symbol->value.end;
         token = gg_next(token)) {
        struct gg_array *part =
            gg_array_list_find(arrays, token == symbol->name ? symbol : gg_lookup(&scope, token));
        if (part)
            part->library = format;
    }
    arrays->library = format;
}

void gg_library_mark_arrays(struct gg_array_list *arrays, const struct gg_source *source)
{
    for (const struct gg_symbol *symbol = source->symbols; symbol; symbol = symbol->next)
        if (library_of_symbol(symbol))
            mark_parts(arrays, symbol, library_of_symbol(symbol));
    for (size_t i = 0; i < arrays->count; i++) {
        struct gg_array *array = &arrays->items[i];
        /* Our own fonts have one more array: the keys for NAME_remap(), or Python's dots. */
        const char *suffix = strrchr(array->name, '_');
        if (i && array[-1].library && suffix && gg_word_index("_keys _DOTS", suffix) >= 0)
            array->library = array[-1].library;
        if (!array->library && !array->stated.spec.given)
            array->library = library_of_numbers(&array->written);
        arrays->library = array->library ? array->library : arrays->library;
    }
}

bool gg_library_refuse(const char *file, const char *format, struct gg_error *error)
{
    return gg_fail(error,
                   "%s is a font in the format %s, which cannot be decoded or updated; make it "
                   "again with all the characters that you want, and -f %s. If glyphgen made it, "
                   "the command is in its top comment",
                   file, format, format);
}
