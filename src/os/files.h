/* Files and folders: looking at them, reading them whole, and noticing that they change. */
#pragma once

#include <stdio.h>
#include <string.h>

#include "base/buffer.h"
#include "base/error.h"
#include "base/names.h"
#include "os/paths.h"

enum gg_path_kind {
    GG_PATH_ABSENT,
    GG_PATH_UNKNOWN, /* it cannot be looked at, so it is never replaced; reading it tells why */
    GG_PATH_FILE,
    GG_PATH_FOLDER,
    GG_PATH_STREAM,
};

struct gg_path_info {
    enum gg_path_kind kind;
    uint64_t device, number; /* equal for every name of one file */
    uint64_t size;
};

/* Follows links. */
struct gg_path_info gg_os_inspect(const char *path);
/* Whether something is known to be there. */
bool gg_os_exists(const char *path);
/* Whether both name one file or folder, or would once it is made. Never true of a stream. */
bool gg_os_same_file(const char *a, const char *b);
/* Whether it is the same file as any of the `paths`. */
bool gg_os_is_among(const char *path, const struct gg_names *paths);
/* Whether standard input is read from this file, and standard output does not lead there too. */
bool gg_os_is_standard_input(const char *path);
/* Whether writing to `path` is writing to standard output. NULL is that too. */
bool gg_os_is_standard_output(const char *path);
/* The names in a folder, sorted, without those that start with a dot, and those that Windows keeps
 * for itself, such as $RECYCLE.BIN. */
bool gg_os_list(const char *path, struct gg_names *names, struct gg_error *error);

/* The whole of a file. Not followed by a NUL. */
struct gg_file {
    const char *name; /* for messages; borrowed */
    const uint8_t *data;
    size_t size;
    bool mapped; /* otherwise `data` is on the heap */
};

static inline bool gg_file_starts_with(const struct gg_file *file, const char *signature)
{
    return gg_bytes_start_with(file->data, file->size, signature);
}

/* What was read from standard input and pipes, which give their bytes only once. Start from {0}. */
struct gg_streams {
    struct gg_names paths;
    struct gg_file *contents; /* one for each path */
    size_t next;              /* set it to 0, and they are loaded again from here, in order */
};

void gg_streams_free(struct gg_streams *streams);

/* Makes a copy, which an editor's save cannot change. The path "-" is standard input. */
bool gg_os_load(const char *path, size_t limit_bytes, struct gg_file *file, struct gg_error *error);
/* The same without a copy, for a font: it may be large, and a job touches little of it. */
bool gg_os_map(const char *path, size_t limit_bytes, struct gg_file *file, struct gg_error *error);
/* Its name for what is written to files, which is the same in every language. */
const char *gg_file_title(const struct gg_file *file, const struct gg_error *error);
void gg_os_unload(struct gg_file *file);
/* Makes a buffer's bytes the file's contents, and the file their owner. */
void gg_file_take_over(struct gg_file *file, const struct gg_buffer *contents);

/* An open file, as POSIX or Windows names it. */
union gg_handle {
    int descriptor;
    void *handle;
};

/* Whether saving to `path` (NULL is standard output) would take the place of a file. */
bool gg_os_would_replace(const char *path);

/* What a file was when a job decided how to replace it. {0} is no file. Unload `file` when done. */
struct gg_snapshot {
    bool exists, is_readable;
    struct gg_file file;
};

struct gg_snapshot gg_snapshot_take(const char *path);
/* Of a file that has been loaded already. */
struct gg_snapshot gg_snapshot_of(const struct gg_file *file);
/* Compares contents, since times are too coarse. True of any stream. */
bool gg_snapshot_is_current(const struct gg_snapshot *snapshot, const char *path);
