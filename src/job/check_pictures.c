#include "job/check_pictures.h"

void gg_job_drop_unwanted_colour(struct gg_job *job, const struct gg_error *error)
{
    if (!job->layout.colour || gg_job_user_set(job, GG_SET_COLOUR))
        return;
    bool has_images = gg_job_has_images(job), asks_for_levels = gg_job_asks_for_levels(job);
    if (has_images && !asks_for_levels && gg_job_format_takes(job, GG_SET_COLOUR))
        return;
    if (has_images && !asks_for_levels)
        gg_warn(GG_ABOUT(error, "format"),
                "the picture's colours are lost, since the format %s has none", job->format->name);
    else if (has_images && !gg_job_user_set(job, GG_SET_BPP))
        gg_warn(GG_ABOUT(error, job->negative ? "negative" : "threshold"),
                "the picture's colours are lost, since --%s is for one bit a dot; if you mean "
                "that, add --bpp 1",
                job->negative ? "negative" : "threshold");
    gg_job_unset(job, GG_SET_COLOUR);
}

static bool check_for_images(const struct gg_job *job, struct gg_error *error)
{
    static const enum gg_setting for_images[] = {GG_SET_THRESHOLD, GG_SET_DITHER, GG_SET_NEGATIVE,
                                                 GG_SET_COLOUR, GG_SET_BACKGROUND};
    static const enum gg_setting for_text[] = {
        GG_SET_FONT,    GG_SET_FONT_FOR,    GG_SET_BOLD,        GG_SET_ITALIC, GG_SET_UNDERLINE,
        GG_SET_MISSING, GG_SET_ASCII_WIDTH, GG_SET_FROM_SOURCE, GG_SET_JOIN};
    for (size_t i = 0; gg_job_has_images(job) && i < GG_COUNT(for_text); i++) {
        if (!gg_job_user_set(job, for_text[i]))
            continue;
        const char *option = gg_job_option(job, for_text[i]);
        gg_blame(error, option);
        if (job->decodes_colour)
            return gg_fail_usage(error,
                                 "--%s is for text, and %s holds colour pictures; leave it out",
                                 option, job->decode);
        return gg_fail_usage(error, "--%s does not go with --%s; keep one", option, "image");
    }
    if (gg_job_has_images(job))
        return true;
    if (gg_job_has(job, GG_SET_TILE) && !job->join)
        return gg_fail_usage(gg_blame(error, "tile"), "--tile needs --image or --join");
    for (size_t i = 0; i < GG_COUNT(for_images); i++)
        if (gg_job_user_set(job, for_images[i]))
            return gg_fail_usage(gg_blame(error, gg_job_option(job, for_images[i])),
                                 "--%s needs --%s", gg_job_option(job, for_images[i]), "image");
    return true;
}

/* The first setting that the colour cannot honour, or GG_SETTINGS. */
static enum gg_setting find_clash_with_colour(const struct gg_job *job)
{
    const struct gg_layout *layout = &job->layout;
    if (layout->bpp > 1)
        return GG_SET_BPP;
    if (gg_job_has(job, GG_SET_THRESHOLD))
        return GG_SET_THRESHOLD;
    if (job->negative)
        return GG_SET_NEGATIVE;
    if (gg_job_has(job, GG_SET_ADDRESS))
        return GG_SET_ADDRESS;
    if (layout->colour == GG_BWR)
        return job->lookup ? GG_SET_LOOKUP : GG_SETTINGS;
    if (layout->lsb || gg_job_user_set(job, GG_SET_BIT_ORDER))
        return GG_SET_BIT_ORDER;
    if (layout->anode || gg_job_user_set(job, GG_SET_POLARITY))
        return GG_SET_POLARITY;
    if (gg_job_user_set(job, GG_SET_ENDIAN) && layout->colour != GG_RGB565)
        return GG_SET_ENDIAN;
    bool has_every_colour = layout->colour == GG_RGB888 || layout->colour == GG_GRB888;
    return job->dither && has_every_colour ? GG_SET_DITHER : GG_SETTINGS;
}

static bool check_colour(const struct gg_job *job, struct gg_error *error)
{
    const struct gg_layout *layout = &job->layout;
    if (!layout->colour)
        return !gg_job_has(job, GG_SET_BACKGROUND) ||
               gg_fail_usage(gg_blame(error, "background"), "--%s needs --%s", "background",
                             "color");
    const char *name = gg_colour_name(layout->colour);
    bool is_rgb = gg_colour_is_rgb(layout->colour);
    if (is_rgb && layout->scan != GG_SCAN_ROW && layout->scan != GG_SCAN_COLUMN)
        return gg_fail_usage(error, "%s goes dot after dot, so its scan is row or column, not %s",
                             name, gg_scan_name(layout->scan));
    if (is_rgb && layout->word_bits > 8 && (layout->colour != GG_RGB565 || layout->word_bits > 16))
        return gg_fail_usage(error,
                             "%s does not go with --word %d; only rgb565 can be words, of 16 bits",
                             name, layout->word_bits);
    enum gg_setting clash = find_clash_with_colour(job);
    if (clash != GG_SETTINGS)
        return gg_fail_usage(gg_blame(error, gg_job_option(job, clash)),
                             "--%s does not apply to a picture in %s; leave it out",
                             gg_job_option(job, clash), name);
    return true;
}

bool gg_job_check_pictures(const struct gg_job *job, struct gg_error *error)
{
    return check_for_images(job, error) && check_colour(job, gg_blame(error, "color"));
}
