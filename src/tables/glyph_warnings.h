/* Gathers the flaws of the glyphs in all of a job's tables, so that each kind is reported once. */
#pragma once

#include "job/job.h"

/* Start from {0}. */
struct gg_glyph_warnings {
    struct gg_chars missing, missing_from_sets, lost, moved;
    struct gg_buffer coarse_sizes, first_coarse;
};

/* `flaws` has each character's, of enum gg_flaw. */
void gg_glyph_warnings_add(struct gg_glyph_warnings *warnings, const struct gg_chars *chars,
                           const uint8_t *flaws, int height_px);
/* Warns, or fails if the job does not allow for the characters that are missing. */
bool gg_glyph_warnings_report(struct gg_glyph_warnings *warnings, const struct gg_job *job,
                              struct gg_error *error);
void gg_glyph_warnings_free(struct gg_glyph_warnings *warnings);

/* Of the `icons` that the sources name, those that an LVGL font neither holds nor passes on. */
void gg_warn_of_icons_left_out(const struct gg_chars *icons, const struct gg_table *table,
                               const struct gg_job *job, const struct gg_error *error);
