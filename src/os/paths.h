/* The parts of a path. A path is kept as the user typed it, so on Windows it may start with a drive
 * and have backslashes. Nothing here touches the disk. */
#pragma once

#include "base/buffer.h"

/* "dir/font.16.h" has the base "font.16.h" and the extension "h". "font" has the extension "". */
const char *gg_path_base(const char *path);
const char *gg_path_extension(const char *path);
/* The length of all that comes before the base. */
size_t gg_path_folder_length(const char *path);

/* Whether it starts from a root or a drive, and so is true of one machine only. */
bool gg_path_is_absolute(const char *path);
/* Appends it with / between its names, which every platform and build tool reads. */
void gg_path_append_portable(struct gg_buffer *out, const char *path);

/* Whether the character stands between two names on this platform. */
bool gg_os_is_separator(char c);
/* The length of a leading "C:" or "\\?\C:". It is 0 on a platform that has no drives. */
size_t gg_os_drive_length(const char *path);
