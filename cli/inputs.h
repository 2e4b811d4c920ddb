/* Reads everything that the command line names: characters, images and fonts. */
#pragma once

#include "cli/args.h"
#include "font/rasterizer.h"
#include "text/sources.h"

/* Start from {0}. */
struct inputs {
    struct gg_chars chars;
    struct gg_pictures pictures; /* which some of the characters refer to */
    struct gg_turn turn;         /* how a decoded table had its glyphs; the pictures are upright */
    bool resized;                /* an option, rather than that table, sets the cell */
    struct gg_font_source *fonts;
    size_t font_count;
    struct gg_sources sources;
    struct gg_names files;   /* all that were read, for the depfile and to guard them */
    struct gg_names outputs; /* all that will be written */
    struct gg_names owned;
};

bool inputs_read(struct inputs *inputs, struct args *args, struct gg_error *error);
/* Loads a file, and notes that it was read. */
bool inputs_load(struct inputs *inputs, const char *path, size_t limit_bytes, struct gg_file *file,
                 struct gg_error *error);
/* FILE:PART splits at the last colon, unless the whole is a file. Returns FILE. */
const char *inputs_split(struct inputs *inputs, const char *argument, const char **part);
void inputs_free(struct inputs *inputs);
