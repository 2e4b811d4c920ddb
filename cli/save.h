/* Saves a job's outputs: all of them or none. */
#pragma once

#include "os/save.h"
#include "save/outputs.h"

enum gg_saved save_outputs(const struct gg_outputs *outputs, struct gg_error *error);
