#include "decode/load.h"

#include "base/bounds.h"
#include "text/unicode.h"

/* Judged by its start: a table in any encoding is mostly ASCII, and has no control characters. */
static bool is_text(const struct gg_file *file, const char *encoding)
{
    enum { START_BYTES = 4096 };
    struct gg_file start = *file;
    struct gg_text text;
    start.size = file->size < START_BYTES ? file->size : START_BYTES;
    gg_text_decode(&start, encoding, &text, &(struct gg_error){0}); /* a stray NUL fails later */
    size_t plain = 0, controls = 0, other = 0;
    for (const char *at = text.utf8.data; at < text.utf8.data + text.utf8.size;) {
        uint32_t code = *at ? gg_utf8_next(&at) : (uint8_t)*at++;
        bool control = !code || (code < ' ' && !strchr("\t\n\f", (int)code)) || code == 0x7F;
        ++*(control ? &controls : code < 0x80 ? &plain : &other);
    }
    gg_buffer_free(&text.utf8);
    /* A few bytes of a font can pass for text by chance. */
    bool named = gg_word_index("bin fon dzk rom", gg_path_extension(file->name)) >= 0;
    return controls <= (plain + 400) / 500 && 4 * plain > other &&
           (!named || plain > 16 * other + 64);
}

/* Files that another option reads, and that would be noise here. */
static bool check_signature(const struct gg_file *file, struct gg_error *error)
{
    bool bmp =
        gg_file_starts_with(file, "BM") && gg_word_index("bmp", gg_path_extension(file->name)) == 0;
    if (!file->size)
        return gg_fail(error, "%s is empty", file->name);
    if (bmp || gg_file_starts_with(file, "\x89PNG"))
        return gg_fail(error, "%s is an image, not a table; give it to --image", file->name);
    if (gg_file_starts_with(file, "STARTFONT") ||
        gg_word_index("art ttf ttc otf woff pcf", gg_path_extension(file->name)) >= 0)
        return gg_fail(error, "%s is a font, not a table; give it to --font", file->name);
    if (gg_file_starts_with(file, ":0") || gg_file_starts_with(file, ":10") ||
        gg_file_starts_with(file, ":20"))
        return gg_fail(error,
                       "%s is Intel HEX; make it binary first, with objcopy -I ihex -O binary",
                       file->name);
    return true;
}

static bool read_arrays(struct gg_listing *listing, const struct gg_text *text,
                        const struct gg_spec *spec, struct gg_error *error)
{
    if (!gg_listing_read_source(listing, text, error))
        return false;
    if (listing->count)
        return true;
    bool bytes_wanted = (spec->given & GG_SPEC_WORD) && spec->reading.layout.word_bits == 8;
    return gg_listing_read_bare(listing, text, bytes_wanted, error);
}

/* Numbers of a plain int, or of no type, may be any width that holds them. */
static int choose_word_bits(const struct gg_array *array, const struct gg_spec *given)
{
    const struct gg_spec *spec = given->given & GG_SPEC_WORD ? given : &array->claim;
    int own = gg_array_word_bits(array), stated = spec->reading.layout.word_bits;
    bool open = !array->type_bits && !array->spelled_bits;
    return (spec->given & GG_SPEC_WORD) && (open || (spec == given && stated < own)) ? stated : own;
}

static bool load_text(struct gg_packed *packed, struct gg_spec *claim, const struct gg_file *file,
                      const struct gg_decode_settings *settings, struct gg_codec *gbk,
                      struct gg_error *error)
{
    if (file->size > GG_MAX_TEXT_BYTES)
        return gg_fail(error, "%s is past the limit of %zu MB for text; copy the one table out",
                       file->name, GG_MAX_TEXT_BYTES / GG_MB);
    struct gg_text text;
    struct gg_listing listing = {.gbk = gbk};
    struct gg_array *array = NULL;
    bool ok = gg_text_decode(file, settings->encoding, &text, error) &&
              read_arrays(&listing, &text, &settings->spec, error) &&
              (array = gg_listing_choose(&listing, file->name, settings->array, error)) &&
              gg_packed_from_array(packed, array, choose_word_bits(array, &settings->spec),
                                   file->name, error);
    if (ok)
        *claim = array->claim;
    gg_listing_free(&listing);
    gg_buffer_free(&text.utf8);
    return ok;
}

bool gg_packed_load(struct gg_packed *packed, struct gg_spec *claim, const struct gg_file *file,
                    const struct gg_decode_settings *settings, struct gg_codec *gbk,
                    struct gg_error *error)
{
    *packed = (struct gg_packed){file->data, .size = file->size};
    *claim = GG_SPEC_OPEN;
    if (!check_signature(file, error))
        return false;
    if (is_text(file, settings->encoding))
        return load_text(packed, claim, file, settings, gbk, error);
    return !settings->array || gg_fail(error, "%s is binary, and has no arrays; leave out ':%s'",
                                       file->name, settings->array);
}
