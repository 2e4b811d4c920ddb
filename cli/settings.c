#include "cli/settings.h"

#include <ctype.h>

#include "base/bounds.h"
#include "formats/shared/vendors.h"
#include "os/terminal.h"

/* ---- Values ---- */

bool settings_number(const struct args *args, enum setting setting, long least, long most,
                     long *number, struct gg_error *error)
{
    const char *value = args->values[setting];
    return !value || gg_parse_number(value, least, most, number) ||
           gg_fail_usage(error, "--%s cannot be '%s'; it takes a whole number from %ld to %ld",
                         args->rows[setting]->name, value, least, most);
}

/* Two numbers with one of the `separators` between them or, if `single`, one for both. */
static bool parse_pair(const char *value, const char *separators, bool single, long least,
                       long most, int pair[2])
{
    char first[16];
    size_t length = strcspn(value, separators);
    snprintf(first, sizeof first, "%.*s", (int)length, value);
    long numbers[2];
    if (length >= sizeof first || (!value[length] && !single) ||
        !gg_parse_number(first, least, most, &numbers[0]) ||
        !gg_parse_number(value[length] ? value + length + 1 : first, least, most, &numbers[1]))
        return false;
    pair[0] = (int)numbers[0];
    pair[1] = (int)numbers[1];
    return true;
}

static bool read_size(const struct args *args, enum setting setting, int *width, int *height,
                      struct gg_error *error)
{
    const char *value = args->values[setting];
    int pair[2] = {0, 0};
    if (value && !parse_pair(value, "xX", true, 1, GG_MAX_CELL_PX, pair))
        return gg_fail_usage(error, "--%s cannot be '%s'; it takes N or WxH, from 1 to %d a side",
                             args->rows[setting]->name, value, GG_MAX_CELL_PX);
    *width = pair[0];
    *height = pair[1];
    return true;
}

int settings_likely_height(const struct args *args)
{
    int width = 0, height = 0;
    read_size(args, args->values[SET_GLYPH_SIZE] ? SET_GLYPH_SIZE : SET_SIZE, &width, &height,
              &(struct gg_error){0});
    return height ? height : 16;
}

const char *settings_output(const struct args *args)
{
    return args_is(args, SET_OUTPUT, "-") ? NULL : args->values[SET_OUTPUT];
}

/* ---- The format, and what goes with it ---- */

static bool check_combinations(const struct args *args, struct gg_error *error)
{
    static const struct {
        enum setting option, other;
        const char *needs; /* the other's name; NULL if the two clash instead */
    } rules[] = {
        {SET_TILE, SET_IMAGE, "image"},        {SET_THRESHOLD, SET_IMAGE, "image"},
        {SET_DITHER, SET_IMAGE, "image"},      {SET_NEGATIVE, SET_IMAGE, "image"},
        {SET_DECODE_AS, SET_DECODE, "decode"}, {SET_HEADER, SET_OUTPUT, "output"},
        {SET_DEPFILE, SET_OUTPUT, "output"},   {SET_FONT, SET_IMAGE, NULL},
        {SET_BOLD, SET_IMAGE, NULL},           {SET_ITALIC, SET_IMAGE, NULL},
        {SET_UNDERLINE, SET_IMAGE, NULL},      {SET_MISSING, SET_IMAGE, NULL},
        {SET_ASCII_WIDTH, SET_IMAGE, NULL},    {SET_DECODE, SET_IMAGE, NULL},
        {SET_FROM_SOURCE, SET_IMAGE, NULL},    {SET_SORT, SET_ADDRESS, NULL},
        {SET_LOOKUP, SET_ADDRESS, NULL},
    };
    for (size_t i = 0; i < GG_COUNT(rules); i++) {
        const char *other = args->values[rules[i].other];
        if (!args->typed[rules[i].option] || (other != NULL) == (rules[i].needs != NULL))
            continue;
        const char *name = args->rows[rules[i].option]->name;
        return other ? gg_fail_usage(error, "--%s does not go with --%s; keep one", name,
                                     args->rows[rules[i].other]->name)
                     : gg_fail_usage(error, "--%s needs --%s", name, rules[i].needs);
    }
    if (args->values[SET_DEPFILE] && !settings_output(args))
        return gg_fail_usage(error, "--depfile needs --output to name a file");
    if (args->typed[SET_THRESHOLD] && args_choice(args, SET_BPP, 0) > 0)
        return gg_fail_usage(error, "--threshold is for 1 bit a dot, and does not go with --bpp");
    return true;
}

static bool choose_format(const struct args *args, const struct gg_format **format,
                          struct gg_error *error)
{
    const char *output = settings_output(args),
               *extension = gg_path_extension(output ? output : "");
    *format = args->values[SET_FORMAT] ? gg_format_named(args->values[SET_FORMAT])
              : *extension             ? gg_format_for_extension(extension)
                                       : gg_formats[0];
    /* Text from an INI file goes into any source file; other surprises are worth a word. */
    const struct gg_format *expected = *extension ? gg_format_for_extension(extension) : NULL;
    if (*format && expected && expected != *format && !args->typed[SET_FORMAT] &&
        (expected->binary || (*format)->binary))
        gg_warn(
            error,
            "%s is written as %s, which the preset or INI file names; add -f %s if you meant that",
            output, (*format)->name, expected->name);
    if (*format)
        return true;
    struct gg_buffer known = {0};
    for (size_t i = 0; gg_formats[i]; i++)
        if (*gg_formats[i]->extensions)
            gg_buffer_printf(&known, " %s", gg_formats[i]->extensions);
    gg_error_set(error, true,
                 "no format goes by the extension of %s; give --format, or use one of%s", output,
                 gg_buffer_text(&known));
    gg_buffer_free(&known);
    return false;
}

bool settings_format(struct args *args, const struct gg_driver *driver,
                     const struct gg_format **format, struct gg_error *error)
{
    if (driver && args->values[SET_INI])
        return gg_fail_usage(error, "--ini does not go with a vendor's preset; keep one");
    *format = gg_formats[0];
    if ((!driver || args->values[SET_FORMAT]) && !choose_format(args, format, error))
        return false;
    if (driver && *format != gg_formats[0])
        return gg_fail_usage(error, "--preset %s is a C file, and cannot be written as %s",
                             args->values[SET_PRESET], (*format)->name);
    char called[64];
    snprintf(called, sizeof called, driver ? "the preset %s" : "the format %s",
             driver ? args->values[SET_PRESET] : (*format)->name);
    if (driver)
        *format = &gg_format_driver;
    if ((*format)->binary && gg_os_is_terminal(settings_output(args)))
        return gg_fail_usage(error, "%s is binary, and is not written to a terminal; give -o FILE",
                             called);
    return args_restrict(args, (*format)->takes, called, error) && check_combinations(args, error);
}

/* ---- The stages ---- */

struct gg_layout settings_layout(const struct args *args, const struct gg_format *format)
{
    bool lsb = args_is(args, SET_BITS, "lsb");
    return (struct gg_layout){
        .scan =
            format->proportional ? GG_SCAN_STREAM : (enum gg_scan)args_choice(args, SET_SCAN, 0),
        .lsb = lsb,
        .anode = args_is(args, SET_POLARITY, "anode"),
        .word_bits = 8 << args_choice(args, SET_WORD, 0),
        .little_endian = args_choice(args, SET_ENDIAN, lsb),
        .bpp = 1 << args_choice(args, SET_BPP, 0),
    };
}

static enum gg_ascii_width ascii_width(const struct args *args, const struct gg_format *format)
{
    if (args->values[SET_ASCII_WIDTH])
        return args_is(args, SET_ASCII_WIDTH, "half-width") ? GG_ASCII_HALF : GG_ASCII_FULL;
    if (format->half_width)
        return GG_ASCII_HALF;
    return args->values[SET_LOOKUP] ? GG_ASCII_HALF_IF_ROOMY : GG_ASCII_FULL;
}

bool settings_raster(const struct args *args, const struct gg_format *format,
                     const struct gg_driver *driver, struct gg_raster_settings *raster,
                     struct gg_error *error)
{
    const char *offset = args->values[SET_OFFSET], *flip = args->values[SET_FLIP];
    int moved[2] = {0, 0};
    if (offset && !parse_pair(offset, ",", false, -GG_MAX_CELL_PX, GG_MAX_CELL_PX, moved))
        return gg_fail_usage(error,
                             "--offset cannot be '%s'; it takes X,Y, such as 1,-2, up to %d each",
                             offset, GG_MAX_CELL_PX);
    *raster = (struct gg_raster_settings){
        .ascii = ascii_width(args, format),
        .style = {args->values[SET_BOLD], args->values[SET_ITALIC], args->values[SET_UNDERLINE]},
        .turn = {moved[0], moved[1], args_choice(args, SET_ROTATE, -1) + 1,
                 flip && strchr(flip, 'h'), flip && strchr(flip, 'v')},
        .grey = args_choice(args, SET_BPP, 0) > 0,
        .faintest = GG_LIT / 2 / ((1 << settings_layout(args, format).bpp) - 1) + 1,
        .proportional = format->proportional,
        .box_if_missing = args_is(args, SET_MISSING, "box"),
    };
    if (driver) /* whose tables have their own sizes */
        return true;
    if (!read_size(args, SET_SIZE, &raster->width, &raster->height, error) ||
        !read_size(args, SET_GLYPH_SIZE, &raster->glyph_width, &raster->glyph_height, error))
        return false;
    if (format->proportional && args->typed[SET_SIZE] && !args->values[SET_IMAGE] &&
        raster->width != raster->height)
        return gg_fail_usage(error, "in %s each glyph has its own width; give --size %d",
                             format->name, raster->height);
    return true;
}

bool settings_image(const struct args *args, struct gg_image_settings *image,
                    struct gg_error *error)
{
    long threshold = 128;
    if (!settings_number(args, SET_THRESHOLD, 0, 255, &threshold, error))
        return false;
    *image = (struct gg_image_settings){
        .threshold = (int)threshold,
        .dither = args->values[SET_DITHER],
        .negative = args->values[SET_NEGATIVE],
        .bpp = 1 << args_choice(args, SET_BPP, 0),
    };
    return read_size(args, SET_TILE, &image->tile_width, &image->tile_height, error) &&
           read_size(args, SET_SIZE, &image->width, &image->height, error) &&
           read_size(args, SET_GLYPH_SIZE, &image->glyph_width, &image->glyph_height, error);
}

static const char *name_from_file(struct args *args, const struct gg_format *format)
{
    const char *output = settings_output(args), *base = gg_path_base(output ? output : "");
    const char *dot = strrchr(base, '.');
    struct gg_buffer stem = {0};
    for (const char *c = base; *c && c != dot; c++)
        gg_buffer_putc(&stem,
                       (char)((char)((uint8_t)*c < 0x80 && !isalnum((uint8_t)*c) ? '_' : *c)));
    bool usable = gg_format_allows_name(format, gg_buffer_text(&stem));
    const char *name = usable ? gg_names_add(&args->owned, stem.data) : "glyphs";
    gg_buffer_free(&stem);
    return name;
}

bool settings_document(struct args *args, const struct gg_format *format,
                       struct gg_document *document, struct gg_error *error)
{
    const char *output = settings_output(args), *name = args->values[SET_NAME];
    long per_line = 0;
    if (!settings_number(args, SET_PER_LINE, 1, 65535, &per_line, error))
        return false;
    if (name && !gg_format_allows_name(format, name))
        return gg_fail_usage(error,
                             "--name cannot be '%s'; it takes ASCII letters, digits and _, with no "
                             "digit first, and no reserved word",
                             name);
    document->name = name ? name : name_from_file(args, format);
    document->dialect = (enum gg_dialect)args_choice(args, SET_DIALECT, GG_DIALECT_C99);
    document->external = output && gg_word_index("c cpp cc", gg_path_extension(output)) >= 0;
    document->lookup = args->values[SET_LOOKUP];
    document->addressed = args->values[SET_ADDRESS];
    document->per_line = (int)per_line;
    document->decimal = args->values[SET_DECIMAL];
    if (args->values[SET_HEADER] && !document->external)
        return gg_fail_usage(error,
                             "--header goes with -o NAME.c; any other output is self-contained");
    return true;
}
