/* The common faults are worded as on Linux, or say what to do. The rest are in Windows' words. */
#include "os/windows/faults.h"

bool gg_fault_is_sharing(DWORD fault)
{
    return fault == ERROR_SHARING_VIOLATION || fault == ERROR_LOCK_VIOLATION ||
           fault == ERROR_USER_MAPPED_FILE;
}

static bool is_missing(DWORD fault)
{
    return fault == ERROR_FILE_NOT_FOUND || fault == ERROR_PATH_NOT_FOUND ||
           fault == ERROR_INVALID_DRIVE;
}

bool gg_fault_means_absent(DWORD fault)
{
    return is_missing(fault) || fault == ERROR_INVALID_NAME || fault == ERROR_BAD_PATHNAME ||
           fault == ERROR_DIRECTORY;
}

/* In the user's language, and without the full stop and line break that Windows ends it with. */
static struct gg_buffer describe(DWORD fault)
{
    wchar_t text[512];
    DWORD flags =
        FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS | FORMAT_MESSAGE_MAX_WIDTH_MASK;
    size_t length = FormatMessageW(flags, NULL, fault, 0, text, GG_COUNT(text), NULL);
    while (length && wcschr(L" \r\n.\u3002", text[length - 1]))
        length--;
    struct gg_buffer reason = {0};
    gg_wide_append_utf8(&reason, text, length);
    return reason;
}

bool gg_cannot_read(const char *path, DWORD fault, struct gg_error *error)
{
    if (is_missing(fault))
        return gg_fail(error, "cannot read %s: No such file or directory", path);
    if (gg_fault_is_sharing(fault))
        return gg_fail(error, "cannot read %s: another program has it open; close it there", path);
    struct gg_buffer reason = describe(fault);
    gg_error_set(error, false, "cannot read %s: %s (Windows error %lu)", path,
                 gg_buffer_text(&reason), fault);
    gg_buffer_free(&reason);
    return false;
}

bool gg_cannot_write(const char *path, DWORD fault, struct gg_error *error)
{
    if (is_missing(fault))
        return gg_fail(error, "cannot write %s: No such file or directory", path);
    if (fault == ERROR_DISK_FULL || fault == ERROR_HANDLE_DISK_FULL)
        return gg_fail(error, "cannot write %s: No space left on device", path);
    if (gg_fault_is_sharing(fault))
        return gg_fail(error, "cannot write %s: another program has it open; close it there", path);
    struct gg_buffer reason = describe(fault);
    gg_error_set(error, false, "cannot write %s: %s (Windows error %lu)", path,
                 gg_buffer_text(&reason), fault);
    gg_buffer_free(&reason);
    return false;
}
