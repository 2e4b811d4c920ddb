/* Reads what a job names: characters, images and fonts. */
#pragma once

#include "inputs/fonts.h"
#include "job/job.h"

#include "project/sources.h"

/* Start from {0}. */
struct gg_inputs {
    struct gg_chars chars;
    struct gg_pictures pictures; /* images or decoded glyphs, which characters refer to */
    struct {
        const char *path;    /* of its file, under --update */
        struct gg_turn turn; /* how it had its glyphs; the pictures are upright */
        bool in_slots;       /* it is a font file, and the characters are at their slots */
        bool gains_hanzi;    /* it is ASCII alone, in cells that become the halves of wider ones */
    } old_table;
    struct gg_fonts fonts;
    struct gg_sources sources;

    struct gg_job_files files;
};

bool gg_inputs_read(struct gg_inputs *inputs, const struct gg_job *job, struct gg_error *error);
/* Then takes the colour pictures of the job's decoded table, as if they were its images. */
bool gg_inputs_take_pictures(struct gg_inputs *inputs, const struct gg_job *job,
                             const struct gg_pictures *in_colour, struct gg_error *error);
void gg_inputs_free(struct gg_inputs *inputs);
