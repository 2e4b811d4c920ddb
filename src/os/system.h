/* The steps that files.c and save.c ask of each platform. Nothing outside src/os/ uses them. */
#pragma once

#include "os/save.h"

/* ---- Paths ---- */

/* Whether both are one file or folder. This step is the same on every platform. */
bool gg_same_identity(struct gg_path_info a, struct gg_path_info b);
/* What stdin or stdout leads to. */
struct gg_path_info gg_system_inspect_standard(FILE *stream);
/* Where a chain of links ends, even if nothing is there yet. */
struct gg_buffer gg_system_follow_links(const char *path);
/* Whether two names in one folder would be one file. */
bool gg_system_same_name(const char *a, const char *b);
/* Adds the names in a folder, in any order. */
bool gg_system_list(const char *path, struct gg_names *names, struct gg_error *error);

/* ---- Reading ---- */

struct gg_opened {
    const char *name; /* for messages */
    union gg_handle file;
    bool is_regular; /* a file on a disk, and not standard input */
    uint64_t size;   /* 0 unless it is regular */
};

/* `path` is NULL for standard input. Fills in all but the name. */
bool gg_system_open(const char *path, struct gg_opened *input, struct gg_error *error);
void gg_system_close(const struct gg_opened *input);
/* Appends the next bytes, and none at the end. */
bool gg_system_read(const struct gg_opened *input, struct gg_buffer *bytes, struct gg_error *error);
/* NULL if the file cannot be mapped. The mapping outlasts gg_system_close(). */
const void *gg_system_map(const struct gg_opened *input);
void gg_system_unmap(const struct gg_file *file);

/* ---- Writing ---- */

/* A file that is being written beside the one that it will replace. */
struct gg_draft {
    struct gg_buffer place;     /* the file to replace */
    struct gg_buffer temporary; /* beside it; empty if there is none to remove */
    union gg_handle file;
};

/* Whether the path is written into rather than replaced. NULL is standard output. */
bool gg_system_is_stream(const char *path);
bool gg_system_write_stream(const struct gg_save *save, struct gg_error *error);
/* Checks that the file can be replaced, and makes an empty one beside `draft->place`. */
bool gg_system_open_draft(const char *path, struct gg_draft *draft, struct gg_error *error);
bool gg_system_write_draft(const char *path, const struct gg_draft *draft,
                           const struct gg_buffer *bytes, struct gg_error *error);
bool gg_system_close_draft(const char *path, const struct gg_draft *draft, struct gg_error *error);
/* Fails rather than replace a file that has appeared since the snapshot. */
bool gg_system_replace(const struct gg_save *save, const struct gg_draft *draft,
                       struct gg_error *error);
void gg_system_remove(const char *path);

/* A run's turn at a file. It leaves nothing on the disk, and ends with the process. */
struct gg_lock {
    const char *path;
    struct gg_path_info file;
    bool held;
    union gg_handle handle;
};

/* Waits for it, or does without where there are no locks. False if the path has another file now.
 */
bool gg_system_lock(struct gg_lock *lock);
void gg_system_unlock(const struct gg_lock *lock);

/* These two alternate. After the first, Ctrl-C or a request to end waits. After the second it ends
 * the process as usual, once it has removed these drafts, which must not change meanwhile. */
void gg_system_defer_interrupts(void);
void gg_system_allow_interrupts(const struct gg_draft *drafts, size_t count);
