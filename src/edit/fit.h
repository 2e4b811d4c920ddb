/* Under --update, draws new glyphs as large as the old ones, and in the same part of the cell. */
#pragma once

#include "job/job.h"

struct gg_decoded;

/* Sets the job's glyph size and offset, where the user has not. The job has the table's cell. */
void gg_update_fit(struct gg_job *job, const struct gg_decoded *old);
