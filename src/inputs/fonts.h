/* Finds and loads the fonts that a job names. */
#pragma once

#include "inputs/inputs.h"

/* Fills `inputs->fonts`. The characters must have been read. */
bool gg_font_inputs_read(struct gg_inputs *inputs, const struct gg_job *job,
                         struct gg_error *error);
