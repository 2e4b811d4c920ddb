/* Saves a job's outputs: all of them or none. */
#pragma once

#include "os/save.h"
#include "save/outputs.h"

/* Takes over `begun`, the draft that may hold the start of the first output. */
enum gg_saved save_outputs(const struct gg_outputs *outputs, struct gg_error *error);
