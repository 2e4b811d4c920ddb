/* --tabular and --line-height, for a proportional table that has been drawn. */
#pragma once

#include "font/rasterizer.h"
#include "job/job.h"

void gg_line_apply(struct gg_table *table, const struct gg_job *job, struct gg_raster *raster,
                   const struct gg_error *error);
