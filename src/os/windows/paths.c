#include "os/paths.h"

#include <ctype.h>
#include <string.h>

bool gg_os_is_separator(char c)
{
    return c == '/' || c == '\\';
}

size_t gg_os_drive_length(const char *path)
{
    static const char long_form[] = "\\\\?\\";
    size_t start = strncmp(path, long_form, strlen(long_form)) == 0 ? strlen(long_form) : 0;
    bool has_letter = isalpha((uint8_t)path[start]) && path[start + 1] == ':';
    return start + (has_letter ? 2 : 0);
}
