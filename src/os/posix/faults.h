/* The values of errno as text for the user. */
#pragma once

#include "base/catalog.h"

/* The common faults are translated. The rest are in the C library's English. */
const char *gg_errno_text(int fault, const struct gg_catalog *catalog);
