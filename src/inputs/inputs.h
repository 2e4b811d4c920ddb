/* Reads what a job names: characters, images and fonts. */
#pragma once

#include "font/rasterizer.h"
#include "job/job.h"
#include "project/source_filter.h"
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
    struct gg_font_source *fonts;
    size_t font_count;
    struct gg_sources sources;
    struct gg_source_filter filter;
    struct gg_names files;   /* all that were read, for the depfile and to guard them */
    struct gg_names outputs; /* all that will be written */
    struct gg_names strings; /* that the above point into */
};

/* `style` is that of the job's PCtoLCD2002 text, by which an earlier output is known. */
bool gg_inputs_read(struct gg_inputs *inputs, const struct gg_job *job,
                    const struct gg_pctolcd_style *style, struct gg_error *error);
/* Then takes the colour pictures of the job's decoded table, as if they were its images. */
bool gg_inputs_take_pictures(struct gg_inputs *inputs, const struct gg_job *job,
                             const struct gg_pictures *in_colour, struct gg_error *error);
void gg_inputs_free(struct gg_inputs *inputs);

/* Notes that a file was read. */
void gg_inputs_note_file(struct gg_inputs *inputs, const char *path);
/* Loads a file, and notes that it was read. */
bool gg_inputs_load(struct gg_inputs *inputs, const char *path, size_t limit_bytes,
                    struct gg_file *file, struct gg_error *error);
/* FILE:PART splits at the last colon, unless the whole is a file. Returns FILE. */
const char *gg_inputs_split(struct gg_inputs *inputs, const char *argument, const char **part);
