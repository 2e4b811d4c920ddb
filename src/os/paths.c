#include "os/paths.h"

#include <string.h>

const char *gg_path_base(const char *path)
{
    const char *base = path + gg_os_drive_length(path);
    for (const char *c = base; *c; c++)
        if (gg_os_is_separator(*c))
            base = c + 1;
    return base;
}

const char *gg_path_extension(const char *path)
{
    const char *dot = strrchr(gg_path_base(path), '.');
    return dot ? dot + 1 : "";
}

size_t gg_path_folder_length(const char *path)
{
    return (size_t)(gg_path_base(path) - path);
}

bool gg_path_is_absolute(const char *path)
{
    return gg_os_is_separator(path[0]) || gg_os_drive_length(path) > 0;
}

void gg_path_append_portable(struct gg_buffer *out, const char *path)
{
    for (const char *c = path; *c; c++)
        gg_buffer_putc(out, (char)(gg_os_is_separator(*c) ? '/' : *c));
}
