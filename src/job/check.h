/* Settling a job: its format, and the one check of all its settings. */
#pragma once

#include "job/job.h"

/* Gives the job its format, if no option, preset or INI file has. */
bool gg_job_choose_format(struct gg_job *job, struct gg_error *error);
/* Drops the filled-in settings that the format cannot honour. */
void gg_job_drop_unusable(struct gg_job *job, const struct gg_error *error);
/* Refuses what does not go together. A new table's job does not change after this.
 * Under --update, the table that is found then fills in the cell and the layout. */
bool gg_job_check(const struct gg_job *job, struct gg_error *error);
