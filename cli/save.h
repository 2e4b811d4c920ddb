/* Saves a job's outputs: all of them or none. */
#pragma once

#include "job/outputs.h"

bool save_outputs(const struct gg_outputs *outputs, struct gg_error *error);
