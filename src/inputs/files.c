#include "inputs/files.h"

#include "base/alloc.h"

void gg_job_files_note(struct gg_job_files *files, const char *path)
{
    if (strcmp(path, "-") != 0)
        gg_names_add(&files->read, path);
}

bool gg_job_files_load(struct gg_job_files *files, const char *path, size_t limit_bytes,
                       struct gg_file *file, struct gg_error *error)
{
    gg_job_files_note(files, path);
    return gg_os_load(path, limit_bytes, file, error);
}

const char *gg_job_files_split(struct gg_job_files *files, const char *argument, const char **part)
{
    const char *colon = strrchr(argument + gg_os_drive_length(argument), ':');
    *part = NULL;
    if (!colon || colon == argument || gg_os_exists(argument))
        return argument;
    *part = colon + 1;
    char *file = gg_strdup(argument);
    file[colon - argument] = '\0';
    const char *kept = gg_names_add(&files->strings, file);
    free(file);
    return kept;
}

void gg_job_files_free(struct gg_job_files *files)
{
    gg_names_free(&files->read);
    gg_names_free(&files->written);
    gg_names_free(&files->strings);
}
