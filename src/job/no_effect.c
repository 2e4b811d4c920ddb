#include "job/no_effect.h"

#include "job/presets.h"

/* A preset or an INI file names its own format, which need not be what the output's name says. */
static void warn_of_extension(const struct gg_job *job, const struct gg_error *error)
{
    const char *extension = gg_path_extension(job->output ? job->output : "");
    const struct gg_format *expected = gg_format_for_extension(extension);
    if (!expected || expected == job->format || gg_job_user_set(job, GG_SET_FORMAT))
        return;
    if (gg_job_driver(job)) {
        if (expected != gg_format_named("c") && gg_word_index("inc", extension) < 0)
            gg_warn(error, "%s is written as C, which is all that the preset %s can be",
                    job->output, job->preset->name);
    } else if (!expected->source_code || !job->format->source_code) {
        /* PCtoLCD2002's text can be C or assembler, so it suits the names of both. */
        gg_warn(
            error,
            "%s is written as %s, which the preset or INI file names; add -f %s if you meant that",
            job->output, job->format->name, expected->name);
    }
}

static void warn_of_other_lvgl_format(const struct gg_job *job, const struct gg_error *error)
{
    if (!job->format->for_lvgl || !job->output)
        return;
    const struct gg_format *expected = gg_format_for_extension(gg_path_extension(job->output));
    if (!job->format->binary && expected == gg_format_named("bin"))
        gg_warn(error,
                "%s is written as C; for a font that LVGL loads from a file, use -f lvgl-bin",
                job->output);
    if (job->format->binary && expected == gg_format_named("c"))
        gg_warn(error, "%s is written as a binary font; for one that is compiled, use -f lvgl",
                job->output);
}

static void warn_of_layout(const struct gg_job *job, const struct gg_error *error)
{
    if (!gg_job_format_takes(job, GG_SET_SCAN)) {
        bool gives_picture = job->origins[GG_SET_SIZE] == GG_FROM_PRESET ||
                             (job->origins[GG_SET_COLOUR] == GG_FROM_PRESET && job->layout.colour);
        if (job->preset && !gives_picture)
            gg_warn(GG_ABOUT(error, "preset"),
                    "the preset %s has no effect, since the format %s has its own layout",
                    job->preset->name, job->format->name);
        if (job->ini)
            gg_warn(GG_ABOUT(error, "ini"),
                    "the layout in %s has no effect, since the format %s has its own", job->ini,
                    job->format->name);
    }
    if (gg_job_user_set(job, GG_SET_ENDIAN) && job->layout.word_bits == 8 &&
        job->layout.colour != GG_RGB565)
        gg_warn(GG_ABOUT(error, "endian"),
                "--endian has no effect on bytes; it goes with --word 16 or 32");
    if (gg_job_user_set(job, GG_SET_BIT_ORDER) && job->layout.bpp == job->layout.word_bits)
        gg_warn(GG_ABOUT(error, gg_job_option(job, GG_SET_BIT_ORDER)),
                "--%s has no effect when a dot takes a whole byte",
                gg_job_option(job, GG_SET_BIT_ORDER));
}

static bool reads_text(const struct gg_job *job)
{
    return gg_job_has(job, GG_SET_TEXT) || gg_job_has(job, GG_SET_TEXT_FILE) ||
           gg_job_has(job, GG_SET_FROM_SOURCE) || job->decode || job->update;
}

void gg_warn_of_no_effect(const struct gg_job *job, const struct gg_error *error)
{
    warn_of_extension(job, GG_ABOUT(error, "output"));
    warn_of_other_lvgl_format(job, GG_ABOUT(error, "format"));
    warn_of_layout(job, error);
    if (gg_job_driver(job) && job->dialect == GG_DIALECT_ESP8266)
        gg_warn(GG_ABOUT(error, "dialect"),
                "the preset's driver reads its tables directly, which an ESP8266 cannot do "
                "from flash; change it to pgm_read_byte(), or leave out --dialect esp8266");
    if (job->encoding && !reads_text(job))
        gg_warn(GG_ABOUT(error, "encoding"),
                "--encoding has no effect, since no text is read; --keys and "
                "--output-encoding are for what is written");
    if (job->missing == GG_MISSING_SKIP && gg_job_has(job, GG_SET_ADDRESS))
        gg_warn(GG_ABOUT(error, "missing"),
                "--missing skip has no effect on a font file, where every slot stays");
}

void gg_warn_of_nothing_drawn(const struct gg_job *job, bool refitted, const struct gg_error *error)
{
    static const enum gg_setting for_fonts[] = {GG_SET_FONT,      GG_SET_FONT_FOR,  GG_SET_BOLD,
                                                GG_SET_ITALIC,    GG_SET_UNDERLINE, GG_SET_MISSING,
                                                GG_SET_GLYPH_SIZE};
    for (size_t i = 0; i < GG_COUNT(for_fonts); i++)
        if (gg_job_has(job, for_fonts[i]) && !(for_fonts[i] == GG_SET_GLYPH_SIZE && refitted))
            gg_warn(GG_ABOUT(error, gg_job_option(job, for_fonts[i])),
                    "--%s has no effect: it is for characters that are added, and decoded glyphs "
                    "keep their dots",
                    gg_job_option(job, for_fonts[i]));
}
