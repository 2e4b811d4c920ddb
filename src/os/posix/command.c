/* A POSIX shell has expanded the wildcards already, and has none of the traps of cmd.exe. */
#include "os/command.h"

bool gg_os_has_cmd_exe(void)
{
    return false;
}

struct gg_batch_code_pages gg_os_batch_code_pages(void)
{
    return (struct gg_batch_code_pages){.count = 0};
}

bool gg_os_batch_bytes(const char *word, unsigned code_page, struct gg_buffer *bytes)
{
    (void)word;
    (void)code_page;
    (void)bytes;
    return false;
}

bool gg_os_has_wildcards(const char *path)
{
    (void)path;
    return false;
}

bool gg_os_started_by_double_click(void)
{
    return false;
}

void gg_os_wait_for_key(void)
{
}
