/* The options that print something and do nothing else. */
#pragma once

#include "base/error.h"

/* `action` is the option's name. */
struct gg_buffer help_text(const char *action, const struct gg_catalog *catalog);
bool help_print(const char *action, struct gg_error *error);
