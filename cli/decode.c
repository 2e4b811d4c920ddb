#include "cli/decode.h"

#include "base/alloc.h"
#include "base/bounds.h"
#include "cli/preview.h"
#include "cli/terminal.h"
#include "decode/decode.h"

/* ---- Telling the user ---- */

static void append_reading(const struct gg_reading *reading, struct gg_buffer *out)
{
    gg_buffer_puts(out, "--decode-as ");
    gg_reading_spell(reading, out);
    gg_buffer_puts(out, " (PCtoLCD2002: ");
    gg_layout_spell_zh(&reading->layout, out);
    gg_buffer_putc(out, ')');
}

static void show_rivals(const struct gg_decoded *decoded)
{
    struct gg_table table = {.layout = GG_LAYOUT_DEFAULT};
    struct gg_buffer key = {0};
    for (size_t i = 0; i < decoded->rival_pictures.count; i++) {
        const struct gg_bitmap *dots = &decoded->rival_pictures.items[i].bitmap;
        gg_table_add(&table, GG_NO_CODE, NULL, &(struct gg_glyph){*dots, .advance = dots->width});
        gg_buffer_printf(&key, "#%zu  ", i);
        append_reading(&decoded->rivals[i], &key);
        gg_buffer_putc(&key, '\n');
    }
    preview_table(&table);
    terminal_write(stderr, &key);
    gg_buffer_free(&key);
    gg_table_free(&table);
}

static void report(const char *name, const struct gg_decoded *decoded)
{
    static const char *const bases[] = {"as given", "by its comment", "by its dots"};
    const struct gg_pictures *pictures = &decoded->pictures;
    size_t unlabelled = 0;
    for (size_t i = 0; i < pictures->count; i++)
        unlabelled += pictures->items[i].code == GG_NO_CODE;
    struct gg_buffer note = {0};
    gg_buffer_printf(&note, "%s: %zu glyph%s", name, pictures->count,
                     pictures->count == 1 ? "" : "s");
    if (decoded->series)
        gg_buffer_printf(&note, ", %s", gg_series_name(decoded->series));
    if (unlabelled)
        gg_buffer_printf(&note, ", %zu without a character", unlabelled);
    gg_buffer_printf(&note, "%s; %s, ", decoded->half_width ? ", ASCII in half cells" : "",
                     bases[decoded->basis]);
    append_reading(&decoded->reading, &note);
    terminal_message("", note.data);
    gg_buffer_free(&note);
}

/* ---- Characters ---- */

/* Removes from the characters that were asked for those that the table has, and repeats. */
static void keep_lacking(struct gg_chars *chars, const struct gg_pictures *pictures)
{
    bool *present = gg_alloc(GG_MAX_CODE + 1, sizeof *present);
    for (size_t i = 0; i < pictures->count; i++)
        if (pictures->items[i].code != GG_NO_CODE)
            present[pictures->items[i].code] = present[gg_code_twin(pictures->items[i].code)] =
                true;
    gg_chars_unique(chars);
    size_t kept = 0;
    for (size_t i = 0; i < chars->count; i++)
        if (!present[chars->items[i].code])
            chars->items[kept++] = chars->items[i];
    chars->count = kept;
    free(present);
}

/* A font file's empty slots mean nothing once its glyphs are found in another way. */
static bool keeps_slots(const struct args *args)
{
    return (args->takes & GG_TAKES_CELLS) && !args->values[SET_ADDRESS] &&
           !args->values[SET_LOOKUP] && !args->values[SET_SORT];
}

/* The new characters go at the end, or into their slots. */
static bool merge(struct gg_chars *chars, const struct gg_decoded *decoded, bool in_slots,
                  struct gg_error *error)
{
    struct gg_chars all = {0};
    size_t dropped = 0;
    bool ok = !in_slots || gg_slots_arrange(chars, decoded->address, error);
    for (size_t i = 0; i < decoded->pictures.count; i++) {
        const struct gg_picture *picture = &decoded->pictures.items[i];
        if (in_slots && i < chars->count && chars->items[i].code != GG_NO_CODE)
            gg_chars_add(&all, chars->items[i]);
        else if (in_slots || !decoded->addressed || picture->code != GG_NO_CODE)
            gg_chars_add(&all, (struct gg_char){picture->code, .picture = (uint32_t)i + 1});
        else
            dropped += !gg_bitmap_is_blank(&picture->bitmap);
    }
    for (size_t i = 0; !in_slots && i < chars->count; i++)
        gg_chars_add(&all, chars->items[i]);
    gg_chars_free(chars);
    *chars = all;
    if (dropped)
        gg_warn(error, "%zu glyphs are in slots that no character has, and are left out", dropped);
    return ok && gg_chars_check_count(chars, error);
}

/* ---- Options ---- */

struct mix {
    bool ascii, other;
};

static struct mix find_mix(const struct gg_chars *chars, bool decoded)
{
    struct mix mix = {0};
    for (size_t i = 0; i < chars->count; i++) {
        uint32_t code = chars->items[i].code;
        if ((chars->items[i].picture != 0) == decoded) {
            mix.ascii |= code < 0x80;
            mix.other |= decoded ? code >= 0x80 : gg_code_is_wide(code);
        }
    }
    return mix;
}

static void default_number(struct args *args, const char *name, int number)
{
    char value[12];
    snprintf(value, sizeof value, "%d", number);
    args_default(args, name, value);
}

static void carry_cell(struct args *args, const struct gg_decoded *decoded,
                       const struct gg_chars *chars)
{
    const struct gg_reading *reading = &decoded->reading;
    bool sideways = reading->turn.quarters % 2;
    int width = sideways ? reading->height : reading->width;
    int height = sideways ? reading->width : reading->height;
    struct mix old = find_mix(chars, true), added = find_mix(chars, false);
    /* An 8x16 table of ASCII is the half-width part of a 16x16 font, once it is to hold hanzi. */
    bool halves = old.ascii && !old.other && 2 * width == height && !decoded->half_width &&
                  (added.other || args_is(args, SET_ASCII_WIDTH, "half-width"));
    if (halves || decoded->half_width)
        args_default(args, "half-width", NULL);
    else if (old.ascii || width < height)
        args_default(args, "full-width", NULL);
    char size[24];
    snprintf(size, sizeof size, "%dx%d", halves ? height : width, height);
    args_default(args, "size", size);
}

static void carry_layout(struct args *args, const struct gg_decoded *decoded)
{
    const struct gg_layout *layout = &decoded->reading.layout;
    args_default(args, "scan", gg_scan_name(layout->scan));
    args_default(args, layout->lsb ? "lsb" : "msb", NULL);
    args_default(args, layout->anode ? "anode" : "cathode", NULL);
    default_number(args, "word", layout->word_bits);
    default_number(args, "bpp", layout->bpp);
    if (layout->word_bits > 8 && decoded->stored_as_bytes)
        args_default(args, "endian", layout->little_endian ? "little" : "big");
}

static bool adopt(struct inputs *inputs, struct args *args, struct gg_decoded *decoded,
                  struct gg_error *error)
{
    keep_lacking(&inputs->chars, &decoded->pictures);
    if (!merge(&inputs->chars, decoded, decoded->addressed && keeps_slots(args), error))
        return false;
    inputs->pictures = decoded->pictures;
    decoded->pictures = (struct gg_pictures){0};
    inputs->resized = args->values[SET_SIZE] || args->values[SET_ASCII_WIDTH];
    if (args->takes & GG_TAKES_CELLS) /* drivers and graphics libraries draw upright glyphs */
        inputs->turn = decoded->reading.turn;
    carry_cell(args, decoded, &inputs->chars);
    carry_layout(args, decoded);
    return true;
}

static bool read_spec(const struct args *args, struct gg_spec *spec, struct gg_error *error)
{
    const char *value = args->values[SET_DECODE_AS];
    struct gg_text text;
    bool ok = gg_text_from_argument(value ? value : "", NULL, &text, error) &&
              gg_spec_parse(text.utf8.data, spec, error);
    gg_buffer_free(&text.utf8);
    return ok;
}

bool decode_read(struct inputs *inputs, struct args *args, struct gg_error *error)
{
    struct gg_decode_settings settings = {.encoding = args->values[SET_ENCODING]};
    struct gg_decoded decoded = {0};
    struct gg_file file = {0};
    const char *path = inputs_split(inputs, args->values[SET_DECODE], &settings.array);
    bool ok = read_spec(args, &settings.spec, error) &&
              inputs_load(inputs, path, GG_MAX_FILE_BYTES, &file, error) &&
              gg_decode(&file, &settings, &decoded, error);
    if (decoded.rival_pictures.count)
        show_rivals(&decoded);
    if (ok && !args->values[SET_QUIET])
        report(settings.array ? args->values[SET_DECODE] : file.name, &decoded);
    ok = ok && adopt(inputs, args, &decoded, error);
    gg_decoded_free(&decoded);
    gg_os_unload(&file);
    return ok;
}
