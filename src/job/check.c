#include "job/check.h"

#include "formats/shared/identifiers.h"
#include "job/check_pictures.h"
#include "job/presets.h"

/* ---- The format ---- */

static bool refuse_extension(const struct gg_job *job, struct gg_error *error)
{
    struct gg_buffer known = {0};
    for (size_t i = 0; gg_formats[i]; i++)
        if (*gg_formats[i]->extensions)
            gg_buffer_printf(&known, "%s%s", known.size ? " " : "", gg_formats[i]->extensions);
    gg_error_set(gg_blame(error, "output"), true,
                 "no format goes by the extension of %s; give --format, or use one of %s",
                 job->output, gg_buffer_text(&known));
    gg_buffer_free(&known);
    return false;
}

static bool choose_driver_format(struct gg_job *job, struct gg_error *error)
{
    if (job->ini)
        return gg_fail_usage(gg_blame(error, "ini"),
                             "--ini does not go with a vendor's preset; keep one");
    if (job->format && job->format != gg_formats[0])
        return gg_fail_usage(gg_blame(error, "preset"),
                             "--preset %s is a C file, and cannot be written as %s",
                             job->preset->name, job->format->name);
    job->format = &gg_format_driver;
    return true;
}

bool gg_job_choose_format(struct gg_job *job, struct gg_error *error)
{
    if (gg_job_driver(job))
        return choose_driver_format(job, error);
    const char *extension = gg_path_extension(job->output ? job->output : "");
    const struct gg_format *by_extension = gg_format_for_extension(extension);
    if (!job->format)
        job->format = *extension ? by_extension : gg_formats[0];
    if (!job->format)
        return refuse_extension(job, error);
    /* A threshold asks for one bit a dot. */
    if (job->format->usual_bpp && !gg_job_has(job, GG_SET_BPP) &&
        !gg_job_has(job, GG_SET_THRESHOLD))
        job->layout.bpp = job->format->usual_bpp;
    if (job->format->in_c && by_extension == gg_format_named("c"))
        job->format = job->format->in_c;
    return true;
}

void gg_job_drop_unusable(struct gg_job *job, const struct gg_error *error)
{
    gg_job_drop_unwanted_colour(job, error);
    if (job->origins[GG_SET_BPP] == GG_FROM_TABLE && job->layout.bpp > 1 &&
        !gg_job_format_takes(job, GG_SET_BPP))
        gg_warn(GG_ABOUT(error, "format"),
                "the table's greys are lost, since the format %s has one bit a dot",
                job->format->name);
    for (enum gg_setting setting = 0; setting < GG_SETTINGS; setting++)
        if (gg_job_has(job, setting) && !gg_job_user_set(job, setting) &&
            !gg_job_format_takes(job, setting))
            gg_job_unset(job, setting);
}

/* ---- The check ---- */

static bool check_format_takes_all(const struct gg_job *job, struct gg_error *error)
{
    for (enum gg_setting setting = 0; setting < GG_SETTINGS; setting++) {
        if (!gg_job_has(job, setting) || gg_job_format_takes(job, setting))
            continue;
        gg_blame(error, gg_job_option(job, setting));
        if (gg_job_driver(job))
            return gg_fail_usage(
                error,
                "--%s does not apply to the preset %s; leave it out, or choose another preset",
                gg_job_option(job, setting), job->preset->name);
        return gg_fail_usage(
            error, "--%s does not apply to the format %s; leave it out, or choose another format",
            gg_job_option(job, setting), job->format->name);
    }
    return true;
}

static bool check_pairs(const struct gg_job *job, struct gg_error *error)
{
    static const struct {
        enum gg_setting option, other;
    } needs[] =
        {
            {GG_SET_SPACING, GG_SET_JOIN},
            {GG_SET_HEADER, GG_SET_OUTPUT},
            {GG_SET_DEPFILE, GG_SET_OUTPUT},
            {GG_SET_EXCLUDE, GG_SET_FROM_SOURCE},
        },
      clashes[] = {
          {GG_SET_DECODE, GG_SET_IMAGE},   {GG_SET_SORT, GG_SET_ADDRESS},
          {GG_SET_LOOKUP, GG_SET_ADDRESS}, {GG_SET_JOIN, GG_SET_DECODE},
          {GG_SET_JOIN, GG_SET_ADDRESS},   {GG_SET_JOIN, GG_SET_LOOKUP},
          {GG_SET_JOIN, GG_SET_INDEX},
      };
    for (size_t i = 0; i < GG_COUNT(needs); i++)
        if (gg_job_user_set(job, needs[i].option) && !gg_job_has(job, needs[i].other))
            return gg_fail_usage(gg_blame(error, gg_job_option(job, needs[i].option)),
                                 "--%s needs --%s", gg_job_option(job, needs[i].option),
                                 gg_job_option(job, needs[i].other));
    for (size_t i = 0; i < GG_COUNT(clashes); i++)
        if (gg_job_user_set(job, clashes[i].option) && gg_job_has(job, clashes[i].other))
            return gg_fail_usage(gg_blame(error, gg_job_option(job, clashes[i].option)),
                                 "--%s does not go with --%s; keep one",
                                 gg_job_option(job, clashes[i].option),
                                 gg_job_option(job, clashes[i].other));
    if (gg_job_has(job, GG_SET_DECODE_AS) && !job->decode && !job->update)
        return gg_fail_usage(gg_blame(error, "decode-as"),
                             "--decode-as needs --decode or --update");
    if (gg_job_has(job, GG_SET_THRESHOLD) && job->layout.bpp > 1)
        return gg_fail_usage(gg_blame(error, "threshold"),
                             "--threshold is for 1 bit a dot, and does not go with --bpp");
    return true;
}

static bool driver_has_height(const struct gg_driver *driver, size_t tables, int height)
{
    for (size_t i = 0; i < tables; i++)
        if (driver->tables[i].height == height)
            return true;
    return false;
}

static bool check_heights(const struct gg_job *job, struct gg_error *error)
{
    const struct gg_driver *driver = gg_job_driver(job);
    size_t tables = gg_driver_table_count(driver);
    bool ok = job->heights.count > 0;
    for (size_t i = 0; i < job->heights.count; i++)
        ok &= driver_has_height(driver, tables, job->heights.items[i]);
    if (ok)
        return true;
    struct gg_buffer heights = {0};
    for (size_t i = 0; i < tables; i++)
        if (!driver_has_height(driver, i, driver->tables[i].height))
            gg_buffer_printf(&heights, "%s%d", i ? " " : "", driver->tables[i].height);
    gg_error_set(error, true,
                 "with this preset, --size must pick heights from %s, with commas between them",
                 gg_buffer_text(&heights));
    gg_buffer_free(&heights);
    return false;
}

static bool check_size(const struct gg_job *job, struct gg_error *error)
{
    if (!gg_job_user_set(job, GG_SET_SIZE))
        return true;
    if (gg_job_driver(job))
        return check_heights(job, error);
    if (!job->size.height)
        return gg_fail_usage(error, "--size takes several heights only with a vendor's preset; "
                                    "give N or WxH");
    if (job->format->proportional && !gg_job_has_images(job) && job->size.width != job->size.height)
        return gg_fail_usage(error, "in %s each glyph has its own width; give --size %d",
                             job->format->name, job->size.height);
    return true;
}

static bool check_names(const struct gg_job *job, struct gg_error *error)
{
    if (job->depfile && !gg_job_output_file(job))
        return gg_fail_usage(gg_blame(error, "depfile"), "--depfile needs --output to name a file");
    if (job->header && !gg_job_is_c_unit(job))
        return gg_fail_usage(gg_blame(error, "header"),
                             "--header goes with -o NAME.c; any other output is self-contained");
    if (job->name && !gg_identifier_is_usable(job->format, job->name))
        return gg_fail_usage(gg_blame(error, "name"),
                             "--name cannot be '%s'; it takes ASCII letters, digits and _, with no "
                             "digit first, and no reserved word",
                             job->name);
    return true;
}

static bool check_fallback(const struct gg_job *job, struct gg_error *error)
{
    if (!job->fallback || !job->format->for_lvgl)
        return true;
    if (!gg_identifier_is_usable(job->format, job->fallback))
        return gg_fail_usage(error,
                             "--fallback cannot be '%s'; it takes the name that a font has in the "
                             "firmware's C, such as lv_font_montserrat_14",
                             job->fallback);
    if (!gg_job_format_takes(job, GG_SET_FALLBACK))
        return gg_fail_usage(error,
                             "a binary font cannot hold a fallback; leave out --fallback, and set "
                             "it in the firmware once the font is loaded: font->fallback = &%s;",
                             job->fallback);
    return true;
}

static bool check_keys(const struct gg_job *job, struct gg_error *error)
{
    const struct gg_driver *driver = gg_job_driver(job);
    if (!gg_job_user_set(job, GG_SET_KEYS))
        return true;
    if (!gg_job_writes_keys(job) && !job->index)
        return gg_fail_usage(error,
                             "this output has no keys; --keys goes with --lookup, --index, -f gfx, "
                             "-f parola, or a vendor's preset that finds glyphs by character");
    if (driver && driver->needs_gbk && !driver->takes_utf8 && job->keys == GG_UTF8)
        return gg_fail_usage(error, "the driver of the preset %s reads only GBK; use --keys gbk",
                             job->preset->name);
    if (driver && gg_job_writes_keys(job) &&
        gg_codec_is_single_byte(gg_job_keys_name(job, job->keys)))
        return gg_fail_usage(error,
                             "the driver of the preset %s cannot read %s, which has one byte a "
                             "character; draw from a table made with --lookup",
                             job->preset->name, job->key_code_page);
    return true;
}

bool gg_job_check(const struct gg_job *job, struct gg_error *error)
{
    return check_fallback(job, gg_blame(error, "fallback")) && check_format_takes_all(job, error) &&
           check_pairs(job, error) && gg_job_check_pictures(job, error) &&
           check_size(job, gg_blame(error, "size")) && check_names(job, error) &&
           check_keys(job, gg_blame(error, "keys"));
}
