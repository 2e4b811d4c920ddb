/* --tabular and --line-height, for a proportional table that has been drawn. */
#pragma once

#include "job/job.h"
#include "modulo/table.h"

void gg_line_apply(struct gg_table *table, const struct gg_job *job, const struct gg_error *error);
