/* Warnings of options that are allowed, but do nothing in this job. */
#pragma once

#include "job/job.h"

/* Those that the job alone shows. */
void gg_warn_of_no_effect(const struct gg_job *job, const struct gg_error *error);
/* Those that need a font to draw something, when no font did. `refitted` tells whether given
 * pictures were fitted to the cell. */
void gg_warn_of_nothing_drawn(const struct gg_job *job, bool refitted,
                              const struct gg_error *error);
