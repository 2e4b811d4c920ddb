/* Finds and loads the fonts that a job names. */
#pragma once

#include "font/rasterizer.h"
#include "inputs/files.h"
#include "job/job.h"
#include "text/chars.h"

/* Start from {0}. */
struct gg_fonts {
    struct gg_font_source *items;
    size_t count;
};

/* `chars` are those to draw. Those of LVGL's `icons` that a font vouches for are added to them. */
bool gg_fonts_load(struct gg_fonts *fonts, const struct gg_job *job, struct gg_chars *chars,
                   const struct gg_chars *icons, struct gg_job_files *files,
                   struct gg_error *error);
void gg_fonts_free(struct gg_fonts *fonts);
