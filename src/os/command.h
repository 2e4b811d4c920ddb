/* How the program was started, and what the platform's shell did to its arguments. */
#pragma once

#include "base/buffer.h"
#include "base/names.h"

/* Copies the words that follow the program's name. On Windows they are read afresh and
 * become UTF-8, since argv holds only what the code page can spell. */
void gg_os_arguments(int argc, char **argv, struct gg_names *words);
/* Whether they are known to be UTF-8, rather than bytes in an encoding that has to be guessed. */
bool gg_os_arguments_are_utf8(void);

/* Whether the command may have been typed into cmd.exe, or by someone who is used to it. */
bool gg_os_has_cmd_exe(void);

/* The code pages that cmd.exe is likely to read a .bat file in, on this machine; none elsewhere. */
struct gg_batch_code_pages {
    unsigned numbers[3];
    size_t count;
};
struct gg_batch_code_pages gg_os_batch_code_pages(void);
/* Appends the bytes that cmd.exe would read as this word. False if there are no such bytes. */
bool gg_os_batch_bytes(const char *word, unsigned code_page, struct gg_buffer *bytes);

/* Whether * and ? in a path are left for the program to expand, as they are by cmd.exe. */
bool gg_os_has_wildcards(const char *path);

/* Whether the program has a window of its own, which closes as soon as it ends. */
bool gg_os_started_by_double_click(void);
void gg_os_wait_for_key(void);
