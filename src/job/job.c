#include "job/job.h"

#include <assert.h>

#include "job/presets.h"

const struct gg_job gg_default_job = {
    .spacing_px = 1,
    .threshold = 128,
    .decode_as.reading.layout = {.word_bits = 8, .bpp = 1},
    .layout = {.word_bits = 8, .bpp = 1},
    .max_bytes = SIZE_MAX,
};

/* Where in a job a setting's value is. Only what a preset, an INI file or a table fills has one. */
#define FIELD(member) offsetof(struct gg_job, member), sizeof(gg_default_job.member)

static const struct {
    const char *option;
    unsigned needs; /* of enum gg_takes */
    size_t offset, size;
} settings[GG_SETTINGS] = {
    [GG_SET_TEXT] = {.option = ""},
    [GG_SET_TEXT_FILE] = {.option = "text-file"},
    [GG_SET_CHARSET] = {.option = "charset"},
    [GG_SET_FROM_SOURCE] = {.option = "from-source"},
    [GG_SET_EXCLUDE] = {.option = "exclude"},
    [GG_SET_ENCODING] = {.option = "encoding"},
    [GG_SET_UNIQUE] = {"unique", 0, FIELD(unique)},
    [GG_SET_SORT] = {"sort", 0, FIELD(sort)},

    [GG_SET_SIZE] = {"size", 0, FIELD(size)},
    [GG_SET_ASCII_WIDTH] = {"full-width", GG_TAKES_CELLS, FIELD(half_width)},
    [GG_SET_FONT] = {.option = "font"},
    [GG_SET_FONT_FOR] = {.option = "font-for"},
    [GG_SET_MISSING] = {.option = "missing"},
    [GG_SET_GLYPH_SIZE] = {"glyph-size", .needs = GG_TAKES_CELLS},
    [GG_SET_OFFSET] = {.option = "offset"},
    [GG_SET_BOLD] = {.option = "bold"},
    [GG_SET_ITALIC] = {.option = "italic"},
    [GG_SET_UNDERLINE] = {.option = "underline"},
    [GG_SET_ROTATE] = {"rotate", .needs = GG_TAKES_CELLS},
    [GG_SET_FLIP] = {"flip", .needs = GG_TAKES_CELLS},
    [GG_SET_TABULAR] = {.option = "tabular"},
    [GG_SET_LINE_HEIGHT] = {.option = "line-height"},
    [GG_SET_JOIN] = {"join", .needs = GG_TAKES_CELLS},
    [GG_SET_SPACING] = {.option = "spacing"},

    [GG_SET_IMAGE] = {"image", .needs = GG_TAKES_IMAGES},
    [GG_SET_TILE] = {.option = "tile"},
    [GG_SET_THRESHOLD] = {.option = "threshold"},
    [GG_SET_DITHER] = {.option = "dither"},
    [GG_SET_NEGATIVE] = {.option = "negative"},
    [GG_SET_COLOUR] = {"color", GG_TAKES_COLOUR, FIELD(layout.colour)},
    [GG_SET_BACKGROUND] = {"background", .needs = GG_TAKES_COLOUR},
    [GG_SET_UPDATE] = {.option = "update"},
    [GG_SET_DECODE] = {.option = "decode"},
    [GG_SET_DECODE_AS] = {.option = "decode-as"},

    [GG_SET_SCAN] = {"scan", GG_TAKES_LAYOUT, FIELD(layout.scan)},
    [GG_SET_BIT_ORDER] = {"msb", GG_TAKES_LAYOUT, FIELD(layout.lsb)},
    [GG_SET_POLARITY] = {"cathode", GG_TAKES_LAYOUT, FIELD(layout.anode)},
    [GG_SET_WORD] = {"word", GG_TAKES_WORDS, FIELD(layout.word_bits)},
    [GG_SET_ENDIAN] = {"endian", GG_TAKES_ENDIAN, FIELD(layout.little_endian)},
    [GG_SET_BPP] = {"bpp", GG_TAKES_GREY, FIELD(layout.bpp)},
    [GG_SET_ZIGZAG] = {"zigzag", GG_TAKES_LAYOUT | GG_TAKES_CELLS, FIELD(layout.zigzag)},
    /* No option sets this one. */
    [GG_SET_LOW_BITS] = {"preset", GG_TAKES_LAYOUT | GG_TAKES_CELLS, FIELD(layout.low_bits)},
    [GG_SET_ADDRESS] = {"address", GG_TAKES_ADDRESS, FIELD(address)},

    [GG_SET_OUTPUT] = {.option = "output"},
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the pointer is the value */
    [GG_SET_FORMAT] = {"format", 0, FIELD(format)},
    [GG_SET_NAME] = {"name", .needs = GG_TAKES_NAME},
    [GG_SET_DIALECT] = {"dialect", .needs = GG_TAKES_DIALECT},
    [GG_SET_HEADER] = {"header", .needs = GG_TAKES_HEADER},
    [GG_SET_LOOKUP] = {"lookup", .needs = GG_TAKES_LOOKUP},
    [GG_SET_KEYS] = {"keys", 0, FIELD(keys)},
    [GG_SET_INDEX] = {.option = "index"},
    [GG_SET_PER_LINE] = {"per-line", GG_TAKES_PER_LINE, FIELD(per_line)},
    [GG_SET_DECIMAL] = {"decimal", GG_TAKES_DECIMAL, FIELD(decimal)},
    [GG_SET_OUTPUT_ENCODING] = {"output-encoding", .needs = GG_TAKES_COMMENTS},
    [GG_SET_PRESET] = {.option = "preset"},
    [GG_SET_INI] = {.option = "ini"},
    [GG_SET_DEPFILE] = {.option = "depfile"},
    [GG_SET_MAX_BYTES] = {"max-bytes", .needs = GG_TAKES_BUDGET},
    [GG_SET_COMPRESS] = {"compress", .needs = GG_TAKES_COMPRESS},
    [GG_SET_FALLBACK] = {"fallback", .needs = GG_TAKES_FALLBACK},
};

static void copy_setting(struct gg_job *to, const struct gg_job *from, enum gg_setting setting)
{
    size_t offset = settings[setting].offset;
    assert(settings[setting].size > 0);
    memcpy((char *)to + offset, (const char *)from + offset, settings[setting].size);
    to->origins[setting] = from->origins[setting];
}

void gg_job_fill(struct gg_job *job, const struct gg_job *defaults)
{
    for (enum gg_setting setting = 0; setting < GG_SETTINGS; setting++)
        if (gg_job_has(defaults, setting) && !gg_job_has(job, setting))
            copy_setting(job, defaults, setting);
}

void gg_job_unset(struct gg_job *job, enum gg_setting setting)
{
    copy_setting(job, &gg_default_job, setting);
}

const char *gg_job_option(const struct gg_job *job, enum gg_setting setting)
{
    if (setting == GG_SET_ASCII_WIDTH && job->half_width)
        return "half-width";
    if (setting == GG_SET_BIT_ORDER && job->layout.lsb)
        return "lsb";
    if (setting == GG_SET_POLARITY && job->layout.anode)
        return "anode";
    return settings[setting].option;
}

bool gg_job_format_takes(const struct gg_job *job, enum gg_setting setting)
{
    if (setting == GG_SET_TABULAR)
        return job->format->proportional;
    if (setting == GG_SET_LINE_HEIGHT) /* a format with a most_px has a line of just that */
        return job->format->proportional && !job->format->most_px;
    if (setting == GG_SET_JOIN && job->format->keyed) /* a strip is no character */
        return false;
    /* A dot of RGB565 that is written as two bytes has a byte order in any format. */
    if (setting == GG_SET_ENDIAN && job->layout.colour == GG_RGB565 && job->layout.word_bits == 8)
        return (job->format->takes & GG_TAKES_LAYOUT) && (job->format->takes & GG_TAKES_COLOUR);
    return !(settings[setting].needs & ~job->format->takes);
}

bool gg_job_has_images(const struct gg_job *job)
{
    return gg_job_has(job, GG_SET_IMAGE) || job->decodes_colour;
}

bool gg_job_asks_for_levels(const struct gg_job *job)
{
    return gg_job_user_set(job, GG_SET_BPP) || gg_job_has(job, GG_SET_THRESHOLD) || job->negative;
}

const struct gg_driver *gg_job_driver(const struct gg_job *job)
{
    return job->preset ? job->preset->driver : NULL;
}

const char *gg_job_output_file(const struct gg_job *job)
{
    return job->output && strcmp(job->output, "-") != 0 ? job->output : NULL;
}

struct gg_layout gg_job_layout(const struct gg_job *job)
{
    struct gg_layout layout = job->layout;
    if (job->format->proportional)
        layout.scan = GG_SCAN_STREAM;
    if (!gg_job_has(job, GG_SET_ENDIAN))
        layout.little_endian = layout.lsb;
    return layout;
}

bool gg_job_is_c_unit(const struct gg_job *job)
{
    return job->output && gg_word_index("c cpp cc", gg_path_extension(job->output)) >= 0;
}

bool gg_job_writes_keys(const struct gg_job *job)
{
    const struct gg_driver *driver = gg_job_driver(job);
    for (size_t i = 0; driver && driver->tables[i].name; i++)
        if (gg_driver_is_keyed(&driver->tables[i]))
            return true;
    return job->lookup || (job->format->takes & GG_TAKES_KEYS);
}

const char *gg_job_keys_name(const struct gg_job *job, enum gg_encoding keys)
{
    return keys == GG_OTHER_ENCODING ? job->key_code_page : gg_encoding_name(keys);
}

bool gg_job_is_sorted_by_key(const struct gg_job *job)
{
    return job->format->keyed || job->lookup;
}

/* An empty glyph would keep LVGL from asking the fallback. */
bool gg_job_skips_missing_from_sets(const struct gg_job *job)
{
    return job->format->for_lvgl && !gg_job_has(job, GG_SET_MISSING);
}
