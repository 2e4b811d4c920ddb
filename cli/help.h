/* The options that print something and do nothing else. */
#pragma once

#include "base/error.h"

/* `action` is the option's name. */
bool help_print(const char *action, struct gg_error *error);
