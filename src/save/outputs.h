/* The files that a job makes: the table's, and those that go with it. */
#pragma once

#include "save/backup.h"
#include "tables/table_builder.h"

struct gg_output {
    const char *path; /* NULL for standard output */
    struct gg_buffer contents;
    bool binary;
    struct gg_snapshot old;  /* the file that it replaces */
    struct gg_backup backup; /* to be saved with it */
};

/* The table comes first; then its header, index and depfile, as far as they were asked for. */
struct gg_outputs {
    struct gg_output items[4];
    size_t count;
    size_t flash_bytes;    /* that the table takes; 0 if that is not known */
    struct gg_names paths; /* those that are not borrowed from the job */
};

/* Fails if an output would replace an input, or another output. */
bool gg_outputs_check_paths(const struct gg_inputs *inputs, struct gg_error *error);

/* What the outputs are made from. */
struct gg_output_sources {
    const struct gg_job *job;

    const struct gg_inputs *inputs;
    const struct gg_tables *tables;
    const struct gg_pctolcd_style *pctolcd;
    enum gg_encoding keys;
};

/* Start from {0}, and free the outputs also if this fails. */
bool gg_outputs_make(struct gg_outputs *outputs, const struct gg_output_sources *from,
                     struct gg_error *error);
/* Adds an output that has no contents yet. With a `replacement`, it reads the file at `path`. */
bool gg_outputs_add(struct gg_outputs *outputs, const char *path,
                    const struct gg_replacement *replacement, struct gg_error *error);
void gg_outputs_free(struct gg_outputs *outputs);
