/* A POSIX shell hands over the bytes that were typed. */
#include "os/command.h"

void gg_os_arguments(int argc, char **argv, struct gg_names *words)
{
    for (int i = 1; i < argc; i++)
        gg_names_add(words, argv[i]);
}

bool gg_os_arguments_are_utf8(void)
{
    return false;
}
