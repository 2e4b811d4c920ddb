#include "os/paths.h"

bool gg_os_is_separator(char c)
{
    return c == '/';
}

size_t gg_os_drive_length(const char *path)
{
    (void)path;
    return 0;
}
