/* Replacing files safely: all or none, in turn with other runs, and never over a change. */
#pragma once

#include "os/files.h"

struct gg_save {
    const char *path; /* NULL is standard output */
    const struct gg_buffer *contents;
    const struct gg_snapshot *old; /* what the file must still be */
};

enum gg_saved {
    GG_SAVED,
    GG_NOT_SAVED,
    GG_OUTDATED, /* a file has changed, and nothing was written, so the job can be run again */
};

/* Writes every file beside its place, and only then renames them, so each is old or whole and new.
 * The last is renamed first. A link is followed; a device or FIFO is written into. No draft is
 * left, even after Ctrl-C. Fills in `error` unless all is saved. No other thread may be running. */
enum gg_saved gg_os_save(const struct gg_save *saves, size_t count, struct gg_error *error);
