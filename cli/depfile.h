/* A dependency file in the part of Make's syntax that Ninja and CMake read too. */
#pragma once

#include "cli/inputs.h"

bool depfile_write(const char *target, const struct inputs *inputs, struct gg_buffer *out,
                   struct gg_error *error);
