/* --update: the job that adds characters to a table in its own file. */
#pragma once

#include "edit/target.h"
#include "job/convert.h"

bool gg_update_table_takes(enum gg_setting setting);
/* Refuses the options that cannot go with it. */
bool gg_update_table_check(const struct gg_job *job, struct gg_error *error);
/* Free `target` and unload `file` also if this fails. */
bool gg_update_table_open(struct gg_target *target, struct gg_file *file, const struct gg_job *job,
                          struct gg_inputs *inputs, struct gg_error *error);
/* The job has been filled in from the target, and its inputs have been read. */
bool gg_update_table_run(const struct gg_target *target, const struct gg_job *job,
                         const struct gg_host *host, struct gg_inputs *inputs,
                         struct gg_result *result, struct gg_error *error);
