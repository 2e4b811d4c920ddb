#include "os/posix/faults.h"

#include <errno.h>
#include <string.h>

const char *gg_errno_text(int fault, const struct gg_catalog *catalog)
{
    static const struct {
        int fault;
        const char *text;
    } common[] = {
        {ENOENT, GG_MESSAGE("No such file or directory")},
        {EACCES, GG_MESSAGE("Permission denied")},
        {EPERM, GG_MESSAGE("Operation not permitted")},
        {EISDIR, GG_MESSAGE("Is a directory")},
        {ENOTDIR, GG_MESSAGE("Not a directory")},
        {ENOSPC, GG_MESSAGE("No space left on device")},
        {EDQUOT, GG_MESSAGE("Disk quota exceeded")},
        {EROFS, GG_MESSAGE("Read-only file system")},
        {EFBIG, GG_MESSAGE("File too large")},
        {ENAMETOOLONG, GG_MESSAGE("File name too long")},
        {ELOOP, GG_MESSAGE("Too many levels of symbolic links")},
        {EIO, GG_MESSAGE("Input/output error")},
        {EBUSY, GG_MESSAGE("Device or resource busy")},
        {EPIPE, GG_MESSAGE("Broken pipe")},
        {EBADF, GG_MESSAGE("Bad file descriptor")},
    };
    for (size_t i = 0; i < GG_COUNT(common); i++)
        if (common[i].fault == fault)
            return gg_translate(catalog, common[i].text);
    return strerror(fault);
}
