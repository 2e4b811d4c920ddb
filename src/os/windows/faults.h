/* Windows' error codes as messages. Both calls return false. */
#pragma once

#include "base/error.h"
#include "os/windows/wide.h"

bool gg_cannot_read(const char *path, DWORD fault, struct gg_error *error);
bool gg_cannot_write(const char *path, DWORD fault, struct gg_error *error);

/* Whether the fault means that another program has the file open. */
bool gg_fault_is_sharing(DWORD fault);
/* Whether nothing has that path, or nothing could have. */
bool gg_fault_means_absent(DWORD fault);
