#include "tables/glyph_warnings.h"

#include "font/rasterizer.h"
#include "project/lvgl_icons.h"

void gg_glyph_warnings_add(struct gg_glyph_warnings *warnings, const struct gg_chars *chars,
                           const uint8_t *flaws, int height_px)
{
    bool coarse = false;
    for (size_t i = 0; i < chars->count; i++) {
        struct gg_char item = chars->items[i];
        if ((flaws[i] & GG_MISSING) && !item.icon)
            gg_chars_add(item.optional ? &warnings->missing_from_sets : &warnings->missing, item);
        item.file = NULL; /* for the other flaws, where it is used is beside the point */
        if (flaws[i] & GG_LOST)
            gg_chars_add(&warnings->lost, item);
        else if (flaws[i] & GG_MOVED)
            gg_chars_add(&warnings->moved, item);
        if ((flaws[i] & GG_COARSE) && !warnings->first_coarse.size && item.code != GG_NO_CODE)
            gg_code_describe(&warnings->first_coarse, item.code);
        coarse |= (flaws[i] & GG_COARSE) != 0;
    }
    char size[16];
    snprintf(size, sizeof size, ", %d px", height_px);
    if (coarse && !strstr(gg_buffer_text(&warnings->coarse_sizes), size))
        gg_buffer_puts(&warnings->coarse_sizes, size);
}

static bool report_missing(const struct gg_chars *missing, enum gg_missing policy,
                           const struct gg_job *job, struct gg_error *error)
{
    if (!missing->count)
        return true;
    struct gg_char_names names = gg_chars_name(missing, error);
    struct gg_place place = gg_chars_place(missing);
    if (policy == GG_MISSING_ERROR && gg_job_has(job, GG_SET_FONT_FOR))
        return gg_fail_at(
            gg_blame(error, "font-for"), place,
            "no font that may draw %s has it; a set in --font-for takes its characters from its "
            "own font alone. Change the sets or fonts, or choose --missing blank, box or skip",
            names.text);
    if (policy == GG_MISSING_ERROR)
        return gg_fail_at(
            gg_blame(error, "font"), place,
            "no font has %s. Add a --font that does (-F builtin is the built-in ones), "
            "or choose --missing blank, box or skip",
            names.text);
    if (policy == GG_MISSING_BLANK)
        gg_warn_at(error, place, "in no font, and left blank: %s", names.text);
    else if (policy == GG_MISSING_BOX)
        gg_warn_at(error, place, "in no font, and drawn as a box: %s", names.text);
    else
        gg_warn_at(error, place, "in no font, and skipped: %s", names.text);
    return true;
}

static void report_coarse(const struct gg_glyph_warnings *warnings, const struct gg_error *error)
{
    if (!warnings->coarse_sizes.size)
        return;
    const char *sizes = warnings->coarse_sizes.data + strlen(", ");
    if (warnings->first_coarse.size)
        gg_warn(error,
                "at %s, glyphs such as %s are scaled from bitmaps of another size and may look "
                "coarse; a --font of this size, or an outline font, does better",
                sizes, warnings->first_coarse.data);
    else
        gg_warn(error,
                "at %s, glyphs are scaled from bitmaps of another size and may look coarse; a "
                "--font of this size, or an outline font, does better",
                sizes);
}

bool gg_glyph_warnings_report(struct gg_glyph_warnings *warnings, const struct gg_job *job,
                              struct gg_error *error)
{
    /* What only a character set asked for is no error, unless the user chose a policy. */
    struct gg_chars *from_sets = &warnings->missing_from_sets;
    if (gg_job_has(job, GG_SET_MISSING)) {
        for (size_t i = 0; i < from_sets->count; i++)
            gg_chars_add(&warnings->missing, from_sets->items[i]);
        gg_chars_free(from_sets);
    }
    if (!report_missing(&warnings->missing, job->missing, job, error))
        return false;
    bool skipped = gg_job_skips_missing_from_sets(job);
    report_missing(from_sets, skipped ? GG_MISSING_SKIP : GG_MISSING_BLANK, job, error);
    if (warnings->lost.count)
        gg_warn_at(GG_ABOUT(error, "offset"), gg_chars_place(&warnings->lost),
                   "dots are lost from %s. Use a smaller --offset, or a larger --size",
                   gg_chars_name(&warnings->lost, error).text);
    if (warnings->moved.count)
        gg_warn_at(
            GG_ABOUT(error, "size"), gg_chars_place(&warnings->moved),
            "too large for the cell, and moved or squeezed into it: %s. A larger --size keeps "
            "them as drawn",
            gg_chars_name(&warnings->moved, error).text);
    report_coarse(warnings, GG_ABOUT(error, "font"));
    return true;
}

void gg_glyph_warnings_free(struct gg_glyph_warnings *warnings)
{
    gg_chars_free(&warnings->missing);
    gg_chars_free(&warnings->missing_from_sets);
    gg_chars_free(&warnings->lost);
    gg_chars_free(&warnings->moved);
    gg_buffer_free(&warnings->coarse_sizes);
    gg_buffer_free(&warnings->first_coarse);
}

/* ---- LVGL's icons ---- */

static void name_icons(const struct gg_chars *icons, const struct gg_error *error,
                       struct gg_buffer *list)
{
    enum { MAX_NAMED = 12 };
    for (size_t i = 0; i < icons->count && i < MAX_NAMED; i++) {
        gg_list_next(list, error->catalog);
        gg_lvgl_icon_name(icons->items[i].code, list);
    }
    if (icons->count > MAX_NAMED)
        gg_list_cut_short(list, error->catalog, icons->count - MAX_NAMED);
}

void gg_warn_of_icons_left_out(const struct gg_chars *icons, const struct gg_table *table,
                               const struct gg_job *job, const struct gg_error *error)
{
    if (!job->format->for_lvgl || job->fallback)
        return;
    struct gg_chars left_out = {0};
    for (size_t i = 0; i < icons->count; i++)
        if (!gg_table_has_codes(table, icons->items[i].code, icons->items[i].code))
            gg_chars_add(&left_out, icons->items[i]);
    if (!left_out.count)
        return;
    struct gg_buffer names = {0};
    name_icons(&left_out, error, &names);
    if (gg_job_format_takes(job, GG_SET_FALLBACK))
        gg_warn_at(error, gg_chars_place(&left_out),
                   "these icons are left out: %s. Draw them from a font that has them, such as "
                   "Font Awesome 5, with --font-for U+F000-U+F8FF=FONT, or take LVGL's own with "
                   "--fallback lv_font_montserrat_14",
                   names.data);
    else
        gg_warn_at(error, gg_chars_place(&left_out),
                   "these icons are left out: %s. Draw them from a font that has them, such as "
                   "Font Awesome 5, with --font-for U+F000-U+F8FF=FONT, or, since a binary font "
                   "takes no --fallback, set font->fallback in the firmware",
                   names.data);
    gg_buffer_free(&names);
    gg_chars_free(&left_out);
}
