/* Keeps the user's own work from being replaced without a trace. */
#pragma once

#include "formats/shared/format.h"
#include "formats/shared/pctolcd_style.h"
#include "os/files.h"

/* A file that is about to be replaced, and must be kept. Start from {0}. */
struct gg_backup {
    struct gg_buffer path;        /* FILE.bak, FILE.bak2, ...; empty if none is needed */
    struct gg_buffer contents;    /* of the old file */
    struct gg_buffer lost_arrays; /* the names that the new file lacks, with commas between */
    bool is_there;                /* an earlier backup at `path` has just these contents */
};

/* What is about to be written. */
struct gg_replacement {
    bool guards_any_text; /* otherwise only what looks like source code is kept */
    const struct gg_format *format;
    const struct gg_pctolcd_style *style;
};

/* Copies the `old` file at `path` if it may hold work of the user's. One whose stamp holds does
 * not. */
bool gg_backup_read(struct gg_backup *backup, const char *path, const struct gg_snapshot *old,
                    const struct gg_replacement *replacement, struct gg_error *error);
/* Fills in the rest, unless there is no copy or the new file is the same below its top comment.
 * The backup's name is none of the `outputs`, nor that of a file with other contents. */
void gg_backup_plan(struct gg_backup *backup, const char *path,
                    const struct gg_buffer *new_contents, const struct gg_names *outputs);
void gg_backup_free(struct gg_backup *backup);
