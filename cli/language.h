/* Which language the user reads. */
#pragma once

#include <stdio.h>

#include "base/catalog.h"

/* The language for stdout or stderr. It is English if the stream's encoding lacks the user's. */
const struct gg_catalog *language_for(FILE *stream);
