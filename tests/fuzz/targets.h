/* Each parser of our own, as a function of any bytes. It may refuse them, but must not misbehave.
 */
#pragma once

#include "os/files.h"

struct fuzz_target {
    const char *name;
    void (*run)(const struct gg_file *file);
};

/* Ends with one without a name. */
extern const struct fuzz_target fuzz_targets[];
