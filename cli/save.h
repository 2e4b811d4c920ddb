/* Saves a job's outputs: all of them or none. */
#pragma once

#include "save/outputs.h"

/* Takes over `begun`, the draft that may hold the start of the first output. */
bool save_outputs(const struct gg_outputs *outputs, struct gg_error *error);
