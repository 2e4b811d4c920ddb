/* A dependency file in the part of Make's syntax that Ninja and CMake read too. */
#pragma once

#include "inputs/inputs.h"

bool gg_depfile_write(const char *target, const struct gg_inputs *inputs, struct gg_buffer *out,
                      struct gg_error *error);
