/* The library's front door: runs one job. It reads the files that the job names, but writes none,
 * prints nothing, and keeps nothing from one job to the next. */
#pragma once

#include "save/outputs.h"

struct gg_result {
    struct gg_job job;         /* the caller's, as far as it came to be filled in */
    struct gg_outputs outputs; /* for the caller to save */
    struct gg_tables tables;   /* for a preview */
    struct gg_notes notes;     /* lines for the user, which are true once the outputs are saved */

    /* If the job failed because the layout of a table to decode is not sure: a picture of each
     * candidate, and a line for each with the option that chooses it. */
    struct gg_table candidates;
    struct gg_names candidate_options;
};

/* The result borrows from the job. Free it also if this fails. */
bool gg_convert(const struct gg_job *job, const struct gg_host *host, struct gg_result *result,
                struct gg_error *error);
void gg_result_free(struct gg_result *result);
