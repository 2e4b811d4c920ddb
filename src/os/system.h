/* The steps that files.c asks of each platform. Nothing outside src/os/ uses them. */
#pragma once

#include "os/files.h"

/* ---- Paths ---- */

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
    uint64_t size; /* 0 unless it is a regular file that can be mapped */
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
bool gg_system_replace(const char *path, const struct gg_draft *draft, struct gg_error *error);
void gg_system_remove(const char *path);
