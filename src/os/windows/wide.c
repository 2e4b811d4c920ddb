#include "os/windows/wide.h"

#include <string.h>
#include <wchar.h>

#include "base/alloc.h"

wchar_t *gg_wide_from(UINT code_page, const char *bytes, size_t size, size_t *length)
{
    /* No encoding takes fewer bytes than UTF-16 takes units. */
    wchar_t *wide = gg_alloc(size + 1, sizeof *wide);
    int units = MultiByteToWideChar(code_page, 0, bytes, (int)size, wide, (int)size);
    if (length)
        *length = (size_t)units;
    return wide;
}

wchar_t *gg_wide_from_utf8(const char *text)
{
    return gg_wide_from(CP_UTF8, text, strlen(text), NULL);
}

void gg_wide_append_utf8(struct gg_buffer *out, const wchar_t *text, size_t length)
{
    int size = WideCharToMultiByte(CP_UTF8, 0, text, (int)length, NULL, 0, NULL, NULL);
    char *bytes = gg_buffer_extend(out, (size_t)size);
    WideCharToMultiByte(CP_UTF8, 0, text, (int)length, bytes, size, NULL, NULL);
}

bool gg_wide_append_exactly(struct gg_buffer *out, UINT code_page, const wchar_t *text,
                            size_t length)
{
    enum { CP_GB18030 = 54936 };
    /* These two have every character, and refuse to be asked. */
    bool complete = code_page == CP_UTF8 || code_page == CP_GB18030;
    DWORD flags = complete ? 0 : WC_NO_BEST_FIT_CHARS;
    BOOL lacking = FALSE;
    int size = WideCharToMultiByte(code_page, flags, text, (int)length, NULL, 0, NULL,
                                   complete ? NULL : &lacking);
    if (!size || lacking)
        return false;
    char *bytes = gg_buffer_extend(out, (size_t)size);
    WideCharToMultiByte(code_page, flags, text, (int)length, bytes, size, NULL, NULL);
    return true;
}

bool gg_equal_in_any_case(const char *a, const char *b)
{
    wchar_t *first = gg_wide_from_utf8(a), *second = gg_wide_from_utf8(b);
    bool equal = CompareStringOrdinal(first, -1, second, -1, TRUE) == CSTR_EQUAL;
    free(first);
    free(second);
    return equal;
}

static wchar_t *join(const wchar_t *start, const wchar_t *end)
{
    size_t start_length = wcslen(start), end_length = wcslen(end);
    wchar_t *whole = gg_alloc(start_length + end_length + 1, sizeof *whole);
    wmemcpy(whole, start, start_length);
    wmemcpy(whole + start_length, end, end_length);
    return whole;
}

/*   a/../b.h         \\?\C:\work\b.h
 *   \\server\share   \\?\UNC\server\share
 *   NUL              \\.\NUL               */
wchar_t *gg_wide_path(const char *path)
{
    wchar_t *typed = gg_wide_from_utf8(path);
    DWORD room = GetFullPathNameW(typed, 0, NULL, NULL);
    /* Before Windows 8, the console's own two names are known only as they are. */
    if (!room || _wcsicmp(typed, L"CONIN$") == 0 || _wcsicmp(typed, L"CONOUT$") == 0)
        return typed;
    wchar_t *full = gg_alloc(room + 1, sizeof *full);
    GetFullPathNameW(typed, room, full, NULL);
    free(typed);
    if (wcsncmp(full, L"\\\\?\\", 4) == 0 || wcsncmp(full, L"\\\\.\\", 4) == 0)
        return full;
    bool on_server = wcsncmp(full, L"\\\\", 2) == 0;
    wchar_t *unlimited = on_server ? join(L"\\\\?\\UNC", full + 1) : join(L"\\\\?\\", full);
    free(full);
    return unlimited;
}

bool gg_wide_path_is_device(const wchar_t *path)
{
    if (wcsncmp(path, L"\\\\.\\", 4) != 0)
        return _wcsicmp(path, L"CONIN$") == 0 || _wcsicmp(path, L"CONOUT$") == 0;
    bool on_drive = path[4] && path[5] == L':' && path[6] == L'\\';
    return !on_drive;
}
