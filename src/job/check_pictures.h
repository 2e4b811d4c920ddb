/* The part of the job's check that is about images and their colours. */
#pragma once

#include "job/job.h"

/* A preset's or a table's colour is for pictures, and yields to an option that asks for none. */
void gg_job_drop_unwanted_colour(struct gg_job *job, const struct gg_error *error);
bool gg_job_check_pictures(const struct gg_job *job, struct gg_error *error);
