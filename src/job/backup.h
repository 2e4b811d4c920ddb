/* Keeps source code from replacing the user's own work without a trace. */
#pragma once

#include "formats/shared/pctolcd_style.h"
#include "os/files.h"

/* A file that is about to be replaced, and must be kept. Start from {0}. */
struct gg_backup {
    struct gg_buffer path;        /* FILE.bak, FILE.bak2, ...; empty if none is needed */
    struct gg_buffer contents;    /* of the old file */
    struct gg_buffer lost_arrays; /* the names that the new file lacks, with commas between */
};

/* Fills in `backup` if the file at `path` holds anything that glyphgen did not write. Its name is
 * none of the `outputs`, nor that of any file there is. */
bool gg_backup_plan(struct gg_backup *backup, const char *path,
                    const struct gg_buffer *new_contents, const struct gg_pctolcd_style *style,
                    const struct gg_names *outputs, struct gg_error *error);
void gg_backup_free(struct gg_backup *backup);
