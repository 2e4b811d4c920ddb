/* The files that a job reads, and those that it will write. */
#pragma once

#include "os/files.h"

/* Start from {0}. */
struct gg_job_files {
    struct gg_names read; /* for the depfile, and to guard them */
    struct gg_names written;
    struct gg_names strings; /* parts of arguments, which last as long as the job */
};

/* Notes that a file was read. */
void gg_job_files_note(struct gg_job_files *files, const char *path);
/* Loads a file, and notes that it was read. */
bool gg_job_files_load(struct gg_job_files *files, const char *path, size_t limit_bytes,
                       struct gg_file *file, struct gg_error *error);
/* FILE:PART splits at the last colon, unless the whole is a file. Returns FILE. */
const char *gg_job_files_split(struct gg_job_files *files, const char *argument, const char **part);
void gg_job_files_free(struct gg_job_files *files);
